"""The stress cycle, the lines of the fatigue criteria, and the S-N line."""

import math

from calculators.engine.drawing import Axis, Figure, Pen, Plot, Point, between
from calculators.engine.formula import Symbol
from calculators.engine.problems.stresses.bar_figure import bar_view, beam_view
from calculators.engine.problems.stresses.criteria import Limits, Swing
from calculators.engine.problems.stresses.cycles import Bar, Cycle
from calculators.engine.quantities import kinds, show


def part_figure(
    bar: Bar, size: Symbol, cycles: list[Cycle], span: Symbol | None, cantilever: bool
) -> Figure:
    is_round = bar.shape == "round"
    labels = {c.noun: f"{c.high.symbol} = {c.high}\n{c.low.symbol} = {c.low}" for c in cycles}
    if span is not None:
        view = beam_view(size, labels["load"], span, cantilever=cantilever, is_round=is_round)
        if "torque" in labels:
            view.note((2, 0), labels["torque"], 110)
    else:
        load, moment, torque = (labels.get(noun, "") for noun in ("load", "moment", "torque"))
        view = bar_view(size, axial=load, moment=moment, torque=torque, is_round=is_round)
    width = f" Its width is {bar.width}." if bar.shape == "rectangle" else ""
    return Figure(f"The bar and its loads, not to scale. Dimensions in mm.{width}", view)


def wave_figure(cycles: list[Cycle], stresses: list[Swing]) -> Figure:
    return Figure("The stress cycle.", *map(_wave, cycles, stresses))


def _wave(cycle: Cycle, stress: Swing) -> Plot:
    letter = "τ" if cycle.loading == "torsion" else "σ"
    m, a = math.copysign(stress.mean.value, (cycle.high + cycle.low).value), stress.amplitude.value
    room = 0.45 * (a or m)
    up = Axis(f"Stress {letter}", "MPa", include=(0, m - a - room, m + a + room))
    title = "Shear stress" if letter == "τ" else f"{cycle.loading.capitalize()} stress"
    plot = Plot(title, Axis("Time", "cycles"), up, height=150)
    plot.curve([(n / 40, m + a * math.sin(math.pi * n / 20)) for n in range(101)])
    plot.line((0, m), (4, m), pen="chain")
    plot.label((3.3, m), f"{letter}_m = {_stress(m)}", "below")
    if a:
        plot.line((1.25, m + a), (2.7, m + a), pen="thin")
        plot.point((1.25, m + a), f"{letter}_max = {_stress(m + a)}", "above")
        plot.point((1.75, m - a), f"{letter}_min = {_stress(m - a)}", "below")
        plot.vertical((2.62, m), (2.62, m + a), "", "inside")
        plot.label((2.65, m + 0.55 * a), f"{letter}_a = {_stress(a)}", "right")
    return plot


def _stress(value: float) -> str:
    return show(value, kinds.STRESS)


def lines_figure(diagrams: list[tuple[Limits, Swing]], modified: bool) -> Figure:
    caption = "The working point P, on its load line, is safe by each line that it lies under."
    return Figure(caption, *(_lines(*diagram, modified) for diagram in diagrams))


def _lines(limits: Limits, stress: Swing, modified: bool) -> Plot:
    letter, Se = "τ" if limits.in_shear else "σ", limits.endurance.value
    Sy, Su = (s.value if s else 0 for s in (limits.yielding, limits.ultimate))
    m, a = stress.mean.value, stress.amplitude.value
    plot = Plot(
        "Fatigue diagram" + (" in shear" if limits.in_shear else ""),
        Axis(f"Mean stress {letter}_m", "MPa", include=(0, 1.08 * max(Sy, Su, Se))),
        Axis(f"Amplitude {letter}_a", "MPa", include=(0, 1.2 * Se)),
        height=200,
    )
    lines: list[tuple[list[Point], str, Pen, float]] = []
    if Su:
        parabola = [(Su * n / 30, Se * (1 - (n / 30) ** 2)) for n in range(31)]
        lines += [
            (parabola, "Gerber", "chain", 0.5),
            ([(0, Se), (Su, 0)], "Goodman", "outline", 0.7),
        ]
    if Sy:
        lines.append(([(0, Se), (Sy, 0)], "Soderberg", "dashed", 0.65))
    if modified:
        lines.append(([(0, Sy), (Sy, 0)], "Yield line", "dotted", 0.15))
        bound = _modified_bound(Se, Sy, 0 if limits.in_shear else Su)
        plot.area([(0, 0), *bound])
        plot.line(*bound, pen="thick")
    plot.point((m, a), "P", -20, guides=True)
    for points, name, pen, share in lines:
        plot.line(*points, pen=pen)
        at = points[round(share * 30)] if points[2:] else between(points[0], points[1], share)
        plot.note(at, name, 215 if name == "Soderberg" else 50)
    reach = min(Se / a if a else math.inf, max(Su, Sy) / m if m else math.inf)
    plot.line((0, 0), (m * max(reach, 1), a * max(reach, 1)), pen="thin")
    plot.point((0, Se), f"{limits.endurance.symbol} = {limits.endurance}", 35, fill="white")
    for strength in filter(None, (limits.yielding, limits.ultimate)):
        plot.point((strength.value, 0), strength.symbol, 50, fill="white")
    return plot


def _modified_bound(Se: float, Sy: float, Su: float) -> list[Point]:
    """Goodman's line, level if there is no Su, until the yield line cuts it off."""
    if Se >= Sy:
        return [(0, Sy), (Sy, 0)]
    corner = (Sy - Se) / (1 - Se / Su) if Su > Se else Sy - Se
    return [(0, Se), (corner, Sy - corner), (Sy, 0)]


def life_figure(Se: Symbol, Su: Symbol | None, point: tuple[Symbol, Symbol] | None) -> Figure:
    """`point` is a life and its reversed stress."""
    top = 0.9 * Su.value if Su else Se.value
    up = Axis("Reversed stress", "MPa", log=True, include=(0.75 * Se.value, 1.25 * top))
    plot = Plot("S-N line", Axis("Life N", "cycles", log=True, include=(1e3,)), up)
    plot.curve([(1e6, Se.value), (1e8, Se.value)], f"{Se.symbol} = {Se}", pen="thick")
    if Su:
        plot.line((1e3, top), (1e6, Se.value), pen="thick")
        plot.point((1e3, top), f"0.9 {Su.symbol} = {_stress(top)}", 20, fill="white")
    if point:
        N, S = point
        plot.point((N.value, S.value), f"{S.symbol} = {S}\n{N.symbol} = {N}", 30, guides=True)
    return Figure("The S-N line, on logarithmic scales. It is level beyond 10⁶ cycles.", plot)
