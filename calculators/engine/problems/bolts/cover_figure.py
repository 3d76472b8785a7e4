"""A cylinder cover in plan, and in section through a stud."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View, break_points, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.bolts.bolt_figure import size_label
from calculators.engine.problems.bolts.sizing import Bolt

MOST_DRAWN = 120


@dataclass(frozen=True)
class Layout:
    hole: Symbol
    circle: Symbol
    outside: Symbol
    spacing: Symbol


def cover_figure(
    D: Symbol, p: Symbol, n: Symbol, bolt: Bolt | None, layout: Layout | None
) -> Figure:
    d = bolt.d.value if bolt else D.value / 16
    r = layout.circle.value / 2 if layout else D.value / 2 + 2 * d
    R = layout.outside.value / 2 if layout else r + 1.5 * d
    plan, count = View("Plan", height=190), max(1, min(int(n.value), MOST_DRAWN))
    plan.circle((0, 0), R)
    plan.circle((0, 0), D.value / 2, fill="none", pen="hidden")
    plan.circle((0, 0), r, fill="none", pen="centre")
    studs = [polar((0, 0), r, 90 + 360 * (i - 0.5) / count) for i in range(count)]
    for stud in studs:
        plan.hexagon(stud, 1.5 * d)
        plan.circle(stud, d / 2)
    plan.centre_cross((0, 0), R)
    plan.note(studs[count * 5 // 8], f"Studs n = {n}", -30)
    section = cover_section(D, p, d, r, R)
    if layout:
        plan.horizontal((-R, 0), (R, 0), layout.outside, diameter=True)
        section.horizontal((-r, 0), (r, 0), layout.circle, "above", diameter=True)
        if count > 2:
            plan.horizontal(studs[1], studs[0], layout.spacing, "above")
    section.note((r, -1.2 * d), size_label(bolt).replace("Bolt", "Stud"), -60)
    caption = "Cylinder cover; the studs' pitch is measured along their circle. Dimensions in mm."
    return Figure(caption, plan, section)


def cover_section(D: Symbol, p: Symbol, d: float, r: float, R: float) -> View:
    view, bore = View("Section"), D.value / 2
    wall, flange = max((r - bore - 1.5 * d), 0.3 * (r - bore)), 1.6 * d
    low = -flange - max(2 * d, 0.35 * bore)
    view.rect(-R, 0, R, 1.2 * d, fill="hatch")
    with view.mirrored(x=0):
        shell = [(bore + wall, -flange), (R, -flange), (R, 0), (bore, 0)]
        view.polygon([*shell, *break_points((bore, low), (bore + wall, low))], fill="backhatch")
        view.rod((r, -1.3 * d), (r, 2.4 * d), d)
        view.nut((r, 1.2 * d), "up", d)
    view.centre_line((0, low), (0, 1.2 * d))
    view.distributed((-0.85 * bore, 0), (0.85 * bore, 0), p, "up")
    view.horizontal((-bore, low), (bore, low), D, diameter=True)
    return view
