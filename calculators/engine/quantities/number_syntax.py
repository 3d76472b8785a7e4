"""Numbers as exam papers write them: 1,20,000; 12,5; 1 1/2; 1.2 × 10⁵; 5 million."""

import re
import unicodedata
from decimal import Decimal
from math import inf, isfinite

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--", "^*(){} ")
_SCALES = {"thousand": 3, "lakh": 5, "lac": 5, "million": 6, "crore": 7, "billion": 9}
_POWER = r"(?:\s*(?:\^|\*\*)\s*(?:[-−–+]?\d+|[({][-−–+]?\d+[)}])|[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
_GROUPED = r"[1-9]\d{0,2}(?:(?:,\d\d)*(?:,\d{3})+|(?:\s\d\d)*(?:\s\d{3})+)(?!\d)(?:\.\d+)?"

NUMBER_PATTERN = re.compile(
    rf"""
    (?P<sign>[-−–—+]\s?)?
    (?:
        10(?P<bare_power>{_POWER})
      | (?:(?P<whole>\d+)[\s-](?=[1-9]\d?\s?[/⁄]))?
        (?P<above>\d+(?:\.\d+)?)\s?[/⁄]\s?(?P<below>\d+(?:\.\d+)?)
      | (?:(?P<units>\d+)\s?)?(?P<vulgar>[¼½¾⅓⅔⅛⅜⅝⅞])
      | (?:(?P<grouped>{_GROUPED})|(?P<decimal>\d+(?:[.,]|·(?!10{_POWER}))\d+|\d+|\.\d+))
        (?:\.?[eE](?P<exponent>[-−+]?\d+)|\s*[xX×*·⋅]\s*10(?P<power>{_POWER}))?
    )
    (?:\s*(?P<scale>(?i:{"|".join(_SCALES)}))s?\b)?
    """,
    re.VERBOSE,
)


def number_value(match: re.Match[str]) -> float:
    """The value of a match of NUMBER_PATTERN: infinite if it overflows or divides by zero."""
    power = match["bare_power"] or match["exponent"] or match["power"] or "0"
    exponent = int(power.translate(_SUPERSCRIPTS)) + _SCALES.get((match["scale"] or "").lower(), 0)
    # Clamped, so that 1e-999 stays a tiny number and is not mistaken for zero.
    exponent = max(exponent, -200)
    value = _mantissa(match)
    if exponent and isfinite(value):
        # Through decimal text, since 1.1 * 10**5 in floats is not 110000.
        value = float(f"{Decimal(repr(value)):f}e{exponent}")
    return -value if (match["sign"] or "+")[0] != "+" and value else value


def _mantissa(match: re.Match[str]) -> float:
    if match["above"]:
        below = float(match["below"])
        return float(match["whole"] or 0) + (float(match["above"]) / below if below else inf)
    if match["vulgar"]:
        return float(match["units"] or 0) + unicodedata.numeric(match["vulgar"])
    if match["grouped"]:
        return float(re.sub(r"[,\s]", "", match["grouped"]))
    return float(re.sub("[,·]", ".", match["decimal"] or "1"))
