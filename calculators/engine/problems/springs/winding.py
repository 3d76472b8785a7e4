"""A helical spring in lengthwise section, standing on the origin."""

from itertools import pairwise

from calculators.engine.drawing import Point, View, arc_points, heading, polar
from calculators.engine.formula import Operand

MOST_TURNS_DRAWN = 36


def wind(
    view: View, d: Operand, D: Operand, n: Operand, length: Operand, ends: str, *, hand: int = 1
) -> list[Point]:
    """Draw the far half of each coil and the cut wire. Returns the centres of the cuts."""
    wire, radius, top = float(d), float(D) / 2, float(length)
    heights = _heights(wire, float(n), top, ends)
    centres = [(hand * radius * (-1) ** half, y) for half, y in enumerate(heights)]

    def ground(points: list[Point]) -> list[Point]:
        return [(x, min(max(float(y), 0), top)) for x, y in points]

    if ends == "hooks":
        _hooks(view, wire, radius, top)
    for a, b in list(pairwise(centres))[::2]:
        across = heading(a, b) + 90
        edges = ((a, 1), (b, 1), (b, -1), (a, -1))
        view.polygon(ground([polar(at, side * wire / 2, across) for at, side in edges]))
    for centre in centres:
        view.polygon(ground(arc_points(centre, wire / 2)), fill="grey")
    return centres


def hook_reach(d: Operand, D: Operand, ends: str) -> float:
    """How far a hook stands beyond the body."""
    return float(D) + float(d) / 2 if ends == "hooks" else 0.0


def _heights(wire: float, active: float, length: float, ends: str) -> list[float]:
    """The height of the wire at each half turn. A squared end is one closed coil."""
    inset = 0 if ends.endswith("ground") else wire / 2
    turns = active - 1 if ends == "hooks" else active
    halves = max(2, round(2 * min(turns, MOST_TURNS_DRAWN)))
    if ends == "hooks" and halves % 2 == 0:
        # The wire must end on the side from which the upper hook rises.
        halves += 1
    closed = [wire / 2] * 2 if ends.startswith("squared") else []
    rise = (length - 2 * inset - 2 * sum(closed)) / halves
    heights = [inset]
    for step in (*closed, *[rise] * halves, *closed):
        heights.append(heights[-1] + step)
    return heights


def _hooks(view: View, wire: float, radius: float, top: float) -> None:
    inner, outer = radius - wire / 2, radius + wire / 2
    view.sector((0, top + radius), outer, -90, 200, inner=inner)
    view.sector((0, -radius), outer, 90, 380, inner=inner)
    view.polygon(_link(top, radius, wire))
    view.polygon([(-float(x), top - float(y)) for x, y in _link(top, radius, wire)])


def _link(top: float, radius: float, wire: float) -> list[Point]:
    """The wire from the last coil to the start of its hook."""
    return [(-radius, top), (0, top + wire / 2), (0, top - wire / 2), (-radius, top - wire)]
