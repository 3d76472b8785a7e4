"""Muff coupling: a cast iron sleeve keyed over the ends of both shafts."""

from calculators.engine.problem import Example, Problem
from calculators.engine.problems.couplings import FAMILY
from calculators.engine.problems.couplings.hubs import key_sentences
from calculators.engine.problems.couplings.muff_figure import muff_figure
from calculators.engine.problems.couplings.muffs import MuffCoupling, design_muff
from calculators.engine.problems.couplings.shaft import (
    conclude_governing,
    coupled_shaft,
    coupling_question,
)
from calculators.engine.problems.keys.materials import part_sentence
from calculators.engine.work import Work


def method(work: Work, given: MuffCoupling) -> None:
    duty = coupled_shaft(work, given)
    work.assume("The proportions are those of Khurmi & Gupta, in millimetres.")
    muff = design_muff(work, given, duty, 2 * duty.d + 13)
    conclude_governing(work)
    work.figure(muff_figure, muff)


def question(given: MuffCoupling) -> str:
    iron = part_sentence(given, "muff", "cast iron muff")
    return coupling_question(given, "a muff coupling", key_sentences(given), iron)


PROBLEM = Problem(
    slug="muff-coupling",
    title="Muff coupling",
    family=FAMILY,
    rank=2,
    summary="Shaft, sleeve and key of a muff coupling, each checked.",
    synonyms=("sleeve coupling", "box coupling", "sleeve or muff coupling", "muff", "sleeve"),
    given=MuffCoupling,
    main=(
        "power",
        "speed",
        "service_factor",
        "allowable_shear",
        "allowable_crushing",
        "muff_allowable_shear",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "30 kW at 280 rpm",
            {
                "power": "30 kW",
                "speed": "280 rpm",
                "allowable_shear": "42 MPa",
                "allowable_crushing": "84 MPa",
                "muff_allowable_shear": "14 MPa",
            },
        ),
        Example(
            "From the strengths of the materials",
            {
                "power": "11 kW",
                "speed": "500 rpm",
                "service_factor": "1.5",
                "yield_strength": "380 MPa",
                "factor_of_safety": "4",
                "muff_ultimate_strength": "220 MPa",
                "muff_factor_of_safety": "6",
            },
        ),
    ),
)
