"""A hand lever on its shaft, from the front and from the side."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.keys.strength import SunkKey
from calculators.engine.problems.levers.arms import Arm, arm_view


@dataclass(frozen=True)
class Mounting:
    key: SunkKey
    boss_diameter: Symbol
    boss_length: Symbol
    overhang: Symbol
    journal: Symbol


def hand_lever_figure(P: Symbol, L: Symbol, mounting: Mounting, arm: Arm | None) -> Figure:
    D = mounting.boss_diameter.value
    top = min(max(L.value, 1.5 * D), 3.2 * D)
    width = min(arm.width.value if arm else D, 0.95 * D)
    front = front_view(P, L, mounting, top, width)
    side = side_view(mounting, top, arm.thickness.value if arm else width / 3)
    side.same_scale_as(front)
    caption = "Lever keyed to its shaft; the arm's length is not to scale. Dimensions in mm."
    return Figure(caption, front, side, *([arm_view(arm)] if arm else []))


def front_view(P: Symbol, L: Symbol, mounting: Mounting, top: float, width: float) -> View:
    view = View("Front view", height=220)
    key, rim = mounting.key, mounting.boss_diameter.value / 2
    r, w, t = key.d.value / 2, key.w.value / 2, key.t.value / 2
    view.polygon([(-width / 2, 0), (width / 2, 0), (width / 4, top), (-width / 4, top)])
    view.circle((0, top), 0.3 * width)
    view.circle((0, 0), rim)
    view.circle((0, 0), r, fill="hatch")
    view.rect(-w, r - t, w, r + t, fill="grey")
    view.centre_line((0, -rim), (0, top + 0.3 * width))
    view.centre_line((-rim, 0), (rim, 0))
    view.force((0.3 * width, top), "right", P)
    view.vertical((0, 0), (0, top), L, "left")
    view.horizontal((-r, 0), (r, 0), key.d, diameter=True)
    view.horizontal((-rim, 0), (rim, 0), mounting.boss_diameter, diameter=True)
    view.note((w, r + t / 2), f"Key, w × t = {key.w.value:g} × {key.t.value:g}", 25)
    return view


def side_view(mounting: Mounting, top: float, thickness: float) -> View:
    view = View("Side view", height=220)
    rim, x = mounting.boss_diameter.value / 2, mounting.boss_length.value / 2
    r, j = mounting.key.d.value / 2, mounting.journal.value / 2
    at = min(max(mounting.overhang.value, x + 1.3 * j), 8 * x)
    half, end = min(thickness / 2, x), at + 2.4 * j
    view.rect(-half, 0, half, top)
    view.rect(-1.5 * half, top - 0.4 * rim, 1.5 * half, top + 0.4 * rim, radius=half / 2)
    view.rod((-1.3 * x, 0), (x, 0), 2 * r)
    view.rod((x, 0), (end, 0), 2 * j, broken="end")
    view.rect(-x, -rim, x, rim)
    with view.mirrored(y=0):
        view.line((-x, r), (x, r), pen="hidden")
        view.rect(at - j, j, at + j, 1.5 * j, fill="hatch")
    view.centre_line((-1.3 * x, 0), (end, 0))
    view.centre_line((0, -rim), (0, top))
    view.centre_line((at, -1.5 * j), (at, 1.5 * j))
    view.horizontal((-x, -rim), (x, -rim), mounting.boss_length)
    view.horizontal((0, -rim), (at, -1.5 * j), mounting.overhang)
    view.vertical((end, -j), (end, j), mounting.journal, diameter=True)
    view.note((at + j / 2, 1.3 * j), "Bearing", 60)
    return view
