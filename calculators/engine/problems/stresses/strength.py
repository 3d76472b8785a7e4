"""A material known by an allowable stress, a yield strength or an ultimate strength."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol
from calculators.engine.inputs import Input, Inputs, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, stating
from calculators.engine.problems.allowables import MODES, STRENGTH, TensionAndShear
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work

_SHARED = TensionAndShear.declared()
_ADJECTIVES = {"tension": "tensile", "shear": "shear", "crushing": "crushing"}


class Strengths(Inputs):
    yield_strength: Input[Symbol | None] = _SHARED["yield_strength"]
    ultimate_strength = OptionalQuantity(
        "Ultimate strength",
        "σ_u",
        STRESS,
        also=("S_ut", "f_u", "UTS", "ultimate tensile strength", "tensile strength"),
        group=STRENGTH,
    )
    factor_of_safety: Input[Symbol | None] = _SHARED["factor_of_safety"]


class TensileMaterial(Strengths):
    allowable_tension: Input[Symbol | None] = _SHARED["allowable_tension"]


def poisson_ratio(group: str = "Options") -> Quantity:
    also = ("ν", "1/m", "Poisson ratio")
    return Quantity(
        "Poisson's ratio", "μ", default="0.3", allow="zero", limits=(0, 0.5), also=also, group=group
    )


@dataclass(frozen=True)
class Material:
    """The strength and the allowable stress in one mode; either may be unknown."""

    strength: Expr | None
    allowable: Symbol | None
    mode: str = "tension"

    def needed(self) -> Symbol:
        message = f"Give the allowable {_ADJECTIVES[self.mode]} stress, or a strength."
        return need(self.allowable, f"allowable_{self.mode}", message)


def material(
    work: Work, given: TensileMaterial, *, designing: bool, mode: str = "tension"
) -> Material:
    """A stress given directly wins. `designing`: a size or a load is to be found from it."""
    strength: Expr | None = given.yield_strength or given.ultimate_strength
    if strength is not None:
        strength = _in_mode(given, mode, strength)
    if stated := getattr(given, f"allowable_{mode}"):
        return Material(strength, work.keep(stated), mode)
    if strength is None:
        return Material(None, None, mode)
    return Material(strength, working_stress(work, given, strength, designing, mode), mode)


def working_stress(
    work: Work, given: Strengths, strength: Expr, designing: bool, mode: str = "tension"
) -> Symbol:
    name, label = f"allowable_{mode}", f"Allowable {_ADJECTIVES[mode]} stress"
    factor = design_factor(work, given) if designing else given.factor_of_safety
    if factor is None and not designing and isinstance(strength, Symbol):
        return work.keep(strength, name, label=label)
    with work.step(label, why="A working stress is the strength over the factor of safety."):
        formula = strength / factor if factor else strength
        return work.result(name, MODES[mode], formula, STRESS, label=label)


def design_factor(work: Work, given: Strengths) -> Symbol | None:
    """The factor of safety asked for; with none, the solution says that it is 1."""
    if given.factor_of_safety is None:
        work.assume("No factor of safety is given, so it is taken as 1.")
    return given.factor_of_safety


def actual_factor(work: Work, strength: Expr | None, stress: Symbol) -> Symbol | None:
    """A line of the open step, where there is a strength and a stress to compare."""
    if strength is None or stress.value == 0:
        return None
    label = "Actual factor of safety"
    return work.result("actual_factor_of_safety", "n", strength / stress, label=label, lead=label)


def material_sentence(given: Strengths, *more: str) -> str:
    """For a question: whatever is stated of the material."""
    allowables = [
        stating(f"the allowable {word} stress is {{}}", getattr(given, f"allowable_{mode}", None))
        for mode, word in _ADJECTIVES.items()
    ]
    text = listed(
        *allowables,
        stating("the ultimate strength is {}", given.ultimate_strength),
        stating("the yield strength is {}", given.yield_strength),
        *more,
        stating("the factor of safety is {}", given.factor_of_safety),
    )
    return f"{text[0].upper()}{text[1:]}." if text else ""


def _in_mode(given: Inputs, mode: str, strength: Expr) -> Expr:
    if mode == "tension":
        return strength
    ratio: Symbol = getattr(given, f"{mode}_ratio")
    return strength if ratio.value == 1 else ratio * strength
