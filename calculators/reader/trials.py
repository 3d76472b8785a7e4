"""Uses the solver as a witness: a reading that solves is likelier than one that does not."""

from dataclasses import dataclass, replace
from typing import Any

from calculators.engine import InputError
from calculators.engine.inputs import QuantityInput
from calculators.engine.problem import Problem
from calculators.engine.solution import Solution
from calculators.engine.solving import work_out
from calculators.reader.filling import Filling, fill, weigh_matches
from calculators.reader.matching import Match
from calculators.reader.passage import Passage

# The log-odds that a field gains when the solver cannot do without it.
_NEEDED = 2.5
_MOST_RETRIES = 2


@dataclass(frozen=True)
class Trial:
    filling: Filling
    solution: Solution | None
    # The fields that the solver complained of.
    refused: frozenset[str]


def best_trial(passage: Passage, problem: Problem[Any]) -> Trial:
    """The plain reading; or, if that lacks a needed value, one that leans towards supplying it."""
    ranked, cues = weigh_matches(passage, problem)
    first = trial = _solved(fill(passage, problem, ranked, cues))
    needed: set[str] = set()
    for _ in range(_MOST_RETRIES):
        empty = trial.refused - trial.filling.cells.keys()
        lacking = {name.rpartition("-")[2] for name in empty} - needed
        if not any(match.slot.name in lacking for match in ranked):
            break
        needed |= lacking
        trial = _solved(fill(passage, problem, _leaning(ranked, needed), cues))
        trial.filling.doubtful.update(
            name
            for name, cell in trial.filling.cells.items()
            if first.filling.cells.get(name) != cell or name in first.filling.doubtful
        )
    best = trial if trial.solution or len(trial.refused) < len(first.refused) else first
    _drop_idle_options(best)
    return best


def _leaning(ranked: list[Match], needed: set[str]) -> list[Match]:
    raised = [replace(m, score=m.score + _NEEDED * (m.slot.name in needed)) for m in ranked]
    return sorted(raised, key=lambda match: -match.score)


def _solved(filling: Filling) -> Trial:
    try:
        return Trial(filling, work_out(filling.problem, filling.given), frozenset())
    except InputError as error:
        return Trial(filling, None, frozenset(error.errors))


def _drop_idle_options(trial: Trial) -> None:
    """An option that the working never looks at would only earn the student a warning."""
    if trial.solution:
        consulted = {datum.name for datum in trial.solution.data}
        for name, declared in trial.filling.problem.inputs.items():
            if not isinstance(declared, QuantityInput) and name not in consulted:
                trial.filling.cells.pop(name, None)
