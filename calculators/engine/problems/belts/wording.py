"""The sentences that questions on flat belts and V-belts share."""

from calculators.engine.formula import Symbol
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.problems.belts.inputs import BeltDrive, Pulleys


def pulley(role: str, d: Symbol | None, N: Symbol | None) -> str:
    said = listed(stating("is {} in diameter", d), stating("runs at {}", N))
    return facts(f"the {role} pulley {said}") if said else ""


def drive_sentences(given: BeltDrive) -> str:
    return sentences(
        pulley("driving", given.driver_diameter, given.speed),
        pulley("driven", given.driven_diameter, given.driven_speed),
        facts(
            stating("the shafts are {} apart", given.centre_distance),
            stating("the belt speed is {}", given.belt_speed),
            stating("the angle of lap is {}", given.lap_angle),
            stating("the coefficient of friction is {}", given.friction_coefficient),
            stating("the ratio of tensions is {}", given.tension_ratio),
            f"the service factor is {given.service_factor}" * given.states("service_factor"),
        ),
    )


def belt_clauses(given: BeltDrive) -> list[str]:
    return [
        stating("the belt's mass is {}", given.belt_mass),
        stating("the belt's density is {}", given.density),
        stating("the allowable stress is {}", given.allowable_tension),
        stating("the tension must not exceed {}", given.maximum_tension),
        stating("the initial tension is {}", given.initial_tension),
    ]


def missing_diameter(given: Pulleys) -> str:
    d1, d2 = given.driver_diameter, given.driven_diameter
    if given.speed and given.driven_speed and (d1 is None) != (d2 is None):
        return f"the diameter of the {'driven' if d1 else 'driving'} pulley"
    return ""


def find_sentence(given: BeltDrive, *, strength: bool, design: str, full_load: bool = False) -> str:
    """`strength`: the greatest tension is known. `design`: what a given power is to settle."""
    diameter = missing_diameter(given)
    spans = given.centre_distance and (
        diameter or (given.driver_diameter and given.driven_diameter)
    )
    asked = [diameter, "the length of the belt" if spans else ""]
    asked.append("the angle of lap" if spans and not given.lap_angle else "")
    grips = given.friction_coefficient or given.tension_ratio
    moves = given.belt_speed or (given.speed and given.driver_diameter)
    moves = moves or (given.driven_speed and given.driven_diameter)
    loaded = strength or given.initial_tension
    best = loaded and not given.power and (given.belt_mass or given.density)
    if grips and (given.power or loaded):
        asked.append("the tensions at full load" if full_load else "the running tensions")
        asked.append("" if given.initial_tension else "the initial tension")
        if given.power:
            asked.append(design)
        elif moves or best:
            asked.append("the power transmitted" if moves else "the greatest power")
    elif given.friction_coefficient:
        asked.append("the ratio of tensions")
    asked.append("the speed at which the power is greatest" if best else "")
    return f"Find {listed(*asked) or 'the speeds of the drive'}."
