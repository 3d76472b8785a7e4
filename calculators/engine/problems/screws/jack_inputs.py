"""What a question may state of a screw jack, and the stresses that follow from it."""

from calculators.engine.formula import Expr, Symbol, number
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.allowables import (
    MODES,
    Allowables,
    part_factor,
    part_strength,
    part_stress,
)
from calculators.engine.problems.screws.material import (
    WORKING_STRESS,
    ScrewMaterial,
    material_sentences,
)
from calculators.engine.problems.screws.power_inputs import (
    BEARING_WORDS,
    COLLAR_CUES,
    COLLAR_FRICTION_WORDS,
    COLLAR_THEORIES,
    FRICTION,
)
from calculators.engine.quantities.kinds import FORCE, LENGTH, MODULUS, PRESSURE, STRESS
from calculators.engine.work import Work

NUT, HANDLE, SCREW = "Nut material", "Cup and handle", "Screw"
USUAL_FACTOR = 2
PHOSPHOR_BRONZE = {"tension": 100, "shear": 80, "crushing": 90}
NUT_SYMBOLS = {"tension": "σ_tn", "shear": "τ_n", "crushing": "σ_cn"}


class Jack(ScrewMaterial):
    load = Quantity("Load", "W", FORCE, usual=(1e3, 2e6), also=("capacity", "to lift", "weight"))
    lift = OptionalQuantity(
        "Lift",
        "H",
        LENGTH,
        usual=(50, 1500),
        also=("through a height of", "maximum lift", "lifting height"),
        help="Without it, buckling is not checked.",
    )
    allowable_pressure = Quantity(
        "Allowable bearing pressure",
        "p_a",
        PRESSURE,
        default="18 MPa",
        usual=(2, 40),
        also=BEARING_WORDS,
    )
    friction_coefficient = Quantity(
        "Friction at the threads",
        "μ",
        default="0.14",
        limits=(0.001, 1),
        usual=FRICTION,
        also=("coefficient of friction", "between the screw and nut"),
    )
    nominal_diameter = OptionalQuantity(
        "Outside diameter, if it is given", "d", LENGTH, also=("nominal diameter",), group=SCREW
    )
    pitch = OptionalQuantity(
        "Pitch", "p", LENGTH, usual=(2, 30), help="Left empty, it is the table's.", group=SCREW
    )
    elastic_modulus = Quantity(
        "Young's modulus",
        "E",
        MODULUS,
        default="210 GPa",
        also=("modulus of elasticity",),
        group=SCREW,
    )
    minimum_buckling_factor_of_safety = Quantity(
        "Least factor of safety against buckling", "FS_min", default="2", usual=(1, 10), group=SCREW
    )
    nut_allowable_tension = part_stress("nut", "tension", NUT_SYMBOLS["tension"])
    nut_allowable_shear = part_stress("nut", "shear", NUT_SYMBOLS["shear"])
    nut_allowable_crushing = part_stress("nut", "crushing", NUT_SYMBOLS["crushing"])
    nut_yield_strength = part_strength("nut")
    nut_shear_strength = OptionalQuantity(
        "Shear strength of the nut", "τ_yn", STRESS, also=("bronze in shear",), group=NUT
    )
    nut_crushing_strength = OptionalQuantity(
        "Crushing strength of the nut", "σ_ycn", STRESS, also=("bronze in compression",), group=NUT
    )
    nut_factor_of_safety = part_factor("nut")
    collar_friction_coefficient = OptionalQuantity(
        "Friction under the cup",
        "μ_c",
        allow="zero",
        limits=(0, 1),
        also=COLLAR_FRICTION_WORDS,
        help="Left empty, it is that of the threads.",
        group=HANDLE,
        hints=("friction under the cup",),
    )
    collar_theory = Choice(
        "The cup's seat has",
        COLLAR_THEORIES,
        default="uniform_pressure",
        cues=COLLAR_CUES,
        group=HANDLE,
        quiet=True,
    )
    handle_force = Quantity(
        "Force on the handle",
        "F",
        FORCE,
        default="300 N",
        usual=(50, 1500),
        also=("effort", "operator exerts", "a person can apply"),
        group=HANDLE,
    )
    handle_allowable_tension = OptionalQuantity(
        "Allowable bending stress of the handle",
        "σ_th",
        STRESS,
        help="Left empty, it is the screw's.",
        group=HANDLE,
        hints=("bending stress for the lever",),
    )


def safety_factor(work: Work, given: Jack) -> Symbol:
    """Written under the step that is open, the first time that it is assumed."""
    known = given.factor_of_safety or work.symbol_of("factor_of_safety")
    return known or work.lookup("factor_of_safety", "FS", USUAL_FACTOR, text="Assumed.")


def nut_allowables(work: Work, given: Jack) -> Allowables:
    found = {}
    with work.step("Allowable stresses of the nut", why=WORKING_STRESS):
        for mode in MODES:
            name = f"nut_allowable_{mode}"
            if stated := getattr(given, name):
                found[mode] = work.keep(stated)
                continue
            strength = nut_strength(work, given, mode)
            FS = given.nut_factor_of_safety or safety_factor(work, given)
            lead = mode.capitalize()
            found[mode] = work.result(name, NUT_SYMBOLS[mode], strength / FS, STRESS, lead=lead)
    return Allowables(**found)


def nut_strength(work: Work, given: Jack, mode: str) -> Expr:
    own: Symbol | None = getattr(given, f"nut_{mode}_strength", None)
    if own:
        return own
    if sigma_y := given.nut_yield_strength:
        ratio: Symbol | None = getattr(given, f"{mode}_ratio", None)
        return ratio * sigma_y if ratio else sigma_y
    work.assume(
        "Where the nut's strength is not given, it is phosphor bronze's: 100 MPa in tension, "
        "80 MPa in shear and 90 MPa in crushing."
    )
    return number(PHOSPHOR_BRONZE[mode])


def question(given: Jack) -> str:
    strengths = listed(
        stating("{} in tension", given.nut_yield_strength),
        stating("{} in crushing", given.nut_crushing_strength),
        stating("{} in shear", given.nut_shear_strength),
    )
    stresses = listed(
        *(stating(f"{{}} in {mode}", getattr(given, f"nut_allowable_{mode}")) for mode in MODES)
    )
    material = material_sentences(given)
    return sentences(
        f"Design a screw jack to lift {given.load}{stating(' through {}', given.lift)}.",
        f"For the screw, t{material[1:]}" if material else "",
        f"The nut yields at {strengths}." if strengths else "",
        f"The nut may carry {stresses}." if stresses else "",
        f"The bearing pressure is limited to {given.allowable_pressure}, the coefficient of "
        f"friction is {given.friction_coefficient}, and the operator exerts {given.handle_force}.",
        f"With E = {given.elastic_modulus}, the factor of safety against buckling must be at "
        f"least {given.minimum_buckling_factor_of_safety}."
        if given.lift
        else "",
        "Find the sizes of the screw, nut, handle and body, and the efficiency.",
    )
