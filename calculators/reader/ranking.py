"""Tries the likeliest problem types on a question, and ranks them by how well each reads it."""

from dataclasses import dataclass
from typing import Any

from calculators.engine.problem import Problem
from calculators.engine.solution import Solution
from calculators.reader.filling import Filling
from calculators.reader.numbers import Form
from calculators.reader.passage import Passage
from calculators.reader.tokens import ideas_of
from calculators.reader.trials import Trial, best_trial
from calculators.reader.weights import Evidence, weigh
from calculators.reader.wording import profiles, wording_evidence

_TRIED = 6
# A type this far behind the first, in log-odds, is not worth trying.
_OUT_OF_REACH = 9
# The log-odds at which a value plainly belongs in some type's field.
_PLAINLY_NAMED = 4


@dataclass(frozen=True)
class Candidate:
    trial: Trial
    evidence: Evidence

    @property
    def filling(self) -> Filling:
        return self.trial.filling

    @property
    def score(self) -> float:
        return weigh("reading", self.evidence)


def candidates(passage: Passage) -> list[Candidate]:
    wordings = {one: wording_evidence(passage, one) for one in profiles()}
    scores = {one: weigh("wording", evidence) for one, evidence in wordings.items()}
    likeliest = sorted(scores, key=lambda one: -scores[one])[:_TRIED]
    tried = [
        _try(passage, problem, wordings[problem])
        for place, problem in enumerate(likeliest)
        if place < 3 or scores[likeliest[0]] - scores[problem] < _OUT_OF_REACH
    ]
    plain = {m.value for one in tried for m in one.filling.matches if m.score >= _PLAINLY_NAMED}
    for one in tried:
        # A type with no field for "a wire diameter of 5 mm" is not the one that is meant.
        placed = {match.value for match in one.filling.matches if match.score > 0}
        one.evidence["unused_though_plain"] = min(3, len(plain - placed))
    return sorted(tried, key=lambda candidate: -candidate.score)


def _try(passage: Passage, problem: Problem[Any], wording: Evidence) -> Candidate:
    trial = best_trial(passage, problem)
    # Long shots would let any type seem to use every value.
    long_shots = {match.slot.name for match in trial.filling.matches if match.score <= 0}
    filling = trial.filling.without(long_shots & trial.filling.cells.keys())
    unused = [value for value in filling.unused(passage) if value.form is Form.FIGURES]
    needed = [name for name, one in problem.inputs.items() if one.required and not one.when]
    evidence = {
        "wording": weigh("wording", wording),
        "named": wording["slug_exact"],
        "name_missing": wording["slug_unsaid"],
        "answers_asked": _answers_asked(passage, trial.solution),
        "fit": sum(min(match.score, 6) for match in filling.matches) / 6,
        "unused": len(unused),
        "unused_share": len(unused) / max(1, len(unused) + len(filling.matches)),
        "needed_missing": sum(name not in filling.cells for name in needed),
        "main_share": sum(name in filling.given for name in problem.main) / len(problem.main),
        "outside_main": sum(not match.slot.is_main for match in filling.matches),
        "asked_is_given": sum(
            not passage.asked.isdisjoint(m.slot.phrases) for m in filling.matches
        ),
        "solves": trial.solution is not None,
        "ignored": sum(match.slot.name in trial.ignored for match in filling.matches),
        "warnings": min(2, len(trial.solution.warnings)) if trial.solution else 0,
    }
    return Candidate(trial, evidence)


def _answers_asked(passage: Passage, solution: Solution | None) -> float:
    """The share of the things asked for that the solution's answer names."""
    if solution is None or not passage.asked:
        return 0
    answers = [ideas_of(result.name.replace("_", " ")) for result in solution.answer]
    return sum(
        any(one <= thing or thing <= one for one in answers) for thing in passage.asked
    ) / len(passage.asked)
