"""From typed values to a Solution."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import given_data
from calculators.engine.errors import AdoptionError, InputError, unknown_name
from calculators.engine.inputs import Inputs
from calculators.engine.phrases import in_sentence, listed
from calculators.engine.problem import Problem
from calculators.engine.registry import find_problem
from calculators.engine.solution import Solution
from calculators.engine.typed_values import GivenReader, is_empty
from calculators.engine.work import Work


def solve(slug: str, given: Mapping[str, Any], adopt: Mapping[str, Any] | None = None) -> Solution:
    """Work a problem. `adopt` overrides results by name, and everything after them follows."""
    solution = work_out(find_problem(slug), given, adopt)
    if solution.unused_adoptions:
        sizes = [name for name, result in solution.results.items() if result.is_size]
        raise AdoptionError(
            {
                name[:60]: [unknown_name("size in this solution named", name, sizes)]
                for name in solution.unused_adoptions[:10]
            }
        )
    return solution


def work_out(
    problem: Problem[Any], typed: Mapping[str, Any], adopt: Mapping[str, Any] | None = None
) -> Solution:
    """As `solve`, but an adopted name that the working never reaches is only listed."""
    if not isinstance(adopt, Mapping | None):
        raise InputError.at("", "Give the adopted sizes as pairs of name and value.")
    reader = GivenReader()
    given = reader.read(problem.given, typed)
    work = Work(given, {str(k): v for k, v in (adopt or {}).items() if not is_empty(v)})
    try:
        problem.method(work, given)
        work.close()
    except ArithmeticError as error:
        message = "These values are too extreme to work with. Check them and their units."
        raise InputError.at("", message) from error
    return _assemble(problem, typed, given, reader, work)


def _assemble(
    problem: Problem[Any], typed: Mapping[str, Any], given: Inputs, reader: GivenReader, work: Work
) -> Solution:
    fields = list(given_data.fields(problem.inputs, given))
    shown = [field for field in fields if given_data.matters(field, work.symbols_used)]
    needed = {field.name for field in shown}
    results = work.results()
    return Solution(
        problem=problem.slug,
        title=problem.title,
        given=given_data.as_json(given),
        data=[given_data.datum(field, reader.readings.get(field.name)) for field in shown],
        assumptions=work.assumptions,
        warnings=[*reader.warnings, *work.warnings, *_ignored(fields)],
        steps=work.steps,
        results=results,
        checks=work.checks(),
        answer=[results[name] for name in work.answer_names if name in results],
        conclusions=work.conclusions,
        next_problems=work.next_problems,
        unused_adoptions=work.unused_adoptions(),
        drawings=work.drawings,
        wording=lambda: given_data.word_question(
            problem, lambda: GivenReader().read(problem.given, typed), needed
        ),
    )


def _ignored(fields: list[given_data.Field]) -> list[str]:
    """A stated value that played no part must not pass for one that did."""
    labels = [
        in_sentence(field.label)
        for field in fields
        if field.stated and not field.consulted and field.value != field.declared.default
    ]
    return [f"Not used in this working: {listed(*labels)}."] if labels else []
