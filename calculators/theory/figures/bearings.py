"""Friction in a journal bearing."""

from calculators.engine.drawing import Figure
from calculators.theory.figures.curves import bend, unnumbered_plot


def friction_curve() -> Figure:
    plot = unnumbered_plot("", "Bearing characteristic number ZN/p", "Coefficient of friction μ")
    least = (3.4, 1.5)
    falling = bend((0.2, 9), (0.8, 9), (1.1, 6.5)) + bend((1.1, 6.5), (1.7, 1.5), least)
    plot.curve([*falling, *bend(least, (4, 1.5), (5, 1.9)), (9.8, 3.8)], pen="thick")
    plot.line((least[0], 0), (least[0], 9), pen="hidden")
    plot.dot(least)
    plot.label((least[0], 0), "K", "below")
    plot.label((6.6, 8), "Thick film", "centre")
    plot.label((2.2, 8), "Thin\nfilm", "centre")
    return Figure("Friction is least at the bearing modulus.", plot)
