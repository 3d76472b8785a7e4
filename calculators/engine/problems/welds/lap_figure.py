"""The lap joint in plan, with the end of the upper plate at x = 0, and its fillet in section."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.welds.shapes import broken_plate, drawn, fillet, fillet_section


@dataclass(frozen=True)
class Runs:
    """The welds of one kind, and the length to mark on them."""

    count: int
    length: Symbol


def lap_figure(
    *,
    P: Symbol,
    b: Symbol | None,
    t: Symbol | None,
    s: Symbol | None,
    throat: Symbol | None,
    transverse: Runs | None,
    parallel: Runs | None,
) -> Figure:
    welded = max(runs.length.value for runs in (transverse, parallel) if runs)
    width = float(b or (transverse.length if transverse else 0.8 * welded))
    if transverse:
        width = max(width, transverse.length.value)
    run = drawn(parallel.length, 0.2 * width, 2.5 * width) if parallel else 0
    lap = max(run + 0.15 * width, 0.6 * width)
    half, margin, reach = width / 2, 0.2 * width if parallel else 0, 0.75 * width

    plan = View("Plan", height=130)
    broken_plate(plan, lap, -reach, -half - margin, half + margin)
    broken_plate(plan, 0, lap + reach, -half, half)
    plan.line((lap, -half), (lap, half), pen="hidden")
    if parallel:
        draw_parallel_welds(plan, parallel.count, run, half)
        plan.horizontal((0, half), (run, half), parallel.length, "above")
    if transverse:
        across = drawn(transverse.length, 0.15 * width, width) / 2
        plan.weld((0, across), (0, -across))
        plan.aligned((0, -across), (0, across), transverse.length, offset=15)
        if transverse.count > 1:
            plan.weld((lap, -across), (lap, across))
            plan.note((lap, -across / 2), "Second weld, underneath", -90)
    if b:
        plan.vertical((lap + 0.7 * reach, -half), (0, half), b, "inside")
    plan.force((-reach, 0), "left", "P", length=24)
    plan.force((lap + reach, 0), "right", P.called("P"), length=44)

    views = [plan, side_view(t, lap / width, run / width, transverse.count if transverse else 0)]
    if s and throat:
        views.append(fillet_section(s, f"Throat, h = {throat}"))
    return Figure("Fillet-welded lap joint. Dimensions in mm.", *views)


def draw_parallel_welds(plan: View, count: int, run: float, half: float) -> None:
    """Along the edges first; a third and a fourth lie in a slot."""
    slot = half / 3
    if count > 2:
        plan.rect(0, -slot, run, slot)
    lines = (
        ((run, half), (0, half)),
        ((0, -half), (run, -half)),
        ((0, slot), (run, slot)),
        ((run, -slot), (0, -slot)),
    )
    for line in lines[:count]:
        plan.weld(*line)


def side_view(t: Symbol | None, lap: float, run: float, transverse: int) -> View:
    """Lengths are in plate widths, and the plates are thickened to show the fillets."""
    view, thick = View("Side view", width=270, height=60), 0.055 * (lap + 1.5)
    broken_plate(view, lap, -0.75, -thick, 0)
    broken_plate(view, 0, lap + 0.75, 0, thick)
    if run:
        view.rect(0, 0, run, thick, fill="crosshatch")
    if transverse:
        fillet(view, (0, 0), -thick, thick)
        view.note((-thick / 3, thick / 3), "Transverse", 120)
    if transverse > 1:
        fillet(view, (lap, 0), thick, -thick)
    if run:
        view.note((0.7 * run, thick / 2), "Parallel", 60)
    if t:
        view.vertical((lap + 0.75, 0), (lap + 0.75, thick), t)
    return view
