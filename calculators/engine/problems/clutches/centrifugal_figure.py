"""A centrifugal clutch seen along its shaft, and the forces on one shoe."""

from calculators.engine.drawing import Figure, View, polar
from calculators.engine.formula import Symbol

CENTRE = (0.0, 0.0)
MOST_SHOES = 12


def centrifugal_figure(
    *, R: Symbol, r: Symbol, n: Symbol, theta: Symbol | None, Fc: Symbol, Fs: Symbol, Fn: Symbol
) -> Figure:
    rim, count = R.value, min(max(1, round(n.value)), MOST_SHOES)
    half = min(theta.value if theta else 60, 330 / count, 170) / 2
    back = min(max(2 * r.value - rim, 0.5 * rim), 0.85 * rim, 0.95 * r.value)
    hub = 0.35 * back

    view = View("End view", height=190)
    view.ring(CENTRE, rim, 1.09 * rim, fill="hatch")
    for index in range(count):
        with view.placed(CENTRE, 90 + 360 * index / count):
            view.rect(0, -0.16 * back, 1.02 * back, 0.16 * back, pen="thin")
            view.sector(CENTRE, rim, -half, half, inner=back, fill="light")
            view.arc(CENTRE, 0.985 * rim, -half, half, pen="thick")
            view.coil((hub, 0), (back, 0), 0.2 * back, 4)
            view.dot((r, 0))
    view.circle(CENTRE, hub)
    view.circle(CENTRE, 0.5 * hub, fill="hatch")
    view.vertical(CENTRE, (0, r), r)
    view.vertical(CENTRE, (0, rim), R)
    view.note(polar(CENTRE, 1.05 * rim, 215), "Drum", 215)
    view.note(polar(CENTRE, (rim + back) / 2, 90 + 0.6 * half), f"Shoes, n = {n}", 130)
    view.note(polar(CENTRE, 0.8 * hub, 180 + 180 / count), "Spider", 185)

    shoe = View("Forces on one shoe", height=130)
    shoe.sector(CENTRE, rim, 90 - half, 90 + half, inner=back, fill="light")
    shoe.dot((0, r))
    shoe.force((0, r), "up", length=14)
    shoe.note((0, r), f"Centrifugal\n{Fc.symbol} = {Fc}", 5)
    shoe.force((0, back), "down", f"Spring\n{Fs.symbol} = {Fs}", length=22)
    shoe.force((0, rim), "down", f"Drum\n{Fn.symbol} = {Fn}", push=True, length=26)
    if theta:
        shoe.line(
            polar(CENTRE, back, 90 - half), CENTRE, polar(CENTRE, back, 90 + half), pen="thin"
        )
        shoe.angle(CENTRE, 90 - half, 90 + half, theta, radius=18)
    return Figure("Centrifugal clutch, engaged. Dimensions in mm.", view, shoe)
