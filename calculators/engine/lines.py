"""The lines of a step. Each is shown as `lead`, then `math`, then `text`; any may be empty."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from calculators.engine.formula.calculator import key_in
from calculators.engine.formula.expression import Expr, Leaf
from calculators.engine.formula.notation import Row, Sign, name_of, plain_text
from calculators.engine.formula.substitution import Substitution
from calculators.engine.formula.writing import write, write_quantity
from calculators.engine.quantities import Kind, exact_digits, friendly_unit, kinds, round_figures

Role = Literal[
    "equation", "calculation", "lookup", "size", "revision", "check", "note", "item", "table"
]
_EQUALS = Sign("=")


@dataclass(frozen=True)
class Grid:
    """A small table inside the working. Headings and cells are prose."""

    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(kw_only=True)
class Line:
    role: Role
    lead: str = ""
    text: str = ""
    # The result that the line gives, if it has a name.
    name: str = ""
    # Of a check: None where there is no allowable to check against.
    passed: bool | None = None
    # The slug of the data-book table behind the line.
    table: str = ""
    grid: Grid | None = None
    # True on the one line that settles a size: the place to offer changing it.
    adjustable: bool = False

    @cached_property
    def math(self) -> Row:
        return self._math()

    @property
    def math_in_symbols(self) -> Row:
        """The line with no numbers put in; empty if nothing general is left."""
        return ()

    @property
    def plain(self) -> str:
        lead = f"{self.lead}:" if self.lead else ""
        return " ".join(filter(None, [lead, plain_text(self.math), self.text]))

    def to_dict(self) -> dict[str, Any]:
        line: dict[str, Any] = {"role": self.role, "name": self.name, "text": self.plain}
        if self.grid:
            line["table"] = [list(row) for row in (self.grid.headings, *self.grid.rows)]
        return line | {"formula": None, "substituted": None, "value": None, "unit": ""}

    def _math(self) -> Row:
        return ()


@dataclass(kw_only=True)
class Equation(Line):
    """A governing equation in symbols or, for one solved by trial, with its known numbers."""

    left: Substitution
    relation: str
    right: Substitution
    with_numbers: bool = False

    @property
    def math_in_symbols(self) -> Row:
        return () if self.with_numbers else self.math

    def _math(self) -> Row:
        left, right = (
            write(side.expr, side.numerals if self.with_numbers else None)
            for side in (self.left, self.right)
        )
        return (*left, Sign(self.relation), *right)


@dataclass(kw_only=True)
class Calculation(Line):
    """symbol = formula = numbers = result. With no `working` it only states the value.

    `value` is in `unit`, the one that the formula yields; other useful units follow it.
    """

    symbol: str
    working: Substitution | None
    value: float
    unit: str
    kind: Kind
    exact: bool = False

    @property
    def math_in_symbols(self) -> Row:
        if self.working is None or not self.symbol:
            return ()
        return _chain([(name_of(self.symbol),), write(self.working.expr)])

    def to_dict(self) -> dict[str, Any]:
        line = super().to_dict() | {"value": self.value, "unit": self.unit}
        if self.working:
            line["formula"] = key_in(self.working.expr)
            line["substituted"] = key_in(self.working.expr, self.working.numerals)
        return line

    def _math(self) -> Row:
        parts: list[Row] = [(name_of(self.symbol),)] if self.symbol else []
        if self.working:
            expr = self.working.expr
            if any(expr.symbols()):
                parts.append(write(expr))
            if not isinstance(expr, Leaf):
                parts.append(write(expr, self.working.numerals))
        return _chain(parts + self._values())

    def _values(self) -> list[Row]:
        base = self.value * self.kind.factor(self.unit)
        # Later lines put the value in with its base unit, but nobody wants a life in seconds.
        carried_on = self.unit if self.kind is kinds.TIME else self.kind.unit
        units = dict.fromkeys([self.unit, carried_on, friendly_unit(base, self.kind)])
        values = [(base / self.kind.factor(unit), unit) for unit in units]
        return [
            write_quantity(value, unit, exact_digits(value) if self.exact else 4)
            for value, unit in values
        ]


@dataclass(kw_only=True)
class Comparison(Line):
    """Induced against allowable: τ = 35.3 MPa ≤ τ_allow = 60 MPa."""

    sides: tuple[Substitution, Substitution]
    relation: str
    kind: Kind

    @property
    def math_in_symbols(self) -> Row:
        wanted = "≤" if self.relation in "≤>" else "≥"
        return (*write(self.sides[0].expr), Sign(wanted), *write(self.sides[1].expr))

    def _math(self) -> Row:
        unit = friendly_unit(self.sides[1].value, self.kind)
        first, second = (side.value / self.kind.factor(unit) for side in self.sides)
        digits = 4
        # "40 > 40" would read as a slip, so a narrow failure shows the figures that differ.
        while self.relation in "<>" and digits < 12:
            if round_figures(first, digits) != round_figures(second, digits):
                break
            digits += 1
        left = _named(self.sides[0].expr, write_quantity(first, unit, digits))
        right = _named(self.sides[1].expr, write_quantity(second, unit, digits))
        return (*left, Sign(self.relation), *right)


def _named(expr: Expr, quantity: Row) -> Row:
    return _chain([write(expr), quantity]) if any(expr.symbols()) else quantity


def _chain(parts: list[Row]) -> Row:
    """The parts joined by equals signs, leaving out one that repeats the last."""
    distinct = [part for i, part in enumerate(parts) if i == 0 or part != parts[i - 1]]
    return tuple(node for part in distinct for node in (_EQUALS, *part))[1:]
