"""Steps, and everything that a method says in words."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, ParamSpec

from calculators.engine.formula import Expr, Operand, Symbol
from calculators.engine.formula.expression import as_expr
from calculators.engine.formula.substitution import Substitution
from calculators.engine.lines import Equation, Grid, Line
from calculators.engine.quantities import numeral
from calculators.engine.solution import NextProblem, Step
from calculators.engine.tables import DataTable

if TYPE_CHECKING:
    from calculators.engine.drawing import Figure

P = ParamSpec("P")
Cell = str | Operand | None


class Page:
    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.assumptions: list[str] = []
        self.warnings: list[str] = []
        self.conclusions: list[str] = []
        self.answer_names: list[str] = []
        self.next_problems: list[NextProblem] = []
        self.drawings: list[Callable[[], Figure]] = []
        self.symbols_used: set[Symbol] = set()

    @contextmanager
    def step(self, title: str, *, why: str) -> Iterator[None]:
        """A numbered step. One that ends with no lines is dropped."""
        self.steps.append(Step(title, why))
        yield

    def state(self, left: Operand, right: Operand, *, relation: str = "=", lead: str = "") -> None:
        """The governing equation, in symbols, as the books write it."""
        sides = Substitution(as_expr(left)), Substitution(as_expr(right))
        self._write(
            Equation(role="equation", lead=lead, left=sides[0], relation=relation, right=sides[1])
        )

    def note(self, text: str, *, table: DataTable | None = None) -> None:
        self._write(Line(role="note", text=text, table=table.slug if table else ""))

    def tabulate(
        self, headings: Sequence[str], rows: Iterable[Iterable[Cell]], *, lead: str = ""
    ) -> None:
        """A table in the working. Numbers print in their base unit: name it in the heading."""
        cells = tuple(tuple(map(_cell, row)) for row in rows)
        self._write(Line(role="table", lead=lead, grid=Grid(tuple(headings), cells)))

    def assume(self, text: str) -> None:
        """An assumption, listed with the given data."""
        _add_once(self.assumptions, text)

    def warn(self, text: str) -> None:
        _add_once(self.warnings, text)

    def conclude(self, text: str) -> None:
        """A sentence of the answer, such as the governing mode."""
        _add_once(self.conclusions, text)

    def answer(self, *results: Symbol | str | None) -> None:
        """What was asked, by symbol or by name; None and names never reached are passed over."""
        for result in filter(None, results):
            _add_once(self.answer_names, result if isinstance(result, str) else result.name)

    def figure(self, draw: Callable[P, Figure], *args: P.args, **kwargs: P.kwargs) -> None:
        """A figure, drawn later and only if it is wanted, from the final sizes."""
        self.drawings.append(functools.partial(draw, *args, **kwargs))

    def lead_to(self, slug: str, text: str, /, **given: Symbol | str | None) -> None:
        """Offer the problem that naturally follows, with these inputs filled in."""
        typed = {name: _as_typed(value) for name, value in given.items() if value is not None}
        self.next_problems.append(NextProblem(slug, text, typed))

    def _write(self, line: Line) -> None:
        self.steps[-1].lines.append(line)

    def _substitute(self, expr: Expr) -> Substitution:
        self.symbols_used.update(expr.symbols())
        return Substitution(expr)


def _add_once(items: list[str], item: str) -> None:
    if item not in items:
        items.append(item)


def _cell(cell: Cell) -> str:
    if cell is None:
        return "–"
    return cell if isinstance(cell, str) else str(numeral(float(cell)))


def _as_typed(value: Symbol | str) -> str:
    if isinstance(value, str):
        return value
    unit = value.kind.field_unit
    return f"{value.value / value.kind.factor(unit):.7g} {unit}".strip()
