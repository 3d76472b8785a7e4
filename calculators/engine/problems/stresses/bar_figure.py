"""A bar with the loads on its end, or as a beam under one load."""

from calculators.engine.drawing import Label, View, arc_points


def bar_view(
    size: Label,
    *,
    axial: Label = "",
    pushed: bool = False,
    shear: Label = "",
    moment: Label = "",
    torque: Label = "",
    is_round: bool = True,
) -> View:
    """Drawn to a depth of 1, since no length is known."""
    view, end = View("Loads on the bar", height=100), 4.5
    view.ground((0, -1), (0, 1), "left")
    view.rect(0, -0.5, end, 0.5)
    view.centre_line((0, 0), (end, 0))
    view.vertical((0, -0.5), (0, 0.5), size, "left", diameter=is_round)
    if axial:
        view.force((end, 0), "left" if pushed else "right", axial, push=pushed)
    if shear:
        # Beside the support, where it shears the bar without bending it.
        view.force((0.2, 0.5), "down", shear, push=True, length=42)
    if moment and not axial:
        view.moment((end, 0), moment, clockwise=True, side="right", sweep=150, radius=22)
    elif moment:
        view.moment((end - 0.8, 0), moment, clockwise=True, side="below", sweep=100, around=0.5)
    if torque:
        twist_arrow(view, 2.1, 0.5, torque)
    return view


def twist_arrow(view: View, x: float, radius: float, label: Label) -> None:
    """A torque about a level axis: an arrow round the near side of the bar."""
    arc = [(x + 0.55 * radius * u, 1.6 * radius * v) for u, v in arc_points((0, 0), 1, 135, -90)]
    view.line(*arc)
    view.vector(arc[-1], (x - 0.6 * radius, arc[-1][1] + 0.1 * radius))
    view.label((x, 1.6 * radius), label, "above")


def beam_view(size: Label, load: Label, span: Label, *, cantilever: bool, is_round: bool) -> View:
    view, end = View("Loading", height=90), 8
    view.rect(0, -0.5, end, 0.5)
    view.centre_line((0, 0), (end, 0))
    if cantilever:
        view.ground((0, -1.2), (0, 1.2), "left")
    else:
        view.support((0, -0.5))
        view.support((end, -0.5), "roller")
    view.force((end if cantilever else end / 2, 0.5), "down", load, push=True)
    view.horizontal((0, -0.5), (end, -0.5), span)
    view.vertical((end, -0.5), (end, 0.5), size, diameter=is_round)
    return view
