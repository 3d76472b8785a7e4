"""Plate and cone clutches in section, with the shafts' axis along x, and their pressure."""

import math

from calculators.engine.drawing import Axis, Figure, Plot, View, between, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.clutches.friction import Lining, Pressures

CENTRE = (0.0, 0.0)
MOST_FACES = 10


def plate_figure(lining: Lining, n: Symbol, W: Symbol | None) -> Figure:
    ring, mean = lining.ring, lining.Dm.value / 2
    outer, inner = (ring.D.value / 2, ring.d.value / 2) if ring else (1.2 * mean, 0.8 * mean)
    faces = min(max(1, round(n.value)), MOST_FACES)
    shaft = min(0.12 * outer, 0.45 * inner)
    plate, facing = (0.09 * outer, 0.05 * outer) if faces <= 2 else (0.06 * outer, 0.035 * outer)
    pitch = plate + facing
    end, drum = faces * pitch, 1.1 * outer

    section = View("Section", height=190)
    section.rod((-0.55 * outer, 0), (-0.14 * outer, 0), 2 * shaft, broken="start")
    section.rod((facing, 0), (end + 0.6 * outer, 0), 2 * shaft, broken="end")
    section.rect(-0.14 * outer, -drum, 0, drum, fill="hatch")
    with section.mirrored(y=0):
        if faces > 1:
            section.rect(-0.14 * outer, drum, end + facing, drum + 0.07 * outer, fill="hatch")
        section.rect(facing, shaft, end + facing, 1.5 * shaft, fill="backhatch")
        for index in range(faces):
            x = index * pitch
            section.rect(x, inner, x + facing, outer, fill="black")
            if index % 2:
                section.rect(x + facing, 0.92 * inner, x + pitch, drum, fill="hatch")
            else:
                section.rect(x + facing, 1.5 * shaft, x + pitch, outer, fill="light")
    section.centre_line((-0.55 * outer, 0), (end + 0.6 * outer, 0))
    _diameters(section, lining, 0, 0)
    section.force((end, mean), "left", W or "W", push=True)
    section.force((end, -mean), "left", push=True)
    section.note((end - pitch + facing / 2, 0.97 * outer), f"Friction faces\nn = {n}", 50)
    section.label((end + 0.6 * outer, 0), "Driven shaft", "right")
    section.note((-0.07 * outer, -0.9 * drum), "Flywheel (driving)", 235)

    face = View("Friction face", height=140)
    face.ring(CENTRE, inner, outer, fill="light")
    face.circle(CENTRE, lining.R, fill="none", pen="hidden")
    face.centre_cross(CENTRE, outer)
    face.radius(CENTRE, lining.R, lining.R, 40)
    if ring:
        face.horizontal((inner, 0), (outer, 0), ring.b)
    some = f", with {faces} of its faces drawn" if n > faces else ""
    return Figure(f"Plate clutch{some}. Dimensions in mm.", section, face)


def _diameters(view: View, lining: Lining, small_end: float, large_end: float) -> None:
    ring, middle = lining.ring, (small_end + large_end) / 2
    sizes = [(ring.d, small_end), (ring.D, large_end)] if ring else [(lining.Dm, middle)]
    for size, x in sizes:
        view.vertical((x, -size.value / 2), (x, size.value / 2), size, "left", diameter=True)


def cone_figure(lining: Lining, alpha: Symbol, W: Symbol | None, Wn: Symbol | None) -> Figure:
    ring, mean, slope = lining.ring, lining.Dm.value / 2, math.radians(alpha.value)
    b = ring.b.value if ring else 0.4 * mean
    length, rise = b * math.cos(slope), b * math.sin(slope)
    inner, outer = mean - rise / 2, mean + rise / 2
    wall, shaft = 0.09 * outer, min(0.12 * outer, 0.4 * inner)
    rim, web = min(wall, 0.3 * inner), min(wall, 0.6 * length)
    back, hub = -1.2 * wall, length + 0.25 * outer

    section = View("Section", height=190)
    section.rod((back - 0.45 * outer, 0), (back, 0), 2 * shaft, broken="start")
    section.rod((0, 0), (hub + 0.35 * outer, 0), 2 * shaft, broken="end")
    cup = [(back, inner), (0, inner), (length, outer), (length, outer + wall)]
    cup += [(0, inner + wall), (back - wall, inner + wall)]
    section.polygon([*cup, *((x, -y) for x, y in reversed(cup))], fill="hatch")
    with section.mirrored(y=0):
        cone = [(0, shaft), (0, inner), (length, outer), (length, outer - rim)]
        cone += [(web, inner - rim + rise * web / length), (web, 1.7 * shaft)]
        section.polygon([*cone, (hub, 1.7 * shaft), (hub, shaft)], fill="backhatch")
        section.line((0, inner), (length, outer), pen="thick")
    section.centre_line((back - 0.45 * outer, 0), (hub + 0.35 * outer, 0))
    _diameters(section, lining, 0, length)
    section.force((hub + 0.35 * outer, 0), "left", W or "W", push=True)
    section.note((length / 2, -mean - wall / 2), "Cup (driving)", -30)
    section.note((web / 2, 0.6 * inner), "Cone (driven)", 10)
    return Figure("Cone clutch. Dimensions in mm.", section, _cone_face(lining, alpha, Wn))


def _cone_face(lining: Lining, alpha: Symbol, Wn: Symbol | None) -> View:
    view = View("The face of the cone, enlarged", height=110)
    tip, apex = polar(CENTRE, 1, alpha.value), polar(CENTRE, -0.7, alpha.value)
    view.polygon([CENTRE, tip, (tip[0], -0.3), (0, -0.3)], fill="backhatch")
    view.line(CENTRE, tip, pen="thick")
    view.line(CENTRE, apex, (0, apex[1]), pen="thin")
    view.angle(apex, 0, alpha.value, alpha, radius=60)
    if lining.ring:
        view.aligned(CENTRE, tip, lining.ring.b, offset=62)
    view.force(between(CENTRE, tip, 0.5), alpha.value - 90, Wn or "W_n", push=True, length=28)
    return view


def pressure_figure(lining: Lining, at_edges: Pressures) -> Figure:
    assert lining.ring is not None
    inner, outer = lining.ring.d.value / 2, lining.ring.D.value / 2
    high, low = at_edges.inner.value, at_edges.outer.value
    radii = [inner + (outer - inner) * step / 20 for step in range(21)]
    curve = [(r, high if high == low else high * inner / r) for r in radii]
    radius = Axis("Radius r", "mm", include=[0, 1.25 * outer])
    plot = Plot("", radius, Axis("Pressure", "MPa", include=[0, 1.3 * high]), height=130)
    plot.area([(inner, 0), *curve, (outer, 0)])
    if high == low:
        plot.curve(curve, at_edges.inner)
        return Figure("Uniform pressure over the lining.", plot)
    plot.curve(curve, "")
    plot.point(curve[0], at_edges.inner, 120)
    plot.point(curve[-1], at_edges.outer, 45)
    return Figure("Under uniform wear, pressure times radius is constant.", plot)
