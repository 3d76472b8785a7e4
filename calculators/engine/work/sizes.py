"""Sizes: results that the designer rounds, and that the user may choose otherwise."""

import math
from typing import Unpack

from calculators.engine.errors import AdoptionError, InputError
from calculators.engine.formula import Expr, Operand, Symbol
from calculators.engine.formula.expression import Operation
from calculators.engine.lines import Line
from calculators.engine.phrases import in_sentence, listed, sentences
from calculators.engine.quantities import Kind, kinds, show
from calculators.engine.rounding import NOISE, Rounding, up
from calculators.engine.work.entry import Entry, SizeEntry
from calculators.engine.work.results import Results, Wording, refuse_unless_real

_WHOLE_MM = up()


class Sizes(Results):
    def size(
        self,
        name: str,
        symbol: str,
        required: Operand | None,
        rounding: Rounding = _WHOLE_MM,
        *,
        kind: Kind = kinds.LENGTH,
        unit: str | None = None,
        revision: Rounding | None = None,
        may_be_zero: bool = False,
        **wording: Unpack[Wording],
    ) -> Symbol:
        """Calculate a size and adopt a rounded one.

        The user's adopted value, or else an input of the same name, stands in place of ours and is
        never revised; `required` may then be None. `revision` rounds it after a failed check.
        """
        source = math.nan if required is None else required
        basis = self._enter(name, symbol, source, kind, unit, wording, keep=False)
        stated = self._stated(name)
        adopted = self._adopted_size(name, kind, may_be_zero)
        fixed = stated if adopted is None else adopted
        if required is None and fixed is None:
            raise InputError.at(name, "This value is needed.")
        if required is None:
            basis.computed = fixed or 0.0
        line = self._show(basis, "size")
        entry = self._adopt_size(basis, required is not None, fixed, rounding, revision)
        if entry.symbol.value <= 0 and not may_be_zero:
            raise InputError.at("", f"These data leave no {in_sentence(entry.symbol.label)}.")
        line.table = rounding.table.slug if rounding.table else ""
        adoption = _adoption(entry, by_user=adopted is not None, worked=basis.formula is not None)
        line.text = sentences(self._set_aside(basis.formula), adoption)
        return entry.symbol

    def is_fixed(self, size: Symbol) -> bool:
        """Whether the user or the question chose this size, so that it may not be revised."""
        entry = self._entries.get(size)
        return not isinstance(entry, SizeEntry) or entry.overridden

    def rounds_up(self, name: str) -> bool:
        """Whether the safe side of the size with this name is the larger one."""
        size = self.symbol_of(name)
        return size is None or self._size_entry(size).rounding.safe_side == "up"

    def require(self, condition: bool, message: str, *culprits: Symbol | str) -> None:
        """No solution unless the condition holds. The message goes beside the first culprit
        (an input, an input's name or a size) that the user can change."""
        if condition:
            return
        names = [c if isinstance(c, str) else c.name for c in culprits]
        for name in names:
            if name in self._adopted:
                raise AdoptionError.at(name, message)
        for culprit, name in zip(culprits, names, strict=True):
            if isinstance(culprit, str) or self._given.states(name.partition("-")[0]):
                raise InputError.at(name, message)
        raise InputError.at("", message)

    def _stated(self, name: str) -> float | None:
        if not self._given.states(name):
            return None
        return float(getattr(self._given, name))

    def _adopted_size(self, name: str, kind: Kind, may_be_zero: bool) -> float | None:
        value = self._override(name, kind)
        if value is not None and (value < 0 or (value == 0 and not may_be_zero)):
            raise AdoptionError.at(name, "This must be greater than zero.")
        return value

    def _adopt_size(
        self,
        basis: Entry,
        calculated: bool,
        fixed: float | None,
        rounding: Rounding,
        revision: Rounding | None,
    ) -> SizeEntry:
        symbol = basis.symbol
        required = self._adopted_size(f"{symbol.name}.required", unrounded_kind(symbol.kind), False)
        required = basis.computed if required is None else required
        try:
            ours = rounding.apply(required) if calculated else required
        except InputError:
            # Our series has run out, which does not matter where the size is not ours to choose.
            if fixed is None:
                raise
            ours = fixed
        refuse_unless_real(ours, symbol.label)
        symbol.assign(ours if fixed is None else fixed)
        symbol.exact = True
        entry = self._entries[symbol] = SizeEntry(
            symbol,
            None,
            symbol.kind.unit,
            ours,
            overridden=fixed is not None,
            required=required if calculated else None,
            rounding=rounding,
            revision=revision or rounding,
        )
        return entry

    def _set_aside(self, formula: Expr | None) -> str:
        """The candidates for a size record how it was chosen, so they follow no later revision.

        Returns a sentence on the one that governs.
        """
        chosen = isinstance(formula, Operation) and formula.operator in ("max", "min")
        candidates = formula.operands if isinstance(formula, Operation) and chosen else (formula,)
        modes = []
        for candidate in candidates:
            entry = self._entries.get(candidate) if isinstance(candidate, Symbol) else None
            if entry and "_by_" in entry.symbol.name:
                entry.follows = False
                if formula and chosen and math.isclose(entry.symbol.value, formula.value):
                    modes.append(entry.symbol.name.partition("_by_")[2].replace("_", " "))
        verb = "governs" if len(modes) == 1 else "govern equally"
        return f"{listed(*modes).capitalize()} {verb}." if modes else ""

    def _size_entry(self, size: Symbol) -> SizeEntry:
        entry = self._entries[size]
        assert isinstance(entry, SizeEntry)
        return entry

    def _write_revision(self, entry: SizeEntry, text: str) -> None:
        entry.computed = entry.symbol.value
        table = entry.revision.table.slug if entry.revision.table else ""
        self._write(Line(role="revision", name=entry.symbol.name, text=text, table=table))

    def _mark_adjustable(self) -> None:
        lines = [line for step in self.steps for line in step.lines]
        last = {line.name: line for line in lines if line.role in ("size", "revision")}
        for symbol, entry in self._entries.items():
            if isinstance(entry, SizeEntry) and entry.required is not None and symbol.name in last:
                last[symbol.name].adjustable = True


def unrounded_kind(kind: Kind) -> Kind:
    """The kind of a size before it is rounded: 4.3 bolts is no whole number."""
    return kinds.NUMBER if kind.whole else kind


def _adoption(entry: SizeEntry, *, by_user: bool, worked: bool) -> str:
    size, rule = entry.symbol, entry.rounding.rule
    chosen = f"{size.symbol} = {entry.text}"
    if entry.required is None:
        return "As chosen." if by_user else "As given."
    if entry.overridden:
        short = size.value < entry.required * (1 - NOISE) and entry.rounding.safe_side == "up"
        remark = f", which is below the {show(entry.required, size.kind)} found" if short else ""
        return f"Adopt {chosen}, as {'chosen' if by_user else 'given'}{remark}."
    unchanged = math.isclose(size.value, entry.required)
    if unchanged and not worked and not entry.rounding.designation:
        # The line has only just stated the size.
        return f"{rule[0].upper()}{rule[1:]}." if rule and entry.rounding.table else ""
    unchanged &= not entry.rounding.table
    return f"Adopt {chosen}." if unchanged or not rule else f"Adopt {chosen}, {rule}."
