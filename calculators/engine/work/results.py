"""Named results: calculated, looked up, found by trial, or overridden by the user."""

import math
from collections.abc import Callable, Mapping
from typing import TypedDict, Unpack

from calculators.engine.errors import AdoptionError, InputError
from calculators.engine.formula import Expr, Operand, Symbol
from calculators.engine.formula.expression import as_expr
from calculators.engine.inputs import Inputs
from calculators.engine.lines import Calculation, Equation, Line, Role
from calculators.engine.phrases import in_sentence
from calculators.engine.quantities import Kind, UnreadableValue, kinds
from calculators.engine.roots import bisect
from calculators.engine.solution import Result
from calculators.engine.tables import DataTable
from calculators.engine.typed_values import read_typed
from calculators.engine.work.entry import Entry
from calculators.engine.work.page import Page

_LARGEST = 1e60


class Wording(TypedDict, total=False):
    # In the answer and in checks; by default the name in words.
    label: str
    # A few words before the line: "By shear".
    lead: str


class Results(Page):
    def __init__(self, given: Inputs, adopt: Mapping[str, object]) -> None:
        super().__init__()
        self._given = given
        self._adopt = adopt
        self._adopted: set[str] = set()
        self._entries: dict[Symbol, Entry] = {}
        self._findings: dict[str, Result] = {}

    def result(
        self,
        name: str,
        symbol: str,
        formula: Operand,
        kind: Kind = kinds.NUMBER,
        *,
        unit: str | None = None,
        **wording: Unpack[Wording],
    ) -> Symbol:
        """A line of working. `unit` is the one that the formula yields, if not the kind's base.

        A value on the way that needs no name takes "".
        """
        entry = self._enter(name, symbol, as_expr(formula), kind, unit, wording)
        self._show(entry)
        return self._allow_override(entry)

    def lookup(
        self,
        name: str,
        symbol: str,
        value: float,
        kind: Kind = kinds.NUMBER,
        *,
        text: str,
        table: DataTable | None = None,
        **wording: Unpack[Wording],
    ) -> Symbol:
        """A value from a table, a count or an assumption; `text` says where it comes from."""
        entry = self._enter(name, symbol, value, kind, None, wording)
        entry.symbol.exact = True
        line = self._show(entry, "lookup")
        line.text, line.table = text, table.slug if table else ""
        return self._allow_override(entry)

    def keep(self, value: Symbol, name: str = "", **wording: Unpack[Wording]) -> Symbol:
        """Report a value that is already known as a result too, with no line of its own."""
        name = name or value.name
        if name == value.name:
            wording.setdefault("label", value.label)
        entry = self._enter(name, value.symbol, value, value.kind, None, wording)
        entry.symbol.exact = value.exact
        self.symbols_used.add(value)
        return self._allow_override(entry)

    def finding(self, name: str, value: bool | str, text: str = "", *, label: str = "") -> None:
        """A result that is a word, or yes or no. `text` says it in the working."""
        shown = value.replace("_", " ") if isinstance(value, str) else "yes" if value else "no"
        self._findings[name] = Result(name, label or _in_words(name), "", value, None, shown, value)
        if text:
            self._write(Line(role="note", name=name, text=text))

    def root(
        self,
        name: str,
        unknown: Symbol,
        left: Expr | Callable[[], Expr],
        right: Operand,
        *,
        between: tuple[Operand, Operand],
        otherwise: str = "No value satisfies the governing equation. Check the data.",
        **wording: Unpack[Wording],
    ) -> Symbol:
        """Solve left = right by trial, showing the equation, its root and the root put back in.

        `unknown` comes from `symbol("d", LENGTH)`. Give a function for `left` if its form depends
        on the unknown's value.
        """
        build, target = left if callable(left) else lambda: left, as_expr(right)

        def excess(trial: float) -> float:
            unknown.assign(trial)
            return build().value - target.value

        found = bisect(excess, float(between[0]), float(between[1]))
        if found is None:
            raise InputError.at("", otherwise)
        unknown.assign(found)
        equation = build()
        unknown.assign(math.nan)
        self._pose(equation, target, wording.pop("lead", ""))
        entry = self._enter(name, unknown.symbol, found, unknown.kind, None, wording)
        self._show(entry).lead = "By trial"
        unknown.assign(found)
        kind = target.kind if isinstance(target, Symbol) else kinds.NUMBER
        self._show(self._enter("", "", equation, kind, None, {"lead": "Put back in"}, keep=False))
        return self._allow_override(entry)

    def results(self) -> dict[str, Result]:
        """Those reached so far. One that stopped the method by having no value is left out."""
        named = {s.name: e for s, e in self._entries.items() if s.name and math.isfinite(s.value)}
        return {name: entry.result() for name, entry in named.items()} | self._findings

    def formula_of(self, symbol: Symbol) -> tuple[Expr, float] | None:
        """What a result was worked from, and the factor from that to its base unit."""
        entry = self._entries.get(symbol)
        if entry is None or entry.formula is None or entry.overridden:
            return None
        return entry.formula, symbol.kind.factor(entry.unit)

    def symbol_of(self, name: str) -> Symbol | None:
        return next((symbol for symbol in reversed(self._entries) if symbol.name == name), None)

    def unused_adoptions(self) -> list[str]:
        return [name for name in self._adopt if name not in self._adopted]

    def _pose(self, left: Expr, right: Expr, lead: str) -> None:
        self.state(left, right, lead=lead)
        sides = self._substitute(left), self._substitute(right)
        self._write(
            Equation(
                role="equation", left=sides[0], relation="=", right=sides[1], with_numbers=True
            )
        )

    def _enter(
        self,
        name: str,
        symbol: str,
        source: Expr | float,
        kind: Kind,
        unit: str | None,
        wording: Wording,
        *,
        keep: bool = True,
    ) -> Entry:
        unit = kind.unit if unit is None else unit
        value = float(source) * kind.factor(unit)
        label = wording.get("label") or _in_words(name) or symbol
        entry = Entry(
            Symbol(symbol, value, kind, name=name, label=label),
            source if isinstance(source, Expr) else None,
            unit,
            value,
            wording.get("lead", ""),
        )
        if keep:
            self._entries[entry.symbol] = entry
        return entry

    def _show(self, entry: Entry, role: Role = "calculation") -> Calculation:
        symbol = entry.symbol
        refuse_unless_real(entry.computed, symbol.label)
        line = Calculation(
            role=role,
            lead=entry.lead,
            name=symbol.name,
            symbol=symbol.symbol,
            working=self._substitute(entry.formula) if entry.formula else None,
            value=entry.computed / symbol.kind.factor(entry.unit),
            unit=entry.unit,
            kind=symbol.kind,
            exact=symbol.exact and entry.formula is None,
        )
        self._write(line)
        return line

    def _allow_override(self, entry: Entry) -> Symbol:
        symbol = entry.symbol
        value = self._override(symbol.name, symbol.kind)
        if value is not None:
            if value * entry.computed <= 0 and value != entry.computed:
                raise AdoptionError.at(symbol.name, f"The method gives {symbol}: keep its sign.")
            calculated = str(symbol)
            entry.overridden = symbol.exact = True
            symbol.assign(value)
            if str(symbol) != calculated:
                self.warn(f"{symbol.label} is taken as {symbol} in place of {calculated}.")
        return symbol

    def _override(self, name: str, kind: Kind) -> float | None:
        if not name or name not in self._adopt:
            return None
        self._adopted.add(name)
        try:
            return read_typed(self._adopt[name], kind).value
        except UnreadableValue as error:
            raise AdoptionError.at(name, str(error)) from None


def refuse_unless_real(value: float, label: str) -> None:
    if not abs(value) < _LARGEST:
        what = f"the {in_sentence(label)}" if len(label) > 8 else label or "a step"
        raise InputError.at("", f"These data give no real value for {what}. Check them.")


def _in_words(name: str) -> str:
    return name.replace("_", " ").capitalize()
