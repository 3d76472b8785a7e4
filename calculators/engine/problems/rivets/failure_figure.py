"""How a joint would fail: its resistances side by side, and a sketch of the weakest mode."""

from collections.abc import Sequence

from calculators.engine.drawing import BarChart, Figure, Point, View, arc_points
from calculators.engine.formula import Symbol
from calculators.engine.problems.rivets.seam import Layout
from calculators.engine.problems.rivets.shapes import broken_plate, snap_head
from calculators.engine.problems.rivets.strength import FAILURES, Strength

MODES = {
    "tearing": "Tearing",
    "shearing": "Shearing",
    "crushing": "Crushing",
    "inner_row_tearing": "Tearing at the second row",
}
MOST_SECTIONS = 6


def resistance_chart(strength: Strength, sections: Sequence[Symbol] = ()) -> Figure:
    return Figure(
        "The resistance in each mode of failure, the least marked.", _bars(strength, sections)
    )


def failure_figure(layout: Layout, strength: Strength) -> Figure:
    mode = strength.weakest[0]
    if mode == "shearing":
        sketch = sheared_rivet(double=layout.joint == "double_strap")
    elif mode == "crushing":
        sketch = crushed_holes()
    else:
        sketch = torn_plate(second_row=mode == "inner_row_tearing")
    caption = f"The resistances, and the weakest mode: {FAILURES[mode]} (sketched)."
    return Figure(caption, _bars(strength, ()), sketch)


def _bars(strength: Strength, sections: Sequence[Symbol]) -> BarChart:
    named = [(MODES[mode], value) for mode, value in strength.resistances.items()]
    if 1 < len(sections) <= MOST_SECTIONS:
        named[:1] = [(f"Tearing at {i}-{i}", value) for i, value in enumerate(sections, 1)]
    bars = [(f"{name}, {value.symbol} = {value}", value) for name, value in named]
    return BarChart(
        "Resistances", bars, marked=min(range(len(bars)), key=lambda i: bars[i][1].value)
    )


def torn_plate(*, second_row: bool) -> View:
    view = View("Tearing", width=230, height=110)
    holes, r, gap = ((-24, -8, 8, 24), 4, 3) if second_row else ((-16, 16), 6, 3)

    def tear(shift: float, start: float, end: float) -> list[Point]:
        halves = (arc_points((shift, y), r, start, end) for y in holes)
        return [(shift, -32), *(point for half in halves for point in half), (shift, 32)]

    view.polygon([*tear(0, 270, 90), (-60, 32), (-60, -32)], fill="light")
    view.polygon([*tear(gap, -90, 90), (20, 32), (20, -32)], fill="light")
    for y in (-16, 16) if second_row else ():
        view.circle((-22, y), r, fill="hatch")
    if second_row:
        view.note((-22, 16), "Outer rivet fails", 120)
    view.note((gap / 2, 0), "Tear", 20)
    view.force((-60, 0), "left", "")
    return view


def crushed_holes() -> View:
    view = View("Crushing", width=230, height=110)
    view.polygon(broken_plate(28, -55, -32, 32), fill="light")
    for y in (-16, 16):
        view.polygon([*arc_points((6, y), 7, -90, 90), *arc_points((0, y), 7, 90, 270)])
        view.circle((6, y), 7, fill="hatch")
    view.note((-4, 16), "Hole drawn out", 120)
    view.force((-55, 0), "left", "")
    return view


def sheared_rivet(*, double: bool) -> View:
    view = View("Shearing", width=230, height=110)
    d, t, slip = 16, 10, 6
    layers = (0, -slip, 0) if double else (0, -slip)
    for i, x in enumerate(layers):
        side = -1 if x else 1
        plate = broken_plate(x - side * 24, side * 55, i * t, (i + 1) * t)
        view.polygon(plate, fill="hatch" if x else "backhatch")
        view.rect(x - d / 2, i * t, x + d / 2, (i + 1) * t)
        view.force((side * 55, (i + 0.5) * t), "left" if x else "right", "", length=22)
    view.polygon(snap_head(0, 0, d, -1))
    view.polygon(snap_head(layers[-1], len(layers) * t, d, 1))
    view.note((-slip / 2, t), "Double shear" if double else "Single shear", -25)
    return view
