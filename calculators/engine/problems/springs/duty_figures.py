"""A spring where it works: in the casing of a balance, and on a safety valve."""

from calculators.engine.drawing import Figure, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.springs.helical_figures import load_line, spring_view
from calculators.engine.problems.springs.lengths import Spring
from calculators.engine.problems.springs.winding import hook_reach, wind

SCALE_MARKS = 10
# The valve is a diagram: these are heights and distances in its own units.
SEAT, LEVER, SPRING_LENGTH, SPRING_WIDTH = 0, 40, 70, 30


def casing_figure(spring: Spring, bore: Symbol, scale: Symbol) -> Figure:
    caption = "Spring balance. Dimensions in mm."
    return Figure(caption, casing_view(spring, bore, scale), spring_view(spring), load_line(spring))


def casing_view(spring: Spring, bore: Symbol, scale: Symbol) -> View:
    coil, duty, length = spring.coil, spring.duty, spring.Lf.value
    view, hangs = View("In its casing, unloaded", height=250), spring.ends == "hooks"
    reach, r = hook_reach(coil.d, coil.D, spring.ends), bore.value / 2
    wall = max(0.2 * r, 0.02 * length)
    # A tension spring hangs from the lid and a compression spring stands on the floor.
    index = -reach if hangs else length
    last = index - duty.delta.value
    bottom, top = (last - wall if hangs else 0), length + reach + wall
    with view.mirrored(x=0):
        view.rect(r, bottom, r + wall, top, fill="hatch")
    base = top if hangs else -wall
    view.rect(-r - wall, base, r + wall, base + wall, fill="hatch")
    centres = wind(view, coil.d, coil.D, spring.n, length, spring.ends)
    if hangs:
        view.line((0, top), (0, top - wall - coil.d.value), pen="thick")
    view.line((-0.9 * r, index), (r + 2 * wall, index), pen="thick")
    view.centre_line((0, bottom), (0, top))

    x = r + 2.5 * wall
    for mark in range(SCALE_MARKS + 1):
        y = last + scale.value * mark / SCALE_MARKS
        view.line((x, y), (x + wall * (1 if mark % 5 else 2), y), pen="thin")
    view.line((x, last), (x, last + scale.value), pen="thin")
    view.vertical((x + 2 * wall, last), (x + 2 * wall, last + scale.value), scale)
    view.horizontal((-r, bottom), (r, bottom), bore, diameter=True)
    view.force((0, index), "down", duty.W, push=not hangs)
    gap = (bore.value - coil.Do.value) / 2
    view.note((-r + gap / 2, length / 4), f"Radial gap = {gap:.2f} mm", 190)
    view.note(centres[2 * (len(centres) // 3) - 1], f"n = {spring.n} turns", 170)
    return view


def valve_figure(
    spring: Spring, *, bore: Symbol, pressure: Symbol, lift: Symbol, ratio: Symbol
) -> Figure:
    view, pulls = View("The valve, shut (not to scale)", height=220), spring.ends == "hooks"
    r = min(max(SPRING_WIDTH * bore.value / spring.coil.D.value / 2, 30), 36)
    inside = pulls and ratio.value == 1
    depth = SPRING_LENGTH + 30 if inside else 44
    draw_valve(view, r, depth)
    if ratio.value != 1:
        draw_lever(view, spring, r, ratio)
    elif inside:
        view.rect(-r, -depth + 6, r, -depth + 12, fill="grey")
        view.note((-r / 2, -depth + 9), "Cross bar", 170)
        draw_spring(view, spring, 0, -8, -depth + 12)
    else:
        view.rect(-3, 5, 3, 24)
        view.rect(-20, 20, 20, 24)
        draw_spring(view, spring, 0, 24, 24 + SPRING_LENGTH)
        view.ground((-28, 24 + SPRING_LENGTH), (28, 24 + SPRING_LENGTH), "above")
    for x in (-0.7 * r, 0.7 * r):
        view.force((x, -8), "up", "", push=True, length=22)
    view.horizontal((-r, -depth), (r, -depth), bore, diameter=True)
    if inside:
        view.note((-0.7 * r, -18), pressure, 200)
    else:
        view.label((0, -35), pressure, "centre")
    view.line((-r - 5, 15), (-6, 15), pen="hidden")
    view.aligned((-r - 5, 5), (-r - 5, 15), lift, offset=12)
    view.note((r + 5, -4), "Seat", -20)
    return Figure("Spring-loaded safety valve. Dimensions in mm.", view, spring_view(spring))


def draw_valve(view: View, r: float, depth: float) -> None:
    with view.mirrored(x=0):
        seat = [(r, -depth), (r + 9, -depth), (r + 9, SEAT), (r + 5, SEAT), (r, -6)]
        view.polygon(seat, fill="hatch")
    half = [(r - 1, -8), (r, -6), (r + 5, SEAT), (r + 5, 5)]
    view.polygon(half + [(-x, y) for x, y in reversed(half)], fill="backhatch")
    view.centre_line((0, -20), (0, 20))


def draw_spring(view: View, spring: Spring, x: float, start: float, end: float) -> None:
    turns = round(min(spring.n.value, 8))
    if spring.ends == "hooks":
        view.coil((x, start), (x, end), 0.6 * SPRING_WIDTH, turns)
    else:
        with view.placed((x, start)):
            wind(view, 5, SPRING_WIDTH, turns, end - start, spring.ends)
    edge = (0.25 if spring.ends == "hooks" else 0.5) * SPRING_WIDTH
    view.note((x + edge, (start + end) / 2), "Spring", 0)


def draw_lever(view: View, spring: Spring, r: float, ratio: Symbol) -> None:
    x = (r + 42) * (1 if ratio > 1 else -1)
    pivot, end = min(x, 0) - r - 22, max(x, 0) + 6
    view.polygon([(-3, 5), (3, 5), (3, LEVER - 6), (0, LEVER), (-3, LEVER - 6)])
    view.rect(pivot - 5, LEVER, end, LEVER + 7)
    view.support((pivot, LEVER + 3.5), "pivot")
    if spring.ends == "hooks":
        draw_spring(view, spring, x, LEVER, LEVER - SPRING_LENGTH)
        view.ground((x - 16, LEVER - SPRING_LENGTH), (x + 16, LEVER - SPRING_LENGTH))
    else:
        top = LEVER + 7 + SPRING_LENGTH
        view.rect(x - 20, LEVER + 4, x + 20, LEVER + 7)
        draw_spring(view, spring, x, LEVER + 7, top)
        view.ground((x - 24, top), (x + 24, top), "above")
    view.horizontal((pivot, LEVER + 7), (0, LEVER + 7), "a", "above")
    view.horizontal((pivot, LEVER + 7), (x, LEVER + 7), f"{ratio.symbol} × a", "above")
