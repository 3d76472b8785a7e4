"""The rigid flange coupling in section and from the end. The flanges meet at x = 0."""

from calculators.engine.drawing import Figure, Point, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.couplings.hubs import Hub
from calculators.engine.problems.couplings.shapes import draw_nuts, draw_shaft, sides_cut
from calculators.engine.problems.keys.shapes import dimension_key, draw_keyed_shaft


def flange_figure(
    hub: Hub, *, n: Symbol, db: Symbol, D1: Symbol, D2: Symbol, spigot: Symbol, tp: Symbol | None
) -> Figure:
    key, tf, R2 = hub.key, hub.tf.value, D2.value / 2
    r, R, R1, L = key.d.value / 2, hub.D.value / 2, D1.value / 2, max(hub.L.value, tf)
    register, rim, end = min(0.2 * r, tf / 3), tf + 1.4 * db.value, L + 1.4 * r
    outside = R2 + (tp.value if tp else 0)
    edge: list[Point] = [(tf, R2), (rim, R2), (rim, outside)] if tp else [(tf, R2)]
    body = [(L, r), (L, R), (tf, R), *edge, (0, outside)]
    joint = [(0, spigot.value / 2), (register, spigot.value / 2), (register, r)]

    view = View("Sectional elevation", height=230)
    with view.mirrored(y=0):
        view.polygon([*body, *joint], fill="backhatch")
        view.polygon([*((-x, y) for x, y in body), *joint], fill="hatch")
    for side in (-1, 1):
        draw_shaft(view, key, register, side * L, side * end)
    for side in sides_cut(n):
        view.bolt((-tf, side * R1), (tf, side * R1), db)
    view.centre_line((-end, 0), (end, 0))
    view.vertical((-end, -r), (-end, r), key.d, "left", diameter=True)
    view.vertical((-L, -R), (-L, R), hub.D, "left", diameter=True)
    view.vertical((tf, -R1), (tf, R1), D1, diameter=True)
    view.vertical((tf, -R2), (tf, R2), D2, diameter=True)
    view.horizontal((0, -outside), (L, -R), hub.L)
    view.horizontal((0, outside), (tf, R2), hub.tf, "above")
    if tp:
        view.aligned((-rim, R2), (-rim, outside), tp)
    view.note((-0.7 * L, r), "Key", 120)

    caption = f"{'Protected' if tp else 'Unprotected'} flange coupling. Dimensions in mm."
    return Figure(caption, view, end_view(hub, n, db, D1, {R2, outside}))


def end_view(hub: Hub, n: Symbol, db: Symbol, D1: Symbol, edges: set[float]) -> View:
    key, view = hub.key, View("End view", height=190)
    for radius in (*sorted(edges, reverse=True), hub.D.value / 2):
        view.circle((0, 0), radius)
    corners = draw_keyed_shaft(view, key.d, key.w, key.t, "light")
    top = draw_nuts(view, n, db, D1)
    view.centre_cross((0, 0), max(edges))
    dimension_key(view, corners, key.w, key.t)
    view.note(top, f"Bolts, n = {n}\nd_b = {db.value:g}", 160)
    return view
