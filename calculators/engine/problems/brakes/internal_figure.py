"""Hinged shoes inside a drum that turns clockwise, so that the right one leads."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import Figure, Point, View, arc_points, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.brakes.sketching import CENTRE, draw_pressure, mark_angle

RIM = 1.06


@dataclass(frozen=True)
class HingedShoes:
    D: Symbol
    h: Symbol
    start: Symbol
    end: Symbol
    C: Symbol
    leading: int
    trailing: int

    @property
    def r(self) -> float:
        return self.D.value / 2

    @property
    def datum(self) -> float:
        """The direction of the right shoe's hinge, a little off the vertical."""
        return -90 + min(12, (180 - self.end.value) / 2)

    @property
    def hinge(self) -> Point:
        return polar(CENTRE, self.h, self.datum)

    @property
    def toe(self) -> Point:
        """Where the actuating force acts, kept inside the drum."""
        return (0.26 * self.r, min(self.hinge[1] + self.C.value, 0.88 * self.r))


def internal_figure(
    shoes: HingedShoes, *, P: Symbol | None = None, q: Symbol | None = None
) -> Figure:
    view, r, datum = View("Arrangement", height=200), shoes.r, shoes.datum
    draw_brake(view, shoes, P or "P")
    mark_angle(view, r, datum, datum + shoes.end.value, shoes.end, radius=20)
    if shoes.start > 0:
        mark_angle(view, r, datum, datum + shoes.start.value, shoes.start, radius=46)
    view.aligned(CENTRE, shoes.hinge, shoes.h, offset=-12)
    view.vertical(shoes.hinge, shoes.toe, shoes.C)
    view.horizontal((-r, 0), (r, 0), shoes.D, diameter=True)
    caption = "Internal expanding brake. Dimensions in mm."
    if shoes.leading + shoes.trailing > 2:
        caption += " Two of the shoes are shown."
    if q is None:
        return Figure(caption, view)
    return Figure(caption, view, pressure_view(shoes, q.value))


def draw_brake(view: View, shoes: HingedShoes, P: Symbol | str) -> None:
    x, y = shoes.toe
    view.ring(CENTRE, shoes.r, RIM * shoes.r, fill="hatch")
    if shoes.trailing:
        with view.mirrored(x=0):
            draw_shoe(view, shoes)
    else:
        for turn in (0, 180)[: shoes.leading]:
            with view.placed(CENTRE, turn):
                draw_shoe(view, shoes)
    view.centre_cross(CENTRE, 0.08 * shoes.r)
    view.force((x, y), "right", P, push=True, length=19)
    if shoes.leading + shoes.trailing > 1:
        view.force((-x, y if shoes.trailing else -y), "left", push=True, length=19)
    view.moment(CENTRE, clockwise=True, side=90, sweep=26, radius=7, around=RIM * shoes.r)


def draw_shoe(view: View, shoes: HingedShoes) -> None:
    r = shoes.r
    start, end = shoes.datum + shoes.start.value, shoes.datum + shoes.end.value
    view.line(
        shoes.hinge, *arc_points(CENTRE, 0.86 * r, start, min(end, 70)), shoes.toe, pen="thick"
    )
    view.sector(CENTRE, r, start, end, inner=0.88 * r, fill="grey")
    view.dot(shoes.hinge, fill="white", size=3.2)


def pressure_view(shoes: HingedShoes, q: float) -> View:
    """`q` is a trailing shoe's pressure over a leading one's."""
    view, r = View("Pressure on the linings", height=200), shoes.r

    def draw(across: int, up: int, height: float, name: str) -> None:
        def ordinate(share: float) -> tuple[Point, Point]:
            theta = shoes.start.value + share * (shoes.end - shoes.start).value
            reach = RIM * r + height * r * math.sin(math.radians(theta))
            foot, tip = (polar(CENTRE, one, shoes.datum + theta) for one in (RIM * r, reach))
            return (across * foot[0], up * foot[1]), (across * tip[0], up * tip[1])

        draw_pressure(view, ordinate)
        view.label((across * 0.44 * r, 0), name, "centre")

    draw(1, 1, 0.45, "Leading")
    if shoes.trailing:
        draw(-1, 1, 0.45 * q, "Trailing")
    elif shoes.leading > 1:
        draw(-1, -1, 0.45, "Leading")
    draw_brake(view, shoes, "")
    return view
