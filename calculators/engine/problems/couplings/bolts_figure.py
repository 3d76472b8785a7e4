"""The face of a flange, with the force that each bolt passes on."""

from calculators.engine.drawing import Figure, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.couplings.shapes import ring_angles


def bolts_figure(
    *, n: Symbol, db: Symbol, F: Symbol, D1: Symbol | None, faces: tuple[Symbol, Symbol] | None
) -> Figure:
    if faces:
        caption = "Bolts in clearance holes: friction on the shaded face carries the torque."
        face = friction_face(n, db, *faces)
    else:
        assert D1 is not None
        caption = "Fitted bolts: each is sheared by an equal force along the bolt circle."
        face = fitted_face(n, db, D1)
    return Figure(f"{caption} Dimensions in mm.", face, one_bolt(db, F, fitted=faces is None))


def fitted_face(n: Symbol, db: Symbol, D1: Symbol) -> View:
    R1, angles = D1.value / 2, ring_angles(n)
    edge = max(1.35 * R1, R1 + db.value)
    view = View("Face of the flange")
    view.circle((0, 0), edge)
    view.circle((0, 0), max(0.1 * R1, min(0.35 * R1, R1 - db.value)))
    view.circle((0, 0), R1, fill="none", pen="centre")
    view.centre_cross((0, 0), edge)
    for angle in angles:
        centre = polar((0, 0), R1, angle)
        view.circle(centre, db.value / 2, fill="grey")
        label = "F_b" if angle == angles[0] else ""
        view.force(centre, angle - 90, label, length=min(30, 300 / len(angles)))
    view.horizontal((-R1, 0), (R1, 0), D1, diameter=True)
    view.moment((0, 0), "T", clockwise=True, radius=10, around=0.35 * R1, sweep=120)
    view.note((0, R1), f"Bolts, n = {n}", 140)
    return view


def friction_face(n: Symbol, db: Symbol, outer: Symbol, inner: Symbol) -> View:
    Ro, Ri = outer.value / 2, inner.value / 2
    view = View("Face of the flange", height=180)
    view.circle((0, 0), Ro, fill="light")
    view.circle((0, 0), (Ro + Ri) / 2, fill="none", pen="centre")
    for angle in ring_angles(n):
        centre = polar((0, 0), (Ro + Ri) / 2, angle)
        view.circle(centre, min(0.65 * db.value, (Ro - Ri) / 2))
        view.circle(centre, db.value / 2, fill="grey")
    if Ri:
        view.circle((0, 0), Ri)
        view.horizontal((-Ri, 0), (Ri, 0), inner, diameter=True)
    view.centre_cross((0, 0), Ro)
    view.vertical((0, -Ro), (0, Ro), outer, diameter=True)
    view.moment((0, 0), "T", clockwise=True, radius=20, sweep=140)
    view.note((0, (Ro + Ri) / 2), f"Bolts, n = {n}", 140)
    return view


def one_bolt(db: Symbol, F: Symbol, *, fitted: bool) -> View:
    b = db.value
    grip, hole, edge = 1.4 * b, (0.5 if fitted else 0.66) * b, 1.7 * b
    view = View("One bolt", height=100)
    with view.mirrored(y=0):
        view.rect(-grip, hole, 0, edge, fill="hatch")
        view.rect(0, hole, grip, edge, fill="backhatch")
    view.bolt((-grip, 0), (grip, 0), db)
    view.vertical((grip + 1.2 * b, -b / 2), (grip + 1.2 * b, b / 2), db, diameter=True)
    if fitted:
        view.force((-grip / 2, edge), "up", F)
        view.force((grip / 2, -edge), "down", "F_b")
    else:
        view.force((-grip, 1.25 * b), "right", F, push=True)
        view.force((grip, 1.25 * b), "left", "F_b", push=True)
    return view
