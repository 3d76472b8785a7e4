"""Pivoted shoes on their drum, and the free body of one."""

import math

from calculators.engine.drawing import Figure, Point, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.brakes.sketching import (
    CENTRE,
    draw_drum,
    draw_pressure,
    draw_turning,
    mark_angle,
)


def pivoted_figure(
    *, D: Symbol, angle: Symbol, n: Symbol, h: Symbol, p: Symbol, N: Symbol, F: Symbol
) -> Figure:
    r, half, count = D.value / 2, angle.value / 2, min(12, round(n.value))
    pivot = (h.value, 0)
    brake = View("Arrangement", height=170)
    draw_drum(brake, r)
    for index in range(count):
        with brake.placed(CENTRE, 360 * index / count):
            draw_shoe(brake, r, half, h.value)
    mark_angle(brake, r, -half, half, angle)
    draw_turning(brake, r, True, 180)
    brake.horizontal(CENTRE, pivot, h)
    brake.horizontal((-r, 0), (r, 0), D, "above", diameter=True)

    def ordinate(share: float) -> tuple[Point, Point]:
        phi = half * (2 * share - 1)
        depth = 0.35 * r * math.cos(math.radians(phi))
        return polar(CENTRE, r, phi), polar(CENTRE, r - depth, phi)

    # Turning clockwise, the drum pushes the right shoe out and drags it down.
    shoe = View("Forces on the right shoe", height=170)
    draw_pressure(shoe, ordinate)
    draw_shoe(shoe, r, half, h.value)
    shoe.centre_cross(CENTRE, 0.08 * r)
    shoe.force(pivot, "left", N, push=True, length=40)
    shoe.force(pivot, "up", F, length=44)
    shoe.force(polar(CENTRE, 0.97 * r, -half), -half - 90, "Friction", length=24)
    shoe.note((0.65 * r, 0), f"p_max = {p}", 150)
    shoe.moment(CENTRE, "Drum", clockwise=True, side=0, sweep=70, radius=1, around=0.25 * r)
    return Figure("Pivoted shoe brake. Dimensions in mm.", brake, shoe)


def draw_shoe(view: View, r: float, half: float, h: float) -> None:
    back = 1.07 * r
    web = [polar(CENTRE, back, -0.7 * half), (back, 0), polar(CENTRE, back, 0.7 * half)]
    tip = max(h, back) + 0.08 * r
    view.polygon([*web, (tip, 0.1 * r), (tip, -0.1 * r)], fill="light")
    view.sector(CENTRE, back, -half, half, inner=r, fill="hatch")
    view.dot((h, 0), fill="white", size=3)
