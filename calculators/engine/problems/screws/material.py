"""The screw's material: allowable stresses, or strengths and a factor of safety."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problems.allowables import (
    STRENGTH,
    Allowables,
    AllowableStresses,
    stresses_sentence,
)
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work

WORKING_STRESS = "A working stress is the strength over the factor of safety."


class ScrewMaterial(AllowableStresses):
    allowable_tension = OptionalQuantity(
        "Allowable stress in compression or tension",
        "σ_t",
        STRESS,
        also=("f_c", "f_t", "safe compressive stress", "permissible stress in tension"),
        group="Allowable stresses",
    )
    allowable_crushing = OptionalQuantity(
        "Allowable crushing stress",
        "σ_c",
        STRESS,
        also=("crushing stress for the screw",),
        help="Used only where no stress in compression or tension is given.",
        group="Allowable stresses",
    )
    shear_strength = OptionalQuantity(
        "Yield strength in shear",
        "τ_y",
        STRESS,
        also=("S_sy", "elastic limit in shear", "elastic strength in shear"),
        group=STRENGTH,
    )


def strength_in_shear(given: ScrewMaterial) -> Expr | None:
    if given.shear_strength:
        return given.shear_strength
    return given.shear_ratio * given.yield_strength if given.yield_strength else None


def screw_allowables(work: Work, given: ScrewMaterial, FS: Symbol | None) -> Allowables:
    """Written under the step that is open. A stress given directly wins."""
    sigma_t = tau = None
    if given.allowable_tension:
        sigma_t = work.keep(given.allowable_tension)
    elif FS and given.yield_strength:
        sigma_t = work.result("allowable_tension", "σ_t", given.yield_strength / FS, STRESS)
    elif given.allowable_crushing:
        sigma_t = work.keep(given.allowable_crushing, "allowable_tension")
    if given.allowable_shear:
        tau = work.keep(given.allowable_shear)
    elif FS and (strength := strength_in_shear(given)):
        tau = work.result("allowable_shear", "τ", strength / FS, STRESS)
    return Allowables(sigma_t, tau)


def in_compression(allowed: Allowables, message: str) -> Symbol:
    return need(allowed.tension, "allowable_tension", message)


def material_sentences(given: ScrewMaterial) -> str:
    stresses = stresses_sentence(given).replace(" in tension", " in tension or compression")
    return sentences(stresses, stating("The yield strength in shear is {}.", given.shear_strength))
