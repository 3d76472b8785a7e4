"""What a worker does between jobs: take up interrupted ones, and clear what has expired."""

from datetime import timedelta

from django.conf import settings
from django.core.management import call_command
from django.db import transaction
from django.db.models import Q
from django.db.models.functions import Now
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from calculators.jobs.tasks import enqueue
from calculators.models import Job

MOST_ATTEMPTS = 3
_TASKS_KEPT = timedelta(days=2)
_GIVEN_UP = f"The work was interrupted {MOST_ATTEMPTS} times. A smaller class set may succeed."


def recover_jobs() -> None:
    """Jobs whose worker fell silent, whether before or after it claimed them."""
    lapsed = Now() - timedelta(seconds=settings.JOB_LEASE_SECONDS)
    queued = DBTaskResult.objects.ready().values("pk")
    silent = Job.objects.filter(
        Q(state=Job.State.RUNNING) | Q(state=Job.State.WAITING) & ~Q(task_id__in=queued),
        heard_at__lt=lapsed,
    )
    for job in silent:
        # Its worker may have spoken since, or another may be recovering it too.
        unchanged = Job.objects.filter(pk=job.pk, state=job.state, heard_at__lt=lapsed)
        with transaction.atomic():
            if job.attempts >= MOST_ATTEMPTS:
                unchanged.update(state=Job.State.FAILED, error=_GIVEN_UP)
            elif unchanged.update(state=Job.State.WAITING, done=0):
                enqueue(job)


def clear_expired() -> None:
    call_command("clearsessions")
    # A killed worker leaves its task marked as running, so the start counts, not the end.
    DBTaskResult.objects.filter(started_at__lt=timezone.now() - _TASKS_KEPT).delete()
