"""A thin shell in section under its pressure, and an element of its wall."""

from calculators.engine.drawing import Figure, View, polar, rect_points
from calculators.engine.formula import Symbol


def pressure_arrows(view: View, radius: float, reach: float) -> None:
    """Arrows that press on a circle about the origin, from `reach` inside it (or outside)."""
    for n in range(12):
        angle = 15 + 30 * n
        view.vector(polar((0, 0), radius - reach, angle), polar((0, 0), radius, angle), pen="thin")


def shell_figure(
    *, p: Symbol, d: Symbol, t: Symbol, L: Symbol | None, hoop: Symbol, along: Symbol | None
) -> Figure:
    """A sphere has no `along` stress of its own."""
    wall = min(max(2 * t.value / d.value, 0.09), 0.6)
    section = View("Cross-section" if along else "Section through the centre", height=150)
    section.ring((0, 0), 1, 1 + wall, fill="hatch")
    pressure_arrows(section, 1, 0.28)
    section.label((0, 0), p, "centre")
    section.horizontal((-1, 0), (1, 0), d, diameter=True)
    section.vertical((0, 1), (0, 1 + wall), t)
    caption = "The shell and the stresses in its wall. Dimensions in mm; not to scale."
    return Figure(caption, section, _cylinder(hoop, along, L) if along else _sphere(hoop))


def _cylinder(hoop: Symbol, along: Symbol, L: Symbol | None) -> View:
    view = View("Element of the wall", height=140)
    view.polygon(rect_points(-2.1, -1, 2.1, 1), radius=0.25)
    with view.mirrored(x=0):
        view.line((1.85, -1), (1.85, 1), pen="thin")
        view.centre_line((1.9, 0), (2.1, 0))
    _element(view, -0.75, hoop, along)
    if L:
        view.horizontal((-2.1, -1), (2.1, -1), L)
    return view


def _sphere(hoop: Symbol) -> View:
    view = View("Element of the wall", height=150)
    view.circle((0, 0), 1.1)
    _element(view, 0, hoop, hoop.symbol)
    return view


def _element(view: View, x: float, hoop: Symbol, along: Symbol | str) -> None:
    half = 0.22
    view.rect(x - half, -half, x + half, half, fill="light")
    view.force((x, half), "up", hoop, length=22)
    view.force((x, -half), "down", length=22)
    view.force((x + half, 0), "right", along, length=22)
    view.force((x - half, 0), "left", length=22)
