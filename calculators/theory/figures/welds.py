"""Lap and butt welds, and the section of a fillet. The pull is along x."""

from calculators.engine.drawing import Figure, Point, View, arc_points, break_points
from calculators.engine.problems.welds.shapes import broken_plate, fillet

T, LAP, END = 8, 20, 55


def lap_joints() -> Figure:
    return Figure(
        "Lap joints with fillet welds.",
        _transverse_section("Single transverse, in section", double=False),
        _transverse_section("Double transverse, in section", double=True),
        _parallel_plan("Parallel, in plan"),
    )


def butt_joints() -> Figure:
    """Each groove is the right half of its outline, from the bottom of the plate up."""
    upper_u = [*arc_points((0, 10), 3, -75, 0), (4, 12)]
    lower_u = [(x, 12 - float(y)) for x, y in reversed(upper_u)]
    grooves: dict[str, list[Point]] = {
        "Square butt": [(1.2, 0), (1.2, 6)],
        "Single V": [(0.8, 0), (0.8, 2), (6.5, 12)],
        "Single U": [(0.8, 0), *arc_points((0, 6), 3.5, -77, 0), (4.5, 12)],
        "Double V": [(4.5, 0), (0.8, 5.3), (0.8, 6.7), (4.5, 12)],
        "Double U": [*lower_u, *upper_u],
    }
    return Figure("Butt joints in section.", *(_butt(*groove) for groove in grooves.items()))


def leg_and_throat() -> Figure:
    view = View("", height=170)
    broken_plate(view, -1.6, 1.2, -0.45, 0)
    broken_plate(view, 0, 1.2, 0, 1)
    view.polygon([(0, 0), (-1, 0), (0, 1)], fill="light")
    view.line((0, 0), (-0.5, 0.5), pen="thick")
    for at, name, side in (((-1, 0), "A", 140), ((0, 0), "B", 45), ((0, 1), "C", 90)):
        view.label(at, name, side)
    view.label((-0.5, 0.5), "D", 135)
    view.angle((-1, 0), 0, 45, "45°")
    view.horizontal((-1, 0), (0, 0), "s")
    view.vertical((1.2, 0), (1.2, 1), "s")
    view.label((-0.25, 0.25), "h", 45)
    return Figure("Section of a fillet weld: AB and BC are the legs, and BD is the throat.", view)


def double_parallel() -> Figure:
    plan = _parallel_plan("Plan")
    plan.horizontal((-LAP, -16), (LAP, -16), "l")
    end = View("Cross-section", height=50)
    end.rect(-30, -T, 30, 0, fill="backhatch")
    end.rect(-16, 0, 16, T, fill="hatch")
    for side in (-1, 1):
        fillet(end, (side * 16, 0), side * T, T)
    end.horizontal((16, T), (16 + T, 0), "s", "above")
    return Figure("Double parallel fillet weld.", plan, end)


def double_transverse() -> Figure:
    plan = View("Plan", height=90)
    broken_plate(plan, -LAP, END, -20, 20)
    broken_plate(plan, LAP, -END, -20, 20)
    plan.line((-LAP, -20), (-LAP, 20), pen="hidden")
    plan.weld((LAP, -20), (LAP, 20))
    plan.vertical((0, -20), (0, 20), "l", "inside")
    plan.note((-LAP, 12), "Weld underneath", 60)
    _pull(plan, 0)
    section = _transverse_section("Section", double=True)
    section.horizontal((LAP, T), (LAP + T, 0), "s", "above")
    return Figure("Double transverse fillet weld.", plan, section)


def _pull(view: View, offset: float) -> None:
    view.force((-END, offset), "left", "P", length=22)
    view.force((END, -offset), "right", "P", length=22)


def _transverse_section(title: str, *, double: bool) -> View:
    view = View(title)
    broken_plate(view, LAP, -END, 0, T)
    broken_plate(view, -LAP, END, -T, 0)
    fillet(view, (LAP, 0), T, T)
    if double:
        fillet(view, (-LAP, 0), -T, -T)
    _pull(view, T / 2)
    return view


def _parallel_plan(title: str) -> View:
    view = View(title, height=110)
    broken_plate(view, -LAP, END, -30, 30)
    broken_plate(view, LAP, -END, -16, 16)
    view.line((-LAP, -16), (-LAP, 16), pen="hidden")
    view.weld((LAP, 16), (-LAP, 16))
    view.weld((-LAP, -16), (LAP, -16))
    view.note((0, 18), "Weld", 70)
    _pull(view, 0)
    return view


def _butt(title: str, groove: list[Point]) -> View:
    view = View(title, width=190)
    top = float(groove[-1][1])
    other = [(-float(x), y) for x, y in reversed(groove)]
    view.polygon([*groove, *break_points((28, top), (28, 0))], fill="hatch")
    view.polygon([*other, *break_points((-28, 0), (-28, top))], fill="backhatch")
    view.polygon([*groove, *other], fill="black")
    return view
