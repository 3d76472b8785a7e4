"""Holds the reader's scores on the model-written questions in `questions/`."""

from pathlib import Path

import pytest

from calculators.engine import problems, solve
from calculators.reader import Reading, read_question, read_theory
from calculators.theory import answers
from tools.score_reader import compare, load, score

HERE = Path(__file__).parent
CASES = load(sorted((HERE / "questions").glob("*.json")))


def test_the_scores_hold():
    totals = score(CASES)
    assert totals["right_type"] >= 0.985 * totals["questions"]
    assert totals["right"] >= 0.945 * totals["given"]
    assert totals["wrong"] <= 0.008 * totals["filled"]
    assert totals["silently_wrong"] <= 0.003 * totals["filled"]


@pytest.mark.parametrize("slug", problems())
def test_a_type_is_offered_for_its_own_question(slug):
    question = solve(slug, problems()[slug].examples[0].given).question
    assert slug in [reading.problem for reading in read_question(question)[:2]]


def test_a_theory_answer_is_offered_for_its_own_question():
    assert [slug for slug, one in answers().items() if slug not in read_theory(one.question)] == []


def test_the_scorer_compares_values_as_they_are_read():
    expected = {"plate_thickness": "1.2 cm", "joint": "lap", "rows": "2", "allowable_shear": "60"}
    filled = {"plate_thickness": "12 mm", "rows": "3", "arrangement": "zigzag"}
    case = {"problem": "riveted-joint", "given": expected}
    counts, _ = compare(case, Reading("riveted-joint", filled, [], [], [], [], True))
    # Right: the thickness, and the joint left at its default. Wrong: the rows.
    assert (counts["right"], counts["given"], counts["wrong"], counts["filled"]) == (2, 4, 1, 3)
