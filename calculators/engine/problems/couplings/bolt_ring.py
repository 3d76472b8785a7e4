"""The inputs of a ring of coupling bolts, and its question."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.couplings.bolts import (
    CIRCLE_WORDS,
    COUNT_WORDS,
    When,
    bolt_stress,
    shear_section,
)
from calculators.engine.problems.drive import Drive, drive_phrase
from calculators.engine.problems.keys.materials import overload_sentence, part_sentence
from calculators.engine.quantities.kinds import COUNT, LENGTH, STRESS
from calculators.engine.work import Work

_FITTED: When = {"bolt_fit": ("fitted",)}
_CLEARANCE: When = {"bolt_fit": ("clearance",)}
_FIND = "Leave it empty to find it."
_MATERIAL, _FLANGE = "Bolt material", "Flange"


class BoltRing(Drive):
    bolt_fit = Choice(
        "The bolts are",
        {"fitted": "Fitted in reamed holes (shear)", "clearance": "In clearance holes (friction)"},
        cues={
            "fitted": ("reamed", "fitted bolts", "finger tight", "ground holes"),
            "clearance": (
                "clearance holes",
                "large clearance",
                "by friction",
                "pre-load",
                "preload",
            ),
        },
    )
    bolt_count = OptionalQuantity(
        "Number of bolts", "n", COUNT, limits=(2, 200), also=COUNT_WORDS, help=_FIND
    )
    bolt_diameter = OptionalQuantity(
        "Bolt diameter",
        "d_b",
        LENGTH,
        usual=(3, 200),
        also=("d", "d_1", "size of the bolts", "diameter bolts", "nominal diameter"),
        help=_FIND,
    )
    bolt_circle_diameter = OptionalQuantity(
        "Bolt circle diameter",
        "D_1",
        LENGTH,
        usual=(20, 5000),
        also=CIRCLE_WORDS,
        help=_FIND,
        when=_FITTED,
    )
    bolt_allowable_shear = bolt_stress("shear", "τ_b", _FITTED)
    bolt_allowable_crushing = bolt_stress("crushing", "σ_cb", _FITTED)
    bolt_shear_section = shear_section(_FITTED)
    bolt_allowable_tension = bolt_stress("tensile", "σ_tb", _CLEARANCE)
    flange_thickness = OptionalQuantity(
        "Flange thickness",
        "t_f",
        LENGTH,
        also=("thickness of the flange",),
        group=_FLANGE,
        when=_FITTED,
    )
    flange_diameter = OptionalQuantity(
        "Flange diameter",
        "D_o",
        LENGTH,
        also=("outer diameter of the flange", "outside diameter of the flanges"),
        group=_FLANGE,
        when=_CLEARANCE,
    )
    recess_diameter = OptionalQuantity(
        "Recess diameter",
        "D_i",
        LENGTH,
        allow="zero",
        also=("diameter of the recess", "inner diameter of the flange"),
        group=_FLANGE,
        when=_CLEARANCE,
    )
    friction_coefficient = Quantity(
        "Coefficient of friction",
        "μ",
        default="0.15",
        limits=(0.01, 1),
        also=("f", "friction between the flanges"),
        group=_FLANGE,
        when=_CLEARANCE,
    )
    bolt_yield_strength = OptionalQuantity(
        "Yield strength of the bolts", "σ_yb", STRESS, also=("S_yt", "yield point"), group=_MATERIAL
    )
    factor_of_safety = OptionalQuantity(
        "Factor of safety", "FS", usual=(1, 20), also=("FOS", "safety factor"), group=_MATERIAL
    )
    shear_ratio = Quantity(
        "Shear to tensile strength ratio",
        "r_s",
        default="0.5",
        limits=(0.1, 2),
        group=_MATERIAL,
        when=_FITTED,
    )
    crushing_ratio = Quantity(
        "Crushing to tensile strength ratio",
        "r_c",
        default="1",
        limits=(0.1, 10),
        group=_MATERIAL,
        when=_FITTED,
    )


def ring_stresses(work: Work, given: BoltRing) -> Allowables:
    """The allowable stresses of just those modes in which these bolts can fail."""
    modes = ["tension"]
    if given.bolt_fit == "fitted":
        modes = ["shear", "crushing"] if given.flange_thickness else ["shear"]
    why = "A working stress is the strength over the factor of safety."
    with work.step("Allowable stresses", why=why):
        return Allowables(**{mode: _allowable(work, given, mode) for mode in modes})


def _allowable(work: Work, given: BoltRing, mode: str) -> Symbol | None:
    name = f"bolt_allowable_{mode}"
    if stated := getattr(given, name):
        return work.keep(stated)
    if (strength := given.bolt_yield_strength) is None:
        return None
    message = "Give a factor of safety to go with the yield strength."
    stress = strength / need(given.factor_of_safety, "factor_of_safety", message)
    if mode != "tension":
        stress = getattr(given, f"{mode}_ratio") * stress
    return work.result(name, BoltRing.declared()[name].symbol, stress, STRESS)


def ring_question(given: BoltRing) -> str:
    drive, fitted = drive_phrase(given), given.bolt_fit == "fitted"
    bolts = sentences(
        stating("{}", given.bolt_count), "bolts", stating("of {} diameter", given.bolt_diameter)
    )
    if fitted:
        circle = stating(" on a {} circle", given.bolt_circle_diameter)
        flanges = stating("Each flange is {} thick.", given.flange_thickness)
        joint = sentences(f"fitted in reamed holes{circle}.", flanges)
    else:
        joint = (
            f"in clearance holes. The flanges are {given.flange_diameter} in diameter, with a "
            f"{given.recess_diameter} recess, and the coefficient of friction between them is "
            f"{given.friction_coefficient}."
        )
    power = stating("the power at {}", given.speed)
    asked = listed(
        "" if drive else listed("the torque that the bolts can carry", power),
        "" if given.bolt_count else "the number of bolts",
        "" if given.bolt_diameter else "the size of the bolts",
        "the diameter of the bolt circle" if fitted and not given.bolt_circle_diameter else "",
    )
    return sentences(
        f"A flange coupling{f' that transmits {drive}' if drive else ''} has {bolts} {joint}",
        overload_sentence(given),
        part_sentence(given, "bolt", "bolts"),
        stating("The factor of safety is {}.", given.factor_of_safety),
        f"Find {asked or 'the stress in the bolts'}.",
    )
