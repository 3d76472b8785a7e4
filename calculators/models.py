"""Papers and class sets. Everything lives in the database, so any server can answer any request."""

from __future__ import annotations

import secrets
import uuid
from collections.abc import Mapping
from datetime import timedelta
from typing import TYPE_CHECKING

from django.conf import settings
from django.contrib.auth import get_user_model
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone

from calculators.papers import editing
from calculators.papers.class_list import Student
from calculators.papers.class_set import ClassSet, Progress, make_class_set
from calculators.papers.document import Node, OwnItem, Paper
from calculators.papers.editing import EditError

if TYPE_CHECKING:
    from django.contrib.auth.models import User

REMOVALS_KEPT = 20
# An uploaded picture waits this long for the form that holds it to be saved.
_PICTURE_GRACE = timedelta(hours=12)


class StaleRevision(Exception):
    """The paper has been saved since the revision that this change was made from."""


class StoredPaper(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="papers")
    content = models.JSONField()
    revision = models.PositiveIntegerField(default=1)
    saved_at = models.DateTimeField(default=timezone.now)
    in_bin = models.BooleanField(default=False)
    share_token = models.CharField(max_length=64, unique=True, null=True, blank=True)
    answers_released = models.BooleanField(default=False)

    class Meta:
        ordering = ("-saved_at",)

    def __str__(self) -> str:
        header = self.content["header"]
        return ", ".join(filter(None, [header["subject"], header["examination"]])) or "Untitled"

    def get_absolute_url(self) -> str:
        return reverse("paper", args=[self.pk])

    @classmethod
    @transaction.atomic
    def start(cls, owner: User, paper: Paper, pictures: Mapping[str, bytes] = {}) -> StoredPaper:
        lock_account(owner.pk)
        if cls.objects.filter(owner=owner).count() >= settings.MOST_PAPERS:
            raise EditError(
                f"An account can hold {settings.MOST_PAPERS} papers, counting those in its bin. "
                "Export one that you no longer need, delete it and erase it from the bin."
            )
        stored = cls.objects.create(owner=owner, content=paper.model_dump(mode="json"))
        stored.add_pictures(pictures)
        return stored

    @property
    def paper(self) -> Paper:
        return Paper.model_validate(self.content)

    def require(self, revision: int | None) -> None:
        if revision != self.revision:
            raise StaleRevision

    def revise(self, revision: int | None, paper: Paper) -> None:
        """One conditional UPDATE: of two saves made from the same revision, only one succeeds."""
        self.require(revision)
        changes = {
            "content": paper.model_dump(mode="json"),
            "revision": self.revision + 1,
            "saved_at": timezone.now(),
        }
        if changes["content"] == self.content:
            return
        if not StoredPaper.objects.filter(pk=self.pk, revision=self.revision).update(**changes):
            self.refresh_from_db()
            raise StaleRevision
        for name, value in changes.items():
            setattr(self, name, value)

    @transaction.atomic
    def remove(self, revision: int | None, node_id: str) -> Removal:
        self.require(revision)
        paper = self.paper
        parent, index = editing.position(paper, node_id)
        content = Paper(questions=[editing.node_of(paper, node_id)]).model_dump(mode="json")
        self.revise(revision, editing.remove(paper, node_id))
        removal = self.removals.create(content=content, parent=parent, index=index)
        oldest = list(self.removals.values_list("pk", flat=True)[REMOVALS_KEPT:])
        self.removals.filter(pk__in=oldest).delete()
        return removal

    @transaction.atomic
    def restore(self, revision: int | None, removal: Removal) -> None:
        restored = editing.restore(self.paper, removal.node, removal.parent, removal.index)
        self.revise(revision, restored)
        removal.delete()

    def share(self) -> None:
        """Make a link, unless there is one already."""
        unshared = StoredPaper.objects.filter(pk=self.pk, share_token=None)
        unshared.update(share_token=secrets.token_urlsafe(24), answers_released=False)

    def set_state(self, **values: bool | None) -> None:
        """Write these columns alone, so that a save made meanwhile stands."""
        StoredPaper.objects.filter(pk=self.pk).update(**values)

    def picture_data(self) -> dict[str, bytes]:
        """The pictures that the paper prints, by key."""
        used = self.pictures.filter(key__in=_picture_keys(self.paper))
        return {picture.key: bytes(picture.data) for picture in used}

    @transaction.atomic
    def add_pictures(self, pictures: Mapping[str, bytes]) -> None:
        if not pictures:
            return
        lock_account(self.owner_id)
        for stored in StoredPaper.objects.filter(owner=self.owner_id).exclude(pictures=None):
            stored.drop_unused_pictures()
        held = Picture.objects.filter(paper__owner=self.owner_id).count()
        if held + len(pictures) > settings.MOST_PICTURES:
            raise EditError(
                f"An account can hold {settings.MOST_PICTURES} pictures, and yours has {held}. "
                "Erasing an old paper from the bin frees its pictures."
            )
        for key, data in pictures.items():
            self.pictures.create(key=key, data=data)

    def drop_unused_pictures(self) -> None:
        removed = [Paper.model_validate(removal.content) for removal in self.removals.all()]
        unused = self.pictures.exclude(key__in=_picture_keys(self.paper, *removed))
        for keys in self.class_sets.values_list("picture_keys", flat=True):
            unused = unused.exclude(key__in=keys)
        unused.filter(added_at__lt=timezone.now() - _PICTURE_GRACE).delete()


