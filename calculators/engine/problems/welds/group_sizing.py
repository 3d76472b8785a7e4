"""From the greatest load per mm of weld to the size, the stresses and the safe load."""

from dataclasses import dataclass, replace

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problems.welds import fillets
from calculators.engine.problems.welds.material import (
    GIVE_SHEAR,
    Material,
    WeldMaterial,
    actual_factor,
    lacks_factor,
    material_sentences,
    weld_material,
    with_shear,
)
from calculators.engine.quantities.kinds import AREA, FORCE, LENGTH
from calculators.engine.work import Work


class GroupWeld(fillets.Fillet, WeldMaterial):
    pass


def group_load(symbol: str) -> OptionalQuantity:
    return OptionalQuantity(
        "Load",
        symbol,
        FORCE,
        usual=(50, 1e7),
        also=("eccentric load", "eccentric force", "vertical load", "force", "P", "F", "W"),
        help="Leave it empty to find the safe load.",
    )


@dataclass(frozen=True)
class Section:
    """The fillet: its leg and its throat."""

    s: Symbol
    t: Symbol


def group_material(work: Work, given: GroupWeld) -> Material:
    material = with_shear(work, given, weld_material(work, given))
    return replace(material, unfactored=False) if given.allowable_shear else material


def rated_section(work: Work, given: GroupWeld, material: Material) -> tuple[Section, Symbol]:
    """With no load to design for, both the size and the allowable stress must be given."""
    need(given.weld_size, "load", "Give the load; or the size of the weld, to find the safe load.")
    tau = need(material.shear, "allowable_shear", GIVE_SHEAR)
    with work.step("Throat", why="A fillet fails across its throat, its narrowest section."):
        return _with_throat(work, given, work.size("weld_size", "s", None)), tau


def sized_section(work: Work, given: GroupWeld, material: Material, q: Symbol) -> Section | None:
    """The fillet for a load of q per mm; None if neither its size nor a stress is known."""
    tau = material.shear
    if tau is None and given.weld_size is None:
        work.answer(q)
        work.conclude(
            "Give the allowable shear stress to find the size, or the size for the stress."
        )
        return None
    with work.step("Size of the weld", why="The throat, the narrowest section, takes the shear."):
        if tau is None:
            return _with_throat(work, given, work.size("weld_size", "s", None))
        needed = work.result("required_throat", "t_req", q / tau, LENGTH)
        s = fillets.design_size(work, needed / fillets.throat_factor(given))
        if given.weld_size is None:
            work.answer(needed, s)
        return _with_throat(work, given, s)


def _with_throat(work: Work, given: GroupWeld, s: Symbol) -> Section:
    return Section(s, work.result("throat", "t", fillets.throat_factor(given) * s, LENGTH))


def throat_area(work: Work, section: Section, L: Symbol) -> Symbol:
    return work.result("throat_area", "A", section.t * L, AREA)


def greatest_stress(work: Work, material: Material, section: Section, q: Symbol) -> Symbol:
    advice = "Use a larger fillet, or spread the welds further apart."
    return work.stress(
        "maximum_shear_stress", "τ_max", q / section.t, material.shear, advice=advice
    )


def report_stress(work: Work, given: GroupWeld, material: Material, stress: Symbol) -> None:
    """For a given load: the stress is an answer wherever the size was not the thing to find."""
    if given.weld_size:
        work.answer(stress)
    if material.shear:
        actual_factor(work, material, material.shear, stress)


def safe_load(work: Work, load: Expr, symbol: str = "P") -> Symbol:
    return work.result("safe_load", f"{symbol}_safe", load, FORCE)


def closing_sentences(given: GroupWeld, unloaded: str, stresses: str) -> str:
    """For a question: the weld, its material, and what to find. `unloaded` is what to find with
    no load given, or empty if there is one."""
    limited = bool(material_sentences(given))
    if unloaded:
        task = f"Find {unloaded}."
    elif given.weld_size is None:
        task = f"Find the {'size' if limited else 'greatest load per mm'} of the weld."
    elif lacks_factor(given):
        task = f"Find {stresses} in the weld, and the factor of safety."
    else:
        task = f"Find {stresses} in the weld{', and say whether it is safe' * limited}."
    size = stating("The size of the weld is {}.", given.weld_size)
    return sentences(size, material_sentences(given), task)
