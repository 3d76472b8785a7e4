"""The curves of the tension test and the creep test."""

from calculators.engine.drawing import Figure, Plot
from calculators.theory.figures.curves import bend, unnumbered_plot


def stress_strain_curves() -> Figure:
    caption = "Stress-strain diagrams in tension. The elastic strains are exaggerated."
    return Figure(caption, _mild_steel(), _cast_iron())


def _mild_steel() -> Plot:
    plot = unnumbered_plot("Ductile: mild steel", "Strain ε", "Stress σ", height=180)
    a, b, c, d, e, f = (1, 5), (1.2, 5.75), (1.6, 6.4), (2.2, 5.6), (7.2, 9), (9.5, 7.3)
    yielding = [
        *bend(b, (1.4, 6.4), c),
        *bend(c, (1.75, 6.4), (1.85, 6)),
        *bend((1.85, 6), (1.95, 5.6), d),
    ]
    hardening = [*bend((3, 5.6), (4.6, 9), e), *bend(e, (8.7, 9), f)]
    plot.curve([(0, 0), a, *yielding, *hardening], pen="thick")
    for at, name, side in (
        (a, "A", 180),
        (b, "B", 160),
        (c, "C", 90),
        (d, "D", 270),
        (e, "E", 90),
        (f, "F", 270),
    ):
        plot.point(at, name, side)
    plot.label((0, 0), "O", 225)
    return plot


def _cast_iron() -> Plot:
    plot = unnumbered_plot("Brittle: cast iron", "Strain ε", "Stress σ", height=180)
    fracture = (2.2, 5.2)
    plot.curve(bend((0, 0), (0.9, 3.9), fracture), pen="thick")
    plot.point(fracture, "F, fracture at the ultimate stress", "right")
    plot.label((0, 0), "O", 225)
    plot.line((0, 0), (9.5, 9), pen="none")
    return plot


def creep_curve() -> Figure:
    plot = unnumbered_plot("", "Time", "Strain ε", height=180)
    a, b, c, d = (0, 1.5), (2.5, 4.2), (7, 5.4), (9.5, 9)
    plot.curve([(0, 0), *bend(a, (0.6, 3.7), b), *bend(c, (8.8, 5.88), d)], pen="thick")
    for at, name, side in ((a, "A", 0), (b, "B", 90), (c, "C", 110), (d, "D, fracture", 180)):
        plot.point(at, name, side)
    for x, y in (b, c, d):
        plot.line((x, 0), (x, y), pen="hidden")
    for x, stage in ((1.25, "Primary"), (4.75, "Secondary"), (8.25, "Tertiary")):
        plot.label((x, 0.6), stage, "centre")
    plot.label((0, 0), "O", 225)
    return Figure("Creep at constant load and temperature.", plot)
