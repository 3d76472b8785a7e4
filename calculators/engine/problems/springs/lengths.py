"""From a coil and its duty to a whole spring: the coils, the lengths and how it will behave."""

from collections.abc import Callable
from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, pi, sqrt, symbol
from calculators.engine.problems.springs import tables
from calculators.engine.problems.springs.coil import (
    Coil,
    coils_for_stiffness,
    design_coil,
    design_size,
    shear_stress,
    stiffness,
)
from calculators.engine.problems.springs.inputs import HelicalDesign, Lengths, LoadRange, one_of
from calculators.engine.problems.springs.materials import design_shear
from calculators.engine.quantities import show
from calculators.engine.quantities.kinds import (
    DENSITY,
    FORCE,
    FREQUENCY,
    LENGTH,
    NUMBER,
    STIFFNESS,
    STRESS,
)
from calculators.engine.rounding import up
from calculators.engine.work import Work

FEWEST_COILS = 2
WHOLE_COILS = up(unit="").at_least(FEWEST_COILS, "and at least 2")
CLASH_ALLOWANCE = 0.15
PITCH_TOLERANCE = 0.05
SLENDER = 2.6
STEEL_DENSITY = 7800
RATE_NAMES = ("deflection", "maximum_deflection", "stiffness")


@dataclass(frozen=True)
class Duty:
    """What is asked of one spring."""

    W: Symbol
    k: Symbol
    delta: Symbol  # from free to W
    W_min: Symbol | None = None


@dataclass(frozen=True)
class Spring:
    coil: Coil
    duty: Duty
    ends: str
    n: Symbol
    total: Symbol
    k: Symbol  # with the coils as adopted
    Ls: Symbol
    Lf: Symbol
    p: Symbol  # as it is drawn


def least_load(work: Work, minimum: Symbol, greatest: Symbol) -> Symbol | None:
    """The minimum load, unless it is zero."""
    work.require(minimum < greatest, "This must be less than the greatest load.", "minimum_load")
    return minimum if minimum.value else None


def rate_over(work: Work, W: Symbol, W_min: Symbol | None, travel: Symbol) -> Symbol:
    work.require(not W_min or W_min < W, "The load must rise over the travel.", W, W_min or W)
    return work.result("stiffness", "k", (W - W_min if W_min else W) / travel, STIFFNESS)


def full_deflection(work: Work, W: Symbol, k: Symbol) -> Symbol:
    return work.result("maximum_deflection", "δ_max", W / k, LENGTH, lead="At full load")


def duty_over(work: Work, W: Symbol, W_min: Symbol | None, travel: Symbol) -> Duty:
    k = rate_over(work, W, W_min, travel)
    delta = full_deflection(work, W, k) if W_min else work.keep(travel, "maximum_deflection")
    return Duty(W, k, delta, W_min)


def stated_duty(work: Work, given: LoadRange, W: Symbol, W_min: Symbol | None) -> Duty | None:
    """The stiffness and the full deflection, if the question gives a way to them."""

    def rate(stated: Symbol) -> float:
        rise = W - W_min if W_min and stated.name == "deflection" else W
        return (stated if stated.name == "stiffness" else rise / stated).value

    stated = one_of(given, *RATE_NAMES, measure=rate)
    if stated is None:
        return None
    with work.step("Stiffness and deflection", why="Deflection is proportional to the load."):
        if stated.name == "deflection":
            return duty_over(work, W, W_min, stated)
        if stated.name == "maximum_deflection":
            delta = work.keep(stated)
            return Duty(W, rate_over(work, W, None, delta), delta, W_min)
        k = work.keep(stated)
        return Duty(W, k, full_deflection(work, W, k), W_min)


def design_spring(work: Work, given: HelicalDesign, duty: Duty) -> Spring:
    """The whole design, from the wire to the pitch."""
    tau = design_shear(work, given)
    coil, K = design_coil(work, given, design_size(work, given), duty.W, tau)
    return complete_spring(work, given, coil, K, duty)


def stated_coils(work: Work, coils: Symbol) -> Symbol:
    n = work.size(coils.name, "n", None, kind=NUMBER)
    require_coils(work, n)
    return n


def require_coils(work: Work, n: Symbol) -> None:
    work.require(n >= FEWEST_COILS, "A spring needs at least 2 active coils.", n)


