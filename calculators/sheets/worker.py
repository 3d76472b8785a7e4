"""One process that prints PDFs for a server, and the server's hold on it.

It is spawned, never forked: the server has threads, and Windows has no fork.
"""

import gc
import logging
import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection

import django
import psutil

from calculators.sheets.pdf import PdfUnavailable

Printer = Callable[[str], bytes]

_SECONDS_BETWEEN_CHECKS = 0.05
_log = logging.getLogger(__name__)


class PdfFailed(RuntimeError):
    """A worker gave no PDF. The message is a sentence for the user."""


class WorkerLost(PdfFailed):
    """The process ended, and not for anything that the document is known to have done."""


class Worker:
    """For one thread at a time. The process starts when it is needed, and again if it has ended."""

    def __init__(self, printer: Printer, seconds: float, most_bytes: int) -> None:
        self._printer = printer
        self._seconds = seconds
        self._most_bytes = most_bytes
        self._process: _Process | None = None

    def print(self, html: str) -> bytes:
        try:
            return self._print(html)
        except WorkerLost:
            _log.warning("A PDF worker has ended. Another takes its place.")
            return self._print(html)

    def stop(self) -> None:
        if self._process:
            self._process.close()
            self._process = None

    def _print(self, html: str) -> bytes:
        process = self._process = self._process or _Process(self._printer)
        answered = threading.Event()
        guard = threading.Thread(target=self._guard, args=(process, answered), daemon=True)
        guard.start()
        reply = process.ask(html)
        answered.set()
        guard.join()
        # Python keeps what a large document took, which would count against the next one.
        if reply is None or process.fault or process.memory() > self._most_bytes / 2:
            self.stop()
        if isinstance(reply, bytes):
            return reply
        if process.fault:
            _log.warning("A PDF worker was stopped. %s", process.fault)
            raise PdfFailed(process.fault)
        raise reply or WorkerLost("The program that prints it stopped unexpectedly.")

    def _guard(self, process: "_Process", answered: threading.Event) -> None:
        """Watching from outside works on every system, and while the worker is stuck in C."""
        deadline = time.monotonic() + self._seconds
        while not answered.wait(_SECONDS_BETWEEN_CHECKS):
            if time.monotonic() > deadline:
                return process.kill(f"It took more than {self._seconds:g} seconds to print.")
            if process.memory() > self._most_bytes:
                return process.kill("It needs more memory than this site allows for one PDF.")
        return None


class _Process:
    def __init__(self, printer: Printer) -> None:
        self.fault = ""
        # WeasyPrint unpacks fonts into a temporary folder, which a killed process would leave.
        self._folder = tempfile.TemporaryDirectory(prefix="designsite-", ignore_cleanup_errors=True)
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        arguments = (far_end, printer, self._folder.name)
        self._child = context.Process(target=_work, args=arguments, name="pdf", daemon=True)
        with far_end:
            self._child.start()

    def ask(self, html: str) -> bytes | Exception | None:
        """None if the process has ended."""
        try:
            self._pipe.send(html)
            reply: bytes | Exception = self._pipe.recv()
        except (EOFError, OSError):
            return None
        return reply

    def memory(self) -> int:
        try:
            return psutil.Process(self._child.pid).memory_info().rss
        except psutil.Error:
            return 0

    def kill(self, fault: str) -> None:
        self.fault = fault
        self._child.kill()

    def close(self) -> None:
        self._child.kill()
        self._child.join()
        self._pipe.close()
        self._folder.cleanup()


def _work(pipe: Connection, printer: Printer, folder: str) -> None:
    # Ctrl+C reaches every process of the terminal, and the server ends its own workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    yield_to_pages()
    end_with_parent(lambda: shutil.rmtree(folder, ignore_errors=True))
    tempfile.tempdir = folder
    django.setup()
    with suppress(EOFError, OSError):
        pipe.send(_reply(printer, pipe.recv()))
        # What is loaded by now stays for good, so the collector need not walk it again.
        gc.collect()
        gc.freeze()
        gc.set_threshold(50_000)
        # Only now: on a busy machine, the loading would otherwise outlast the time limit.
        yield_to_pages(5)
        while True:
            pipe.send(_reply(printer, pipe.recv()))
    shutil.rmtree(folder, ignore_errors=True)


def _reply(printer: Printer, html: str) -> bytes | Exception:
    try:
        return printer(html)
    except PdfUnavailable as error:
        return error
    except Exception:  # noqa: BLE001 (one document must not end the worker)
        _log.exception("A PDF could not be printed.")
        return PdfFailed("Something in it could not be printed.")


def yield_to_pages(niceness: int = 10) -> None:
    with suppress(OSError, psutil.Error):
        if sys.platform == "win32":
            psutil.Process().nice(psutil.BELOW_NORMAL_PRIORITY_CLASS)
        else:
            os.nice(niceness)


def end_with_parent(tidy: Callable[[], object] = lambda: None) -> None:
    """Have this process end when its parent does, even if that is killed outright."""

    def watch() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        tidy()
        os._exit(0)

    threading.Thread(target=watch, daemon=True).start()
