"""A part under a direct load, and the area that resists it."""

import math

from calculators.engine.drawing import Figure, Fill, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.stresses.sections import Section

_MOST_HOLES = 12


def direct_figure(
    *, kind: str, section: Section, P: Symbol, parts: int, planes: int, L: Symbol | None
) -> Figure:
    load = f"{P.symbol} = {P}" + (f"\non {parts} parts" if parts > 1 else "")
    if section.shape == "punched_hole":
        views, caption = _punch(section, load), "Punching a hole in a plate."
    elif section.shape == "pin_in_plate":
        views, caption = _bearing(section, load), "A pin that bears on a plate."
    elif kind == "shear":
        views = _sheared(section, load, planes), _cross_section(section)
        caption = f"A pin in {'single' if planes == 1 else 'double'} shear."
    else:
        views = _bar(section, load, kind == "tension", L), _cross_section(section)
        caption = f"A bar in {kind}."
    return Figure(f"{caption} Dimensions in mm.", *views)


def _depth(section: Section) -> float:
    first = next(iter(section.sizes.values())).value
    return math.sqrt(first) if section.shape == "given_area" else first


def _hole_centres(section: Section) -> list[float]:
    count = min(round(section.holes[0].value), _MOST_HOLES) if section.holes else 0
    return [_depth(section) * ((n + 0.5) / count - 0.5) for n in range(count)]


def _bar(section: Section, load: str, pulled: bool, L: Symbol | None) -> View:
    h = _depth(section) / 2
    end = h * (3 if section.holes else 5)
    view = View("Loading", height=110)
    view.rect(-end, -h, end, h)
    if section.shape == "hollow":
        with view.mirrored(y=0):
            bore = section.sizes["inner_diameter"].value / 2
            view.line((-end, bore), (end, bore), pen="hidden")
    if section.holes:
        for y in _hole_centres(section):
            view.circle((0, y), section.holes[1].value / 2)
    view.centre_line((-end, 0), (end, 0))
    view.line((0, -1.3 * h), (0, 1.3 * h), pen="chain")
    view.label((0, 1.3 * h), "Section X–X", "above")
    view.force((end, 0), "right" if pulled else "left", load, push=not pulled)
    view.force((-end, 0), "left" if pulled else "right", "P", push=not pulled)
    if L:
        view.horizontal((-end, -h), (end, -h), L)
    return view


def _sheared(section: Section, load: str, planes: int) -> View:
    d = _depth(section)
    t, reach = 0.8 * d, 3.2 * d
    layers = 2 if planes == 1 else 3
    view = View("Loading", height=130)
    for layer in range(layers):
        way = 1 if layer == 1 else -1
        ends = sorted((way * reach, -way * 1.5 * d))
        fill: Fill = "hatch" if layer == 1 else "backhatch"
        view.rect(ends[0], layer * t, ends[1], (layer + 1) * t, fill=fill)
        share = load if layer == 1 else "P" if layers == 2 else "P/2"
        view.force((way * reach, (layer + 0.5) * t), "right" if way > 0 else "left", share)
    view.rect(-d / 2, -0.4 * d, d / 2, layers * t + 0.4 * d)
    view.centre_line((0, -0.4 * d), (0, layers * t + 0.4 * d))
    for layer in range(1, layers):
        view.line((-d / 2, layer * t), (d / 2, layer * t), pen="thick")
    view.note((d / 4, (layers - 1) * t), "Shear plane X–X", 70)
    return view


def _cross_section(section: Section) -> View:
    size, h = section.sizes, _depth(section) / 2
    view = View("Resisting area, on X–X", height=90)
    if section.shape in ("round", "hollow"):
        outer, *inner = size.values()
        if inner:
            view.ring((0, 0), inner[0].value / 2, h, fill="hatch")
            bore = inner[0].value / 2
            view.vertical((0, -bore), (0, bore), inner[0], "left", diameter=True)
        else:
            view.circle((0, 0), h, fill="hatch")
        view.centre_cross((0, 0), h)
        view.vertical((0, -h), (0, h), outer, diameter=True)
    elif section.shape == "given_area":
        view.rect(-h, -h, h, h, fill="hatch", radius=0.6 * h)
        view.note((h / 2, h / 2), size["area"])
    else:
        thickness = size.get("thickness", size["width"])
        t = min(max(thickness.value, h / 8), 8 * h)
        view.rect(-h, 0, h, t, fill="hatch")
        if section.holes:
            r, centres = section.holes[1].value / 2, _hole_centres(section)
            for x in centres:
                view.rect(x - r, 0, x + r, t)
            left, right = (centres[0] - r, t), (centres[0] + r, t)
            view.horizontal(left, right, section.holes[1], "above", diameter=True)
        view.horizontal((-h, 0), (h, 0), size["width"])
        view.vertical((h, 0), (h, t), thickness)
    return view


def _plate(section: Section) -> tuple[Symbol, Symbol, float, float]:
    """The diameter and the thickness, then the radius and the thickness as drawn."""
    d, t = section.sizes["diameter"], section.sizes["thickness"]
    return d, t, d.value / 2, min(max(t.value, d.value / 8), 3 * d.value)


def _punch(section: Section, load: str) -> tuple[View, View]:
    d, thickness, r, t = _plate(section)
    view = View("Punch, plate and die", height=140)
    view.rect(-4 * r, 0, 4 * r, t, fill="hatch")
    with view.mirrored(x=0):
        view.rect(1.08 * r, -1.2 * r, 3.2 * r, 0, fill="backhatch")
        view.line((r, 0), (r, t), pen="thick")
    view.rect(-r, t, r, t + 2.2 * r)
    view.centre_line((0, -1.2 * r), (0, t + 2.2 * r))
    view.force((0, t + 2.2 * r), "down", load, push=True)
    view.horizontal((-r, 0), (r, 0), d, diameter=True)
    view.vertical((4 * r, 0), (4 * r, t), thickness)
    view.note((-r / 2, t + 1.4 * r), "Punch", 160)
    view.note((-2.6 * r, -0.7 * r), "Die", 200)
    edge = View("Resisting area: the hole's wall, unrolled", height=70)
    edge.rect(0, 0, 2 * math.pi * r, t, fill="hatch")
    edge.horizontal((0, 0), (2 * math.pi * r, 0), "π × d")
    edge.vertical((2 * math.pi * r, 0), (2 * math.pi * r, t), thickness)
    return view, edge


def _bearing(section: Section, load: str) -> tuple[View, View]:
    d, thickness, r, t = _plate(section)
    view = View("Loading", height=110)
    view.rect(-3 * r, -2.5 * r, 6 * r, 2.5 * r, radius=[2.5 * r, 0, 0, 2.5 * r])
    view.sector((0, 0), 1.35 * r, 90, 270, inner=r, fill="grey", pen="none")
    view.circle((0, 0), r, fill="hatch")
    view.centre_cross((0, 0), r)
    view.force((6 * r, 0), "right", load)
    view.diameter((0, 0), r, d, 50)
    view.note((-1.15 * r, -0.3 * r), "Crushed side", 235)
    projected = View("Resisting area, as projected", height=70)
    projected.rect(-r, 0, r, t, fill="hatch")
    projected.horizontal((-r, 0), (r, 0), d)
    projected.vertical((r, 0), (r, t), thickness)
    return view, projected
