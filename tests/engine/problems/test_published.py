"""Answers from exam papers and textbooks, within 0.5 % unless the source rounds more coarsely."""

import pytest

from calculators.engine import solve
from tests.scenarios import every_type, published


@pytest.mark.parametrize("case", published(), ids=lambda case: f"{case['problem']}:{case['id']}")
def test_published_answer(case):
    results = solve(case["problem"], case["given"], case.get("adopt")).to_dict()["results"]
    for key, expected in case["expect"].items():
        name, _, part = key.partition(".")
        if not isinstance(expected, bool | str):
            expected = pytest.approx(expected, rel=case.get("tolerance", 0.005), abs=1e-6)  # noqa: PLW2901
        assert results[name][part or "value"] == expected, f"{key} in {case['source']}"


@every_type
def test_every_type_has_a_published_problem(problem):
    assert any(case["problem"] == problem.slug for case in published())
