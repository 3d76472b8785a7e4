"""The stresses that a weld may carry: stated, or found from a strength."""

from dataclasses import dataclass, replace

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.allowables import STRENGTH, TensionAndShear, stresses_sentence
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work

GIVE_TENSION = "Give the allowable tensile stress. For mild steel the books often assume 70 MPa."
GIVE_SHEAR = "Give the allowable shear stress. For mild steel the books often assume 56 MPa."


class WeldMaterial(TensionAndShear):
    ultimate_strength = OptionalQuantity(
        "Ultimate tensile strength",
        "σ_u",
        STRESS,
        also=("S_ut", "ultimate strength", "ultimate tensile stress", "tensile strength", "UTS"),
        group=STRENGTH,
    )
    shear_strength = OptionalQuantity(
        "Shear strength",
        "τ_u",
        STRESS,
        also=("S_su", "S_sy", "ultimate shear stress", "yield strength in shear"),
        help="With no factor of safety, the working finds the factor that the joint has.",
        group=STRENGTH,
    )


@dataclass(frozen=True)
class Material:
    tension: Symbol | None = None
    shear: Symbol | None = None
    # A strength stands as the allowable stress, so the factor of safety is yet to be found.
    unfactored: bool = False


def weld_material(work: Work, given: WeldMaterial, *, in_shear: bool = True) -> Material:
    """The allowable stresses that the data give. A stress stated directly wins."""
    with work.step("Allowable stresses", why="A working stress is the strength over its factor."):
        tension = _tension(work, given)
        shear = _shear(work, given) if in_shear else Material()
    return Material(tension.tension, shear.shear, tension.unfactored or shear.unfactored)


def _tension(work: Work, given: WeldMaterial) -> Material:
    if given.allowable_tension:
        return Material(tension=work.keep(given.allowable_tension))
    strength = _yield_strength(given) or given.ultimate_strength
    if strength is None:
        return Material()
    stress = working_stress(work, given, "allowable_tension", "σ_t", strength)
    return Material(tension=stress, unfactored=given.factor_of_safety is None)


def _shear(work: Work, given: WeldMaterial) -> Material:
    if given.allowable_shear:
        return Material(shear=work.keep(given.allowable_shear))
    strength: Expr | None = given.shear_strength
    if strength is None and (tensile := _yield_strength(given)):
        strength = given.shear_ratio * tensile
    if strength is None:
        return Material()
    stress = working_stress(work, given, "allowable_shear", "τ", strength)
    return Material(shear=stress, unfactored=given.factor_of_safety is None)


def _yield_strength(given: WeldMaterial) -> Symbol | None:
    if given.yield_strength:
        message = "Give a factor of safety to go with the yield strength."
        need(given.factor_of_safety, "factor_of_safety", message)
    return given.yield_strength


def working_stress(
    work: Work, given: WeldMaterial, name: str, symbol: str, strength: Expr
) -> Symbol:
    factor = given.factor_of_safety
    if factor is None:
        work.assume("No factor of safety is given, so the strength itself is the limit.")
    return work.result(name, symbol, strength / factor if factor else strength, STRESS)


def with_shear(work: Work, given: WeldMaterial, material: Material) -> Material:
    """Where only the tensile stress is known, the shear stress is taken from it."""
    if material.shear or material.tension is None:
        return material
    ratio = given.shear_ratio
    work.assume(f"No shear stress is given, so it is taken as {ratio} times the tensile stress.")
    with work.step("Allowable shear stress", why="The weld fails in shear across its throat."):
        tau = work.result("allowable_shear", "τ", ratio * material.tension, STRESS)
    return replace(material, shear=tau)


def with_tension(work: Work, given: WeldMaterial, material: Material) -> Material:
    """Where only the shear stress is known, the tensile stress is taken from it."""
    if material.tension or material.shear is None:
        return material
    ratio = given.shear_ratio
    work.assume(f"No tensile stress is given, so the shear stress is taken as {ratio} times it.")
    with work.step("Allowable tensile stress", why="Only the shear stress is given."):
        sigma_t = work.result("allowable_tension", "σ_t", material.shear / ratio, STRESS)
    return replace(material, tension=sigma_t)


def actual_factor(work: Work, material: Material, capacity: Symbol, demand: Symbol) -> None:
    """The factor of safety that the joint has, where the question gives a strength but none."""
    if not material.unfactored:
        return
    with work.step("Factor of safety", why="It is the margin left before the weld fails."):
        label = "Factor of safety"
        work.answer(work.result("actual_factor_of_safety", "FS", capacity / demand, label=label))


def material_sentences(given: WeldMaterial) -> str:
    strengths = listed(
        stating("an ultimate tensile strength of {}", given.ultimate_strength),
        stating("a shear strength of {}", given.shear_strength),
    )
    return sentences(
        f"The material has {strengths}." if strengths else "", stresses_sentence(given)
    )


def lacks_factor(given: WeldMaterial) -> bool:
    """For a question: whether the factor of safety is among the things to find."""
    return bool(given.ultimate_strength or given.shear_strength) and not given.factor_of_safety
