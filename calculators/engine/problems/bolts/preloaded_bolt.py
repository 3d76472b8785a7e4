"""A tightened bolt under an external load, steady or fluctuating."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, number, pi, symbol
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.bolts import FAMILY, sizing
from calculators.engine.problems.bolts.inputs import SPANNER_TENSION, asks_factor
from calculators.engine.problems.bolts.preload_figure import Forces, Shares, preload_figure
from calculators.engine.problems.bolts.preload_inputs import (
    GASKET_TABLE,
    Joint,
    question,
    spanner_tension,
)
from calculators.engine.problems.bolts.sizing import Bolt
from calculators.engine.problems.stresses.agreement import require_agreement
from calculators.engine.quantities.kinds import AREA, FORCE, LENGTH, STRESS, TORQUE
from calculators.engine.work import Work

TRIALS_LISTED = 3


@dataclass(frozen=True)
class Steady:
    sigma_t: Symbol

    def area(self, tension: Expr) -> Expr:
        return tension / self.sigma_t


@dataclass(frozen=True)
class Soderberg:
    sigma_y: Symbol
    sigma_e: Symbol
    Kf: Symbol
    FS: Symbol

    def area(self, mean: Expr, amplitude: Expr) -> Expr:
        return self.FS * (mean / self.sigma_y + self.Kf * amplitude / self.sigma_e)


Strength = Steady | Soderberg | None


def method(work: Work, given: Joint) -> None:
    shares = share_load(work, given, load_per_bolt(work, given))
    forces, bolt = None, None
    if has_preload(work, given):
        forces, bolt = tightened_joint(work, given, shares)
    if forces is None:
        work.answer(shares.K, shares.bolt, shares.members)
    work.figure(preload_figure, shares, forces, bolt)


def load_per_bolt(work: Work, given: Joint) -> Symbol:
    with work.step("External load on each bolt", why="The bolts share the load equally."):
        if given.external_load:
            W = work.keep(given.external_load)
        else:
            message = "Give the external load, or the cylinder's diameter and pressure."
            D = need(given.cylinder_diameter, "external_load", message)
            p = need(given.pressure, "pressure", "Give the pressure in the cylinder.")
            W = work.result("external_load", "W", pi / 4 * D**2 * p, FORCE)
        n = given.bolt_count
        if n > 1:
            return work.result("load_per_bolt", "P", W / n, FORCE)
        return work.keep(W, "load_per_bolt")


def share_load(work: Work, given: Joint, P: Symbol) -> Shares:
    why = "Bolt and parts deform together, so they divide the load by their stiffness."
    with work.step("Shares of the load", why=why):
        K = stiffness_factor(work, given)
        work.require(K <= 1, "The bolt's share cannot be more than the whole load.", K)
        on_bolt = work.result("bolt_share", "P_b", K * P, FORCE, label="Bolt's share")
        on_parts = work.result("member_share", "P_m", (1 - K) * P, FORCE, label="Parts' share")
    return Shares(P, K, on_bolt, on_parts)


def stiffness_factor(work: Work, given: Joint) -> Symbol:
    kb, km, ratio = given.bolt_stiffness, given.member_stiffness, given.stiffness_ratio
    if kb and km:
        require_agreement(work, ratio, km / kb)
        require_agreement(work, given.stiffness_factor, kb / (kb + km))
        return work.result("stiffness_factor", "K", kb / (kb + km))
    if K := given.stiffness_factor:
        if ratio:
            require_agreement(work, K, 1 / (1 + ratio))
        work.note(f"The gasket factor is K = {K}.", table=GASKET_TABLE)
        return work.keep(K)
    if ratio is None and (kb or km):
        need(kb, "bolt_stiffness", "Give the bolt's stiffness too.")
        need(km, "member_stiffness", "Give the parts' stiffness too.")
    if ratio is None and (given.bolt_modulus or given.member_modulus):
        Eb = need(given.bolt_modulus, "bolt_modulus", "Give the bolt's modulus too.")
        Em = need(given.member_modulus, "member_modulus", "Give the parts' modulus too.")
        work.assume("The clamped parts act as a sleeve round the bolt, as in Bhandari.")
        sleeve = (given.member_diameter_ratio**2 - 1) * Em / Eb
        ratio = work.result("stiffness_ratio", "r_k", sleeve, lead="Parts over bolt")
    message = "Give the gasket factor, or the stiffness of the bolt and of the parts."
    return work.result("stiffness_factor", "K", 1 / (1 + need(ratio, "stiffness_factor", message)))


def has_preload(work: Work, given: Joint) -> bool:
    if given.initial_tension or given.initial_tension_ratio or spanner_tension(given):
        return True
    work.conclude("Give the initial tension to find the resultant load and size the bolt.")
    return False


def strength_of(work: Work, given: Joint) -> Strength:
    if sigma_e := given.endurance_limit:
        message = "A fluctuating load needs the yield strength and a factor of safety."
        sigma_y = need(given.yield_strength, "yield_strength", message)
        FS = need(given.factor_of_safety, "factor_of_safety", message)
        work.assume("The load varies from nothing to its full value; Soderberg's line is used.")
        return Soderberg(sigma_y, sigma_e, given.stress_concentration_factor, FS)
    sigma_t = sizing.stated_allowables(work, given, ("tension",)).tension
    return Steady(sigma_t) if sigma_t else None


def tightened_joint(work: Work, given: Joint, shares: Shares) -> tuple[Forces | None, Bolt | None]:
    strength, basis, d = strength_of(work, given), sizing.area_basis(given), None
    if spanner_tension(given):
        d = size_with_own_preload(work, given, shares, strength)
        if d is None:
            work.conclude("This preload depends on the size: give it, or an allowable stress.")
            return None, None
    forces = resultant_load(work, given, shares, d, rated=bool(strength) or asks_factor(given))
    needed = required_area(work, forces, strength)
    if d is None:
        d = (
            sizing.choose_size(work, given, basis, needed)
            if needed
            else sizing.fixed_size(work, given)
        )
    elif needed:
        sizing.required_diameter(work, given, needed, basis)
    if d is None:
        return forces, None
    with work.step("Stress in the bolt", why="The adopted size is put back under its load."):
        bolt = sizing.bolt_section(work, given, d, basis)
        stress = check_bolt(work, bolt, forces, strength, needed)
    if asks_factor(given):
        sizing.factor_against_yield(work, given, stress, None)
    with work.step("Tightening", why="The spanner works against friction in thread and seat."):
        work.result("tightening_stress", "σ_i", forces.initial / bolt.area, STRESS)
        torque = given.torque_coefficient * forces.initial * d
        work.answer(work.result("tightening_torque", "T", torque, TORQUE))
    return forces, bolt


def size_with_own_preload(
    work: Work, given: Joint, shares: Shares, strength: Strength
) -> Symbol | None:
    """A larger bolt is tightened harder, so each size is tried against its own load."""
    per_mm, basis = SPANNER_TENSION[given.tightening], sizing.area_basis(given)
    why = f"Tightening gives {per_mm} d newtons, so each size must carry its own preload."
    with work.step("Size of the bolt", why=why):
        if strength is None:
            return sizing.fixed_size(work, given)

        def area_needed(d: Expr) -> Expr:
            Pi = per_mm * d
            tension = Pi + shares.bolt if Pi > shares.members else shares.P
            if isinstance(strength, Steady):
                return strength.area(tension)
            return strength.area((tension + Pi) / 2, (tension - Pi) / 2)

        threads, rule = sizing.usable_threads(given), "the first size that has the area it needs"
        if basis == "ratio":
            x, k = symbol("d_est", LENGTH), given.core_ratio
            estimate = work.root(
                "estimated_diameter",
                x,
                lambda: area_needed(x) / (pi / 4 * (k * x) ** 2),
                1,
                between=(0.01, 1e5),
                lead="Area needed over the core's",
            )
            fit = next((thread for thread in threads if thread.diameter >= estimate.value), None)
            return sizing.adopt_thread(work, given, fit, f"the first size of at least {estimate}")
        rows = []
        for thread in threads:
            area, needed = (
                sizing.area_of(thread, given, basis),
                area_needed(number(thread.diameter)),
            )
            rows.append((thread.name, per_mm * thread.diameter, needed, area))
            if needed <= area:
                headings = ("Size", "P_i (N)", "Area needed (mm²)", "Its area (mm²)")
                work.tabulate(headings, rows[-TRIALS_LISTED:])
                return sizing.adopt_thread(work, given, thread, rule)
        return sizing.adopt_thread(work, given, None, rule)


def resultant_load(
    work: Work, given: Joint, shares: Shares, d: Symbol | None, *, rated: bool
) -> Forces:
    """`d` is the size, where the preload comes from tightening it by spanner.

    A closed joint counts towards the verdict only if the bolt's strength is `rated` too.
    """
    P, K = shares.P, shares.K
    why = "The load adds its share to the bolt's preload, and takes the rest from the clamping."
    with work.step("Resultant load", why=why):
        if d:
            Pi = work.result("initial_tension", "P_i", SPANNER_TENSION[given.tightening] * d, FORCE)
        elif ratio := given.initial_tension_ratio:
            Pi = work.result("initial_tension", "P_i", ratio * P, FORCE)
            require_agreement(work, given.initial_tension, ratio * P)
        else:
            Pi = work.keep(need(given.initial_tension, "initial_tension", "Give the preload."))
        resultant = work.result("resultant_load", "P_r", Pi + shares.bolt, FORCE)
        clamping = work.result("clamping_force", "F_c", Pi - shares.members, FORCE)
    why = "The joint opens when no clamping is left, and the bolt then carries the whole load."
    with work.step("Opening of the joint", why=why):
        if K < 1:
            label = "Load per bolt that opens the joint"
            work.result("separation_load", "P_o", Pi / (1 - K), FORCE, label=label)
        advice = f"Tighten each bolt to more than {shares.members}."
        closed = clamping > 0
        work.check(
            "joint_closed",
            Pi,
            at_least=shares.members,
            label="Joint closed",
            advice=advice,
            binding=rated or clamping < 0,
        )
        work.finding("joint_closed", closed, label="Joint stays closed")
        label = "Tension in the bolt"
        Ft = work.result("bolt_tension", "F_t", resultant if closed else P, FORCE, label=label)
    if clamping.value == 0:
        work.conclude("No clamping is left: the joint is on the point of opening.")
    elif not closed:
        work.conclude(f"The joint opens, so the bolt carries the whole {P}, not {resultant}.")
    work.answer(Ft, "separation_load", "joint_closed")
    return Forces(Pi, clamping, Ft)


def required_area(work: Work, forces: Forces, strength: Strength) -> Symbol | None:
    """Opens the step under which the size is then chosen."""
    Ft, Pi = forces.tension, forces.initial
    if isinstance(strength, Soderberg):
        with work.step("Mean load and amplitude", why="The tension swings between P_i and F_t."):
            mean = work.result("mean_load", "F_m", (Ft + Pi) / 2, FORCE)
            amplitude = work.result("load_amplitude", "F_a", (Ft - Pi) / 2, FORCE)
        with work.step("Area of the bolt", why="The stresses must lie within Soderberg's line."):
            A, Kf = symbol("A_req"), strength.Kf
            line = mean / (A * strength.sigma_y) + Kf * amplitude / (A * strength.sigma_e)
            work.state(1 / strength.FS, line)
            return work.result("required_area", "A_req", strength.area(mean, amplitude), AREA)
    with work.step("Area of the bolt", why="The thread must carry the tension in the bolt."):
        if strength is None:
            return None
        work.state(Ft, symbol("A_req") * strength.sigma_t)
        return work.result("required_area", "A_req", strength.area(Ft), AREA)


def check_bolt(
    work: Work, bolt: Bolt, forces: Forces, strength: Strength, needed: Symbol | None
) -> Symbol:
    limit = strength.sigma_t if isinstance(strength, Steady) else None
    if limit:
        load = forces.tension / bolt.area
        stress = work.stress("tensile_stress", "σ", load, limit, advice=sizing.LARGER)
        work.conclude(f"The tensile stress governs: {stress} against {limit} allowed.")
    else:
        stress = work.result("tensile_stress", "σ", forces.tension / bolt.area, STRESS)
    if isinstance(strength, Soderberg):
        label = "Area against fatigue"
        work.check("area", bolt.area, at_least=needed, label=label, advice=sizing.LARGER)
        work.conclude(f"Fatigue governs: the bolt has {bolt.area}, and needs {needed}.")
    work.answer(bolt.d, stress if work.is_fixed(bolt.d) else None)
    return stress


PROBLEM = Problem(
    slug="preloaded-bolt",
    title="Preloaded bolt",
    family=FAMILY,
    rank=4,
    summary="A tightened bolt's share of a load, its size, and the load that opens the joint.",
    synonyms=(
        "initial tension",
        "preload",
        "gasket",
        "leak proof joint",
        "resultant load on a bolt",
        "stiffness of bolt and members",
        "bolt under fluctuating load",
        "tightening torque",
    ),
    given=Joint,
    main=(
        "external_load",
        "bolt_count",
        "initial_tension",
        "stiffness_factor",
        "allowable_tension",
        "bolt_diameter",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Preload and a gasket",
            {
                "external_load": "12 kN",
                "initial_tension": "15 kN",
                "stiffness_factor": "0.3",
                "allowable_tension": "140 MPa",
            },
        ),
        Example(
            "Cylinder head, tightened by spanner",
            {
                "cylinder_diameter": "280 mm",
                "pressure": "1.1 MPa",
                "bolt_count": "10",
                "tightening": "fluid_tight",
                "stiffness_factor": "0.5",
                "allowable_tension": "220 MPa",
            },
        ),
        Example(
            "Fluctuating pressure",
            {
                "cylinder_diameter": "240 mm",
                "pressure": "2 MPa",
                "bolt_count": "8",
                "initial_tension_ratio": "1.4",
                "stiffness_ratio": "3",
                "yield_strength": "360 MPa",
                "endurance_limit": "200 MPa",
                "stress_concentration_factor": "2.5",
                "factor_of_safety": "2",
            },
        ),
    ),
)
