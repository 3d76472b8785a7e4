"""What an instructor asks of the workers: to start a class set, to stop it, and to go on."""

from collections.abc import Mapping, Sequence

from django.conf import settings
from django.db import transaction

from calculators.jobs.tasks import enqueue
from calculators.models import Job, StoredClassSet, StoredPaper, lock_account
from calculators.papers.class_list import Student
from calculators.papers.class_set import ClassSet, StudentSet
from calculators.papers.editing import EditError
from calculators.variation import Range

MOST_SETS_UNDER_WAY = 2


@transaction.atomic
def start(
    stored: StoredPaper, students: Sequence[Student], ranges: Mapping[str, list[Range]], seed: str
) -> StoredClassSet:
    """The same seed gives the same set, so a form that is sent twice starts only one."""
    lock_account(stored.owner_id)
    if started := stored.class_sets.filter(seed=seed).first():
        return started
    sets = StoredClassSet.objects.filter(paper__owner=stored.owner_id)
    if sets.count() >= settings.MOST_CLASS_SETS:
        raise EditError(
            f"An account can hold {settings.MOST_CLASS_SETS} class sets, counting deleted ones. "
            "Delete one that you no longer need, and erase it."
        )
    _require_room(stored.owner_id)
    people = [StudentSet(roll_number=one.roll_number, name=one.name) for one in students]
    plan = ClassSet(paper=stored.paper, students=people, ranges=dict(ranges), seed=seed)
    class_set = stored.class_sets.create(
        content=plan.model_dump(mode="json"),
        seed=seed,
        student_count=len(people),
        revision=stored.revision,
        picture_keys=list(stored.picture_data()),
    )
    enqueue(class_set.jobs.create(name=Job.NUMBERS))
    return class_set


@transaction.atomic
def cancel(class_set: StoredClassSet) -> None:
    """Finished files stay. A worker stops when it next finds its lease gone."""
    lock_account(class_set.paper.owner_id)
    class_set.jobs.filter(state__in=Job.UNDER_WAY).update(state=Job.State.CANCELLED)


@transaction.atomic
def resume(class_set: StoredClassSet) -> None:
    """Make whatever was cancelled, failed or has been cleared."""
    lock_account(class_set.paper.owner_id)
    _require_room(class_set.paper.owner_id, but_for=class_set)
    for job in class_set.jobs.filter(state__in=Job.STOPPED):
        fresh = {"state": Job.State.WAITING, "attempts": 0, "done": 0, "error": ""}
        Job.objects.filter(pk=job.pk).update(**fresh)
        enqueue(job)


def _require_room(owner_id: int, but_for: StoredClassSet | None = None) -> None:
    jobs = Job.objects.filter(class_set__paper__owner=owner_id, state__in=Job.UNDER_WAY)
    under_way = set(jobs.values_list("class_set", flat=True)) - {but_for and but_for.pk}
    if len(under_way) >= MOST_SETS_UNDER_WAY:
        raise EditError(
            f"You have {MOST_SETS_UNDER_WAY} class sets under way, which is the limit. "
            "Wait for one to finish, or cancel it."
        )