def complete_spring(
    work: Work, given: Lengths, coil: Coil, K: Symbol, duty: Duty, n: Symbol | None = None
) -> Spring:
    """The coils, unless `n` is known already, and everything that follows from them."""
    d, D, G, ends = coil.d, coil.D, given.shear_modulus, tables.ENDS[given.end_type]
    rounded = n is None
    with work.step("Number of coils", why="Only the active coils deflect; the ends add the rest."):
        if n is None:
            work.state(duty.k, stiffness(G, d, D, symbol("n")))
            required = coils_for_stiffness(G, d, D, duty.k)
            n = work.size("active_coils", "n", required, WHOLE_COILS, kind=NUMBER)
            require_coils(work, n)
        work.note(f"{ends.label}:", table=tables.ENDS_TABLE)
        total = work.result("total_coils", "n'", _plus(n, ends.extra_coils))
        work.require(total >= n, "The total cannot be less than the active coils.", total)
    k, delta = actual_rate(work, coil, G, n, duty, rounded=rounded)

    with work.step("Solid length", why="It is the length with every coil touching the next."):
        beyond = ends.extra_solid - ends.extra_coils
        wires = n if given.end_type == "hooks" else _plus(total, beyond)
        Ls = work.result("solid_length", "L_s", wires * d, LENGTH)
    if given.end_type == "hooks":
        Lf = tension_length(work, given, n, d)
        p, wound = pitch(work, Lf / (n - 1), (Lf - d) / (n - 1))
    else:
        Lf = compression_length(work, given, total, Ls, duty.delta, delta)
        p, wound = pitch(work, Lf / (total - 1), d + (Lf - Ls) / n)
    spring = Spring(coil, duty, given.end_type, n, total, k, Ls, Lf, wound)
    if given.end_type != "hooks":
        closed_solid(work, spring, K)
        buckling(work, spring)
    surge(work, spring, G)
    work.answer(d, D, coil.Do, n, total, Ls, Lf, p)
    return spring


def _plus(n: Symbol, extra: int) -> Expr:
    return n + extra if extra else n


def actual_rate(
    work: Work, coil: Coil, G: Symbol, n: Symbol, duty: Duty, *, rounded: bool
) -> tuple[Symbol, Symbol]:
    if not rounded:
        return work.keep(duty.k, "actual_stiffness"), work.keep(duty.delta, "actual_deflection")
    with work.step("Actual stiffness", why="Rounding the coils changes the stiffness a little."):
        k = work.result("actual_stiffness", "k_a", stiffness(G, coil.d, coil.D, n), STIFFNESS)
        delta = work.result("actual_deflection", "δ_a", duty.W / k, LENGTH)
    if k < 0.8 * duty.k:
        work.warn(
            f"The spring's stiffness is {k}, well below the {duty.k} asked for. "
            "A smaller index or coil diameter needs more coils, which round better."
        )
    elif k > 1.2 * duty.k:
        work.warn(f"With {n} active coils the stiffness is {k}, well above the {duty.k} asked for.")
    return k, delta


def tension_length(work: Work, given: Lengths, n: Symbol, d: Symbol) -> Symbol:
    why = "The coils of a tension spring almost touch; the hooks are not counted."
    with work.step("Free length", why=why):
        gap = given.coil_gap or work.lookup("", "c", 1, LENGTH, text="The usual gap between coils.")
        Lf = work.size("free_length", "L_f", n * d + (n - 1) * gap, label="Free length of the body")
        work.require(Lf >= n * d * (1 - 1e-9), "This is less than the solid length.", Lf)
    return Lf


def compression_length(
    work: Work, given: Lengths, total: Symbol, Ls: Symbol, specified: Symbol, actual: Symbol
) -> Symbol:
    gap = given.coil_gap
    if given.deflection_basis == "actual":
        work.assume("The free length allows for the actual deflection, as in Bhandari.")
    else:
        work.assume("The free length allows for the specified deflection, as in Khurmi & Gupta.")

    def clearance(delta: Symbol) -> Expr:
        return (total - 1) * gap if gap else CLASH_ALLOWANCE * delta

    delta = actual if given.deflection_basis == "actual" else specified
    return free_length(work, Ls, delta, actual, clearance)


