"""The bank is complete, and each answer is whole."""

from pathlib import Path

import pytest

from calculators import theory
from calculators.engine.registry import find_problem
from calculators.theory.bank import read_answer

LISTED = {slug: topic for topic in theory.topics() for slug in topic.slugs}
NEED_A_FIGURE = (Path(__file__).parent / "needs_a_figure.txt").read_text().split()


def test_the_files_are_those_that_the_topics_list():
    files = (Path(theory.__file__).parent / "answers").glob("*/*.toml")
    assert sorted(file.stem for file in files) == sorted(LISTED) == sorted(theory.answers())
    assert len(LISTED) == 124


@pytest.mark.parametrize("slug", LISTED, ids=[f"{t.folder}/{slug}" for slug, t in LISTED.items()])
def test_an_answer_is_whole(slug):
    answer = read_answer(LISTED[slug], slug)
    assert sum(point.marks for point in answer.points) == answer.marks
    for point in answer.points:
        assert point.marks > 0
        assert point.marks % 0.5 == 0
        assert point.own.lines or point.procedure or point.figures
        assert all(step.title for step in point.procedure)
    figures = [figure for point in answer.points for figure in point.figures]
    assert figures or slug not in NEED_A_FIGURE
    assert [fault for figure in figures for fault in figure.faults()] == []
    assert all(find_problem(problem) for problem in answer.problems)
