"""What a problem module declares, and the family that it belongs to."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from calculators.engine.inputs import Input, Inputs

if TYPE_CHECKING:
    from calculators.engine.drawing import Figure
    from calculators.engine.work import Work

G = TypeVar("G", bound=Inputs)


@dataclass(frozen=True)
class Family:
    slug: str
    title: str
    summary: str
    order: int
    not_covered: tuple[str, ...]


@dataclass(frozen=True)
class Example:
    """Typed values that fill the form in one tap."""

    title: str
    given: Mapping[str, Any]


@dataclass(frozen=True, kw_only=True, eq=False)
class Problem(Generic[G]):
    slug: str
    title: str
    family: Family
    # Its place in the family: 1 is the most asked.
    rank: int
    summary: str
    # Other names for the part, and phrases that mark out its questions.
    synonyms: tuple[str, ...]
    given: type[G]
    # The inputs that a usual question states, in the form's order. The rest are folded away.
    main: tuple[str, ...]
    method: Callable[[Work, G], None]
    question: Callable[[G], str]
    examples: tuple[Example, ...]
    # For a question that cannot be solved without a figure. It shows given values only.
    question_figure: Callable[[G], Figure | None] | None = field(default=None)

    @cached_property
    def inputs(self) -> dict[str, Input[Any]]:
        """Every input by name, the main ones first."""
        declared = self.given.declared()
        return {name: declared[name] for name in (*self.main, *declared)}

    def to_dict(self) -> dict[str, Any]:
        return {
            "slug": self.slug,
            "title": self.title,
            "family": self.family.slug,
            "summary": self.summary,
            "inputs": [declared.to_dict() for declared in self.inputs.values()],
            "examples": [{"title": e.title, "given": dict(e.given)} for e in self.examples],
        }
