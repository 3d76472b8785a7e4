"""A theory answer as plain data. Its points are steps, so they print as a solution's do."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from calculators.engine.formula.notation import Row
from calculators.engine.lines import Line
from calculators.engine.solution import Step

if TYPE_CHECKING:
    from calculators.engine.drawing import Figure


@dataclass(frozen=True)
class Topic:
    title: str
    folder: str
    # The slug of the family on whose page it stands.
    family: str
    slugs: tuple[str, ...]


@dataclass(kw_only=True)
class Formula(Line):
    row: Row

    @property
    def math_in_symbols(self) -> Row:
        return self.row

    def _math(self) -> Row:
        return self.row


@dataclass(frozen=True)
class Point:
    """What earns `marks`. `own` holds its heading and lines; `procedure`, a problem type's steps.

    A sketch borrowed from a problem type draws itself in symbols; its own figures keep
    their numbers.
    """

    marks: float
    own: Step
    work_procedure: Callable[[], list[Step]]
    draw: Callable[[], list[Figure]]

    @cached_property
    def procedure(self) -> list[Step]:
        return self.work_procedure()

    @cached_property
    def figures(self) -> list[Figure]:
        return self.draw()


@dataclass(frozen=True)
class Answer:
    slug: str
    topic: Topic
    title: str
    question: str
    marks: float
    points: tuple[Point, ...]
    # Other wordings and key words, for search.
    also: tuple[str, ...]
    # The slugs of the problem types that put it to use.
    problems: tuple[str, ...]
    common_mistake: str
