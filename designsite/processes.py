"""More processes to share the server's socket: one Python process can use only one core."""

import multiprocessing
import signal
import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from multiprocessing.connection import wait

from calculators.sheets.worker import end_with_parent

Serve = Callable[[socket.socket], None]

_SECONDS_BETWEEN_STARTS = 1


@contextmanager
def assistants(count: int, serve: Serve, listener: socket.socket) -> Iterator[None]:
    """Keep so many processes serving until the block ends, replacing any that dies."""
    stopped, stop = multiprocessing.Pipe(duplex=False)

    def keep_one() -> None:
        while not stopped.poll():
            process = multiprocessing.get_context("spawn").Process(
                target=_assist, args=(serve, listener), name="assistant"
            )
            process.start()
            wait([process.sentinel, stopped])
            process.terminate()
            process.join()
            stopped.poll(_SECONDS_BETWEEN_STARTS)

    keepers = [threading.Thread(target=keep_one, daemon=True) for _ in range(count)]
    for keeper in keepers:
        keeper.start()
    try:
        yield
    finally:
        stop.send(True)
        for keeper in keepers:
            keeper.join()


def _assist(serve: Serve, listener: socket.socket) -> None:
    # Ctrl+C reaches every process of the terminal, and the first one ends the others.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    end_with_parent()
    serve(listener)
