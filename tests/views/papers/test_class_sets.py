import csv
import json
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pypdf import PdfReader

from calculators.models import Job, StoredClassSet, StoredPaper
from calculators.papers import editing
from calculators.papers.paper_file import write_paper_file
from tests.instructors import fields, png, run_tasks, start_class_set

LIST = 'Name;Roll No.\n"Rao, K.";007\n<b>Anu</b>;008\n'


@pytest.fixture
def send(owner, home):
    """Send the form that a page holds, or else a fresh one, with these changes."""

    def send(do, page=None, **changes):
        sent = fields(page or owner.get(f"{home}sets/new/")) | {"do": do} | changes
        return owner.post(f"{home}sets/new/", sent)

    return send


def upload(text=LIST):
    return SimpleUploadedFile("class.csv", text.encode())


def test_a_class_list_is_previewed_and_then_gives_every_file(owner, send):
    loads = {"joint.load-low": "30", "joint.load-high": "40", "joint.load-step": "10"}
    preview = send("preview", file=upload(), **loads)
    assert "&lt;b&gt;Anu" in preview.text
    assert "30 to 40\xa0kN, in steps of 10" in preview.text
    assert not StoredClassSet.objects.exists()
    address = send("start", preview)["Location"]
    assert send("start", preview)["Location"] == address
    assert 'http-equiv="refresh"' in owner.get(address).text
    run_tasks()
    page = owner.get(address).text
    assert "Everything is ready." in page
    assert "hx-trigger" not in page
    key = owner.get(f"{address}files/answer-key.csv").content.decode("utf-8-sig")
    assert [row["roll_number"] for row in csv.DictReader(key.splitlines())] == ["007", "008"]
    students = StoredClassSet.objects.get().class_set.students
    assert {one.values["joint"]["load"] for one in students} <= {"30 kN", "40 kN"}
    for name in ("question-papers.pdf", "model-answers.pdf"):
        pages = PdfReader(BytesIO(owner.get(f"{address}files/{name}").content)).pages
        assert "Rao, K." in " ".join(page.extract_text() for page in pages)
    assert owner.get(f"{address}files/answer-key.xlsx").content.startswith(b"PK")
    assert b"<quiz>" in owner.get(f"{address}files/moodle.xml").content
    assert owner.get(f"{address}files/numbers").status_code == 404


def test_an_uploaded_list_outlasts_a_refused_range_and_going_back(send):
    refused = send("preview", file=upload(), **{"joint.load-step": "0"})
    preview = send("preview", refused, **{"joint.load-step": "1"})
    again = send("preview", send("change", preview))
    assert "Rao, K." in again.text
    assert fields(again)["joint.load-step"] == "1"


@pytest.mark.parametrize(
    ("box", "text"),
    [("low", "abc"), ("low", "-5"), ("low", ""), ("high", "1"), ("high", "1e300"), ("high", "nan")]
    + [("step", text) for text in ("0", "-1", "0.000001", "1e-320", "500")],
)
def test_a_bad_range_is_refused_beside_its_box(send, box, text):
    response = send("preview", count="3", **{f"joint.load-{box}": text})
    assert response.status_code == 422
    assert f'id="id_joint.load-{box}_error"><p class="field-error">' in response.text
    assert fields(response)[f"joint.load-{box}"] == text


@pytest.mark.parametrize(
    ("sent", "message"),
    [
        ({}, "Choose a class list"),
        ({"count": "1001"}, "1000"),
        ({"count": "2", "pasted": LIST}, "one way only"),
        ({"pasted": LIST + "Meena;007"}, "Line 4: roll number 007 is already on line 2"),
        ({"pasted": "1\tA\0"}, "Null characters"),
        ({"kept": "spoilt"}, "Choose a class list"),
    ],
)
def test_a_bad_class_is_refused(send, sent, message):
    response = send("start", seed="a1", **sent)
    assert response.status_code == 422
    assert message in response.text.partition('class="field-error"')[2]
    assert not StoredClassSet.objects.exists()


def test_wording_that_cannot_follow_an_input_is_caught(send, stored):
    stored.revise(1, editing.update(stored.paper, "joint", wording="Design it for 25 kN."))
    assert "Tick at least one" in send("preview", count="3").text
    response = send("start", count="3", seed="a1", **{"joint.load-vary": "on"})
    assert "The wording would not follow" in response.text
    assert "<code>{load}</code>" in response.text


def test_a_paper_that_changed_after_the_preview_is_not_issued_unseen(send, change):
    preview = send("preview", count="3")
    change("marks", "joint", marks="6")
    assert send("start", preview).status_code == 409
    assert not StoredClassSet.objects.exists()


def test_an_account_is_held_to_its_limits(send, stored, settings):
    start_class_set(stored)
    start_class_set(stored)
    assert "2 class sets under way" in send("start", count="3", seed="a1").text
    settings.MOST_CLASS_SETS = 2
    assert "can hold 2 class sets" in send("start", count="3", seed="a1").text
    assert StoredClassSet.objects.count() == 2


def test_a_cancelled_set_makes_nothing_until_it_is_resumed(owner, stored):
    address = start_class_set(stored).get_absolute_url()
    owner.post(f"{address}manage/", {"do": "cancel"})
    run_tasks()
    assert "Cancelled" in owner.get(address).text
    assert Job.objects.count() == 1
    owner.post(f"{address}manage/", {"do": "resume"})
    run_tasks(1)
    assert Job.objects.get(name="numbers").state == "done"


def test_a_set_is_deleted_restored_and_erased(owner, stored, home):
    address = start_class_set(stored).get_absolute_url()

    def after(action):
        owner.post(f"{address}manage/", {"do": action})
        return owner.get(home).text

    assert address in after("erase")
    assert "Deleted sets (1)" in after("delete")
    assert "Deleted sets" not in after("restore")
    after("delete")
    assert address not in after("erase")
    run_tasks()
    assert not Job.objects.exists()


def test_text_that_postgresql_refuses_is_dropped_from_an_imported_file(owner, stored):
    content = json.loads(write_paper_file(stored.paper, {"gib": png()}))
    content["paper"]["header"]["subject"] = "De\0si\ud800gn"
    content["paper"]["instructions"] = ["Re\udfffad\0"]
    owner.post("/papers/import/", {"file": upload(json.dumps(content))})
    paper = StoredPaper.objects.exclude(pk=stored.pk).get().paper
    assert (paper.header.subject, paper.instructions) == ("Design", ["Read"])
    content["paper"]["\ud800"] = "\0"
    assert owner.post("/papers/import/", {"file": upload(json.dumps(content))}).status_code == 422
