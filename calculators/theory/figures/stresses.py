"""Simple stresses, and the stresses on an inclined plane."""

import math

from calculators.engine.drawing import Figure, View, arc_points, between, break_points, polar


def simple_failures() -> Figure:
    return Figure("Four simple ways to fail.", _tension(), _double_shear(), _crushing(), _bearing())


def _tension() -> View:
    view = View("Tension")
    view.rod((-50, 0), (-2, 0), 20, broken="end")
    view.rod((2, 0), (50, 0), 20, broken="start")
    view.force((-50, 0), "left", "P")
    view.force((50, 0), "right", "P")
    view.vertical((-28, -10), (-28, 10), "d", "inside")
    view.note((0, 8), "Torn section", 70)
    return view


def _double_shear() -> View:
    view = View("Double shear", height=110)
    with view.mirrored(y=0):
        view.rect(-50, 6, 16, 14, fill="hatch")
        view.rect(-7, 6, 7, 18)
    view.rect(-14, -6, 55, 6, fill="backhatch")
    view.rect(-3, -6, 11, 6)
    for y in (-10, 10):
        view.force((-50, y), "left", "P/2")
    view.force((55, 0), "right", "P")
    view.horizontal((-7, -18), (7, -18), "d")
    view.note((4, 6), "Pin cut at two sections", 50)
    return view


def _crushing() -> View:
    view = View("Crushing", height=100)
    slot = arc_points((0, 0), 9, 90, 270) + arc_points((6, 0), 9, -90, 90)
    view.polygon([(-22, 20), (-22, -20), *break_points((55, -20), (55, 20))], holes=[slot])
    view.circle((0, 0), 9, fill="hatch")
    view.sector((0, 0), 12, 105, 255, inner=9, fill="black")
    view.force((55, 0), "right", "P")
    view.vertical((0, -9), (0, 9), "d", "left")
    view.note((-5, 10), "Crushed edge", 70)
    view.note((38, -14), "Plate, thickness t", 290)
    return view


def _bearing() -> View:
    view = View("Bearing", height=90)
    view.rod((-42, 0), (42, 0), 20, broken="both")
    with view.mirrored(y=0):
        view.rect(-20, 10, 20, 16, fill="hatch")
    view.centre_line((-42, 0), (42, 0))
    view.force((0, 0), "down", "P", push=True, length=58)
    view.distributed((-20, -16), (20, -16), "p_b", "up")
    view.horizontal((-20, 16), (20, 16), "l", "above")
    view.vertical((42, -10), (42, 10), "d")
    view.note((18, 13), "Bush", 20)
    return view


def transverse_shear() -> Figure:
    view = View(height=80)
    view.rect(-55, 0, 22, 10, fill="hatch")
    view.rect(-22, -10, 55, 0, fill="backhatch")
    with view.mirrored(y=0):
        view.polygon(arc_points((0, 6), 12, 19.5, 160.5))
    view.rect(-7, -10, 7, 10)
    view.line((-7, 0), (7, 0), pen="thick")
    view.force((-55, 5), "left", "P")
    view.force((55, -5), "right", "P")
    view.note((3, 0), "Sheared area A", 40)
    return Figure("Transverse shear in a rivet.", view)


def torsional_shear() -> Figure:
    view = View(height=120)
    view.circle((0, 0), 30)
    view.centre_cross((0, 0), 30)
    view.line((-30, 22), (30, -22), pen="thin")
    for r in (-30, -22, -14, 14, 22):
        view.vector((r, 0), (r, -r * 22 / 30))
    view.vector((30, 0), (30, -22), "τ_max")
    view.moment((0, 0), "T", clockwise=True, around=30, radius=12, sweep=80)
    view.horizontal((-30, 0), (30, 0), "d")
    return Figure("Torsional shear stress across a shaft.", view)


def inclined_plane() -> Figure:
    return Figure("Stresses on an element and on a wedge cut from it.", _element(), _wedge())


def _element() -> View:
    view = View("Element", height=110)
    view.rect(-20, -20, 20, 20)
    cut = (-20 + 40 * math.tan(math.radians(35)), -20)
    view.polygon([(-20, 20), (-20, -20), cut], fill="light")
    for s in (1, -1):
        view.force((20 * s, 0), 90 - 90 * s, "σ_x", length=40)
        view.force((0, 20 * s), 90 * s, "σ_y", length=36)
        view.vector((23 * s, -14 * s), (23 * s, 14 * s), "τ_xy")
        view.vector((-14 * s, 23 * s), (14 * s, 23 * s), "τ_xy")
    view.angle((-20, 20), 270, 305, "θ", radius=36)
    return view


def _wedge() -> View:
    view = View("Wedge", height=150)
    theta = 35
    a, b, c = (0, 40), (0, 0), (40 * math.tan(math.radians(theta)), 0)
    view.polygon([a, b, c], fill="light")
    for at, name, side in ((a, "A", 90), (b, "B", 225), (c, "C", 0)):
        view.label(at, name, side)
    view.force((0, 20), "left", "σ_x", length=44)
    view.force(between(b, c), "down", "σ_y", length=40)
    view.force(between(a, c), theta, "σ_n", length=48)
    view.vector((-2.5, 32), (-2.5, 8), "τ_xy")
    view.vector((24, -2.5), (4, -2.5), "τ_xy")
    view.vector(polar(between(a, c, 0.25), 2.5, theta), polar(between(a, c, 0.8), 2.5, theta), "τ")
    view.angle(a, 270, 270 + theta, "θ", radius=36)
    return view
