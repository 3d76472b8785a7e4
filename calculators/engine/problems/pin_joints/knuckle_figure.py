"""The knuckle joint in sectional elevation and in plan, with the pin's axis at x = 0."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import Figure, Point, View, arc_points, break_points
from calculators.engine.formula import Symbol


@dataclass(frozen=True)
class Shape:
    """Radii, heights above the rods' axis and distances from the pin, in mm."""

    rod: float
    pin: float
    eye: float
    fork: float
    head: float
    eye_face: float
    fork_face: float
    head_face: float

    @property
    def throat(self) -> float:
        """The bottom of the fork's slot, which clears the eye."""
        return max(self.eye, self.fork, self.head) + 0.4 * self.rod

    @property
    def fork_neck(self) -> float:
        return self.throat + self.fork_face - self.eye_face + 1.2 * self.rod

    @property
    def left(self) -> float:
        return -self.fork_neck - 1.2 * self.rod

    @property
    def right(self) -> float:
        return self.throat + 2.6 * self.rod


def knuckle_figure(
    *,
    P: Symbol,
    d: Symbol,
    d1: Symbol,
    d2: Symbol,
    df: Symbol,
    t: Symbol,
    t1: Symbol,
    head_diameter: Symbol,
    head_thickness: Symbol,
) -> Figure:
    fork_face = t.value / 2 + t1.value
    s = Shape(
        rod=d.value / 2,
        pin=d1.value / 2,
        eye=d2.value / 2,
        fork=df.value / 2,
        head=head_diameter.value / 2,
        eye_face=t.value / 2,
        fork_face=fork_face,
        head_face=fork_face + head_thickness.value,
    )

    elevation = draw_elevation(s)
    elevation.horizontal((-s.pin, -s.head_face), (s.pin, -s.head_face), d1, diameter=True)
    elevation.horizontal(
        (-s.head, s.head_face), (s.head, s.head_face), head_diameter, "above", diameter=True
    )
    elevation.vertical((s.eye, -s.eye_face), (s.eye, s.eye_face), t)
    elevation.vertical((s.fork, s.eye_face), (s.fork, s.fork_face), t1)
    elevation.vertical((-s.head, s.fork_face), (-s.head, s.head_face), head_thickness, "left")

    plan = draw_plan(s)
    plan.same_scale_as(elevation)
    plan.vertical((s.right - s.rod, -s.rod), (s.right, s.rod), d, "inside", diameter=True)
    plan.horizontal((-s.eye, 0), (s.eye, 0), d2, diameter=True)
    if df.value != d2.value:
        plan.horizontal((-s.fork, 0), (s.fork, 0), df, "above", diameter=True)
    plan.force((s.left, 0), "left", P, length=36)
    plan.force((s.right, 0), "right", P.symbol, length=22)
    return Figure("Knuckle joint. Dimensions in mm.", elevation, plan)


def draw_elevation(s: Shape) -> View:
    view = View("Sectional elevation")
    shoulder = s.fork_neck - 1.2 * s.rod
    stem = min(s.rod, s.fork_face)
    outside = [(-s.fork_neck, stem), (-shoulder, stem), (-shoulder, s.fork_face)]
    cheek = [(s.fork, s.fork_face), (s.fork, s.eye_face), (-s.throat, s.eye_face)]
    radii = [0, s.rod, s.fork_face - s.eye_face, 0, 0, 0.3 * s.rod]
    view.rod((s.left, 0), (-shoulder, 0), 2 * s.rod, broken="start")
    view.rod((s.throat + 0.6 * s.rod, 0), (s.right, 0), 2 * s.rod, broken="end")
    fork = both_sides(outside + cheek, break_points((-s.fork_neck, -stem), (-s.fork_neck, stem)))
    view.polygon(fork, fill="hatch", radius=(radii + radii[::-1] + [0] * len(fork))[: len(fork)])

    neck = s.throat + 1.2 * s.rod
    eye = [(neck, s.rod), (s.throat + 0.6 * s.rod, s.rod), (s.throat, s.eye_face)]
    edge = break_points((neck, -s.rod), (neck, s.rod))
    view.polygon(both_sides([*eye, (-s.eye, s.eye_face)], edge), fill="backhatch")

    # By convention the pin is not sectioned.
    collar = s.head_face - s.fork_face
    view.rect(-s.head, -s.head_face, s.head, -s.fork_face, fill="backhatch")
    view.rect(-s.pin, -s.head_face - 0.3 * collar, s.pin, s.fork_face)
    view.rect(-s.head, s.fork_face, s.head, s.head_face, radius=[0, 0, collar / 3, collar / 3])
    middle, reach = -s.fork_face - collar / 2, s.head + 0.4 * collar
    taper = [(-reach, 0.19), (reach, 0.12), (reach, -0.12), (-reach, -0.19)]
    view.polygon([(x, middle + share * collar) for x, share in taper])
    view.centre_line((s.left, 0), (s.right, 0))
    view.centre_line((0, -s.head_face - 0.3 * collar), (0, s.head_face))

    view.note((-s.throat, (s.eye_face + s.fork_face) / 2), "Fork", 120)
    view.note((s.throat, -s.eye_face / 2), "Eye", -50)
    view.note((0.8 * s.head, s.head_face - collar / 2), "Pin", 10)
    view.note(((s.pin + s.head) / 2, -s.head_face + 0.15 * collar), "Collar", -20)
    view.note((-reach, middle), "Taper pin", 200)
    return view


def draw_plan(s: Shape) -> View:
    view = View("Plan")
    view.rod((s.left, 0), (0, 0), 2 * s.rod, broken="start")
    view.rod((0, 0), (s.right, 0), 2 * s.rod, broken="end")
    view.polygon(boss(s.eye, 1.1 * s.rod, s.throat + 0.6 * s.rod))
    view.polygon([(-x, y) for x, y in boss(s.fork, 1.2 * s.rod, s.fork_neck - 0.6 * s.rod)])
    if s.eye < s.fork:
        view.circle((0, 0), s.eye, fill="none", pen="hidden")
    view.circle((0, 0), s.head)
    view.circle((0, 0), s.pin, fill="none", pen="hidden")
    view.centre_line((s.left, 0), (s.right, 0))
    view.centre_line((0, -max(s.eye, s.fork)), (0, max(s.eye, s.fork)))
    return view


def both_sides(upper: list[Point], closing: list[Point]) -> list[Point]:
    """An outline from its upper half and the edge that closes it."""
    return upper + [(x, -y) for x, y in reversed(upper)] + closing


def boss(radius: float, half_width: float, reach: float) -> list[Point]:
    """A round end about the pin, with a shank that runs to the right."""
    half_width = min(half_width, 0.9 * radius)
    meets = math.degrees(math.asin(half_width / radius))
    round_end = arc_points((0, 0), radius, meets, 360 - meets)
    return [(reach, half_width), *round_end, (reach, -half_width)]
