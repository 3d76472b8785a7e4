"""An axis of a plot, with round numbers at its ticks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calculators.engine.drawing.geometry import Number, finite
from calculators.engine.quantities import numeral

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Axis:
    """The axis grows to hold everything that is plotted, and the values in `include`."""

    title: str
    unit: str = ""
    log: bool = False
    include: Sequence[Number] = ()
    numbered: bool = True

    @property
    def heading(self) -> str:
        return f"{self.title} ({self.unit})" if self.unit else self.title

    def limits(self, values: Sequence[float]) -> tuple[float, float]:
        every = [*values, *map(finite, self.include)]
        low, high = min(every), max(every)
        if self.log and low < 1e-60:
            raise ValueError("A logarithmic axis cannot show zero or less")
        if high - low > 1e-9 * max(abs(low), abs(high), 1e-30):
            return low, high
        spread = abs(low) / 2 if abs(low) > 1e-30 else 1
        return low - spread, high + spread


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: list[tuple[float, str]]
    log: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20 … that is at least this."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(n * decade for n in (1, 2, 5, 10) if n * decade >= least * (1 - 1e-9))


def linear_scale(low: float, high: float, step: float) -> Scale:
    """Data keep a little way off the frame, except where they start or end at zero."""
    first = math.floor(low / step - 0.15) if low else 0
    last = math.ceil(high / step + 0.15) if high else 0
    ticks = [(n * step, str(numeral(n * step, 8))) for n in range(first, last + 1)]
    return Scale(first * step, last * step, ticks)


def log_scale(low: float, high: float) -> Scale:
    decades = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 2)
    span = math.log10(high / low)
    if span > 2.2:
        first, last = math.floor(math.log10(low) + 1e-9), math.ceil(math.log10(high) - 1e-9)
        powers = range(first, last + 1, math.ceil((last - first) / 9))
        ticks = [(10.0**n, "10" + str(n).translate(_SUPERSCRIPTS)) for n in powers]
        return Scale(10.0**first, 10.0**last, ticks, log=True)
    steps = (1, 2, 5) if span > 1 else (1, 1.5, 2, 3, 4, 5, 6, 8)
    values = [step * 10.0**n for n in decades for step in steps]
    start = max(value for value in values if value < low / 1.03)
    end = min(value for value in values if value > high * 1.03)
    ticks = [(value, str(numeral(value))) for value in values if start <= value <= end]
    return Scale(start, end, ticks, log=True)
