"""Checks, and the revision of a size that fails one."""

import math
from collections.abc import Mapping
from typing import TypedDict, Unpack

from calculators.engine.errors import InputError
from calculators.engine.formula import Expr, Operand, Symbol
from calculators.engine.formula.expression import as_expr, number
from calculators.engine.inputs import Inputs
from calculators.engine.phrases import in_sentence, sentences
from calculators.engine.quantities import Kind, kinds, show
from calculators.engine.roots import bisect
from calculators.engine.rounding import NOISE
from calculators.engine.solution import Check
from calculators.engine.work.criterion import Criterion
from calculators.engine.work.entry import Entry
from calculators.engine.work.results import refuse_unless_real
from calculators.engine.work.sizes import Sizes

_MOST_REVISIONS = 30
_MOST_DOUBLINGS = 40


class Remedy(TypedDict, total=False):
    # The size to raise until the check passes, unless the user fixed it.
    revise: Symbol | None
    # What to do about a failure that stands.
    advice: str
    # False: a failure is only a warning.
    binding: bool


class Checks(Sizes):
    def __init__(self, given: Inputs, adopt: Mapping[str, object]) -> None:
        super().__init__(given, adopt)
        self._criteria: dict[str, Criterion] = {}
        self._beyond_revision: set[Criterion] = set()

    def stress(
        self,
        name: str,
        symbol: str,
        formula: Expr,
        allowable: Symbol | None,
        *,
        kind: Kind = kinds.STRESS,
        label: str = "",
        lead: str = "",
        **remedy: Unpack[Remedy],
    ) -> Symbol:
        """An induced stress (a magnitude), checked against its allowable if that is known."""
        entry = self._enter(name, symbol, formula, kind, None, {"label": label, "lead": lead})
        size = remedy.get("revise")
        if entry.computed >= 0:
            line = self._show(entry)
        elif allowable and size and not self.is_fixed(size) and remedy.get("binding", True):
            self.note(
                f"With {size.symbol} = {size} no section is left to carry the load. Not safe."
            )
            self._register(name, "", entry.symbol, allowable, True, remedy, is_stress=True)
            self._revise()
            return self._allow_override(entry)
        else:
            message = f"These sizes leave no section for the {in_sentence(entry.symbol.label)}."
            self.require(False, message, *formula.symbols())
        stress = self._allow_override(entry)
        if allowable is None:
            line.text = "Not checked: no allowable value is given."
        else:
            self._judge(self._register(name, "", stress, allowable, True, remedy, is_stress=True))
        return stress

    def check(
        self,
        name: str,
        value: Expr,
        *,
        at_most: Operand | None = None,
        at_least: Operand | None = None,
        label: str = "",
        **remedy: Unpack[Remedy],
    ) -> bool:
        """Hold a value to one limit; with none, nothing is checked. True if it finally passes."""
        limit = at_least if at_most is None else at_most
        if limit is None:
            return True
        criterion = self._register(name, label, value, as_expr(limit), at_most is not None, remedy)
        self._judge(criterion)
        return criterion.passed

    def hold_to_required(self, size: Symbol) -> None:
        """Make it a failure to adopt less than the calculated size, where no stress would tell."""
        required = self._size_entry(size).required
        if required is not None:
            least = number(required)
            least.exact = False
            criterion = self._register(size.name, "", size, least, False, {})
            if not criterion.passed:
                self._judge(criterion)

    def governing_stress(self) -> tuple[Expr, Expr, str]:
        """Of the stresses checked, the one nearest its limit: (stress, allowable, its label)."""
        stresses = [c for c in self._criteria.values() if c.is_stress and c.binding]
        worst = max(stresses, key=lambda c: round(c.value.value / c.limit.value, 9))
        return worst.value, worst.limit, in_sentence(worst.label)

    def checks(self) -> list[Check]:
        return [Check(c.name, c.label, c.passed) for c in self._criteria.values() if c.binding]

    def _register(
        self,
        name: str,
        label: str,
        value: Expr,
        limit: Expr,
        at_most: bool,
        remedy: Remedy,
        *,
        is_stress: bool = False,
    ) -> Criterion:
        named = next((side for side in (value, limit) if isinstance(side, Symbol)), None)
        self.symbols_used.update(value.symbols(), limit.symbols())
        criterion = self._criteria[name] = Criterion(
            name=name,
            label=label or (value.label if isinstance(value, Symbol) else name.replace("_", " ")),
            value=self._as_calculated(value),
            limit=limit,
            at_most=at_most,
            kind=named.kind if named else kinds.NUMBER,
            is_stress=is_stress,
            **remedy,
        )
        return criterion

    def _as_calculated(self, value: Expr) -> Expr:
        """Overriding a stress must not turn its verdict."""
        entry = self._entries.get(value) if isinstance(value, Symbol) else None
        if entry and entry.overridden and entry.formula and entry.unit == entry.symbol.kind.unit:
            return entry.formula
        return value

    def _judge(self, criterion: Criterion) -> None:
        for side in (criterion.value, criterion.limit):
            refuse_unless_real(side.value, criterion.label)
        line = criterion.line()
        if not criterion.passed and self._can_revise(criterion):
            line.text = "Not safe."
        self._write(line)
        self._revise()

    def _can_revise(self, criterion: Criterion) -> bool:
        size = criterion.revise
        if size is None or not criterion.binding or criterion in self._beyond_revision:
            return False
        return not self.is_fixed(size)

    def _revise(self) -> None:
        """Mend the first failed check whose size is ours, then look again from the top."""
        for _ in range(_MOST_REVISIONS):
            failed = (c for c in self._criteria.values() if self._can_revise(c) and not c.passed)
            if (criterion := next(failed, None)) is None:
                return
            self._raise_size(criterion)
        raise InputError.at("", "Each revision of a size undoes another. Check the stresses.")

    def _raise_size(self, criterion: Criterion) -> None:
        assert criterion.revise is not None
        entry = self._size_entry(criterion.revise)
        size, before = entry.symbol, entry.symbol.value
        followers = self._followers(size)

        def passes(trial: float) -> bool:
            size.assign(trial)
            for follower in followers:
                follower.recompute()
            return criterion.passed

        doubled = (before * 2**n for n in range(1, _MOST_DOUBLINGS))
        ample = next((trial for trial in doubled if passes(trial)), None)
        needed = ample and bisect(lambda trial: 1 if passes(trial) else -1, before, ample)
        if not needed:
            passes(before)
            self._beyond_revision.add(criterion)
            self.note(sentences(f"No larger {size.symbol} mends this.", criterion.advice))
            return
        revised = entry.revision.apply(needed)
        # Rounding forgives a hair, which a steep criterion may not.
        if not passes(revised):
            passes(entry.revision.after(revised))
        self._write_revision(
            entry,
            f"Revise: {size.symbol} must be at least {show(needed, size.kind)}. "
            f"Adopt {size.symbol} = {entry.text} and check again.",
        )
        self._show_again(size, followers)

    def _followers(self, size: Symbol) -> list[Entry]:
        """The results worked from this size, directly or not, in their order."""
        changed, followers = {size}, []
        for symbol, entry in self._entries.items():
            if entry.follows and entry.formula and not changed.isdisjoint(entry.formula.symbols()):
                changed.add(symbol)
                followers.append(entry)
        return followers

    def _show_again(self, size: Symbol, followers: list[Entry]) -> None:
        changed = {size, *(entry.symbol for entry in followers)}
        waiting = [c for c in self._criteria.values() if c.depends_on(changed)]
        for entry in followers:
            if not math.isfinite(entry.computed):
                continue
            line = self._show(entry)
            for criterion in [c for c in waiting if c.value is entry.symbol]:
                line.lead = criterion.label
                waiting.remove(criterion)
                self._write(criterion.line())
        for criterion in waiting:
            self._write(criterion.line())

    def _deny_safety_below_one(self) -> None:
        """An allowable stress above the strength lets every check pass on a part that fails."""
        factor = self.symbol_of("factor_of_safety") or self.symbol_of("actual_factor_of_safety")
        verdicts = [check.passed for check in self.checks()]
        if factor and 0 < factor.value < 1 - NOISE and verdicts and all(verdicts):
            with self.step("Margin against failure", why="The stress exceeds the strength itself."):
                advice = "The allowable stress is above the strength: check both."
                self.check(factor.name, factor, at_least=1, advice=advice)

    def close(self) -> None:
        """Called once the method is done, when every size is final."""
        for entry in self._entries.values():
            refuse_unless_real(entry.computed, entry.symbol.label)
        self._deny_safety_below_one()
        for c in self._criteria.values():
            if c.is_stress and c.value < 0:
                message = f"These sizes leave no section for the {in_sentence(c.label)}."
                raise InputError.at("", message)
            if not c.binding and not c.passed:
                value, limit = (show(side.value, c.kind) for side in (c.value, c.limit))
                side = "above" if c.at_most else "below"
                self.warn(
                    sentences(f"{c.label} is {value}, {side} the limit of {limit}.", c.advice)
                )
        self.steps = [step for step in self.steps if step.lines]
        self._mark_adjustable()
