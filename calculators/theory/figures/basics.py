"""Figures for the basics of design."""

import math

from calculators.engine.drawing import Figure, Plot, Point
from calculators.theory.figures.curves import eased, traced, unnumbered_plot


def loads_against_time() -> Figure:
    blow = eased([(0, 0), (3, 0), (3.3, 4.6), (3.9, 0), (10, 0)])
    return Figure(
        "Static and dynamic loads against time.",
        _history("Static load", eased([(0, 0), (3, 3), (10, 3)])),
        _history("Dynamic: variable load", traced(lambda t: 2.7 + 1.6 * math.sin(2 * t), 0, 10)),
        _history("Dynamic: impact load", blow),
    )


def _history(title: str, load: list[Point]) -> Plot:
    plot = unnumbered_plot(title, "Time", "Load", height=70)
    plot.curve(load, pen="thick")
    plot.line((0, 0), (0, 5), pen="none")
    return plot
