"""Pivoted shoe brake: long shoes, each on a pin so placed that friction does not tip it."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, sin, symbol
from calculators.engine.inputs import Quantity
from calculators.engine.phrases import facts, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.brakes import FAMILY
from calculators.engine.problems.brakes.drum import (
    DrumBrake,
    asking,
    drum_radius,
    duty_sentence,
    heat_and_stop,
    is_driven,
    warn_if_wide,
)
from calculators.engine.problems.brakes.pivoted_figure import pivoted_figure
from calculators.engine.problems.brakes.shoes import (
    CONTACT_ANGLE_NAMES,
    SHOE,
    WIDTH_ROUNDING,
    Lining,
    half_angle,
)
from calculators.engine.problems.drive import design_torque
from calculators.engine.quantities.kinds import ANGLE, COUNT, FORCE, LENGTH, PRESSURE, TORQUE
from calculators.engine.work import Work

TWO_OF_THREE = "Give two of these: the torque, the width of the shoe and the allowable pressure."


class Given(Lining, DrumBrake):
    contact_angle = Quantity(
        "Angle of contact",
        "2θ",
        ANGLE,
        usual=(10, 180),
        also=CONTACT_ANGLE_NAMES,
        help="The whole angle that one shoe subtends.",
    )
    shoe_count = Quantity(
        "Number of shoes", "n", COUNT, default="2", limits=(1, 12), also=("blocks",), group=SHOE
    )


def method(work: Work, given: Given) -> None:
    T = design_torque(work, given)
    mu, n = given.friction_coefficient, given.shoe_count
    work.assume("The lining wears so that the pressure varies as cos φ from its middle (Bhandari).")

    why = "Friction has no moment about a pin this far from the centre (θ in radians)."
    with work.step("Position of the pivot", why=why):
        r = drum_radius(work, given.drum_diameter)
        theta = half_angle(work, given.contact_angle, n)
        spread = 2 * theta.to("rad") + sin(2 * theta)
        label = "Pivot from the drum centre"
        h = work.result("pivot_distance", "h", 4 * r * sin(theta) / spread, LENGTH, label=label)

    w, p = width_and_pressure(work, given, T, r, theta)

    with work.step("Braking torque", why="It is the friction summed over each lining, at the rim."):
        each = 2 * mu * p * w * r**2 * sin(theta)
        T_s = work.result("shoe_torque", "T_s", each, TORQUE, label="Torque of one shoe")
        T_B = work.result("braking_torque", "T_B", n * T_s, TORQUE)

    with work.step("Reactions at the pivot", why="The pin carries all that the drum applies."):
        label = "Pin reaction along the radius"
        N = work.result("normal_force", "R_x", p * w * r * spread / 2, FORCE, label=label)
        label = "Pin reaction across the radius"
        F = work.result("friction_force", "R_y", mu * N, FORCE, label=label)

    work.answer(h, None if given.shoe_width else w, p if T else T_B, N, F)
    heat_and_stop(work, given, T_B)
    work.figure(
        pivoted_figure, D=given.drum_diameter, angle=given.contact_angle, n=n, h=h, p=p, N=N, F=F
    )


def width_and_pressure(
    work: Work, given: Given, T: Symbol | None, r: Symbol, theta: Symbol
) -> tuple[Symbol, Symbol]:
    """The width of a shoe, and the peak pressure at its middle."""
    allowable = given.allowable_pressure
    if T is None:
        w = need(given.shoe_width, "shoe_width", TWO_OF_THREE)
        p = need(allowable, "allowable_pressure", TWO_OF_THREE)
        return work.keep(w), work.keep(p, "maximum_pressure")
    need(allowable or given.shoe_width, "allowable_pressure", TWO_OF_THREE)
    factor = 2 * given.shoe_count * given.friction_coefficient * r**2 * sin(theta)
    with work.step("Width and pressure", why="The pressure is greatest at the middle of a shoe."):
        work.state(T, factor * symbol("w") * symbol("p_max"))
        w = work.size("shoe_width", "w", allowable and T / (factor * allowable), WIDTH_ROUNDING)
        peak, advice = T / (factor * w), "Use wider shoes or a larger drum."
        p = work.stress("maximum_pressure", "p_max", peak, allowable, kind=PRESSURE, advice=advice)
    warn_if_wide(work, w, given.drum_diameter)
    return w, p


def question(given: Given) -> str:
    n = given.shoe_count
    unknown = "the greatest pressure" if given.shoe_width else "the width of the shoes"
    return sentences(
        f"A brake has {n} pivoted shoe{'s' * (n > 1)} on a drum of {given.drum_diameter} diameter.",
        f"A shoe subtends {given.contact_angle}, and friction has no moment about its pivot.",
        duty_sentence(given),
        facts(
            f"the coefficient of friction is {given.friction_coefficient}",
            stating("the lining is {} wide", given.shoe_width),
            stating("the greatest pressure allowed is {}", given.allowable_pressure),
        ),
        asking(
            given,
            "the distance of the pivot from the drum's centre",
            unknown if is_driven(given) else "the torque capacity",
            "the reactions at the pivot",
        ),
    )


PROBLEM = Problem(
    slug="pivoted-shoe-brake",
    title="Pivoted shoe brake",
    family=FAMILY,
    rank=9,
    summary="Position of the pivot, torque and pin reactions of long pivoted shoes.",
    synonyms=("pivoted block brake", "pivoted double block brake", "symmetrical pivoted shoe"),
    given=Given,
    main=(
        "drum_diameter",
        "contact_angle",
        "friction_coefficient",
        "shoe_width",
        "allowable_pressure",
        "torque",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Torque capacity and pin reactions",
            {
                "drum_diameter": "400 mm",
                "contact_angle": "110°",
                "friction_coefficient": "0.25",
                "shoe_width": "80 mm",
                "allowable_pressure": "0.6 MPa",
            },
        ),
        Example(
            "Width for 900 N·m",
            {
                "torque": "900 N·m",
                "drum_diameter": "320 mm",
                "contact_angle": "90°",
                "friction_coefficient": "0.3",
                "allowable_pressure": "0.7 MPa",
            },
        ),
    ),
)
