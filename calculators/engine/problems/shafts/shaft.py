"""The diameter of a solid or hollow shaft under a stated torque, bending moment and axial load."""

from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.drive import design_torque, drive_phrase
from calculators.engine.problems.shafts import FAMILY
from calculators.engine.problems.shafts.diameter import (
    ShaftDesign,
    design_sentences,
    design_shaft,
    shaft_noun,
)
from calculators.engine.problems.shafts.loading import StatedMoment, nonzero
from calculators.engine.problems.shafts.section_figures import shaft_figure
from calculators.engine.work import Work


class Given(StatedMoment, ShaftDesign):
    pass


def method(work: Work, given: Given) -> None:
    T, M = design_torque(work, given), nonzero(given.bending_moment)
    message = "Give the torque (or the power and speed), a bending moment, or both."
    work.require(bool(T or M or nonzero(given.axial_load)), message, "power")
    section = design_shaft(work, given, T, M)
    if given.states("twist_limit") or given.states("twist_length"):
        work.answer("maximum_shear_stress", "twist")
    thrust = given.states("column_length")
    work.figure(shaft_figure, section.d, nonzero(section.bore), T, M, section.F, thrust=thrust)


def question(given: Given) -> str:
    drive = drive_phrase(given)
    duty = listed(
        f"transmits {drive}" if drive else "",
        stating("carries a bending moment of {}", nonzero(given.bending_moment)),
    )
    return sentences(
        f"A {shaft_noun(given, 'shaft' if drive else 'axle')} {duty or 'is to be designed'}.",
        design_sentences(given),
    )


PROBLEM = Problem(
    slug="shaft",
    title="Shaft diameter",
    family=FAMILY,
    rank=1,
    summary="A solid or hollow shaft for torsion, bending, an axial load or a limit of twist.",
    synonyms=(
        "solid shaft",
        "hollow shaft",
        "line shaft",
        "transmission shaft",
        "propeller shaft",
        "spindle",
        "axle",
        "diameter of the shaft",
        "combined bending and torsion",
        "equivalent twisting moment",
        "torsional rigidity",
        "design a shaft",
        "size of the shaft",
        "suitable diameter of the shaft",
    ),
    given=Given,
    main=("power", "speed", "torque", "bending_moment", "allowable_shear", "allowable_tension"),
    method=method,
    question=question,
    examples=(
        Example(
            "Torsion with bending",
            {
                "power": "25 kW",
                "speed": "300 rpm",
                "bending_moment": "600 N·m",
                "allowable_shear": "45 MPa",
                "allowable_tension": "70 MPa",
            },
        ),
        Example(
            "Strength and a limit of twist",
            {
                "power": "45 kW",
                "speed": "360 rpm",
                "allowable_shear": "50 MPa",
                "twist_limit": "0.5°",
                "twist_length": "1 m",
                "shear_modulus": "80 GPa",
            },
        ),
        Example(
            "Hollow shaft with thrust, by the ASME code",
            {
                "torque": "1.8 kN·m",
                "bending_moment": "1.2 kN·m",
                "axial_load": "20 kN",
                "column_length": "1.6 m",
                "diameter_ratio": "0.6",
                "yield_strength": "380 MPa",
                "ultimate_strength": "600 MPa",
                "keyway": "true",
                "loading": "minor_shock",
            },
        ),
    ),
)
