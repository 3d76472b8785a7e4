"""A rolling bearing in section, and its load-life line."""

from calculators.engine.drawing import Axis, Figure, Plot, View
from calculators.engine.formula import Symbol

# Bore, outer diameter and width.
Sizes = tuple[Symbol, Symbol, Symbol]


def bearing_figure(
    *, roller: bool, radial: Symbol | str | None, axial: Symbol | str | None, sizes: Sizes | None
) -> Figure:
    bore, outer, x = (float(size) / 2 for size in sizes or (40, 90, 23))
    pitch, ball = (bore + outer) / 2, min(0.3 * (outer - bore), 0.8 * x)
    reach, land = x + 1.1 * bore, 0.65 * ball
    view = View("Section", height=180)
    view.rect(-x, -outer, x, outer)
    with view.mirrored(y=0):
        view.rect(-x, bore, x, pitch - land, fill="hatch")
        view.rect(-x, pitch + land, x, outer, fill="backhatch")
        if roller:
            view.rect(-0.6 * x, pitch - ball, 0.6 * x, pitch + ball)
        else:
            view.circle((0, pitch), ball)
        view.centre_line((-x, pitch), (x, pitch))
    view.rod((-reach, 0), (reach, 0), 2 * bore, broken="both")
    view.centre_line((-reach, 0), (reach, 0))
    if radial:
        view.force((0, outer), "down", radial, push=True)
    if axial:
        view.force((-reach, 0), "right", axial, push=True)
    if sizes:
        view.vertical((reach, -bore), (reach, bore), sizes[0], diameter=True)
        view.vertical((x, -outer), (x, outer), sizes[1], diameter=True)
        view.horizontal((-x, -outer), (x, -outer), sizes[2])
    view.note((-0.8 * x, outer - 0.3 * land), "Outer ring", 170)
    view.note((-0.3 * ball, -pitch - 0.3 * ball), "Roller" if roller else "Ball", 200)
    name = "Roller bearing" if roller else "Ball bearing"
    return Figure(f"{name} on its shaft" + (". Dimensions in mm." if sizes else "."), view)


def life_figure(C: Symbol, P: Symbol, exponent: float) -> Figure:
    life = (C.value / P.value) ** exponent
    plot = Plot(
        "Load against life",
        Axis("Rating life", "million rev", log=True),
        Axis("Equivalent load", "kN", log=True),
    )
    ends = (min(life, 1) / 2, max(life, 1) * 5)
    plot.curve([(x, C.value / 1000 / x ** (1 / exponent)) for x in ends], "")
    plot.point((1, C.value / 1000), f"C = {C}")
    plot.point((life, P.value / 1000), f"P = {P}", guides=True)
    return Figure("The dynamic capacity is the load that gives a million revolutions.", plot)
