"""Universal (Hooke's) coupling: two forks joined by the pins of a cross."""

from calculators.engine.formula import pi, sqrt, symbol
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import (
    allowable_stresses,
    part_factor,
    part_strength,
    part_stress,
)
from calculators.engine.problems.couplings import FAMILY
from calculators.engine.problems.couplings.shaft import (
    conclude_governing,
    coupled_shaft,
    coupling_question,
    stated_size,
)
from calculators.engine.problems.couplings.universal_figure import universal_figure
from calculators.engine.problems.keys.materials import Shaft, part_sentence
from calculators.engine.rounding import up
from calculators.engine.work import Work


class Given(Shaft):
    pin_allowable_shear = part_stress("pin", "shear", "τ_p")
    pin_yield_strength = part_strength("pin")
    pin_factor_of_safety = part_factor("pin")
    pin_diameter = stated_size("Pin diameter", "d_p", "diameter of the pins")


def method(work: Work, given: Given) -> None:
    duty = coupled_shaft(work, given)
    T, d = duty.T, duty.d
    pin = allowable_stresses(
        work, given, part="pin", fallback=duty.materials.steel, modes=("shear",)
    )
    tau = pin.needed("shear")
    work.assume("As in Khurmi & Gupta, each sheared section of a pin acts at an arm of d.")
    with work.step("Pins of the cross", why="Each pin is in double shear, once at each fork arm."):
        work.state(T, 2 * (pi / 4) * symbol("d_p") ** 2 * tau * d)
        dp = work.size("pin_diameter", "d_p", sqrt(2 * T / (pi * tau * d)), up(2))
        work.stress(
            "pin_shear_stress",
            "τ_pin",
            2 * T / (pi * dp**2 * d),
            tau,
            label="Shear stress in the pins",
            advice="Use larger pins.",
        )
    work.answer(dp)
    conclude_governing(work)
    work.figure(universal_figure, d=d, dp=dp)


def question(given: Given) -> str:
    asked = "diameter of the pins" if given.shaft_diameter else "diameters of the shafts and pins"
    pins = part_sentence(given, "pin", "pins")
    return coupling_question(given, "a universal coupling", pins, f"Find the {asked}.")


PROBLEM = Problem(
    slug="universal-coupling",
    title="Universal coupling",
    family=FAMILY,
    rank=7,
    summary="Diameters of the shafts and of the pins of a Hooke's joint.",
    synonyms=("Hooke's joint", "Hooke's coupling", "universal joint", "Cardan joint"),
    given=Given,
    main=("torque", "power", "speed", "allowable_shear", "pin_allowable_shear"),
    method=method,
    question=question,
    examples=(
        Example(
            "A torque of 3.5 kN·m",
            {"torque": "3500 N·m", "allowable_shear": "50 MPa", "pin_allowable_shear": "30 MPa"},
        ),
        Example(
            "40 kW at 600 rpm",
            {
                "power": "40 kW",
                "speed": "600 rpm",
                "service_factor": "1.5",
                "allowable_shear": "60 MPa",
                "pin_allowable_shear": "35 MPa",
            },
        ),
    ),
)
