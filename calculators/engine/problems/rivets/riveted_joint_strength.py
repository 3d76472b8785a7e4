"""Strength, efficiency and stresses of a riveted joint whose sizes are given."""

from calculators.engine.formula import Symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.rivets import FAMILY
from calculators.engine.problems.rivets.diameter import (
    LooselyRiveted,
    rivets_phrase,
    stated_diameters,
    states_diameter,
    working_diameter,
)
from calculators.engine.problems.rivets.failure_figure import failure_figure
from calculators.engine.problems.rivets.materials import (
    STRESS_INPUTS,
    materials_sentence,
    remark_on_missing,
    rivet_stresses,
)
from calculators.engine.problems.rivets.seam import (
    Seam,
    SeamLayout,
    SeamSizes,
    count_rivets,
    half_row_sentence,
    leak_tight_pitch,
    pitch_constant,
    require_plate_between_holes,
    seam_efficiency,
    seam_strength,
    stated_layout,
)
from calculators.engine.problems.rivets.seam_figure import seam_figure
from calculators.engine.problems.rivets.strength import (
    double_shear_input,
    double_shear_sentence,
    induced_stress,
    shear_area,
    thickness_input,
)
from calculators.engine.quantities import show
from calculators.engine.quantities.kinds import FORCE, LENGTH
from calculators.engine.work import Work


class Given(SeamLayout, LooselyRiveted):
    plate_thickness = thickness_input()
    pitch = Quantity(
        "Pitch",
        "p",
        LENGTH,
        usual=(8, 600),
        also=("pitch of the rivets", "spacing of the rivets", "centres"),
        hints=("rivets apart",),
        help="That of the outer row, if the rows differ.",
    )
    load = OptionalQuantity(
        "Load per pitch length",
        "F",
        FORCE,
        usual=(500, 3e6),
        also=("P", "pull per pitch", "tensile force per pitch length"),
        help="Only if the question states one. Otherwise the stresses are those at the safe load.",
        group="Load",
    )
    double_shear_factor = double_shear_input("2")


def method(work: Work, given: Given) -> None:
    work.require(
        states_diameter(given), "Give the rivet's or the hole's diameter.", "rivet_diameter"
    )
    stresses, layout = rivet_stresses(work, given, usual_factor=1), stated_layout(given)
    remark_on_missing(work, stresses, "tension", "shear", "crushing")
    d, rivet = stated_diameters(work, given)
    shank = working_diameter(given, d, rivet)
    sizes = SeamSizes(given.plate_thickness, d, given.pitch)
    require_plate_between_holes(work, layout, sizes.p, d)
    k = given.double_shear_factor if layout.joint == "double_strap" else None
    seam = count_rivets(work, layout, given.rows, k)

    strength = seam_strength(work, seam, sizes, stresses, shank)
    eta, eta_t = seam_efficiency(work, sizes, strength, stresses.tension)
    remark_on_pitch(work, seam, sizes)
    if strength and stresses.factor:
        with work.step("Load at rupture", why="It is the safe load times the factor of safety."):
            work.result("rupture_load", "P_u", stresses.factor * strength.value, FORCE)
    if F := given.load or (strength and strength.value):
        induced_stresses(work, seam, sizes, shank, F)
    if given.load and strength:
        with work.step("Check the load", why="It must not exceed the strength of the joint."):
            advice = "Lower the load, or strengthen the joint in its weakest mode."
            work.check("load", given.load, at_most=strength.value, advice=advice)

    work.answer("joint_strength", "rupture_load", eta or eta_t)
    work.answer("tensile_stress", "shear_stress", "crushing_stress")
    work.figure(seam_figure, layout, sizes, given.load)
    if strength:
        work.figure(failure_figure, layout, strength)


def remark_on_pitch(work: Work, seam: Seam, sizes: SeamSizes) -> None:
    widest = leak_tight_pitch(pitch_constant(seam.layout.joint, seam.n.value), sizes.t)
    if sizes.p < (4 if seam.layout.half else 2) * sizes.d:
        work.warn("Rivets closer than twice their diameter leave little room to form the heads.")
    elif sizes.p > widest:
        limit = show(widest.value, LENGTH)
        work.note(f"The pitch is over the I.B.R. limit of {limit}, which matters only for leakage.")


def induced_stresses(work: Work, seam: Seam, sizes: SeamSizes, shank: Symbol, F: Symbol) -> None:
    t, d, p = sizes.t, sizes.d, sizes.p
    with work.step("Actual stresses", why=f"The load of {F} is divided by each resisting area."):
        induced_stress(work, "tensile", F / ((p - d) * t))
        induced_stress(work, "shear", F / shear_area(shank, seam.S))
        induced_stress(work, "crushing", F / (seam.n * shank * t))


def question(given: Given) -> str:
    layout, materials = stated_layout(given), materials_sentence(given)
    strengths = given.ultimate_strength or given.shear_strength or given.crushing_strength
    asked = listed(
        "the load per pitch length that ruptures the joint" if strengths else "",
        "the safe load per pitch length" if materials else "",
        "the efficiency" if materials else "the tearing efficiency",
        "the actual stresses" if materials or given.load else "",
    )
    return sentences(
        f"A {layout} joins plates {given.plate_thickness} thick.",
        f"It has {rivets_phrase(given)} at a pitch of {given.pitch}.",
        half_row_sentence(layout),
        stating("Each pitch length carries {}.", given.load),
        materials,
        double_shear_sentence(layout.joint, given.double_shear_factor),
        f"Find {asked}.",
    )


PROBLEM = Problem(
    slug="riveted-joint-strength",
    title="Strength and efficiency of a riveted joint",
    family=FAMILY,
    rank=2,
    summary="Tearing, shearing and crushing of a given joint: safe load, efficiency and stresses.",
    synonyms=(
        *("efficiency of a riveted joint", "find the efficiency", "strength of the joint"),
        *("force per pitch", "rupture the joint", "tearing efficiency", "actual stresses"),
        *("lap joint", "butt joint", "single riveted", "double riveted", "mode of failure"),
    ),
    given=Given,
    main=("joint", "rows", "plate_thickness", "rivet_diameter", "pitch", *STRESS_INPUTS),
    method=method,
    question=question,
    examples=(
        Example(
            "Efficiency of a double riveted lap joint",
            {
                "joint": "lap",
                "rows": "2",
                "plate_thickness": "10 mm",
                "rivet_diameter": "18 mm",
                "pitch": "60 mm",
                "allowable_tension": "110 MPa",
                "allowable_shear": "85 MPa",
                "allowable_crushing": "170 MPa",
            },
        ),
        Example(
            "Rupture load of a butt joint",
            {
                "joint": "double_strap",
                "rows": "1",
                "plate_thickness": "14 mm",
                "rivet_diameter": "22 mm",
                "pitch": "64 mm",
                "ultimate_strength": "420 MPa",
                "shear_strength": "330 MPa",
                "crushing_strength": "660 MPa",
                "factor_of_safety": "4",
            },
        ),
        Example(
            "Triple riveted, unequal straps, under load",
            {
                "joint": "double_strap",
                "rows": "3",
                "outer_row": "half",
                "straps": "unequal",
                "plate_thickness": "18 mm",
                "hole_diameter": "25 mm",
                "pitch": "148 mm",
                "load": "160 kN",
                "allowable_tension": "85 MPa",
                "allowable_shear": "60 MPa",
                "allowable_crushing": "130 MPa",
            },
        ),
    ),
)
