import socket
import time
from contextlib import suppress

import psutil
import pytest

from designsite.server import allowed_host


def test_a_port_in_use_is_reported_without_a_traceback(designsite):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        finished = designsite.run("--port", str(taken.getsockname()[1]))
    assert finished.returncode == 1
    assert finished.stderr.startswith("Cannot listen on 127.0.0.1")


@pytest.mark.parametrize(
    ("host", "allowed"), [("0.0.0.0", "*"), ("::1", "[::1]"), ("lab.example", "lab.example")]
)
def test_the_site_answers_to_the_host_that_it_listens_on(host, allowed):
    assert allowed_host(host) == allowed


def assistant_other_than(known):
    for _ in range(3000):
        for process in set(psutil.Process().children(recursive=True)) - known:
            with suppress(psutil.Error):
                if "--multiprocessing-fork" in process.cmdline():
                    return process
        time.sleep(0.02)
    pytest.fail("no assistant was started")


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("ending", ["terminate", "kill"])
def test_a_second_process_serves_too_is_replaced_and_ends_with_the_first(designsite, ending):
    designsite.env |= {"DESIGNSITE_PROCESSES": "2", "DESIGNSITE_WORKER": "false"}
    others = set(psutil.Process().children(recursive=True))
    with designsite.serving() as fetch:
        first = assistant_other_than(others)
        server = first.parent()
        first.kill()
        second = assistant_other_than(others | {first})
        server.suspend()
        try:
            assert fetch("/healthz").status == 200
        finally:
            server.resume()
        getattr(server, ending)()
        assert any(has_ended(second) or time.sleep(0.02) for _ in range(3000))
