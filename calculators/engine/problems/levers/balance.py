"""The statics of a lever on a fulcrum pin: its forces, arms, reaction and greatest moment."""

import math
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cos, pi, sqrt, symbol
from calculators.engine.inputs import Choice, Inputs, OptionalQuantity, Quantity
from calculators.engine.quantities.kinds import ANGLE, FORCE, LENGTH, MOMENT, PRESSURE
from calculators.engine.work import Work

# Data that a question has rounded still count as being in balance.
_BALANCE = 0.01
MIDDLE_PIN = {
    "bell_crank": "fulcrum",
    "fulcrum_between": "fulcrum",
    "load_between": "load",
    "effort_between": "effort",
}


class LeverForces(Inputs):
    arrangement = Choice(
        "Kind of lever",
        {
            "bell_crank": "Bell crank",
            "fulcrum_between": "Straight, fulcrum in the middle",
            "load_between": "Straight, load in the middle (safety valve)",
            "effort_between": "Straight, effort in the middle",
        },
        cues={
            "bell_crank": ("bell crank", "bell-crank", "right angled", "angular lever"),
            "fulcrum_between": ("first kind", "first type", "first order", "fulcrum between"),
            "load_between": ("safety valve", "second kind", "second type", "second order"),
            "effort_between": ("third kind", "third type", "third order"),
        },
    )
    arm_angle = Quantity(
        "Angle between the arms",
        "θ",
        ANGLE,
        default="90°",
        limits=(0, 180),
        also=("included angle", "arms are inclined at"),
        when={"arrangement": ("bell_crank",)},
        group="Arm",
    )
    load = OptionalQuantity(
        "Load", "W", FORCE, also=("vertical load", "load to be lifted", "to raise a load", "F")
    )
    effort = OptionalQuantity(
        "Effort",
        "P",
        FORCE,
        also=("dead weight", "weight at the end", "applied force", "operating force"),
        help="Leave empty whichever one of the two forces and two arms is to be found.",
        group="Effort and leverage",
    )
    load_arm = OptionalQuantity(
        "Load arm",
        "l_W",
        LENGTH,
        usual=(10, 5000),
        also=("fulcrum to the load", "fulcrum to the valve", "fulcrum and the toggle", "l_2"),
        hints=(
            "arm that carries the load",
            "load at the end of the arm",
            "valve from the fulcrum",
            "spindle from the fulcrum",
            "horizontal arm",
            "load at the end of the short arm",
        ),
        help="From the fulcrum.",
    )
    effort_arm = OptionalQuantity(
        "Effort arm",
        "l_P",
        LENGTH,
        usual=(10, 5000),
        also=("fulcrum to the effort", "fulcrum to the weight", "length of the lever", "l_1"),
        hints=(
            "weight from the fulcrum",
            "effort at the end of the arm",
            "worked from the end of the arm",
            "vertical arm",
            "arm perpendicular",
        ),
        help="From the fulcrum.",
    )
    leverage = OptionalQuantity(
        "Leverage",
        "i",
        usual=(0.05, 50),
        also=("mechanical advantage", "lever ratio", "MA"),
        help="Effort arm over load arm, in place of one arm or both.",
        group="Effort and leverage",
    )
    valve_diameter = OptionalQuantity(
        "Valve diameter",
        "d_v",
        LENGTH,
        usual=(10, 400),
        also=("diameter of the valve", "valve of diameter"),
        help="With the pressure, in place of the load.",
        group="Safety valve",
    )
    pressure = OptionalQuantity(
        "Blow-off pressure",
        "p",
        PRESSURE,
        usual=(0.05, 30),
        also=("steam pressure", "boiler pressure", "gauge pressure", "blow off at"),
        group="Safety valve",
    )


@dataclass(frozen=True)
class Lever:
    arrangement: str
    W: Symbol
    P: Symbol
    R: Symbol
    leverage: Symbol
    # To the load and to the effort; None where only the leverage is known.
    arms: tuple[Symbol, Symbol] | None
    angle: Symbol | None

    @property
    def middle(self) -> str:
        return MIDDLE_PIN[self.arrangement]

    def spans(self) -> dict[str, Expr]:
        """The lengths from the middle pin to each end pin."""
        assert self.arms
        a, b = self.arms
        if self.middle == "load":
            return {"fulcrum": a, "effort": b - a}
        return (
            {"load": a, "effort": b} if self.middle == "fulcrum" else {"fulcrum": b, "load": a - b}
        )


