"""The shapes of weld groups: how a question states one, and where its welds lie."""

import math
from dataclasses import dataclass

from calculators.engine.errors import InputError, need
from calculators.engine.formula import Symbol
from calculators.engine.inputs import Inputs, OptionalChoice, OptionalQuantity, Quantity, Rows
from calculators.engine.phrases import listed, sentences
from calculators.engine.quantities.kinds import LENGTH

# A point from the origin at the bottom left; None stands for zero.
Corner = tuple[Symbol | None, Symbol | None]
Point = tuple[float, float]

_PATTERNS = {
    "two_horizontal": "Two horizontal welds: top and bottom",
    "two_vertical": "Two vertical welds: left and right",
    "c_shape": "Three sides: left, top and bottom",
    "u_shape": "Three sides: left, right and bottom",
    "rectangle": "All four sides",
    "l_shape": "Two sides: left and bottom",
    "one_vertical": "One vertical weld",
    "custom": "Any straight welds, by their ends",
}
_CUES = {
    "two_horizontal": ("top and bottom", "two horizontal", "two parallel fillet"),
    "two_vertical": (
        "two vertical",
        "on both sides",
        "on either side",
        "on each face",
        "two long fillet",
    ),
    "c_shape": (
        *("three sides", "three fillet welds", "C-shaped", "channel"),
        *("form of a C", "one vertical and two horizontal"),
    ),
    "u_shape": ("U-shaped", "two vertical and one horizontal"),
    "rectangle": ("all round", "all around", "four sides", "rectangular cross-section"),
    "l_shape": ("L-shaped", "two adjacent sides", "forming an L"),
    "one_vertical": ("single fillet", "one vertical"),
}
_SIDES = {
    "one_vertical": ("left",),
    "two_vertical": ("left", "right"),
    "two_horizontal": ("top", "bottom"),
    "l_shape": ("left", "bottom"),
    "c_shape": ("left", "top", "bottom"),
    "u_shape": ("left", "right", "bottom"),
    "rectangle": ("left", "right", "top", "bottom"),
}


def pattern_choice(*, without: str = "") -> OptionalChoice:
    return OptionalChoice(
        "Pattern of the welds",
        {key: label for key, label in _PATTERNS.items() if key != without},
        cues={key: cues for key, cues in _CUES.items() if key != without},
    )


class StraightWeld(Inputs):
    x1 = Quantity("Start, x", "x_a#", LENGTH, allow="signed")
    y1 = Quantity("Start, y", "y_a#", LENGTH, allow="signed")
    x2 = Quantity("End, x", "x_b#", LENGTH, allow="signed")
    y2 = Quantity("End, y", "y_b#", LENGTH, allow="signed")


class WeldPattern(Inputs):
    pattern = pattern_choice()
    width = Quantity(
        "Width of the pattern",
        "b",
        LENGTH,
        default="0 mm",
        allow="zero",
        usual=(0, 3000),
        also=("length of each horizontal weld", "distance between the vertical welds", "wide"),
        hints=(
            "horizontal welds long",
            "vertical welds apart",
            "along the top and bottom",
            "first of two sizes",
        ),
        help="Horizontal: the length of a horizontal weld, or the gap between two vertical ones.",
        when={"pattern": (None, *(key for key in _SIDES if key != "one_vertical"))},
        quiet=True,
    )
    depth = OptionalQuantity(
        "Depth of the pattern",
        "d",
        LENGTH,
        usual=(5, 5000),
        also=("length of each vertical weld", "distance between the horizontal welds", "deep"),
        hints=("vertical welds long", "horizontal welds apart", "second of two sizes"),
        help="Vertical: the length of a vertical weld, or the gap between two horizontal ones.",
        when={"pattern": (None, *_SIDES)},
    )
    welds = Rows(
        "Welds",
        StraightWeld,
        "weld",
        help="One row for each straight weld. Take any origin, with x to the right and y up.",
        when={"pattern": ("custom",)},
    )


@dataclass(frozen=True)
class Pattern:
    name: str
    welds: tuple[tuple[Corner, Corner], ...]
    # Of a standard pattern. A single weld, or two back to back, has no width.
    b: Symbol | None = None
    d: Symbol | None = None

    @property
    def corners(self) -> list[Corner]:
        return [corner for weld in self.welds for corner in weld]

    @property
    def lines(self) -> list[tuple[Point, Point]]:
        return [(place(start), place(end)) for start, end in self.welds]


def place(corner: Corner) -> Point:
    x, y = corner
    return float(x or 0), float(y or 0)


def centroid_of(pattern: Pattern) -> Point:
    lines = [(math.dist(start, end), start, end) for start, end in pattern.lines]
    length = sum(line[0] for line in lines)
    x, y = (sum(size * (a[i] + z[i]) / 2 for size, a, z in lines) / length for i in (0, 1))
    return x, y


def pattern_of(given: WeldPattern) -> Pattern:
    name = need(given.pattern, "pattern", "Choose the pattern of the welds.")
    if name == "custom":
        return _custom(given.welds)
    d = need(given.depth, "depth", "Give the depth of the pattern.")
    b = given.width if name != "one_vertical" and given.width.value else None
    flat = name == "two_horizontal" or not given.states("width")
    if b is None and flat and name not in ("one_vertical", "two_vertical"):
        raise InputError.at("width", "Give the width: it is the length of a horizontal weld.")
    sides = {
        "left": ((None, d), (None, None)),
        "right": ((b, d), (b, None)),
        "top": ((None, d), (b, d)),
        "bottom": ((None, None), (b, None)),
    }
    return Pattern(name, tuple(sides[side] for side in _SIDES[name]), b, d)


def _custom(rows: list[StraightWeld]) -> Pattern:
    if not rows:
        raise InputError.at("welds", "Give at least one weld.")
    pattern = Pattern("custom", tuple(((row.x1, row.y1), (row.x2, row.y2)) for row in rows))
    for index, (start, end) in enumerate(pattern.lines):
        if start == end:
            raise InputError.at(f"welds-{index}-x2", "This weld has no length: its ends coincide.")
    return pattern


def pattern_phrase(given: WeldPattern) -> str:
    """For a question: "two vertical fillet welds, each 80 mm long"."""
    pattern = pattern_of(given)
    b, d = pattern.b, pattern.d
    if pattern.name == "custom":
        runs = [f"from ({a[0]}, {a[1]}) to ({z[0]}, {z[1]})" for a, z in pattern.welds]
        return f"fillet welds that run, with x to the right and y up, {listed(*runs)}"
    if pattern.name == "one_vertical":
        return f"one vertical fillet weld {d} long"
    if pattern.name == "two_vertical":
        gap = f"and {b} apart" if b else "and back to back"
        return sentences(f"two vertical fillet welds, each {d} long", gap)
    if pattern.name == "two_horizontal":
        return f"two horizontal fillet welds, each {b} long and {d} apart"
    sides = "all four" if pattern.name == "rectangle" else f"the {listed(*_SIDES[pattern.name])}"
    return f"fillet welds along {sides} sides of a rectangle {given.width} wide and {d} deep"
