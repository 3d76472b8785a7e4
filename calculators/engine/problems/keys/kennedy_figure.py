"""Two Kennedy keys, each with a diagonal along the surface of the shaft."""

import math

from calculators.engine.drawing import Figure, View, polar
from calculators.engine.formula import Symbol


def kennedy_figure(*, d: Symbol, b: Symbol, length: Symbol, F: Symbol) -> Figure:
    caption = "Kennedy keys, 90° apart; each shears across its diagonal. Dimensions in mm."
    return Figure(caption, end_view(d, b, F), side_view(d, b, length))


def end_view(d: Symbol, b: Symbol, F: Symbol) -> View:
    r, half_diagonal = d.value / 2, b.value / math.sqrt(2)
    seat, hub = math.sqrt(r**2 - half_diagonal**2), 1.4 * r + half_diagonal
    view = View("Shaft, keys and hub", height=200)
    view.circle((0, 0), hub, fill="hatch")
    view.circle((0, 0), r, fill="backhatch")
    for angle, label in ((135, "F"), (45, F)):
        centre = polar((0, 0), seat, angle)
        view.polygon([polar(centre, half_diagonal, angle + turn) for turn in (0, 90, 180, 270)])
        behind, ahead = (polar(centre, half_diagonal, angle + turn) for turn in (90, -90))
        view.line(behind, ahead, pen="hidden")
        view.centre_line((0, 0), polar((0, 0), hub, angle))
        view.force(ahead, angle - 90, label, length=44)
    x, y = polar((0, 0), seat, 135)
    top = y + b.value / 2
    view.horizontal((x - b.value / 2, top), (x + b.value / 2, top), b, "above")
    view.horizontal((-r, 0), (r, 0), d, diameter=True)
    view.angle((0, 0), 45, 135, "90°", radius=12)
    return view


def side_view(d: Symbol, b: Symbol, length: Symbol) -> View:
    r, half_diagonal = d.value / 2, b.value / math.sqrt(2)
    long, hub = min(length.value, 8 * r), 1.4 * r + half_diagonal
    view = View("Section through one key", height=150)
    with view.mirrored(y=0):
        view.rect(0, r, long, hub, fill="hatch")
    view.rod((-1.2 * r, 0), (long + 1.2 * r, 0), d, broken="both")
    view.rect(0, r - half_diagonal, long, r + half_diagonal)
    view.centre_line((-1.2 * r, 0), (long + 1.2 * r, 0))
    view.horizontal((0, -hub), (long, -hub), length)
    view.note((long / 2, r), "Key", 30)
    return view
