"""A fresh question for a type. Its number fixes it."""

from typing import Any

from calculators.engine.problem import Problem
from calculators.variation import suggestions, variations


def fresh_given(problem: Problem[Any], number: int) -> dict[str, Any]:
    """One of the type's examples, in turn, with other numbers."""
    given = problem.examples[(number - 1) % len(problem.examples)].given
    ranges = [suggestion.range for suggestion in suggestions(problem, given) if suggestion.usual]
    return next(variations(problem, given, ranges, f"{problem.slug} {number}"))
