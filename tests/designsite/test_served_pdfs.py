"""PDFs from a real server, with its real workers."""

import os
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager
from http.client import HTTPConnection
from io import BytesIO
from urllib.parse import urlencode

import psutil
import pytest
from pypdf import PdfReader

from calculators.engine import problems

pytestmark = pytest.mark.skipif(os.name == "nt", reason="gunicorn does not run on Windows")


def sheet(**head):
    given = problems()["knuckle-joint"].examples[0].given
    return f"/problems/knuckle-joint/pdf/?{urlencode({**given, **head})}"


def pdf_workers():
    family = psutil.Process().children(recursive=True)
    living = [one for one in family if one.status() != psutil.STATUS_ZOMBIE]
    return {one for one in living if "--multiprocessing-fork" in one.cmdline()}


@contextmanager
def gunicorn(designsite):
    designsite.run("manage", "migrate")
    with socket.create_server(("127.0.0.1", 0)) as listener:
        command = [sys.executable, "-m", "gunicorn", "-c", "python:designsite.gunicorn_config"]
        command += ["--bind", f"fd://{listener.fileno()}", "--timeout", "300", "designsite.wsgi"]
        env = designsite.env | {"HOME": str(designsite.folder), "XDG_RUNTIME_DIR": ""}

        def fetch(path):
            connection = HTTPConnection(*listener.getsockname(), timeout=120)
            connection.request("GET", path, headers={"Connection": "close"})
            response = connection.getresponse()
            response.body = response.read()
            connection.close()
            return response

        with subprocess.Popen(
            command, cwd=designsite.folder, env=env, pass_fds=[listener.fileno()]
        ) as server:
            try:
                yield fetch
            finally:
                server.terminate()


@pytest.mark.parametrize("server", ["waitress", "gunicorn"])
def test_waiting_pdfs_leave_a_thread_for_pages_and_workers_end_with_the_server(designsite, server):
    designsite.env |= {"DESIGNSITE_THREADS": "3", "DESIGNSITE_PDF_WORKERS": "1"}
    designsite.env |= {"DESIGNSITE_PROCESSES": "1", "DESIGNSITE_WORKER": "false"}
    others = pdf_workers()
    serving = designsite.serving() if server == "waitress" else gunicorn(designsite)
    with serving as fetch, ThreadPoolExecutor(5) as clients:
        first = fetch(sheet()).body
        assert first.startswith(b"%PDF")
        (worker,) = pdf_workers() - others
        worker.suspend()
        try:
            answers = as_completed([clients.submit(fetch, sheet(student=n)) for n in range(5)])
            refused = [next(answers).result() for _ in range(3)]
            assert all(one.status == 503 and one.getheader("Retry-After") for one in refused)
            assert fetch("/").status == 200
            assert fetch(sheet()).body == first
        finally:
            worker.kill()
        assert [one.result().body[:4] for one in answers] == [b"%PDF"] * 2
        (replacement,) = pdf_workers() - others
    assert not replacement.is_running() or replacement.status() == psutil.STATUS_ZOMBIE


def test_markup_in_the_head_of_a_sheet_reads_no_file_and_reaches_no_host(designsite, tmp_path):
    private = tmp_path / "private.css"
    private.write_text("p::after { content: 'confidential' }")
    with socket.create_server(("127.0.0.1", 0)) as mock, designsite.serving() as fetch:
        picture = f'<img src="http://127.0.0.1:{mock.getsockname()[1]}/">'
        links = [
            f'<link rel="{rel}" href="{private.as_uri()}">' for rel in ("stylesheet", "attachment")
        ]
        response = fetch(sheet(question=" ".join(links), student=picture, institute=picture))
        mock.setblocking(False)
        with pytest.raises(BlockingIOError):
            mock.accept()
    reader = PdfReader(BytesIO(response.body))
    text = reader.pages[0].extract_text()
    assert "<link" in text
    assert "confidential" not in text
    assert not reader.attachments
