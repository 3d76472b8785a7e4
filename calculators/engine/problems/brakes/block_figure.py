"""The single block brake with its shoe on top of the drum, and the free body of its lever."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, Point, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.brakes.block_inputs import Given
from calculators.engine.problems.brakes.drum import Direction, directions
from calculators.engine.problems.brakes.sketching import (
    CENTRE,
    SHOE_BACK,
    draw_block,
    draw_drum,
    draw_turning,
    half_of,
    mark_angle,
)
from calculators.engine.quantities.kinds import FORCE


@dataclass(frozen=True)
class Layout:
    r: float
    fulcrum: Point
    # Where the force acts on the lever.
    handle: Point

    @property
    def contact(self) -> Point:
        return (0, self.r)

    @property
    def fulcrum_is_high(self) -> bool:
        return self.fulcrum[1] > self.handle[1]


def layout(given: Given, x: Symbol, l: Symbol | None) -> Layout:
    r, a = given.drum_diameter.value / 2, given.fulcrum_offset.value
    towards_shoe = 1 if given.fulcrum_side == "left" else -1
    length = l.value if l else x.value + 1.6 * r
    fulcrum = (-towards_shoe * x.value, r - a if given.fulcrum_level == "below" else r + a)
    return Layout(r, fulcrum, (towards_shoe * (length - x.value), SHOE_BACK * r))


def block_figure(given: Given) -> Figure:
    D, x, angle = given.drum_diameter, given.shoe_distance, given.contact_angle
    view, r, half = View(), D.value / 2, half_of(angle)
    draw_drum(view, r)
    if angle:
        mark_angle(view, r, 90 - half, 90 + half, angle, radius=24)
    if x is None:
        draw_block(view, r, 90, half)
        view.force((0, SHOE_BACK * r), "down", "R_N", push=True)
    else:
        shape = layout(given, x, given.lever_length)
        draw_lever(view, given, shape)
        view.support(shape.fulcrum, "pivot", "above" if shape.fulcrum_is_high else "below")
        view.force(shape.handle, "down", given.lever_force or "P", push=True)
        dimension_lever(view, given, shape, x)
    view.horizontal((-r, 0), (r, 0), D, diameter=True)
    if len(ways := directions(given)) == 1:
        draw_turning(view, r, ways[0].clockwise, 270)
    return Figure("Single block brake. Dimensions in mm.", view)


def draw_lever(view: View, given: Given, shape: Layout) -> None:
    level = shape.handle[1]
    draw_block(view, shape.r, 90, half_of(given.contact_angle))
    view.line(shape.fulcrum, (shape.fulcrum[0], level), (0, level), shape.handle, pen="thick")


def dimension_lever(view: View, given: Given, shape: Layout, x: Symbol) -> None:
    (across, _), r = shape.fulcrum, shape.r
    top = (across, max(shape.fulcrum[1], shape.handle[1]))
    view.horizontal(top, (0, shape.handle[1]), x, "above")
    view.horizontal(top, shape.handle, given.lever_length or "l", "above")
    beyond = (r if across < 0 else -r, r)
    view.line((across, r), beyond, pen="hidden")
    view.note(beyond, "Friction line", -40 if across < 0 else 220)
    if given.fulcrum_offset > 0:
        view.vertical(
            shape.fulcrum, (across, r), given.fulcrum_offset, "left" if across < 0 else "right"
        )


def block_lever_figure(
    given: Given, way: Direction, *, P: Symbol, N: Symbol, F: Symbol, l: Symbol
) -> Figure:
    assert given.shoe_distance is not None
    shape, view = layout(given, given.shoe_distance, l), View()
    view.circle(CENTRE, shape.r, fill="none", pen="hidden")
    draw_lever(view, given, shape)
    view.dot(shape.fulcrum, fill="white", size=3)
    drag, against = (0, 180) if way.clockwise else (180, 0)
    upright = Symbol("R_y", abs((N - P).value), FORCE)
    view.force(shape.contact, "up", N, push=True, length=28)
    view.force(shape.contact, drag, F, length=44)
    view.force(shape.handle, "down", P, push=True)
    # Each hinge force is drawn on the side away from the lever.
    inward = (against == 0) == (shape.fulcrum[0] < 0)
    view.force(shape.fulcrum, against, "R_x", push=inward, length=24)
    down = N > P
    view.force(shape.fulcrum, "down" if down else "up", "R_y", push=down == shape.fulcrum_is_high)
    view.label((0, -0.3 * shape.r), f"R_x = {F}\nR_y = {upright}", "centre")
    view.moment(CENTRE, clockwise=way.clockwise, side=270, sweep=80, radius=6, around=shape.r)
    return Figure(f"Free body of the lever, with the drum turning {way.name}.", view)
