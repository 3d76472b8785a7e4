"""The tensions in one belt, flat or V. T_1 and T_2 leave out the centrifugal tension."""

import math
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, exp, least, pi, sin, sqrt, symbol, total
from calculators.engine.problems.belts.inputs import BeltDrive
from calculators.engine.problems.belts.layout import Layout
from calculators.engine.quantities.kinds import (
    ANGLE,
    FORCE,
    MASS_PER_LENGTH,
    POWER,
    SPEED,
    STRESS,
    TORQUE,
    VELOCITY,
)
from calculators.engine.work import Work

FASTEST = 30
TIGHT, SLACK = "Tight side tension", "Slack side tension"
TOO_FAST = "At this speed centrifugal tension takes up the whole tension. Run the belt slower."
NO_SPEED = "Give the belt speed, or the diameter and the speed of one pulley."


@dataclass(frozen=True)
class Tensions:
    T1: Symbol
    T2: Symbol
    # They were worked back from the belt's strength, so a check against it would say nothing.
    from_strength: bool = False


@dataclass(frozen=True)
class Belt:
    """Its mass per metre and the most that it may carry, where they are known."""

    m: Symbol | None
    limit: Symbol | None


def tension_ratio(
    work: Work, given: BeltDrive, drive: Layout, groove: Symbol | None = None
) -> Symbol | None:
    if given.tension_ratio is not None:
        k = work.keep(given.tension_ratio)
    elif (mu := given.friction_coefficient) is None:
        return None
    else:
        message = "Give the angle of lap, or both pulleys and their centre distance."
        grip = mu * need(drive.lap, "lap_angle", message).to("rad")
        why = "Friction builds up the tension all along the lap (θ in radians)."
        if groove is not None:
            why = "The belt wedges in its groove, which multiplies the friction (θ in radians)."
        with work.step("Ratio of tensions", why=why):
            if groove is not None:
                grip /= sin(work.result("semi_groove_angle", "β", groove / 2, ANGLE))
            work.state(symbol("T_1") / symbol("T_2"), exp(grip))
            k = work.result("tension_ratio", "k", exp(grip), lead="Call this ratio k")
    work.require(k > 1, "The ratio of tensions must be above 1.", k)
    return k


def design_power(work: Work, given: BeltDrive, drive: Layout) -> Symbol | None:
    if given.power is None:
        return None
    need(drive.v, "speed", NO_SPEED)
    if given.service_factor.value == 1:
        return work.keep(given.power, "design_power")
    with work.step("Design power", why="The drive must carry the overload too."):
        return work.result("design_power", "P_d", given.service_factor * given.power, POWER)


def tensions_for_power(
    work: Work, drive: Layout, k: Symbol, P: Symbol, n: Symbol | None = None
) -> Tensions:
    v = need(drive.v, "speed", NO_SPEED)
    pull = symbol("T_1") - symbol("T_2")
    why = "Their difference, moving at the belt's speed, carries the power."
    with work.step("Tensions in each belt" if n else "Tensions in the belt", why=why):
        work.state(P, n * pull * v if n else pull * v)
        tight = P * k / ((n * v if n else v) * (k - 1))
        return with_slack_side(work, tight, k)


def with_slack_side(
    work: Work, tight: Expr, k: Symbol, when: str = "", *, from_strength: bool = False
) -> Tensions:
    T1 = work.result("tight_tension", "T_1", tight, FORCE, label=TIGHT + when)
    T2 = work.result("slack_tension", "T_2", T1 / k, FORCE, label=SLACK + when)
    work.answer(T1, T2)
    return Tensions(T1, T2, from_strength)


def belt_of(work: Work, given: BeltDrive, mass: Expr | None, strength: Expr | None) -> Belt:
    """`mass` and `strength` are what the belt's section gives, if anything."""
    m, limit = given.belt_mass and work.keep(given.belt_mass), given.maximum_tension
    title = "Mass and strength" if mass and strength else "Mass" if mass else "Strength"
    with work.step(f"{title} of the belt", why="The belt's cross-section sets this."):
        if mass is not None:
            m = work.result("belt_mass", "m", mass, MASS_PER_LENGTH, label="Mass per metre")
        if strength is not None:
            letter, label = "T_lim" if limit else "T_max", "Greatest allowable tension"
            limit = work.result("tension_limit", letter, least(limit, strength), FORCE, label=label)
    return Belt(m, limit)


def speed_for_greatest_power(work: Work, given: BeltDrive, drive: Layout, belt: Belt) -> None:
    """It becomes the drive's speed if the question gives none."""
    tension = given.initial_tension or belt.limit
    if belt.m is None or tension is None:
        return
    why = f"The power is greatest when centrifugal tension is a third of {tension.symbol}."
    with work.step("Speed for the greatest power", why=why):
        best, label = sqrt(tension / (3 * belt.m)), "Belt speed for the greatest power"
        letter = "v_opt" if drive.v else "v"
        v = work.result("optimum_belt_speed", letter, best, VELOCITY, label=label)
        if drive.d1 is not None:
            turning, label = 60 * v / (pi * drive.d1.to("m")), "Driver speed for the greatest power"
            work.result("optimum_speed", "N_opt", turning, SPEED, label=label)
    if given.power is None:
        work.answer(v, "optimum_speed")
    if drive.v is None:
        work.assume("No speed is given, so the belt runs at the speed for the greatest power.")
        drive.v = work.keep(v, "belt_speed")