def pitch(work: Work, by_rule: Expr, true: Expr) -> tuple[Symbol, Symbol]:
    """The books' pitch, and the one to draw: the same, unless their rule is far out."""
    with work.step("Pitch", why="The books spread the free length over the spaces between coils."):
        p = work.result("pitch", "p", by_rule, LENGTH)
        if abs(by_rule.value / true.value - 1) <= PITCH_TOLERANCE:
            return p, p
        work.note("That rule is rough here: coils wound to it would not give this free length.")
        wound = work.result("wound_pitch", "p_w", true, LENGTH, lead="Wind the active coils at")
    work.conclude(f"The pitch of {p} is by the books' rule; the coils really lie {wound} apart.")
    return p, wound


def free_length(
    work: Work, Ls: Symbol, delta: Symbol, actual: Symbol, clearance: Callable[[Symbol], Expr]
) -> Symbol:
    why = "It is the solid length, the deflection, and a clearance so that the coils never clash."
    with work.step("Free length", why=why):
        ample = Ls + actual + clearance(actual)
        revision = up().at_least(ample.value, "for the actual deflection")
        Lf = work.size("free_length", "L_f", Ls + delta + clearance(delta), revision=revision)
        work.require(Lf > Ls, "The free length must be more than the solid length.", Lf, Ls)
        if Lf < Ls + actual and not work.is_fixed(Lf):
            work.result("", "L_fa", ample, LENGTH, lead="With the actual deflection")
        work.note("The spring must not close solid before it carries the full load:")
        work.check(
            "not_solid",
            Lf,
            at_least=Ls + actual,
            label="Room to deflect",
            revise=Lf,
            advice="Make the spring longer.",
        )
    return Lf


def closed_solid(work: Work, spring: Spring, K: Symbol) -> None:
    why = "For information: an overload can do no more than close the spring."
    with work.step("Stress when closed solid", why=why):
        W = work.result("solid_load", "W_sol", spring.k * (spring.Lf - spring.Ls), FORCE)
        stress = shear_stress(K, W, spring.coil.D, spring.coil.d)
        work.result("solid_stress", "τ_sol", stress, STRESS)


def buckling(work: Work, spring: Spring) -> None:
    with work.step("Buckling", why="A long compression spring can bow sideways like a column."):
        ratio = work.result("slenderness_ratio", "λ", spring.Lf / spring.coil.D)
        if ratio > SLENDER:
            work.finding("guide_needed", True, f"This is above {SLENDER}, so a guide is advised.")
            work.conclude("The spring is slender: guide it on a rod or in a sleeve.")
        else:
            work.finding("guide_needed", False, f"This is within {SLENDER}: no guide is needed.")
        if ratio > tables.MOST_SLENDER:
            work.note("It is beyond the table of buckling factors: the guide is essential.")
            return
        for seating in tables.BUCKLING_FACTORS:
            buckling_load(work, spring, seating, ratio)


def buckling_load(work: Work, spring: Spring, seating: str, ratio: Symbol) -> None:
    factor = work.lookup(
        f"buckling_factor_{seating}",
        f"K_B{seating[0]}",
        tables.buckling_factor(seating, ratio.value),
        text=f"For {seating} ends.",
        table=tables.BUCKLING_TABLE,
    )
    load = spring.k * factor * spring.Lf
    critical = work.result(f"buckling_load_{seating}", f"W_c{seating[0]}", load, FORCE)
    verdict = "does not buckle" if critical > spring.duty.W else "buckles unless it is guided"
    work.note(f"Under {spring.duty.W}, with {seating} ends, it {verdict}.")


def surge(work: Work, spring: Spring, G: Symbol) -> None:
    d, D = spring.coil.d.to("m"), spring.coil.D.to("m")
    why = "A load that repeats near the spring's own frequency makes the coils surge."
    with work.step("Surge frequency", why=why):
        rho = work.lookup("", "ρ", STEEL_DENSITY, DENSITY, text="For steel; work in SI units.")
        frequency = d / (2 * pi * spring.n * D**2) * sqrt(G.to("Pa") / (2 * rho))
        f = work.result("surge_frequency", "f_n", frequency, FREQUENCY)
        fastest = show(f.value / 20, FREQUENCY)
        work.note(f"The load should repeat at no more than a twentieth of this, {fastest}.")
