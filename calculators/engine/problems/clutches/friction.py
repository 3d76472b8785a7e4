"""The working that plate and cone clutches share: lining, force, pressures and capacity."""

import math
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, pi, symbol
from calculators.engine.problems.clutches.engagement import (
    Slipping,
    has_inertia,
    slipping_sides,
    time_and_heat,
)
from calculators.engine.problems.clutches.inputs import FrictionClutch, lining_facts, sizes_lining
from calculators.engine.problems.clutches.lining import Faces, Ring, check_facts, given_ring
from calculators.engine.problems.clutches.sizing import pressure_law, sized_ring
from calculators.engine.problems.drive import Drive, power_at_speed
from calculators.engine.quantities.kinds import FORCE, LENGTH, POWER, PRESSURE, TORQUE
from calculators.engine.work import Work

NO_FRICTION = "Give the coefficient of friction."
NO_LINING = "Give two facts about the lining, or a torque and an allowable pressure to size it."
TRADITIONS = {
    "maximum": "Wear is uniform, and the allowable pressure is the greatest, at the inner edge.",
    "average": "Wear is uniform, and the allowable pressure is the average over the face.",
    "uniform": "The pressure is uniform, as in a new clutch.",
}


@dataclass(frozen=True)
class Lining:
    """`ring` is None if only the mean diameter is known. `Wp` presses it to its allowable."""

    ring: Ring | None
    Dm: Symbol
    R: Symbol
    Wp: Symbol | None = None


@dataclass(frozen=True)
class Pressures:
    inner: Symbol
    outer: Symbol


def friction(given: FrictionClutch) -> Symbol:
    return need(given.friction_coefficient, "friction_coefficient", NO_FRICTION)


def lining_of(work: Work, given: FrictionClutch, faces: Faces, T: Symbol | None) -> Lining:
    check_facts(work, given)
    facts = lining_facts(given)
    if T and sizes_lining(given):
        p = need(given.allowable_pressure, "allowable_pressure", NO_LINING)
        ring = sized_ring(work, given, faces, T, friction(given), p)
    elif len(facts) >= 2:
        ring = given_ring(work, given, faces)
    else:
        lacking = "inner_diameter" if "outer_diameter" in facts else "outer_diameter"
        Dm = work.keep(need(given.mean_diameter, "allowable_pressure" if T else lacking, NO_LINING))
        why = "Only the mean diameter is known, so friction is taken to act there."
        with work.step("Friction radius", why=why):
            return Lining(None, Dm, work.result("friction_radius", "R", Dm / 2, LENGTH))
    return Lining(ring, ring.Dm, friction_radius(work, given, ring), most_force(work, given, ring))


def friction_radius(work: Work, given: FrictionClutch, ring: Ring) -> Symbol:
    D, d = ring.D, ring.d
    why, radius = "Under uniform wear, friction acts at the mean radius.", (D + d) / 4
    if given.theory == "uniform_pressure":
        why = "Under uniform pressure, friction acts a little outside the mean radius."
        radius = (D**3 - d**3) / (3 * (D**2 - d**2))
    with work.step("Friction radius", why=why):
        return work.result("friction_radius", "R", radius, LENGTH)


def most_force(work: Work, given: FrictionClutch, ring: Ring) -> Symbol | None:
    D, d, p = ring.D, ring.d, given.allowable_pressure
    if p is None:
        return None
    law = pressure_law(given)
    work.assume(TRADITIONS[law])
    why, force = "It is the pressure times the ring's area, seen along the axis.", None
    if law == "maximum":
        why = "Pressure times radius is constant, with the allowable pressure at the inner edge."
        force = pi * p * d * (D - d) / 2
    with work.step("Allowable axial force", why=why):
        force = force or pi * p * (D**2 - d**2) / 4
        return work.result("allowable_axial_force", "W_p", force, FORCE)


def axial_force(
    work: Work, given: FrictionClutch, faces: Faces, lining: Lining, T: Symbol | None
) -> Symbol | None:
    """As given, or else what the torque needs, or else what the lining allows."""
    if given.axial_force is not None:
        return work.keep(given.axial_force)
    if T is not None:
        return force_needed(work, given, faces, lining, T)
    if lining.Wp is None:
        work.answer(lining.R)
        return None
    W = work.keep(lining.Wp, "axial_force")
    work.answer(W)
    return W


