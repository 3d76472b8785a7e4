"""Stress at a hole, stress cycles and the S-N curve."""

import math

from calculators.engine.drawing import Axis, Figure, Plot, View, arc_points
from calculators.theory.figures.curves import traced, unnumbered_plot


def stress_at_a_hole() -> Figure:
    view = View(height=130)
    radius, half_width, nominal = 9, 34, 10
    view.rect(-50, -half_width, 50, half_width)

    def stress(y: float) -> float:
        """Kirsch's solution for a wide plate."""
        return nominal * (1 + (radius / y) ** 2 / 2 + 1.5 * (radius / y) ** 4)

    profile = [(x, y) for y, x in traced(stress, radius, half_width)]
    with view.mirrored(y=0):
        view.polygon([(0, radius), *profile, (0, half_width)], fill="light", pen="thin")
    view.circle((0, 0), radius)
    for y in (radius, 15, 22, 29):
        for side in (1, -1):
            view.vector((0, side * y), (stress(y), side * y), pen="thin")
    view.label((stress(radius), radius), "σ_max", "right")
    _pull(view, 50, half_width)
    return Figure("Stress across a plate at a hole. Far from the hole it is uniform.", view)


def elliptical_hole() -> Figure:
    view = View(height=130)
    a, b = 19, 9
    view.rect(-50, -34, 50, 34)
    view.polygon([(b * x, a * y) for x, y in arc_points((0, 0), 1)])
    view.centre_line((0, -a), (0, a))
    view.centre_line((-b, 0), (b, 0))
    view.aligned((0, -a), (0, a), "2a", offset=36)
    view.aligned((-b, 0), (b, 0), "2b", offset=-44)
    view.note((0, a), "σ_max", 30)
    _pull(view, 50, 34)
    return Figure("An elliptical hole in a wide plate in tension.", view)


def _pull(view: View, half_length: float, half_width: float) -> None:
    for side in (1, -1):
        for n in range(-2, 3):
            at = (side * half_length, 0.45 * n * half_width)
            view.force(at, 90 - 90 * side, "" if n else "σ_0", length=19)


def endurance_curve() -> Figure:
    stress = Axis("Stress amplitude (log scale)", include=[0, 10], numbered=False)
    plot = Plot("", Axis("Cycles to failure (log scale)", numbered=False), stress, height=130)
    plot.curve([(3, 9), (6, 4), (8, 4)], pen="thick")
    plot.line((3, 4), (6, 4), (6, 0), pen="hidden")
    plot.label((7, 4), "Endurance limit σ_e")
    plot.label((4.2, 7), "Finite life", 45)
    plot.label((6, 0), "About 10⁶", 45)
    return Figure("The S-N curve of a steel.", plot)


def stress_cycles() -> Figure:
    fluctuating = _cycle("Fluctuating", mean=3, height=140)
    for level, name in ((5, "σ_max"), (3, "σ_m"), (1, "σ_min")):
        fluctuating.line((0, level), (8.6, level), pen="hidden")
        fluctuating.label((8.6, level), name, "right")
    fluctuating.vertical((1, 3), (1, 5), "σ_v", "inside")
    fluctuating.vertical((3, 1), (3, 3), "σ_v", "inside")
    fluctuating.line((0, 0), (10, 5.5), pen="none")
    repeated, reversing = _cycle("Repeated", mean=2), _cycle("Completely reversed", mean=0)
    for plot in (repeated, reversing):
        plot.label((0, 0), "0", "left")
    return Figure("Cycles of stress.", fluctuating, repeated, reversing)


def _cycle(title: str, *, mean: float, height: float = 70) -> Plot:
    plot = unnumbered_plot(title, "Time", "Stress", height=height)
    plot.curve(traced(lambda t: mean + 2 * math.sin(math.pi * t / 2), 0, 8), pen="thick")
    return plot
