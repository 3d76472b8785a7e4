"""Uses the solver as a witness: a reading that solves is likelier than one that does not."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from calculators.engine import InputError
from calculators.engine.inputs import QuantityInput
from calculators.engine.problem import Problem
from calculators.engine.solution import Solution
from calculators.engine.solving import work_out
from calculators.reader.filling import Filling, fill, weigh_matches
from calculators.reader.matching import Match
from calculators.reader.passage import Passage

# The log-odds that a field gains when the solver cannot do without it, and loses when the solver
# refuses it or never looks at it.
_LEAN = 2.5
_MOST_RETRIES = 3


@dataclass(frozen=True)
class Trial:
    filling: Filling
    solution: Solution | None
    # The fields that the solver complained of.
    refused: frozenset[str]

    @cached_property
    def ignored(self) -> set[str]:
        """The filled fields that the working never looked at."""
        if self.solution is None:
            return set()
        return self.filling.cells.keys() - {datum.name for datum in self.solution.data}

    @property
    def merit(self) -> tuple[bool, int]:
        return self.solution is not None, -len(self.refused) - len(self.ignored)


def best_trial(passage: Passage, problem: Problem[Any]) -> Trial:
    """The plain reading; or one that leans towards what the solver asks for, if that is better."""
    ranked, cues = weigh_matches(passage, problem)
    best = trial = _solved(fill(passage, problem, ranked, cues))
    leanings: dict[str, float] = {}
    for _ in range(_MOST_RETRIES):
        new = {name: lean for name, lean in _leanings(trial).items() if name not in leanings}
        if not any(match.slot.name in new for match in ranked):
            break
        leanings |= new
        trial = _solved(fill(passage, problem, _leaning(ranked, leanings), cues))
        best = max(best, trial, key=lambda one: one.merit)
    return best


def _leanings(trial: Trial) -> dict[str, float]:
    filled = trial.filling.cells.keys()
    needed = {name.rpartition("-")[2]: _LEAN for name in trial.refused - filled}
    return dict.fromkeys((trial.refused & filled) | trial.ignored, -_LEAN) | needed


def _leaning(ranked: list[Match], leanings: dict[str, float]) -> list[Match]:
    likeliest = {match.value: match.slot.name for match in reversed(ranked)}
    moved = [
        replace(
            match,
            score=match.score + leanings.get(match.slot.name, 0),
            is_displaced=leanings.get(likeliest[match.value], 0) < 0,
        )
        for match in ranked
    ]
    return sorted(moved, key=lambda match: -match.score)


def _solved(filling: Filling) -> Trial:
    try:
        return Trial(filling, work_out(filling.problem, filling.given), frozenset())
    except InputError as error:
        return Trial(filling, None, frozenset(error.errors))


def idle_options(trial: Trial) -> set[str]:
    """Options that the working ignores, or that the method would have chosen by itself."""
    main = trial.filling.problem.main
    options = [
        (name, declared)
        for name, declared in trial.filling.problem.inputs.items()
        if name in trial.filling.cells and not isinstance(declared, QuantityInput)
    ]
    return {
        name
        for name, declared in options
        if name in trial.ignored
        or (declared.default is None and name not in main and _changes_nothing(trial, name))
    }


def _changes_nothing(trial: Trial, name: str) -> bool:
    if trial.solution is None:
        return False
    given = {key: typed for key, typed in trial.filling.given.items() if key != name}
    try:
        without = work_out(trial.filling.problem, given)
    except InputError:
        return False
    return (without.results, without.answer) == (trial.solution.results, trial.solution.answer)
