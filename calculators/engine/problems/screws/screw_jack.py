"""Design of a screw jack: screw, nut, head, handle and body."""

from calculators.engine.formula import Symbol, cbrt, pi, sqrt, symbol
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.screws import FAMILY, steps
from calculators.engine.problems.screws.jack_figure import Body, Head, Nut, jack_figure
from calculators.engine.problems.screws.jack_inputs import (
    Jack,
    nut_allowables,
    question,
    safety_factor,
)
from calculators.engine.problems.screws.material import (
    WORKING_STRESS,
    in_compression,
    screw_allowables,
)
from calculators.engine.problems.screws.steps import Screw
from calculators.engine.problems.screws.tables import SQUARE
from calculators.engine.quantities.kinds import (
    AREA,
    FORCE,
    FRACTION,
    LENGTH,
    MOMENT,
    STRESS,
    TORQUE,
)
from calculators.engine.rounding import up
from calculators.engine.work import Work

SCREW_CHECKS = (*steps.CORE_CHECKS, "nut_height", "buckling_factor_of_safety")
FIXED_AND_FREE = 0.25
LONGEST_HANDLE = 1000


def method(work: Work, given: Jack) -> None:
    W = given.load
    work.assume("The thread is square and single-start; proportions are those of Khurmi & Gupta.")
    with work.step("Allowable stresses of the screw", why=WORKING_STRESS):
        strong = given.states("yield_strength") or given.states("shear_strength")
        steel = screw_allowables(work, given, safety_factor(work, given) if strong else None)
    sigma_t = in_compression(steel, "Give the screw's allowable stress, or its yield strength.")
    bronze = nut_allowables(work, given)
    d = steps.size_for_compression(work, W, sigma_t, SQUARE, given.pitch)
    for _ in work.trials(d, until=SCREW_CHECKS, tabulate=SCREW_CHECKS, limit=SQUARE.largest):
        screw, Tt, h = try_screw(work, given, d, steel, bronze)
    passes = all(check.passed for check in work.checks() if check.name in SCREW_CHECKS)
    message = "No screw in the table passes every check. Check the load, the lift and the stresses."
    work.require(passes or work.is_fixed(d), message, "load")

    nut = nut_body(work, W, d, h, bronze)
    head, T = head_and_handle(work, given, d, Tt, given.handle_allowable_tension or sigma_t)
    body = proportion_body(work, d, nut, given.lift)
    with work.step("Efficiency", why="It is the work done on the load over the work put in."):
        eta = work.result("efficiency", "η", W * screw.p / (2 * pi * T), FRACTION)

    work.answer(d, screw.p, screw.dc, h, nut.outside, nut.collar, nut.collar_thickness)
    work.answer(head.diameter, head.handle_length, head.handle_diameter, body.height)
    work.answer("buckling_factor_of_safety", eta)
    stress, limit, mode = work.governing_stress()
    work.conclude(f"The {mode} is nearest its limit: {stress} against {limit} allowed.")
    work.figure(jack_figure, W, screw, nut, head, body)


def try_screw(
    work: Work, given: Jack, d: Symbol, steel: Allowables, bronze: Allowables
) -> tuple[Screw, Symbol, Symbol]:
    """Everything that may call for a larger screw. Returns it, its torque and the nut's height."""
    W = given.load
    with work.step("Torque at the threads", why="Unrolled, the thread is an inclined plane."):
        p = work.keep(given.pitch) if given.pitch else steps.standard_pitch(work, d, SQUARE)
        screw = steps.from_outside(work, d, p)
        incline = steps.incline_of(work, screw, given.friction_coefficient)
        Tt = steps.thread_torque(work, W, screw, incline)
        steps.self_locking(work, incline)
        advice = "A jack must hold its load: use a finer pitch."
        work.check(
            "self_locking", incline.phi, at_least=incline.alpha, label="Self-locking", advice=advice
        )
    why = "The core carries the load and the threads' torque; the cup's friction stops at the head."
    with work.step("Stresses in the screw", why=why):
        steps.core_stresses(work, W, Tt, screw.dc, steel)
    pressure = given.allowable_pressure
    h = steps.design_nut(
        work, W, screw, pressure=pressure, screw_shear=steel.shear, nut_shear=bronze.shear
    )
    with work.step(
        "Length of the nut", why="The threads of a very long nut do not share the load."
    ):
        work.check("nut_height", h, at_most=4 * screw.dc, advice=steps.LARGER)
    if given.lift:
        check_buckling(work, given, given.lift, screw.dc, h, steel.needed("tension"))
    else:
        work.warn("No lift is given, so the screw is not checked for buckling.")
    return screw, Tt, h


def check_buckling(
    work: Work, given: Jack, lift: Symbol, dc: Symbol, h: Symbol, sigma_t: Symbol
) -> None:
    E = given.elastic_modulus
    with work.step("Buckling", why="Fully raised, the screw is a column held only by its nut."):
        Sy = given.yield_strength
        if Sy is None:
            Sy = work.result("yield_strength", "σ_y", safety_factor(work, given) * sigma_t, STRESS)
        C = work.lookup("end_fixity", "C", FIXED_AND_FREE, text="One end fixed, the other free.")
        length = work.result("column_length", "L_c", lift + h / 2, LENGTH)
        slender = work.result("slenderness_ratio", "λ", length / (dc / 4))
        limit = work.result("transition_slenderness", "λ_0", sqrt(2 * C * pi**2 * E / Sy))
        A = work.result("core_area", "A_c", pi / 4 * dc**2, AREA)
        if slender <= limit:
            load, lead = A * Sy * (1 - Sy * slender**2 / (4 * C * pi**2 * E)), "Johnson, as λ ≤ λ_0"
        else:
            load, lead = C * pi**2 * E * A / slender**2, "Euler, as λ > λ_0"
        critical = work.result("critical_load", "W_cr", load, FORCE, lead=lead)
        name, label = "buckling_factor_of_safety", "Factor of safety against buckling"
        FS = work.result(name, "FS_b", critical / given.load, label=label)
        work.check(name, FS, at_least=given.minimum_buckling_factor_of_safety, advice=steps.LARGER)


