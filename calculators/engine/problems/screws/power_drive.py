"""What turns a power screw, and the collar that resists it."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi, symbol, tan, total
from calculators.engine.problems.screws.power_inputs import PowerScrew
from calculators.engine.problems.screws.steps import Incline, Screw, friction_radius
from calculators.engine.problems.stresses.agreement import require_agreement
from calculators.engine.quantities.kinds import ENERGY, FORCE, LENGTH, POWER, SPEED, TORQUE
from calculators.engine.work import Work


@dataclass(frozen=True)
class Collar:
    mu: Symbol
    R: Symbol


def collar_of(work: Work, given: PowerScrew) -> Collar | None:
    outer, inner = given.collar_outer_diameter, given.collar_inner_diameter
    with work.step("Collar", why="Its friction acts as if it were all at one radius."):
        if outer and (inner or not (given.collar_mean_radius or given.collar_mean_diameter)):
            message = "The collar's inner diameter must be less than its outer one."
            work.require(inner is None or inner < outer, message, "collar_inner_diameter")
            R = friction_radius(work, outer, inner, given.collar_theory)
            mean = total([outer, inner]) / 2
            require_agreement(work, given.collar_mean_diameter, mean)
            require_agreement(work, given.collar_mean_radius, mean / 2)
        elif given.collar_mean_radius:
            R = work.keep(given.collar_mean_radius)
            require_agreement(work, given.collar_mean_diameter, 2 * given.collar_mean_radius)
        elif given.collar_mean_diameter:
            R = work.result("collar_mean_radius", "R", given.collar_mean_diameter / 2, LENGTH)
        else:
            work.assume("No size of collar is given, so collar friction is left out.")
            return None
    if given.collar_friction_coefficient is None:
        work.assume("The collar has the same coefficient of friction as the threads.")
    return Collar(given.collar_friction_coefficient or given.friction_coefficient, R)


def by_all_hands(given: PowerScrew, each: Symbol) -> Expr:
    return given.hands * each if given.hands > 1 else each


def load_from_effort(
    work: Work, given: PowerScrew, screw: Screw, incline: Incline, collar: Collar | None
) -> Symbol:
    """The load as stated, or the one that the stated effort raises."""
    F, L, T = given.handle_force, given.handle_length, given.torque
    at_thread = screw.dm / 2 * tan(incline.alpha + incline.phi)
    lever = total([at_thread, collar.mu * collar.R if collar else None])
    if given.load:
        require_agreement(work, T, given.load * lever)
    if F and (known := given.load * lever if given.load else T):
        require_agreement(work, L, known / by_all_hands(given, F))
    if given.load:
        return work.keep(given.load)
    with work.step("Load", why="The torque applied overcomes the threads and any collar."):
        if T is None:
            message = "Give the load, a torque, or both the force and the length of the handle."
            moment = by_all_hands(given, need(F, "load", message)) * need(L, "load", message)
            T = work.result("applied_torque", "T", moment, TORQUE)
        work.state(T, symbol("W") * lever)
        return work.result("load", "W", T / lever, FORCE, label="Axial load")


def handle_and_drive(
    work: Work, given: PowerScrew, T: Symbol, lowering: Symbol, lead: Symbol
) -> tuple[Symbol | None, Symbol | None]:
    """The force and the length of the handle, where either is known; then power and work."""
    F, L = given.handle_force, given.handle_length
    with work.step("Handle", why="The moment of the effort about the axis equals the torque."):
        if L and not F:
            F = work.result("handle_force", "F", T / by_all_hands(given, L), FORCE, label="Effort")
            work.answer(F)
        elif F and not L:
            L = work.result("handle_length", "L", T / by_all_hands(given, F), LENGTH)
            work.answer(L)
        if L:
            effort = lowering / by_all_hands(given, L)
            work.result("lowering_force", "F_l", effort, FORCE, lead="To lower")
    with work.step("Power", why="Each turn of the screw moves the load by one lead."):
        N = work.keep(given.speed) if given.speed else None
        if given.speed:
            require_agreement(work, given.velocity, given.speed * lead.to("m") / 60)
        elif v := given.velocity:
            N = work.result("speed", "N", 60 * v / lead.to("m"), SPEED)
        if N:
            work.answer(work.result("power", "P", 2 * pi * N * T.to("N·m") / 60, POWER))
    with work.step("Work done", why="The torque acts through 2π for each turn."):
        if H := given.lift:
            turns = work.result("turns", "n_t", H / lead)
            work.answer(work.result("work", "U", 2 * pi * turns * T.to("N·m"), ENERGY))
    return F, L
