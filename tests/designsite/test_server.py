import socket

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
