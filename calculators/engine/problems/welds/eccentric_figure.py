"""A bracket lapped on a column, and the shears at the critical point of its welds."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import (
    Figure,
    Label,
    Point,
    View,
    break_points,
    heading,
    polar,
    rect_points,
)
from calculators.engine.formula import Symbol
from calculators.engine.problems.welds.group_shapes import (
    Extent,
    dimension_welds,
    draw_welds,
    extent_of,
)
from calculators.engine.problems.welds.patterns import Pattern


@dataclass(frozen=True)
class Load:
    """A load, placed as the question places it."""

    label: Label
    distance: Symbol | None
    measured_from: str
    angle: Symbol
    height: Symbol


@dataclass(frozen=True)
class Shears:
    """At the critical point, for each mm of weld."""

    primary: Symbol | None
    secondary: Symbol
    resultant: Symbol


def eccentric_figure(
    *,
    pattern: Pattern,
    G: Point,
    load: Load | None,
    couple: Symbol | None,
    e: Symbol | None,
    M: Symbol,
    C: Point,
    r: Symbol,
    shears: Shears,
) -> Figure:
    bracket = bracket_view(pattern, G, load, couple, e)
    direction = load.angle.value - 90 if load else -90
    vectors = vector_view(pattern, G, C, r, shears, direction, clockwise=M >= 0)
    return Figure("Welded bracket under an eccentric load. Dimensions in mm.", bracket, vectors)


def bracket_view(
    pattern: Pattern, G: Point, load: Load | None, couple: Symbol | None, e: Symbol | None
) -> View:
    view, box = View("Bracket and welds", height=150), extent_of(pattern)
    at = _load_point(box, G, load) if load else None
    leftward = at is not None and at[0] < box.left
    _draw_column(view, box, leftward=leftward, overhung=at is not None)
    view.polygon(_bracket(box, at, inclined=bool(load and load.angle.value)), fill="light")
    draw_welds(view, pattern)
    dimension_welds(view, pattern, on_left=not leftward)
    view.dot(G)
    view.label(G, "G", "left")
    if load and at:
        _draw_load(view, box, G, at, load, e)
    if couple:
        label = f"{couple.symbol} = {couple}".replace("−", "")
        view.moment(G, label, clockwise=couple > 0, side="right", sweep=150, radius=22)
    return view


def _datum(box: Extent, G: Point, load: Load) -> float:
    return {"left": box.left, "right": box.right}.get(load.measured_from, G[0])


def _load_point(box: Extent, G: Point, load: Load) -> Point:
    """A very long arm is drawn shortened. A vertical load stands on top of the bracket."""

    def shortened(length: float) -> float:
        return max(-3 * box.size, min(3 * box.size, length))

    x = _datum(box, G, load) + shortened(load.distance.value) if load.distance else G[0]
    return x, G[1] + shortened(load.height.value) if load.angle.value else box.top


def _draw_column(view: View, box: Extent, *, leftward: bool, overhung: bool) -> None:
    margin = 0.28 * box.size
    left = box.left - (0.08 * box.size if leftward else margin)
    right = box.right + (0 if overhung and not leftward else margin)
    bottom, top = box.bottom - margin, box.top + margin
    edges = break_points((left, bottom), (right, bottom)) + break_points((right, top), (left, top))
    view.polygon(edges)


def _bracket(box: Extent, at: Point | None, *, inclined: bool) -> list[Point]:
    """A plate over the welds, with an arm out to the load where that is needed."""
    pad = 0.12 * box.size
    left, right = box.left, max(box.right, box.left + 0.08 * box.size)
    bottom, top = min(box.bottom, box.top - pad), box.top
    if at is None:
        return rect_points(left, bottom, right, top)
    x, y = at
    if left <= x <= right:
        return rect_points(left, min(bottom, y - pad), right, top if y <= top else y + pad)
    low, high = (y - pad, y + pad) if inclined else (max(y - 2 * pad, bottom), y)
    far, near, tip = (left, right, x + pad) if x > right else (right, left, x - pad)
    return [(far, bottom), (near, bottom), (tip, low), (tip, high), (near, top), (far, top)]


def _unsigned(length: Symbol) -> Symbol:
    return Symbol(length.symbol, abs(length.value), length.kind, exact=length.exact)


def _draw_load(view: View, box: Extent, G: Point, at: Point, load: Load, e: Symbol | None) -> None:
    alpha, a = load.angle.value, load.distance
    if a and a.value:
        datum = G if load.measured_from == "centroid" else (_datum(box, G, load), box.bottom)
        view.horizontal(datum, at, _unsigned(a))
    if alpha == 0:
        view.force(at, "down", load.label, push=True, length=36)
        if e and e.value and load.measured_from != "centroid":
            view.horizontal(G, at, _unsigned(e))
        return
    view.dot(at, fill="white")
    view.force(at, alpha - 90, load.label, length=52)
    view.line(at, (at[0], at[1] - 0.45 * box.size), pen="thin")
    view.angle(at, -90, alpha - 90, _unsigned(load.angle), radius=30)
    if load.height.value:
        view.vertical(G, at, _unsigned(load.height), "right" if at[0] >= box.left else "left")


def vector_view(
    pattern: Pattern,
    G: Point,
    C: Point,
    r: Symbol,
    shears: Shears,
    direction: float,
    *,
    clockwise: bool,
) -> View:
    """The loads that the bracket puts on the weld, to one scale."""
    view = View("Loads on the weld at C, to scale", height=190)
    primary, secondary = float(shears.primary or 0), shears.secondary.value
    scale = 0.8 * extent_of(pattern).size / max(primary, secondary, shears.resultant.value)
    first = polar(C, scale * primary, direction)
    second = polar(C, scale * secondary, heading(G, C) + (-90 if clockwise else 90))
    both = (first[0] + second[0] - C[0], first[1] + second[1] - C[1])
    for start, end in pattern.lines:
        view.line(start, end, pen="thick")
    view.line(G, C, pen="thin")
    view.line(first, both, second, pen="hidden")
    view.dot(G)
    view.dot(C)
    if shears.primary:
        view.vector(C, both, shears.resultant, pen="thick")
        view.vector(C, first, shears.primary)
    view.vector(C, second, shears.secondary)
    view.label(C, "C", heading(G, C))
    view.label(G, "G", heading(C, G))
    if math.dist(G, C):
        view.aligned(*((C, G) if not clockwise else (G, C)), r, offset=0)
    return view
