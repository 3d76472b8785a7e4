"""An angle on its gusset with the heel along y = 0, and its section."""

from calculators.engine.drawing import Figure, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.welds.shapes import broken_plate, drawn, fillet


def angle_figure(
    *,
    P: Symbol,
    b: Symbol,
    a: Symbol | None,
    t: Symbol | None,
    c: Symbol,
    s: Symbol | None,
    heel: Symbol,
    toe: Symbol,
    end_weld: bool,
) -> Figure:
    width, thick = b.value, drawn(t, 0.06 * b.value, b.value)
    longest = max(heel.value, toe.value, 1e-9)
    shrink = drawn(longest, 0.6 * width, 2.6 * width) / longest
    edge = shrink * longest + 0.15 * width
    end = edge + 0.8 * width

    view = View("Elevation", height=130)
    broken_plate(view, edge, -0.45 * width, -0.25 * width, 1.25 * width)
    broken_plate(view, 0, end, 0, width)
    view.line((0, thick), (end, thick))
    view.line((edge, 0), (edge, width), pen="hidden")
    view.centre_line((0, c), (end, c))
    if heel.value:
        view.weld((0, 0), (shrink * heel.value, 0))
        view.horizontal((0, 0), (shrink * heel.value, 0), heel)
    if toe.value:
        view.weld((shrink * toe.value, width), (0, width))
        view.horizontal((0, width), (shrink * toe.value, width), toe, "above")
    if end_weld:
        view.weld((0, width), (0, 0))
    view.force((end, c), "right", P, length=52)
    view.label((edge + 0.4 * width, 0), "Heel", "below")
    view.label((edge + 0.4 * width, width), "Toe")
    view.note((-0.25 * width, 1.1 * width), "Gusset", 120)
    caption = "Angle welded to a gusset plate. Dimensions in mm."
    return Figure(caption, view, section(b, a, t, c, s, thick))


def section(
    b: Symbol, a: Symbol | None, t: Symbol | None, c: Symbol, s: Symbol | None, thick: float
) -> View:
    view, width = View("Section", height=150), b.value
    leg, size = drawn(a or 0.7 * width, 0.2 * width, 3 * width), drawn(s, 0.06 * width, 0.2 * width)
    view.rect(-thick, -0.25 * width, 0, 1.25 * width, fill="backhatch")
    corners = [(0, 0), (leg, 0), (leg, thick), (thick, thick), (thick, width), (0, width)]
    view.polygon(corners, fill="hatch")
    fillet(view, (0, 0), size, -size)
    fillet(view, (0, width), size, size)
    view.centre_line((-thick, c), (leg, c))
    view.vertical((0, 0), (0, width), b, "left")
    view.vertical((leg, 0), (leg, c), c)
    view.vertical((leg, c), (thick, width), "b − c")
    if a:
        view.horizontal((0, 0), (leg, 0), a)
    if t:
        view.horizontal((0, width), (thick, width), t, "above")
    if s:
        view.note((size / 3, -size / 3), s, -25)
    return view
