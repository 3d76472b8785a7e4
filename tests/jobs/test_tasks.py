from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from calculators.jobs import orders, upkeep
from calculators.jobs.lease import Lease, LeaseLost
from calculators.jobs.outputs import OUTPUTS
from calculators.models import Job
from calculators.papers.class_list import Student
from calculators.papers.document import Paper
from calculators.variation import Range
from tests.instructors import png, run_tasks, start_class_set, store_small_paper

LONG_AGO = timezone.now() - timedelta(days=30)


@pytest.fixture
def stored(db):
    return store_small_paper(User.objects.create_user("owner"))


@pytest.fixture
def every_file_is(monkeypatch):
    def use(make):
        for name, output in OUTPUTS.items():
            monkeypatch.setitem(OUTPUTS, name, output._replace(make=make))

    return use


def fall_silent():
    DBTaskResult.objects.update(status="RUNNING")
    Job.objects.update(heard_at=LONG_AGO)
    upkeep.recover_jobs()


def test_a_job_has_one_holder_and_a_lapsed_one_writes_nothing(stored):
    job = start_class_set(stored).jobs.get()
    first, second = Lease(job.pk), Lease(job.pk)
    assert first.claim()
    upkeep.recover_jobs()
    assert not second.claim()
    fall_silent()
    assert second.claim()
    assert not first.write(state="done")
    with pytest.raises(LeaseLost):
        first.progress(1, 2)
    assert second.write(state="done")


def test_a_job_in_the_queue_is_left_but_one_whose_task_was_lost_is_queued_again(stored):
    start_class_set(stored)
    Job.objects.update(heard_at=LONG_AGO)
    upkeep.recover_jobs()
    assert DBTaskResult.objects.count() == 1
    fall_silent()
    run_tasks(1)
    assert Job.objects.get(name="numbers").state == "done"


def test_a_job_that_keeps_killing_its_worker_is_reported(stored):
    job = start_class_set(stored).jobs.get()
    for _ in range(3):
        assert Lease(job.pk).claim()
        fall_silent()
    job.refresh_from_db()
    assert job.state == "failed"
    assert "interrupted 3 times" in job.error


def test_a_file_that_is_cancelled_while_it_is_made_is_not_kept(stored, every_file_is):
    class_set = start_class_set(stored)
    every_file_is(lambda *_: orders.cancel(class_set) or b"late")
    run_tasks()
    assert set(class_set.jobs.exclude(name="numbers").values_list("state", "size")) == {
        ("cancelled", 0)
    }


def test_a_worker_that_is_stopped_hands_its_job_back(stored, every_file_is):
    def stop(*_):
        raise SystemExit

    class_set = start_class_set(stored)
    every_file_is(stop)
    with pytest.raises(SystemExit):
        run_tasks()
    job = class_set.jobs.get(name="question-papers.pdf")
    assert (job.state, job.attempts) == ("waiting", 0)


def test_ranges_with_no_sound_problems_are_reported(stored):
    shear_above_tension = Range("allowable_shear", 100, 200, 10, "MPa")
    class_set = orders.start(stored, [Student()] * 2, {"joint": [shear_above_tension]}, "1")
    run_tasks()
    assert "Question 2: only 0 sound sets" in class_set.jobs.get(state="failed").error


def test_the_oldest_files_make_room_and_come_back_the_same(stored, settings, every_file_is):
    settings.MOST_FILES_MB = 1
    every_file_is(
        lambda made, pictures, _: (made.model_dump_json().encode() + pictures["gib"]).ljust(200_000)
    )
    old = start_class_set(stored)
    run_tasks()
    before = list(old.jobs.values_list("data", flat=True))
    old.jobs.update(heard_at=LONG_AGO)
    start_class_set(stored)
    run_tasks()
    assert old.jobs.filter(state="cleared", size=0).count() == 5
    stored.revise(1, Paper())
    stored.pictures.update(added_at=LONG_AGO)
    stored.drop_unused_pictures()
    orders.resume(old)
    run_tasks()
    assert list(old.jobs.values_list("data", flat=True)) == before
    assert png() in bytes(before[-1])


def test_expired_sessions_and_old_tasks_are_cleared(stored):
    Session.objects.create(session_key="old", expire_date=LONG_AGO)
    start_class_set(stored)
    run_tasks(1)
    DBTaskResult.objects.finished().update(started_at=LONG_AGO)
    upkeep.clear_expired()
    assert not Session.objects.exists()
    assert DBTaskResult.objects.count() == DBTaskResult.objects.ready().count() == 5
