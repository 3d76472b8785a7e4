"""The longitudinal joint of a boiler shell: the plate, then the seam that must hold it."""

from calculators.engine.formula import Symbol
from calculators.engine.inputs import OptionalChoice, OptionalQuantity
from calculators.engine.phrases import sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.rivets import FAMILY
from calculators.engine.problems.rivets.boiler import (
    Boiler,
    boiler_stresses,
    rivet_data,
    shell_data,
    shell_phrase,
    shell_sentences,
    shell_thickness,
    warn_if_thick,
)
from calculators.engine.problems.rivets.boiler_figure import shell_figure
from calculators.engine.problems.rivets.failure_figure import resistance_chart
from calculators.engine.problems.rivets.materials import STRESS_INPUTS, Stresses, remark_on_missing
from calculators.engine.problems.rivets.seam import (
    LAYOUT,
    MOST_ROWS,
    OUTER_ROW_CUES,
    OUTER_ROWS,
    ROW_NAMES,
    STRAP_CUES,
    STRAPS,
    Layout,
    Seam,
    arrangement_input,
    count_rivets,
    half_row_sentence,
)
from calculators.engine.problems.rivets.seam_design import (
    SEAM_ANSWER,
    DesignedSeam,
    SeamDesign,
    design_seam,
)
from calculators.engine.problems.rivets.seam_figure import seam_figure
from calculators.engine.problems.rivets.strength import double_shear_sentence, joint_input
from calculators.engine.quantities.kinds import COUNT, PRESSURE
from calculators.engine.work import Work

CUSTOMARY_ROWS = 3


class Given(Boiler, SeamDesign):
    joint = joint_input("double_strap")
    rows = OptionalQuantity(
        "Rows of rivets",
        "n_r",
        COUNT,
        limits=(1, MOST_ROWS),
        also=ROW_NAMES,
        help="Empty: the customary three rows, with a half outer row and unequal straps.",
    )
    arrangement = arrangement_input()
    outer_row = OptionalChoice("Outer row", OUTER_ROWS, cues=OUTER_ROW_CUES, group=LAYOUT)
    straps = OptionalChoice(
        "Cover plates", STRAPS, cues=STRAP_CUES, group=LAYOUT, when={"joint": ("double_strap",)}
    )


def method(work: Work, given: Given) -> None:
    stresses = boiler_stresses(work, given)
    t = shell_thickness(work, given, stresses.needed("tension"))
    work.require(
        t > given.corrosion_allowance,
        "The plate must be thicker than the corrosion allowance.",
        t,
        given.corrosion_allowance,
    )
    work.figure(shell_figure, given.inner_diameter, t, given.pressure, given.joint)
    if stresses.shear is None:
        work.hold_to_required(t)
        work.conclude("Give the allowable shear stress to design the rivets too.")
        work.answer(t)
    else:
        design_joint(work, given, stresses, t)
    warn_if_thick(work, t, given.inner_diameter)


def design_joint(work: Work, given: Given, stresses: Stresses, t: Symbol) -> None:
    remark_on_missing(work, stresses, "crushing")
    seam = lay_out(work, given)
    advice = "Use more rows of rivets, or a thicker plate."
    shown = ("hole_diameter", "pitch", "efficiency", "safe_pressure")
    for _ in work.trials(
        t, until=["safe_pressure"], tabulate=shown, limit=2 * t.value, advice=advice
    ):
        design = design_seam(work, given, seam, t, stresses)
        check_pressure(work, given, design, stresses.needed("tension"))

    work.answer(t, "rivet_diameter", *SEAM_ANSWER, "safe_pressure")
    work.figure(seam_figure, seam.layout, design.sizes)
    work.figure(resistance_chart, design.strength)
    work.lead_to(
        "boiler-circumferential-joint",
        "Design the circumferential joint of this boiler",
        plate_thickness=t,
        **rivet_data(work),
        **shell_data(given, stresses),
    )


