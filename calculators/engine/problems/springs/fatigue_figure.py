"""The modified Soderberg diagram of a spring."""

from calculators.engine.drawing import Axis, Figure, Plot
from calculators.engine.formula import Symbol


def fatigue_figure(
    tau_y: Symbol, tau_e: Symbol, mean: Symbol, amplitude: Symbol, FS: Symbol
) -> Figure:
    half, factor = tau_e.value / 2, FS.value
    x = Axis("Mean stress τ_m", "MPa", include=[0, 1.08 * tau_y.value])
    y = Axis("Variable stress τ_a", "MPa", include=[0, 1.25 * half])
    plot = Plot("Modified Soderberg diagram", x, y)
    failure = [(half, half), (tau_y.value, 0.0)]
    plot.area([(0, 0), *failure])
    plot.line((0, 0), (half, half), pen="thin")
    plot.curve(failure, "Failure line", at=0.35)
    plot.point((half, half), f"τ_e/2 = {half:.4g} MPa", 60)
    plot.point((tau_y, 0), tau_y, 70)
    plot.point((mean, amplitude), "Working point", 20, guides=True, fill="white")
    plot.curve([(a / factor, b / factor) for a, b in failure], FS, pen="dashed", at=0.85)
    return Figure("The working point lies on the failure line shrunk by the factor.", plot)
