"""A belt drive with its laps and tensions. The driver is on the left and turns clockwise, so the
run that comes onto its underside is the tight one."""

import math

from calculators.engine.drawing import (
    Figure,
    Point,
    View,
    between,
    heading,
    polar,
    tangent_points,
)
from calculators.engine.formula import Symbol
from calculators.engine.problems.belts.layout import Layout
from calculators.engine.problems.belts.tensions import Tensions

ORIGIN = (0.0, 0.0)
# Beyond these, in sums of the radii and in the larger radius, a drive is not drawn to scale.
LONGEST, SMALLEST = 3.0, 0.2
MOST_GROOVES = 5

Run = tuple[Point, Point]


def drive_figure(drive: Layout, pull: Tensions | None) -> Figure:
    caption = f"{'Crossed' if drive.crossed else 'Open'} belt drive"
    if drive.d1 is None or drive.d2 is None:
        return Figure("The lap and the tensions on one pulley.", lap_view(drive, pull))
    r1, r2 = drawn_radii(drive.d1.value, drive.d2.value)
    apart = drive.x.value if drive.x else 2 * (r1 + r2)
    drawn = min(max(apart, 1.05 * (r1 + r2)), LONGEST * (r1 + r2))
    if drive.x and drawn < apart:
        caption += ", drawn with the shafts closer"
    view, far = View("The drive", height=150), (drawn, 0.0)
    draw_pulley(view, ORIGIN, r1)
    draw_pulley(view, far, r2)
    slack, tight = draw_belt(view, ORIGIN, r1, far, r2, crossed=drive.crossed)
    view.centre_line((-r1, 0), (drawn + r2, 0))
    view.vertical((0, -r1), (0, r1), drive.d1, "left", diameter=True)
    view.vertical((drawn, -r2), (drawn, r2), drive.d2, diameter=True)
    if drive.x:
        view.horizontal((0, -r1), (drawn, -r2), drive.x)
    # Crossed runs are labelled beside the larger pulley, clear of the crossing.
    share = (0.28 if r1 >= r2 else 0.72) if drive.crossed else 0.5
    for run, name, onto in ((tight, "Tight, T_1", True), (slack, "Slack, T_2", False)):
        at = between(*run, share)
        view.force(at, heading(*run) + 180 * onto, length=12, push=True, pen="thick")
        view.label(at, name, "above" if at[1] > 0 else "below")
    _turning(view, ORIGIN, r1, "Driver", drive.N1, clockwise=True, side=115)
    _turning(view, far, r2, "Driven", drive.N2, clockwise=not drive.crossed, side=65)
    _mark_laps(view, drive, (ORIGIN, far), slack, tight)
    return Figure(f"{caption}. Dimensions in mm.", view, lap_view(drive, pull))


def drawn_radii(*diameters: float) -> list[float]:
    return [max(d, SMALLEST * max(diameters)) / 2 for d in diameters]


def draw_pulley(view: View, centre: Point, r: float) -> None:
    view.circle(centre, r, fill="light", pen="thin")
    view.dot(centre)


def draw_belt(
    view: View, a: Point, ra: float, b: Point, rb: float, *, crossed: bool = False
) -> tuple[Run, Run]:
    """Returns the runs that touch the top and the bottom of the left pulley, `a`."""
    top, bottom = (tangent_points(a, ra, b, -rb if crossed else rb, side) for side in (1, -1))
    view.line(*top, pen="thick")
    view.line(*bottom, pen="thick")
    start, end = heading(a, top[0]), abs(_signed(heading(b, top[1])))
    view.arc(a, ra, start, 360 - start, pen="thick")
    view.arc(b, rb, -end, end, pen="thick")
    return top, bottom


def _signed(angle: float) -> float:
    return (angle + 180) % 360 - 180


def _turning(
    view: View, at: Point, r: float, name: str, N: Symbol | None, *, clockwise: bool, side: float
) -> None:
    label = f"{name}\n{N.symbol} = {N}" if N else name
    view.moment(at, label, clockwise=clockwise, side=side, sweep=45, radius=8, around=r)


def _mark_laps(view: View, drive: Layout, centres: Run, top: Run, bottom: Run) -> None:
    small = _smaller_is_driven(drive)
    for index, centre in enumerate(centres):
        lap = drive.lap if index == small or drive.crossed else drive.large_lap
        if lap is not None:
            view.line(top[index], centre, bottom[index], pen="thin")
            half = abs(_signed(heading(centre, top[index])))
            ends = (-half, half) if index else (half, 360 - half)
            view.angle(centre, *ends, lap.symbol, radius=8)


