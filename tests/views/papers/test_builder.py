import pytest

from calculators.address import flattened
from calculators.models import REMOVALS_KEPT, StaleRevision, StoredPaper
from calculators.papers import editing
from calculators.papers.document import Group, NumericalItem
from calculators.papers.outline import outline, total_marks
from calculators.papers.sample import sample_paper
from tests.instructors import fields, small_paper


def order(paper):
    return [(placed.reference, placed.node.id) for placed in outline(paper)]


def test_totals_and_faults_follow_each_change(owner, home, change):
    assert "12 marks" in owner.get(home).text
    change("marks", "own", marks="6½")
    page = owner.get(home).text
    assert "14½ marks" in page
    assert "Question 1 offers choices that carry different marks." in page
    change("attempt", "one", attempt="")
    assert "18½ marks" in owner.get(home).text
    change("attempt", attempt="1")
    assert "10½ marks" in owner.get(home).text


def test_a_question_moves_up_and_between_groups(change, saved):
    change("move", "joint", into="one")
    change("up", "joint")
    change("move", "theory", into="")
    assert order(saved()) == [("1", "one"), ("1(a)", "joint"), ("1(b)", "own"), ("2", "theory")]


@pytest.mark.parametrize(
    ("do", "node", "values", "message"),
    [
        ("marks", "own", {"marks": "1.3"}, "whole or half marks"),
        ("marks", "own", {"marks": "0"}, "from ½ to 200"),
        ("marks", "one", {"marks": "4"}, "cannot be set"),
        ("attempt", "one", {"attempt": "x"}, "whole number"),
        ("move", "one", {"into": "one"}, "inside itself"),
        ("up", "gone", {}, "no longer in the paper"),
        ("delete", "", {}, "no longer in the paper"),
        ("undo", "", {"removal": "x"}, "put back already"),
        ("dance", "", {}, "not one that the builder makes"),
    ],
)
def test_a_change_that_cannot_be_made_says_why(change, saved, do, node, values, message):
    response = change(do, node, **values)
    assert response.status_code == 422
    assert message in response.text
    assert saved() == small_paper()


def test_a_stale_tab_is_told_and_can_repeat_its_change(owner, home, change, saved):
    change("duplicate", "joint")
    response = change("marks", "own", marks="7", revision=1)
    assert response.status_code == 409
    assert "give question 1(b) 7 marks" in response.text
    assert editing.node_of(saved(), "own").marks == 4
    owner.post(home, fields(response))
    assert editing.node_of(saved(), "own").marks == 7
    assert len(saved().questions) == 3


def test_of_two_saves_from_one_revision_only_the_first_stands(stored, saved):
    rival = StoredPaper.objects.get(pk=stored.pk)
    stored.revise(1, editing.remove(stored.paper, "own"))
    with pytest.raises(StaleRevision):
        rival.remove(1, "joint")
    assert [item.id for item in saved().items()] == ["theory", "joint"]
    assert not stored.removals.exists()


def test_a_deletion_is_undone_without_losing_later_work(owner, home, change, saved):
    change("delete", "one")
    page = owner.get(home)
    assert "Question 1 was deleted." in page.text
    change("marks", "joint", marks="10")
    change("undo", removal=fields(page)["removal"])
    assert saved() == editing.update(small_paper(), "joint", marks=10)


def test_the_latest_deletions_are_kept(change, stored, saved):
    for _ in range(REMOVALS_KEPT + 1):
        change("group")
        change("delete", saved().questions[-1].id)
    assert stored.removals.count() == REMOVALS_KEPT


def test_an_item_that_no_longer_solves_is_named_and_can_be_mended(owner, stored, home):
    stored.revise(1, editing.update(stored.paper, "joint", given={"load": "heavy"}))
    assert "Question 2: " in owner.get(home).text
    form = owner.get(f"{home}numerical/knuckle-joint/?node=joint")
    assert fields(form)["load"] == "heavy"


def test_the_samples_structure_can_be_built_from_an_empty_paper(owner):
    home = owner.post("/papers/new/")["Location"]

    def latest():
        return StoredPaper.objects.get()

    def send(path, values):
        response = owner.post(home + path, values | {"revision": latest().revision})
        assert response.status_code == 302

    def build(node, into):
        if isinstance(node, Group):
            send("", {"do": "group", "node": into})
        elif isinstance(node, NumericalItem):
            typed = flattened(node.given, node.adopt) | {"item-marks": node.marks}
            send(f"numerical/{node.problem}/?into={into}", typed)
        else:
            send(f"theory/?into={into}", {"slug": node.slug})
        new = outline(latest().paper)[-1].node.id
        if isinstance(node, Group):
            send("", {"do": "attempt", "node": new, "attempt": node.attempt or ""})
            for part in node.parts:
                build(part, new)
        else:
            send("", {"do": "marks", "node": new, "marks": node.marks})

    for question in sample_paper().questions:
        build(question, "")

    def shape(paper):
        return [(one.reference, one.node.kind, one.marks) for one in outline(paper)]

    assert shape(latest().paper) == shape(sample_paper())
    assert total_marks(latest().paper) == 100
    assert len(latest().paper.instructions) == 7
