"""The stresses in the wire of a helical spring."""

from calculators.engine.drawing import Axis, Figure, Plot, Point, View
from calculators.engine.problems.springs.winding import wind


def wire_stresses() -> Figure:
    return Figure(
        "A helical spring, and the shear stress across its wire. The spring's axis is to the left.",
        _loaded_spring(),
        _cut_spring(),
        _across_wire("Torsional shear", [(-1, 0.9), (1, -0.9)], "τ_1", "τ_1"),
        _across_wire("Direct shear", [(-1, 0.3), (1, 0.3)], "τ_2", "τ_2"),
        _across_wire("The two together", [(-1, 1.2), (1, -0.6)], "τ_1 + τ_2", "τ_1 − τ_2"),
        _across_wire("With curvature", _curved(), "τ_max", ""),
    )


def wahl_curve() -> Figure:
    def wahl(C: float) -> float:
        return (4 * C - 1) / (4 * C - 4) + 0.615 / C

    plot = Plot("", Axis("Spring index C", include=[0]), Axis("Wahl's factor K", include=[1]))
    plot.curve([(i / 5, wahl(i / 5)) for i in range(10, 81)], "")
    for C in (2, 3, 6, 12):
        plot.point((C, wahl(C)), f"{wahl(C):.2f} at index {C}", 30)
    return Figure("Wahl's factor rises steeply as the spring index falls.", plot)


def _loaded_spring() -> View:
    view = View("The spring", height=130)
    centres = wind(view, 8, 48, 3, 76, "squared_ground")
    view.centre_line((0, 0), (0, 76))
    view.ground((-36, 0), (36, 0))
    view.line((-28, 76), (28, 76), pen="thick")
    view.force((0, 76), "down", "W", push=True)
    view.horizontal((-24, 0), (24, 0), "D")
    x, y = centres[4]
    view.vertical((x, y - 4), (x, y + 4), "d")
    return view


def _cut_spring() -> View:
    view = View("The part above a cut", height=100)
    view.rod((-24, 10), (24, 20), 8)
    view.rod((-24, 10), (24, 0), 8)
    view.circle((-24, 10), 4)
    view.circle((24, 20), 4)
    view.circle((24, 0), 4, fill="hatch")
    view.line((-28, 24), (28, 24), pen="thick")
    view.centre_line((0, -6), (0, 24))
    view.force((0, 24), "down", "W", push=True)
    view.force((24, -4), "up", "W", push=True)
    view.moment((24, 0), "T", clockwise=True, side="right", sweep=130, radius=10, around=4)
    view.horizontal((0, -6), (24, -4), "D/2")
    return view


def _curved() -> list[Point]:
    """The shape only: steeper towards the inside of the coil."""
    return [(i / 8, (0.2 - 0.9 * i / 8) / (1 + 0.3 * i / 8)) for i in range(-8, 9)]


def _across_wire(title: str, stress: list[Point], inner: str, outer: str) -> View:
    view = View(title, height=45 * (max(stress[0][1], 1) + 1))
    view.circle((0, 0), 1)
    view.polygon([(-1, 0), *stress, (1, 0)], fill="light")
    view.vector((-1, 0), stress[0], "")
    view.vector((1, 0), stress[-1], "")
    view.label(stress[0], inner, "left")
    view.label(stress[-1], outer, "right")
    view.note((-0.8, -0.6), "Inside of coil", 200)
    return view
