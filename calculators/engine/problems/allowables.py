"""Allowable stresses: stated, or found from a strength and a factor of safety."""

from collections.abc import Iterable
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol
from calculators.engine.inputs import Inputs, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, stating
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work

STRENGTH = "Strength and factor of safety"
MODES = {"tension": "σ_t", "shear": "τ", "crushing": "σ_c"}


class TensionAndShear(Inputs):
    allowable_tension = OptionalQuantity(
        "Allowable tensile stress",
        "σ_t",
        STRESS,
        also=("f_t", "safe tensile stress", "permissible stress in tension"),
        group="Allowable stresses",
    )
    allowable_shear = OptionalQuantity(
        "Allowable shear stress",
        "τ",
        STRESS,
        also=("f_s", "safe shear stress", "permissible stress in shear"),
        hints=("stress in the weld",),
        group="Allowable stresses",
    )
    yield_strength = OptionalQuantity(
        "Yield strength",
        "σ_y",
        STRESS,
        also=("S_yt", "yield point stress", "elastic limit"),
        help="With a factor of safety, in place of the allowable stresses.",
        group=STRENGTH,
    )
    factor_of_safety = OptionalQuantity(
        "Factor of safety", "FS", usual=(1, 20), also=("FOS", "safety factor"), group=STRENGTH
    )
    shear_ratio = Quantity(
        "Shear to tensile strength ratio",
        "r_s",
        default="0.5",
        limits=(0.1, 2),
        help="0.5 by the maximum shear stress theory, 0.577 by distortion energy.",
        group=STRENGTH,
        hints=(
            "yield strength in shear times the tensile",
            "of that in shear",
            "shear strength is times the tensile strength",
        ),
    )


class AllowableStresses(TensionAndShear):
    allowable_crushing = OptionalQuantity(
        "Allowable crushing stress",
        "σ_c",
        STRESS,
        also=("f_c", "bearing stress", "compressive stress"),
        group="Allowable stresses",
        hints=("in bearing",),
    )
    crushing_ratio = Quantity(
        "Crushing to tensile strength ratio", "r_c", default="1", limits=(0.1, 10), group=STRENGTH
    )


@dataclass(frozen=True)
class Allowables:
    """The stresses of one material. One that is unknown is None, and is never guessed."""

    tension: Symbol | None = None
    shear: Symbol | None = None
    crushing: Symbol | None = None

    def needed(self, mode: str) -> Symbol:
        message = f"Give the allowable stress in {mode}, or a strength and a factor of safety."
        stress: Symbol = need(getattr(self, mode), f"allowable_{mode}", message)
        return stress


def part_stress(part: str, mode: str, symbol: str) -> OptionalQuantity:
    """The input `PART_allowable_MODE`, for a part that may be of another material."""
    adjective = "tensile" if mode == "tension" else mode
    return OptionalQuantity(
        f"Allowable {adjective} stress of the {part}",
        symbol,
        STRESS,
        also=(f"{adjective} stress for the {part}",),
        hints=(f"bending stress for the {part}",) if mode == "tension" else (),
        group=f"{part.capitalize()} material",
    )


def part_strength(part: str) -> OptionalQuantity:
    """The input `PART_yield_strength`."""
    group = f"{part.capitalize()} material"
    return OptionalQuantity(f"Yield strength of the {part}", f"σ_y{part[0]}", STRESS, group=group)


def part_factor(part: str) -> OptionalQuantity:
    """The input `PART_factor_of_safety`."""
    label, group = f"Factor of safety of the {part}", f"{part.capitalize()} material"
    return OptionalQuantity(label, f"FS_{part[0]}", usual=(1, 20), group=group)


def allowable_stresses(
    work: Work,
    given: TensionAndShear,
    *,
    part: str = "",
    fallback: Allowables | None = None,
    modes: Iterable[str] = MODES,
) -> Allowables:
    """The stresses of the main material, or of a `part` that falls back on the main one's.

    A stress given directly wins. Those that need working get a step of their own.
    """
    prefix = f"{part}_" if part else ""
    modes = [mode for mode in modes if mode != "crushing" or isinstance(given, AllowableStresses)]
    stated = {mode: getattr(given, f"{prefix}allowable_{mode}", None) for mode in modes}
    working_stress = None if all(stated.values()) else _working_stress(given, prefix)
    found: dict[str, Symbol | None] = {}
    title = f"Allowable stresses of the {part}" if part else "Allowable stresses"
    with work.step(title, why="A working stress is the strength over the factor of safety."):
        for mode in modes:
            name = f"{prefix}allowable_{mode}"
            if (stress := stated[mode]) is not None:
                found[mode] = work.keep(stress)
            elif working_stress is not None:
                formula = _in_mode(given, mode, working_stress)
                found[mode] = work.result(name, _symbol(mode, part), formula, STRESS)
            elif shared := getattr(fallback, mode, None):
                found[mode] = work.keep(shared, name)
    return Allowables(**found)


def stresses_sentence(given: TensionAndShear) -> str:
    """For a question: the main material's stresses, or its strength and factor of safety."""
    stresses = [
        stating(f"{{}} in {mode}", getattr(given, f"allowable_{mode}", None)) for mode in MODES
    ]
    verb = "stresses are" if sum(map(bool, stresses)) > 1 else "stress is"
    parts = [
        f"the allowable {verb} {listed(*stresses)}" if any(stresses) else "",
        stating("the yield strength is {}", given.yield_strength),
        stating("the factor of safety is {}", given.factor_of_safety),
    ]
    text = listed(*parts)
    return f"T{text[1:]}." if text else ""


def _working_stress(given: TensionAndShear, prefix: str) -> Expr | None:
    """Strength over factor, if this material has either of its own."""
    strength = getattr(given, f"{prefix}yield_strength", None)
    factor = getattr(given, f"{prefix}factor_of_safety", None)
    if prefix and factor and strength is None:
        strength = given.yield_strength
    if strength is None:
        return None
    message = "Give a factor of safety to go with the yield strength."
    factor = need(factor or given.factor_of_safety, "factor_of_safety", message)
    working_stress: Expr = strength / factor
    return working_stress


def _in_mode(given: TensionAndShear, mode: str, working_stress: Expr) -> Expr:
    if mode == "tension":
        return working_stress
    ratio: Symbol = getattr(given, f"{mode}_ratio")
    return working_stress if ratio.value == 1 else ratio * working_stress


def _symbol(mode: str, part: str) -> str:
    symbol = MODES[mode]
    return f"{symbol}{'' if '_' in symbol else '_'}{part[0]}" if part else symbol
