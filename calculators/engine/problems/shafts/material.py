"""A shaft's allowable stresses: stated, from a factor of safety, or by the ASME code."""

from dataclasses import dataclass

from calculators.engine.errors import InputError, need
from calculators.engine.formula import Expr, Symbol, least
from calculators.engine.inputs import OptionalChoice, OptionalFlag, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.allowables import (
    MODES,
    STRENGTH,
    Allowables,
    AllowableStresses,
    TensionAndShear,
)
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work


class ShaftMaterial(TensionAndShear):
    """Inherit `AllowableStresses` as well to have a crushing stress."""

    allowable_tension = OptionalQuantity(
        "Allowable tensile (bending) stress",
        "σ_t",
        STRESS,
        also=("σ_b", "f_t", "f_b", "bending stress", "normal stress", "safe tensile stress"),
        group="Allowable stresses",
    )
    ultimate_strength = OptionalQuantity(
        "Ultimate tensile strength",
        "σ_u",
        STRESS,
        also=("S_ut", "σ_tu", "ultimate tensile stress", "ultimate stress", "UTS"),
        group=STRENGTH,
    )
    shear_strength = OptionalQuantity(
        "Shear strength",
        "τ_u",
        STRESS,
        also=("S_sy", "S_us", "τ_y", "ultimate shear stress", "yield strength in shear"),
        help="Ultimate or yield, with a factor of safety.",
        group=STRENGTH,
    )
    stress_basis = OptionalChoice(
        "Allowable stresses from",
        {"factor_of_safety": "Strength ÷ factor of safety", "asme": "The ASME code for shafting"},
        cues={"asme": ("ASME", "A.S.M.E.", "ASME code")},
        help="Left empty: the ASME code if both strengths are given and no factor of safety.",
        group=STRENGTH,
    )
    keyway = OptionalFlag(
        "Reduce the shaft's stresses for a keyway",
        also=("keyway effect", "allow for the keyway"),
        hints=("allowance for keyway", "shaft has a keyway", "weakening by the keyway"),
        group=STRENGTH,
    )
    keyway_factor = Quantity(
        "Keyway factor",
        "K_w",
        default="0.75",
        limits=(0.1, 1),
        also=("keyway strength factor",),
        help="0.75 takes off the 25 % of the ASME code.",
        group=STRENGTH,
    )


@dataclass(frozen=True)
class ShaftStresses:
    shaft: Allowables
    # Before any reduction for a keyway: what keys and bolts of the same steel may carry.
    material: Allowables


def shaft_stresses(
    work: Work, given: ShaftMaterial, *, keyed: bool = False, factor_needed: bool = True
) -> ShaftStresses:
    """The results `allowable_shear` and `allowable_tension`, where the data give them.

    `keyed`: on the ASME basis, allow for a keyway unless told not to.
    `factor_needed=False`: a strength may come alone, because the factor of safety is to be found.
    """
    asme = _by_asme_code(given)
    keyway = given.keyway
    if keyway is None:
        keyway = (keyed and asme) or given.states("keyway_factor")
    why = "A working stress is the strength over the factor of safety."
    if asme:
        why = "The ASME code takes a fixed share of the strength, which holds the margin of safety."
    with work.step("Allowable stresses", why=why):
        material = _material(work, given, asme, keyway, factor_needed)
    if material.shear and material.tension and material.shear > material.tension:
        work.warn(
            "The allowable shear stress is above the tensile one, which is unlikely for a shaft "
            "steel. Check the data for a misprint."
        )
    return ShaftStresses(_with_keyway(work, given, material) if keyway else material, material)


def _by_asme_code(given: ShaftMaterial) -> bool:
    if given.stress_basis:
        return given.stress_basis == "asme"
    both = given.states("yield_strength") and given.states("ultimate_strength")
    return both and not given.states("factor_of_safety")


def _material(
    work: Work, given: ShaftMaterial, asme: bool, keyway: bool, factor_needed: bool
) -> Allowables:
    modes = ["shear", "tension", *(["crushing"] if isinstance(given, AllowableStresses) else [])]
    stated = {mode: getattr(given, f"allowable_{mode}") for mode in modes}
    found: dict[str, Symbol] = {}
    for mode in modes:
        reduced_later = keyway and mode != "crushing"
        name = f"{'unreduced_' if reduced_later else ''}allowable_{mode}"
        if stated[mode] is not None:
            found[mode] = work.keep(stated[mode], name)
            continue
        if asme:
            code_shear = None if stated["shear"] else found.get("shear")
            formula = _from_code(given, mode, code_shear)
        else:
            formula = _from_factor(given, mode)
        if formula is not None:
            found[mode] = work.result(name, MODES[mode], formula, STRESS)
    strengths = ("yield_strength", "ultimate_strength", "shear_strength")
    if factor_needed and not found and any(map(given.states, strengths)):
        message = "Give a factor of safety to go with the strength, or choose the ASME code."
        raise InputError.at("factor_of_safety", message)
    return Allowables(**found)


def _from_code(given: ShaftMaterial, mode: str, shear: Expr | None) -> Expr | None:
    if shear is None:
        sigma_y, sigma_u = given.yield_strength, given.ultimate_strength
        message = "The ASME code needs the yield strength, the ultimate strength or both."
        need(sigma_y or sigma_u, "yield_strength", message)
        shear = least(sigma_y and 0.3 * sigma_y, sigma_u and 0.18 * sigma_u)
        if given.factor_of_safety:
            shear = shear / given.factor_of_safety
    return shear if mode == "shear" else _times_ratio(given, mode, 2 * shear)


def _from_factor(given: ShaftMaterial, mode: str) -> Expr | None:
    if not given.states("factor_of_safety"):
        return None
    own = given.shear_strength if mode == "shear" else None
    strength = own or given.yield_strength or given.ultimate_strength
    if strength is None or (factor := given.factor_of_safety) is None:
        return None
    return strength / factor if own else _times_ratio(given, mode, strength / factor)


def _times_ratio(given: ShaftMaterial, mode: str, tension: Expr) -> Expr:
    if mode == "tension":
        return tension
    ratio: Symbol = getattr(given, f"{mode}_ratio")
    return tension if ratio.value == 1 else ratio * tension


def _with_keyway(work: Work, given: ShaftMaterial, material: Allowables) -> Allowables:
    tau, sigma_t = material.shear, material.tension
    with work.step("Allowance for the keyway", why="A keyway weakens the shaft."):
        if tau:
            tau = work.result("allowable_shear", "τ_r", given.keyway_factor * tau, STRESS)
        if sigma_t:
            reduced = given.keyway_factor * sigma_t
            sigma_t = work.result("allowable_tension", "σ_tr", reduced, STRESS)
    return Allowables(sigma_t, tau, material.crushing)


def material_sentence(given: ShaftMaterial) -> str:
    """For a question: all that is stated about the shaft's material, but for crushing."""
    text = listed(
        stating("the allowable shear stress is {}", given.allowable_shear),
        stating("the allowable tensile stress is {}", given.allowable_tension),
        stating("the yield strength is {}", given.yield_strength),
        stating("the ultimate tensile strength is {}", given.ultimate_strength),
        stating("the shear strength is {}", given.shear_strength),
        stating("the factor of safety is {}", given.factor_of_safety),
    )
    keyway = ""
    if given.keyway:
        keyway = f"Allow for the keyway with a factor of {given.keyway_factor}."
    elif given.keyway is False and _by_asme_code(given):
        keyway = "Make no allowance for a keyway."
    return sentences(
        f"For the shaft, {text}." if text else "",
        "Use the ASME code." if _by_asme_code(given) else "",
        keyway,
    )