def _smaller_is_driven(drive: Layout) -> bool:
    return drive.d2 is not None and (drive.d1 is None or drive.d2 < drive.d1)


def lap_view(drive: Layout, pull: Tensions | None) -> View:
    """The pulley on which the belt would slip, as a free body."""
    driven = _smaller_is_driven(drive)
    clockwise = not (driven and drive.crossed)
    both = drive.d1 is not None and drive.d2 is not None
    title = f"{'Driven' if driven else 'Driving'} pulley"
    view = View(f"{title}, where slip would start" if both else title, height=130)
    lap = drive.lap.value if drive.lap else 180
    # Several turns of a rope are drawn as the part of a turn that is left over.
    half = (lap if lap <= 270 else min(270, max(lap % 360, 90))) / 2
    middle = 0 if driven else 180
    draw_pulley(view, ORIGIN, 1)
    view.arc(ORIGIN, 1, middle - half, middle + half, pen="thick")
    if lap > 360:
        view.circle(ORIGIN, 1.05, fill="none", pen="thick")
    # A belt comes onto a driver tight, and leaves a driven pulley tight.
    tight_end = 1 if clockwise != driven else -1
    for end in (1, -1):
        angle = middle + end * half
        contact = polar(ORIGIN, 1, angle)
        tip = polar(contact, 0.7 if half <= 110 else 0.25, angle + end * 90)
        view.line(contact, tip, pen="thick")
        view.line(ORIGIN, contact, pen="thin")
        tight = end == tight_end
        label = (pull.T1 if tight else pull.T2) if pull else "T_1" if tight else "T_2"
        view.force(tip, angle + end * 90, label, length=34 if tight else 20)
    if drive.lap:
        view.angle(ORIGIN, middle - half, middle + half, drive.lap, radius=10 if lap > 60 else 30)
    d, N = (drive.d2, drive.N2) if driven else (drive.d1, drive.N1)
    speed = f"v = {drive.v}" if drive.v else N or ""
    view.moment(ORIGIN, speed, clockwise=clockwise, side=middle + 35, sweep=45, radius=9, around=1)
    if d and not both:
        view.diameter(ORIGIN, 1, d, middle - 45)
    return view


def groove_figure(groove: Symbol, n: Symbol | None) -> Figure:
    """The rim in section. A belt is one unit deep, and clears the bottom of its groove."""
    count = min(max(1, round(n.value)), MOST_GROOVES) if n else 1
    half = min(max(groove.value / 2, 8), 50)
    slope = math.tan(math.radians(half))
    root, top = 0.3, 0.3 + 1.4 * slope
    pitch = 2 * top + 0.45
    middles = [index * pitch for index in range(count)]
    left, right = -top - 0.5, middles[-1] + top + 0.5
    notch = [(-top, 0.0), (-root, -1.4), (root, -1.4), (top, 0.0)]
    rim = [(middle + x, y) for middle in middles for x, y in notch]
    view = View("Section through the rim", height=120)
    view.polygon([(left, 0), *rim, (right, 0), (right, -2), (left, -2)], fill="hatch")
    for middle in middles:
        belt = [(-top, 0), (slope - top, -1), (top - slope, -1), (top, 0)]
        view.polygon([(middle + x, y) for x, y in belt], fill="grey")
    view.centre_line((left, -0.4), (right, -0.4))
    ends = [(side * (top + 0.8 * slope), 0.8) for side in (-1, 1)]
    for side, end in zip((-1, 1), ends, strict=True):
        view.line((side * top, 0), end, pen="thin")
    apex = (0, -top / slope)
    view.arc(apex, math.dist(apex, ends[0]) - 0.15, 90 - half, 90 + half, pen="thin")
    view.label((0, apex[1] + math.dist(apex, ends[0]) - 0.15), groove)
    view.note((middles[-1], -0.2), f"Belts, n = {n}" if n and n > 1 else "Belt", 40)
    view.note((right - 0.3, -1.7), "Pulley", -40)
    some = f", {count} of them drawn" if n and n > count else ""
    return Figure(f"Belts wedged in their grooves{some}.", view)
