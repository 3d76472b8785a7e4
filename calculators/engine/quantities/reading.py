"""Turn typed text into a value in base units, or say why it cannot be read."""

import re
from dataclasses import dataclass

from . import kinds
from .display import show, with_unit
from .kind import Kind
from .number_syntax import NUMBER_PATTERN, number_value
from .units import Unit

MAX_LENGTH = 100
LARGEST, SMALLEST = 1e15, 1e-15

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_DIAMETER_MARK = re.compile(r"^(?:[Mm](?=\s?\d)|[Øø⌀∅φΦϕ])\s?")
_UNIT_START = re.compile(r"""[^\W\d_²³¹⁰⁴-⁹]|[°˚%"'″”′’(\[℃℉]|-[^\W\d]|1?/\D""")
_RATIO = re.compile(r"(\d+(?:\.\d+)?)\s?(?::|in|to)\s?(\d+(?:\.\d+)?)")
_DEGREES_MINUTES = re.compile(r"""(\d+)\s?[°º]\s?([0-5]?\d)\s?['′’](?:\s?([0-5]?\d)\s?["″”])?""")


class UnreadableValue(ValueError):
    """Typed text is no value of the wanted kind. The message is for the person who typed it."""


@dataclass(frozen=True)
class Reading:
    """`value` is in base units; `number` and `unit` are as typed; `note` says what was assumed."""

    value: float
    number: float
    unit: str
    note: str = ""


def read_quantity(text: str, kind: Kind, bare_unit: str | None = None) -> Reading:
    """Read a number with or without a unit. A bare one takes `bare_unit`, else the field unit."""
    if len(text) > MAX_LENGTH:
        raise UnreadableValue(f"This is too long for a value. {_advice(kind)}")
    number, spelling = _split(" ".join(_INVISIBLE.sub("", text).split()), kind)
    if not spelling and not bare_unit and kind is kinds.FRACTION and abs(number) > 1:
        spelling = "%"
    unit = _unit(spelling or bare_unit or kind.field_unit, kind)
    # Fifteen figures drop the float noise of the conversion: 1.1 cm is 11 mm exactly.
    value = number if unit.factor == 1 else float(f"{number * unit.factor:.15g}")
    value = round(value + unit.offset, 10) if unit.offset else value
    _check_magnitude(number, value, kind)
    return Reading(value, number, unit.name, unit.note)


def find_unit(spelling: str) -> list[tuple[Kind, str]]:
    """Each kind that has a unit written so, with that unit's canonical spelling."""
    found = [(kind, unit) for kind in kinds.ALL if (unit := kind.find(spelling))]
    # A unit that needs a note is a stretch (kg for a force), so its kind comes last.
    return [(kind, unit.name) for kind, unit in sorted(found, key=lambda pair: bool(pair[1].note))]


def _split(text: str, kind: Kind) -> tuple[float, str]:
    """The number, and the spelling of the unit that follows it."""
    if kind is kinds.LENGTH and (mark := _DIAMETER_MARK.match(text)):
        number, spelling = _split_plain(text[mark.end() :], kind)
        return number, spelling or "mm"
    if kind is kinds.ANGLE and (angle := _DEGREES_MINUTES.fullmatch(text)):
        return int(angle[1]) + int(angle[2]) / 60 + int(angle[3] or 0) / 3600, "°"
    if kind in (kinds.NUMBER, kinds.FRACTION) and (ratio := _RATIO.fullmatch(text)):
        text = f"{ratio[1]}/{ratio[2]}"
    return _split_plain(text, kind)


def _split_plain(text: str, kind: Kind) -> tuple[float, str]:
    match = NUMBER_PATTERN.match(text)
    if match is None:
        raise UnreadableValue(_advice(kind))
    if match["below"] and not float(match["below"]):
        raise UnreadableValue("A fraction cannot have zero below the line.")
    spelling = text[match.end() :].strip().rstrip(".,;")
    if re.match(r"[xX×*]\s*10", spelling):
        raise UnreadableValue("Write a power of ten as 2 x 10^5 or 2e5.")
    if spelling and not _UNIT_START.match(spelling):
        raise UnreadableValue(f"This is not a single number. {_advice(kind)}")
    return number_value(match), spelling


def _unit(spelling: str, kind: Kind) -> Unit:
    unit = kind.find(spelling)
    if unit is not None:
        return unit
    others = [other for other, name in find_unit(spelling) if name]
    if others:
        found = "a percentage" if spelling == "%" else _with_article(others[0].name)
        wanted = _with_article(kind.name)
        raise UnreadableValue(f"This is {found}, where {wanted} is wanted. {_advice(kind)}")
    raise UnreadableValue(f"“{spelling}” is not a unit known here. {_advice(kind)}")


def _check_magnitude(number: float, value: float, kind: Kind) -> None:
    if max(abs(number), abs(value)) > LARGEST:
        raise UnreadableValue("This is too large to calculate with. Check the power of ten.")
    if 0 < abs(value) < SMALLEST:
        raise UnreadableValue("This is too small to calculate with. Check the power of ten.")
    if kind.whole and not value.is_integer():
        raise UnreadableValue(f"Enter a whole number, not {show(value, kind, digits=15)}.")


def _advice(kind: Kind) -> str:
    if kind is kinds.FRACTION:
        return f"Enter a fraction or a percentage, such as 0.8 or {with_unit('80', '%')}."
    if not kind.field_unit:
        return f"Enter {_with_article(kind.name)}, such as {'4' if kind.whole else '2.5'}."
    unit = "degrees" if kind is kinds.ANGLE else kind.field_unit
    return f"Enter a number in {unit}, or a number with another unit of {kind.name}."


def _with_article(noun: str) -> str:
    return f"an {noun}" if noun[0] in "aeiou" else f"a {noun}"
