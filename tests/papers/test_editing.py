import pytest

from calculators.papers import editing
from calculators.papers.document import MOST_NODES, Group, OwnItem, Paper
from calculators.papers.editing import EditError
from calculators.papers.outline import outline


def item(name):
    return OwnItem(id=name, text=name)


@pytest.fixture
def paper():
    inner = Group(id="inner", parts=[item("x"), item("y")])
    return Paper(questions=[Group(id="outer", parts=[inner, item("z")]), Group(id="empty")])


def places(paper):
    return {placed.node.id: placed.reference for placed in outline(paper)}


def test_a_change_leaves_the_original_alone(paper):
    before = paper.model_dump()
    assert places(editing.move(paper, "x", "empty"))["x"] == "2(a)"
    assert editing.node_of(editing.update(paper, "x", marks=2), "x").marks == 2
    assert paper.model_dump() == before


def test_shifting_swaps_neighbours_and_stops_at_the_ends(paper):
    assert places(editing.shift(paper, "x", 1))["x"] == "1(a)(ii)"
    assert places(editing.shift(paper, "z", -1))["y"] == "1(b)(ii)"
    assert editing.shift(paper, "x", -1) == editing.shift(paper, "y", 1) == paper


def test_a_duplicate_follows_its_original_with_new_ids_throughout(paper):
    original, copy, _ = editing.duplicate(paper, "inner").questions[0].parts
    assert [part.text for part in copy.parts] == ["x", "y"]
    assert not {copy.id, *(p.id for p in copy.parts)} & {original.id, "x", "y"}


@pytest.mark.parametrize("name", ["outer", "inner", "x", "empty"])
def test_the_homes_offered_are_exactly_the_moves_that_succeed(paper, name):
    def succeeds(home):
        try:
            return bool(editing.move(paper, name, home))
        except EditError:
            return False

    homes = editing.homes(outline(paper), editing.node_of(paper, name))
    assert [home.node.id for home in homes] == list(filter(succeeds, places(paper)))


def test_restoring_falls_back_on_the_end_and_never_repeats_an_id(paper):
    assert editing.restore(editing.remove(paper, "x"), item("x"), "inner", 0) == paper
    assert (
        places(editing.restore(editing.remove(paper, "inner"), item("x"), "inner", 0))["x"] == "3"
    )
    assert [i.text for i in editing.restore(paper, item("x"), "inner", 0).items()] == list("xxyz")


def test_the_papers_limits_are_told_in_words(paper):
    with pytest.raises(EditError, match=r"^Questions nest three deep"):
        editing.insert(paper, [Group()], "inner")
    with pytest.raises(EditError, match=r"^A paper can hold 300"):
        editing.insert(paper, [OwnItem(text="") for _ in range(MOST_NODES)], "empty")
