"""A worker's hold on one job. Every write names the lease, so one that has lost it writes nothing.

Times are the database's own, since the clocks of several servers differ.
"""

import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from django.conf import settings
from django.db import DatabaseError, connection
from django.db.models import F
from django.db.models.functions import Now

from calculators.models import Job


class LeaseLost(Exception):
    """The job was cancelled or erased, or has passed to another worker."""


class Lease:
    def __init__(self, job_id: int) -> None:
        self._token = uuid.uuid4()
        self._job = Job.objects.filter(pk=job_id)
        self._done = self._total = 0
        self._is_lost = False

    def claim(self) -> bool:
        """One conditional UPDATE: of two workers, only one succeeds."""
        changes = {"state": Job.State.RUNNING, "lease": self._token, "heard_at": Now()}
        waiting = self._job.filter(state=Job.State.WAITING)
        return bool(waiting.update(attempts=F("attempts") + 1, **changes))

    def write(self, **changes: Any) -> bool:
        held = self._job.filter(state=Job.State.RUNNING, lease=self._token)
        self._is_lost = not held.update(heard_at=Now(), **changes)
        return not self._is_lost

    def progress(self, done: int, total: int) -> None:
        self._done, self._total = done, total
        if self._is_lost:
            raise LeaseLost

    @contextmanager
    def kept_alive(self) -> Iterator[None]:
        """From a thread, since one step of the work may outlast the lease."""
        ended = threading.Event()
        heart = threading.Thread(target=self._beat, args=(ended,), daemon=True)
        heart.start()
        try:
            yield
        finally:
            ended.set()
            heart.join()

    def _beat(self, ended: threading.Event) -> None:
        while not ended.wait(min(1, settings.JOB_LEASE_SECONDS / 4)):
            try:
                self.write(done=self._done, total=self._total)
            except DatabaseError:
                connection.close()
        with suppress(DatabaseError):
            connection.close()
