"""The data of a weld group loaded in its own plane, and the question that they make."""

from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.welds.group_sizing import GroupWeld, closing_sentences, group_load
from calculators.engine.problems.welds.patterns import WeldPattern, pattern_phrase
from calculators.engine.quantities.kinds import ANGLE, LENGTH, TORQUE

_INCLINED = "Inclined load, or a couple"
_DATUMS = {
    "centroid": "The centroid of the welds",
    "left": "The left edge of the welds",
    "right": "The right edge of the welds",
}


class EccentricJoint(WeldPattern, GroupWeld):
    load = group_load("P")
    load_distance = OptionalQuantity(
        "Distance of the load",
        "a",
        LENGTH,
        allow="signed",
        also=("eccentricity", "e", "at a distance of", "overhang", "arm of the load"),
        hints=(
            "from the centre of gravity of the welds",
            "load acts from the weld",
            "beyond the weld",
            "from the column",
            "from the wall",
            "from the support",
            "length of the cantilever",
        ),
        help="Horizontal, to the right. It is negative for a load on the left.",
    )
    measured_from = Choice(
        "Distance measured from",
        _DATUMS,
        cues={
            "centroid": ("from the centre of gravity", "from the centroid", "eccentricity"),
            "left": ("from the vertical weld", "from the far end", "from the left"),
            "right": (
                "from the edge of the column",
                "from the near end",
                "from the right",
                "beyond the nearer",
                "from the nearer weld",
                "from the face of the column",
            ),
        },
    )
    load_angle = Quantity(
        "Angle of the load",
        "α",
        ANGLE,
        default="0°",
        allow="signed",
        limits=(-180, 180),
        also=("inclined at", "to the vertical", "inclination"),
        help="From straight down; positive when the load points to the right.",
        group=_INCLINED,
        quiet=True,
    )
    load_height = Quantity(
        "Height of the load",
        "h",
        LENGTH,
        default="0 mm",
        allow="signed",
        also=("above the centroid",),
        help="Of the point where an inclined load acts, above the centroid of the welds.",
        group=_INCLINED,
        quiet=True,
    )
    torque = OptionalQuantity(
        "Couple in the plane of the welds",
        "T",
        TORQUE,
        allow="signed",
        also=("torque", "twisting moment", "turning moment", "torsional moment", "M_t"),
        help="Clockwise is positive.",
        group=_INCLINED,
    )


def question(given: EccentricJoint) -> str:
    load, T = _load_phrase(given), given.torque
    couple = f"a couple of {T} ({'anticlockwise' if T < 0 else 'clockwise'})" if T else ""
    carried = listed(load, couple)
    unloaded = ""
    if given.load is None and T is None:
        unloaded = "the safe load" if load else "the greatest torque that the welds can carry"
    return sentences(
        f"A bracket plate is joined to the face of a column by {pattern_phrase(given)}.",
        f"In the plane of the welds it carries {carried}." if carried else "",
        closing_sentences(given, unloaded, "the maximum shear stress"),
    )


def _load_phrase(given: EccentricJoint) -> str:
    a, alpha, h = given.load_distance, given.load_angle, given.load_height
    if given.load is None and (given.torque or not (a or h.value)):
        return ""
    size, across = stating("of {}", given.load) or "P", ""
    if a:
        side = "(to the left) from" if a < 0 else "to the right of"
        across = f"{a} {side} {_DATUMS[given.measured_from].lower()}"
    if not alpha.value:
        return sentences("a vertical load", size, "acting", across)
    up = f"{h} {'(downwards) from' if h < 0 else 'above'} the centroid" if h.value else ""
    slope = f"at {alpha} to the downward vertical (towards the {'left' if alpha < 0 else 'right'})"
    return f"a load {size} {slope}, acting {listed(across, up) or 'level with the centroid'}"
