"""The face of a brake disc with one pad, and the disc on edge between its pads."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import Figure, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.brakes.sketching import CENTRE, mark_angle


@dataclass(frozen=True)
class Sector:
    outer: Symbol
    inner: Symbol
    angle: Symbol | None


@dataclass(frozen=True)
class Button:
    radius: Symbol
    distance: Symbol


def disc_figure(pad: Sector | Button | None, *, R_f: Symbol, F: Symbol, n: Symbol) -> Figure:
    low, high = _reach(pad, R_f.value)
    rim = 1.06 * high
    face = View("Face of the disc", height=180)
    face.circle(CENTRE, rim)
    face.circle(CENTRE, 0.2 * low, fill="hatch")
    calipers = min(24, math.ceil(n.value / 2))
    for index in range(calipers):
        with face.placed(CENTRE, 360 * index / calipers):
            if isinstance(pad, Button):
                face.circle((0, pad.distance), pad.radius, fill="grey")
            else:
                half = pad.angle.value / 2 if pad and pad.angle else min(25, 150 / calipers)
                face.sector(CENTRE, high, 90 - half, 90 + half, inner=low, fill="grey")
    face.circle(CENTRE, R_f, fill="none", pen="hidden")
    face.centre_cross(CENTRE, rim)
    face.radius(CENTRE, R_f, R_f, -25)
    face.moment(CENTRE, clockwise=True, side=215, sweep=35, radius=7, around=rim)
    _dimension_pad(face, pad)

    edge, t = View("Edge view", height=180), 0.06 * rim
    edge.same_scale_as(face)
    edge.rod((-0.6 * rim, 0), (0.6 * rim, 0), 0.4 * low, broken="both")
    edge.rect(-t, -rim, t, rim, fill="hatch")
    edge.centre_line((-0.6 * rim, 0), (0.6 * rim, 0))
    for side in (1, -1)[: round(n.value)]:
        edge.rect(side * t, low, side * 3 * t, high, fill="grey")
        edge.force((side * 3 * t, R_f), 90 + 90 * side, F if side > 0 else F.symbol, push=True)
    return Figure("Caliper disc brake. Dimensions in mm.", face, edge)


def _reach(pad: Sector | Button | None, R_f: float) -> tuple[float, float]:
    """The least and greatest radius that the pad sweeps."""
    if isinstance(pad, Sector):
        return pad.inner.value, pad.outer.value
    if isinstance(pad, Button):
        return (pad.distance - pad.radius).value, (pad.distance + pad.radius).value
    return 0.8 * R_f, 1.2 * R_f


def _dimension_pad(face: View, pad: Sector | Button | None) -> None:
    if isinstance(pad, Button):
        face.vertical(CENTRE, (0, pad.distance), pad.distance, "left")
        rim = polar((0, pad.distance), pad.radius, 40)
        face.note(rim, f"R = {pad.radius.value:g}", 50)
    elif pad is not None:
        face.vertical(CENTRE, (0, pad.inner), pad.inner, "left")
        face.vertical(CENTRE, (0, pad.outer), pad.outer, "left")
        if pad.angle:
            half = pad.angle.value / 2
            mark_angle(face, pad.inner.value, 90 - half, 90 + half, pad.angle, radius=24)
