"""The thread of a power screw: in outline, enlarged, and unrolled as an incline."""

import math

from calculators.engine.drawing import Figure, Point, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.screws.steps import Incline, Screw

MOST_TEETH = 24


def threaded_rod(
    view: View, start: float, end: float, d: float, p: float, slope: float = 0
) -> None:
    """A screw on the y axis. `slope` is the tangent of half its thread angle."""
    count = max(2, min(MOST_TEETH, round((end - start) / p)))
    step, r = (end - start) / count, d / 2
    core = r - min(p / 2, 0.8 * r)
    lean = min(slope * (r - core) / 2, step / 4)

    def flank(side: int, shift: float) -> list[Point]:
        points = [(side * core, start)]
        for i in range(count):
            low, high = start + i * step + shift, start + (i + 0.5) * step + shift
            tooth = [(core, low - lean), (r, low + lean), (r, high - lean), (core, high + lean)]
            points += [(side * x, min(max(y, start), end)) for x, y in tooth]
        return [*points, (side * core, end)]

    view.polygon([*flank(-1, 0), *reversed(flank(1, step / 2))])
    for i in range(count):
        for y in (start + i * step + lean, start + (i + 0.5) * step - lean):
            view.line((-r, y), (r, y + step / 2), pen="thin")


def thread_figure(screw: Screw, incline: Incline, W: Symbol, beta: Symbol | None) -> Figure:
    caption = "The thread, and one turn of it unrolled (its angles enlarged). Dimensions in mm."
    return Figure(caption, thread_view(screw, beta), incline_view(screw, incline, W))


def thread_view(screw: Screw, beta: Symbol | None) -> View:
    view, d = View("Thread", height=120), screw.d.value
    p = min(max(screw.p.value, d / 16), 0.7 * d)
    length, r = 5 * p, d / 2
    slope = math.tan(math.radians(beta.value)) if beta else 0
    threaded_rod(view, 0, length, d, p, slope)
    view.centre_line((0, 0), (0, length))
    lean = min(slope * p / 4, p / 4)
    view.horizontal((-r + p / 2, 0), (r - p / 2, 0), screw.dc, diameter=True)
    view.horizontal((-r + p / 4, 0), (r - p / 4, 0), screw.dm, diameter=True)
    view.horizontal((-r, length - p), (r, length), screw.d, "above", diameter=True)
    view.vertical((-r, 2 * p + lean), (-r, 3 * p + lean), screw.p, "left")
    if beta:
        view.note((r - p / 4, 2.5 * p), f"Flank at β = {beta}", 0)
    return view


def incline_view(screw: Screw, incline: Incline, W: Symbol) -> View:
    view = View("Raising the load", height=150)
    alpha = min(max(2 * incline.alpha.value, 14), 35)
    phi = min(max(2 * incline.phi.value, 18), 35) if incline.phi.value else 0
    rise = math.tan(math.radians(alpha))
    view.polygon([(0, 0), (1, 0), (1, rise)], fill="light")
    seat = (0.62, 0.62 * rise)
    with view.placed(seat, alpha):
        view.rect(-0.08, 0, 0.08, 0.1)
    centre = polar(seat, 0.05, 90 + alpha)
    normal, reaction = polar(centre, 0.45, 90 + alpha), polar(centre, 0.45, 90 + alpha + phi)
    view.line(centre, normal, pen="centre")
    view.vector(centre, reaction, "Reaction")
    view.force(centre, "down", W.symbol, length=32)
    view.force(centre, "right", "Effort", length=62)
    if phi:
        view.angle(centre, 90 + alpha, 90 + alpha + phi, incline.phi, radius=62)
    view.angle((0, 0), 0, alpha, incline.alpha, radius=56)
    view.horizontal((0, 0), (1, 0), f"π {screw.dm.symbol}")
    view.vertical((1, 0), (1, rise), incline.lead)
    return view
