"""The circumferential lap joint of a boiler shell, which carries the thrust on its ends."""

from functools import partial

from calculators.engine.formula import Symbol
from calculators.engine.phrases import sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.rivets import FAMILY
from calculators.engine.problems.rivets.boiler import (
    boiler_stresses,
    rivet_data,
    shell_data,
    shell_phrase,
    shell_sentences,
    shell_thickness,
    warn_if_thick,
)
from calculators.engine.problems.rivets.boiler_figure import ring_figure
from calculators.engine.problems.rivets.materials import STRESS_INPUTS, Stresses, remark_on_missing
from calculators.engine.problems.rivets.ring_seam import RingJoint, design_ring, fails_with
from calculators.engine.problems.rivets.seam import RIVETED
from calculators.engine.problems.rivets.seam_design import design_rivet
from calculators.engine.problems.rivets.seam_figure import seam_figure
from calculators.engine.work import Work


def method(work: Work, given: RingJoint) -> None:
    stresses = boiler_stresses(work, given)
    remark_on_missing(work, stresses, "tension", "crushing")
    t = plate(work, given, stresses)
    d = design_rivet(work, given, t, stresses, partial(fails_with, given, stresses, t))
    ring = design_ring(work, given, stresses, t, d)
    warn_if_thick(work, t, given.inner_diameter)

    work.answer(t, "rivet_diameter", d, "rows", "rivets_per_row", "total_rivets", "pitch")
    work.answer("back_pitch", "margin", ring.overlap, "tearing_efficiency")
    work.figure(ring_figure, given.inner_diameter, t, given.pressure, ring.thrust, ring.layout.rows)
    work.figure(seam_figure, ring.layout, ring.sizes, overlap=ring.overlap)
    if stresses.tension:
        lead_to_longitudinal(work, given, stresses, t, d)


def lead_to_longitudinal(
    work: Work, given: RingJoint, stresses: Stresses, t: Symbol, d: Symbol
) -> None:
    """The longitudinal seam governs plate and rivet, so only sizes that were fixed bind it."""
    data = shell_data(given, stresses)
    if work.is_fixed(t):
        data["plate_thickness"] = t
    if work.is_fixed(d) or given.rivet_diameter:
        data |= rivet_data(work)
    elif given.states("rivet_series"):
        data["rivet_series"] = given.rivet_series
    work.lead_to(
        "boiler-longitudinal-joint", "Design the longitudinal joint of this boiler", **data
    )


def plate(work: Work, given: RingJoint, stresses: Stresses) -> Symbol:
    if given.plate_thickness and not stresses.tension:
        return work.keep(given.plate_thickness)
    t = shell_thickness(work, given, stresses.needed("tension"))
    required = work.results()["plate_thickness"].required
    if required and t < required * (1 - 1e-6):
        work.warn("The plate is thinner than the hoop stress needs, whatever this joint can carry.")
    elif given.joint_efficiency.value == 1 and not work.is_fixed(t):
        work.warn("The plate is sized as if solid: the longitudinal joint will need a thicker one.")
    return t


def question(given: RingJoint) -> str:
    riveted = f"{RIVETED[int(given.rows.value) - 1]} riveted " if given.rows else ""
    return sentences(
        f"Design the {riveted}circumferential lap joint of {shell_phrase(given)}.",
        "The riveting is in chain." if given.arrangement == "chain" else "",
        shell_sentences(given),
        stating("Aim at an efficiency of {} in the lap.", given.circumferential_joint_efficiency),
        "Find the number of rivets, their pitch, the overlap and the efficiency.",
    )


PROBLEM = Problem(
    slug="boiler-circumferential-joint",
    title="Circumferential joint of a boiler",
    family=FAMILY,
    rank=5,
    summary="Rivets, rows, pitch and overlap of the lap joint between two rings of a shell.",
    synonyms=(
        *("circumferential joint", "circumferential lap joint", "circumferential seam"),
        *("ring seam", "girth joint", "boiler shell", "steam boiler", "end thrust", "overlap"),
    ),
    given=RingJoint,
    main=("inner_diameter", "pressure", "joint_efficiency", *STRESS_INPUTS),
    method=method,
    question=question,
    examples=(
        Example(
            "1.4 m shell at 1.8 MPa",
            {
                "inner_diameter": "1.4 m",
                "pressure": "1.8 MPa",
                "joint_efficiency": "80 %",
                "allowable_tension": "85 MPa",
                "allowable_shear": "62 MPa",
                "allowable_crushing": "135 MPa",
            },
        ),
        Example(
            "From an assumed efficiency, as in Bhandari",
            {
                "inner_diameter": "1.2 m",
                "pressure": "1.1 MPa",
                "joint_efficiency": "78 %",
                "circumferential_joint_efficiency": "58 %",
                "corrosion_allowance": "2 mm",
                "rivet_series": "whole_mm",
                "allowable_tension": "85 MPa",
                "allowable_shear": "65 MPa",
                "allowable_crushing": "130 MPa",
            },
        ),
        Example(
            "Plate and rivet already chosen",
            {
                "inner_diameter": "1.8 m",
                "pressure": "2.2 MPa",
                "plate_thickness": "28 mm",
                "hole_diameter": "34.5 mm",
                "rows": "2",
                "arrangement": "chain",
                "allowable_tension": "90 MPa",
                "allowable_shear": "60 MPa",
                "allowable_crushing": "140 MPa",
            },
        ),
    ),
)
