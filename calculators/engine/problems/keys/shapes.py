"""A keyed shaft seen from its end, for the figures of keys and couplings."""

import math

from calculators.engine.drawing import Fill, Point, View
from calculators.engine.formula import Symbol


def draw_keyed_shaft(
    view: View, d: Symbol, w: Symbol, t: Symbol, key_fill: Fill = "white"
) -> tuple[Point, Point]:
    """The cut shaft at the origin with its key on top. Returns two opposite corners of the key."""
    r, half = d.value / 2, w.value / 2
    surface = math.sqrt(r**2 - half**2)
    low, high = (-half, surface - t.value / 2), (half, surface + t.value / 2)
    view.circle((0, 0), r, fill="backhatch")
    view.rect(*low, *high, fill=key_fill)
    return low, high


def dimension_key(view: View, corners: tuple[Point, Point], w: Symbol, t: Symbol) -> None:
    (left, bottom), (right, top) = corners
    view.horizontal((left, top), (right, top), w, "above")
    view.vertical((right, bottom), (right, top), t)
