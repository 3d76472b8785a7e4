"""A worked solution as plain data. Pages, sheets and marking read this and know no mechanics.

Every sentence here is the engine's own prose, in which `σ_t` means a letter with a subscript.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from calculators.engine.lines import Line
from calculators.engine.phrases import in_sentence
from calculators.engine.quantities import Kind

if TYPE_CHECKING:
    from calculators.engine.drawing import Figure


@dataclass
class Step:
    title: str
    why: str
    lines: list[Line] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        lines = [line.to_dict() for line in self.lines]
        return {"title": self.title, "why": self.why, "lines": lines}


@dataclass(frozen=True)
class Datum:
    """A row of the given data. `text` shows its conversion, as in "25 kN = 25000 N"."""

    name: str
    label: str
    symbol: str
    text: str
    assumed: bool = False


@dataclass(frozen=True)
class Result:
    """A named outcome of the final design, unrounded and in its kind's base unit.

    `kind` is None for a finding (a word, or yes or no). `computed` is what the method gave before
    any override; for a size that is its own rounded choice, and `required` the value it rounded.
    """

    name: str
    label: str
    symbol: str
    value: float | bool | str
    kind: Kind | None
    text: str
    computed: float | bool | str
    is_size: bool = False
    required: float | None = None
    overridden: bool = False

    @property
    def unit(self) -> str:
        return self.kind.unit if self.kind else ""

    def to_dict(self) -> dict[str, Any]:
        required = {} if self.required is None else {"required": self.required}
        return {"value": self.value, **required, "unit": self.unit}


@dataclass(frozen=True)
class Check:
    name: str
    label: str
    passed: bool


@dataclass(frozen=True)
class NextProblem:
    """A problem that naturally follows, with the typed values to carry over to its form."""

    slug: str
    text: str
    given: Mapping[str, str]


@dataclass
class Solution:
    problem: str
    title: str
    given: Mapping[str, Any]
    data: list[Datum]
    assumptions: list[str]
    warnings: list[str]
    steps: list[Step]
    results: dict[str, Result]
    checks: list[Check]
    answer: list[Result]
    conclusions: list[str]
    next_problems: list[NextProblem]
    # Adopted names that this working never reached.
    unused_adoptions: list[str]
    # Drawing and wording cost more than solving, so they wait until they are asked for.
    drawings: list[Callable[[], Figure]]
    wording: Callable[[], str]

    @property
    def safe(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def verdict(self) -> str:
        """A sentence on the checks; empty where the problem has none."""
        if failed := [check.label for check in self.checks if not check.passed]:
            listed = "; ".join(map(in_sentence, failed))
            return f"Not safe. It fails on: {listed}."
        if not self.checks:
            return ""
        if self.warnings:
            return f"Safe, but read the warning{'s' if len(self.warnings) > 1 else ''}."
        return "Safe: every check passes."

    @cached_property
    def question(self) -> str:
        """An exam-style question that states these given values, as the engine's prose."""
        return self.wording()

    @cached_property
    def figures(self) -> list[Figure]:
        """The figures that can be drawn: absurd sizes may have a solution but no geometry."""
        figures = []
        for draw in self.drawings:
            try:
                figures.append(draw())
            except (ArithmeticError, ValueError):
                continue
        return figures

    def to_dict(self) -> dict[str, Any]:
        return {
            "problem": self.problem,
            "title": self.title,
            "safe": self.safe,
            "verdict": " ".join(filter(None, [self.verdict, *self.conclusions])),
            "warnings": list(self.warnings),
            "assumptions": list(self.assumptions),
            "given": dict(self.given),
            "results": {name: result.to_dict() for name, result in self.results.items()},
            "answer": [result.name for result in self.answer],
            "checks": [{"name": check.name, "passed": check.passed} for check in self.checks],
            "steps": [step.to_dict() for step in self.steps],
        }