def centrifugal_tension(work: Work, given: BeltDrive, drive: Layout, belt: Belt) -> Symbol | None:
    m, v = belt.m, drive.v
    if v is not None and v > FASTEST:
        work.warn(f"Belts are seldom run faster than {FASTEST} m/s.")
    if m is None or v is None:
        return None
    work.assume(
        "T_1 and T_2 leave out the centrifugal tension, as in Khurmi & Gupta. "
        "Add T_c to each for Bhandari's P_1 and P_2."
    )
    with work.step("Centrifugal tension", why="It loads both sides alike, and carries no power."):
        Tc = work.result("centrifugal_tension", "T_c", m * v**2, FORCE)
    for tension in filter(None, (belt.limit, given.initial_tension)):
        work.require(Tc < tension, TOO_FAST, v, "speed" if given.speed else tension, m)
    return Tc


def tensions_at_full_load(
    work: Work, given: BeltDrive, belt: Belt, k: Symbol, Tc: Symbol | None
) -> Tensions | None:
    """Those at which the belt is about to slip, from its initial tension or else its strength."""
    when = " at full load" if given.power else ""
    title = f"Tensions in the belt{when}"
    if (T0 := given.initial_tension) is not None:
        why = "One side gains what the other loses, so their mean stays at the initial tension."
        with work.step(title, why=why):
            work.state(T0, total([(symbol("T_1") + symbol("T_2")) / 2, Tc]))
            work.keep(T0)
            return with_slack_side(work, 2 * (T0 - Tc if Tc else T0) * k / (k + 1), k, when)
    if belt.limit is None:
        return None
    with work.step(title, why="The tight side works at the most that it may."):
        tight = belt.limit - Tc if Tc else belt.limit
        return with_slack_side(work, tight, k, when, from_strength=True)


def greatest_tension(
    work: Work, belt: Belt, pull: Tensions, Tc: Symbol | None, area: Expr | None, advice: str
) -> Symbol:
    if Tc is None:
        work.assume("The belt's mass is not given, so centrifugal tension is neglected.")
    with work.step("Greatest tension", why="The tight side is the most heavily loaded."):
        label, limit, whole = "Greatest tension in the belt", belt.limit, total([pull.T1, Tc])
        if limit and pull.from_strength and math.isclose(whole.value, limit.value):
            T, limit = work.keep(limit, "maximum_tension", label=label), None
        elif Tc is None:
            T = work.keep(pull.T1, "maximum_tension", label=label)
        else:
            T = work.result("maximum_tension", "T_t", whole, FORCE, label=label)
        work.check("maximum_tension", T, at_most=limit, advice=advice)
        if area is not None:
            belt_stress(work, T, area)
    return T


def belt_stress(work: Work, T: Symbol, area: Expr) -> None:
    work.result("belt_stress", "σ_b", T / area, STRESS, label="Stress in the belt")


def initial_tension(
    work: Work, given: BeltDrive, pull: Tensions, Tc: Symbol | None, *, from_power: bool
) -> None:
    T0 = given.initial_tension
    if T0 is not None and not from_power:
        return
    with work.step("Initial tension", why="At rest, both sides carry the mean of the tensions."):
        mean, label = total([(pull.T1 + pull.T2) / 2, Tc]), "Initial tension needed"
        needed = work.result("initial_tension", "T_0r" if T0 else "T_0", mean, FORCE, label=label)
        advice = "The belt will slip. Tighten it, or lower the power."
        work.check("initial_tension", needed, at_most=T0, advice=advice)
    work.answer(needed)


def torques(work: Work, drive: Layout, pull: Tensions, n: Symbol | None = None) -> None:
    net = n * (pull.T1 - pull.T2) if n else pull.T1 - pull.T2
    with work.step("Torque at these tensions", why="Their difference acts at each rim."):
        for name, letter, d in (("driver", "M_1", drive.d1), ("driven", "M_2", drive.d2)):
            if d is not None:
                work.result(f"{name}_torque", letter, net * d / 2, TORQUE, lead=name.capitalize())


def without_tensions(work: Work, given: BeltDrive, k: Symbol | None, belt: Belt) -> None:
    """Answer with what was found, and say what more is needed if the question goes further."""
    friction = "Give the coefficient of friction, or the ratio of tensions."
    if belt.limit is not None:
        work.keep(belt.limit, "maximum_tension")
    asks_more = k is None and bool(given.power or belt.limit or given.initial_tension)
    names = ["large_lap_angle", "tension_ratio", "belt_speed", "centrifugal_tension"]
    found = [name for name in (*names, "speed", "driven_speed") if name in work.results()]
    work.answer(*(name for name in found if not given.states(name)))
    if asks_more:
        work.require(bool(work.answer_names), friction, "friction_coefficient")
        work.warn(f"The tensions are not found. {friction}")
    message = "Give the pulleys and their centre distance, or a power or tension to work from."
    work.require(bool(work.answer_names), message, "centre_distance" if k is None else "power")
