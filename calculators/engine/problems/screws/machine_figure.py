"""The machines that a power screw works in. Each is drawn for a screw of unit diameter."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, Label, Point, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.screws.power_inputs import MACHINES
from calculators.engine.problems.screws.thread_figure import threaded_rod

_PITCH = 0.3


@dataclass(frozen=True, kw_only=True)
class Machine:
    """What is None is not labelled."""

    kind: str
    diameter: Symbol | None
    pitch: Symbol | None
    load: Symbol | None
    torque: Symbol | None
    force: Symbol | None
    length: Symbol | None
    two_hands: bool
    overhang: Symbol | None
    nut_height: Symbol | None
    collar: tuple[Symbol, ...]

    @property
    def load_label(self) -> Label:
        return self.load or "W"

    @property
    def by_hand(self) -> bool:
        return bool(self.force or self.length)


def machine_figure(m: Machine) -> Figure:
    draw = {"jack": jack, "clamp": clamp, "press": press, "lead": lead_screw}[m.kind]
    view = View(height=250)
    draw(view, m)
    name = MACHINES[m.kind]
    effort = " The effort acts at right angles to the page." if m.by_hand else ""
    return Figure(f"{name[0].upper()}{name[1:]}, not to scale.{effort} Dimensions in mm.", view)


def name_parts(view: View, m: Machine, screw: Point, collar: Point, side: float = 0) -> None:
    sizes = [f"{size.symbol} = {size}" for size in (m.diameter, m.pitch) if size]
    view.note(screw, "\n".join(["Screw", *sizes]), side)
    if m.collar:
        name = "Pad" if m.kind == "clamp" else "Collar"
        view.note(collar, "\n".join([name, *(f"{s.symbol} = {s}" for s in m.collar)]), side)


def handle(view: View, m: Machine, y: float, reach: float = 4.5) -> None:
    """A bar through the screw's head at this height."""
    view.rod((-reach if m.two_hands else -1.2, y), (reach, y), 0.32)
    view.rect(-0.7, y - 0.5, 0.7, y + 0.5)
    view.circle((reach, y), 0.26)
    view.dot((reach, y))
    if m.two_hands:
        view.circle((-reach, y), 0.26)
    if m.force or m.torque:
        view.label((reach, y - 0.3), m.force or m.torque or "", "below")
    if m.length:
        view.horizontal((0, y), (reach, y), m.length, "above")


def jack(view: View, m: Machine) -> None:
    view.ground((-3, 0), (3, 0))
    with view.mirrored(x=0):
        wall = [(1.8, 0), (2.6, 0), (2.6, 0.4), (2.1, 0.4), (1.4, 4), (0.9, 4), (0.9, 2.9)]
        view.polygon([*wall, (1.25, 2.7)], fill="hatch")
        nut = [(0.4, 2.7), (0.9, 2.7), (0.9, 4), (1.25, 4), (1.25, 4.3), (0.4, 4.3)]
        view.polygon(nut, fill="backhatch")
    threaded_rod(view, 1.3, 6.4, 1, _PITCH)
    handle(view, m, 6.9)
    view.polygon([(-0.7, 7.4), (0.7, 7.4), (1.3, 8.3), (-1.3, 8.3)], fill="hatch")
    view.centre_line((0, 0.8), (0, 8.3))
    view.force((0, 8.3), "down", m.load_label, push=True, length=24)
    if m.nut_height:
        view.vertical((-0.9, 2.7), (-1.25, 4.3), m.nut_height, "left")
    if m.overhang:
        view.vertical((-1.25, 4.3), (-1.2, 6.9), m.overhang, "left")
    name_parts(view, m, (-0.4, 5.2), (-0.6, 7.4), 180)
    view.note((0.7, 3.3), "Nut", 0)


