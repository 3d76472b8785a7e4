"""A round base under a pillar crane or behind a flanged bearing, and its ring of bolts."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.bolts.bracket_figure import fixing_bolt

MOST_DRAWN = 60


@dataclass(frozen=True)
class Base:
    crane: bool
    in_line: bool
    W: Symbol
    e: Symbol
    n: Symbol
    circle: Symbol
    outside: Symbol


def base_figure(base: Base, farthest: Symbol | None = None) -> Figure:
    """With no `farthest` it shows only what a question gives."""
    side = crane_view(base) if base.crane else bearing_view(base)
    caption = "The base tends to tilt about the tangent at A. Dimensions in mm."
    return Figure(caption, side, ring_view(base, farthest))


def crane_view(base: Base) -> View:
    view, R, r = View("Side view"), base.outside.value / 2, base.circle.value / 2
    reach, t, top = min(base.e.value, 4 * R), 0.16 * R, 2.6 * R
    view.ground((-1.3 * R, 0), (1.3 * R, 0))
    jib = [(0, top), (reach + t, top), (reach + t, top - t), (0, top - 0.7 * R)]
    view.polygon(jib, fill="light")
    view.polygon([(-0.45 * r, t), (0.45 * r, t), (0.25 * r, top + t), (-0.25 * r, top + t)])
    view.rect(-R, 0, R, t, fill="hatch")
    with view.mirrored(x=0):
        view.rod((r, -1.5 * t), (r, 2 * t), 0.08 * R)
        view.nut((r, t), "up", 0.08 * R)
    view.centre_line((0, 0), (0, top + t))
    view.force((reach, top - t), "down", base.W)
    view.horizontal((0, top), (reach, top), base.e, "above")
    view.horizontal((-r, 0), (r, 0), base.circle, diameter=True)
    view.horizontal((-R, 0), (R, 0), base.outside, diameter=True)
    view.dot((R, 0))
    view.label((R, 0), "A", 30)
    return view


def bearing_view(base: Base) -> View:
    view, R, r = View("Side view"), base.outside.value / 2, base.circle.value / 2
    reach, t = min(max(base.e.value, 0.5 * R), 3 * R), 0.16 * R
    view.ground((0, -1.2 * R), (0, 1.2 * R), "left")
    view.rect(t, -0.55 * r, reach + 0.25 * R, 0.55 * r, fill="light")
    view.rect(0, -R, t, R, fill="hatch")
    with view.mirrored(y=0):
        view.line((0, 0.3 * r), (reach + 0.25 * R, 0.3 * r), pen="hidden")
        fixing_bolt(view, (0, r), (t, r), "right", 0.08 * R)
    view.centre_line((0, 0), (reach + 0.25 * R, 0))
    view.force((reach, 0.55 * r), "down", base.W, push=True)
    view.horizontal((0, -R), (reach, 0), base.e)
    view.vertical((0, -r), (0, r), base.circle, "left", diameter=True)
    view.vertical((0, -R), (0, R), base.outside, "left", diameter=True)
    view.dot((0, -R))
    view.label((t, -R), "A", -30)
    return view


def ring_view(base: Base, farthest: Symbol | None) -> View:
    view = View("Plan of the base" if base.crane else "Face of the flange", height=170)
    R, r, count = base.outside.value / 2, base.circle.value / 2, min(int(base.n.value), MOST_DRAWN)
    edge = 0 if base.crane else -90
    first = edge + 180 + (0 if base.in_line else 180 / count)
    bolts = [polar((0, 0), r, first + 360 * i / count) for i in range(count)]
    view.circle((0, 0), R)
    view.circle((0, 0), r, fill="none", pen="centre")
    view.centre_cross((0, 0), R)
    for i, at in enumerate(bolts):
        view.circle(at, min(0.06 * R, 2 * r / count), fill="white" if i else "black")
    A = polar((0, 0), R, edge)
    view.line(polar(A, R, edge + 90), polar(A, R, edge - 90), pen="thick")
    view.label(A, "A", edge - 30)
    if farthest:
        (view.horizontal if base.crane else view.vertical)(bolts[0], A, farthest)
    view.note(polar((0, 0), r, 135), f"Bolts n = {base.n}", 135)
    return view
