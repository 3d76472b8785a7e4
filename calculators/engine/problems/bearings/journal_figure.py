"""A journal in its bush, and its working point on the friction curve."""

from calculators.engine.drawing import Axis, Figure, Plot, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.bearings.journal_film import Journal


def journal_figure(journal: Journal, W: Symbol, N: Symbol | None) -> Figure:
    r, x = journal.d.value / 2, journal.length.value / 2
    bore, outside = 1.18 * r, 1.5 * r
    # Turning anticlockwise, the journal drags oil under itself and rides to the right.
    centre = polar((0, 0), 0.12 * r, -50)
    end = View("End view", height=150)
    end.ring((0, 0), bore, outside, fill="hatch")
    end.circle((0, 0), bore, fill="light")
    end.circle(centre, r)
    end.centre_cross((0, 0), outside)
    end.dot(centre)
    end.force(centre, "down", W.symbol, length=28)
    end.moment(centre, "N", clockwise=False, sweep=130, radius=24)
    end.note(polar((0, 0), 1.07 * r, 140), "Oil film", 150)
    end.note(polar((0, 0), 1.35 * r, 40), "Bush", 40)
    end.note(polar((0, 0), 1.15 * r, -50), "Thinnest film", -35)
    end.note(polar(centre, 0.8 * r, 205), "Journal" + (f"\nN = {N}" if N else ""), 205)

    side = View("Section along the shaft", height=130)
    reach = x + 0.9 * r
    side.rect(-x, -bore, x, bore, fill="light")
    with side.mirrored(y=0):
        side.rect(-x, bore, x, outside, fill="hatch")
    y = centre[1]
    side.rod((-reach, y), (reach, y), 2 * r, broken="both")
    side.centre_line((-reach, y), (reach, y))
    side.horizontal((-x, -outside), (x, -outside), journal.length)
    side.vertical((reach, y - r), (reach, y + r), journal.d, diameter=True)
    side.force((0, y), "down", W, push=True, length=32)
    return Figure("Journal bearing, its clearance exaggerated. Dimensions in mm.", end, side)


def friction_figure(lam: Symbol, mu: Symbol, intercept: float, K: Symbol | None) -> Figure:
    """McKee's and Petroff's equations are both straight lines in ZN/p."""
    plot = Plot(
        "Friction of a full film",
        Axis("ZN/p", include=[0]),
        Axis("Coefficient of friction μ", include=[0]),
    )
    slope = (mu.value - intercept) / lam.value
    start = min(K.value, lam.value) if K else 0.0
    ends = (start, 1.7 * max(lam.value, K.value if K else 0))
    name = "McKee" if intercept else "Petroff"
    plot.curve([(x, intercept + slope * x) for x in ends], name, at=0.85)
    plot.point((lam.value, mu.value), "Working point", -45, guides=True)
    if K:
        plot.guide(f"K = {K}", x=K.value)
    return Figure("Coefficient of friction against the bearing characteristic number.", plot)