def clamp(view: View, m: Machine) -> None:
    outer = [(1.1, -1), (-4.2, -1), (-4.2, 5.4), (1.1, 5.4)]
    inner = [(1.1, 3.9), (-3, 3.9), (-3, 0), (1.1, 0)]
    view.polygon([*outer, *inner], fill="hatch", radius=[0, 1.3, 1.3, 0, 0, 0.6, 0.6, 0])
    view.rect(-1.6, 0, 2.2, 1.1, fill="light")
    view.polygon([(-0.9, 1.1), (0.9, 1.1), (0.55, 1.7), (-0.55, 1.7)], fill="backhatch")
    view.rect(-0.3, 1.7, 0.3, 2)
    threaded_rod(view, 2, 7.6, 1, _PITCH, 0.27)
    handle(view, m, 8.1)
    view.centre_line((0, 1.1), (0, 8.6))
    view.force((0, 1.1), "down", "", length=22)
    view.note((2.1, 0.5), f"Work\n{m.load.symbol} = {m.load}" if m.load else "Work", -20)
    if m.nut_height:
        view.vertical((1.1, 3.9), (1.1, 5.4), m.nut_height)
    if m.overhang:
        view.vertical((-1.2, 5.4), (-1.2, 8.1), m.overhang, "left")
    name_parts(view, m, (0.4, 6.3), (0.6, 1.5))


def press(view: View, m: Machine) -> None:
    view.ground((-3.8, -0.7), (3.8, -0.7))
    opening = [(-2.4, 0), (2.4, 0), (2.4, 4), (-2.4, 4)]
    view.rect(-3.1, -0.7, 3.1, 5.3, fill="hatch", holes=[opening])
    flanged = [(1.3, 3.7), (1.3, 4), (0.9, 4), (0.9, 5.5)]
    view.polygon([*flanged, *((-x, y) for x, y in reversed(flanged))], fill="backhatch")
    view.rect(-1.2, 0, 1.2, 1.1, fill="light")
    view.rect(-1.9, 1.1, 1.9, 1.6, fill="backhatch")
    view.rect(-0.8, 1.6, 0.8, 1.95)
    threaded_rod(view, 1.95, 7.3, 1, _PITCH)
    handle(view, m, 7.8, 4)
    view.centre_line((0, 1.1), (0, 8.3))
    view.force((0, 1.1), "down", "", length=18)
    view.note((-0.8, 0.5), f"Work\n{m.load.symbol} = {m.load}" if m.load else "Work", 200)
    if m.nut_height:
        view.vertical((1.3, 3.7), (0.9, 5.5), m.nut_height)
    if m.overhang:
        view.vertical((0.9, 5.5), (4, 7.8), m.overhang)
    name_parts(view, m, (-0.4, 6.3), (-0.7, 1.8), 180)


def lead_screw(view: View, m: Machine) -> None:
    view.ground((-1.2, -1.6), (11.2, -1.6))
    for x in (0, 10):
        view.rect(x - 0.5, -1.6, x + 0.5, 1, fill="hatch")
    view.rect(5, -1.6, 7, 1.1, fill="backhatch")
    view.rect(4.2, 1.1, 7.8, 1.8, fill="light")
    view.rod((-2, 0), (10.7, 0), 0.7)
    view.rect(0.5, -0.85, 0.85, 0.85)
    with view.placed((0, 0), -90):
        threaded_rod(view, 1.4, 9, 1, 0.4, 0.27)
    view.centre_line((-2, 0), (10.7, 0))
    view.force((7.8, 1.45), "left", m.load_label, push=True)
    if m.by_hand:
        view.rod((-1.7, -0.5), (-1.7, 3.5), 0.3)
        view.dot((-1.7, 3.5))
        view.label((-1.7, 3.5), m.force or "F")
    else:
        view.moment((-1.5, 0), m.torque or "T", clockwise=True)
    if m.length:
        view.vertical((-1.7, 0), (-1.7, 3.5), m.length, "left")
    if m.nut_height:
        view.horizontal((5, -1.6), (7, -1.6), m.nut_height)
    name_parts(view, m, (3, 0.4), (0.7, -0.8), 80)
