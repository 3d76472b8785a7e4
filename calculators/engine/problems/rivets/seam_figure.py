"""A riveted seam in plan and in section, with the pull across it."""

from calculators.engine.drawing import Figure, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.rivets.seam import Layout, SeamSizes
from calculators.engine.problems.rivets.seam_design import row_spacings
from calculators.engine.problems.rivets.shapes import (
    Stack,
    broken_edge,
    joint_section,
    rivet_in_plan,
    row_positions,
)

PITCHES = 2


def seam_figure(
    layout: Layout, sizes: SeamSizes, load: Symbol | None = None, *, overlap: Symbol | None = None
) -> Figure:
    s = stack(layout, sizes)
    plan = draw_plan(layout, s, sizes.p.value)
    dimension_plan(plan, s, sizes)
    if overlap:
        plan.horizontal((s.edge, 0), (0, 0), overlap)
    section = joint_section(
        s, load or "", t=sizes.t, d=sizes.d, strap=sizes.strap, narrow_strap=sizes.narrow_strap
    )
    caption = f"{str(layout).capitalize()}, with one pitch length shaded. Dimensions in mm."
    return Figure(caption, plan, section)


def is_half(layout: Layout, row: int) -> bool:
    return layout.half and (row == 0 or (layout.joint == "lap" and row == layout.rows - 1))


def stack(layout: Layout, sizes: SeamSizes) -> Stack:
    """A size that the problem does not design is drawn by the usual rule."""
    t, d = sizes.t.value, sizes.d.value
    outer_rule, inner_rule = row_spacings(layout, sizes.p, sizes.d)
    outer = float(sizes.back_pitch or max(outer_rule.value, 1.7 * d))
    inner = (
        float(sizes.inner_back_pitch or max(inner_rule.value, 1.7 * d)) if layout.half else outer
    )
    spacings = [
        outer if is_half(layout, row) or is_half(layout, row + 1) else inner
        for row in range(layout.rows - 1)
    ]
    usual = 1.125 if layout.joint == "single_strap" else 0.75 if layout.unequal else 0.625
    narrow = float(sizes.narrow_strap or 0.625 * t) if layout.unequal else None
    rows = row_positions(float(sizes.margin or 1.5 * d), spacings)
    return Stack(layout.joint, rows, t, d, float(sizes.strap or usual * t), narrow)


def rivets_along(layout: Layout, row: int, p: float) -> list[float]:
    close = p / 2 if layout.half else p
    step = p if is_half(layout, row) else close
    shift = close / 2 if row % 2 and not layout.chain else 0
    places = (shift + i * step for i in range(2 * PITCHES + 1))
    return [y for y in places if y < PITCHES * p * 1.001]


def draw_plan(layout: Layout, s: Stack, p: float) -> View:
    view = View("Plan", height=190)
    spare = max(1.2 * s.d, (0.2 if layout.half else 0.4) * p)
    low, high = -spare, PITCHES * p + spare
    view.rect(s.left, 0, s.right, p, fill="light", pen="none")
    for x in (s.left, s.right):
        view.line(*broken_edge(x, low, high, s.run_out / 12))
    for y in (low, high):
        view.line((s.left, y), (s.right, y))

    view.line((0, low), (0, high), pen="outline" if s.lap else "hidden")
    for side in s.sides:
        on_top = not s.lap and not layout.unequal
        edge, narrow = side * s.edge, side * s.narrow_edge
        view.line((edge, low), (edge, high), pen="outline" if on_top else "hidden")
        if layout.unequal:
            view.line((narrow, low), (narrow, high), pen="outline")
        for row, x in enumerate(s.rows):
            view.centre_line((side * x, low), (side * x, high))
            for y in rivets_along(layout, row, p):
                rivet_in_plan(view, (side * x, y), s.d)
    view.force((s.left, (high + p) / 2), "left", "", length=20)
    view.force((s.right, (high + p) / 2), "right", "", length=20)
    return view


def dimension_plan(view: View, s: Stack, sizes: SeamSizes) -> None:
    p = sizes.p.value
    view.vertical((s.rows[0], 0), (s.rows[0], p), sizes.p, "left")
    if sizes.back_pitch:
        view.horizontal((s.rows[0], 0), (s.rows[1], 0), sizes.back_pitch)
    top = PITCHES * p
    if sizes.inner_back_pitch:
        view.horizontal((s.rows[1], top), (s.rows[2], top), sizes.inner_back_pitch, "above")
    if sizes.margin:
        x = s.rows[-1] if s.lap else -s.rows[0]
        view.horizontal((x, top), (x - s.rows[-1], top), sizes.margin, "above")
