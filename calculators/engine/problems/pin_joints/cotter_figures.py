"""The socket and spigot, and the sleeve and cotter joints in section. The rods lie along y = 0."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, Point, View, break_points
from calculators.engine.formula import Symbol

# Drawn steeper than the real taper, which would not show.
TAPER = 1 / 20


@dataclass(frozen=True)
class Cotter:
    width: Symbol
    thickness: Symbol
    length: Symbol


@dataclass(frozen=True)
class SocketAndSpigot:
    d: Symbol
    d1: Symbol  # socket
    d2: Symbol  # spigot
    d3: Symbol  # spigot's collar
    d4: Symbol  # socket's collar
    a: Symbol  # slot to the spigot's tip
    c: Symbol  # slot to the socket's mouth
    t1: Symbol  # thickness of the spigot's collar


@dataclass(frozen=True)
class Sleeved:
    d: Symbol
    d1: Symbol  # sleeve
    d2: Symbol  # enlarged rod end
    a: Symbol  # slot to the rod's tip
    c: Symbol  # slot to the sleeve's end
    length: Symbol


def about_axis(upper: list[Point], closing: list[Point]) -> list[Point]:
    """An outline from its upper half and the edge that closes it."""
    return upper + [(x, -y) for x, y in reversed(upper)] + closing


def broken_at(x: float, radius: float) -> list[Point]:
    return break_points((x, -radius), (x, radius))


def draw_cotter(view: View, straight: float, width: float, length: float) -> None:
    """A cotter whose tapered edge lies `width` (signed) from its straight one."""
    top, lean = length / 2, min(length / 2 * TAPER, abs(width) / 4) * (1 if width > 0 else -1)
    edge = straight + width
    corners = [(straight, -top), (edge - lean, -top), (edge + lean, top), (straight, top)]
    view.polygon(corners, radius=min(abs(width), length) / 8)


def slot_section(t: Symbol, d2: Symbol, d1: Symbol, length: Symbol, d4: Symbol | None) -> View:
    """Across the joint, through the cotter."""
    view, half, top = View("Section through the cotter", height=150), t.value / 2, length.value / 2
    outside = (d4 or d1).value / 2
    view.circle((0, 0), outside, fill="hatch")
    view.circle((0, 0), d2.value / 2, fill="backhatch")
    if d4 and d4 > d1:
        view.circle((0, 0), d1.value / 2, fill="none", pen="hidden")
    view.rect(-half, -top, half, top)
    view.centre_line((-outside, 0), (outside, 0))
    view.centre_line((0, -top), (0, top))
    view.horizontal((-half, top), (half, top), t, "above")
    for diameter in filter(None, (d2, d1, d4)):
        view.horizontal((-diameter.value / 2, 0), (diameter.value / 2, 0), diameter, diameter=True)
    view.vertical((half, -top), (half, top), length)
    return view


def socket_figure(P: Symbol, joint: SocketAndSpigot, cotter: Cotter) -> Figure:
    """The socket is on the left, with its mouth at x = 0."""
    r, r1, r2, r3, r4 = (one.value / 2 for one in (joint.d, joint.d1, joint.d2, joint.d3, joint.d4))
    b, t1, top, gap = cotter.width.value, joint.t1.value, cotter.length.value / 2, 0.2 * r
    near = -joint.c.value
    far = near - b
    tip = far - joint.a.value
    floor, slot = tip - 2 * gap, far - gap - r4 * TAPER
    step = max(slot - 0.5 * r, floor - 0.6 * r)
    left, right = floor - 4.2 * r, t1 + 2.4 * r

    view = View("Sectional elevation", height=190)
    socket = [
        (left, r),
        (floor - 2.4 * r, r),
        (floor - 1.2 * r, r1),
        (step, r1),
        (step, r4),
        (0, r4),
    ]
    view.polygon(about_axis(socket, broken_at(left, r)), fill="hatch")
    view.rect(floor, -r2, 0, r2)
    spigot = [(right, r), (t1, r), (t1, r3), (0, r3), (0, r2), (tip, r2)]
    view.polygon(about_axis(spigot, broken_at(right, r)), fill="backhatch")
    # The clearances let the cotter draw the spigot in: it bears on one end of each slot.
    view.rect(near - b / 2, -r2, near + gap, r2)
    with view.mirrored(y=0):
        view.rect(slot, r2, near, r4)
    draw_cotter(view, near, -b, 2 * top)
    view.centre_line((left, 0), (right, 0))

    view.horizontal((tip, -r2), (far, -r2), joint.a)
    view.horizontal((far, -r2), (near, -r2), cotter.width)
    view.horizontal((near, r4), (0, r4), joint.c, "above")
    view.horizontal((0, -r3), (t1, -r3), joint.t1)
    view.vertical((left + 0.8 * r, -r), (left + 0.8 * r, r), joint.d, "left", diameter=True)
    view.vertical((t1, -r3), (t1, r3), joint.d3, diameter=True)
    view.force((right, 0), "right", P.symbol, length=20)
    view.force((left, 0), "left", P.symbol, length=20)
    view.note((floor - 0.6 * r, 0.8 * r1), "Socket", 120)
    view.note((near - b / 2, 0.9 * top), "Cotter", 160)
    view.note((t1 + 1.2 * r, 0.6 * r), "Spigot", 80)
    section = slot_section(cotter.thickness, joint.d2, joint.d1, cotter.length, joint.d4)
    return Figure("Socket and spigot cotter joint. Dimensions in mm.", view, section)


def sleeve_figure(P: Symbol, joint: Sleeved, cotter: Cotter) -> Figure:
    """The middle of the sleeve is at x = 0."""
    r, r1, r2 = (one.value / 2 for one in (joint.d, joint.d1, joint.d2))
    b, top, gap = cotter.width.value, cotter.length.value / 2, 0.2 * r
    end = joint.length.value / 2
    outer = end - joint.c.value
    inner = outer - b
    tip, reach = inner - joint.a.value, end + 3 * r

    view = View("Sectional elevation", height=190)
    view.rect(-end, -r1, end, r1, fill="hatch")
    view.rect(-end, -r2, end, r2)
    with view.mirrored(x=0):
        rod = [(reach, r), (end + r, r), (end + 0.4 * r, r2), (tip, r2)]
        view.polygon(about_axis(rod, broken_at(reach, r)), fill="backhatch")
        # Each cotter bears on the rod at its inner edge, and on the sleeve at its outer edge.
        view.rect(inner + b / 2, -r2, outer + gap, r2)
        view.rect(inner - gap - r1 * TAPER, r2, outer, r1)
        view.rect(inner - gap - r1 * TAPER, -r1, outer, -r2)
        draw_cotter(view, outer, -b, 2 * top)
    view.centre_line((-reach, 0), (reach, 0))

    view.horizontal((tip, -r2), (inner, -r2), joint.a)
    view.horizontal((-outer, -r2), (-inner, -r2), cotter.width)
    view.horizontal((outer, r1), (end, r1), joint.c, "above")
    view.horizontal((-end, -r1), (end, -r1), joint.length)
    view.vertical((reach - r, -r), (reach - r, r), joint.d, diameter=True)
    view.force((-reach, 0), "left", P.symbol, length=20)
    view.force((reach, 0), "right", P.symbol, length=20)
    view.note((0, (r1 + r2) / 2), "Sleeve", 90)
    view.note((-outer + b / 2, 0.9 * top), "Cotter", 160)
    section = slot_section(cotter.thickness, joint.d2, joint.d1, cotter.length, None)
    return Figure("Sleeve and cotter joint. Dimensions in mm.", view, section)