def balance(work: Work, given: LeverForces) -> Lever:
    W, P = _known_load(work, given), given.effort and work.keep(given.effort)
    a, b = (arm and work.keep(arm) for arm in (given.load_arm, given.effort_arm))
    with work.step("Moments about the fulcrum", why="The effort's moment balances the load's."):
        work.state(symbol("W") * symbol("l_W"), symbol("P") * symbol("l_P"))
        i = _leverage(work, given, W, P, a, b)
        if W is None:
            message = "Give the load (or the valve's diameter and pressure), or the effort."
            W = work.result("load", "W", i * need(P, "load", message), FORCE)
            work.answer(W)
        elif P is None:
            work.answer(P := work.result("effort", "P", W / i, FORCE))
        if a and not b:
            work.answer(b := work.result("effort_arm", "l_P", i * a, LENGTH))
        elif b and not a:
            work.answer(a := work.result("load_arm", "l_W", b / i, LENGTH))
    assert P is not None
    _valve_from_load(work, given, W)
    angle = given.arm_angle if given.arrangement == "bell_crank" else None
    R = _reaction(work, given.arrangement, W, P, angle)
    return Lever(given.arrangement, W, P, R, i, (a, b) if a and b else None, angle)


def _known_load(work: Work, given: LeverForces) -> Symbol | None:
    if given.load:
        return work.keep(given.load)
    d, p = given.valve_diameter, given.pressure
    if d and p:
        with work.step("Load on the valve", why="The steam presses on the area of the valve."):
            work.answer("load")
            return work.result("load", "W", pi / 4 * d**2 * p, FORCE)
    if (d or p) and not given.effort:
        missing = "pressure" if d else "valve_diameter"
        work.require(
            False, "The load on a valve needs both its diameter and the pressure.", missing
        )
    return None


def _leverage(
    work: Work,
    given: LeverForces,
    W: Symbol | None,
    P: Symbol | None,
    a: Symbol | None,
    b: Symbol | None,
) -> Symbol:
    known = (b / a if a and b else None, given.leverage, W / P if W and P else None)
    ratios = [ratio for ratio in known if ratio is not None]
    message = "Give both arms, or both forces, or the leverage."
    work.require(bool(ratios), message, "effort_arm" if a else "load_arm")
    agree = all(math.isclose(r.value, ratios[0].value, rel_tol=_BALANCE) for r in ratios)
    message = "These forces, arms and leverage are not in balance. Leave one empty, to be found."
    work.require(agree, message, "leverage" if given.leverage else "effort")
    if ratios[0] is given.leverage:
        i = work.keep(given.leverage)
    else:
        i = work.result("leverage", "i", ratios[0], lead="Leverage, or mechanical advantage")
    culprits = (i, *filter(None, (b, a, P)))
    if given.arrangement == "load_between":
        message = (
            "With the load in the middle, the effort arm must be the longer (leverage over 1)."
        )
        work.require(i > 1, message, *culprits)
    if given.arrangement == "effort_between":
        message = "With the effort in the middle, its arm must be the shorter (leverage under 1)."
        work.require(i < 1, message, *culprits)
    return i


def _valve_from_load(work: Work, given: LeverForces, W: Symbol) -> None:
    if given.states("valve_diameter") == given.states("pressure"):
        return
    with work.step("The valve", why="It lifts when the steam's force on it equals the load."):
        if d := given.valve_diameter:
            found = work.result("pressure", "p", 4 * W / (pi * d**2), PRESSURE)
        elif p := given.pressure:
            found = work.result("valve_diameter", "d_v", sqrt(4 * W / (pi * p)), LENGTH)
    work.answer(found)


def _reaction(work: Work, arrangement: str, W: Symbol, P: Symbol, angle: Symbol | None) -> Symbol:
    if angle is None:
        force = {"fulcrum_between": W + P, "load_between": W - P, "effort_between": P - W}
        reaction = force[arrangement]
    elif angle.value == 90:
        reaction = sqrt(W**2 + P**2)
    else:
        reaction = sqrt(W**2 + P**2 - 2 * W * P * cos(angle))
    why = "The fulcrum pin holds the resultant of the load and the effort."
    with work.step("Reaction at the fulcrum", why=why):
        return work.result("fulcrum_reaction", "R", reaction, FORCE)


def greatest_moment(work: Work, lever: Lever) -> Symbol:
    spans = lever.spans()
    moment = lever.P * spans["effort"] if lever.middle == "load" else lever.W * spans["load"]
    why = f"It is greatest at the middle pin, here that of the {lever.middle}."
    with work.step("Bending moment", why=why):
        return work.result("bending_moment", "M", moment, MOMENT)
