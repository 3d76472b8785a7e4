"""That the benchmarks measure what they say. Nothing here is timed."""

from itertools import islice

import pytest

from benchmarks import questions
from calculators.engine import problems, solve


@pytest.mark.parametrize("slug", questions.COMPARED)
def test_the_questions_differ_in_their_figures_and_repeat_with_their_seed(slug):
    givens = list(islice(questions.compared(slug, "seed"), 8))
    assert givens == list(islice(questions.compared(slug, "seed"), 8))
    assert len({questions.address(slug, given) for given in givens}) == 8
    assert len({solve(slug, given).figures[0].panels()[0].svg for given in givens}) > 4


def test_rows_are_varied_too():
    example = problems()["shaft-with-pulleys"].examples[0].given
    first, second = questions.like("shaft-with-pulleys", example, 2)
    assert first["loads"] != second["loads"]


@pytest.mark.parametrize("slug", questions.COMPARED)
def test_the_peer_works_the_same_lines_to_the_same_values(slug):
    pytest.importorskip("efficalc", reason="`python3 run.py bench` installs it")
    from benchmarks.peer import Report

    report = Report(solve(slug, problems()[slug].examples[0].given))
    assert "ERROR" not in report.html()
    report.check_agreement()
    report.lines.popitem()
    with pytest.raises(RuntimeError, match="no longer has the lines"):
        report.check_agreement()
