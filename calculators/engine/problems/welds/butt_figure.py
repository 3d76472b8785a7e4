"""A butt weld between two plates or round a vessel, and its section."""

from calculators.engine.drawing import Figure, View, break_points, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.welds.shapes import broken_plate, drawn


def butt_figure(
    *, P: Symbol, M: Symbol | None, length: Symbol, h: Symbol, t: Symbol | None, tee: bool
) -> Figure:
    plan = View("Plan", height=120)
    if tee:
        plan.rect(-0.2, -0.75, 0, 0.75)
    else:
        broken_plate(plan, 0, -1, -0.5, 0.5)
    broken_plate(plan, 0, 1, -0.5, 0.5)
    plan.rect(0 if tee else -0.05, -0.5, 0.07 if tee else 0.05, 0.5, fill="crosshatch")
    plan.vertical((0.35, -0.5), (0.35, 0.5), length, "inside")
    plan.force((-0.2 if tee else -1, 0), "left", "P", length=24)
    plan.force((1, 0), "right", P.called("P"), length=44)
    if M:
        plan.moment((0.55, 0), M, side="right", sweep=130, radius=18)
    caption = f"{'T-butt' if tee else 'Butt'} weld in tension. Dimensions in mm."
    return Figure(caption, plan, groove_section(h, t, tee=tee))


def seam_figure(*, D: Symbol, p: Symbol | None, h: Symbol, t: Symbol | None) -> Figure:
    """The wall is thickened to show it."""
    view, wall = View("End of the vessel", height=140), 0.07
    with view.mirrored(y=0):
        view.rect(-2, 1, 0, 1 + wall, fill="hatch")
    view.sector((0, 0), 1 + wall, -90, 90, inner=1, fill="backhatch")
    with view.mirrored(y=0):
        view.polygon([(0, 1), (-0.1, 1 + 1.5 * wall), (0.1, 1 + 1.5 * wall)], fill="black")
    view.line((0, -1), (0, 1), pen="thin")
    view.line(*break_points((-2, -1), (-2, 1)), pen="thin")
    view.centre_line((-2, 0), (1 + wall, 0))
    view.vertical((-1.4, -1), (-1.4, 1), D, "inside", diameter=True)
    for angle in (-60, -30, 0, 30, 60):
        view.force(polar((0, 0), 1, angle), angle, push=True, length=18)
    view.label((-0.1, 0.3), p or "p", "left")
    view.note((0, 1 + wall), "Ring seam", 50)
    caption = "Butt-welded ring seam of a vessel. Dimensions in mm."
    return Figure(caption, view, groove_section(h, t, tee=False))


def groove_section(h: Symbol, t: Symbol | None, *, tee: bool) -> View:
    view = View("Section of the weld, enlarged", width=280, height=100)
    root = 1 - drawn(h.value / t.value, 0.25, 1) if t else 0
    mouth = 0.1 + 0.6 * (1 - root)
    plate = [(mouth, 1), (0.1, root), (0, root), (0, 0), *break_points((2.6, 0), (2.6, 1))]
    view.polygon(plate, fill="hatch")
    if tee:
        view.rect(-1, -1, 0, 2, fill="backhatch")
        view.polygon([(0, root), (0.1, root), (mouth, 1), (0, 1)], fill="grey")
    else:
        view.polygon([(-x, y) for x, y in plate], fill="backhatch")
        crown = [(mouth * n / 8, 1 + 0.2 * (1 - (n / 8) ** 2)) for n in range(8, -9, -1)]
        view.polygon([(-0.1, root), (0.1, root), *crown], fill="grey")
        view.line((-mouth, 1), (mouth, 1), pen="hidden")
        view.note((0, 1.12), "Reinforcement, not counted", 70)
    view.vertical((0, root), (0, 1), h, "left")
    if t:
        view.vertical((2.6, 0), (2.6, 1), t)
    return view
