"""Smooth lines and plain axes for graphs that show a shape, not values."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from calculators.engine.drawing import Axis, Plot, Point, between


def unnumbered_plot(title: str, across: str, up: str, *, height: float = 160) -> Plot:
    x, y = (Axis(name, include=[0], numbered=False) for name in (across, up))
    return Plot(title, x, y, height=height)


def traced(function: Callable[[float], float], start: float, end: float) -> list[Point]:
    stations = (start + (end - start) * n / 90 for n in range(91))
    return [(x, function(x)) for x in stations]


def bend(start: Point, corner: Point, end: Point) -> list[Point]:
    """The parabola that leaves `start` towards `corner` and reaches `end` from it."""
    shares = (n / 20 for n in range(21))
    return [between(between(start, corner, t), between(corner, end, t), t) for t in shares]


def eased(knots: Sequence[Point]) -> list[Point]:
    """A line that passes level through each knot."""
    return [
        (x0 + (x1 - x0) * n / 12, y0 + (y1 - y0) * (1 - math.cos(math.pi * n / 12)) / 2)
        for (x0, y0), (x1, y1) in pairwise(knots)
        for n in range(13)
    ]
