"""Solving a problem, with the checks that every route must pass."""

import pytest

from calculators.engine import InputError, solve
from tests.pocket_calculator import assert_lines_recompute


def solved(slug, given):
    solution = solve(slug, given)
    assert_lines_recompute(solution)
    assert "None" not in solution.question
    assert not [warning for warning in solution.warnings if warning.startswith("Not used")]
    assert [fault for draw in solution.drawings for fault in draw().faults()] == []
    return solution


def assert_results(slug, given, **expected):
    results = solved(slug, given).results
    assert {name: results[name].value for name in expected} == pytest.approx(expected, rel=1e-4)


def refused(slug, given):
    with pytest.raises(InputError) as caught:
        solve(slug, given)
    return list(caught.value.errors)
