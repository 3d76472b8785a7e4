"""Rigid flange coupling: two keyed cast iron hubs whose flanges are joined by fitted bolts."""

import math

from calculators.engine.formula import Symbol
from calculators.engine.inputs import Choice, OptionalQuantity
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.couplings import FAMILY
from calculators.engine.problems.couplings.bolts import (
    FittedBolts,
    circle_ratio,
    circle_sentence,
    fitted_bolts,
    usual_bolt_count,
)
from calculators.engine.problems.couplings.flange_figure import flange_figure
from calculators.engine.problems.couplings.hubs import FlangedCoupling, design_hub, key_sentences
from calculators.engine.problems.couplings.shaft import (
    conclude_governing,
    coupled_shaft,
    coupling_question,
)
from calculators.engine.problems.keys.materials import STATED, part_sentence
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.rounding import unrounded
from calculators.engine.work import Work

_BOLT_COUNTS = ((40, 3), (100, 4), (180, 6), (math.inf, 8))


class Given(FlangedCoupling, FittedBolts):
    flange_type = Choice(
        "Type",
        {"protected": "Protected", "unprotected": "Unprotected"},
        cues={
            "protected": ("protected type", "protective type", "protective flange"),
            "unprotected": ("unprotected", "un-protected", "unprotective", "non-protected"),
        },
    )
    bolt_circle_ratio = circle_ratio("3")
    rim_thickness = OptionalQuantity(
        "Thickness of the protecting rim",
        "t_p",
        LENGTH,
        also=("protective circumferential flange",),
        group=STATED,
        when={"flange_type": ("protected",)},
    )


def method(work: Work, given: Given) -> None:
    duty = coupled_shaft(work, given)
    work.assume("The proportions are those of Khurmi & Gupta.")
    hub = design_hub(work, given, duty)
    d, D = duty.d, hub.D

    with work.step("Bolt circle", why="The count and the circle go by the size of the shaft."):
        n = usual_bolt_count(work, d, _BOLT_COUNTS)
        k = given.bolt_circle_ratio
        D1 = work.size("bolt_circle_diameter", "D_1", k * d if k else D + d, unrounded())
    db = fitted_bolts(work, given, duty, n, D1, hub.tf)
    clear_of_hub(work, D, D1, db, k)

    with work.step("Outside of the flange", why="The bolts sit midway between hub and edge."):
        D2 = work.size("flange_diameter", "D_2", 2 * D1 - D, unrounded())
        work.require(D2 > D1 + db, "The flange must reach beyond the bolt holes.", D2, D1)
        spigot = work.result("spigot_diameter", "d_r", 1.5 * d, LENGTH, lead="Centring spigot")
    tp = None
    if given.flange_type == "protected":
        with work.step("Protecting rim", why="It shrouds the heads and nuts, and carries no load."):
            tp = work.size("rim_thickness", "t_p", 0.25 * d)
            work.result("rim_diameter", "D_3", D2 + 2 * tp, LENGTH, lead="Over the rim")

    work.answer(n, db, D1, D2, tp)
    conclude_governing(work)
    work.figure(flange_figure, hub, n=n, db=db, D1=D1, D2=D2, spigot=spigot, tp=tp)


def clear_of_hub(work: Work, D: Symbol, D1: Symbol, db: Symbol, ratio: Symbol | None) -> None:
    message = f"Bolts of {db} on this circle would cut into the {D} hub. Give a larger bolt circle."
    work.require(D1 > D + db, message, D1, ratio or db, "bolt_circle_diameter")
    if D1 - D < 2 * db:
        work.warn("The nuts will not clear the hub. Use more bolts or a larger bolt circle.")


def question(given: Given) -> str:
    kind = "a protected" if given.flange_type == "protected" else "an unprotected"
    return coupling_question(
        given,
        f"{kind} cast iron flange coupling",
        key_sentences(given),
        part_sentence(given, "bolt", "bolts"),
        part_sentence(given, "flange", "cast iron"),
        circle_sentence(given, given.bolt_circle_ratio),
    )


PROBLEM = Problem(
    slug="flange-coupling",
    title="Flange coupling",
    family=FAMILY,
    rank=1,
    summary="Shaft, hub, key, flange and bolts of a rigid coupling, protected or unprotected.",
    synonyms=(
        "rigid flange coupling",
        "cast iron flange coupling",
        "protected type flange coupling",
        "protective type flange coupling",
        "unprotected flange coupling",
        "flanged coupling",
        "rigid coupling",
    ),
    given=Given,
    main=(
        "power",
        "speed",
        "service_factor",
        "allowable_shear",
        "allowable_crushing",
        "flange_allowable_shear",
        "flange_type",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Protected, 25 kW at 500 rpm",
            {
                "power": "25 kW",
                "speed": "500 rpm",
                "service_factor": "1.3",
                "allowable_shear": "42 MPa",
                "allowable_crushing": "84 MPa",
                "flange_allowable_shear": "10 MPa",
            },
        ),
        Example(
            "Unprotected, with a material for each part",
            {
                "flange_type": "unprotected",
                "power": "12 kW",
                "speed": "320 rpm",
                "allowable_shear": "50 MPa",
                "key_allowable_shear": "40 MPa",
                "key_allowable_crushing": "75 MPa",
                "bolt_allowable_shear": "30 MPa",
                "bolt_allowable_crushing": "60 MPa",
                "flange_allowable_shear": "12 MPa",
            },
        ),
        Example(
            "With a limit of twist",
            {
                "power": "70 kW",
                "speed": "300 rpm",
                "allowable_shear": "45 MPa",
                "twist_limit": "1°",
                "twist_length_in_diameters": "20",
                "bolt_allowable_shear": "32 MPa",
            },
        ),
    ),
)
