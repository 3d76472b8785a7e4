"""What the values of a whole question say about each other."""

from collections import Counter

from calculators.engine.quantities import kinds
from calculators.reader.context import STRONG, inherit
from calculators.reader.english import FACETS
from calculators.reader.numbers import Value


def compare(values: list[Value]) -> None:
    for value in values:
        _settle_modes(value)
    _number_in_order(values)
    _find_peers(values)
    for kind in (kinds.FORCE, kinds.STRESS, kinds.TORQUE):
        _find_extremes([value for value in values if value.kind is kind])


def _number_in_order(values: list[Value]) -> None:
    """Where nothing else tells values apart, a field may ask for the "first-mentioned stress"."""
    sorts: dict[object, list[Value]] = {}
    for value in values:
        nouns = [idea for idea in (*value.after, *value.before) if idea in FACETS["part"]]
        if value.kind is kinds.LENGTH and nouns and value.weight("diameter") >= 0.5:
            sorts.setdefault(nouns[0], []).append(value)
        elif value.kind not in (kinds.LENGTH, kinds.NUMBER):
            sorts.setdefault(value.kind, []).append(value)
    for alike in sorts.values():
        # "The 600 mm pulley" again is no new pulley.
        numbers = list(dict.fromkeys(value.number for value in alike))
        ordinals = dict(zip(numbers, sorted(FACETS["order"]), strict=False))
        is_size = alike[0].kind is kinds.LENGTH
        for value, in_turn in zip(alike, sorted(FACETS["order"]), strict=False):
            ordinal = ordinals[value.number] if is_size else in_turn
            if value.weight(*FACETS["end"]) < 0.5:
                inherit(value, {ordinal: 1}, 0.5)


def _settle_modes(value: Value) -> None:
    """A stress in torsion is a shear; one "in tension and compression" is the tensile one."""
    if value.kind is not kinds.STRESS:
        return
    if value.weight("torsion") > value.weight("shear", "tension", "bending"):
        value.context["shear"] = value.weight("torsion")
    if min(value.weight("tension"), value.weight("yield", "ultimate", "compression")) >= STRONG:
        for idea in {"compression", "crushing"} & value.context.keys():
            if value.weight(idea) <= value.weight("tension") + 0.15:
                del value.context[idea]


def _find_peers(values: list[Value]) -> None:
    telling = (FACETS["mode"] | FACETS["level"] | {"safety"}) - {"allowable", "compression"}
    properties = [
        (value.kind, frozenset(idea for idea in telling if value.weight(idea) >= STRONG))
        for value in values
    ]
    counts = Counter(properties)
    for value, one in zip(values, properties, strict=True):
        value.has_peer = counts[one] > 1


def _find_extremes(values: list[Value]) -> None:
    """A mean and an amplitude give the two ends of a cycle."""
    mean = next((one for one in values if one.weight("mean") >= 0.8), None)
    swings = [one for one in values if one is not mean and one.weight("vary", "amplitud") >= 0.8]
    if mean and len(swings) == 1 and swings[0].unit == mean.unit:
        mean.extreme = ("maximum", mean.number + swings[0].number)
        swings[0].extreme = ("minimum", mean.number - swings[0].number)
