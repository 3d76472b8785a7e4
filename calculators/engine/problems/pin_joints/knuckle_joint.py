"""Knuckle joint: a single eye between the two cheeks of a fork, joined by a pin."""

from dataclasses import dataclass

from calculators.engine.formula import Symbol, cbrt, greatest, pi, sqrt, symbol
from calculators.engine.inputs import Choice, Flag
from calculators.engine.phrases import sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import (
    allowable_stresses,
    part_factor,
    part_strength,
    part_stress,
    stresses_sentence,
)
from calculators.engine.problems.pin_joints import FAMILY
from calculators.engine.problems.pin_joints.knuckle_figure import knuckle_figure
from calculators.engine.problems.pin_joints.rods import (
    Duty,
    RodJoint,
    check_stress,
    design_rod,
    fastener_sentence,
    rods_and_load,
    rounding_sentence,
    safe_load,
    size_rounding,
)
from calculators.engine.quantities.kinds import LENGTH, MOMENT
from calculators.engine.work import Work


class Given(RodJoint):
    method = Choice(
        "Method",
        {
            "proportions": "Usual proportions, then check each failure",
            "strength": "Each size from its own failure equation",
        },
        cues={
            "proportions": ("empirical relations", "standard proportions", "usual proportions"),
            "strength": ("failure equations", "strength equations"),
        },
    )
    pin_bending = Flag(
        "Design the pin for bending",
        also=("pin is loose in the fork", "bending of the pin"),
        hints=("pin for shear and bending", "pin in bending"),
        help="For a pin that is loose in the fork. Bhandari always does.",
    )
    pin_allowable_tension = part_stress("pin", "tension", "σ_tp")
    pin_allowable_shear = part_stress("pin", "shear", "τ_p")
    pin_allowable_crushing = part_stress("pin", "crushing", "σ_cp")
    pin_yield_strength = part_strength("pin")
    pin_factor_of_safety = part_factor("pin")


@dataclass(frozen=True)
class Joint:
    d1: Symbol  # the pin
    d2: Symbol  # outside of the eye
    df: Symbol  # outside of the fork
    t: Symbol  # thickness of the eye
    t1: Symbol  # thickness of each cheek of the fork


def method(work: Work, given: Given) -> None:
    rods = allowable_stresses(work, given)
    pin = allowable_stresses(work, given, part="pin", fallback=rods)
    P, d = design_rod(work, given, rods)
    duty, loose = Duty(P, rods, pin, size_rounding(given)), given.pin_bending
    if given.method == "strength":
        work.assume("Each size comes from its own failure equation, as in diploma model answers.")
        joint = by_strength(work, duty, loose)
    else:
        book = "Bhandari" if loose else "Khurmi & Gupta"
        work.assume(f"The sizes follow the usual proportions and are then checked, as in {book}.")
        joint = by_proportions(work, duty, d, loose)
    check_eye_and_fork(work, duty, joint)
    d1, d2, df, t, t1 = joint.d1, joint.d2, joint.df, joint.t, joint.t1

    with work.step("Pin head and collar", why="They carry no load, so proportions suffice."):
        d3 = work.size("pin_head_diameter", "d_3", 1.5 * d1, duty.rounding)
        t2 = work.size("pin_head_thickness", "t_2", 0.5 * d, duty.rounding)

    work.answer(d, d1, d2, df, t, t1, d3, t2, safe_load(work, P))
    work.figure(
        knuckle_figure,
        P=P,
        d=d,
        d1=d1,
        d2=d2,
        df=df,
        t=t,
        t1=t1,
        head_diameter=d3,
        head_thickness=t2,
    )


def by_proportions(work: Work, duty: Duty, d: Symbol, loose: bool) -> Joint:
    with work.step("Eye and fork thickness", why="Usual proportions of the rod, checked below."):
        t = work.size("eye_thickness", "t", 1.25 * d, duty.rounding)
        t1 = work.size("fork_thickness", "t_1", 0.75 * d, duty.rounding)

    with work.step("Pin diameter", why="As thick as the rod, or more if its strength demands."):
        by_shear = pin_diameter_by_shear(work, duty)
        M, by_bending = pin_in_bending(work, duty, t, t1, loose)
        d1 = work.size("pin_diameter", "d_1", greatest(d, by_shear, by_bending), duty.rounding)
    check_pin(work, duty, d1, M, loose)

    with work.step("Outside of eye and fork", why="The usual proportion is twice the pin."):
        d2 = work.size("eye_diameter", "d_2", 2 * d1, duty.rounding)
        df = work.result("fork_diameter", "d_f", d2, LENGTH)
    return Joint(d1, d2, df, t, t1)


def by_strength(work: Work, duty: Duty, loose: bool) -> Joint:
    P, sigma_c = duty.P, duty.crushing or duty.rods.needed("crushing")
    with work.step("Pin in double shear", why="The pin would shear on both sides of the eye."):
        d1 = work.size("pin_diameter", "d_1", pin_diameter_by_shear(work, duty), duty.rounding)

    with work.step("Eye and fork in crushing", why="The pin bears on its projected area."):
        work.state(P, d1 * symbol("t") * sigma_c, lead="Eye")
        t = work.size("eye_thickness", "t", P / (d1 * sigma_c), duty.rounding)
        work.state(P, 2 * d1 * symbol("t_1") * sigma_c, lead="Fork")
        t1 = work.size("fork_thickness", "t_1", P / (2 * d1 * sigma_c), duty.rounding)

    with work.step("Bending moment on the pin", why="The pin is a short beam between the cheeks."):
        M, _ = pin_in_bending(work, duty, t, t1, loose)
    check_pin(work, duty, d1, M, loose)

    sigma_t, tau = duty.rods.needed("tension"), duty.rods.needed("shear")
    with work.step("Outside of the eye", why="It must neither tear across the hole nor shear out."):
        work.state(P, (symbol("d_2") - d1) * t * sigma_t)
        torn = work.result("eye_diameter_by_tension", "d_2t", d1 + P / (t * sigma_t), LENGTH)
        sheared = work.result("eye_diameter_by_shear", "d_2s", d1 + P / (t * tau), LENGTH)
        d2 = work.size("eye_diameter", "d_2", greatest(torn, sheared), duty.rounding)

    with work.step("Outside of the fork", why="As for the eye, but two cheeks share the load."):
        work.state(P, 2 * (symbol("d_f") - d1) * t1 * sigma_t)
        torn = work.result("fork_diameter_by_tension", "d_ft", d1 + P / (2 * t1 * sigma_t), LENGTH)
        sheared = work.result("fork_diameter_by_shear", "d_fs", d1 + P / (2 * t1 * tau), LENGTH)
        df = work.size("fork_diameter", "d_f", greatest(torn, sheared), duty.rounding)
    return Joint(d1, d2, df, t, t1)


