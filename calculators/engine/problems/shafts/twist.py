"""Torsional rigidity: the diameter that a limit of twist needs, and the twist of a shaft."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, cbrt, pi, root, symbol
from calculators.engine.inputs import Inputs, OptionalQuantity, Quantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.quantities.kinds import ANGLE, LENGTH, MODULUS
from calculators.engine.work import Work

_GROUP = "Twist"
_METRE = 1000


class TwistLimit(Inputs):
    twist_limit = OptionalQuantity(
        "Permissible angle of twist",
        "θ",
        ANGLE,
        usual=(0.02, 20),
        also=("angle of twist", "angular deflection", "torsional deflection", "twist not exceed"),
        hints=("twist",),
        group=_GROUP,
    )
    twist_length = OptionalQuantity(
        "Length that twists",
        "L_t",
        LENGTH,
        usual=(20, 1e5),
        also=("l", "in a length of", "length of the shaft", "per metre length"),
        hints=("twist in a length", "over a length", "twist in", "long shaft twists"),
        help="With a limit of twist and no length, 1 m is taken.",
        group=_GROUP,
    )
    twist_length_in_diameters = OptionalQuantity(
        "Length that twists, in diameters",
        "n_d",
        usual=(2, 200),
        also=("times the diameter", "diameters"),
        hints=("length of diameters", "twist in a length times the shaft diameter", "d"),
        help="For “1° in a length of 20 diameters”, enter 20.",
        group=_GROUP,
    )
    shear_modulus = Quantity(
        "Modulus of rigidity",
        "G",
        MODULUS,
        default="84 GPa",
        also=("C", "shear modulus", "rigidity modulus"),
        group=_GROUP,
    )


@dataclass(frozen=True)
class Twisting:
    """A length of shaft, stated outright or as so many diameters, and how far it may twist."""

    G: Symbol
    limit: Symbol | None
    length: Symbol
    in_diameters: bool

    def length_for(self, d: Expr) -> Expr:
        return self.length * d if self.in_diameters else self.length


def twisting(work: Work, given: TwistLimit) -> Twisting | None:
    """None if the question says nothing of twist."""
    limit, length = given.twist_limit, given.twist_length
    if length is None and (count := given.twist_length_in_diameters):
        return Twisting(given.shear_modulus, limit, count, in_diameters=True)
    if length is None and limit is not None:
        work.assume("No length is stated, so the twist is taken over L_t = 1 m.")
        length = Symbol("L_t", _METRE, LENGTH, exact=True)
    return Twisting(given.shear_modulus, limit, length, in_diameters=False) if length else None


def diameter_by_twist(
    work: Work, twist: Twisting | None, T: Symbol, k: Symbol | None = None
) -> Symbol | None:
    """A line of the open step, if there is a limit. `k` is a hollow shaft's ratio of diameters."""
    if twist is None or twist.limit is None:
        return None
    G, theta, d = twist.G, twist.limit.to("rad"), symbol("d")
    polar_moment, rigidity = pi / 32 * d**4, pi * G * theta
    if k is not None:
        polar_moment, rigidity = polar_moment * (1 - k**4), rigidity * (1 - k**4)
    work.state(T / polar_moment, G * theta / twist.length_for(d), lead="Twist, with θ in radians")
    power = 32 * T * twist.length / rigidity
    diameter = cbrt(power) if twist.in_diameters else root(power, 4)
    return work.result("diameter_by_twist", "d_θ", diameter, LENGTH)


def check_twist(
    work: Work, twist: Twisting | None, T: Symbol, d: Symbol, bore: Symbol | None = None
) -> Symbol | None:
    """The result `twist` and its check, as lines of the open step."""
    if twist is None:
        return None
    fourth_powers = d**4 if bore is None else d**4 - bore**4
    radians = 32 * T * twist.length_for(d) / (pi * twist.G * fourth_powers)
    angle = work.result("twist", "θ_s", radians, ANGLE, unit="rad", label="Angle of twist")
    work.check("twist", angle, at_most=twist.limit, advice="A larger shaft twists less.")
    return angle


def twist_sentence(given: TwistLimit) -> str:
    """For a question: the limit of twist, or only the length over which twist is asked."""
    limit = given.twist_limit
    length = stating("{}", given.twist_length) or stating(
        "{} diameters", given.twist_length_in_diameters
    )
    if not (limit or length):
        return ""
    return sentences(
        stating("The twist must not exceed {} in a length of {}.", limit, length or "1 m")
        or f"The length under torsion is {length}.",
        f"The modulus of rigidity is {given.shear_modulus}.",
    )
