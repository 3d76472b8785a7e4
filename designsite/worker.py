"""The process that makes class sets: alone, as `designsite worker`, or as the server's child."""

import logging
import multiprocessing
import os
import signal
import sys
import threading
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager

import django
from django.db import DatabaseError, InterfaceError, connections

from calculators.sheets.worker import yield_to_pages

_SECONDS_BETWEEN_LOOKS = 1
_SECONDS_AFTER_A_FAULT = 5
_SECONDS_BETWEEN_CLEARINGS = 3600
_SECONDS_TO_STOP = 5
_log = logging.getLogger(__name__)


def work() -> int:
    """Do jobs until stopped."""
    django.setup()
    yield_to_pages()
    # These need the models, which need Django set up.
    from django_tasks_db.management.commands.db_worker import Worker
    from django_tasks_db.models import DBTaskResult

    from calculators.jobs.upkeep import clear_expired, recover_jobs

    runner = Worker(
        queue_names=["*"],
        excluded_queue_names=[],
        backend_name="default",
        worker_id=uuid.uuid4().hex,
        batch=True,
        interval=0,
        startup_delay=False,
        max_tasks=None,
    )

    def stop(*_: object) -> None:
        # The runner takes an exit within a task for that task's failure, and would go on.
        runner.running = False
        sys.exit(0)

    signal.signal(signal.SIGTERM, stop)
    signal.signal(signal.SIGINT, signal.SIG_IGN if multiprocessing.parent_process() else stop)
    next_clearing = time.monotonic()
    while runner.running:
        with _outlasting_the_database():
            if time.monotonic() >= next_clearing:
                clear_expired()
                next_clearing = time.monotonic() + _SECONDS_BETWEEN_CLEARINGS
            recover_jobs()
            # Looking takes no lock, as claiming does.
            if DBTaskResult.objects.ready().exists():
                runner.run()
            else:
                time.sleep(_SECONDS_BETWEEN_LOOKS)
    return 0


@contextmanager
def _outlasting_the_database() -> Iterator[None]:
    try:
        yield
    except (DatabaseError, InterfaceError) as error:
        _log.warning("The worker cannot use the database, and will try again: %s", error)
        connections.close_all()
        time.sleep(_SECONDS_AFTER_A_FAULT)


@contextmanager
def child_worker() -> Iterator[None]:
    """Keep a worker running for as long as this block lasts."""
    ended = threading.Event()
    keeper = threading.Thread(target=_keep_one_running, args=(ended,), daemon=True)
    keeper.start()
    try:
        yield
    finally:
        ended.set()
        keeper.join()


def _keep_one_running(ended: threading.Event) -> None:
    while not ended.is_set():
        # Spawned, since the server has threads; no daemon, since those may not print on two cores.
        child = multiprocessing.get_context("spawn").Process(target=_work_for_server, name="jobs")
        child.start()
        while child.is_alive() and not ended.is_set():
            ended.wait(_SECONDS_BETWEEN_LOOKS)
        child.terminate()
        child.join(_SECONDS_TO_STOP)
        child.kill()
        child.join()
        if not ended.wait(_SECONDS_BETWEEN_LOOKS):
            _log.warning("The class set worker has ended. Another takes its place.")


def _work_for_server() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_server, daemon=True).start()
    work()


def _end_with_server() -> None:
    """Even if the server is killed outright. The job's lease lapses, and it is taken up again."""
    server = multiprocessing.parent_process()
    assert server is not None
    server.join()
    os._exit(0)
