"""What is being stopped, and where the energy comes from."""

import math

from calculators.engine.drawing import BarChart, Figure, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.brakes.energy_inputs import Given
from calculators.engine.problems.brakes.sketching import CENTRE, draw_block, draw_drum

CAR = ((0, 0.3), (4, 0.3), (4, 0.85), (3.1, 1), (2.5, 1.5), (1, 1.5), (0.5, 1), (0, 0.95))
WHEEL = 0.36


def stop_figure(given: Given, *, I: Symbol | None, s: Symbol | None) -> Figure:
    view = View(height=170)
    speeds = (given.velocity or given.speed, given.final_velocity, given.final_speed)
    speed = "\n".join(f"{one.symbol} = {one}" for one in speeds if one and one > 0)
    if given.mass is None:
        name = "Flywheel and its brake"
        draw_rotor(view, I, speed)
    elif given.motion == "lowering":
        name = "Load descending from a braked drum"
        draw_rotor(view, I, "")
        draw_hanging_load(view, given.mass, speed, s)
        if given.wheel_diameter:
            view.horizontal((-1, 0), (1, 0), given.wheel_diameter, "above", diameter=True)
    else:
        name = "Vehicle under braking"
        draw_vehicle(view, given, given.mass, speed, s)
    return Figure(f"{name}; not to scale.", view)


def draw_rotor(view: View, I: Symbol | None, speed: str) -> None:
    draw_drum(view, 1)
    view.ring(CENTRE, 0.8, 1, fill="light")
    draw_block(view, 1, 180, 20)
    view.force((-1.26, 0), "right", "Brake", push=True, length=22)
    view.moment(CENTRE, speed, clockwise=True, side=20, sweep=60, radius=8, around=1)
    if I:
        view.note(polar(CENTRE, 0.9, 235), I, 225)


def draw_hanging_load(view: View, m: Symbol, speed: str, s: Symbol | None) -> None:
    view.line((1, 0), (1, -1.7))
    view.rect(0.6, -2.3, 1.4, -1.7, fill="grey")
    view.label((0.6, -2.1), m, "left")
    view.force((1.65, -1.6), "down", speed, length=24, pen="thin")
    if s:
        view.line((0.6, -3.2), (1.4, -3.2), pen="hidden")
        view.aligned((1, -2.3), (1, -3.2), f"s = {s}", offset=0)


def draw_vehicle(view: View, given: Given, m: Symbol, speed: str, s: Symbol | None) -> None:
    slope = given.slope if given.motion == "downhill" else None
    tilt = -min(30, math.degrees(math.asin(slope.value))) if slope else 0

    def at(x: float, y: float) -> tuple[float, float]:
        return polar(polar(CENTRE, x, tilt), y, tilt + 90)

    view.ground(at(-0.4, 0), at(8.4, 0))
    with view.placed(CENTRE, tilt):
        view.polygon(CAR, fill="light", radius=0.12)
        for x in (0.85, 3.15):
            view.circle((x, WHEEL), WHEEL)
            view.circle((x, WHEEL), 0.4 * WHEEL, fill="grey")
        view.line((8, 0), (8, 1), pen="hidden")
    view.force(at(4.1, 0.7), tilt, speed, pen="thin")
    view.note(at(2, 1.1), m, 70)
    if s:
        view.aligned(at(4, 0), at(8, 0), f"s = {s}", offset=-16)
    if given.wheel_diameter:
        view.diameter(at(0.85, WHEEL), WHEEL, given.wheel_diameter, 250)
    if slope:
        view.label(at(7.4, 1.1), f"Slope, G = {slope}")


def energy_figure(
    total: Symbol, *, translation: Symbol, rotation: Symbol, potential: Symbol
) -> Figure:
    parts = {"Translation": translation, "Rotation": rotation, "Loss of height": potential}
    bars = [(f"{name}, {E.symbol} = {E}", E) for name, E in parts.items() if E > 0]
    chart = BarChart("", [*bars, (f"Absorbed in all, E = {total}", total)], marked=len(bars))
    return Figure("The energy that the brakes absorb.", chart)
