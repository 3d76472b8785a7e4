"""Sleeve and cotter joint: two enlarged rod ends in one sleeve, with a cotter through each."""

from calculators.engine.formula import Symbol, greatest, symbol
from calculators.engine.inputs import Flag
from calculators.engine.phrases import sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import stresses_sentence
from calculators.engine.problems.pin_joints import FAMILY
from calculators.engine.problems.pin_joints.cotter_figures import Cotter, Sleeved, sleeve_figure
from calculators.engine.problems.pin_joints.cotters import (
    TAPER,
    CotterJoint,
    materials,
    slotted_end,
    thickness_sentence,
    tube_area,
    tube_diameter_by_tension,
)
from calculators.engine.problems.pin_joints.rods import (
    Duty,
    check_stress,
    design_rod,
    fastener_sentence,
    rods_and_load,
    rounding_sentence,
    safe_load,
    size_rounding,
)
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.work import Work

_GAP_BETWEEN_RODS = 6


class Given(CotterJoint):
    sleeve_crushing = Flag(
        "Design the sleeve for crushing",
        also=("crushing of the sleeve",),
        help="The textbooks size the sleeve for tension alone, which leaves it weak in crushing.",
    )


def method(work: Work, given: Given) -> None:
    rods, cotter_material = materials(work, given)
    P, d = design_rod(work, given, rods)
    duty = Duty(P, rods, cotter_material, size_rounding(given))
    work.assume("Each size comes from its own failure equation, as in Khurmi & Gupta.")

    with work.step("Cotter thickness", why="It fixes the width of the slots."):
        known = given.cotter_thickness and work.size("cotter_thickness", "t", None)
    d2, t = slotted_end(work, duty, "rod_end", known)
    d1 = sleeve(work, duty, given.sleeve_crushing, d2, t)
    b = cotter_width(work, duty, t)
    a, c = end_lengths(work, duty, d1, d2)
    why = "The sleeve holds both ends with 6 mm between them, and the cotters stand out of it."
    with work.step("Lengths of sleeve and cotter", why=why):
        L = work.result("sleeve_length", "L", 2 * (a + b + c) + _GAP_BETWEEN_RODS, LENGTH)
        length = work.size("cotter_length", "l", greatest(4 * d, d1 + d), duty.rounding)
        work.note(TAPER)

    work.answer(d, d2, d1, t, b, a, c, L, length, safe_load(work, P))
    work.figure(sleeve_figure, P, Sleeved(d, d1, d2, a, c, L), Cotter(b, t, length))


def sleeve(work: Work, duty: Duty, for_crushing: bool, d2: Symbol, t: Symbol) -> Symbol:
    P = duty.P
    with work.step("Outside of the sleeve", why="It would tear across a slot."):
        torn, crushed = tube_diameter_by_tension(work, duty, "sleeve", d2, t), None
        if for_crushing:
            sigma_c = duty.crushing or duty.rods.needed("crushing")
            work.state(P, (symbol("d_1") - d2) * t * sigma_c, lead="Crushing")
            diameter = d2 + P / (t * sigma_c)
            crushed = work.result("sleeve_diameter_by_crushing", "d_1c", diameter, LENGTH)
        d1 = work.size("sleeve_diameter", "d_1", greatest(torn, crushed), duty.rounding)
    work.require(d1 > d2, "The sleeve must be larger than the rod ends.", d1, d2)

    with work.step("Check the sleeve", why="The cotter presses on its thin wall as well."):
        tension, crushing = P / tube_area(d1, d2, t), P / ((d1 - d2) * t)
        check_stress(work, "sleeve", "tension", "σ_t1", tension, duty.rods.tension, d1)
        advice = "The usual solution leaves this out; to mend it, design the sleeve for crushing."
        unless = "" if for_crushing else advice
        check_stress(work, "sleeve", "crushing", "σ_c1", crushing, duty.crushing, d1, unless=unless)
    return d1


def cotter_width(work: Work, duty: Duty, t: Symbol) -> Symbol:
    P, tau = duty.P, duty.fastener.needed("shear")
    with work.step("Cotter width", why="Each cotter carries the whole load in double shear."):
        work.state(P, 2 * symbol("b") * t * tau)
        b = work.size("cotter_width", "b", P / (2 * t * tau), duty.rounding)
        check_stress(work, "cotter", "shear", "τ_b", P / (2 * b * t), tau, b)
    return b


def end_lengths(work: Work, duty: Duty, d1: Symbol, d2: Symbol) -> tuple[Symbol, Symbol]:
    P, tau = duty.P, duty.rods.needed("shear")
    with work.step("Rod beyond the slot", why="The cotter would shear it out, on two planes."):
        work.state(P, 2 * symbol("a") * d2 * tau)
        a = work.size("rod_end_length", "a", P / (2 * d2 * tau), duty.rounding)
        check_stress(work, "rod_end", "shear", "τ_2", P / (2 * a * d2), tau, a)
    with work.step(
        "Sleeve beyond the slot", why="It would shear out likewise, through both walls."
    ):
        work.state(P, 2 * (d1 - d2) * symbol("c") * tau)
        c = work.size("sleeve_end_length", "c", P / (2 * (d1 - d2) * tau), duty.rounding)
        check_stress(work, "sleeve", "shear", "τ_1", P / (2 * (d1 - d2) * c), tau, c)
    return a, c


def question(given: Given) -> str:
    return sentences(
        f"Design a sleeve and cotter joint to connect {rods_and_load(given)}.",
        stresses_sentence(given),
        fastener_sentence(given, "cotter"),
        thickness_sentence(given),
        "Allow for crushing of the sleeve." if given.sleeve_crushing else "",
        rounding_sentence(given),
    )


PROBLEM = Problem(
    slug="sleeve-cotter-joint",
    title="Sleeve and cotter joint",
    family=FAMILY,
    rank=3,
    summary="Enlarged rod ends, sleeve and two cotters for an axial load.",
    synonyms=(
        "sleeve and cotter",
        "cotter joint with sleeve",
        "muff and cotter",
        "double cotter joint",
    ),
    given=Given,
    main=("load", "allowable_tension", "allowable_shear", "allowable_crushing", "sleeve_crushing"),
    method=method,
    question=question,
    examples=(
        Example(
            "80 kN, as the textbooks do",
            {
                "load": "80 kN",
                "allowable_tension": "65 MPa",
                "allowable_shear": "50 MPa",
                "allowable_crushing": "120 MPa",
            },
        ),
        Example(
            "Sleeve safe in crushing too",
            {
                "load": "35 kN",
                "yield_strength": "350 MPa",
                "factor_of_safety": "5",
                "crushing_ratio": "2",
                "sleeve_crushing": "true",
                "size_step": "2 mm",
            },
        ),
    ),
)
