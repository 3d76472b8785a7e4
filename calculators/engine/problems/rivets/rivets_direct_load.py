"""A few rivets that share equally a load through their centre."""

from dataclasses import replace

from calculators.engine.formula import Symbol
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.rivets import FAMILY
from calculators.engine.problems.rivets.bar_figure import direct_load_figure
from calculators.engine.problems.rivets.diameter import rivets_phrase, states_diameter
from calculators.engine.problems.rivets.direct_load_steps import DirectLoad, Joint, complete_joint
from calculators.engine.problems.rivets.materials import (
    STRESS_INPUTS,
    materials_sentence,
    remark_on_missing,
    rivet_stresses,
)
from calculators.engine.problems.rivets.strength import (
    JOINTS,
    Strength,
    double_shear_sentence,
    efficiency,
    induced_stress,
    joint_strength,
    resistance,
    shear_area,
)
from calculators.engine.work import Work

SIZES = ("rivet_diameter", "rivet_count", "plate_thickness", "plate_width")


def method(work: Work, given: DirectLoad) -> None:
    stresses = rivet_stresses(work, given)
    if given.check_crushing:
        remark_on_missing(work, stresses, "shear", "crushing")
    else:
        work.assume("Crushing is not considered.")
        stresses = replace(stresses, crushing=None)
    joint = complete_joint(work, given, stresses)
    if joint.b and joint.t:
        remark_on_missing(work, stresses, "tension")
    strength = safe_load(work, joint, stresses, given.load)
    F = given.load or (strength and strength.value)
    work.require(bool(F), "Give the allowable shear stress, or the load.", "allowable_shear")
    assert F
    induced_stresses(work, joint, F)

    results = work.results()
    designed = [name for name in SIZES if name in results and results[name].required]
    if designed:
        work.answer(*designed)
    elif given.load:
        work.answer("shear_stress", "crushing_stress", "tensile_stress", "joint_strength")
    else:
        work.answer("joint_strength", "efficiency")
    work.figure(direct_load_figure, joint, F)


def safe_load(work: Work, joint: Joint, stresses: Allowables, P: Symbol | None) -> Strength | None:
    N, d, t, b, net_width = joint.N, joint.shank, joint.t, joint.b, joint.net_width
    sigma_t, tau, sigma_c = stresses.tension, stresses.shear, stresses.crushing
    formulas = {
        "tearing": net_width and t and sigma_t and net_width * t * sigma_t,
        "shearing": tau and shear_area(d, N, joint.k) * tau,
        "crushing": t and sigma_c and N * d * t * sigma_c,
    }
    with work.step("Strength of the joint", why="It is only as strong as its weakest mode."):
        found = {
            mode: resistance(work, mode, formula, mode.capitalize())
            for mode, formula in formulas.items()
            if formula
        }
        if not found:
            return None
        strength = joint_strength(work, found, "Safe load")
        advice = "Strengthen the joint in its weakest mode, or lower the load."
        work.check("joint_strength", strength.value, at_least=P, advice=advice)
    if b and t and sigma_t:
        with work.step("Efficiency", why="The joint is compared with a plate that has no holes."):
            efficiency(work, strength, b * t * sigma_t)
    return strength


def induced_stresses(work: Work, joint: Joint, F: Symbol) -> None:
    N, d, t, net_width = joint.N, joint.shank, joint.t, joint.net_width
    with work.step("Actual stresses", why=f"The load of {F} is divided by each resisting area."):
        induced_stress(work, "shear", F / shear_area(d, N, joint.k))
        if t:
            induced_stress(work, "crushing", F / (N * d * t))
        if t and net_width:
            induced_stress(work, "tensile", F / (net_width * t))


def question(given: DirectLoad) -> str:
    sizes = listed(
        stating("{} wide", given.plate_width), stating("{} thick", given.plate_thickness)
    )
    rivets = stating("{} ", given.rivet_count) + (rivets_phrase(given) or "rivets")
    if given.rivet_count and given.rivet_count.value == 1:
        rivets = rivets.replace("1 rivets", "one rivet")
    side = "" if given.joint == "lap" else " on each side of the butt"
    return sentences(
        f"Two plates{f', {sizes},' if sizes else ''} form a {JOINTS[given.joint]}.",
        f"It has {rivets}{side}{stating(', {} to a row', given.rivets_in_row)}.",
        stating("The joint carries a pull of {}.", given.load),
        materials_sentence(given),
        double_shear_sentence(given.joint, given.double_shear_factor),
        "" if given.check_crushing else "Neglect crushing.",
        f"Find {_asked(given)}.",
    )


def _asked(given: DirectLoad) -> str:
    if given.load is None:
        return "the safe load" if given.rivet_count else "the load that one rivet can carry"
    tension = given.allowable_tension or given.yield_strength or given.ultimate_strength
    crushing = given.allowable_crushing or given.yield_strength or given.crushing_strength
    thickness = (given.plate_width and tension) or (crushing and given.check_crushing)
    width = tension and (given.plate_thickness or thickness)
    sizes = listed(
        "" if states_diameter(given) else "the diameter of the rivets",
        "" if given.rivet_count else "the number of rivets",
        "the thickness of the plates" if thickness and not given.plate_thickness else "",
        "the width of the plates" if width and not given.plate_width else "",
    )
    return sizes or "the stresses in the joint"


PROBLEM = Problem(
    slug="rivets-direct-load",
    title="Rivets under a direct load",
    family=FAMILY,
    rank=7,
    summary="How many rivets, what diameter, what plate or what load, when all share it equally.",
    synonyms=(
        *("number of rivets", "diameter of the rivets", "rivet value", "safe load on a joint"),
        *("two plates riveted together", "brake band rivets", "gusset plate", "width of the plate"),
    ),
    given=DirectLoad,
    main=(
        "load",
        "rivet_count",
        "rivet_diameter",
        "plate_thickness",
        "plate_width",
        *STRESS_INPUTS,
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Diameter and width for 36 kN",
            {
                "load": "36 kN",
                "rivet_count": "4",
                "rivets_in_row": "2",
                "plate_thickness": "6 mm",
                "allowable_tension": "90 MPa",
                "allowable_shear": "65 MPa",
                "allowable_crushing": "130 MPa",
            },
        ),
        Example(
            "How many rivets in double shear",
            {
                "joint": "double_strap",
                "load": "180 kN",
                "rivet_diameter": "18 mm",
                "plate_thickness": "12 mm",
                "allowable_shear": "80 MPa",
                "allowable_crushing": "160 MPa",
            },
        ),
        Example(
            "Safe load of a lap joint",
            {
                "rivet_count": "3",
                "rivet_diameter": "16 mm",
                "hole_diameter": "17.5 mm",
                "plate_thickness": "8 mm",
                "plate_width": "160 mm",
                "allowable_tension": "140 MPa",
                "allowable_shear": "90 MPa",
                "allowable_crushing": "220 MPa",
            },
        ),
    ),
)
