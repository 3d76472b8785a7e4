"""Real servers and workers, killed outright."""

import re
import sqlite3
import subprocess
import sys
import threading
import time
from contextlib import closing, suppress
from http.client import HTTPException
from io import BytesIO
from types import SimpleNamespace
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import psutil
import pytest
from pypdf import PdfReader

from tests.instructors import PASSWORD, fields

SET_UP = """
from django.contrib.auth.models import User
from tests.instructors import PASSWORD, store_small_paper
print(store_small_paper(User.objects.create_user("owner", password=PASSWORD)).get_absolute_url())
"""


def until(condition):
    deadline = time.monotonic() + 240
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return found


def is_gone(process):
    with suppress(psutil.NoSuchProcess):
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    return True


class Site:
    def __init__(self, command):
        self.command, self.started = command, []
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())
        command.run("manage", "migrate")
        self.home = command.run("manage", "shell", "--no-imports", "-c", SET_UP).stdout.strip()

    def start(self, *arguments, **env):
        process = psutil.Popen(
            [sys.executable, "-m", "designsite", *arguments],
            cwd=self.command.folder,
            env=self.command.env | {"DESIGNSITE_JOB_LEASE_SECONDS": "5"} | env,
            stdout=subprocess.PIPE,
            text=True,
        )
        self.started.append(process)
        return process

    def serve(self, **env):
        self.server = self.start("--port", "0", DESIGNSITE_PROCESSES="1", **env)
        self.address = re.search(r"http://127\.0\.0\.1:\d+", self.server.stdout.readline())[0]

    def open(self, path, sent=None):
        body = urlencode(sent).encode() if sent else None
        with self.opener.open(self.address + path, body, timeout=120) as response:
            content = response.read()
        text = content.decode(errors="replace")
        return SimpleNamespace(path=urlsplit(response.url).path, content=content, text=text)

    def send(self, path, **changes):
        return self.open(path, fields(self.open(path)) | changes)

    def sign_in(self):
        self.send("/accounts/login/", username="owner", password=PASSWORD)

    def order(self, count):
        return self.send(f"{self.home}sets/new/", do="start", seed="1", count=count).path

    def query(self, sql):
        with closing(sqlite3.connect(self.command.data / "designsite.sqlite3", 60)) as database:
            return database.execute(sql).fetchall()

    def is_printing(self):
        return self.query(
            "SELECT 1 FROM calculators_job WHERE state = 'running' AND name LIKE '%.pdf'"
        )

    def worker(self):
        """The server is one process and is asked for no PDF, so it spawns nothing else."""
        for child in self.server.children():
            with suppress(psutil.Error):
                if "spawn_main" in " ".join(child.cmdline()):
                    return child
        return None


@pytest.fixture
def site(designsite):
    site = Site(designsite)
    yield site
    for process in site.started:
        with suppress(psutil.NoSuchProcess):
            process.kill()
        process.communicate()


def test_acknowledged_saves_and_a_class_set_outlast_killed_processes(site):
    site.serve()
    site.sign_in()
    saved = []

    def keep_saving():
        with suppress(OSError, HTTPException):
            while len(saved) < 250:
                text = f"Saved question {len(saved)}."
                site.send(f"{site.home}own/", **{"item-text": text, "do": "save"})
                saved.append(text)

    address = site.order(8)
    until(site.is_printing)
    first = site.worker()
    first.kill()
    second = until(lambda: (worker := site.worker()) != first and worker)
    saver = threading.Thread(target=keep_saving)
    saver.start()
    until(lambda: len(saved) >= 3)
    until(lambda: site.query("SELECT 1 FROM calculators_job WHERE attempts > 1"))
    family = site.server.children(recursive=True)
    assert second in family
    site.server.kill()
    saver.join()
    until(lambda: all(map(is_gone, family)))

    site.serve()
    paper = site.open(f"{site.home}export/").text
    assert [text for text in saved if text not in paper] == []
    until(lambda: "Under way" not in site.open(address).text)
    assert "Everything is ready." in site.open(address).text
    papers = PdfReader(BytesIO(site.open(f"{address}files/question-papers.pdf").content))
    assert [mark.title for mark in papers.outline] == [f"Set {n}" for n in range(1, 9)]
    family = site.server.children(recursive=True)
    site.server.terminate()
    until(lambda: all(map(is_gone, [site.server, *family])))


def test_two_workers_of_their_own_do_each_job_once(site):
    site.serve(DESIGNSITE_WORKER="false")
    site.sign_in()
    address = site.order(3)
    for _ in range(2):
        site.start("worker", DESIGNSITE_JOB_LEASE_SECONDS="200")
    until(lambda: "Under way" not in site.open(address).text)
    assert site.query("SELECT state, attempts FROM calculators_job") == [("done", 1)] * 6
    assert site.worker() is None
