"""Internal expanding brake: long hinged shoes, all opened by equal forces."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cos, sin, symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.brakes import FAMILY
from calculators.engine.problems.brakes.drum import (
    DrumBrake,
    asking,
    check_force,
    drum_radius,
    duty_sentence,
    heat_and_stop,
    is_driven,
    warn_if_wide,
)
from calculators.engine.problems.brakes.internal_figure import HingedShoes, internal_figure
from calculators.engine.problems.brakes.shoes import SHOE, WIDTH_ROUNDING, Lining
from calculators.engine.problems.drive import design_torque
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import ANGLE, AREA, COUNT, FORCE, LENGTH, MOMENT, TORQUE
from calculators.engine.rounding import NOISE
from calculators.engine.work import Work


class Given(Lining, DrumBrake):
    hinge_distance = Quantity(
        "Drum centre to the hinge",
        "h",
        LENGTH,
        also=("a", "distance of the pivot from the centre", "anchor pin", "fulcrum distance"),
        help="In a straight line: √(x² + y²) of the sketch's two offsets.",
    )
    start_angle = Quantity(
        "Angle to the start of the lining",
        "θ_1",
        ANGLE,
        allow="zero",
        limits=(0, 180),
        also=("heel angle", "lining begins at"),
        implied={"0\u00b0": ("lining starts at the hinge",)},
        help="At the drum's centre, from the line through that shoe's own hinge.",
    )
    end_angle = Quantity(
        "Angle to the end of the lining",
        "θ_2",
        ANGLE,
        limits=(0, 180),
        usual=(20, 180),
        also=("toe angle", "lining ends at"),
    )
    force_arm = Quantity(
        "Hinge to the actuating force",
        "C",
        LENGTH,
        also=("l", "moment arm of the actuating force", "distance of the force from the pivot"),
    )
    actuating_force = OptionalQuantity(
        "Actuating force",
        "P",
        FORCE,
        also=("F", "force on each shoe", "cam force", "force of the wheel cylinder"),
        help="In place of the torque, to find the torque.",
        group=SHOE,
    )
    leading_shoes = Quantity(
        "Leading shoes",
        "n_1",
        COUNT,
        default="1",
        limits=(1, 6),
        also=("primary shoes", "self-energising shoes"),
        help="The drum runs over a leading shoe from its actuated end towards its hinge.",
        group=SHOE,
    )
    trailing_shoes = Quantity(
        "Trailing shoes",
        "n_2",
        COUNT,
        default="1",
        allow="zero",
        limits=(0, 6),
        also=("secondary shoes",),
        group=SHOE,
    )


@dataclass(frozen=True)
class Factors:
    """A shoe's moments about its hinge, and its torque, for each unit of peak pressure × width."""

    normal: Symbol
    friction: Symbol
    torque: Symbol


def method(work: Work, given: Given) -> None:
    T = design_torque(work, given)
    require_fit(work, given)
    K = shoe_factors(work, given)
    q = trailing_share(work, K)
    if q is None:
        work.figure(internal_figure, layout(given))
        return
    load = lining_load(work, given, K, q, T)

    why = "On a leading shoe friction helps the actuating force about the hinge."
    with work.step("Actuating force", why=why):
        M_n = work.result("normal_moment", "M_n", load * K.normal, MOMENT)
        M_f = work.result("friction_moment", "M_f", load * K.friction, MOMENT)
        letter = "P_req" if T and given.actuating_force else "P"
        P = work.result("actuating_force", letter, (M_n - M_f) / given.force_arm, FORCE)
        if T is not None:
            check_force(work, "actuating_force", given.actuating_force, P)

    with work.step("Braking torque", why="Each shoe's torque is in proportion to its pressure."):
        T_l = work.result("leading_torque", "T_l", load * K.torque, TORQUE, lead="A leading shoe")
        T_t = work.result("trailing_torque", "T_t", q * T_l, TORQUE, lead="A trailing shoe")
        both = given.leading_shoes * T_l + given.trailing_shoes * T_t
        T_B = work.result("braking_torque", "T_B", both, TORQUE)

    work.answer(P if T or not given.actuating_force else None, None if T else T_B)
    heat_and_stop(work, given, T_B)
    work.figure(internal_figure, layout(given), P=P, q=q)


