"""Two nested springs in section."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.springs.winding import wind


@dataclass(frozen=True)
class Nested:
    d: Symbol
    D: Symbol
    n: Symbol
    total: Symbol


def concentric_figure(outer: Nested, inner: Nested, *, Lf: Symbol, W: Symbol) -> Figure:
    view, length = View("Section, unloaded", height=230), Lf.value
    edge = (outer.D.value + outer.d.value) / 2
    cuts = wind(view, outer.d, outer.D, outer.n, length, "squared_ground")
    inner_cuts = wind(view, inner.d, inner.D, inner.n, length, "squared_ground", hand=-1)
    view.ground((-1.2 * edge, 0), (1.2 * edge, 0))
    view.line((-edge, length), (edge, length), pen="thick")
    view.centre_line((0, 0), (0, length))
    for spring in (inner, outer):
        r = spring.D.value / 2
        view.horizontal((-r, 0), (r, 0), spring.D, diameter=True)
    view.vertical((-edge, 0), (-edge, length), Lf, "left")
    view.force((0, length), "down", W, push=True)
    view.note(cuts[-3], f"Outer wire\nd_1 = {outer.d}", 10)
    view.note(inner_cuts[5], f"Inner wire\nd_2 = {inner.d}", -10)
    return Figure("Concentric springs, wound in opposite hands. Dimensions in mm.", view)
