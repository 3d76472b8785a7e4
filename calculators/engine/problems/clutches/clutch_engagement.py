"""The time that a clutch slips, and the energy that it turns into heat."""

from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.clutches import FAMILY
from calculators.engine.problems.clutches.engagement import (
    Engagement,
    clutch_torque,
    factor_sentence,
    inertia_sentences,
    slipping_sides,
    time_and_heat,
)
from calculators.engine.work import Work


def method(work: Work, given: Engagement) -> None:
    T, slipping = clutch_torque(work, given)
    time_and_heat(work, given, slipping or slipping_sides(work, given), T)
    if T is not None:
        text = "Design a plate clutch for this torque"
        work.lead_to("plate-clutch", text, torque=T, speed=given.speed)


def question(given: Engagement) -> str:
    load = stating("a torque of {}", given.torque) or stating("{}", given.power)
    free = given.driving_inertia or given.driving_mass
    asked = "the time of engagement" if load else "the torque" if given.engagement_time else ""
    return sentences(
        f"A clutch{f' rated for {load}' if load else ''} joins a load to a shaft",
        f"that {'is turning freely' if free else 'runs steadily'} at {given.speed}.",
        inertia_sentences(given),
        factor_sentence(given),
        f"Find {listed('the common speed' if free else '', asked, 'the energy lost as heat')}.",
    )


PROBLEM = Problem(
    slug="clutch-engagement",
    title="Engagement of a clutch",
    family=FAMILY,
    rank=4,
    summary="The time to reach a common speed, and the energy lost as heat while slipping.",
    synonyms=(
        "clutch slip",
        "energy lost in slipping",
        "heat generated during engagement",
        "time to attain full speed",
        "energy dissipated in a clutch",
        "clutching operation",
    ),
    given=Engagement,
    main=("speed", "torque", "power", "driven_inertia", "driven_mass", "driven_gyration_radius"),
    method=method,
    question=question,
    examples=(
        Example(
            "A motor starts a flywheel",
            {
                "speed": "960 rpm",
                "torque": "60 N·m",
                "driven_mass": "45 kg",
                "driven_gyration_radius": "200 mm",
            },
        ),
        Example(
            "Two free rotors",
            {
                "speed": "1500 rpm",
                "power": "12 kW",
                "driving_inertia": "0.9 kg·m²",
                "driven_inertia": "0.6 kg·m²",
                "driven_speed": "300 rpm",
            },
        ),
        Example(
            "Torque for a starting time",
            {"speed": "720 rpm", "driven_inertia": "3.5 kg·m²", "engagement_time": "4 s"},
        ),
    ),
)
