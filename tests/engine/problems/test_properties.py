"""What holds for every problem type, on its examples and its published problems."""

import json
import math
import re

import pytest

from calculators.engine import InputError, solve
from calculators.engine.inputs import ChoiceInput, FlagInput
from calculators.engine.quantities import kinds
from calculators.engine.registry import data_book, find_problem
from tests.pocket_calculator import assert_lines_recompute
from tests.scenarios import every_type, examples, rewritten, scenarios

# Another unit for each kind, and the base units in one of it.
OTHER_UNITS = {
    kinds.LENGTH: ("in", 25.4),
    kinds.FORCE: ("kN", 1000),
    kinds.STRESS: ("kPa", 0.001),
    kinds.PRESSURE: ("bar", 0.1),
    kinds.MODULUS: ("N/m²", 1e-6),
    kinds.TORQUE: ("kN·m", 1e6),
    kinds.MOMENT: ("N·cm", 10),
    kinds.POWER: ("MW", 1e6),
    kinds.SPEED: ("rad/s", 30 / math.pi),
    kinds.ANGLE: ("rad", 180 / math.pi),
    kinds.MASS: ("g", 0.001),
    kinds.VELOCITY: ("km/h", 1 / 3.6),
    kinds.STIFFNESS: ("N/m", 0.001),
    kinds.TIME: ("min", 60),
}


def in_other_unit(declared, value):
    unit, factor = OTHER_UNITS.get(declared.kind, ("", 0))
    return f"{value / factor!r} {unit}" if unit else None


def values(solution):
    return {name: result.value for name, result in solution.results.items()}


@every_type
def test_each_printed_line_recomputes(problem):
    for given, adopt in scenarios(problem):
        assert_lines_recompute(solve(problem.slug, given, adopt))


@every_type
def test_our_own_design_is_safe_or_says_why(problem):
    for given, _ in scenarios(problem):
        try:
            solution = solve(problem.slug, given)
        except InputError as error:
            assert all(error.errors.values())  # noqa: PT017
            continue
        if not solution.safe:
            failed = [line for s in solution.steps for line in s.lines if line.passed is False]
            fixed = any(result.overridden for result in solution.results.values())
            advised = any(line.text != "Not safe." for line in failed) or solution.warnings
            ours = any(result.is_size for result in solution.results.values())
            assert fixed or advised or not ours, given


@every_type
def test_other_units_give_the_same_answer(problem):
    for given, adopt in scenarios(problem):
        converted = rewritten(problem.inputs, given, in_other_unit)
        expected = values(solve(problem.slug, given, adopt))
        assert values(solve(problem.slug, converted, adopt)) == pytest.approx(expected, abs=1e-6)


@every_type
def test_the_json_of_the_given_values_solves_to_the_same(problem):
    for given in examples(problem):
        first = solve(problem.slug, given)
        again = solve(problem.slug, given | _scalars(json.loads(json.dumps(first.to_dict()))))
        assert values(again) == pytest.approx(values(first))


def _scalars(solved):
    return {
        name: one for name, one in solved["given"].items() if not isinstance(one["value"], list)
    }


@every_type
def test_every_number_can_be_overridden(problem):
    for given in examples(problem):
        for name, result in solve(problem.slug, given).results.items():
            if result.kind is None or not result.value:
                continue
            adopted = {name: {"value": result.value, "unit": result.unit}}
            assert solve(problem.slug, given, adopted).results[name].overridden, name


@every_type
def test_examples_are_clean(problem):
    assert 2 <= len(problem.examples) <= 4
    for given in examples(problem):
        solution = solve(problem.slug, given)
        assert solution.answer
        assert all(step.why.endswith(".") for step in solution.steps)
        assert not [warning for warning in solution.warnings if warning.startswith("Not used")]
        assert not re.search(r"None|nan\b|  | [.,]( |$)|\.\.", solution.question), solution.question


@every_type
def test_no_stated_value_is_hidden_by_the_form(problem):
    for given, adopt in scenarios(problem):
        solution = solve(problem.slug, given, adopt)
        choices = {
            name: solution.given.get(name, {}).get("value", declared.default)
            for name, declared in problem.inputs.items()
            if isinstance(declared, ChoiceInput | FlagInput)
        }
        shown = {name: one for name, one in given.items() if problem.inputs[name].applies(choices)}
        assert values(solve(problem.slug, shown, adopt)) == values(solution)


@every_type
def test_a_default_that_the_form_sends_changes_nothing(problem):
    main = [problem.inputs[name] for name in problem.main]
    defaults = {one.name: one.default for one in main if isinstance(one, ChoiceInput | FlagInput)}
    for given, adopt in scenarios(problem):
        chosen = defaults | given
        sent = {n: v for n, v in defaults.items() if problem.inputs[n].applies(chosen)} | given
        assert values(solve(problem.slug, sent, adopt)) == values(solve(problem.slug, given, adopt))


@every_type
def test_links_lead_somewhere(problem):
    tables = {table.slug for family in data_book().values() for table in family}
    for given, adopt in scenarios(problem):
        solution = solve(problem.slug, given, adopt)
        assert {line.table for step in solution.steps for line in step.lines} <= tables | {""}
        for following in solution.next_problems:
            assert set(following.given) <= set(find_problem(following.slug).inputs)
