"""Which results a student is asked for, and the hints for each."""

import math
from dataclasses import dataclass

from calculators.engine.formula.expression import Leaf, Symbol
from calculators.engine.formula.notation import Row, Sign, name_of
from calculators.engine.formula.writing import write
from calculators.engine.lines import Calculation
from calculators.engine.quantities import Kind
from calculators.engine.solution import Result, Solution, Step
from calculators.practice.rerun import REQUIRED, Rerun, kind_of

# Past this many, results that are neither asked for nor sizes are left out, the latest first.
_USUAL_MOST = 12


@dataclass(frozen=True)
class Task:
    key: str
    step: str
    label: str
    symbol: str
    kind: Kind


@dataclass(frozen=True)
class Hints:
    """In stages. A look-up has no formula, and then only the first is filled."""

    consider: str
    formula: Row = ()
    numbers: Row = ()


def tasks(solution: Solution) -> list[Task]:
    """The main results in the order of the working: sizes, the answer, and what leads to them."""
    asked = {result.name for result in solution.answer}
    carried_on, checked = _names_carried_on(solution), {check.name for check in solution.checks}
    found: dict[str, tuple[str, Result, bool]] = {}
    for step in solution.steps:
        title = step.title.removesuffix(" (first trial)")
        lines = [line for line in _open_lines(step, solution) if line.name not in found]
        essential = {line.name for line in lines if line.role == "size" or line.name in asked}
        wanted = essential | set(_leading_up(lines, essential, carried_on, checked))
        for name in (line.name for line in lines if line.name in wanted):
            found[name] = title, solution.results[name], name in essential
    spare = [name for name, (_, _, essential) in found.items() if not essential]
    while spare[1:] and len(found) > _USUAL_MOST:
        del found[spare.pop()]
    return [task for step, result, _ in found.values() for task in _tasks_for(step, result)]


def _leading_up(
    lines: list[Calculation], essential: set[str], carried_on: set[str], checked: set[str]
) -> list[str]:
    """A step's other results worth asking for. Books differ on look-ups, so none of those."""
    worked = [line.name for line in lines if line.working]
    if essential:
        # A size read from a table rests on the value worked beside it.
        return worked[-1:] if essential.isdisjoint(worked) else []
    checks = [name for name in worked if name in checked]
    return [name for name in worked if name in carried_on][-2:] or checks[-1:]


def _open_lines(step: Step, solution: Solution) -> list[Calculation]:
    """The lines whose results the question leaves to be found."""
    return [
        line
        for line in step.lines
        if isinstance(line, Calculation)
        and line.name in solution.results
        and not solution.results[line.name].overridden
        and not _restates_the_question(line, solution)
    ]


def _names_carried_on(solution: Solution) -> set[str]:
    """The results that a later line is worked from, perhaps under another name."""
    lines = [line for step in solution.steps for line in step.lines]
    workings = [line.working for line in lines if isinstance(line, Calculation) and line.working]
    used = {(s.symbol, s.value) for working in workings for s in working.expr.symbols()}
    return {name for name, r in solution.results.items() if (r.symbol, r.value) in used}


def _restates_the_question(line: Calculation, solution: Solution) -> bool:
    if line.working and not isinstance(line.working.expr, Leaf):
        return False
    if line.working and isinstance(line.working.expr, Symbol):
        return line.working.expr.name in solution.given and line.role != "size"
    return bool(solution.given.get(line.name, {}).get("value") == line.value)


def _tasks_for(step: str, result: Result) -> list[Task]:
    labels = {result.name: result.label}
    if result.required is not None and not math.isclose(result.required, float(result.value)):
        labels = {
            result.name + REQUIRED: f"{result.label}, as calculated",
            result.name: f"{result.label}, as adopted",
        }
    return [
        Task(key, step, label, result.symbol, kind)
        for key, label in labels.items()
        if (kind := kind_of(key, result))
    ]


def hints(task: Task, working: Rerun) -> Hints:
    """Hints from this working, so that the numbers put in are the student's own earlier ones."""
    if (found := working.line(task.key)) is None:
        return Hints("Your earlier values do not lead here. Check them first.")
    step, line = found
    if task.label.endswith("as adopted"):
        return Hints(f"Round {task.symbol} to the safe side, to a size that can be made or bought.")
    if line.working is None:
        source = " The data book has the table." if line.table else ""
        return Hints(step.why + source)
    numbers = (name_of(line.symbol), Sign("="), *write(line.working.expr, line.working.numerals))
    return Hints(step.why, line.math_in_symbols, numbers)
