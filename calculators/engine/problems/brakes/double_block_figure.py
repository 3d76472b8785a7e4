"""The double block brake, turning clockwise, and the free bodies of its levers."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, Point, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.brakes.sketching import (
    CENTRE,
    SHOE_BACK,
    draw_block,
    draw_drum,
    draw_turning,
    half_of,
    mark_angle,
)

LEFT, RIGHT = -1, 1


@dataclass(frozen=True)
class DoubleBlock:
    D: Symbol
    x: Symbol
    l: Symbol
    spacing: Symbol
    angle: Symbol | None

    @property
    def r(self) -> float:
        return self.D.value / 2

    def fulcrum(self, side: int) -> Point:
        return (side * self.spacing.value / 2, -self.x.value)

    def top(self, side: int) -> Point:
        return (side * SHOE_BACK * self.r, self.l.value - self.x.value)


def draw_lever(view: View, brake: DoubleBlock, side: int) -> None:
    top, fulcrum = brake.top(side), brake.fulcrum(side)
    draw_block(view, brake.r, 90 - 90 * side, half_of(brake.angle))
    view.line(fulcrum, (top[0], fulcrum[1]), (top[0], 0), top, pen="thick")


def double_block_figure(brake: DoubleBlock) -> Figure:
    view, r, half = View(height=220), brake.r, half_of(brake.angle)
    draw_drum(view, r)
    for side in (LEFT, RIGHT):
        draw_lever(view, brake, side)
        view.support(brake.fulcrum(side), "pivot")
    height = brake.top(LEFT)[1]
    view.line(brake.top(LEFT), (-0.6 * r, height))
    view.line(brake.top(RIGHT), (0.6 * r, height))
    view.coil((-0.6 * r, height), (0.6 * r, height), 0.2 * r, 7)
    view.label((0, height + 0.1 * r), "Spring, S")
    if brake.angle:
        mark_angle(view, r, -half, half, brake.angle, radius=16)
    draw_turning(view, r, True, 180)
    view.diameter(CENTRE, r, brake.D, 118)
    corner = (SHOE_BACK * r, -brake.x.value)
    view.vertical(corner, (corner[0], 0), brake.x)
    view.vertical(corner, brake.top(RIGHT), brake.l)
    if brake.spacing > 0:
        view.horizontal(brake.fulcrum(LEFT), brake.fulcrum(RIGHT), brake.spacing)
    return Figure("Double block brake. Dimensions in mm.", view)


def double_levers_figure(
    brake: DoubleBlock,
    *,
    S: Symbol,
    leading: tuple[Symbol, Symbol],
    trailing: tuple[Symbol, Symbol],
) -> Figure:
    """Each pair is the normal force and the friction on that shoe."""
    # Clockwise, the left shoe is dragged up: about a fulcrum inside the rim, that presses it on.
    leader = LEFT if brake.spacing <= brake.D else RIGHT
    views = []
    for side in (LEFT, RIGHT):
        N, F = leading if side == leader else trailing
        role = "leading" if side == leader else "trailing"
        view = View(f"{'Left' if side == LEFT else 'Right'} lever: {role} shoe", height=180)
        view.circle(CENTRE, brake.r, fill="none", pen="hidden")
        draw_lever(view, brake, side)
        contact, outward = (side * brake.r, 0), 90 - 90 * side
        view.force(contact, outward, N, push=True)
        view.force(contact, -90 * side, F, length=44)
        view.force(brake.top(side), outward + 180, S)
        draw_reactions(view, brake, side, inward=N > S)
        view.moment(CENTRE, clockwise=True, side=outward + 180, sweep=70, radius=6, around=brake.r)
        views.append(view)
    return Figure("Free bodies of the levers, with the drum turning clockwise.", *views)


def draw_reactions(view: View, brake: DoubleBlock, side: int, *, inward: bool) -> None:
    """The fulcrum's two forces on a lever, and the arm of the friction about it."""
    fulcrum, contact = brake.fulcrum(side), (side * brake.r, 0)
    view.dot(fulcrum, fill="white", size=3)
    view.force(fulcrum, 90 + 90 * side if inward else 90 - 90 * side, "R_x", push=not inward)
    view.force(fulcrum, 90 * side, "R_y", push=side == RIGHT, length=24)
    if offset := abs(brake.r - brake.spacing.value / 2):
        view.horizontal(contact, fulcrum, f"a = {offset:g}")
