from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from calculators.address import flattened
from calculators.engine import problems
from calculators.papers.editing import node_of
from calculators.papers.wording import question_text
from tests.instructors import fields, png, small_paper

JOINT = "numerical/knuckle-joint/?node=joint"
THEORY = "theory/keyway-effect/?node=theory"
TYPED_WORK = [
    ("header/", "subject"),
    ("group/?node=one", "text"),
    ("own/?node=own", "item-text"),
    (THEORY, "item-note"),
    (JOINT, "item-note"),
]


@pytest.fixture
def send(owner, home):
    """Open a form, or carry on from a response, and send it with some fields changed."""

    def send(path, typed, page=None):
        return owner.post(home + path, fields(page or owner.get(home + path)) | typed)

    return send


def upload(data):
    return {"item-upload": SimpleUploadedFile("part.png", data)}


@pytest.mark.parametrize("path", [path for path, _ in TYPED_WORK])
def test_a_form_sent_back_untouched_changes_nothing(send, saved, path):
    assert send(path, {}).status_code == 302
    assert saved() == small_paper()


@pytest.mark.parametrize(("path", "name"), TYPED_WORK)
def test_a_stale_form_keeps_its_work_and_saves_when_sent_again(
    owner, home, send, change, saved, path, name
):
    opened = owner.get(home + path)
    change("group")
    refused = send(path, {name: "Typed <b>work</b>"}, opened)
    assert refused.status_code == 409
    assert "changed in another tab" in refused.text
    assert "Typed <b>" not in saved().model_dump_json()
    assert send(path, {}, refused).status_code == 302
    assert "Typed <b>work</b>" in saved().model_dump_json()
    assert len(saved().questions) == 3
    assert "<b>work" not in owner.get(home).text + refused.text


def test_a_preview_does_not_refresh_a_stale_revision(owner, home, send, change):
    opened = owner.get(home + JOINT)
    change("group")
    assert send(JOINT, {}, send(JOINT, {"do": "preview"}, opened)).status_code == 409


def test_work_on_an_item_deleted_elsewhere_is_added_at_the_end(owner, home, send, change, saved):
    opened = owner.get(f"{home}own/?node=own")
    change("delete", "one")
    refused = send("own/?node=own", {"item-text": "Rescued"}, opened)
    assert "has been deleted" in refused.text
    send("own/?node=own", {}, refused)
    assert (saved().questions[-1].text, saved().questions[-1].picture) == ("Rescued", "gib")


@pytest.mark.parametrize("slug", problems())
def test_every_type_is_added_from_its_first_example(owner, home, saved, slug):
    path = f"{home}numerical/{slug}/?into=one"
    typed = {"revision": 1, "item-marks": "4"}
    assert "printed-question" in owner.post(path, typed | {"do": "example:0"}).text
    assert owner.post(path, typed | flattened(problems()[slug].examples[0].given)).url
    assert saved().questions[0].parts[-1].problem == slug


def test_data_that_do_not_solve_are_refused_and_kept(send, saved):
    typed = {"load": "25 kW", "item-note": "Kept", "split.Rod in tension": "3"}
    response = send(JOINT, typed)
    assert response.status_code == 422
    assert fields(response).items() >= typed.items()
    assert send(JOINT, {"adopt.pin_diameter": "wide"}).status_code == 422
    assert saved() == small_paper()


def test_edited_wording_follows_the_data(send, saved):
    assert "{load}" in fields(send(JOINT, {"do": "reword"}))["item-wording"]
    send(JOINT, {"item-wording": "A tie carries 25 kN."})
    send(JOINT, {"load": "30 kN"})
    assert question_text(node_of(saved(), "joint")).split() == ["A", "tie", "carries", "30", "kN."]


def test_wording_that_leaves_out_a_value_is_flagged_in_the_builder(owner, home, send):
    send(JOINT, {"item-wording": "A tie carries 99 kN."})
    assert "the wording does not say so" in owner.get(home).text


def test_a_split_must_add_up(owner, home, send, change, saved):
    refused = send(THEORY, {"split.Explanation": "2"})
    assert "These add up to 3, but the item carries 4." in refused.text
    assert "whole or half" in send(THEORY, {"split.Expression": "x"}).text
    send(THEORY, {"split.Expression": "2"}, refused)
    assert node_of(saved(), "theory").split == {"Explanation": 2, "Expression": 2}
    change("marks", "theory", marks="6")
    assert "no longer adds up" in owner.get(home).text
    send(THEORY, {}, send(THEORY, {"do": "our-split"}))
    assert node_of(saved(), "theory").split == {}


def test_ticked_theory_outlasts_a_search_and_is_added_in_order(owner, home, saved):
    path, typed = f"{home}theory/?into=one", {"revision": 1, "slug": ["wahl-factor"]}
    found = owner.post(path, typed | {"do": "search", "q": "endurance"})
    assert fields(found)["slug"] == "wahl-factor"
    assert 'value="endurance-limit"' in found.text
    assert 'value="lewis-equation"' not in found.text
    assert "Tick at least one" in owner.post(path, {"revision": 1}).text
    owner.post(path, typed | {"slug": ["wahl-factor", "unknown", "endurance-limit"]})
    assert [p.slug for p in saved().questions[0].parts[2:]] == ["wahl-factor", "endurance-limit"]


def test_a_picture_is_redrawn_and_outlasts_an_error_in_the_form(owner, home, send, saved):
    refused = send("own/", upload(png("blue") + b"<script>"))
    assert refused.status_code == 422
    send("own/", {"item-text": "See the figure."}, refused)
    picture = owner.get(f"{home}pictures/{saved().questions[-1].picture}/")
    assert picture["Content-Type"] == "image/png"
    assert b"<script>" not in picture.content


def test_a_file_that_is_no_picture_is_refused(send):
    response = send("own/?node=own", {"item-text": "Kept"} | upload(b"<svg/>"))
    assert "not a picture" in response.text
    assert fields(response).items() >= {"item-text": "Kept", "item-picture": "gib"}.items()


def test_the_limit_on_pictures_counts_those_in_use_or_restorable(settings, send, change, stored):
    settings.MOST_PICTURES = 1
    stored.pictures.update(added_at=timezone.now() - timedelta(days=2))
    another = {"item-text": "Another"}
    change("delete", "own")
    assert "can hold 1 pictures" in send("own/", another | upload(png())).text
    change("undo", removal=stored.removals.get().pk)
    send("own/?node=own", {"item-drop_picture": "on"})
    assert send("own/", another | upload(png())).status_code == 302
    assert stored.pictures.get().key != "gib"


def test_the_header_takes_an_instruction_from_each_line(send, saved):
    send("header/", {"instructions": "First\r\n\r\n Second ", "examination": "Winter"})
    assert (saved().instructions, saved().header.examination) == (["First", "Second"], "Winter")
    assert "40 at most" in send("header/", {"instructions": "x\n" * 41}).text