class Removal(models.Model):
    """A deleted question and the place that it had, so that it can be put back."""

    paper = models.ForeignKey(StoredPaper, models.CASCADE, related_name="removals")
    # A paper of this one question.
    content = models.JSONField()
    parent = models.CharField(max_length=64, blank=True)
    index = models.PositiveIntegerField()

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return f"Deleted from {self.paper}"

    @property
    def node(self) -> Node:
        return Paper.model_validate(self.content).questions[0]


class Picture(models.Model):
    paper = models.ForeignKey(StoredPaper, models.CASCADE, related_name="pictures")
    key = models.CharField(max_length=64)
    data = models.BinaryField()
    added_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["paper", "key"], name="one_picture_a_key"),)

    def __str__(self) -> str:
        return self.key


class StoredClassSet(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    paper = models.ForeignKey(StoredPaper, models.CASCADE, related_name="class_sets")
    # A `ClassSet`, with the paper as it was. Its students have no values until the first job ends.
    content = models.JSONField()
    seed = models.CharField(max_length=32)
    student_count = models.PositiveIntegerField()
    revision = models.PositiveIntegerField()
    # The paper keeps these pictures for as long as the set lasts.
    picture_keys = models.JSONField(default=list)
    made_at = models.DateTimeField(default=timezone.now)
    in_bin = models.BooleanField(default=False)

    class Meta:
        ordering = ("-made_at",)

    def __str__(self) -> str:
        students = "1 student" if self.student_count == 1 else f"{self.student_count} students"
        return f"{students}, {self.made_at.day} {self.made_at:%b %Y, %H:%M} UTC"

    def get_absolute_url(self) -> str:
        return reverse("class-set", args=[self.paper_id, self.pk])

    @property
    def class_set(self) -> ClassSet:
        return ClassSet.model_validate(self.content)

    def choose_numbers(self, progress: Progress) -> ClassSet:
        plan = self.class_set
        students = [Student(one.roll_number, one.name) for one in plan.students]
        return make_class_set(plan.paper, students, plan.ranges, plan.seed, progress)

    def picture_data(self) -> dict[str, bytes]:
        used = self.paper.pictures.filter(key__in=self.picture_keys)
        return {picture.key: bytes(picture.data) for picture in used}


class _WithoutFiles(models.Manager["Job"]):
    def get_queryset(self) -> models.QuerySet[Job]:
        return super().get_queryset().defer("data")


class Job(models.Model):
    """One piece of a class set's work: choosing its numbers, or making the file that it holds."""

    class State(models.TextChoices):
        WAITING = "waiting", "Waiting its turn"
        RUNNING = "running", "Starting"
        DONE = "done", "Ready"
        FAILED = "failed", "Failed"
        CANCELLED = "cancelled", "Cancelled"
        CLEARED = "cleared", "Cleared to make room"

    NUMBERS = "numbers"
    UNDER_WAY = (State.WAITING, State.RUNNING)
    STOPPED = (State.FAILED, State.CANCELLED, State.CLEARED)

    class_set = models.ForeignKey(StoredClassSet, models.CASCADE, related_name="jobs")
    name = models.CharField(max_length=32)
    state = models.CharField(max_length=16, choices=State, default=State.WAITING, db_index=True)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)
    task_id = models.UUIDField(null=True)
    lease = models.UUIDField(null=True)
    heard_at = models.DateTimeField(default=timezone.now)
    attempts = models.PositiveIntegerField(default=0)
    size = models.PositiveIntegerField(default=0)
    data = models.BinaryField(default=b"")

    objects = _WithoutFiles()

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(fields=["class_set", "name"], name="one_job_a_name"),
        )

    def __str__(self) -> str:
        return self.name


def _picture_keys(*papers: Paper) -> set[str]:
    items = (item for paper in papers for item in paper.items())
    return {item.picture for item in items if isinstance(item, OwnItem) and item.picture}


def lock_account(owner_id: int) -> None:
    """Two requests at once must not both take the last place under a limit."""
    get_user_model().objects.select_for_update().get(pk=owner_id)
