"""How a calculated size becomes an adopted one."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Literal, Self

from calculators.engine.errors import InputError
from calculators.engine.tables import DataTable

# 1.1 × 50 is 55.00000000000001 in floating point, and must not round up to 56.
NOISE = 1e-9


@dataclass(frozen=True)
class Rounding:
    """`rule` is printed after the adopted size, and `designation` names it ("M20", "SWG 3")."""

    rule: str
    apply: Callable[[float], float]
    safe_side: Literal["up", "down"] = "up"
    table: DataTable | None = None
    designation: Callable[[float], str] | None = None

    def after(self, value: float) -> float:
        """The next size above this one."""
        return self.apply(value * (1 + 1000 * NOISE))

    def at_least(self, floor: float, reason: str) -> Self:
        """The same, never below `floor`. `reason` ends the rule: "no shorter than it is wide"."""
        apply = self.apply
        return replace(self, rule=f"{self.rule}, {reason}", apply=lambda v: apply(max(v, floor)))


def up(step: float = 1, unit: str = "mm") -> Rounding:
    """Up to a multiple of `step`; `unit=""` for a count."""
    return Rounding(
        f"rounded up to {_multiple(step, unit)}",
        lambda value: _clean(step * math.ceil(value / step * (1 - NOISE))),
    )


def down(step: float = 1, unit: str = "mm") -> Rounding:
    return Rounding(
        f"rounded down to {_multiple(step, unit)}",
        lambda value: _clean(step * math.floor(value / step * (1 + NOISE))),
        safe_side="down",
    )


def unrounded(rule: str = "") -> Rounding:
    return Rounding(rule, _clean)


def series(
    sizes: Iterable[float],
    rule: str,
    *,
    beyond: Rounding | str,
    table: DataTable | None = None,
    designation: Callable[[float], str] | None = None,
) -> Rounding:
    """Up to the next standard size. Past the last, `beyond` rounds, or is the refusal's message."""
    ascending = sorted(sizes)

    def apply(value: float) -> float:
        for size in ascending:
            if size >= value * (1 - NOISE):
                return size
        if isinstance(beyond, str):
            raise InputError.at("", beyond)
        return beyond.apply(value)

    return Rounding(rule, apply, table=table, designation=designation)


def _multiple(step: float, unit: str) -> str:
    if step == 1:
        return f"a whole {unit or 'number'}"
    return f"a multiple of {step:g} {unit}".rstrip()


def _clean(value: float) -> float:
    return float(f"{value:.13g}")
