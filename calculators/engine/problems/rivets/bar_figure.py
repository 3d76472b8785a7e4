"""Joints in a bar of finite width: the diamond joint, and plain rows of rivets."""

import math

from calculators.engine.drawing import Figure, Point, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.rivets.direct_load_steps import Joint
from calculators.engine.problems.rivets.lozenge_steps import Bar
from calculators.engine.problems.rivets.shapes import (
    Stack,
    broken_plate,
    joint_section,
    rivet_in_plan,
    row_positions,
)
from calculators.engine.problems.rivets.strength import JOINTS

MOST_SECTIONS_NAMED = 6
MOST_ACROSS, MOST_ALONG = 12, 6


def lozenge_figure(
    bar: Bar,
    rows: list[int],
    *,
    P: Symbol,
    p: Symbol | None,
    back_pitch: Symbol,
    margin: Symbol,
    strap: Symbol | None,
) -> Figure:
    half, pitch = bar.b.value / 2, float(p or 0)
    positions = row_positions(margin.value, [back_pitch.value] * (len(rows) - 1))
    s = Stack(bar.joint, positions, bar.t.value, bar.d.value, float(strap or 0))
    plan = bar_plan(s, half, rows, pitch, diamond(s, half, rows, pitch))
    for number, x in enumerate(positions if len(rows) <= MOST_SECTIONS_NAMED else (), 1):
        plan.centre_line((x, -half), (x, 1.1 * half))
        plan.label((x, 1.15 * half), str(number))
    plan.vertical((s.left, -half), (s.left, half), bar.b, "left")
    if len(rows) > 1:
        plan.horizontal((positions[0], 0), (positions[1], 0), back_pitch)
    plan.horizontal((0, 0), (positions[-1] * s.sides[-1], 0), margin)
    if p:
        x, top = positions[rows.index(max(rows))] * s.sides[-1], across(max(rows), pitch)[-1]
        plan.vertical((x, top - pitch), (x, top), p)
    section = joint_section(s, P, t=bar.t, d=bar.d, strap=strap)
    numbered = "; the sections are numbered" if len(rows) <= MOST_SECTIONS_NAMED else ""
    caption = f"Lozenge {JOINTS[bar.joint]}{numbered}. Dimensions in mm."
    return Figure(caption, plan, section)


def direct_load_figure(joint: Joint, load: Symbol) -> Figure:
    count, in_row, d = int(joint.N.value), int(joint.in_row.value), joint.d.value
    if joint.b is None and in_row == count > 3:
        # No width is known, so nothing depends on the layout.
        in_row = math.ceil(math.sqrt(count))
    rows = [min(in_row, count - i, MOST_ACROSS) for i in range(0, count, in_row)[:MOST_ALONG]]
    width, t = float(joint.b or 3 * d * rows[0]), float(joint.t or d / 2)
    strap = t if joint.kind == "single_strap" else 0.7 * t
    s = Stack(joint.kind, row_positions(1.5 * d, [3 * d] * (len(rows) - 1)), t, d, strap)
    cover = [(s.edge, width / 2), (s.edge, -width / 2)]
    plan = bar_plan(s, width / 2, rows, width / rows[0], cover)
    plan.force((s.right, 0), "right", load.symbol)
    plan.force((s.left, 0), "left", load.symbol)
    if joint.b:
        plan.vertical((s.right, -width / 2), (s.right, width / 2), joint.b)
    shown = "" if sum(rows) == count else f" Only {sum(rows)} of the {count} rivets are drawn."
    caption = f"{JOINTS[joint.kind].capitalize()}. Dimensions in mm.{shown}"
    return Figure(caption, plan, joint_section(s, load, t=joint.t, d=joint.d))


def across(rivets: int, pitch: float) -> list[float]:
    return [(i - (rivets - 1) / 2) * pitch for i in range(rivets)]


def diamond(s: Stack, half: float, rows: list[int], pitch: float) -> list[Point]:
    """The strap's left end: it tapers from the fullest row, with a margin round every rivet."""
    fullest, margin = rows.index(max(rows)), -s.rows[-1]
    shoulder, tip = s.rows[fullest], margin / 2
    for x, rivets in zip(s.rows[:fullest], rows, strict=False):
        share = (x - s.edge) / (shoulder - s.edge)
        needed = across(rivets, pitch)[-1] + margin
        tip = max(tip, (needed - half * share) / max(1 - share, 1e-6))
    tip = min(tip, half) if fullest else half
    return [(shoulder, half), (s.edge, tip), (s.edge, -tip), (shoulder, -half)]


def bar_plan(s: Stack, half: float, rows: list[int], pitch: float, strap_end: list[Point]) -> View:
    view = View("Plan", height=160)
    view.polygon(broken_plate(0, s.right, -half, half))
    view.polygon(broken_plate(0, s.left, -half, half))
    if not s.lap:
        view.polygon([*strap_end, *((-x, y) for x, y in reversed(strap_end))], fill="light")
    hidden = s.edge if s.lap else 0
    view.line((hidden, -half), (hidden, half), pen="hidden")
    for side in s.sides:
        for x, rivets in zip(s.rows, rows, strict=True):
            for y in across(rivets, pitch):
                rivet_in_plan(view, (side * x, y), s.d)
    return view
