"""A shoe pressed on the outside of a drum: its friction and its size."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, asin, sin, sqrt, symbol
from calculators.engine.inputs import Choice, Inputs, OptionalQuantity
from calculators.engine.phrases import facts, sentences, stating
from calculators.engine.problems.brakes.drum import Drum, warn_if_wide
from calculators.engine.quantities.kinds import ANGLE, AREA, FORCE, LENGTH, PRESSURE
from calculators.engine.rounding import NOISE, up
from calculators.engine.work import Work

SHOE = "Shoe"
WIDTH_ROUNDING = up(5)
LONG_SHOE_ANGLE = 60
CONTACT_ANGLE_NAMES = ("angle of contact", "subtends an angle", "contact angle of each shoe")


class Lining(Inputs):
    shoe_width = OptionalQuantity(
        "Width of the shoe",
        "w",
        LENGTH,
        usual=(5, 1000),
        also=("b", "face width", "width of the lining", "width of the block"),
        group=SHOE,
    )
    allowable_pressure = OptionalQuantity(
        "Allowable lining pressure",
        "p_a",
        PRESSURE,
        usual=(0.03, 10),
        also=("p_b", "p_max", "bearing pressure", "permissible intensity of pressure"),
        group=SHOE,
    )


class Shoes(Drum, Lining):
    contact_angle = OptionalQuantity(
        "Angle of contact",
        "2θ",
        ANGLE,
        usual=(5, 180),
        also=CONTACT_ANGLE_NAMES,
        help="The whole angle that one shoe subtends. Leave it empty for a short shoe.",
        group=SHOE,
    )
    shoe_model = Choice(
        "Treat the shoe as",
        {"auto": "Long above 60° of contact", "short": "Short", "long": "Long"},
        cues={
            "short": ("short shoe", "uniform pressure"),
            "long": ("long shoe", "equivalent coefficient of friction"),
        },
        help="Khurmi & Gupta draw the line at 60°, Bhandari at 45°.",
        group=SHOE,
        quiet=True,
    )
    length_ratio = OptionalQuantity(
        "Shoe length over width",
        "λ",
        usual=(0.3, 8),
        also=("length of the block is twice its width", "length to width ratio"),
        hints=("length is times the width",),
        group=SHOE,
    )


@dataclass(frozen=True)
class Shoe:
    # The coefficient to use with the shoe's resultant normal force.
    mu: Symbol
    # Half the angle of contact, if that is given.
    theta: Symbol | None


def half_angle(work: Work, angle: Symbol, count: Symbol | None = None) -> Symbol:
    work.require(angle < 180, "One shoe must subtend less than 180°.", angle)
    require_room(work, angle, count)
    return work.result("half_angle", "θ", angle / 2, ANGLE, lead="Half the angle of contact")


def require_room(work: Work, angle: Symbol, count: Symbol | None) -> None:
    if count is not None:
        message = f"{count} of {angle} each would span more than the drum's 360°."
        work.require(count * angle <= 360 * (1 + NOISE), message, count, angle)


def shoe_friction(work: Work, given: Shoes, count: Symbol | None = None) -> Shoe:
    mu, angle, model = given.friction_coefficient, given.contact_angle, given.shoe_model
    label = "Equivalent coefficient of friction"
    if model == "long":
        need(angle, "contact_angle", "Give the angle of contact of a long shoe.")
    if angle is None:
        work.assume("The shoe is short, so the pressure on it is uniform.")
        return Shoe(work.keep(mu, "effective_friction", label=label), None)
    if model == "short" or (model == "auto" and angle <= LONG_SHOE_ANGLE * (1 + NOISE)):
        with work.step("Short shoe", why="The pressure on it is uniform, so μ is used as it is."):
            theta = half_angle(work, angle, count)
            if model == "auto":
                work.note("Up to 60° of contact a shoe counts as short (Khurmi & Gupta).")
        return Shoe(work.keep(mu, "effective_friction", label=label), theta)
    why = "On a long shoe the pressure falls towards the ends, which a higher μ allows for."
    with work.step(label, why=why):
        theta = half_angle(work, angle, count)
        rule = "Above 60° of contact a shoe counts as long (Khurmi & Gupta)." * (model == "auto")
        work.note(sentences(rule, "Outside a sine, θ is in radians."))
        long = 4 * mu * sin(theta) / (2 * theta.to("rad") + sin(2 * theta))
        return Shoe(work.result("effective_friction", "μ'", long, label=label), theta)


def force_at_allowable_pressure(
    work: Work, given: Shoes, shoe: Shoe, name: str, letter: str
) -> Symbol:
    """The last starting point: the normal force, under this name and symbol, that a shoe bears."""
    message = "Give the torque, the applied force, or the allowable pressure on a given shoe."
    p = need(given.allowable_pressure, "torque", message)
    message = "To start from the pressure, give this too. Or give the torque or the applied force."
    w = need(given.shoe_width, "shoe_width", message)
    theta = need(shoe.theta, "contact_angle", message)
    return work.result(name, letter, p * w * given.drum_diameter * sin(theta), FORCE)


def shoe_size(
    work: Work, given: Shoes, shoe: Shoe, N: Symbol, p: Symbol | None, count: Symbol | None = None
) -> Symbol | None:
    """Size or check the most loaded shoe for the pressure `p`. Returns its pressure, if found."""
    if p is None and given.shoe_width is None:
        return None
    with work.step("Size of the shoe", why="The normal force bears on its projected area."):
        area = None
        if p is not None:
            work.state(N, p * symbol("w") * symbol("L"))
            area = work.result("shoe_area", "A", N / p, AREA, label="Projected area needed")
        sides = _sides(work, given, shoe, area)
        if sides is None:
            work.note("Its width and length need the angle of contact, or the ratio between them.")
            work.answer(area)
            return None
        w, L = sides
        if shoe.theta is None:
            _angle_of_short_shoe(work, given, w, L, count)
        advice = "Use a wider shoe or a larger drum."
        pressure = work.stress("shoe_pressure", "p", N / (w * L), p, kind=PRESSURE, advice=advice)
    warn_if_wide(work, w, given.drum_diameter)
    work.answer(None if given.shoe_width else w, None if shoe.theta else L, pressure)
    return pressure


def _sides(
    work: Work, given: Shoes, shoe: Shoe, area: Symbol | None
) -> tuple[Symbol, Symbol] | None:
    if shoe.theta is not None:
        chord = given.drum_diameter * sin(shoe.theta)
        L = work.result("shoe_length", "L", chord, LENGTH, lead="Chord")
        return work.size("shoe_width", "w", area and area / L, WIDTH_ROUNDING), L
    if (ratio := given.length_ratio) is not None:
        w = work.size("shoe_width", "w", area and sqrt(area / ratio), WIDTH_ROUNDING)
        return w, work.result("shoe_length", "L", ratio * w, LENGTH)
    if area is None or given.shoe_width is None:
        return None
    w = work.size("shoe_width", "w", None)
    return w, work.result("shoe_length", "L", area / w, LENGTH)


def _angle_of_short_shoe(
    work: Work, given: Shoes, w: Symbol, L: Symbol, count: Symbol | None
) -> None:
    D = given.drum_diameter
    message = f"A shoe {L} long does not fit this drum. Use a wider shoe or a larger drum."
    work.require(L < D, message, w, D)
    angle = work.result("contact_angle", "2θ", 2 * asin(L / D), ANGLE, label="Angle of contact")
    require_room(work, angle, count)
    if angle > LONG_SHOE_ANGLE:
        work.warn(
            f"The shoe was taken as short, but it subtends {angle}. "
            "Enter an angle of contact to work it as a long shoe."
        )


def shoe_sentence(given: Shoes) -> str:
    model = {"auto": "", "short": "Treat the shoe as short.", "long": "Treat the shoe as long."}
    data = facts(
        f"the coefficient of friction is {given.friction_coefficient}",
        stating("the angle of contact is {}", given.contact_angle),
        stating("the shoe is {} wide", given.shoe_width),
        stating("the length of the shoe is {} times its width", given.length_ratio),
        stating("the pressure on the lining is limited to {}", given.allowable_pressure),
    )
    return sentences(data, model[given.shoe_model])


def shoe_wanted(given: Shoes) -> str:
    """What a question asks about the shoe."""
    shaped = given.contact_angle or given.length_ratio
    if given.shoe_width and shaped:
        return "the pressure on the shoe"
    if not given.allowable_pressure:
        return ""
    if given.contact_angle:
        return "the width of the shoe"
    return f"the {'size' if shaped or given.shoe_width else 'bearing area'} of the shoe"