def pin_diameter_by_shear(work: Work, duty: Duty) -> Symbol:
    P, tau = duty.P, duty.fastener.needed("shear")
    work.state(P, 2 * (pi / 4) * symbol("d_1") ** 2 * tau, lead="Double shear")
    return work.result("pin_diameter_by_shear", "d_1s", sqrt(2 * P / (pi * tau)), LENGTH)


def pin_in_bending(
    work: Work, duty: Duty, t: Symbol, t1: Symbol, loose: bool
) -> tuple[Symbol, Symbol | None]:
    """The moment on the pin and, if the pin is designed for it, the diameter that it needs."""
    moment = duty.P / 2 * (t1 / 3 + t / 4)
    M = work.result("pin_bending_moment", "M", moment, MOMENT, lead="Bending")
    if not loose:
        work.assume("The pin is a close fit in the fork, so it is not designed for bending.")
        return M, None
    diameter = cbrt(32 * M / (pi * duty.fastener.needed("tension")))
    return M, work.result("pin_diameter_by_bending", "d_1b", diameter, LENGTH)


def check_pin(work: Work, duty: Duty, d1: Symbol, M: Symbol, loose: bool) -> None:
    with work.step("Check the pin", why="It is in double shear, and bends if it is loose."):
        shear = duty.P / (2 * (pi / 4) * d1**2)
        check_stress(work, "pin", "shear", "τ_1", shear, duty.fastener.shear, d1)
        bending = 32 * M / (pi * d1**3)
        unless = "" if loose else "This matters only if the pin is loose in the fork."
        check_stress(
            work, "pin", "bending", "σ_b", bending, duty.fastener.tension, d1, unless=unless
        )


def check_eye_and_fork(work: Work, duty: Duty, joint: Joint) -> None:
    P, sigma_t, tau, sigma_c = duty.P, duty.rods.tension, duty.rods.shear, duty.crushing
    d1, d2, df, t, t1 = joint.d1, joint.d2, joint.df, joint.t, joint.t1
    work.require(d2 > d1 or not work.is_fixed(d2), "The eye must be larger than its pin.", d2, d1)

    with work.step("Check the eye", why="It may tear across the hole, shear out, or crush."):
        net = P / ((d2 - d1) * t)
        check_stress(work, "eye", "tension", "σ_te", net, sigma_t, d2)
        check_stress(work, "eye", "shear", "τ_e", net, tau, d2)
        check_stress(work, "eye", "crushing", "σ_ce", P / (d1 * t), sigma_c, t)

    work.require(df > d1, "The fork must be larger than its pin.", df, d1)
    with work.step("Check the fork", why="The same three failures, in two cheeks."):
        net, bearing = P / (2 * (df - d1) * t1), P / (2 * d1 * t1)
        check_stress(work, "fork", "tension", "σ_tf", net, sigma_t, t1)
        check_stress(work, "fork", "shear", "τ_f", net, tau, t1)
        check_stress(work, "fork", "crushing", "σ_cf", bearing, sigma_c, t1)


def question(given: Given) -> str:
    return sentences(
        f"Design a knuckle joint to connect {rods_and_load(given)}.",
        stresses_sentence(given),
        fastener_sentence(given, "pin"),
        "Allow for bending of the pin." if given.pin_bending else "",
        "Find each size from its own failure equation." if given.method == "strength" else "",
        rounding_sentence(given),
    )


PROBLEM = Problem(
    slug="knuckle-joint",
    title="Knuckle joint",
    family=FAMILY,
    rank=1,
    summary="Rod, pin, eye and fork for an axial pull, with every mode of failure checked.",
    synonyms=(
        "pin joint",
        "fork and eye joint",
        "knuckle pin",
        "single eye",
        "double eye",
        "design a knuckle joint",
        "knuckle joint for a tie rod",
    ),
    given=Given,
    main=("load", "allowable_tension", "allowable_shear", "allowable_crushing", "method"),
    method=method,
    question=question,
    examples=(
        Example(
            "120 kN, by proportions",
            {
                "load": "120 kN",
                "allowable_tension": "80 MPa",
                "allowable_shear": "60 MPa",
                "allowable_crushing": "130 MPa",
            },
        ),
        Example(
            "30 kN, each size from strength",
            {
                "load": "30 kN",
                "allowable_tension": "60 MPa",
                "allowable_shear": "42 MPa",
                "allowable_crushing": "75 MPa",
                "method": "strength",
            },
        ),
        Example(
            "Loose pin, from the yield strength",
            {
                "load": "60 kN",
                "yield_strength": "380 MPa",
                "factor_of_safety": "4",
                "pin_bending": "true",
            },
        ),
    ),
)
