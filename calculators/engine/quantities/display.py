"""Show numbers as a hand calculation does: four significant figures, halves away from zero."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache, lru_cache
from math import isclose, isfinite

from .kind import Kind

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Numeral:
    """A rounded number: `mantissa` × 10 to the `exponent`."""

    mantissa: str
    exponent: int = 0

    @property
    def plain(self) -> str:
        """As a calculator or Python takes it: 636.6e3."""
        return f"{self.mantissa}e{self.exponent}" if self.exponent else self.mantissa

    def __str__(self) -> str:
        mantissa = self.mantissa.replace("-", "−")
        if not self.exponent:
            return mantissa
        return f"{mantissa} × 10{str(self.exponent).translate(_SUPERSCRIPTS)}"


@cache
def _context(digits: int) -> Context:
    return Context(prec=digits, rounding=ROUND_HALF_UP)


def _rounded(value: float, digits: int) -> Decimal:
    # Float noise goes first: 0.707 * 15 is 10.604999999999999, and by hand it is 10.605.
    return _context(digits).create_decimal(f"{value:.{max(digits, 13)}e}")


def round_figures(value: float, digits: int = 4) -> float:
    """Round to significant figures, halves away from zero."""
    return float(_rounded(value, digits))


# One working prints the same few numbers again and again.
@lru_cache(maxsize=256)
def numeral(value: float, digits: int = 4) -> Numeral:
    """Round for print, with a power of ten (a multiple of 3) from 10⁵ up and below 10⁻³."""
    if not isfinite(value):
        raise ValueError(f"{value} cannot be printed as a number")
    if not value:
        return Numeral("0")
    rounded, context = _rounded(value, digits), _context(digits)
    magnitude = rounded.adjusted()
    exponent = 0 if -3 <= magnitude < 5 else magnitude // 3 * 3
    return Numeral(f"{rounded.scaleb(-exponent, context).normalize(context):f}", exponent)


@lru_cache(maxsize=256)
def exact_digits(value: float) -> int:
    """The figures, 4 to 8, that print a typed or adopted value in full; 4 if even 8 would not."""
    enough = (n for n in range(4, 9) if isclose(round_figures(value, n), value, rel_tol=1e-12))
    return next(enough, 4)


@lru_cache(maxsize=256)
def friendly_unit(value: float, kind: Kind) -> str:
    """The unit in which a person would write this value."""
    if not value and kind.field_unit:
        return kind.field_unit
    size = abs(round_figures(value))
    return next((unit for start, unit in reversed(kind.shown) if size >= start), kind.unit)


def with_unit(number_text: str, unit: str) -> str:
    """Join a number to its unit so that no line break parts them."""
    if unit == "degree":
        unit = "°"
    if unit in ("", "°") or unit.startswith("°/"):
        return number_text + unit
    return f"{number_text}\N{NO-BREAK SPACE}{unit}"


@lru_cache(maxsize=256)
def show(value: float, kind: Kind, digits: int = 4) -> str:
    """A value in base units, written in its friendly unit: 25 kN."""
    unit = friendly_unit(value, kind)
    return with_unit(str(numeral(value / kind.factor(unit), digits)), unit)
