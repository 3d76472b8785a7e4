"""Reading typed values, and showing numbers with their units."""

from . import kinds
from .display import Numeral, exact_digits, friendly_unit, numeral, round_figures, show, with_unit
from .kind import Kind
from .number_syntax import NUMBER_PATTERN, number_value
from .plausibility import unusual
from .reading import Reading, UnreadableValue, find_unit, read_quantity

__all__ = [
    "NUMBER_PATTERN",
    "Kind",
    "Numeral",
    "Reading",
    "UnreadableValue",
    "exact_digits",
    "find_unit",
    "friendly_unit",
    "kinds",
    "number_value",
    "numeral",
    "read_quantity",
    "round_figures",
    "show",
    "unusual",
    "with_unit",
]
