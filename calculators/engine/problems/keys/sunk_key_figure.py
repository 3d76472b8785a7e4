"""A sunk key between shaft and hub, and the two surfaces on which it fails."""

from calculators.engine.drawing import Figure, Point, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.keys.shapes import dimension_key, draw_keyed_shaft


def sunk_key_figure(
    *, d: Symbol, w: Symbol, t: Symbol, length: Symbol | None, F: Symbol | None
) -> Figure:
    end = end_view(d, w, t, F)
    if length is None:
        return Figure("Sunk key, half in the shaft and half in the hub. Dimensions in mm.", end)
    caption = "Sunk key, half in the shaft and half in the hub, and where it fails."
    return Figure(f"{caption} Dimensions in mm.", end, key_alone(w, t, length))


def end_view(d: Symbol, w: Symbol, t: Symbol, F: Symbol | None) -> View:
    r = d.value / 2
    hub = max(1.75 * r, r + t.value)
    view = View("Shaft, key and hub", height=210)
    view.circle((0, 0), hub, fill="hatch")
    corners = draw_keyed_shaft(view, d, w, t)
    view.centre_cross((0, 0), hub)
    dimension_key(view, corners, w, t)
    view.horizontal((-r, 0), (r, 0), d, diameter=True)
    if F:
        (left, bottom), _ = corners
        view.force((left, bottom + t.value / 4), "right", F, push=True, length=78)
        view.moment((0, 0), "T", clockwise=True, side="below", sweep=140, radius=24)
    view.note((0.72 * hub, -0.5 * hub), "Hub", -30)
    return view


def key_alone(w: Symbol, t: Symbol, length: Symbol) -> View:
    """In oblique projection, with a very long key drawn shortened."""
    high, x, y = t.value, 0.6 * w.value, 0.35 * w.value
    long = min(length.value, 5 * high)

    def level(z: float) -> list[Point]:
        return [(0, z), (long, z), (long + x, z + y), (x, z + y)]

    view = View("The key", height=130)
    view.polygon(level(high / 2), fill="light", pen="hidden")
    view.rect(0, 0, long, high / 2, fill="grey")
    view.rect(0, 0, long, high, fill="none")
    view.polygon(level(high), fill="none")
    view.polygon([(long, 0), (long + x, y), (long + x, high + y), (long, high)], fill="none")
    view.horizontal((0, 0), (long, 0), length)
    view.vertical((0, 0), (0, high), t, "left")
    view.aligned((long, 0), (long + x, y), w, offset=-14)
    view.note((0.6 * long, high / 2 + min(y, high / 2) / 2), "Shears on w × l", 90)
    view.label((0.5 * long, high / 4), "Crushes on l × t/2", "centre")
    return view
