"""Rivets, the kinds of riveted joint and their failures. The pull is along x."""

from calculators.engine.drawing import Figure, Point, View, arc_points
from calculators.engine.problems.rivets.failure_figure import (
    crushed_holes,
    sheared_rivet,
    torn_plate,
)
from calculators.engine.problems.rivets.shapes import (
    broken_plate,
    rivet_in_plan,
    rivet_in_section,
    snap_head,
)

D, T, PITCH, BACK_PITCH, MARGIN = 10, 7, 36, 26, 15


def rivet_parts() -> Figure:
    loose = View("Before closing", height=120)
    loose.polygon([(-5, 0), (-5, -16), (-4, -25), (4, -25), (5, -16), (5, 0)])
    loose.line((-5, -16), (5, -16), pen="thin")
    loose.polygon(snap_head(0, 0, D, 1))
    loose.centre_line((0, -25), (0, 6.5))
    for y, name in ((2.5, "Head"), (-8, "Shank or body"), (-21, "Tail")):
        loose.note((3, y), name, 0)
    closed = _lap("Closed in a joint")
    closed.note((3, -T - 3), "Head formed from the tail", -40)
    return Figure("A rivet and its parts.", loose, closed)


def rivet_heads() -> Figure:
    """Each head is the right half of its outline, in shank diameters above the plate's face."""
    heads: list[tuple[str, list[Point], str]] = [
        ("Snap", _dome(0.8, 0.7), "0.7d"),
        ("Pan", [(0.8, 0), (0.5, 0.7)], "0.7d"),
        ("Mushroom", _dome(1.125, 0.5), "0.5d"),
        ("Flat", [(1, 0), (1, 0.25)], "0.25d"),
        ("Conical", [(1, 0), (0, 0.75)], "0.75d"),
        ("Countersunk, 90°", [(1, 0.5)], "0.5d"),
    ]
    caption = "Rivet heads, with their usual proportions to the shank's diameter."
    return Figure(caption, *(_head(*head) for head in heads))


def joint_types() -> Figure:
    return Figure(
        "Riveted joints in section, and the two arrangements of rows in plan.",
        _lap("Single riveted lap joint"),
        _lap("Double riveted lap joint", rows=2),
        _butt("Single riveted butt joint, one strap", straps=1),
        _butt("Single riveted butt joint, two straps", straps=2),
        _plan("Chain riveting", stagger=0),
        _plan("Zig-zag riveting", stagger=PITCH / 2),
    )


def pitches() -> Figure:
    view = _plan("", stagger=PITCH / 2, height=190)
    view.vertical((0, 0), (0, PITCH), "Pitch p", "left")
    view.horizontal((0, 0), (BACK_PITCH, PITCH / 2), "p_b")
    view.horizontal((BACK_PITCH, 1.5 * PITCH), (BACK_PITCH + MARGIN, 2 * PITCH), "Margin", "above")
    view.aligned((0, PITCH), (BACK_PITCH, 1.5 * PITCH), "p_d", offset=16)
    return Figure("Double riveted zig-zag lap joint, in plan.", view)


def failures() -> Figure:
    edge = View("Tearing at the edge", width=230, height=110)
    edge.polygon(broken_plate(18, -55, -32, 32), fill="light")
    for y in (-16, 16):
        edge.polygon([(5, y), (11, y + 2), (18, y + 2.5), (18, y - 2.5), (12, y - 0.5)])
        edge.circle((0, y), 7, fill="hatch")
    edge.note((14, 17), "Tear", 30)
    edge.horizontal((0, -16), (18, -32), "m")
    edge.force((-55, 0), "left", "")
    row = torn_plate(second_row=False)
    row.title = "Tearing across a row"
    caption = "The four ways in which a riveted joint fails."
    return Figure(caption, edge, row, sheared_rivet(double=False), crushed_holes())


def _dome(radius: float, height: float) -> list[Point]:
    sphere = (radius**2 + height**2) / (2 * height)
    arc = arc_points((0, height - sphere), sphere, 0, 90)
    return [(radius, 0), *((float(x), float(y)) for x, y in arc if float(y) > 0)]


def _head(name: str, half: list[Point], height: str) -> View:
    widest = max(half, key=lambda point: float(point[0]))
    x, top = float(widest[0]), max(float(y) for _, y in half)
    view = View(name, height=42 * (top + 1))
    view.rod((0, 0), (0, -1), 1, broken="end")
    view.polygon([(0.5, 0), *half, *((-float(u), v) for u, v in reversed(half)), (-0.5, 0)])
    view.centre_line((0, -1), (0, top))
    view.horizontal((-x, widest[1]), widest, f"{2 * x:g}d", "above")
    view.horizontal((-0.5, -1), (0.5, -1), "d")
    view.vertical((0.5, 0), (0, top), height)
    return view


def _lap(title: str, rows: int = 1) -> View:
    view, last = View(title, height=70), (rows - 1) * BACK_PITCH
    view.polygon(broken_plate(last + MARGIN, -40, 0, T), fill="hatch")
    view.polygon(broken_plate(-MARGIN, last + 40, -T, 0), fill="backhatch")
    for row in range(rows):
        rivet_in_section(view, row * BACK_PITCH, -T, T, D)
    view.force((-40, T / 2), "left", "P", length=20)
    view.force((last + 40, -T / 2), "right", "P", length=20)
    return view


def _butt(title: str, straps: int) -> View:
    view, strap = View(title, height=80), 1.125 * T if straps == 1 else 0.625 * T
    bottom = 0 if straps == 1 else -strap
    view.rect(-2 * MARGIN, T, 2 * MARGIN, T + strap, fill="backhatch")
    if straps == 2:
        view.rect(-2 * MARGIN, bottom, 2 * MARGIN, 0, fill="backhatch")
    for side in (-1, 1):
        view.polygon(broken_plate(0, side * 52, 0, T), fill="hatch")
        rivet_in_section(view, side * MARGIN, bottom, T + strap, D)
        view.force((side * 52, T / 2), 90 - 90 * side, "P", length=20)
    view.note((27, T + strap / 2), "Strap", 45)
    return view


def _plan(title: str, stagger: float, height: float = 130) -> View:
    view, low, high = View(title, height=height), -14, 2 * PITCH + 14
    view.polygon(broken_plate(-MARGIN, BACK_PITCH + 42, low, high))
    view.polygon(broken_plate(BACK_PITCH + MARGIN, -42, low, high))
    view.line((-MARGIN, low), (-MARGIN, high), pen="hidden")
    for x, first in ((0, 0.0), (BACK_PITCH, stagger)):
        view.centre_line((x, low), (x, high))
        for i in range(2 if first else 3):
            rivet_in_plan(view, (x, first + i * PITCH), D)
    view.force((-42, 1.5 * PITCH), "left", "P", length=20)
    view.force((BACK_PITCH + 42, 1.5 * PITCH), "right", "P", length=20)
    return view
