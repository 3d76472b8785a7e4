"""The clamp coupling from the side, and in section through a pair of bolts."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import Figure, Point, View, arc_points
from calculators.engine.formula import Symbol
from calculators.engine.problems.couplings.muffs import Muff
from calculators.engine.problems.keys.shapes import dimension_key, draw_keyed_shaft


@dataclass(frozen=True)
class Shape:
    """Radii, and distances from the axis, in mm."""

    bore: float
    outside: float
    bolt: float  # its diameter, thinned if need be to fit the wall

    @property
    def gap(self) -> float:
        return 0.06 * self.bore

    @property
    def bolt_axis(self) -> float:
        return self.bore + 0.95 * self.bolt

    @property
    def pocket(self) -> float:
        """The back of the recess in which a head or a nut sits."""
        return max(self.bolt_axis - self.bolt, 0.8 * self.bore)

    @property
    def seat(self) -> float:
        return min(1.05 * self.bore, 0.6 * self.outside)


def clamp_figure(muff: Muff, *, n: Symbol, db: Symbol) -> Figure:
    r, R, pairs = muff.key.d.value / 2, muff.D.value / 2, min(round(n.value) // 2, 12)
    s = Shape(r, R, min(db.value, 0.45 * (R - r), 0.4 * muff.L.value / pairs))
    caption = "Clamp coupling; the gap lets the halves grip the shafts. Dimensions in mm."
    return Figure(caption, side_view(muff, s, pairs, n), cross_section(muff, s, db))


def side_view(muff: Muff, s: Shape, pairs: int, n: Symbol) -> View:
    r, R, half, d = s.bore, s.outside, muff.L.value / 2, muff.key.d
    end = half + 1.5 * r
    view = View("Side view")
    for side in (-1, 1):
        view.rod((0, 0), (side * end, 0), d, broken="end")
    stations = [half * ((2 * pair + 1) / pairs - 1) for pair in range(pairs)]
    for x in stations:
        view.rod((x, -s.seat), (x, s.seat), s.bolt)
    with view.mirrored(y=0):
        view.rect(-half, s.gap, half, R)
        view.line((-half, r), (half, r), pen="hidden")
        for x in stations:
            view.rect(x - 1.1 * s.bolt, s.seat, x + 1.1 * s.bolt, R, fill="light")
    for x in stations:
        view.rod((x, s.seat), (x, s.seat + 1.2 * s.bolt), s.bolt)
        view.nut((x, s.seat), "up", s.bolt)
        view.nut((x, -s.seat), "down", s.bolt, height=0.7 * s.bolt)
        view.centre_line((x, -R), (x, R))
    view.centre_line((-end, 0), (end, 0))
    view.horizontal((-half, -R), (half, -R), muff.L)
    view.vertical((-end, -r), (-end, r), d, "left", diameter=True)
    view.vertical((half, -R), (half, R), muff.D, diameter=True)
    view.note((stations[0], s.seat + s.bolt), f"Bolts, n = {n}", 70)
    return view


def upper_half(s: Shape) -> list[Point]:
    def angle(height: float, radius: float) -> float:
        return math.degrees(math.asin(min(1, height / radius)))

    R, bore_edge = s.outside, angle(s.gap, s.bore)
    right = [*arc_points((0, 0), R, angle(s.gap, R), angle(s.seat, R)), (s.pocket, s.seat)]
    crown = arc_points((0, 0), R, 90 - angle(s.pocket, R), 90 + angle(s.pocket, R))
    left = [(-x, y) for x, y in reversed(right)]
    return [*right, *crown, *left, *arc_points((0, 0), s.bore, 180 - bore_edge, bore_edge)]


def cross_section(muff: Muff, s: Shape, db: Symbol) -> View:
    key, view = muff.key, View("Section through two bolts", height=170)
    with view.mirrored(y=0):
        # Beyond the recesses the muff is fully round.
        start = math.degrees(math.asin(s.gap / s.outside))
        view.polygon(arc_points((0, 0), s.outside, start, 180 - start), fill="light")
        view.polygon(upper_half(s), fill="hatch")
    dimension_key(view, draw_keyed_shaft(view, key.d, key.w, key.t, "light"), key.w, key.t)
    for x in (-s.bolt_axis, s.bolt_axis):
        view.bolt((x, -s.seat), (x, s.seat), s.bolt)
    view.centre_cross((0, 0), s.outside)
    view.note((-s.bolt_axis, s.seat / 2), f"d_b = {db.value:g}", 160)
    return view