def chosen_layout(given: Given) -> Layout:
    customary = given.rows is None
    rows = int(given.rows.value) if given.rows else CUSTOMARY_ROWS
    half = given.outer_row == "half" if given.outer_row else customary
    unequal = given.joint == "double_strap" and (
        given.straps == "unequal" if given.straps else customary
    )
    return Layout(given.joint, rows, rows > 1 and given.arrangement == "chain", half, unequal)


def lay_out(work: Work, given: Given) -> Seam:
    layout = chosen_layout(given)
    if given.rows:
        rows = given.rows
    else:
        rows = Symbol("n_r", layout.rows, COUNT, exact=True)
        customary = f"The rows are not stated, so the joint is the customary {layout}."
        work.assume(sentences(customary, half_row_sentence(layout)))
    k = given.double_shear_factor if layout.joint == "double_strap" else None
    return count_rivets(work, layout, rows, k)


def check_pressure(work: Work, given: Given, design: DesignedSeam, sigma_t: Symbol) -> None:
    t, eta, c = design.sizes.t, design.efficiency, given.corrosion_allowance
    why = "The corroded shell must hold the pressure with the efficiency actually reached."
    with work.step("Safe pressure", why=why):
        if given.states("joint_efficiency") and eta < given.joint_efficiency:
            work.note(f"The efficiency is below the {given.joint_efficiency} that was assumed.")
        held = 2 * sigma_t * eta * (t - c) / given.inner_diameter
        safe = work.result("safe_pressure", "p_safe", held, PRESSURE)
        advice = "It needs a thicker plate, or more rows of rivets."
        work.check("safe_pressure", safe, at_least=given.pressure, advice=advice)


def question(given: Given) -> str:
    if not (given.allowable_shear or given.shear_strength or given.yield_strength):
        opening = f"Find the thickness of plate for {shell_phrase(given)}."
        return sentences(opening, shell_sentences(given))
    layout = chosen_layout(given)
    return sentences(
        f"Design the longitudinal joint of {shell_phrase(given)}.",
        f"Use a {layout}.",
        half_row_sentence(layout),
        shell_sentences(given),
        double_shear_sentence(layout.joint, given.double_shear_factor),
    )


PROBLEM = Problem(
    slug="boiler-longitudinal-joint",
    title="Longitudinal joint of a boiler",
    family=FAMILY,
    rank=4,
    summary="The shell plate and its riveted butt joint, from the bore and the steam pressure.",
    synonyms=(
        *(
            "longitudinal joint",
            "longitudinal seam",
            "boiler shell",
            "steam boiler",
            "boiler joint",
        ),
        *("riveted pressure vessel", "Indian Boiler Regulations", "triple riveted butt joint"),
    ),
    given=Given,
    main=("inner_diameter", "pressure", "joint_efficiency", "rows", *STRESS_INPUTS),
    method=method,
    question=question,
    examples=(
        Example(
            "Double riveted butt joint, 1.4 m shell",
            {
                "inner_diameter": "1.4 m",
                "pressure": "1.2 MPa",
                "joint_efficiency": "72 %",
                "rows": "2",
                "allowable_tension": "85 MPa",
                "allowable_shear": "62 MPa",
                "allowable_crushing": "135 MPa",
            },
        ),
        Example(
            "Triple riveted, from ultimate strengths",
            {
                "inner_diameter": "1.6 m",
                "pressure": "1.8 MPa",
                "joint_efficiency": "80 %",
                "ultimate_strength": "440 MPa",
                "shear_strength": "340 MPa",
                "crushing_strength": "680 MPa",
                "factor_of_safety": "5",
            },
        ),
        Example(
            "Equal straps, as in Bhandari",
            {
                "inner_diameter": "1.2 m",
                "pressure": "2 MPa",
                "joint_efficiency": "80 %",
                "corrosion_allowance": "2 mm",
                "rows": "3",
                "outer_row": "half",
                "rivet_series": "whole_mm",
                "allowable_tension": "85 MPa",
                "allowable_shear": "65 MPa",
                "allowable_crushing": "130 MPa",
            },
        ),
    ),
)
