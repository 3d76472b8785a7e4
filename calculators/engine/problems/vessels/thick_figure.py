"""A thick cylinder in section, and the stresses through its wall."""

from dataclasses import dataclass

from calculators.engine.drawing import Axis, Figure, Plot, View, bare_value
from calculators.engine.formula import Symbol
from calculators.engine.problems.vessels.thin_figure import pressure_arrows


@dataclass(frozen=True)
class Wall:
    d: Symbol
    D: Symbol
    t: Symbol
    ri: Symbol
    ro: Symbol


def thick_figure(wall: Wall, *, p: Symbol, po: Symbol, A: Symbol, B: Symbol) -> Figure:
    caption = (
        "The cylinder, and the stresses through its wall. Dimensions in mm; tension is positive."
    )
    return Figure(caption, _section(wall, p, po), _stresses(wall, A.value, B.value))


def _section(wall: Wall, p: Symbol, po: Symbol) -> View:
    r = min(max(wall.ri.value / wall.ro.value, 0.15), 0.95)
    view = View("Cross-section", height=170 if po.value else 150)
    view.ring((0, 0), r, 1, fill="hatch")
    if p.value:
        pressure_arrows(view, r, 0.3 * r)
        if r > 0.7 and not po.value:
            view.label((0, 0), p, "centre")
        else:
            view.note((0, 0), p, 150)
    if po.value:
        pressure_arrows(view, 1, -0.25)
        view.label((-0.88, -0.88), po, 225)
    view.horizontal((-r, 0), (r, 0), wall.d, diameter=True)
    view.horizontal((-1, 0), (1, 0), wall.D, diameter=True)
    view.vertical((0, r), (0, 1), wall.t)
    return view


def _stresses(wall: Wall, A: float, B: float) -> Plot:
    ri, ro = wall.ri.value, wall.ro.value
    radii = [ri + (ro - ri) * n / 40 for n in range(41)]
    hoop, radial = ([(r, A + sign * B / r**2) for r in radii] for sign in (1, -1))
    values = [0, *(stress for _, stress in hoop + radial)]
    room, side = 0.14 * (max(values) - min(values)), 0.2 * (ro - ri)
    plot = Plot(
        "Stress through the wall",
        Axis("Radius r", "mm", include=(max(ri - side, 0), ro + side)),
        Axis("Stress", "MPa", include=(min(values) - room, max(values) + room)),
    )
    for curve in (hoop, radial):
        plot.area([(ri, 0), *curve, (ro, 0)])
        for (r, stress), towards in ((curve[0], 180), (curve[-1], 0)):
            shown = 0 if abs(stress) < 1e-9 * room else stress
            plot.point((r, stress), bare_value(shown), towards if shown else 45)
    plot.curve(hoop, "Hoop σ_h", pen="thick", at=0.5)
    plot.curve(radial, "Radial σ_r", pen="dashed", at=0.4)
    return plot
