"""Real servers and workers, and a visitor who reaches them by loopback."""

import os
import re
import socket
import subprocess
import sys
import time
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from urllib.parse import urlencode

import pytest

from tests.designsite.conftest import Command

PASSWORD = "gear-train-91"


class Installation(Command):
    def __init__(self, code, folder, settings):
        super().__init__(code, folder)
        self.settings, self.processes, self.log = settings, [], folder / "log"
        # Compressing the static files takes seconds, so only the tests of it ask for it.
        quick = {"DESIGNSITE_PROCESSES": "1", "DESIGNSITE_COLLECT_STATIC": "false"}
        self.env |= quick | {"HOME": str(folder), "XDG_RUNTIME_DIR": ""} | settings
        del self.env["DJANGO_ALLOW_ASYNC_UNSAFE"]

    def start(self, *arguments, **options):
        with self.log.open("a") as log:
            command = [sys.executable, "-m", *arguments]
            process = subprocess.Popen(
                command, cwd=self.folder, env=self.env, stderr=log, **options
            )
        self.processes.append(process)
        return process

    def waitress(self, *arguments):
        self.server = self.start(
            "designsite", "--port", "0", *arguments, stdout=subprocess.PIPE, text=True
        )
        port = re.search(r":(\d+)/", self.server.stdout.readline())
        assert port, self.log.read_text()
        return int(port[1])

    def gunicorn(self):
        if os.name == "nt":
            pytest.skip("gunicorn does not run on Windows")
        with socket.create_server(("127.0.0.1", 0)) as listener:
            options = ["-c", "python:designsite.gunicorn_config", "--workers", "2"]
            options += ["--bind", f"fd://{listener.fileno()}", "--timeout", "300"]
            self.server = self.start("gunicorn", *options, pass_fds=[listener.fileno()])
            return listener.getsockname()[1]

    def manage(self, *arguments):
        finished = self.run("manage", *map(str, arguments))
        assert finished.returncode == 0, finished.stderr
        return finished.stdout

    def shell(self, code):
        return self.manage("shell", "--no-imports", "-c", code)

    def stop(self):
        for process in self.processes:
            process.terminate()
        while self.processes:
            with self.processes.pop():
                pass


class Visitor:
    """Keeps cookies. Given several ports, it takes them in turn, as a load balancer does."""

    def __init__(self, *ports, **headers):
        self.ports, self.cookies = list(ports), SimpleCookie()
        self.headers = {name.replace("_", "-"): value for name, value in headers.items()}

    def send(self, method, path, body=None, headers=()):
        self.ports.append(self.ports.pop(0))
        cookies = "; ".join(f"{name}={one.value}" for name, one in self.cookies.items())
        connection = HTTPConnection("127.0.0.1", self.ports[0], timeout=180)
        try:
            connection.request(
                method, path, body, {"Cookie": cookies, **self.headers, **dict(headers)}
            )
            response = connection.getresponse()
            response.body = response.read()
        finally:
            connection.close()
        response.text = response.body.decode(errors="replace")
        for cookie in response.headers.get_all("Set-Cookie", ()):
            self.cookies.load(cookie)
        return response

    def get(self, path):
        return self.send("GET", path)

    def post(self, path, values=()):
        form = {**dict(values), "csrfmiddlewaretoken": self.cookies["csrftoken"].value}
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        return self.send("POST", path, urlencode(form), headers)

    def sign_up(self, name="rao"):
        assert self.get("/accounts/sign-up/").status == 200
        form = {"username": name, "password1": PASSWORD, "password2": PASSWORD}
        return self.post("/accounts/sign-up/", form)

    def new_paper(self, **values):
        response = self.post("/papers/new/", values)
        assert response.status == 302
        return response.headers["Location"]


def eventually(condition):
    for _ in range(3000):
        if result := condition():
            return result
        time.sleep(0.2)
    pytest.fail("It never happened.")
