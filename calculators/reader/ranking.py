"""Tries the likeliest problem types on a question, and ranks them by how well each reads it."""

from dataclasses import dataclass
from typing import Any

from calculators.engine import InputError
from calculators.engine.problem import Problem
from calculators.engine.solving import work_out
from calculators.reader.filling import Filling, fill
from calculators.reader.numbers import Form
from calculators.reader.passage import Passage
from calculators.reader.weights import Evidence, weigh
from calculators.reader.wording import profiles, wording_evidence

_TRIED = 6
# A type this far behind the first, in log-odds, is not worth trying.
_OUT_OF_REACH = 9


@dataclass(frozen=True)
class Candidate:
    filling: Filling
    evidence: Evidence
    # The names in the solver's refusal; empty if it solved.
    refused: tuple[str, ...]

    @property
    def score(self) -> float:
        return weigh("reading", self.evidence)


def candidates(passage: Passage) -> list[Candidate]:
    scores = {one: weigh("wording", wording_evidence(passage, one)) for one in profiles()}
    likeliest = sorted(scores, key=lambda one: -scores[one])[:_TRIED]
    tried = [
        _try(passage, problem, scores[problem])
        for place, problem in enumerate(likeliest)
        if place < 3 or scores[likeliest[0]] - scores[problem] < _OUT_OF_REACH
    ]
    return sorted(tried, key=lambda candidate: -candidate.score)


def _try(passage: Passage, problem: Problem[Any], wording: float) -> Candidate:
    filling = fill(passage, problem)
    unused = [value for value in filling.unused(passage) if value.form is Form.FIGURES]
    refused, warnings = _solve(filling)
    needed = [name for name, one in problem.inputs.items() if one.required and not one.when]
    evidence = {
        "wording": wording,
        "fit": sum(min(match.score, 8) for match in filling.matches) / 8,
        "unused": len(unused),
        "unused_share": len(unused) / max(1, len(unused) + len(filling.matches)),
        "needed_missing": sum(name not in filling.cells for name in needed),
        "main_share": sum(name in filling.given for name in problem.main) / len(problem.main),
        "outside_main": sum(not match.slot.is_main for match in filling.matches),
        "asked_is_given": sum(
            not passage.asked.isdisjoint(m.slot.phrases) for m in filling.matches
        ),
        "solves": not refused,
        "warnings": min(2, len(warnings)),
    }
    return Candidate(filling, evidence, refused)


def _solve(filling: Filling) -> tuple[tuple[str, ...], list[str]]:
    try:
        return (), work_out(filling.problem, filling.given).warnings
    except InputError as error:
        return tuple(error.errors), []