def force_needed(
    work: Work, given: FrictionClutch, faces: Faces, lining: Lining, T: Symbol
) -> Symbol:
    grip, limit = faces.times_count(friction(given)), given.axial_force
    letter = "W_req" if limit else "W"
    with work.step("Axial force", why="It must raise enough friction to carry the torque."):
        work.state(T, faces.over_sine(grip * symbol(letter) * lining.R))
        W = work.result("axial_force", letter, faces.times_sine(T) / (grip * lining.R), FORCE)
        work.check("axial_force", W, at_most=limit, advice="Use more plates.")
    work.answer(W)
    return W


def pressures(work: Work, given: FrictionClutch, ring: Ring, W: Symbol) -> Pressures:
    D, d, Dm, p = ring.D, ring.d, ring.Dm, given.allowable_pressure
    worn = given.theory == "uniform_wear"
    why = "The axial force is spread evenly over the ring."
    if worn:
        why = "Under uniform wear the pressure varies inversely as the radius."
    with work.step("Pressure on the lining", why=why):
        average = work.result("average_pressure", "p_av", 4 * W / (pi * (D**2 - d**2)), PRESSURE)
        if worn:
            inner = work.result("maximum_pressure", "p_max", average * Dm / d, PRESSURE)
            outer = work.result("minimum_pressure", "p_min", average * Dm / D, PRESSURE)
        else:
            inner = work.keep(average, "maximum_pressure")
            outer = work.keep(average, "minimum_pressure")
        if p is not None:
            held = inner if pressure_law(given) == "maximum" else average
            work.check(held.name, held, at_most=p, advice="Use a larger lining, or less force.")
    if p is None:
        work.answer(*((inner, outer) if worn else ()), average)
    elif not sizes_lining(given) and (given.axial_force or "design_torque" in work.results()):
        work.answer(held)
    return Pressures(inner, outer)


def capacity(
    work: Work, given: FrictionClutch, faces: Faces, R: Symbol, W: Symbol, T: Symbol | None
) -> Symbol | None:
    if T is None and given.friction_coefficient is None:
        work.answer(None if work.answer_names else R)
        return None
    torque = faces.over_sine(faces.times_count(friction(given)) * W * R)
    if T and given.axial_force is None and math.isclose(torque.value, T.value):
        return capacity_as_designed(work, given, T)
    title = "Check on the torque" if T else "Capacity"
    with work.step(title, why="The friction on the faces acts at the friction radius."):
        most = work.result("torque_capacity", "T_max", torque, TORQUE)
        power_capacity(work, given, most, asked=T is None)
        if T is not None and given.axial_force is not None:
            label = "Factor of safety against slip"
            margin = work.result("slip_factor_of_safety", "FS", most / T, label=label)
            advice = "The clutch slips. Use a greater axial force or a larger lining."
            work.check("slip_factor_of_safety", margin, at_least=1, advice=advice)
            work.answer(margin if W.symbol == "W" else None)
    return most


def capacity_as_designed(work: Work, given: Drive, T: Symbol) -> Symbol:
    """A clutch sized for the torque carries just that, which needs no working."""
    most = work.keep(T, "torque_capacity")
    if given.power and given.torque is None and given.service_factor.value == 1:
        work.keep(given.power, "power_capacity")
    else:
        with work.step("Power at this torque", why="Power is torque times angular speed."):
            power_capacity(work, given, most, asked=False)
    return most


def power_capacity(work: Work, given: Drive, most: Symbol, *, asked: bool) -> None:
    """Lines of the open step."""
    if given.speed is not None:
        work.result("power_capacity", "P_max", 2 * pi * given.speed * most.to("N·m") / 60, POWER)
        if asked and given.service_factor.value != 1:
            work.note("The service factor leaves a lower power for steady running.")
            power_at_speed(work, given, most, "rated_power")
    if asked:
        work.answer(most, "power_capacity", "rated_power")


def engage(
    work: Work, given: FrictionClutch, slipping: Slipping | None, most: Symbol | None
) -> None:
    if has_inertia(given):
        time_and_heat(work, given, slipping or slipping_sides(work, given), most)
