"""What every riveted joint shares: its kind, one rivet's value, and the weakest way to fail."""

from dataclasses import dataclass
from functools import reduce
from math import isclose
from operator import mul

from calculators.engine.formula import Expr, Symbol, least, pi
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed
from calculators.engine.problems.rivets.diameter import STATED, TEXTBOOK
from calculators.engine.quantities.kinds import FORCE, FRACTION, LENGTH, STRESS
from calculators.engine.work import Work

JOINTS = {
    "lap": "lap joint",
    "single_strap": "butt joint with one cover plate",
    "double_strap": "butt joint with two cover plates",
}
FAILURES = {
    "tearing": "tearing of the plate",
    "shearing": "shearing of the rivets",
    "crushing": "crushing of the rivets or plate",
    "inner_row_tearing": "tearing at the second row as the outer rivet gives way",
}
PLATE_NAMES = ("thickness of the plates", "thick plates", "plates thick", "h")
PLATE_RANGE = (0.5, 100)


def joint_input(default: str) -> Choice:
    return Choice(
        "Kind of joint",
        {name: text.capitalize() for name, text in JOINTS.items()},
        default=default,
        cues={
            "lap": ("lap joint", "lap", "overlapping plates", "single shear"),
            "single_strap": (
                *("single strap", "single cover", "one cover plate", "one strap"),
                *("single strap butt joint", "single cover butt joint"),
            ),
            "double_strap": (
                *("double strap", "double cover", "two cover plates", "two cover straps"),
                *("two straps", "equal cover", "double shear", "butt joint"),
            ),
        },
        group="The joint",
    )


def double_shear_input(default: str) -> Quantity:
    return Quantity(
        "Double shear factor",
        "k",
        default=default,
        limits=(1, 2),
        also=("times the resistance in single shear", "times stronger in double shear"),
        hints=(
            "double shear times as strong as single shear",
            "strength in double shear times that of single shear",
        ),
        help="Double shear over single: 2 in theory, 1.875 for boilers, 1.75 for structures.",
        group=TEXTBOOK,
        when={"joint": ("double_strap",)},
    )


def thickness_input() -> Quantity:
    return Quantity("Plate thickness", "t", LENGTH, usual=PLATE_RANGE, also=PLATE_NAMES)


def optional_thickness_input(help_text: str) -> OptionalQuantity:
    return OptionalQuantity(
        "Plate thickness",
        "t",
        LENGTH,
        usual=PLATE_RANGE,
        also=PLATE_NAMES,
        help=help_text,
        group=STATED,
        hints=("thick bracket",),
    )


def shear_area(d: Expr, *counts: Expr | None) -> Expr:
    """The rivet's section times these counts, in the order that books write it."""
    area = pi / 4
    if factors := [count for count in counts if count is not None]:
        area = reduce(mul, factors) * area
    return area * d**2


def rivet_shear_value(work: Work, d: Symbol, k: Symbol | None, tau: Symbol) -> Symbol:
    lead = "Double shear" if k else "Single shear"
    return work.result("rivet_shear_value", "R_s", shear_area(d, k) * tau, FORCE, lead=lead)


def rivet_value(
    work: Work,
    in_shear: Symbol | None,
    d: Symbol,
    t: Symbol | None,
    sigma_c: Symbol | None,
) -> Symbol | None:
    """The load that one rivet can carry, if anything is known of it."""
    crushing = None
    if t and sigma_c:
        bearing = d * t * sigma_c
        crushing = work.result("rivet_crushing_value", "R_c", bearing, FORCE, lead="Crushing")
    if not (in_shear or crushing):
        return None
    lead = "The lesser" if in_shear and crushing else "Its value"
    return work.result("rivet_value", "R_v", least(in_shear, crushing), FORCE, lead=lead)


def resistance(work: Work, mode: str, formula: Expr, lead: str = "") -> Symbol:
    """The load at which the joint reaches its allowable stress in this mode."""
    return work.result(f"{mode}_resistance", f"P_{mode[0]}", formula, FORCE, lead=lead)


@dataclass(frozen=True)
class Strength:
    """`resistances` holds those that could be worked, by mode of failure."""

    value: Symbol
    resistances: dict[str, Symbol]

    @property
    def weakest(self) -> list[str]:
        lowest = min(self.resistances.values()).value
        return [mode for mode, one in self.resistances.items() if isclose(one.value, lowest)]


def joint_strength(work: Work, resistances: dict[str, Symbol], label: str) -> Strength:
    """The least resistance, and the mode of failure that it names."""
    value = work.result("joint_strength", "P_j", least(*resistances.values()), FORCE, label=label)
    strength = Strength(value, resistances)
    failures = listed(*(FAILURES[mode] for mode in strength.weakest))
    if len(resistances) == 1:
        text = f"Only {failures} can be worked from these data."
    else:
        text = f"The joint would fail by {failures}{' together' * (len(strength.weakest) > 1)}."
    work.finding("failure_mode", strength.weakest[0], text, label="Mode of failure")
    work.conclude(text)
    return strength


def efficiency(work: Work, strength: Strength, solid_plate: Expr) -> Symbol:
    solid = work.result("solid_plate_strength", "P_0", solid_plate, FORCE, lead="Solid plate")
    ratio = strength.value / solid
    return work.result("efficiency", "η", ratio, FRACTION, label="Efficiency of the joint")


def double_shear_sentence(joint: str, k: Symbol) -> str:
    """For a question about a joint whose rivets are in double shear."""
    if joint != "double_strap":
        return ""
    return f"A rivet is {k} times as strong in double shear as in single shear."


def induced_stress(work: Work, mode: str, formula: Expr) -> Symbol:
    """The stress that a load sets up: `tensile`, `shear` or `crushing`."""
    letter = {"tensile": "σ_ti", "shear": "τ_i", "crushing": "σ_ci"}[mode]
    return work.result(f"{mode}_stress", letter, formula, STRESS, lead=mode.capitalize())


def width_input(help_text: str) -> OptionalQuantity:
    return OptionalQuantity(
        "Plate width",
        "b",
        LENGTH,
        usual=(10, 2000),
        also=("w", "width of the plate", "width of the bar", "width of the flat", "wide"),
        help=help_text,
        group=STATED,
    )
