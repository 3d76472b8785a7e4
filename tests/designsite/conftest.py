"""Run the `designsite` command as a user does: in a process of its own, with its own data."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path

import pytest


class Command:
    def __init__(self, code: Path, folder: Path):
        self.folder = folder
        self.data = folder / "data"
        self.env = os.environ | {"PYTHONPATH": str(code), "DESIGNSITE_DATA": str(self.data)}
        del self.env["DJANGO_SETTINGS_MODULE"]

    def python(self, *arguments, **env):
        return subprocess.run(
            [sys.executable, *arguments],
            cwd=self.folder,
            env=self.env | env,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )

    def run(self, *arguments, **env):
        return self.python("-m", "designsite", *arguments, **env)

    @contextmanager
    def serving(self):
        """Yield a function that fetches a path from the running site."""
        command = [sys.executable, "-m", "designsite", "--port", "0"]
        with subprocess.Popen(
            command, cwd=self.folder, env=self.env, stdout=subprocess.PIPE, text=True
        ) as server:
            try:
                address = re.search(r"http://(127\.0\.0\.1:\d+)/", server.stdout.readline())
                assert address, "the server did not start"
                yield lambda path, **headers: _fetch(address[1], path, headers)
            finally:
                server.terminate()


def _fetch(address, path, headers):
    connection = HTTPConnection(address, timeout=120)
    try:
        connection.request("GET", path, headers=headers)
        response = connection.getresponse()
        response.body = response.read()
        return response
    finally:
        connection.close()


@pytest.fixture
def designsite(pytestconfig, tmp_path):
    return Command(pytestconfig.rootpath, tmp_path)
