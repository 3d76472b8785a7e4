"""A lever with its three pins and forces, and its boss and arm in section."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import Figure, View, polar, tangent_points
from calculators.engine.formula import Symbol
from calculators.engine.problems.levers.arms import Arm, arm_view
from calculators.engine.problems.levers.balance import Lever


@dataclass(frozen=True)
class Boss:
    pin: Symbol
    length: Symbol
    inner: Symbol
    outer: Symbol


def lever_figure(lever: Lever, boss: Boss | None, arm: Arm | None) -> Figure:
    sections = [boss_view(boss, lever.middle) if boss else None, arm_view(arm) if arm else None]
    views = [elevation(lever, boss), *filter(None, sections)]
    return Figure("Lever and the forces on it. Dimensions in mm.", *views)


def elevation(lever: Lever, boss: Boss | None) -> View:
    view = View("Lever", height=170)
    a, b = map(float, lever.arms or (100, 100 * lever.leverage.value))
    longest = max(a, b)
    # A very short arm is drawn longer, so that its pin stands clear of the fulcrum.
    a, b = max(a, longest / 7), max(b, longest / 7)
    angle = lever.angle.value if lever.angle else 180 * (lever.middle == "fulcrum")
    pins = {"fulcrum": (0.0, 0.0), "load": (a, 0.0), "effort": polar((0, 0), b, angle)}
    middle = pins[lever.middle]
    ends = [at for name, at in pins.items() if name != lever.middle]
    gap = max(min(math.dist(middle, end) for end in ends), longest / 50)
    hub = min(max(boss.outer.value / 2 if boss else 0, longest / 20), 0.5 * gap)
    eye = 0.6 * hub
    for end in ends:
        if math.dist(middle, end) > hub:
            left = tangent_points(middle, 0.9 * hub, end, 0.8 * eye)
            right = tangent_points(middle, 0.9 * hub, end, 0.8 * eye, -1)
            view.polygon([*left, *reversed(right)])
    for at in pins.values():
        radius = hub if at == middle else eye
        view.circle(at, radius)
        view.circle(at, radius / 2, fill="grey")
    for end in ends:
        view.centre_line(middle, end)

    # Steam lifts a safety valve's lever, and the weight holds it down.
    load = 90 if lever.middle == "load" else -90
    effort = load + 180 + angle
    x, y = polar(polar((0, 0), lever.W.value, load), lever.P.value, effort)
    reaction = math.degrees(math.atan2(-y, -x))
    forces = (("load", load, lever.W), ("effort", effort, lever.P), ("fulcrum", reaction, lever.R))
    for name, towards, force in forces:
        # A downward arrow comes from above, clear of the dimensions below.
        view.force(pins[name], towards, force, push=round(towards) % 360 == 270, length=42)
    load_arm, effort_arm = lever.arms or ("l_W", f"l_P = {lever.leverage} l_W")
    view.horizontal((0, 0), pins["load"], load_arm)
    if angle in (0, 180):
        view.horizontal((0, 0), pins["effort"], effort_arm)
    elif angle == 90:
        view.vertical((0, 0), pins["effort"], effort_arm, "left")
    else:
        view.aligned((0, 0), pins["effort"], effort_arm, offset=28)
    if lever.angle and angle not in (90, 180):
        view.angle((0, 0), 0, angle, lever.angle)
    return view


def boss_view(boss: Boss, pin_name: str) -> View:
    view = View(f"Boss at the {pin_name}, in section", height=120)
    pin, hole, rim, x = (s.value / 2 for s in (boss.pin, boss.inner, boss.outer, boss.length))
    with view.mirrored(y=0):
        view.rect(-x, hole, x, rim, fill="hatch")
        if hole > pin:
            view.rect(-x, pin, x, hole, fill="backhatch")
    view.rect(-1.5 * x, -pin, 1.5 * x, pin)
    view.centre_line((-1.5 * x, 0), (1.5 * x, 0))
    view.horizontal((-x, -rim), (x, -rim), boss.length)
    view.vertical((-1.5 * x, -pin), (-1.5 * x, pin), boss.pin, "left", diameter=True)
    if hole > pin:
        view.vertical((x, -hole), (x, hole), boss.inner, diameter=True)
        view.note((-x / 2, (pin + hole) / 2), "Bush", 120)
    view.vertical((x, -rim), (x, rim), boss.outer, diameter=True)
    return view
