"""Design of a riveted lap or butt joint for a given plate."""

from calculators.engine.phrases import listed, sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.rivets import FAMILY
from calculators.engine.problems.rivets.diameter import rivets_phrase, states_diameter
from calculators.engine.problems.rivets.failure_figure import failure_figure
from calculators.engine.problems.rivets.materials import (
    STRESS_INPUTS,
    materials_sentence,
    remark_on_missing,
    rivet_stresses,
)
from calculators.engine.problems.rivets.seam import (
    SeamLayout,
    count_rivets,
    half_row_sentence,
    stated_layout,
)
from calculators.engine.problems.rivets.seam_design import SEAM_ANSWER, SeamDesign, design_seam
from calculators.engine.problems.rivets.seam_figure import seam_figure
from calculators.engine.problems.rivets.strength import double_shear_sentence, thickness_input
from calculators.engine.work import Work


class Given(SeamLayout, SeamDesign):
    plate_thickness = thickness_input()


def method(work: Work, given: Given) -> None:
    stresses = rivet_stresses(work, given)
    remark_on_missing(work, stresses, "crushing")
    layout = stated_layout(given)
    k = given.double_shear_factor if layout.joint == "double_strap" else None
    seam = count_rivets(work, layout, given.rows, k)
    design = design_seam(work, given, seam, given.plate_thickness, stresses)

    work.answer("rivet_diameter", *SEAM_ANSWER)
    work.figure(seam_figure, layout, design.sizes)
    work.figure(failure_figure, layout, design.strength)


def question(given: Given) -> str:
    layout = stated_layout(given)
    asked = listed(
        "" if states_diameter(given) else "the rivet diameter",
        "the pitch",
        "the distance between the rows" if layout.rows > 1 else "",
        "the margin",
        "" if layout.joint == "lap" else "the cover plate thickness",
        "the efficiency",
    )
    return sentences(
        f"Design a {layout} for plates {given.plate_thickness} thick.",
        half_row_sentence(layout),
        f"Use {rivets_phrase(given)}." if states_diameter(given) else "",
        materials_sentence(given),
        double_shear_sentence(layout.joint, given.double_shear_factor),
        "" if given.ibr_limit else "The joint need not be leak-tight.",
        f"Find {asked}, and state how the joint would fail.",
    )


PROBLEM = Problem(
    slug="riveted-joint",
    title="Riveted lap or butt joint",
    family=FAMILY,
    rank=1,
    summary="Rivet, pitch, rows, margin and cover plates for a given plate, with the efficiency.",
    synonyms=(
        *("design a riveted joint", "lap joint", "butt joint", "single riveted", "double riveted"),
        *("triple riveted", "zig-zag riveting", "chain riveting", "cover plates", "strap"),
        *("pitch of rivets", "distance between rows", "back pitch", "Unwin's formula"),
        "design the joint for plates",
    ),
    given=Given,
    main=("joint", "rows", "arrangement", "plate_thickness", *STRESS_INPUTS),
    method=method,
    question=question,
    examples=(
        Example(
            "Double riveted lap joint, 12 mm plates",
            {
                "joint": "lap",
                "rows": "2",
                "arrangement": "zigzag",
                "plate_thickness": "12 mm",
                "allowable_tension": "90 MPa",
                "allowable_shear": "65 MPa",
                "allowable_crushing": "130 MPa",
            },
        ),
        Example(
            "Double strap butt joint, chain riveted",
            {
                "joint": "double_strap",
                "rows": "2",
                "arrangement": "chain",
                "plate_thickness": "16 mm",
                "allowable_tension": "95 MPa",
                "allowable_shear": "60 MPa",
                "allowable_crushing": "150 MPa",
            },
        ),
        Example(
            "Thin plates, one cover plate",
            {
                "joint": "single_strap",
                "rows": "1",
                "plate_thickness": "7 mm",
                "allowable_tension": "100 MPa",
                "allowable_shear": "75 MPa",
                "allowable_crushing": "135 MPa",
            },
        ),
    ),
)
