"""A server's PDF workers, the bounded queue before them, and a cache of what they have printed."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from hashlib import sha256
from queue import Empty, LifoQueue

from cachetools import LRUCache

from calculators.sheets.worker import Worker


class PdfBusy(RuntimeError):
    """Too many PDFs are waiting. The same request should succeed shortly."""


class Pool:
    """`places` counts the requests that print and those that wait; `patience` is in seconds."""

    def __init__(
        self, workers: Sequence[Worker], *, places: int, patience: float, cache_bytes: int
    ) -> None:
        self._places = threading.BoundedSemaphore(places)
        self._patience = patience
        # The last one used goes first, so a quiet site starts only one process.
        self._idle: LifoQueue[Worker] = LifoQueue()
        for worker in workers:
            self._idle.put(worker)
        self._printed: LRUCache[bytes, bytes] = LRUCache(cache_bytes, getsizeof=len)
        self._cache_lock = threading.Lock()

    def print(self, html: str) -> bytes:
        """The key is the whole document, so nobody gets a PDF that they could not have made."""
        key = sha256(html.encode(errors="surrogatepass")).digest()
        if pdf := self._recall(key):
            return pdf
        with self._worker() as worker:
            # A class that follows one link asks for the same sheet all at once.
            return self._recall(key) or self._keep(key, worker.print(html))

    @contextmanager
    def _worker(self) -> Iterator[Worker]:
        if not self._places.acquire(blocking=False):
            raise PdfBusy
        try:
            worker = self._idle.get(timeout=self._patience)
        except Empty:
            self._places.release()
            raise PdfBusy from None
        try:
            yield worker
        finally:
            self._idle.put(worker)
            self._places.release()

    def _recall(self, key: bytes) -> bytes | None:
        with self._cache_lock:
            return self._printed.get(key)

    def _keep(self, key: bytes, pdf: bytes) -> bytes:
        # One large paper must not push out every sheet.
        if len(pdf) <= self._printed.maxsize / 4:
            with self._cache_lock:
                self._printed[key] = pdf
        return pdf