def require_fit(work: Work, given: Given) -> None:
    start, end, h = given.start_angle, given.end_angle, given.hinge_distance
    work.require(end > start, "The lining must end at a greater angle than it starts.", end)
    work.require(h < given.drum_diameter / 2, "The hinge must lie inside the drum.", h)
    span = (given.leading_shoes + given.trailing_shoes) * (end - start)
    work.require(span <= 360 * (1 + NOISE), "Together the linings span more than 360°.", end)


def shoe_factors(work: Work, given: Given) -> Factors:
    mu, h, t1, t2 = (
        given.friction_coefficient,
        given.hinge_distance,
        given.start_angle,
        given.end_angle,
    )
    why = "A rigid shoe turning on its hinge presses in proportion to sin θ (Bhandari)."
    with work.step("Pressure along the lining", why=why):
        r = drum_radius(work, given.drum_diameter)
        if t1 <= 90 <= t2.value:
            text = "The lining reaches 90°, where the pressure is greatest."
            peak = work.lookup("peak_angle", "θ_m", 90, ANGLE, text=text)
        else:
            lead = "Greatest at the end nearest 90°"
            peak = work.result("peak_angle", "θ_m", t2 if t2 < 90 else t1, ANGLE, lead=lead)

    why = "Summed along the lining, each is the peak pressure times the width times a factor."
    with work.step("Moments and torque of a shoe", why=why):
        pw = symbol("p_1") * symbol("w")
        work.state(symbol("M_n"), pw * symbol("K_n"), lead="Normal forces, about the hinge")
        arc = 2 * (t2.to("rad") - t1.to("rad")) - (sin(2 * t2) - sin(2 * t1))
        normal = work.result("normal_factor", "K_n", r * h * arc / (4 * sin(peak)), AREA)
        work.state(symbol("M_f"), pw * symbol("K_f"), lead="Friction, about the hinge")
        drag = 4 * r * (cos(t1) - cos(t2)) - h * (cos(2 * t1) - cos(2 * t2))
        friction = work.result("friction_factor", "K_f", mu * r * drag / (4 * sin(peak)), AREA)
        work.state(symbol("T_l"), pw * symbol("K_t"), lead="Friction, about the drum's centre")
        torque = mu * r**2 * (cos(t1) - cos(t2)) / sin(peak)
        return Factors(normal, friction, work.result("torque_factor", "K_t", torque, AREA))


def trailing_share(work: Work, K: Factors) -> Symbol | None:
    """A trailing shoe's pressure over a leading one's; None if the leading shoe locks."""
    why = "The same force presses a trailing shoe less, because friction opposes it there."
    with work.step("Leading and trailing shoes", why=why):
        locks = K.normal <= K.friction
        text = "K_f is not below K_n, so" if locks else "K_n exceeds K_f, so"
        text += f" the leading shoe {'is' if locks else 'is not'} self-locking."
        work.finding("self_locking", locks, text, label="Self-locking")
        if locks:
            work.warn("The leading shoe is self-locking. Move the hinge outwards, or lower μ.")
            work.answer("self_locking")
            return None
        share = (K.normal - K.friction) / (K.normal + K.friction)
        return work.result("pressure_ratio", "q", share, lead="Ratio of their pressures")


