"""The pulleys of a simple or two-stage drive, with their diameters and speeds."""

from collections.abc import Sequence

from calculators.engine.drawing import Figure, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.belts.drive_figure import draw_belt, draw_pulley, drawn_radii


def ratio_figure(diameters: Sequence[Symbol | None], speeds: Sequence[Symbol | None]) -> Figure:
    """Two diameters to a belt and one speed to a shaft, from the driver on."""
    known = [d.value for d in diameters if d]
    radii = drawn_radii(
        *(known if len(known) == len(diameters) else (3, 2, 3, 2)[: len(diameters)])
    )
    reach = [radii[0], *([max(radii[1:3])] if len(radii) > 2 else []), radii[-1]]
    shafts = [(0.0, 0.0)]
    for index in range(1, len(reach)):
        shafts.append((shafts[-1][0] + 1.5 * (reach[index - 1] + reach[index]), 0.0))
    centres = [shafts[(index + 1) // 2] for index in range(len(radii))]

    view = View(height=130)
    for r, centre in sorted(zip(radii, centres, strict=True), reverse=True):
        draw_pulley(view, centre, r)
    for first in range(0, len(radii), 2):
        draw_belt(view, centres[first], radii[first], centres[first + 1], radii[first + 1])
    view.centre_line((-radii[0], 0), (shafts[-1][0] + radii[-1], 0))
    for index, (d, r, (x, _)) in enumerate(zip(diameters, radii, centres, strict=True)):
        view.horizontal((x - r, 0), (x + r, 0), d or f"d_{index + 1}", diameter=True)
    names = ["Driver", *["Middle shaft"] * (len(shafts) - 2), "Driven"]
    for name, N, centre, r in zip(names, speeds, shafts, reach, strict=True):
        view.moment(centre, clockwise=True, sweep=50, radius=8, around=r)
        above = polar(centre, r + 0.25 * max(reach), 90)
        view.label(above, f"{name}\n{N.symbol} = {N}" if N else name)
    kind = "Compound" if len(shafts) > 2 else "Simple"
    return Figure(f"{kind} belt drive. Dimensions in mm.", view)
