"""Puts a value into the terms of a field: a radius doubled, "25 % more" made 1.25."""

import math
import re
from dataclasses import dataclass

from calculators.engine.quantities import UnreadableValue, kinds
from calculators.engine.typed_values import read_field
from calculators.reader.context import STRONG
from calculators.reader.numbers import Form, Value
from calculators.reader.slots import Slot
from calculators.reader.tokens import ideas_of

_NORMAL = ("bending", "tension")
_FACTOR_WORDS = ("more", "overload", "increas")


@dataclass(frozen=True)
class Offer:
    """`typed` goes into the field; `amount` is that in base units."""

    typed: str
    amount: float
    # The value's context, as it stands once the value is converted.
    context: dict[str, float]
    converted: bool
    # The unit is a stretch, as kg is for a force.
    stretched: bool


def offer(value: Value, slot: Slot) -> Offer | None:
    """None if the field cannot take the value."""
    kind = slot.declared.kind
    unit = value.unit or ("" if slot.is_plain else value.shared_unit)
    if value.form is Form.FORMULA or (value.form is Form.MULTIPLE and not kind.whole):
        return None
    if not (kind.find(unit) if unit else slot.is_plain):
        return _share_of_circle(value, slot)
    if not math.isfinite(value.number):
        return None
    number, context = value.number, value.context
    for convert in _CONVERSIONS:
        number, context = convert(number, context, value, slot)
    return _checked(
        f"{number:.10g} {unit}".strip(), context, slot, converted=abs(number) != abs(value.number)
    )


def _checked(typed: str, context: dict[str, float], slot: Slot, *, converted: bool) -> Offer | None:
    try:
        reading = read_field(slot.declared, typed)
    except UnreadableValue:
        return None
    stretched = "taken as kilo" in reading.note or "weight" in reading.note or typed.endswith("Hz")
    return Offer(typed, reading.value, context, converted, stretched)


def _share_of_circle(value: Value, slot: Slot) -> Offer | None:
    """Reads "three-fourths of the circumference" as 270°."""
    if slot.declared.kind is kinds.ANGLE and not value.unit and "circumferenc" in value.after:
        context = value.context | {"angle": 1, "contact": 1}
        return _checked(f"{360 * value.number:.10g}°", context, slot, converted=True)
    return None


Converted = tuple[float, dict[str, float]]


def _increase(number: float, context: dict[str, float], value: Value, slot: Slot) -> Converted:
    is_factor = slot.declared.kind is kinds.NUMBER and slot.declared.default == "1"
    if is_factor and value.unit == "%" and number <= 100 and value.weight(*_FACTOR_WORDS) >= STRONG:
        return 100 + number, context
    return number, context


def _inversion(number: float, context: dict[str, float], value: Value, slot: Slot) -> Converted:
    """Turns "the inner is half the outer" over for a field that is outer over inner."""
    sides = re.split(r" over | to (?=.* ratio)", slot.declared.label)
    if len(sides) != 2 or value.unit or number <= 0 or value.weight("ratio") < 0.3:
        return number, context
    top, bottom = ideas_of(sides[0]), ideas_of(sides[1])
    is_reversed = (top - bottom) & set(value.after) and (bottom - top) & set(value.before)
    low, high = slot.declared.usual or slot.declared.limits or _about(slot.examples)
    only_inverse_fits = low <= 1 / number <= high and not low <= number <= high
    return (1 / number if is_reversed or only_inverse_fits else number), context


def _about(examples: tuple[float, ...]) -> tuple[float, float]:
    return (min(examples) / 2, max(examples) * 2) if examples else (0, math.inf)


def _radius(number: float, context: dict[str, float], value: Value, slot: Slot) -> Converted:
    rounds = {"radius", "diameter"}
    wanted = slot.name_ideas & rounds or slot.vocabulary & rounds
    if slot.is_plain:
        wanted = ideas_of(slot.declared.label) & {"radius"}
    elif not slot.is_length:
        return number, context
    radius = max(value.weight("radius"), value.weight("radial") * ("clearance" in slot.vocabulary))
    if wanted == {"diameter"} and radius >= max(0.4, value.weight("diameter")):
        return 2 * number, context | {"diameter": radius, "radius": 0, "radial": 0}
    if (
        wanted == {"radius"}
        and value.weight("diameter") > max(0.4, radius)
        and (slot.is_plain or "radius" in slot.name_ideas)
    ):
        return number / 2, context | {"radius": value.weight("diameter"), "diameter": 0}
    return number, context


def _half_angle(number: float, context: dict[str, float], value: Value, slot: Slot) -> Converted:
    if slot.declared.kind is kinds.ANGLE and "half" in slot.name_ideas:
        if value.weight("includ", "apex") >= STRONG > value.weight("half"):
            return number / 2, context | {"half": 1}
    elif (
        slot.declared.kind is kinds.ANGLE
        and value.weight("half") >= 0.8
        and "half" not in slot.vocabulary
    ):
        return number * 2, context
    return number, context


def _complement(number: float, context: dict[str, float], value: Value, slot: Slot) -> Converted:
    from_vertical = "vertical" in slot.vocabulary and "horizontal" not in slot.vocabulary
    is_angle = slot.declared.kind is kinds.ANGLE and value.unit.startswith(("°", "deg"))
    if is_angle and from_vertical and "horizontal" in value.after:
        return 90 - number, context | {"vertical": 1, "horizontal": 0}
    return number, context


def _extreme(number: float, context: dict[str, float], value: Value, slot: Slot) -> Converted:
    if value.extreme and not slot.vocabulary.isdisjoint({"maximum", "minimum"}):
        end, amount = value.extreme
        return amount, context | {end: 1, "mean": 0, "vary": 0}
    return number, context


def _bending(number: float, context: dict[str, float], value: Value, slot: Slot) -> Converted:
    """A bending stress is the tensile one, where the form has no field for it."""
    if value.kind is kinds.STRESS and "tension" in slot.name_ideas and value.weight("bending"):
        is_housed = any("bending" in one.name_ideas for one in slot.rivals)
        return number, context | ({} if is_housed else {"tension": value.weight(*_NORMAL)})
    return number, context


def _sign(number: float, context: dict[str, float], value: Value, slot: Slot) -> Converted:
    """A compressive stress or load is negative wherever a field takes either sign."""
    is_signed = slot.declared.allow == "signed" and slot.declared.kind in (
        kinds.STRESS,
        kinds.FORCE,
    )
    if slot.declared.allow == "signed" and value.is_reversed:
        return -abs(number), context
    pushes = value.weight("compression", "thrust") >= max(STRONG, value.weight("tension", "shear"))
    if is_signed and pushes and "shear" not in slot.name_ideas:
        return -abs(number), context | {"tension": value.weight("compression"), "crushing": 0}
    return number, context


_CONVERSIONS = (_increase, _inversion, _radius, _half_angle, _complement, _extreme, _bending, _sign)
