"""A screw jack in section, with its nut and its head drawn larger."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.screws.steps import Screw
from calculators.engine.problems.screws.thread_figure import threaded_rod


@dataclass(frozen=True)
class Nut:
    height: Symbol
    outside: Symbol
    collar: Symbol
    collar_thickness: Symbol


@dataclass(frozen=True)
class Head:
    diameter: Symbol
    pin: Symbol
    height: Symbol
    handle_length: Symbol
    handle_diameter: Symbol


@dataclass(frozen=True)
class Body:
    top: Symbol
    wall: Symbol
    inside: Symbol
    outside: Symbol
    base: Symbol
    height: Symbol | None


def jack_figure(W: Symbol, screw: Screw, nut: Nut, head: Head, body: Body) -> Figure:
    view, d, h = View("Section", height=300), screw.d.value, nut.height.value
    foot, t1 = body.outside.value / 2, nut.collar_thickness.value
    top = max(min(float(body.height or 2 * foot), 2.6 * foot), h + 3 * body.base.value)
    view.ground((-1.1 * foot, 0), (1.1 * foot, 0))
    draw_body(view, nut, body, top)
    draw_nut(view, screw, nut, top)
    neck = top + t1 + 1.6 * d
    threaded_rod(view, 0.3 * (top - h), neck, d, max(screw.p.value, d / 4))
    reach = max(foot, 1.5 * head.diameter.value)
    cup = draw_head(view, head, neck, reach)
    view.centre_line((0, 0), (0, cup))
    view.force((0, cup), "down", W, push=True, length=22)
    view.horizontal((0, cup), (reach, neck + head.height.value / 2), head.handle_length, "above")
    for size in (body.inside, body.outside):
        view.horizontal((-size.value / 2, 0), (size.value / 2, 0), size, diameter=True)
    if body.height:
        view.vertical((-foot, 0), (-body.top.value / 2, top), body.height, "left")
    view.vertical((foot, 0), (foot, body.base.value), body.base)
    view.note((body.top.value / 2, top), f"{body.top.symbol} = Ø{body.top.value:.4g}", 10)
    middle = (body.inside.value + body.top.value) / 4
    view.note((middle, (top - h / 2) / 2), f"{body.wall.symbol} = {body.wall.value:.4g}", 10)
    view.note((-d / 2, neck - 0.7 * d), "Screw", 170)
    caption = "Screw jack; a long body or handle is drawn shortened. Dimensions in mm."
    return Figure(caption, view, nut_view(screw, nut), head_view(head, d))


def draw_body(view: View, nut: Nut, body: Body, top: float) -> None:
    inside, wall, base = body.inside.value / 2, body.wall.value, body.base.value
    foot, rim, bore = body.outside.value / 2, body.top.value / 2, nut.outside.value / 2
    seat = top - 0.8 * max(nut.height.value - nut.collar_thickness.value, wall)
    outside = [(inside, 0), (foot, 0), (foot, base), (inside + wall, base), (rim, seat), (rim, top)]
    with view.mirrored(x=0):
        view.polygon([*outside, (bore, top), (bore, seat), (rim - wall, seat)], fill="hatch")


def draw_nut(view: View, screw: Screw, nut: Nut, seat: float) -> None:
    """Its collar rests at the height `seat`."""
    bore, outside, collar = screw.dc.value / 2, nut.outside.value / 2, nut.collar.value / 2
    top = seat + nut.collar_thickness.value
    low = min(top - nut.height.value, seat)
    half = [
        (bore, low),
        (outside, low),
        (outside, seat),
        (collar, seat),
        (collar, top),
        (bore, top),
    ]
    with view.mirrored(x=0):
        view.polygon(half, fill="backhatch")


def draw_head(view: View, head: Head, neck: float, reach: float) -> float:
    """The head, its handle and its cup. Returns the height of the cup's rim."""
    r, pin, top = head.diameter.value / 2, head.pin.value / 2, neck + head.height.value
    level, rim = (neck + top) / 2, top + 1.1 * r
    view.rod((-1.5 * r, level), (reach, level), head.handle_diameter, broken="end")
    view.rect(-r, neck, r, top)
    with view.mirrored(y=level):
        edge = level + head.handle_diameter.value / 2
        view.line((-r, edge), (r, edge), pen="hidden")
    with view.mirrored(x=0):
        cup = [(pin, top), (r, top), (1.7 * r, rim), (1.4 * r, rim), (0.85 * r, top + 0.3 * r)]
        view.polygon([*cup, (pin, top + 0.3 * r)], fill="hatch")
    view.line((-1.4 * r, rim), (1.4 * r, rim))
    view.rect(-pin, top, pin, top + 0.5 * r)
    return rim


def nut_view(screw: Screw, nut: Nut) -> View:
    view, r, t1 = View("Screw and nut", height=150), screw.d.value / 2, nut.collar_thickness.value
    low, outside, collar = t1 - nut.height.value, nut.outside.value / 2, nut.collar.value / 2
    draw_nut(view, screw, nut, 0)
    threaded_rod(view, low - r, t1 + r, screw.d.value, screw.p.value)
    view.centre_line((0, low - r), (0, t1 + r))
    core = screw.dc.value / 2
    view.horizontal((-core, low - r), (core, low - r), screw.dc, diameter=True)
    view.horizontal((-outside, low), (outside, low), nut.outside, diameter=True)
    view.horizontal((-r, t1 + r), (r, t1 + r), screw.d, "above", diameter=True)
    view.horizontal((-collar, t1), (collar, t1), nut.collar, "above", diameter=True)
    view.vertical((-outside, low), (-collar, t1), nut.height, "left")
    view.vertical((collar, 0), (collar, t1), nut.collar_thickness)
    view.note((r, low - r / 2), screw.p, 0)
    return view


def head_view(head: Head, d: float) -> View:
    view, r, pin = View("Head and cup", height=130), head.diameter.value / 2, head.pin.value / 2
    top, bar = head.height.value, head.handle_diameter.value / 2
    view.rod((0, -0.6 * d), (0, 0), d, broken="start")
    rim = draw_head(view, head, 0, 2.4 * r)
    view.centre_line((0, -0.6 * d), (0, rim))
    view.horizontal((-r, 0), (r, 0), head.diameter, diameter=True)
    view.horizontal((-pin, top + 0.5 * r), (pin, top + 0.5 * r), head.pin, "above", diameter=True)
    view.vertical((-r, 0), (-r, top), head.height, "left")
    ends = (2.2 * r, top / 2 - bar), (2.2 * r, top / 2 + bar)
    view.vertical(*ends, head.handle_diameter, diameter=True)
    return view
