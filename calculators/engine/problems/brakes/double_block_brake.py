"""Double block brake: two shoes on opposite levers, pulled together by one spring."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.brakes import FAMILY
from calculators.engine.problems.brakes.double_block_figure import (
    DoubleBlock,
    double_block_figure,
    double_levers_figure,
)
from calculators.engine.problems.brakes.drum import (
    DrumBrake,
    asking,
    check_force,
    drum_radius,
    duty_sentence,
    heat_and_stop,
    is_driven,
)
from calculators.engine.problems.brakes.shoes import (
    Shoe,
    Shoes,
    force_at_allowable_pressure,
    shoe_friction,
    shoe_sentence,
    shoe_size,
    shoe_wanted,
)
from calculators.engine.problems.drive import design_torque
from calculators.engine.quantities.kinds import FORCE, LENGTH, TORQUE
from calculators.engine.work import Work


class Given(Shoes, DrumBrake):
    shoe_distance = Quantity(
        "Fulcrums to the drum centre",
        "x",
        LENGTH,
        usual=(20, 5000),
        also=("distance of the shoe from the fulcrum", "height of the drum centre"),
        help="Along the levers. Turn the page until both fulcrums are at the bottom.",
    )
    lever_length = Quantity(
        "Fulcrums to the spring",
        "l",
        LENGTH,
        usual=(30, 10000),
        also=("length of each lever", "distance of the spring from the fulcrum"),
    )
    fulcrum_spacing = Quantity(
        "Distance between the fulcrums",
        "c",
        LENGTH,
        allow="zero",
        also=("fulcrums are apart", "distance between the pivots", "hinge spacing"),
        help="Each 40 mm from the centre line makes 80 mm. Enter 0 for one common pin.",
    )
    spring_force = OptionalQuantity(
        "Spring force",
        "S",
        FORCE,
        also=("P", "force on each lever", "actuating force", "force exerted by the spring"),
        help="In place of the torque, to find the torque.",
        group="Spring",
    )


@dataclass(frozen=True)
class Levers:
    l: Symbol
    r: Symbol
    # The moment about each fulcrum for a unit of normal force on its shoe.
    leading_arm: Expr
    trailing_arm: Expr


def method(work: Work, given: Given) -> None:
    T = design_torque(work, given)
    shoe = shoe_friction(work, given)
    work.figure(double_block_figure, layout(given))
    levers = take_moments(work, given, shoe.mu)
    if levers is None:
        return
    S, N1, N2 = spring_and_normal_forces(work, given, shoe, levers, T)

    with work.step("Braking torque", why="The friction of both shoes acts at the rim."):
        F1 = work.result("leading_friction_force", "F_t1", shoe.mu * N1, FORCE)
        F2 = work.result("trailing_friction_force", "F_t2", shoe.mu * N2, FORCE)
        T1 = work.result("leading_torque", "T_B1", F1 * levers.r, TORQUE)
        T2 = work.result("trailing_torque", "T_B2", F2 * levers.r, TORQUE)
        T_B = work.result("braking_torque", "T_B", T1 + T2, TORQUE)

    work.answer(S if T or not given.spring_force else None, None if T else T_B)
    if shoe_size(work, given, shoe, N1, given.allowable_pressure):
        work.conclude("The leading shoe is pressed harder, so it governs the lining pressure.")
    heat_and_stop(work, given, T_B)
    work.figure(double_levers_figure, layout(given), S=S, leading=(N1, F1), trailing=(N2, F2))


def take_moments(work: Work, given: Given, mu: Symbol) -> Levers | None:
    """The equation of each lever; None if the leading shoe locks."""
    D, x, l = given.drum_diameter, given.shoe_distance, given.lever_length
    why = "Friction helps the spring on the leading shoe, and opposes it on the trailing one."
    with work.step("Moments about the fulcrums", why=why):
        r = drum_radius(work, D)
        offset = abs(D - given.fulcrum_spacing) / 2
        a = work.result("fulcrum_offset", "a", offset, LENGTH, lead="Fulcrum to friction line")
        levers = Levers(l, r, x - mu * a, x + mu * a)
        work.state(symbol("S") * l, symbol("R_N1") * levers.leading_arm, lead="Leading shoe")
        work.state(symbol("S") * l, symbol("R_N2") * levers.trailing_arm, lead="Trailing shoe")
        locks = levers.leading_arm <= 0
        limit = work.result("self_locking_offset", "a_0", x / mu, LENGTH, lead="It would lock at")
        verdict = (
            f"is not below {limit}: it locks" if locks else f"is below {limit}: it does not lock"
        )
        text = f"The offset {verdict}. Reversing the drum only swaps the shoes."
        work.finding("self_locking", locks, text, label="Self-locking")
    if not locks:
        return levers
    work.warn("The leading shoe is self-locking. Put the fulcrums nearer the friction lines.")
    work.answer("self_locking")
    return None


def spring_and_normal_forces(
    work: Work, given: Given, shoe: Shoe, levers: Levers, T: Symbol | None
) -> tuple[Symbol, Symbol, Symbol]:
    l, r, leading, trailing = levers.l, levers.r, levers.leading_arm, levers.trailing_arm
    N1 = None
    if T is not None:
        with work.step("Spring force", why="The two shoes together must give the torque."):
            work.state(T, shoe.mu * (symbol("R_N1") + symbol("R_N2")) * r)
            needed = T / (shoe.mu * r * l * (1 / leading + 1 / trailing))
            S = work.result("spring_force", "S_req" if given.spring_force else "S", needed, FORCE)
            check_force(work, "spring_force", given.spring_force, S)
    elif given.spring_force is not None:
        S = work.keep(given.spring_force)
    else:
        with work.step(
            "Spring force", why="The leading shoe reaches the allowable pressure first."
        ):
            N1 = force_at_allowable_pressure(work, given, shoe, "leading_normal_force", "R_N1")
            S = work.result("spring_force", "S", N1 * leading / l, FORCE)

    with work.step("Normal forces", why="Each follows from the equation of its own lever."):
        N1 = N1 or work.result("leading_normal_force", "R_N1", S * l / leading, FORCE)
        N2 = work.result("trailing_normal_force", "R_N2", S * l / trailing, FORCE)
    return S, N1, N2


def layout(given: Given) -> DoubleBlock:
    return DoubleBlock(
        D=given.drum_diameter,
        x=given.shoe_distance,
        l=given.lever_length,
        spacing=given.fulcrum_spacing,
        angle=given.contact_angle,
    )


def question(given: Given) -> str:
    spacing, driven = given.fulcrum_spacing, is_driven(given)
    fulcrums = f"fulcrums {spacing} apart" if spacing > 0 else "one common fulcrum"
    return sentences(
        f"A double block brake acts on a drum of {given.drum_diameter} diameter.",
        duty_sentence(given),
        f"Its two upright levers turn on {fulcrums}, {given.shoe_distance} below the drum's centre,"
        f" and a spring pulls them together {given.lever_length} above that level.",
        stating("The spring force is {}.", given.spring_force),
        shoe_sentence(given),
        asking(
            given,
            "the spring force needed" if driven or not given.spring_force else "",
            "" if driven else "the braking torque",
            shoe_wanted(given),
        ),
    )


_LEVERS = {"shoe_distance": "240 mm", "lever_length": "520 mm", "fulcrum_spacing": "100 mm"}

PROBLEM = Problem(
    slug="double-block-brake",
    title="Double block brake",
    family=FAMILY,
    rank=3,
    summary="Spring force or torque of two shoes on opposite levers, and the width of the shoes.",
    synonyms=("double shoe brake", "two shoe brake", "spring set brake", "two blocks"),
    given=Given,
    main=(
        "torque",
        "drum_diameter",
        "friction_coefficient",
        "contact_angle",
        "shoe_distance",
        "lever_length",
        "fulcrum_spacing",
    ),
    method=method,
    question=question,
    question_figure=lambda given: double_block_figure(layout(given)),
    examples=(
        Example(
            "Spring force and shoe width",
            {
                "torque": "1100 N·m",
                "drum_diameter": "380 mm",
                "friction_coefficient": "0.35",
                "contact_angle": "90°",
                "allowable_pressure": "0.35 MPa",
                **_LEVERS,
            },
        ),
        Example(
            "Torque from a 2.4 kN spring",
            {
                "spring_force": "2.4 kN",
                "drum_diameter": "320 mm",
                "friction_coefficient": "0.3",
                **_LEVERS,
            },
        ),
    ),
)
