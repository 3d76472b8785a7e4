"""Marine coupling: flanges forged on the shafts, joined by headless taper bolts."""

import math

from calculators.engine.problem import Example, Problem
from calculators.engine.problems.couplings import FAMILY
from calculators.engine.problems.couplings.bolts import (
    FittedBolts,
    circle_ratio,
    circle_sentence,
    fitted_bolts,
    usual_bolt_count,
)
from calculators.engine.problems.couplings.hubs import flange_in_shear
from calculators.engine.problems.couplings.marine_figure import marine_figure
from calculators.engine.problems.couplings.shaft import (
    conclude_governing,
    coupled_shaft,
    coupling_question,
    stated_size,
)
from calculators.engine.problems.keys.materials import part_sentence
from calculators.engine.rounding import unrounded, up
from calculators.engine.work import Work

_BOLT_COUNTS = ((55, 4), (150, 6), (230, 8), (390, 10), (math.inf, 12))


class Given(FittedBolts):
    bolt_circle_ratio = circle_ratio("1.6")
    flange_thickness = stated_size("Flange thickness", "t_f", "thickness of the flange")
    flange_diameter = stated_size("Flange diameter", "D_2", "outside diameter of the flange")


def method(work: Work, given: Given) -> None:
    duty = coupled_shaft(work, given, keyed=False)
    T, d, steel = duty.T, duty.d, duty.materials.steel
    work.assume("The proportions are those of Khurmi & Gupta.")
    with work.step("Bolt circle", why="The count and the circle go by the size of the shaft."):
        n = usual_bolt_count(work, d, _BOLT_COUNTS)
        k = given.bolt_circle_ratio
        D1 = work.size("bolt_circle_diameter", "D_1", (k or 1.6) * d, unrounded())

    tf = flange_in_shear(work, T, d, d / 3, up(), steel.needed("shear"), "shaft")
    db = fitted_bolts(work, given, duty, n, D1, tf)
    message = f"Bolts of {db} on this circle would cut into the shaft. Give a larger bolt circle."
    work.require(D1 > d + db, message, D1, "bolt_circle_ratio")

    with work.step("Outside of the flange", why="It must leave metal outside the bolt holes."):
        D2 = work.size("flange_diameter", "D_2", D1 + 0.6 * d)
    message = "The flange must reach beyond the bolt holes. Give a larger flange."
    work.require(D2 > D1 + db, message, D2, "flange_diameter")

    work.answer(n, db, D1, tf, D2)
    conclude_governing(work)
    work.figure(marine_figure, d=d, n=n, db=db, D1=D1, D2=D2, tf=tf)


def question(given: Given) -> str:
    return coupling_question(
        given,
        "a marine flange coupling",
        part_sentence(given, "bolt", "bolts"),
        circle_sentence(given, given.bolt_circle_ratio),
    )


PROBLEM = Problem(
    slug="marine-coupling",
    title="Marine flange coupling",
    family=FAMILY,
    rank=6,
    summary="Shaft, forged flanges and taper bolts of a marine coupling.",
    synonyms=(
        "marine type flange coupling",
        "solid flange coupling",
        "forged flange coupling",
        "marine engine",
        "propeller shaft coupling",
        "taper bolts",
    ),
    given=Given,
    main=("power", "speed", "allowable_shear", "bolt_count", "bolt_circle_ratio"),
    method=method,
    question=question,
    examples=(
        Example(
            "2 MW propeller shaft",
            {
                "power": "2 MW",
                "speed": "120 rpm",
                "allowable_shear": "55 MPa",
                "bolt_count": "8",
                "bolt_circle_ratio": "1.6",
            },
        ),
        Example(
            "As strong as a 140 mm shaft",
            {
                "shaft_diameter": "140 mm",
                "allowable_shear": "50 MPa",
                "bolt_allowable_shear": "45 MPa",
            },
        ),
    ),
)
