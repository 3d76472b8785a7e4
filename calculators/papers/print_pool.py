"""Prints many copies on several cores. Layout is pure Python, so threads would gain nothing."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ProcessPoolExecutor

import django

from calculators.papers.printing import Copy

_MOST_PROCESSES = 4
# A process takes a second or two to start, which a few copies would not repay.
_LEAST_COPIES_EACH = 5


def printed(
    render: Callable[[Copy], bytes], copies: Sequence[Copy]
) -> Generator[bytes, None, None]:
    """Each copy's PDF, in order. Closing the generator drops the work that is not yet begun."""
    count = min(_cores(), _MOST_PROCESSES, len(copies) // _LEAST_COPIES_EACH)
    if count < 2 or multiprocessing.current_process().daemon:
        yield from map(render, copies)
        return
    # A fork would inherit Pango's state and the locks of other threads.
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _start)
    try:
        yield from pool.map(render, copies)
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _start() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    django.setup()
    # Layout makes boxes by the thousand, and the collector would keep going over them.
    gc.set_threshold(100_000)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
