"""A torsion spring from its end, with one leg held and the other turned."""

from calculators.engine.drawing import Figure, View, heading, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.springs.coil import Coil

LEAST_DRAWN, GREATEST_DRAWN = 15, 75


def torsion_figure(coil: Coil, M: Symbol, theta: Symbol | None) -> Figure:
    view, r, d = View("End view", height=190), coil.D.value / 2, coil.d.value
    leg = 2.2 * r
    turn = min(max(theta.value, LEAST_DRAWN), GREATEST_DRAWN) if theta else 30
    # The wire runs anticlockwise from the held leg to the free one, so that way winds it up.
    view.rect(-leg, -r - d / 2, 0, -r + d / 2)
    view.ring((0, 0), r - d / 2, r + d / 2, fill="white")
    with view.placed((0, 0), turn):
        view.rect(r - d / 2, 0, r + d / 2, leg, fill="none", pen="hidden")
    view.rect(r - d / 2, 0, r + d / 2, leg)
    view.circle((0, 0), r, fill="none", pen="centre")
    view.centre_cross((0, 0), r + d / 2)
    view.ground((-leg, -r - d / 2), (-0.6 * leg, -r - d / 2))
    for angle in (0, turn):
        view.line((0, 0), polar(polar((0, 0), r, angle), leg, angle + 90), pen="thin")
    start = heading((0, 0), (r, leg))
    view.horizontal((-r, 0), (r, 0), coil.D, diameter=True)
    view.horizontal((r - d / 2, leg), (r + d / 2, leg), coil.d, "above", diameter=True)
    view.angle((0, 0), start, start + turn, theta or "θ", radius=84)
    view.moment((0, 0), M, clockwise=False, side="right", sweep=70, around=r + d / 2)
    view.note((-0.8 * leg, -r), "Held leg", 200)
    return Figure("Helical torsion spring; the angle is not to scale. Dimensions in mm.", view)
