"""Where the two seams lie in a boiler shell. The plate is drawn thicker than it is."""

from calculators.engine.drawing import Figure, Point, View, arc_points, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.rivets.shapes import rivet_in_section

BORE, WALL = 100, 6  # the drawn inner radius and thickness


def shell_figure(D: Symbol, t: Symbol, pressure: Symbol, joint: str) -> Figure:
    view, centre, outer = View("Section across the shell", height=160), (0, 0), BORE + WALL
    if joint == "lap":
        view.polygon(_rolled(BORE) + _rolled(outer)[::-1], fill="hatch")
    else:
        view.ring(centre, BORE, outer, fill="hatch")
        view.sector(centre, outer + WALL, 72, 108, inner=outer, fill="backhatch")
        view.line((0, BORE), (0, outer))
    if joint == "double_strap":
        view.sector(centre, BORE, 72, 108, inner=BORE - WALL, fill="backhatch")
    inside = BORE - WALL if joint == "double_strap" else BORE
    for angle in (-9, 9):
        with view.placed(centre, angle):
            rivet_in_section(view, 0, inside, outer + WALL, WALL)
    for angle in (30, 150, 210, 240, 270, 300, 330):
        view.force(polar(centre, BORE, angle), angle, "", push=True, length=16)
    view.horizontal((-BORE, 0), (BORE, 0), D, "inside", diameter=True)
    view.label((0, -0.4 * BORE), pressure, "centre")
    view.note(polar(centre, outer + WALL, 75), "Longitudinal joint", 30)
    view.note(polar(centre, outer, -25), t, -20)
    return Figure("The seam runs along the shell, across the hoop stress (not to scale).", view)


def _rolled(radius: float) -> list[Point]:
    """One face of a plate rolled round until its end laps over its beginning."""
    return [*arc_points((0, 0), radius, 72, 400), *arc_points((0, 0), radius + WALL, 68, 108)]


def ring_figure(D: Symbol, t: Symbol, pressure: Symbol, thrust: Symbol, rows: int) -> Figure:
    view, half_length, spacing = View("Section along the shell", height=150), 150, 16
    lap = spacing * (rows + 0.5) / 2
    for side, bore in ((-1, BORE), (1, BORE + WALL)):
        upper = [(side * x, y) for x, y in _ring_with_end(bore, lap, half_length)]
        view.polygon(upper, fill="hatch" if side < 0 else "backhatch")
    for row in range(rows):
        x = spacing * (row - (rows - 1) / 2)
        with view.mirrored(y=0):
            rivet_in_section(view, x, BORE, BORE + 2 * WALL, WALL)
    view.line((lap, -BORE), (lap, BORE), pen="thin")
    reach = half_length + 0.3 * BORE + WALL
    view.centre_line((-reach, 0), (reach, 0))
    view.vertical(
        (-0.6 * half_length, -BORE), (-0.6 * half_length, BORE), D, "inside", diameter=True
    )
    view.force((reach, 0), "right", thrust.symbol, length=24)
    view.force((-reach, 0), "left", thrust.symbol, length=24)
    view.label((0.7 * half_length, 0.4 * BORE), pressure, "centre")
    view.label((0.7 * half_length, -0.4 * BORE), thrust, "centre")
    view.note((lap, BORE + 2 * WALL), "Circumferential joint", 45)
    view.note((-0.5 * half_length, BORE + WALL), t, 120)
    return Figure("The lap between two rings carries the end thrust (not to scale).", view)


def _ring_with_end(bore: float, lap: float, length: float) -> list[Point]:
    """The cut wall of one ring and its dished end, open to the left."""

    def face(radius: float, depth: float) -> list[Point]:
        dish = [(length + depth * u, radius * v) for u, v in arc_points((0, 0), 1, -90, 90)]
        return [(-lap, -radius), *dish, (-lap, radius)]

    return face(bore + WALL, 0.3 * BORE + WALL) + face(bore, 0.3 * BORE)[::-1]
