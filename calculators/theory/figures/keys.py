"""The kinds of key, on a shaft of radius R whose axis passes through the origin."""

import math

from calculators.engine.drawing import Figure, Point, View, arc_points, polar

R, HUB = 20, 36


def sunk_keys() -> Figure:
    return Figure(
        "Sunk keys. The tapers are exaggerated.",
        _sunk_section("Rectangular key", 7),
        _sunk_section("Square key", 10),
        _taper_key(),
        _parallel_key(),
        _gib_head_key(),
        _feather_key(),
    )


def woodruff_key() -> Figure:
    side = _along("Along the shaft", 24)
    side.rect(-24, R, 24, R + 4)
    side.rect(-24, R + 4, 24, HUB, fill="hatch")
    side.polygon(arc_points((0, R + 8), 20, 191.5, 348.5), fill="grey")
    side.note((-8, R - 4), "Key", 140)
    end = _across("Cross-section")
    end.rect(-3.5, R - 12, 3.5, R + 4, fill="grey")
    end.note((0, R), "Key", 50)
    return Figure("Woodruff key.", side, end)


def saddle_keys() -> Figure:
    flat, hollow = _across("Flat saddle key"), _across("Hollow saddle key")
    flat.rect(-8, math.sqrt(R**2 - 8**2), 8, R + 7, fill="grey")
    flat.note((-5, R - 1.7), "Flat on the shaft", 150)
    edge = math.degrees(math.acos(8 / R))
    seat = arc_points((0, 0), R, edge, 180 - edge)
    hollow.polygon([*seat, (-8, R + 7), (8, R + 7)], fill="grey")
    hollow.note(polar((0, 0), R, 105), "Curved underside", 150)
    for view in (flat, hollow):
        view.note((4, R + 4), "Key", 45)
    return Figure("Saddle keys: the keyway is in the hub only.", flat, hollow)


def tangent_round_and_splines() -> Figure:
    tangent = _across("Tangent keys")
    # Each key bears on the shaft with its inner end and on the hub with its outer end.
    floor = R - 4.5
    reach = math.sqrt(R**2 - floor**2)
    for turn, side in ((-45, 1), (45, -1)):
        with tangent.placed((0, 0), turn):
            tangent.rect(min(0, side * reach), floor, max(0, side * reach), R, fill="grey")
    tangent.note(polar((0, 0), R - 1, 153), "Key", 150)
    tangent.note(polar((0, 0), R - 1, 27), "Key", 30)

    pin = _across("Round key")
    pin.circle((0, R), 4.5, fill="grey")
    pin.note((0, R), "Round key", 50)
    return Figure("Tangent keys, a round key and splines.", tangent, pin, _splines())


def _across(title: str) -> View:
    view = View(title, height=150)
    view.circle((0, 0), HUB, fill="hatch")
    view.circle((0, 0), R, fill="backhatch")
    view.centre_cross((0, 0), HUB)
    view.note(polar((0, 0), 29, -25), "Hub", -20)
    view.note(polar((0, 0), 12, 215), "Shaft", 205)
    return view


def _along(title: str, hub: float) -> View:
    """The shaft, and the lower half of a hub that reaches `hub` each way."""
    view = View(title, height=120)
    view.rod((-62, 0), (62, 0), 2 * R, broken="both")
    view.rect(-hub, -HUB, hub, -R, fill="hatch")
    view.centre_line((-62, 0), (62, 0))
    view.note((0.8 * hub, -29), "Hub", -10)
    view.label((0, -R / 2), "Shaft", "centre")
    return view


def _sunk_section(title: str, thickness: float) -> View:
    view = _across(title)
    low, high = R - 0.6 - thickness / 2, R - 0.6 + thickness / 2
    view.rect(-5, low, 5, high, fill="grey")
    view.horizontal((-5, high), (5, high), "w", "above")
    view.vertical((5, low), (5, high), "t")
    view.horizontal((-R, 0), (R, 0), "d")
    return view


def _wedged(title: str, thick_end: list[Point]) -> View:
    view = _along(title, 24)
    view.rect(-50, R - 4, 50, R)
    view.polygon([(-24, R + 2.5), (24, R + 5), (24, HUB), (-24, HUB)], fill="hatch")
    view.polygon([(-24, R + 2.5), (-24, R - 4), *thick_end, (24, R + 5)], fill="grey")
    view.note((-12, R + 3.1), "Taper 1 in 100", 140)
    return view


def _taper_key() -> View:
    return _wedged("Rectangular or square key, along the shaft", [(30, R - 4), (30, R + 5.3)])


def _gib_head_key() -> View:
    low, top = R - 4, R + 12
    head: list[Point] = [(46, low), (46, R + 5), (39, top), (32, top), (32, R + 5.4)]
    view = _wedged("Gib-head key", head)
    view.horizontal((32, top), (46, R + 5), "b", "above")
    view.vertical((46, low), (39, top), "h")
    return view


def _parallel_key() -> View:
    view = _along("Parallel key", 24)
    view.rect(-24, R + 4, 24, HUB, fill="hatch")
    view.rect(-24, R - 4, 24, R + 4, fill="grey")
    view.note((-20, R + 1), "Key, no taper", 150)
    return view


def _feather_key() -> View:
    view = _along("Feather key", 16)
    view.rect(-16, R + 4, 16, HUB, fill="hatch")
    view.rect(-46, R - 4, 46, R + 4, fill="grey")
    for x in (-36, 36):
        view.rect(x - 1.5, R - 12, x + 1.5, R + 1)
        view.rect(x - 3, R + 1, x + 3, R + 4)
    view.force((16, HUB - 3), "right", "Hub slides", length=24)
    view.force((-16, HUB - 3), "left", "", length=24)
    view.note((-36, R + 2.5), "Screw", 140)
    return view


def _splines() -> View:
    outer, half = 1.25 * R, 1.25 * R / 4
    tip, root = (math.degrees(math.asin(half / radius)) for radius in (outer, R))
    outline: list[Point] = []
    for angle in range(30, 390, 60):
        outline += arc_points((0, 0), outer, angle - tip, angle + tip)
        outline += arc_points((0, 0), R, angle + root, angle + 60 - root)
    view = View("Splined shaft", height=150)
    view.polygon(outline, fill="backhatch")
    view.centre_cross((0, 0), outer)
    view.horizontal((-half, outer), (half, outer), "b", "above")
    view.horizontal((-R, 0), (R, 0), "d")
    view.vertical((0, -outer), (0, outer), "D")
    view.note(polar((0, 0), R + 2, 150), "Spline", 150)
    return view
