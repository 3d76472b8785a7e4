"""What stands behind an item: its worked solution or its theory answer, or why it has none."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import InputError
from calculators.engine.errors import unknown_name
from calculators.engine.given_data import Field, fields
from calculators.engine.registry import find_problem
from calculators.engine.solution import Solution
from calculators.engine.solving import work_out
from calculators.engine.typed_values import GivenReader
from calculators.papers.document import NumericalItem, TheoryItem
from calculators.theory import Answer, answers

Values = Mapping[str, Any]


def solution_of(item: NumericalItem, given: Values | None = None) -> Solution:
    """Raises InputError. The item's adopted sizes suit its own numbers, so others go without."""
    if given is None or given == item.given:
        return work_out(find_problem(item.problem), item.given, item.adopt)
    return work_out(find_problem(item.problem), given)


def answer_of(item: TheoryItem) -> Answer:
    """Raises InputError, as an unknown problem type does."""
    if item.slug not in answers():
        raise InputError.at("", unknown_name("theory question", item.slug, answers()))
    return answers()[item.slug]


def fields_of(item: NumericalItem, given: Values | None = None) -> dict[str, Field]:
    """The inputs that have a value, by name. Raises InputError."""
    problem = find_problem(item.problem)
    read = GivenReader().read(problem.given, item.given if given is None else given)
    return {field.name: field for field in fields(problem.inputs, read)}


def in_one_line(error: InputError) -> str:
    return " ".join(str(error).splitlines())