def nut_body(work: Work, W: Symbol, d: Symbol, h: Symbol, bronze: Allowables) -> Nut:
    sigma_t, tau, sigma_c = (bronze.needed(mode) for mode in ("tension", "shear", "crushing"))
    with work.step("Nut in tension", why="The nut hangs from its collar."):
        work.state(W, pi / 4 * (symbol("D_1") ** 2 - d**2) * sigma_t)
        D1 = work.size("nut_outer_diameter", "D_1", sqrt(4 * W / (pi * sigma_t) + d**2))
        work.require(D1 > d, "The nut must be larger than the screw.", D1)
        work.hold_to_required(D1)
    with work.step("Collar of the nut", why="It may crush on the body, or shear off the nut."):
        work.state(W, pi / 4 * (symbol("D_2") ** 2 - D1**2) * sigma_c, lead="Crushing")
        D2 = work.size("nut_collar_diameter", "D_2", sqrt(4 * W / (pi * sigma_c) + D1**2))
        work.require(D2 > D1, "The collar must be larger than the nut.", D2)
        work.hold_to_required(D2)
        work.state(W, pi * D1 * symbol("t_1") * tau, lead="Shear")
        t1 = work.size("nut_collar_thickness", "t_1", W / (pi * D1 * tau))
        work.hold_to_required(t1)
    return Nut(h, D1, D2, t1)


def head_and_handle(
    work: Work, given: Jack, d: Symbol, Tt: Symbol, sigma_b: Symbol
) -> tuple[Head, Symbol]:
    W, F, mu = given.load, given.handle_force, given.collar_friction_coefficient
    if mu is None:
        work.assume("The cup has the same coefficient of friction as the threads.")
    with work.step("Head and cup", why="The head turns under the cup, which stays with the load."):
        D3 = work.size("head_diameter", "D_3", 1.75 * d)
        D4 = work.size("cup_pin_diameter", "D_4", D3 / 4)
        work.require(D4 < D3, "The cup's pin must be smaller than the head.", D4, D3)
        R = steps.friction_radius(work, D3, D4, given.collar_theory)
        Tc = work.result("collar_torque", "T_c", (mu or given.friction_coefficient) * W * R, TORQUE)
        T = work.result("raising_torque", "T", Tt + Tc, TORQUE, lead="In all")
    with work.step("Handle", why="It gives the whole torque, and bends as a cantilever."):
        L = work.size("handle_length", "L", T / F, up(50))
        work.hold_to_required(L)
        if L > LONGEST_HANDLE:
            work.note("So long a handle is awkward: use a thrust bearing, or two operators.")
        M = work.result("handle_bending_moment", "M", F * L, MOMENT)
        work.state(M, pi / 32 * symbol("d_h") ** 3 * sigma_b)
        dh = work.size("handle_diameter", "d_h", cbrt(32 * M / (pi * sigma_b)))
        work.hold_to_required(dh)
        height = work.result("head_height", "H_h", 2 * dh, LENGTH, lead="Height of the head")
    return Head(D3, D4, height, L, dh), T


def proportion_body(work: Work, d: Symbol, nut: Nut, lift: Symbol | None) -> Body:
    with work.step("Body", why="The casting is lightly stressed, so proportions suffice."):
        top = work.result("body_top_diameter", "D_5", 1.5 * nut.collar, LENGTH, lead="Top")
        wall = work.result("body_thickness", "t_3", 0.25 * d, LENGTH, lead="Wall")
        inside = work.size(
            "base_inner_diameter", "D_6", 2.25 * nut.collar, up(5), lead="Base, inside"
        )
        outside = work.result("base_outer_diameter", "D_7", 1.75 * inside, LENGTH, lead="Outside")
        base = work.result("base_thickness", "t_2", 2 * nut.collar_thickness, LENGTH, lead="Base")
        height = None
        if lift:
            height = work.result(
                "body_height", "H_b", lift + nut.height + 100, LENGTH, lead="Height"
            )
    return Body(top, wall, inside, outside, base, height)


PROBLEM = Problem(
    slug="screw-jack",
    title="Screw jack",
    family=FAMILY,
    rank=2,
    summary="Screw, nut, handle and body for a load and a lift, with a check for buckling.",
    synonyms=("design a screw jack", "bottle jack", "lifting jack", "screw and nut of a jack"),
    given=Jack,
    main=(
        "load",
        "lift",
        "allowable_tension",
        "allowable_shear",
        "allowable_pressure",
        "friction_coefficient",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "40 kN through 250 mm",
            {
                "load": "40 kN",
                "lift": "250 mm",
                "allowable_tension": "90 MPa",
                "allowable_shear": "55 MPa",
                "allowable_pressure": "16 MPa",
            },
        ),
        Example(
            "From the strengths of steel and bronze",
            {
                "load": "65 kN",
                "lift": "350 mm",
                "yield_strength": "240 MPa",
                "shear_strength": "140 MPa",
                "factor_of_safety": "2.5",
                "nut_yield_strength": "120 MPa",
                "nut_crushing_strength": "110 MPa",
                "nut_shear_strength": "90 MPa",
            },
        ),
    ),
)
