"""Parts that the figures of several couplings share. The shafts' axis is y = 0."""

from calculators.engine.drawing import Point, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.keys.strength import SunkKey

_MOST_DRAWN = 48


def ring_angles(n: Symbol) -> list[float]:
    """The directions of evenly spaced bolts, the first at the top."""
    count = max(1, min(round(n.value), _MOST_DRAWN))
    return [90 + 360 * bolt / count for bolt in range(count)]


def sides_cut(n: Symbol) -> tuple[int, ...]:
    """A section through the top bolt meets another at the bottom only if their count is even."""
    return (1,) if n.value % 2 else (1, -1)


def draw_shaft(view: View, key: SunkKey, inner: float, key_end: float, outer: float) -> None:
    """A shaft from its end at x = inner to a break at x = outer, keyed as far as key_end."""
    r, half = key.d.value / 2, key.t.value / 2
    view.rod((inner, 0), (outer, 0), key.d, broken="end")
    view.rect(min(inner, key_end), r - half, max(inner, key_end), r + half, fill="light")


def draw_nuts(view: View, n: Symbol, db: Symbol, D1: Symbol) -> Point:
    """The nuts on their circle, from the end. Returns the centre of the top one."""
    view.circle((0, 0), D1.value / 2, fill="none", pen="centre")
    for angle in ring_angles(n):
        centre = polar((0, 0), D1.value / 2, angle)
        view.hexagon(centre, 1.5 * db.value, angle=angle + 90)
        view.circle(centre, db.value / 2)
    return (0, D1.value / 2)
