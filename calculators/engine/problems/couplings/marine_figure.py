"""The marine coupling in section and from the end. The flanges meet at x = 0."""

from calculators.engine.drawing import Figure, View, break_points
from calculators.engine.formula import Symbol
from calculators.engine.problems.couplings.shapes import draw_nuts, sides_cut


def marine_figure(
    *, d: Symbol, n: Symbol, db: Symbol, D1: Symbol, D2: Symbol, tf: Symbol
) -> Figure:
    r, R1, R2, t = d.value / 2, D1.value / 2, D2.value / 2, tf.value
    end = t + 1.8 * r
    forging = [(t, r), (t, R2), (0, R2), (0, -R2), (t, -R2), (t, -r)]
    forging += break_points((end, -r), (end, r))
    view = View("Sectional elevation", height=210)
    view.polygon(forging, fill="backhatch")
    view.polygon([(-x, y) for x, y in forging], fill="hatch")
    for side in sides_cut(n):
        draw_taper_bolt(view, side * R1, t, db.value)
    view.centre_line((-end, 0), (end, 0))
    view.vertical((-end, -r), (-end, r), d, "left", diameter=True)
    view.vertical((t, -R1), (t, R1), D1, diameter=True)
    view.vertical((t, -R2), (t, R2), D2, diameter=True)
    view.horizontal((0, -R2), (t, -R2), tf)
    view.note((-t / 2, R1), f"Taper bolt\nd_b = {db.value:g}", 140)

    face = View("End view", height=170)
    face.circle((0, 0), R2)
    face.circle((0, 0), r, fill="hatch")
    top = draw_nuts(face, n, db, D1)
    face.centre_cross((0, 0), R2)
    face.note(top, f"Bolts, n = {n}", 150)
    return Figure("Marine flange coupling. Dimensions in mm.", view, face)


def draw_taper_bolt(view: View, y: float, tf: float, db: float) -> None:
    """Headless, with its nut on the small end. The taper is exaggerated so that it shows."""
    large, small, tip = 0.58 * db, 0.42 * db, tf + db
    view.rod((tf, y), (tip, y), 2 * small)
    view.polygon([(-tf, y - large), (tf, y - small), (tf, y + small), (-tf, y + large)])
    view.nut((tf, y), "right", 2 * small)
    view.centre_line((-tf, y), (tip, y))
