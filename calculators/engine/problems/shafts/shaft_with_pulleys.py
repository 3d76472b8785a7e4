"""A shaft on two bearings, or overhanging one, with pulleys, gears and loads."""

from calculators.engine.drawing import Figure
from calculators.engine.inputs import OptionalQuantity, Rows
from calculators.engine.phrases import sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.drive import drive_phrase
from calculators.engine.problems.shafts import FAMILY
from calculators.engine.problems.shafts.bending import bending
from calculators.engine.problems.shafts.diameter import (
    ShaftDesign,
    design_sentences,
    design_shaft,
    shaft_noun,
)
from calculators.engine.problems.shafts.layout_figure import (
    diagrams_figure,
    layout_figure,
    shaft_ends,
)
from calculators.engine.problems.shafts.loading import nonzero
from calculators.engine.problems.shafts.member_forces import torques_and_forces
from calculators.engine.problems.shafts.members import Member, member_sentences
from calculators.engine.problems.shafts.torque_flow import torque_flow
from calculators.engine.problems.shafts.unshown import unshown
from calculators.engine.quantities.kinds import LENGTH, TORQUE
from calculators.engine.work import Work


class Given(ShaftDesign):
    span = OptionalQuantity(
        "Distance between the bearings",
        "L",
        LENGTH,
        usual=(50, 2e4),
        also=(
            "span",
            "bearings apart",
            "centre distance between bearings",
            "supported on bearings",
        ),
        hints=(
            "bearings between centres",
            "simply supported length",
            "wheels apart",
            "wheel gauge",
            "length of the shaft between bearings",
            "supported length of the shaft",
            "shaft is long",
        ),
        help="Empty if the question gives only an overhang.",
    )
    loads = Rows("Pulleys, gears and loads", Member, "member")


def method(work: Work, given: Given) -> None:
    members, span = given.loads, given.span
    work.require(bool(members), "Add at least one pulley, gear or load.", "loads")
    for index, member in enumerate(members):
        message = "With no span, give the overhang as a positive distance from the bearing."
        work.require(bool(span) or member.position >= 0, message, f"loads-{index}-position")

    T, stations = torques_and_forces(work, given, members)
    flow = torque_flow(work, T, stations, shaft_ends(members, span)) if T else None
    torque = flow.greatest if flow else unshown(work, "shaft_torque", "T", 0, TORQUE)
    bent = bending(work, stations, span)
    M = nonzero(bent.greatest)
    message = "These loads neither bend nor twist the shaft. Check their positions."
    work.require(bool(flow or M), message, "loads")
    if span is None:
        work.assume("With no span given, the overhang is a cantilever from the bearing.")
    if flow and M:
        work.assume("The greatest torque and the greatest bending moment act at one section.")

    work.answer(M)
    design_shaft(work, given, nonzero(torque), M)
    work.figure(diagrams_figure, stations, span, flow, bent)


def question(given: Given) -> str:
    drive, span = drive_phrase(given), given.span
    support = stating("rests in bearings A and B, {} apart", span) or "overhangs its bearing A"
    return sentences(
        f"A {shaft_noun(given)} {support}{f', and transmits {drive}' if drive else ''}.",
        *(member_sentences(one, n, overhung=not span) for n, one in enumerate(given.loads, 1)),
        design_sentences(given),
    )


def question_figure(given: Given) -> Figure:
    return layout_figure(given.loads, given.span)


PROBLEM = Problem(
    slug="shaft-with-pulleys",
    title="Shaft with pulleys and gears",
    family=FAMILY,
    rank=2,
    summary="Belt and tooth forces, reactions, bending moments in two planes, then the diameter.",
    synonyms=(
        "shaft supported on two bearings",
        "shaft carrying pulleys",
        "shaft with gears",
        "overhung pulley",
        "overhanging pulley",
        "countershaft",
        "line shaft with pulleys",
        "belt tensions",
        "axle with loads",
        "bending moment diagram of a shaft",
        "pulley is mounted on a shaft",
        "shaft simply supported between bearings",
        "shaft with a central load",
        "gear is mounted on a shaft",
        "wagon axle",
        "shaft carries two loads",
    ),
    given=Given,
    main=("power", "speed", "span", "loads", "allowable_shear", "allowable_tension"),
    method=method,
    question=question,
    question_figure=question_figure,
    examples=(
        Example(
            "A pulley and a gear between bearings",
            {
                "power": "18 kW",
                "speed": "320 rpm",
                "span": "900 mm",
                "allowable_shear": "45 MPa",
                "loads": [
                    {
                        "kind": "pulley",
                        "position": "250 mm",
                        "diameter": "500 mm",
                        "tension_ratio": "2.5",
                        "weight": "400 N",
                    },
                    {
                        "kind": "gear",
                        "position": "700 mm",
                        "diameter": "240 mm",
                        "direction": "right",
                    },
                ],
            },
        ),
        Example(
            "One overhung pulley",
            {
                "allowable_shear": "50 MPa",
                "loading": "gradual",
                "loads": [
                    {
                        "kind": "pulley",
                        "position": "300 mm",
                        "diameter": "800 mm",
                        "tight_tension": "4.2 kN",
                        "slack_tension": "1.5 kN",
                        "weight": "900 N",
                    }
                ],
            },
        ),
        Example(
            "Two belts at right angles, by the ASME code",
            {
                "span": "800 mm",
                "yield_strength": "400 MPa",
                "ultimate_strength": "620 MPa",
                "keyway": "true",
                "loading": "minor_shock",
                "loads": [
                    {
                        "kind": "pulley",
                        "position": "350 mm",
                        "diameter": "300 mm",
                        "tight_tension": "3 kN",
                        "friction_coefficient": "0.3",
                    },
                    {
                        "kind": "pulley",
                        "position": "1000 mm",
                        "diameter": "450 mm",
                        "friction_coefficient": "0.3",
                        "direction": "right",
                    },
                ],
            },
        ),
    ),
)
