"""Real worker processes, with a stand-in for WeasyPrint that misbehaves on request."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path

import psutil
import pytest

from calculators.sheets import PdfUnavailable
from calculators.sheets.pool import PdfBusy, Pool
from calculators.sheets.worker import PdfFailed, Worker

MEGABYTE = 1024 * 1024
STAND_IN = """
import itertools, os, pathlib, tempfile, time
from calculators.sheets import PdfUnavailable

count = itertools.count(1)
hoard = []

def printer(html):
    verb, _, rest = html.partition(" ")
    if verb == "hold":
        pathlib.Path(rest).write_text(str(os.getpid()))
        while pathlib.Path(rest).exists():
            time.sleep(0.01)
    if verb in ("keep", "swell"):
        hoard.append(b"x" * int(rest) * 1024 * 1024)
    if verb == "swell":
        time.sleep(600)
    if verb == "crash":
        os._exit(1)
    if verb == "raise":
        raise PdfUnavailable if rest else ValueError("a secret")
    if verb == "folder":
        return tempfile.mkdtemp().encode()
    return f"{os.getpid()} {next(count)} {html}".encode().ljust(100)
"""
SERVER = """
import sys, stand_in
from calculators.sheets.worker import Worker
Worker(stand_in.printer, 600, 2**30).print("hold " + sys.argv[1])
"""


@pytest.fixture
def make_worker(tmp_path, monkeypatch):
    (tmp_path / "stand_in.py").write_text(STAND_IN)
    monkeypatch.syspath_prepend(tmp_path)
    made = []

    def make(seconds=120, megabytes=1024):
        made.append(Worker(import_module("stand_in").printer, seconds, megabytes * MEGABYTE))
        return made[-1]

    yield make
    for worker in made:
        worker.stop()


def pid_in(pdf):
    return int(pdf.split()[0])


def holder_of(flag):
    """The worker that has begun to hold this file, as it will until the file is deleted."""
    for _ in range(6000):
        if flag.exists() and flag.read_text():
            return psutil.Process(int(flag.read_text()))
        time.sleep(0.02)
    pytest.fail("no worker took the document")


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.skipif(os.name == "nt", reason="Windows has classes of priority")
def test_another_process_prints_at_a_lower_priority_and_stays_for_the_next(make_worker):
    worker = make_worker()
    pid = pid_in(worker.print("one"))
    assert pid == pid_in(worker.print("two")) != os.getpid()
    assert psutil.Process(pid).nice() == min(19, psutil.Process().nice() + 15)


def test_a_worker_killed_in_a_document_is_replaced_and_the_document_printed(make_worker, tmp_path):
    worker, flag = make_worker(), tmp_path / "flag"
    with ThreadPoolExecutor() as threads:
        printing = threads.submit(worker.print, f"hold {flag}")
        first = holder_of(flag)
        flag.write_text("")
        first.kill()
        second = holder_of(flag)
        flag.unlink()
        assert pid_in(printing.result()) == second.pid != first.pid


def test_a_document_that_kills_every_worker_fails_alone(make_worker):
    worker = make_worker()
    with pytest.raises(PdfFailed, match="stopped unexpectedly"):
        worker.print("crash")
    assert b"next" in worker.print("next")


def test_a_document_is_stopped_at_the_time_limit(make_worker):
    with pytest.raises(PdfFailed, match=r"more than 0\.2 seconds"):
        make_worker(seconds=0.2).print("swell 0")


def test_a_document_is_stopped_at_the_memory_cap_and_leaves_nothing(make_worker):
    worker = make_worker(megabytes=300)
    folder = Path(worker.print("folder").decode())
    assert folder.exists()
    with pytest.raises(PdfFailed, match="more memory"):
        worker.print("swell 310")
    assert not folder.exists()
    # One that ends above half the cap is printed, and then its worker is renewed.
    assert pid_in(worker.print("keep 160")) != pid_in(worker.print("next"))


def test_errors_come_back_without_their_details_but_missing_pango_is_named(make_worker):
    worker = make_worker()
    with pytest.raises(PdfFailed, match=r"^Something in it could not be printed\.$"):
        worker.print("raise")
    with pytest.raises(PdfUnavailable, match="apt install"):
        worker.print("raise pango")


@pytest.mark.usefixtures("make_worker")
def test_a_busy_worker_ends_when_its_server_is_killed(tmp_path, pytestconfig):
    flag = tmp_path / "flag"
    env = os.environ | {"PYTHONPATH": str(pytestconfig.rootpath)}
    with subprocess.Popen([sys.executable, "-c", SERVER, flag], cwd=tmp_path, env=env) as server:
        try:
            worker = holder_of(flag)
        finally:
            server.kill()
    try:
        assert any(has_ended(worker) or time.sleep(0.02) for _ in range(3000))
    finally:
        flag.unlink()


@pytest.mark.parametrize(("places", "patience"), [(1, 600), (2, 0.01)])
def test_a_full_queue_or_a_long_wait_is_refused_but_the_cache_still_answers(
    make_worker, tmp_path, places, patience
):
    pool = Pool([make_worker()], places=places, patience=patience, cache_bytes=MEGABYTE)
    known, flag = pool.print("known"), tmp_path / "flag"
    with ThreadPoolExecutor() as threads:
        threads.submit(pool.print, f"hold {flag}")
        holder_of(flag)
        try:
            for _ in range(3):
                with pytest.raises(PdfBusy):
                    pool.print("new")
            assert pool.print("known") == known
        finally:
            flag.unlink()
    assert b"new" in pool.print("new")


def test_one_sheet_asked_for_by_many_at_once_is_printed_once(make_worker):
    pool = Pool([make_worker()], places=8, patience=600, cache_bytes=MEGABYTE)
    with ThreadPoolExecutor(8) as threads:
        assert len(set(threads.map(pool.print, ["same"] * 8))) == 1


def test_the_cache_is_bounded_in_bytes_and_drops_what_was_used_longest_ago(make_worker):
    pool = Pool([make_worker()], places=1, patience=600, cache_bytes=400)
    first = {html: pool.print(html) for html in "abcdae"}
    assert pool.print("a") == first["a"]
    assert pool.print("b") != first["b"]
    assert pool.print("large" * 20) != pool.print("large" * 20)