def lining_load(work: Work, given: Given, K: Factors, q: Symbol, T: Symbol | None) -> Expr:
    """A leading shoe's peak pressure times its width, and each of the two if the data allow."""
    allowable, P = given.allowable_pressure, given.actuating_force
    with work.step("Pressure and width", why="The leading shoe is pressed hardest, so it governs."):
        if T is None and P is None:
            message = "Give the torque, the actuating force, or both the width and the pressure."
            w = work.keep(need(given.shoe_width, "shoe_width", message))
            limit = need(allowable, "allowable_pressure", message)
            p = work.result("leading_pressure", "p_1", limit, kinds.PRESSURE)
        else:
            load = load_needed(work, given, K, q, T)
            if allowable is None and given.shoe_width is None:
                return load
            w = work.size("shoe_width", "w", allowable and load / allowable, WIDTH_ROUNDING)
            advice = "Use wider shoes or a larger drum."
            p = work.stress(
                "leading_pressure", "p_1", load / w, allowable, kind=kinds.PRESSURE, advice=advice
            )
            warn_if_wide(work, w, given.drum_diameter)
            work.answer(None if given.shoe_width else w, p)
        work.result("trailing_pressure", "p_2", q * p, kinds.PRESSURE)
    return p * w


def load_needed(work: Work, given: Given, K: Factors, q: Symbol, T: Symbol | None) -> Symbol:
    if T is not None:
        load = T / (K.torque * (given.leading_shoes + q * given.trailing_shoes))
    else:
        assert given.actuating_force is not None
        load = given.actuating_force * given.force_arm / (K.normal - K.friction)
    work.state(symbol("f"), symbol("p_1") * symbol("w"))
    return work.result("lining_load", "f", load, kinds.FORCE_PER_LENGTH)


def layout(given: Given) -> HingedShoes:
    return HingedShoes(
        D=given.drum_diameter,
        h=given.hinge_distance,
        start=given.start_angle,
        end=given.end_angle,
        C=given.force_arm,
        leading=round(given.leading_shoes.value),
        trailing=round(given.trailing_shoes.value),
    )


def question(given: Given) -> str:
    n1, n2, driven = given.leading_shoes, given.trailing_shoes, is_driven(given)
    shoes = listed(
        *(
            f"{n} {kind} shoe{'s' * (n > 1)}" if n > 0 else f"no {kind} shoe"
            for n, kind in ((n1, "leading"), (n2, "trailing"))
        )
    )
    return sentences(
        f"An internal expanding brake has {shoes} in a drum of {given.drum_diameter} diameter.",
        f"Each is hinged {given.hinge_distance} from the centre, and its lining runs from "
        f"{given.start_angle} to {given.end_angle}, measured from the line through the hinge.",
        f"Equal actuating forces{stating(' of {}', given.actuating_force)} act {given.force_arm} "
        "from the hinges.",
        duty_sentence(given),
        facts(
            f"the coefficient of friction is {given.friction_coefficient}",
            stating("the lining is {} wide", given.shoe_width),
            stating("the greatest pressure allowed is {}", given.allowable_pressure),
        ),
        asking(
            given,
            "the actuating force needed" if driven or not given.actuating_force else "",
            "" if driven else "the braking torque",
            "the width of the lining" if given.allowable_pressure and not given.shoe_width else "",
        ),
    )


_SHOES = {
    "drum_diameter": "300 mm",
    "friction_coefficient": "0.3",
    "hinge_distance": "120 mm",
    "start_angle": "15°",
    "end_angle": "130°",
    "force_arm": "220 mm",
}

PROBLEM = Problem(
    slug="internal-shoe-brake",
    title="Internal expanding brake",
    family=FAMILY,
    rank=6,
    summary="Actuating force, torque and lining width of leading and trailing hinged shoes.",
    synonyms=(
        "internal expanding shoe",
        "drum brake",
        "automotive brake",
        "leading and trailing shoe",
    ),
    given=Given,
    main=(*_SHOES, "shoe_width", "allowable_pressure"),
    method=method,
    question=question,
    question_figure=lambda given: internal_figure(layout(given)),
    examples=(
        Example(
            "Force and torque at the allowable pressure",
            {**_SHOES, "shoe_width": "45 mm", "allowable_pressure": "0.9 MPa"},
        ),
        Example(
            "Width of two leading shoes for 800 N·m",
            {
                **_SHOES,
                "torque": "800 N·m",
                "allowable_pressure": "1 MPa",
                "leading_shoes": "2",
                "trailing_shoes": "0",
            },
        ),
    ),
)
