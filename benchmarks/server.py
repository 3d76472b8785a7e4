"""The default server, started on a free loopback port for the length of one measurement."""

import os
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPConnection, HTTPMessage
from typing import NamedTuple

import psutil


class Answer(NamedTuple):
    status: int
    headers: HTTPMessage
    body: bytes


class Client:
    """One connection that is kept alive, as a browser's is."""

    def __init__(self, port: int) -> None:
        self._connection = HTTPConnection("127.0.0.1", port, timeout=60)

    def get(self, address: str, *, fragment: bool = False) -> Answer:
        headers = {"Accept-Encoding": "gzip, br"} | ({"HX-Request": "true"} if fragment else {})
        self._connection.request("GET", address, headers=headers)
        response = self._connection.getresponse()
        return Answer(response.status, response.headers, response.read())

    def close(self) -> None:
        self._connection.close()


class Server(NamedTuple):
    port: int
    process: psutil.Process


@contextmanager
def serving(**settings: str) -> Iterator[Server]:
    command = [sys.executable, "-m", "designsite", "--port", "0"]
    env = os.environ | settings
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            port = re.search(r"127\.0\.0\.1:(\d+)/", server.stdout.readline())
            if not port:
                raise RuntimeError("The server did not start.")
            yield Server(int(port[1]), psutil.Process(server.pid))
        finally:
            server.terminate()
