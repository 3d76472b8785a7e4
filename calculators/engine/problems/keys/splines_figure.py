"""A splined shaft in section, and the hub that slides on it."""

import math

from calculators.engine.drawing import Figure, Point, View, arc_points
from calculators.engine.formula import Symbol

_MOST_DRAWN = 48


def splines_figure(*, n: Symbol, d: Symbol, D: Symbol, length: Symbol) -> Figure:
    caption = "Straight-sided splines and their hub. Dimensions in mm."
    return Figure(caption, cross_section(n, d, D), side_view(d, D, length))


def outline(count: int, r: float, R: float) -> list[Point]:
    """Teeth with parallel sides, which take up half the root circle."""
    pitch = 360 / count
    at_root = pitch / 4
    at_tip = math.degrees(math.asin(r * math.sin(math.radians(at_root)) / R))
    points: list[Point] = []
    for tooth in range(count):
        middle = 90 + tooth * pitch
        points += arc_points((0, 0), R, middle - at_tip, middle + at_tip)
        points += arc_points((0, 0), r, middle + at_root, middle + pitch - at_root)
    return points


def cross_section(n: Symbol, d: Symbol, D: Symbol) -> View:
    r, R = d.value / 2, D.value / 2
    view = View("Cross-section", height=180)
    view.polygon(outline(max(2, min(round(n.value), _MOST_DRAWN)), r, R), fill="hatch")
    view.circle((0, 0), r, fill="none", pen="thin")
    view.circle((0, 0), R, fill="none", pen="centre")
    view.centre_cross((0, 0), R)
    view.horizontal((-r, 0), (r, 0), d, diameter=True)
    view.vertical((0, -R), (0, R), D, diameter=True)
    view.note((0, (r + R) / 2), f"Splines, n = {n}", 130)
    return view


def side_view(d: Symbol, D: Symbol, length: Symbol) -> View:
    r, R = d.value / 2, D.value / 2
    long = min(length.value, 8 * R)
    left, right = -1.2 * R, long + 1.2 * R
    view = View("Hub on the shaft", height=150)
    view.rod((left - R, 0), (right + R, 0), d, broken="both")
    with view.mirrored(y=0):
        view.rect(left, r, right, R)
        view.line((left, 0.2 * r), (right, 0.2 * r), pen="thin")
        view.rect(0, R, long, 1.6 * R, fill="hatch")
    for x in (left, right):
        view.line((x, -r), (x, r), pen="thin")
    view.centre_line((left - R, 0), (right + R, 0))
    view.horizontal((0, -1.6 * R), (long, -1.6 * R), length)
    view.note((long / 2, 1.3 * R), "Hub", 60)
    view.note((left / 2, (r + R) / 2), "Spline", 120)
    return view
