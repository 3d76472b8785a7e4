"""The modified Soderberg diagram of a spring."""

from calculators.engine.drawing import Axis, Figure, Plot
from calculators.engine.formula import Symbol


def fatigue_figure(
    tau_y: Symbol, tau_e: Symbol, mean: Symbol, amplitude: Symbol, FS: Symbol
) -> Figure:
    half, factor = tau_e.value / 2, FS.value
    x = Axis("Mean stress τ_m", "MPa", include=[0, 1.2 * tau_y.value])
    y = Axis("Variable stress τ_a", "MPa", include=[0, 1.25 * half])
    plot = Plot("Modified Soderberg diagram", x, y)
    failure = [(half, half), (tau_y.value, 0.0)]
    plot.area([(0, 0), *failure])
    plot.line((0, 0), (half, half), pen="thin")
    plot.curve(failure, "Failure line", at=0.6)
    plot.point((half, half), f"τ_e/2 = {half:.4g} MPa", 60)
    plot.point((tau_y, 0), tau_y.symbol, 60)
    plot.point((mean, amplitude), f"Working point\nFS = {FS}", 35, guides=True, fill="white")
    plot.line(*((a / factor, b / factor) for a, b in failure), pen="dashed")
    return Figure("The dashed line is the failure line divided by the factor of safety.", plot)
