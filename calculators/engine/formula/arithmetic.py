"""What each operator does to numbers. Angles are in degrees, as on a pocket calculator."""

import math
import operator
from collections.abc import Callable

_NOISE = 1e-12


def _add(a: float, b: float) -> float:
    # Forces that balance must leave 0, not 1e-13.
    return 0.0 if abs(a + b) < _NOISE * abs(a) else a + b


def _of_degrees(function: Callable[[float], float]) -> Callable[[float], float]:
    def apply(angle: float) -> float:
        value = function(math.radians(angle))
        return 0.0 if angle % 90 == 0 and abs(value) < _NOISE else value

    return apply


_sin, _cos = _of_degrees(math.sin), _of_degrees(math.cos)

OPERATORS: dict[str, Callable[..., float]] = {
    "+": _add,
    "-": lambda a, b: _add(a, -b),
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "neg": lambda a: 0.0 - a,
    "abs": abs,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "root": lambda a, index: math.pow(a, 1 / index),
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "min": min,
    "max": max,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "asin": lambda a: math.degrees(math.asin(a)),
    "acos": lambda a: math.degrees(math.acos(a)),
    "atan": lambda a: math.degrees(math.atan(a)),
}


def calculate(name: str, operands: list[float]) -> float:
    """The operator's value, or NaN where it has none: whoever records the line refuses it."""
    if any(map(math.isnan, operands)):
        return math.nan
    try:
        return OPERATORS[name](*operands)
    except (ArithmeticError, ValueError):
        return math.nan
