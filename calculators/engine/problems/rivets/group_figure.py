"""A bracket with its rivets and load, and the forces that each rivet carries."""

import math
from dataclasses import dataclass
from itertools import combinations
from statistics import fmean

from calculators.engine.drawing import Figure, Point, View, break_points, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.rivets.group_forces import Group, Worst
from calculators.engine.problems.rivets.group_inputs import RivetGroup, noun, places
from calculators.engine.problems.rivets.shapes import rivet_in_plan

MOST_NUMBERED = 16
MOST_COORDINATES = 3
LONGEST_ARM = 2.5  # in sizes of the group; a longer one is drawn shortened


@dataclass(frozen=True)
class Spread:
    """The rivets' places, and the box round them."""

    points: list[Point]

    @property
    def box(self) -> tuple[float, float, float, float]:
        xs, ys = zip(*self.points, strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def centroid(self) -> Point:
        return fmean(x for x, _ in self.points), fmean(y for _, y in self.points)

    @property
    def size(self) -> float:
        left, bottom, right, top = self.box
        return max(right - left, top - bottom)

    @property
    def closest(self) -> float:
        return min(math.dist(*pair) for pair in combinations(self.points, 2))


def layout_figure(given: RivetGroup, d: Symbol | None = None) -> Figure:
    spread = Spread([(place.x.value, place.y.value) for place in places(given)])
    left, bottom, right, top = spread.box
    G, pad, alpha = spread.centroid, 0.28 * spread.size, given.load_angle
    datum = {"centroid": G[0], "left": left, "right": right}[given.measured_from]
    longest = LONGEST_ARM * spread.size
    arm, rise = (
        max(-longest, min(longest, s.value)) for s in (given.load_distance, given.load_height)
    )
    at = (datum + arm, G[1] + rise if alpha.value else top + pad)

    view = View(f"The bracket and its {noun(given)}s", height=210)
    draw_bracket(view, spread, at, pad, inclined=bool(alpha.value))
    drawn = min(max(float(d or pad / 2), pad / 4), 0.4 * spread.closest, pad)
    for point in spread.points:
        rivet_in_plan(view, point, drawn)
    view.dot(G)
    load = given.load or "P"
    if alpha.value:
        view.dot(at, fill="white")
        view.line(at, (at[0], at[1] - 0.5 * spread.size), pen="centre")
        view.force(at, alpha.value - 90, load, length=50)
        view.angle(at, min(alpha.value, 0) - 90, max(alpha.value, 0) - 90, alpha)
        if rise:
            view.vertical(G, at, given.load_height, "right" if arm > 0 else "left")
    else:
        view.force(at, "down", load, push=True)
    dimension_pattern(view, given, spread)
    if arm:
        view.horizontal((datum, G[1] if datum == G[0] else bottom), at, given.load_distance)
    view.label(G, "G", 45)
    number_rivets(view, spread.points, drawn)
    short = " The arm of the load is drawn shortened." * (abs(given.load_distance) > longest)
    return Figure(f"The group and its centroid G. Dimensions in mm.{short}", view)


def draw_bracket(view: View, spread: Spread, at: Point, pad: float, *, inclined: bool) -> None:
    left, bottom, right, top = spread.box
    left, bottom, right, top = left - pad, bottom - pad, right + pad, top + pad
    column = left - pad / 3, right + pad / 3
    ends = [
        *break_points((column[0], bottom - pad), (column[1], bottom - pad)),
        *break_points((column[1], top + pad), (column[0], top + pad)),
    ]
    view.polygon(ends, fill="light", pen="thin")
    high = at[1] + pad / 2 if inclined else top
    if left < at[0] < right:
        view.rect(left, min(bottom, high - pad), right, max(top, high))
        return
    near, far, tip = (
        (right, left, at[0] + pad / 2) if at[0] >= right else (left, right, at[0] - pad / 2)
    )
    view.polygon(
        [(far, top), (far, bottom), (near, bottom), (tip, high - pad), (tip, high), (near, top)]
    )


def dimension_pattern(view: View, given: RivetGroup, spread: Spread) -> None:
    left, bottom, _, _ = spread.box
    if given.pattern == "circle" and (D := given.pitch_circle_diameter):
        view.circle((0, 0), D.value / 2, fill="none", pen="centre")
        view.vertical((0, -D.value / 2), (0, D.value / 2), D, "left", diameter=True)
    elif given.pattern == "grid":
        if given.columns > 1 and (s := given.column_spacing):
            view.horizontal((left, bottom), (left + s.value, bottom), s)
        if given.rows > 1 and (s := given.row_spacing):
            view.vertical((left, bottom), (left, bottom + s.value), s, "left")
    else:
        across = {r.x.value: r for r in reversed(given.rivets) if r.x.value}
        upward = {r.y.value: r for r in reversed(given.rivets) if r.y.value}
        if max(len(across), len(upward)) <= MOST_COORDINATES:
            for rivet in across.values():
                view.horizontal((0, bottom), (rivet.x.value, bottom), rivet.x)
            for rivet in upward.values():
                view.vertical((left, 0), (left, rivet.y.value), rivet.y, "left")


def number_rivets(view: View, points: list[Point], d: float) -> None:
    for number, point in enumerate(points if len(points) <= MOST_NUMBERED else (), 1):
        view.label(polar(point, d / 2, 135), str(number), 135)


def force_figure(group: Group, worst: Worst, R: Symbol | None) -> Figure:
    spread = Spread([(rivet.x.value, rivet.y.value) for rivet in group.rivets])
    view, d = View("Forces, to scale", height=230), min(0.09 * spread.size, 0.4 * spread.closest)
    # The length of the arrow that would stand for the whole load.
    scale = 0.55 * spread.size / worst.ratio.value
    direct, turn = scale / group.N.value, scale * group.e.value / group.sum_r2.value
    for point in spread.points:
        view.line((0, 0), point, pen="centre")
        view.circle(point, d / 2, fill="light")
    view.dot((0, 0))

    for rivet in sorted(group.rivets, key=lambda one: one is not worst.rivet):
        x, y = at = rivet.x.value, rivet.y.value
        primary = polar(at, direct, group.alpha.value - 90)
        secondary = x + turn * y, y - turn * x
        named, turned = rivet is worst.rivet, math.dist(at, secondary) > 0.01 * spread.size
        if named:
            tip = primary[0] + turn * y, primary[1] - turn * x
            view.line(primary, tip, secondary, pen="hidden")
            view.vector(at, tip, R or "R", pen="thick")
        view.vector(at, primary, "F_1" if named else "", pen="thin")
        if turned:
            view.vector(at, secondary, "F_2" if named else "", pen="thin")
    if group.e.value:
        view.moment((0, 0), "M", clockwise=group.e > 0, radius=13)
    number_rivets(view, spread.points, d)
    caption = "Primary forces F_1 along the load, secondary forces F_2 across the radii"
    return Figure(f"{caption}, and the resultant on {group.noun} {worst.rivet.number}.", view)
