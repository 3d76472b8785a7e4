"""A band over the top of its drum, and its lever, whose arms stand square to the two ends."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import Figure, Point, View, arc_points, between, heading, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.brakes.band_inputs import Arms, BandLever
from calculators.engine.problems.brakes.drum import Direction, directions
from calculators.engine.problems.brakes.sketching import (
    CENTRE,
    draw_drum,
    draw_turning,
    mark_angle,
)

# All is drawn in radii of the band. Past this lap its ends cross before they reach the lever.
CROSSING_LAP = 240
# The laps between which each kind of lever stays clear of its band.
DRAWN_LAPS = {"simple": (170, 300), "differential": (170, 290), "additive": (235, 270)}
BLOCKS_INSIDE = 0.86
FULCRUM_DEPTH = 1.4


@dataclass(frozen=True)
class Blocks:
    count: Symbol
    angle: Symbol
    thickness: Symbol


Lap = Symbol | Blocks


@dataclass(frozen=True)
class End:
    leaves: Point
    pin: Point
    # Where the arm meets the line of this end, if that is not at the pin.
    foot: Point | None = None


@dataclass(frozen=True)
class Layout:
    lap: float
    left: End
    right: End
    fulcrum: Point
    handle: Point
    # The direction of the force on the handle.
    effort: float


def layout(arms: Arms, lap: Lap) -> Layout:
    angle = 1.05 * (lap.count * lap.angle).value if isinstance(lap, Blocks) else lap.value
    least, most = DRAWN_LAPS[arms.kind]
    drawn = min(most, max(angle, least))
    if arms.kind == "simple" and drawn > CROSSING_LAP:
        return _level_layout(arms, drawn)
    normals = (90 + drawn / 2, 90 - drawn / 2)
    sine, cosine = math.sin(math.radians(drawn / 2)), math.cos(math.radians(drawn / 2))
    left, right = _offsets(arms, drawn, cosine)
    between_ends = max(left, right) <= 0
    depth = -FULCRUM_DEPTH if between_ends else (2 + left + right) / (2 * cosine)
    fulcrum = ((right - left) / (2 * sine), depth)
    ends = [
        End(polar(CENTRE, 1, normal), polar(fulcrum, -offset, normal))
        for normal, offset in zip(normals, (left, right), strict=True)
    ]
    # The end on the longer arm decides which way the band turns the lever.
    left_leads = abs(left) > abs(right)
    anticlockwise = left > 0 if left_leads else right < 0
    if not between_ends:
        along, length = (180.0 if left_leads == (arms.kind == "additive") else 0.0), 2.0
    else:
        along = normals[0] if left_leads else normals[1]
        length = 1.2 - min(left, right)
    effort = along + (-90 if anticlockwise else 90)
    return Layout(drawn, ends[0], ends[1], fulcrum, polar(fulcrum, length, along), effort)


def _level_layout(arms: Arms, lap: float) -> Layout:
    """The ends cross above a level lever: square to one end, it would lie along the other."""
    sine, cosine = math.sin(math.radians(lap / 2)), math.cos(math.radians(lap / 2))
    reach = 0.5
    depth = (1 + reach * sine) / cosine
    fulcrum = (reach if arms.right else -reach, depth)
    ends = [
        End(polar(CENTRE, 1, normal), (x, depth), polar(fulcrum, -2 * reach * sine, normal))
        for normal, x in ((90 + lap / 2, reach), (90 - lap / 2, -reach))
    ]
    return Layout(lap, ends[0], ends[1], fulcrum, (-4 * fulcrum[0], depth), 270)


def _offsets(arms: Arms, lap: float, cosine: float) -> tuple[float, float]:
    """How far the fulcrum lies outside the line of each end: the arms, made large enough to see."""
    true = [arm.value if arm else 0.0 for arm in (arms.left, arms.right)]
    left, right = (max(arm / max(true), 0.45) if arm else 0.0 for arm in true)
    if arms.kind == "additive":
        return (0.6 * left, -0.6 * right) if left > right else (-0.6 * left, 0.6 * right)
    if lap > CROSSING_LAP:
        return 0.7 * left, 0.7 * right
    gap = 2 * (1 + FULCRUM_DEPTH * cosine)
    return -gap * left / (left + right), -gap * right / (left + right)


def band_figure(given: BandLever, *, lap: Lap) -> Figure:
    arms, view, blocks = Arms.of(given), View(height=230), isinstance(lap, Blocks)
    shape = layout(
        arms if arms.exist else Arms(given.drum_diameter, given.drum_diameter, True), lap
    )
    drum = BLOCKS_INSIDE if blocks else 1
    draw_drum(view, drum)
    if isinstance(lap, Blocks):
        draw_blocks(view, lap, shape.lap)
    else:
        mark_angle(view, 1, 90 - shape.lap / 2, 90 + shape.lap / 2, lap, radius=15)
    view.line(*band_points(shape), pen="thick")
    view.diameter(CENTRE, drum, given.drum_diameter, 140)
    if len(ways := directions(given)) == 1:
        draw_turning(view, 1.25 * drum, ways[0].clockwise, 180 if blocks else 90)
    view.label(polar(CENTRE, 1, 200), "Left end", 200)
    view.label(polar(CENTRE, 1, -20), "Right end", -20)
    if arms.exist:
        view.support(shape.fulcrum, "pivot")
        draw_lever(view, shape)
        view.force(shape.handle, shape.effort, given.lever_force or "P", push=True)
        dimension_lever(view, shape, arms, given.lever_length)
    else:
        for end in (shape.left, shape.right):
            view.force(end.pin, heading(end.leaves, end.pin), length=18)
    name = f"{arms.kind} " * arms.exist + ("band and block brake" if blocks else "band brake")
    altered = isinstance(lap, Symbol) and not math.isclose(lap.value, shape.lap)
    remark = f", and the lap is drawn as {shape.lap:g}°" if altered else ""
    return Figure(f"{name.capitalize()}. Dimensions in mm; not to scale{remark}.", view)


def band_points(shape: Layout) -> list[Point]:
    lap = arc_points(CENTRE, 1, 90 + shape.lap / 2, 90 - shape.lap / 2)
    return [shape.left.pin, *lap, shape.right.pin]


def draw_blocks(view: View, blocks: Blocks, lap: float) -> None:
    count = min(120, round(blocks.count.value))
    pitch = lap / count
    half = min(blocks.angle.value, 0.88 * pitch) / 2
    middles = [90 - lap / 2 + pitch * (index + 0.5) for index in range(count)]
    for middle in middles:
        view.sector(CENTRE, 1, middle - half, middle + half, inner=BLOCKS_INSIDE, fill="grey")
    marked = min(middles, key=lambda middle: abs(middle - 20))
    mark_angle(view, BLOCKS_INSIDE, marked - half, marked + half, blocks.angle, radius=34)
    words = f"n = {blocks.count}" + (f"\nt_b = {blocks.thickness}" if blocks.thickness > 0 else "")
    noted = min(middles, key=lambda middle: abs(middle - 60))
    view.note(polar(CENTRE, (1 + BLOCKS_INSIDE) / 2, noted), words, 50)


def draw_lever(view: View, shape: Layout) -> None:
    for end in (shape.left.pin, shape.right.pin, shape.handle):
        if math.dist(end, shape.fulcrum) > 1e-6:
            view.rod(shape.fulcrum, end, 0.07, fill="light")
    for pin in (shape.left.pin, shape.right.pin, shape.fulcrum):
        view.dot(pin, fill="white", size=2.8)


def dimension_lever(view: View, shape: Layout, arms: Arms, l: Symbol | None) -> None:
    def under(point: Point) -> int:
        return -1 if point[0] > shape.fulcrum[0] else 1

    for arm, end in ((arms.left, shape.left), (arms.right, shape.right)):
        if arm and end.foot:
            view.line(shape.fulcrum, end.foot, pen="thin")
            view.aligned(shape.fulcrum, end.foot, arm, offset=-16 * under(end.foot))
        elif arm:
            side = heading(shape.fulcrum, end.pin) + 40 * under(end.pin)
            view.note(between(shape.fulcrum, end.pin, 0.6), f"{arm.symbol} = {arm.value:g}", side)
    view.aligned(shape.fulcrum, shape.handle, l or "l", offset=38 * under(shape.handle))


def band_lever_figure(
    arms: Arms, lap: Lap, way: Direction, *, P: Symbol, T1: Symbol, T2: Symbol
) -> Figure:
    shape, view = layout(arms, lap), View(height=190)
    view.circle(CENTRE, 1, fill="none", pen="hidden")
    view.line(*band_points(shape), pen="hidden")
    draw_lever(view, shape)
    pulls = (T1, T2) if way.clockwise else (T2, T1)
    for end, pull, side in zip((shape.left, shape.right), pulls, (180, 0), strict=True):
        view.force(end.pin, heading(end.pin, end.leaves), pull.symbol, length=26)
        view.label(
            end.leaves, f"{'Tight' if pull is T1 else 'Slack'}\n{pull.symbol} = {pull}", side
        )
    view.force(shape.handle, shape.effort, P, push=True)
    view.force(shape.fulcrum, _reaction(shape, pulls, P), "R", length=26)
    draw_turning(view, 1, way.clockwise, 90)
    caption = f"Free body of the lever, with the drum turning {way.name}."
    return Figure(f"{caption} The fulcrum's reaction R has no moment about it.", view)


def _reaction(shape: Layout, pulls: tuple[Symbol, Symbol], P: Symbol) -> float:
    """The direction of the force with which the fulcrum balances the others."""
    resultant = polar(CENTRE, P, shape.effort)
    for end, pull in zip((shape.left, shape.right), pulls, strict=True):
        resultant = polar(resultant, pull, heading(end.pin, end.leaves))
    return heading(resultant, CENTRE)
