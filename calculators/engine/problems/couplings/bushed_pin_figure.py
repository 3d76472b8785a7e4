"""The bushed-pin coupling in section, and one pin. The face of the pins' flange is at x = 0."""

from calculators.engine.drawing import Figure, Point, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.couplings.bushed_pins import BushedPin
from calculators.engine.problems.couplings.hubs import Hub
from calculators.engine.problems.couplings.shapes import draw_shaft, sides_cut


def bushed_pin_figure(hub: Hub, pin: BushedPin, *, n: Symbol, D2: Symbol) -> Figure:
    caption = "Bushed-pin flexible coupling, and one pin as a cantilever. Dimensions in mm."
    return Figure(caption, elevation(hub, pin, n, D2), one_pin(hub, pin))


def elevation(hub: Hub, pin: BushedPin, n: Symbol, D2: Symbol) -> View:
    key, tf, gap, bush = hub.key, hub.tf.value, pin.gap.value, pin.length.value
    r, R, R1, R2 = key.d.value / 2, hub.D.value / 2, pin.D1.value / 2, D2.value / 2
    near, far = max(hub.L.value, tf), gap + max(hub.L.value, bush)

    def half(face: float, back: float, hub_end: float) -> list[Point]:
        return [(face, r), (hub_end, r), (hub_end, R), (back, R), (back, R2), (face, R2)]

    view = View("Sectional elevation", height=230)
    with view.mirrored(y=0):
        view.polygon(half(0, -tf, -near), fill="hatch")
        view.polygon(half(gap, gap + bush, far), fill="backhatch")
    left, right = -near - 1.3 * r, far + 1.3 * r
    draw_shaft(view, key, 0, -near, left)
    draw_shaft(view, key, gap, far, right)
    for side in sides_cut(n):
        with view.placed((0, side * R1)):
            draw_pin(view, pin, tf)
    view.centre_line((left, 0), (right, 0))
    view.vertical((left, -r), (left, r), key.d, "left", diameter=True)
    view.vertical((-near, -R), (-near, R), hub.D, "left", diameter=True)
    view.vertical((gap + bush, -R1), (gap + bush, R1), pin.D1, diameter=True)
    view.vertical((gap + bush, -R2), (gap + bush, R2), D2, diameter=True)
    view.horizontal((-near, -R), (0, -R2), hub.L)
    view.horizontal((-tf, R2), (0, R2), hub.tf, "above")
    view.horizontal((gap, -R2), (gap + bush, -R2), pin.length)
    return view


def draw_pin(view: View, pin: BushedPin, tf: float) -> None:
    """Neck and nut to the left of x = 0; shoulder, brass, rubber and head to the right."""
    dp, shoulder, outside = pin.dp.value, pin.enlarged.value / 2, pin.db.value / 2
    start, end = pin.gap.value, pin.gap.value + pin.length.value
    brass, tip = shoulder + (outside - shoulder) / 4, -tf - 1.15 * dp
    view.rect(start, -outside, end, outside, fill="grey")
    view.rect(start, -brass, end, brass, fill="black")
    view.rod((tip, 0), (0, 0), dp)
    view.rod((0, 0), (end, 0), 2 * shoulder)
    view.rod((end, 0), (end + 0.3 * dp, 0), brass + outside)
    view.nut((-tf, 0), "left", dp)
    view.centre_line((tip, 0), (end + 0.3 * dp, 0))


def one_pin(hub: Hub, pin: BushedPin) -> View:
    tf, neck, outside = hub.tf.value, pin.dp.value / 2, pin.db.value / 2
    start, end = pin.gap.value, pin.gap.value + pin.length.value
    brass = pin.enlarged.value / 2 + (outside - pin.enlarged.value / 2) / 8
    view = View("One pin", height=110)
    view.rect(-tf, -1.2 * outside, 0, 1.2 * outside, fill="hatch")
    draw_pin(view, pin, tf)
    tip = -tf - 2.3 * neck
    view.vertical((tip, -neck), (tip, neck), pin.dp, "left", diameter=True)
    view.vertical((end, -outside), (end, outside), pin.db, diameter=True)
    view.horizontal((start, -outside), (end, -outside), pin.length)
    if start:
        view.horizontal((0, -outside), (start, -outside), pin.gap)
    view.force(((start + end) / 2, outside), "down", pin.W, push=True)
    view.note((0.15 * start + 0.85 * end, 0.9 * outside), "Rubber", 45)
    view.note((0.85 * start + 0.15 * end, brass), "Brass", 120)
    return view
