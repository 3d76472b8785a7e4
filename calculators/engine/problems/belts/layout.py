"""The speeds and the geometry of a drive between two pulleys."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, asin, degrees, pi, sin, symbol
from calculators.engine.problems.belts.inputs import BeltDrive
from calculators.engine.quantities.kinds import ANGLE, LENGTH, SPEED, VELOCITY
from calculators.engine.work import Work

LEAST_LAP = 120
# How far two statements of one speed may differ before we say so.
AGREEMENT = 0.05


@dataclass
class Layout:
    """What is known of the drive so far."""

    crossed: bool
    d1: Symbol | None
    d2: Symbol | None
    N1: Symbol | None
    N2: Symbol | None
    v: Symbol | None = None
    x: Symbol | None = None
    lap: Symbol | None = None
    large_lap: Symbol | None = None


def lay_out(work: Work, given: BeltDrive, *, crossed: bool = False) -> Layout:
    stated = given.driver_diameter, given.driven_diameter, given.speed, given.driven_speed
    d1, d2, N1, N2 = (value and work.keep(value) for value in stated)
    drive = Layout(crossed, d1, d2, N1, N2)
    with work.step("Speeds", why="With no slip, both rims move at the speed of the belt."):
        fourth_of_the_pulleys(work, drive)
        belt_speed(work, given, drive)
    length_and_laps(work, given, drive)
    if given.lap_angle is not None:
        drive.lap = work.keep(given.lap_angle)
    if drive.lap is not None and drive.lap < LEAST_LAP * (1 - 1e-9):
        work.warn(f"A lap below {LEAST_LAP}° grips poorly. Move the shafts apart, or add an idler.")
    return drive


def fourth_of_the_pulleys(work: Work, drive: Layout) -> None:
    d1, d2, N1, N2 = drive.d1, drive.d2, drive.N1, drive.N2
    if [d1, d2, N1, N2].count(None) == 1:
        work.state(symbol("d_1") * symbol("N_1"), symbol("d_2") * symbol("N_2"))
    if d1 and d2 and N1 and N2:
        if differ(d2 * N2, d1 * N1):
            work.warn("The two pulleys' rims differ in speed by over 5 %. Check their data.")
    elif d1 and d2 and N1:
        drive.N2 = work.result("driven_speed", "N_2", d1 * N1 / d2, SPEED)
    elif d1 and d2 and N2:
        drive.N1 = work.result("speed", "N_1", d2 * N2 / d1, SPEED, label="Driver speed")
    elif d1 and N1 and N2:
        drive.d2 = work.result("driven_diameter", "d_2", d1 * N1 / N2, LENGTH)
        work.answer(drive.d2)
    elif d2 and N1 and N2:
        drive.d1 = work.result("driver_diameter", "d_1", d2 * N2 / N1, LENGTH)
        work.answer(drive.d1)


def belt_speed(work: Work, given: BeltDrive, drive: Layout) -> None:
    pulleys = (drive.d1, drive.N1), (drive.d2, drive.N2)
    rim = next((pi * d.to("m") * N / 60 for d, N in pulleys if d and N), None)
    if given.belt_speed is None:
        drive.v = work.result("belt_speed", "v", rim, VELOCITY) if rim else None
        return
    v = drive.v = work.keep(given.belt_speed)
    if rim is None:
        pulleys_from_belt_speed(work, drive, v)
    elif differ(v, rim):
        work.result("rim_speed", "v_r", rim, VELOCITY, lead="From the pulleys")
        work.warn(f"The belt speed of {v} is used as given, but the pulleys do not agree with it.")


def pulleys_from_belt_speed(work: Work, drive: Layout, v: Symbol) -> None:
    def diameter(name: str, letter: str, N: Symbol) -> Symbol:
        d = work.result(name, letter, 60 * v / (pi * N), LENGTH, unit="m")
        work.answer(d)
        return d

    def speed(name: str, letter: str, d: Symbol) -> Symbol:
        return work.result(name, letter, 60 * v / (pi * d.to("m")), SPEED)

    if drive.N1:
        drive.d1 = diameter("driver_diameter", "d_1", drive.N1)
    elif drive.d1:
        drive.N1 = speed("speed", "N_1", drive.d1)
    if drive.N2:
        drive.d2 = diameter("driven_diameter", "d_2", drive.N2)
    elif drive.d2:
        drive.N2 = speed("driven_speed", "N_2", drive.d2)


def differ(one: Expr, other: Expr) -> bool:
    return abs(one.value - other.value) > AGREEMENT * other.value


def length_and_laps(work: Work, given: BeltDrive, drive: Layout) -> None:
    d1, d2 = drive.d1, drive.d2
    if d1 is None or d2 is None:
        return
    x = drive.x = given.centre_distance
    if x is None:
        if d1.value == d2.value and not drive.crossed and given.lap_angle is None:
            with work.step("Angle of lap", why="An open belt runs parallel between equal pulleys."):
                drive.lap = work.lookup("lap_angle", "θ", 180, ANGLE, text="Half of each pulley.")
            work.keep(drive.lap, "large_lap_angle")
        return
    message = "The pulleys would touch: this must be more than the sum of their radii."
    work.require(x > (d1 + d2) / 2, message, x)
    small, large = (d2, d1) if d2 <= d1 else (d1, d2)
    spread = d1 + d2 if drive.crossed else large - small
    kind = "A crossed" if drive.crossed else "An open"
    with work.step("Length of the belt", why=f"{kind} belt is two arcs and two straight runs."):
        length = pi / 2 * (d1 + d2) + 2 * x + spread**2 / (4 * x)
        work.answer(work.result("belt_length", "L", length, LENGTH, label="Length of the belt"))
    if given.lap_angle is not None:
        why = "The stated lap is used for the smaller pulley, and this is the larger one's."
    elif drive.crossed:
        why = "A crossed belt laps both pulleys through the same angle."
    else:
        why = "The belt slips first on the smaller pulley, which has the smaller lap."
    with work.step("Angle of lap", why=why):
        work.state(sin(symbol("α")), spread / (2 * x))
        alpha = work.result("run_angle", "α", asin(spread / (2 * x)), ANGLE, label="Slope of a run")
        more, less = degrees(180) + 2 * alpha, degrees(180) - 2 * alpha
        if given.lap_angle is None:
            lap = more if drive.crossed else less
            label = "Lap on each pulley" if drive.crossed else "Lap on the smaller pulley"
            drive.lap = work.result("lap_angle", "θ", lap, ANGLE, label=label)
            work.answer(drive.lap)
        label = "Lap on the larger pulley"
        if drive.crossed and drive.lap:
            drive.large_lap = work.keep(drive.lap, "large_lap_angle", label=label)
        else:
            drive.large_lap = work.result(
                "large_lap_angle", "θ_L", more, ANGLE, label=label, lead=label
            )
