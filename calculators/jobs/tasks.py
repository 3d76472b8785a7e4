"""The one task that workers run. A `Job` holds the state; a task only calls a worker to it."""

import logging
from concurrent.futures import BrokenExecutor

from django.conf import settings
from django.db import DatabaseError, transaction
from django.db.models import F
from django.db.models.functions import Now
from django_tasks import task

from calculators.jobs.lease import Lease, LeaseLost
from calculators.jobs.outputs import OUTPUTS
from calculators.models import Job, StoredClassSet, lock_account
from calculators.papers.class_set import ClassSetError
from calculators.sheets import PdfUnavailable

_MEGABYTE = 1024 * 1024
_log = logging.getLogger(__name__)


@transaction.atomic
def enqueue(job: Job) -> None:
    """The numbers go first: they are quick, and may have a fault to report."""
    queued = run_job.using(priority=int(job.name == Job.NUMBERS)).enqueue(job.pk)
    Job.objects.filter(pk=job.pk).update(task_id=queued.id, heard_at=Now())


@task()
def run_job(job_id: int) -> None:
    lease = Lease(job_id)
    if not lease.claim():
        return
    try:
        job = Job.objects.select_related("class_set__paper").get(pk=job_id)
        (_choose_numbers if job.name == Job.NUMBERS else _make_file)(job, lease)
    except (LeaseLost, Job.DoesNotExist):
        return
    except (ClassSetError, PdfUnavailable) as error:
        lease.write(state=Job.State.FAILED, error=str(error))
    except (KeyboardInterrupt, SystemExit):
        # Being stopped is no fault of the job's, so it costs no attempt.
        lease.write(state=Job.State.WAITING, attempts=F("attempts") - 1, done=0)
        raise
    except (DatabaseError, BrokenExecutor):
        _log.exception("Job %s was interrupted, and is taken up when its lease ends.", job_id)
    except Exception:  # noqa: BLE001 (the instructor must be told)
        _log.exception("Job %s failed.", job_id)
        lease.write(state=Job.State.FAILED, error="Something went wrong on the site.")


def _choose_numbers(job: Job, lease: Lease) -> None:
    stored = job.class_set
    with lease.kept_alive():
        content = stored.choose_numbers(lease.progress).model_dump(mode="json")
    with transaction.atomic():
        lock_account(stored.paper.owner_id)
        if lease.write(state=Job.State.DONE):
            StoredClassSet.objects.filter(pk=stored.pk).update(content=content)
            for name in OUTPUTS:
                enqueue(stored.jobs.create(name=name))


def _make_file(job: Job, lease: Lease) -> None:
    stored = job.class_set
    with lease.kept_alive():
        data = OUTPUTS[job.name].make(stored.class_set, stored.picture_data(), lease.progress)
    if len(data) > settings.MOST_FILES_MB * _MEGABYTE:
        raise ClassSetError(
            f"It is larger than the {settings.MOST_FILES_MB} MB that an account can keep. "
            "Split the class into smaller sets."
        )
    with transaction.atomic():
        lock_account(stored.paper.owner_id)
        if lease.write(state=Job.State.DONE, data=data, size=len(data)):
            _clear_oldest_files(stored.paper.owner_id)


def _clear_oldest_files(owner_id: int) -> None:
    """Their sets keep their numbers, so the files can be made again."""
    room = settings.MOST_FILES_MB * _MEGABYTE
    files = Job.objects.filter(class_set__paper__owner=owner_id, size__gt=0)
    for pk, size in list(files.order_by("-heard_at", "-pk").values_list("pk", "size")):
        room -= size
        if room < 0:
            Job.objects.filter(pk=pk).update(state=Job.State.CLEARED, data=b"", size=0)
