"""A hoist seen along its shafts. The rope hangs on the right, so lowering is clockwise."""

from calculators.engine.drawing import Figure, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.brakes.sketching import (
    CENTRE,
    SHOE_BACK,
    draw_block,
    draw_turning,
    half_of,
)


def hoist_figure(
    *,
    D: Symbol,
    d: Symbol,
    i: Symbol | None,
    n: Symbol,
    angle: Symbol | None,
    m: Symbol,
    W: Symbol,
    v: Symbol | None,
    h: Symbol | None,
) -> Figure:
    view, r, rope = View(height=250), D.value / 2, d.value / 2
    brake = (-1.5 * r - 1.25 * rope, 0.0) if i else CENTRE
    count = min(24, round(n.value))
    places = [90 + 360 * (index + 0.5 * (count % 4 == 0)) / count for index in range(count)]
    view.circle(brake, r)
    for place in places:
        draw_block(view, r, place, min(half_of(angle), 170 / count), brake)
    view.circle(CENTRE, rope, fill="light")
    if i:
        draw_gears(view, brake[0], i)
        draw_turning(view, 1.25 * r, False, 270, brake)
    elif rope >= r:
        view.circle(brake, r, fill="none", pen="hidden")
    for centre, radius in ((brake, r), (CENTRE, rope)):
        view.centre_cross(centre, radius)
    for index, place in enumerate(places):
        back = polar(brake, SHOE_BACK * r, place)
        view.force(back, place + 180, "" if index else "R_N", push=True, length=18)
    shoes = f"n = {n}" + (f"\n{angle.symbol} = {angle}" if angle else "")
    view.note(polar(brake, 1.08 * r, places[0] + 0.7 * half_of(angle)), shoes, 170)
    view.horizontal((brake[0] - r, 0), (brake[0] + r, 0), D, "above", diameter=True)
    view.horizontal((-rope, 0), (rope, 0), d, "above", diameter=True)
    view.moment(CENTRE, clockwise=True, sweep=110, radius=1, around=0.6 * rope)
    draw_load(view, rope, max(r, rope), m=m, W=W, v=v, h=h)
    return Figure("Hoist brake. Diameters in mm; the drop is not to scale.", view)


def draw_gears(view: View, brake: float, i: Symbol) -> None:
    """Pitch circles: the faster shaft has the smaller."""
    pinion = -brake / (1 + min(4, max(0.25, i.value)))
    view.circle((brake, 0), pinion, fill="none", pen="centre")
    view.circle(CENTRE, -brake - pinion, fill="none", pen="centre")
    view.note(polar(CENTRE, -brake - pinion, 235), f"Gears, i = {i}", 235)


def draw_load(
    view: View,
    x: float,
    size: float,
    *,
    m: Symbol,
    W: Symbol,
    v: Symbol | None,
    h: Symbol | None,
) -> None:
    top, bottom, half = -2.1 * size, -2.6 * size, 0.3 * size
    view.line((x, 0), (x, top))
    view.rect(x - half, bottom, x + half, top, fill="grey")
    view.force((x, top), "up", W, length=26)
    view.label((x - half, (top + bottom) / 2), m, "left")
    if v:
        view.force((x + 1.5 * half, top), "down", v, length=24, pen="thin")
    if h:
        rest = bottom - 0.7 * size
        view.line((x - half, rest), (x + half, rest), pen="hidden")
        view.aligned((x, bottom), (x, rest), f"h = {h}", offset=0)
