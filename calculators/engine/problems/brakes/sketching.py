"""Shapes that the brakes' figures share. A drum's centre is at the origin unless one is given."""

from collections.abc import Callable

from calculators.engine.drawing import Point, View, polar
from calculators.engine.formula import Symbol

CENTRE = (0.0, 0.0)
# Half the angle at which a shoe is drawn when the question gives none.
SHORT_SHOE = 18
# The back of a shoe, in drum radii.
SHOE_BACK = 1.26


def draw_drum(view: View, r: float, centre: Point = CENTRE) -> None:
    view.circle(centre, r)
    view.circle(centre, 0.1 * r, fill="hatch")
    view.centre_cross(centre, r)


def draw_turning(
    view: View, r: float, clockwise: bool, side: float, centre: Point = CENTRE
) -> None:
    """An arrow inside the drum."""
    view.moment(centre, clockwise=clockwise, side=side, sweep=80, radius=1, around=0.62 * r)


def half_of(angle: Symbol | None) -> float:
    return angle.value / 2 if angle else SHORT_SHOE


def draw_block(view: View, r: float, at: float, half: float, centre: Point = CENTRE) -> None:
    """A shoe on the drum at the angle `at`, with a stem that reaches its lever."""
    with view.placed(centre, at):
        view.rect(1.05 * r, -0.07 * r, SHOE_BACK * r, 0.07 * r)
        view.sector(CENTRE, 1.14 * r, -half, half, inner=r, fill="light")


def mark_angle(
    view: View, r: float, start: float, end: float, label: Symbol, radius: float = 20
) -> None:
    for angle in (start, end):
        view.line(CENTRE, polar(CENTRE, r, angle), pen="thin")
    view.angle(CENTRE, start, end, label, radius=radius)


def draw_pressure(view: View, reach: Callable[[float], tuple[Point, Point]]) -> None:
    """A pressure diagram. For a share of the lining, `reach` gives an ordinate's foot and tip."""
    ordinates = [reach(step / 16) for step in range(17)]
    for foot, tip in ordinates:
        view.line(foot, tip, pen="thin")
    view.line(*(tip for _, tip in ordinates), pen="thin")
