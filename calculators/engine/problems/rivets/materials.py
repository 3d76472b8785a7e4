"""The stresses of a riveted joint: allowable, from the yield point, or from three strengths."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.allowables import (
    MODES,
    STRENGTH,
    Allowables,
    AllowableStresses,
    allowable_stresses,
    stresses_sentence,
)
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work

STRENGTHS = {
    "tension": "ultimate_strength",
    "shear": "shear_strength",
    "crushing": "crushing_strength",
}
STRESS_INPUTS = ("allowable_tension", "allowable_shear", "allowable_crushing")
_HELP = "Ultimate or yield, as the question gives it."


class RivetStresses(AllowableStresses):
    ultimate_strength = OptionalQuantity(
        "Ultimate tensile strength",
        "σ_tu",
        STRESS,
        also=("S_ut", "σ_u", "ultimate tensile stress", "ultimate strength in tension", "tenacity"),
        help="With a factor of safety, in place of the allowable tensile stress.",
        group=STRENGTH,
    )
    shear_strength = OptionalQuantity(
        "Shear strength",
        "τ_u",
        STRESS,
        also=("S_su", "S_sy", "ultimate shear stress", "ultimate strength in shear"),
        hints=("yields in shear", "yield strength in shear"),
        help=_HELP,
        group=STRENGTH,
    )
    crushing_strength = OptionalQuantity(
        "Crushing strength",
        "σ_cu",
        STRESS,
        also=("S_uc", "ultimate crushing stress", "ultimate compressive strength"),
        help=_HELP,
        group=STRENGTH,
    )


@dataclass(frozen=True)
class Stresses(Allowables):
    # The factor of safety, if any stress was found from a strength.
    factor: Symbol | None = None


def rivet_stresses(work: Work, given: RivetStresses, usual_factor: float | None = None) -> Stresses:
    """A stress given directly wins, then the strength in that mode, then the yield strength."""
    # In tension the yield strength is the mode's own, and comes before the ultimate.
    unstated = [m for m in MODES if m == "tension" or not _only_strength_stated(given, m)]
    shared = allowable_stresses(work, given, modes=unstated)
    found = {mode: getattr(shared, mode) for mode in MODES}
    strengths = {
        mode: strength
        for mode, name in STRENGTHS.items()
        if found[mode] is None and (strength := getattr(given, name))
    }
    if not strengths:
        from_yield = given.states("yield_strength") and not all(map(given.states, STRESS_INPUTS))
        return Stresses(**found, factor=given.factor_of_safety if from_yield else None)
    title = "Other allowable stresses" if given.states("yield_strength") else "Allowable stresses"
    with work.step(title, why="Each is a strength over the factor of safety."):
        factor = given.factor_of_safety or _usual_factor(work, usual_factor)
        for mode, strength in strengths.items():
            found[mode] = work.result(f"allowable_{mode}", MODES[mode], strength / factor, STRESS)
    return Stresses(**found, factor=factor)


def _only_strength_stated(given: RivetStresses, mode: str) -> bool:
    return given.states(STRENGTHS[mode]) and not given.states(f"allowable_{mode}")


def _usual_factor(work: Work, usual: float | None) -> Symbol:
    value = need(usual, "factor_of_safety", "Give a factor of safety to go with the strengths.")
    work.assume(f"No factor of safety is given, so it is taken as {value:g}.")
    return work.lookup("factor_of_safety", "FS", value, text="Assumed.")


def remark_on_missing(work: Work, stresses: Allowables, *modes: str) -> None:
    """Say which of these modes of failure cannot be worked."""
    failures = {"tension": "tearing", "shear": "shearing", "crushing": "crushing"}
    for mode in modes:
        if getattr(stresses, mode) is None:
            work.assume(f"No allowable stress in {mode} is given, so {failures[mode]} is left out.")


def materials_sentence(given: RivetStresses) -> str:
    strengths = [
        stating(f"{{}} in {mode}", getattr(given, name)) for mode, name in STRENGTHS.items()
    ]
    verb = "strengths are" if sum(map(bool, strengths)) > 1 else "strength is"
    stated = f"The {verb} {listed(*strengths)}." if any(strengths) else ""
    return sentences(stated, stresses_sentence(given))
