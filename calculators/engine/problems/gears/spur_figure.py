"""Two spur gears in mesh, and one tooth as a cantilever."""

from calculators.engine.drawing import Figure, View, polar
from calculators.engine.drawing.geometry import Point
from calculators.engine.formula import Symbol
from calculators.engine.problems.gears.tooth_loads import Loads
from calculators.engine.problems.gears.wheels import Pair

_MOST_TEETH_DRAWN = 160


def spur_figure(pair: Pair, b: Symbol, loads: Loads | None) -> Figure:
    return Figure(
        "Spur gears. Dimensions in mm.", mesh_view(pair, loads), tooth_view(pair, b, loads)
    )


def draw_wheel(view: View, pair: Pair, centre: Point, r: float, z: float, *, gear: bool) -> None:
    tip, root = r + pair.addendum.value, max(r - pair.dedendum.value, r / 2)
    if z > _MOST_TEETH_DRAWN:
        view.circle(centre, tip, fill="none", pen="thin")
    else:
        # The pinion has a tooth at the pitch point, and the gear a space.
        pitch = 360 / z
        start = 180 + pitch / 2 if gear else 0
        flank = ((root, -0.3), (r, -0.24), (tip, -0.11), (tip, 0.11), (r, 0.24), (root, 0.3))
        outline = [
            polar(centre, radius, start + (n + share) * pitch)
            for n in range(round(z))
            for radius, share in flank
        ]
        view.polygon(outline, fill="none", pen="thin")
    view.circle(centre, r, fill="none", pen="centre")
    view.circle(centre, r / 6)
    view.centre_cross(centre, r / 3)


def mesh_view(pair: Pair, loads: Loads | None) -> View:
    title = "Gears in mesh, and the forces on the gear" if loads else "Gears in mesh"
    view = View(title if pair.dg else "Pinion", height=180)
    r = pair.dp.value / 2
    draw_wheel(view, pair, (-r, 0), r, pair.teeth.pinion.value, gear=False)
    view.vertical((-r, -r), (-r, r), pair.dp, "left", diameter=True)
    if pair.dg and pair.teeth.gear and pair.centres:
        R = pair.dg.value / 2
        draw_wheel(view, pair, (R, 0), R, pair.teeth.gear.value, gear=True)
        view.vertical((R, -R), (R, R), pair.dg, diameter=True)
        view.horizontal((-r, 0), (R, 0), pair.centres)
    if loads:
        # The pinion drives anticlockwise, and these are its forces on the gear.
        view.force((0, 0), "up", "F_t", length=52)
        view.force((0, 0), "right", "F_r", length=24)
    return view


def tooth_view(pair: Pair, b: Symbol, loads: Loads | None) -> View:
    view = View(f"A tooth of the {pair.teeth.weaker} as a cantilever", height=130)
    m, below = pair.m.value, pair.dedendum.value
    top = below + pair.addendum.value
    side = [(1.6 * m, -0.6 * m), (1.6 * m, 0), (1.15 * m, 0), (m, 0.2 * below), (0.785 * m, below)]
    side.append((0.36 * m, top))
    front = side + [(-x, y) for x, y in reversed(side)]

    def back(point: Point) -> Point:
        # The face is drawn foreshortened.
        return polar(point, 3 * m, 25)

    view.polygon([front[-3], front[-2], back(front[-2]), back(front[-3])])
    for n in range(len(side)):
        view.polygon([front[n], front[n + 1], back(front[n + 1]), back(front[n])])
    view.polygon(front, fill="light")
    view.line((-1.15 * m, 0), (1.15 * m, 0), pen="hidden")
    view.aligned(side[0], back(side[0]), b, offset=-16)
    corner = (-0.36 * m, top)
    view.force(corner, "right", loads.tangential if loads else "F_t", push=True, length=40)
    if loads:
        view.force(corner, "down", loads.radial, push=True, length=30)
    view.note((-0.5 * m, 0), "Root section", 230)
    return view
