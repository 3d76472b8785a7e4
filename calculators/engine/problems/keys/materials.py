"""The shaft that a key or a coupling sits on, and the stresses of shaft and key."""

from dataclasses import dataclass, replace

from calculators.engine.formula import Symbol
from calculators.engine.inputs import Inputs, OptionalQuantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.allowables import (
    Allowables,
    AllowableStresses,
    allowable_stresses,
    part_factor,
    part_strength,
)
from calculators.engine.problems.drive import Drive
from calculators.engine.problems.shafts.material import material_sentence, shaft_stresses
from calculators.engine.problems.shafts.torsion import (
    ShaftInTorsion,
    shaft_in_torsion,
    shaft_torque_capacity,
)
from calculators.engine.problems.shafts.twist import check_twist, twist_sentence, twisting
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work

STATED = "Sizes that the question states"
SHEAR_AND_CRUSHING = ("shear", "crushing")
ASSUMED_STEEL_SHEAR = 40


class Shaft(ShaftInTorsion, AllowableStresses):
    """A shaft in torsion whose material has a crushing stress too."""


class KeyedShaft(Shaft):
    key_allowable_shear = OptionalQuantity(
        "Allowable shear stress of the key",
        "τ_k",
        STRESS,
        also=("shear stress for the key", "shearing stress for key material", "f_s for key"),
        group="Key material",
        hints=("allowable stress in the key",),
    )
    key_allowable_crushing = OptionalQuantity(
        "Allowable crushing stress of the key",
        "σ_ck",
        STRESS,
        also=("crushing stress for the key", "compressive stress for the key", "f_c for key"),
        group="Key material",
    )
    key_yield_strength = part_strength("key")
    key_factor_of_safety = part_factor("key")


@dataclass(frozen=True)
class Materials:
    # The shaft's allowable shear stress, after any allowance for a keyway.
    shaft_shear: Symbol | None
    # The shaft's steel before that allowance: other steel parts fall back on it.
    steel: Allowables
    # False if the shaft's stress is borrowed from the key, or assumed.
    stated: bool
    key: Allowables


def find_materials(
    work: Work, given: Shaft, *, keyed: bool = True, assume: bool = False, rating: bool = False
) -> Materials:
    """`assume`: a mild steel stands in for an unknown one. `rating`: the factor of safety is
    what is asked, so a strength may come without one."""
    found = shaft_stresses(work, given, keyed=keyed, factor_needed=not rating)
    steel, tau = found.material, found.shaft.shear
    if tau is None and assume and not _key_has_shear_stress(given):
        with work.step("Shaft material", why="No shear stress is stated, so we choose a steel."):
            chosen = assumed(work, "allowable_shear", "τ", ASSUMED_STEEL_SHEAR, "steel in shear")
        steel = replace(steel, shear=chosen)
    key = _key_stresses(work, given, steel, rating)
    if steel.shear is None and key.shear:
        work.assume("The shaft has no stress of its own, so it is of the same steel as the key.")
        steel = replace(steel, shear=work.keep(key.shear, "allowable_shear"))
    return Materials(tau or _less_keyway(work, given, steel.shear), steel, tau is not None, key)


def assumed(work: Work, name: str, symbol: str, stress: float, what: str) -> Symbol:
    """A customary stress that the question leaves to the designer, as a line of the open step."""
    work.assume(f"The allowable stress of {what} is not stated: {stress:g} MPa is assumed.")
    return work.lookup(name, symbol, stress, STRESS, text=f"Assumed for {what}.")


def _key_has_shear_stress(given: Inputs) -> bool:
    return given.states("key_allowable_shear") or given.states("key_yield_strength")


def _key_stresses(work: Work, given: Shaft, steel: Allowables, rating: bool) -> Allowables:
    if not isinstance(given, KeyedShaft):
        return Allowables()
    has_factor = given.states("factor_of_safety") or given.states("key_factor_of_safety")
    if rating and not has_factor and given.key_yield_strength:
        return Allowables(None, given.key_allowable_shear, given.key_allowable_crushing)
    return allowable_stresses(work, given, part="key", fallback=steel, modes=SHEAR_AND_CRUSHING)


def _less_keyway(work: Work, given: Shaft, tau: Symbol | None) -> Symbol | None:
    if tau is None or not (given.keyway or given.states("keyway_factor")):
        return tau
    with work.step("Allowance for the keyway", why="A keyway weakens the shaft."):
        return work.result("allowable_shear", "τ_r", given.keyway_factor * tau, STRESS)


def design_shaft(work: Work, given: Shaft, T: Symbol | None, materials: Materials) -> Symbol:
    return shaft_in_torsion(work, given, T, materials.shaft_shear, binding=materials.stated)


def full_strength(work: Work, given: Shaft, d: Symbol, tau: Symbol) -> Symbol:
    """The design torque where no drive is stated: all that the shaft itself can carry."""
    work.assume("With no drive stated, the design is made as strong as the shaft in torsion.")
    with work.step("Torque", why="The greatest torque is that which the shaft can carry."):
        T = work.keep(shaft_torque_capacity(work, d, tau, "T"), "design_torque")
        check_twist(work, twisting(work, given), T, d)
    return T


def shaft_sentences(given: Shaft) -> str:
    """For a question: the overload, the shaft's material and its limit of twist."""
    return sentences(
        overload_sentence(given),
        material_sentence(given),
        stating("The allowable crushing stress is {}.", given.allowable_crushing),
        twist_sentence(given),
    )


def overload_sentence(given: Drive) -> str:
    factor = given.service_factor
    return "" if factor.value == 1 else f"The maximum torque is {factor} times the mean."


def part_sentence(given: Inputs, part: str, noun: str) -> str:
    """For a question: all that is stated about one part's material."""
    wordings = {
        "allowable_shear": "the allowable shear stress is {}",
        "allowable_crushing": "the allowable crushing stress is {}",
        "allowable_tension": "the allowable tensile stress is {}",
        "yield_strength": "the yield strength is {}",
        "ultimate_strength": "the ultimate strength is {}",
        "factor_of_safety": "the factor of safety is {}",
    }
    facts = (stating(text, getattr(given, f"{part}_{n}", None)) for n, text in wordings.items())
    text = listed(*facts)
    return f"For the {noun}, {text}." if text else ""
