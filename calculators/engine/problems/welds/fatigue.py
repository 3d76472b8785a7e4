"""Welds under a repeated load: stress concentration, and the endurance limit."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, least
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import in_sentence, listed, stating
from calculators.engine.problems.stresses import endurance
from calculators.engine.problems.welds import tables
from calculators.engine.problems.welds.material import (
    Material,
    WeldMaterial,
    weld_material,
    working_stress,
)
from calculators.engine.quantities.kinds import FRACTION, STRESS
from calculators.engine.work import Work

_ENDURANCE = "Endurance limit"
_REVERSED = {"loading": ("reversed",)}
_LOADINGS = {
    "static": "Static",
    "fatigue": "Fatigue, by stress concentration factors (Khurmi & Gupta)",
    "reversed": "Completely reversed, by the endurance limit (Bhandari)",
}
_CUES = {
    "static": ("static load", "static loading", "steady load"),
    "fatigue": (
        *("fatigue", "fatigue load", "static and fatigue"),
        *("dynamic loading", "fluctuating", "repeated"),
    ),
    "reversed": ("completely reversed", "reversed load", "infinite life", "endurance limit"),
}


def loading_choice(*kinds: str) -> Choice:
    return Choice(
        "Loading",
        {kind: _LOADINGS[kind] for kind in kinds},
        cues={kind: _CUES[kind] for kind in kinds},
    )


class RepeatedLoad(WeldMaterial):
    loading = loading_choice(*_LOADINGS)
    endurance_ratio = Quantity(
        "Endurance limit over ultimate strength",
        "r_e",
        default="0.5",
        limits=(0.05, 1),
        also=("endurance ratio",),
        group=_ENDURANCE,
        when=_REVERSED,
    )
    surface_factor = OptionalQuantity(
        "Surface finish factor",
        "K_a",
        limits=(0.05, 1),
        also=("surface factor", "K_sur"),
        help="Left empty, a weld counts as an as-forged surface.",
        group=_ENDURANCE,
        when=_REVERSED,
    )
    size_factor = Quantity(
        "Size factor",
        "K_b",
        default="0.85",
        limits=(0.05, 1),
        also=("K_sz",),
        group=_ENDURANCE,
        when=_REVERSED,
    )
    reliability = Quantity(
        "Reliability",
        "R",
        FRACTION,
        default="50 %",
        limits=(0.5, 0.999999),
        also=("expected reliability",),
        group=_ENDURANCE,
        when=_REVERSED,
    )
    reliability_factor = OptionalQuantity(
        "Reliability factor",
        "K_c",
        limits=(0.05, 1),
        help="In place of the reliability.",
        group=_ENDURANCE,
        when=_REVERSED,
    )


def material_for_loading(work: Work, given: RepeatedLoad, *, in_shear: bool = True) -> Material:
    """The allowable stresses, before any stress concentration."""
    if given.loading != "reversed":
        return weld_material(work, given, in_shear=in_shear)
    if given.ultimate_strength is None and (given.allowable_tension or given.allowable_shear):
        work.assume("The stated stresses are taken to be those allowed under a reversed load.")
        return weld_material(work, given, in_shear=in_shear)
    S_e = _endurance_limit(work, given)
    with work.step("Allowable amplitude", why="For infinite life it stays below that limit."):
        sigma_t = working_stress(work, given, "allowable_tension", "σ_t", S_e)
        tau = None
        if in_shear:
            tau = work.result("allowable_shear", "τ", given.shear_ratio * sigma_t, STRESS)
    return Material(sigma_t, tau, unfactored=given.factor_of_safety is None)


def _endurance_limit(work: Work, given: RepeatedLoad) -> Symbol:
    message = "Give the ultimate strength: the endurance limit is found from it."
    S_u = need(given.ultimate_strength, "ultimate_strength", message)
    why = "As in Bhandari, the limit of a test specimen is reduced for finish, size and scatter."
    with work.step("Endurance limit", why=why):
        K_a = _surface_factor(work, given, S_u)
        K_c = _reliability_factor(work, given)
        limit = K_a * given.size_factor * K_c * given.endurance_ratio * S_u
        return work.result("corrected_endurance_limit", "S_e", limit, STRESS)


def _surface_factor(work: Work, given: RepeatedLoad, S_u: Symbol) -> Symbol:
    if given.surface_factor:
        return work.keep(given.surface_factor)
    forged = 272 * S_u**-0.995
    factor = least(forged, 1) if forged > 1 else forged
    return work.result("surface_factor", "K_a", factor, lead="As forged")


def _reliability_factor(work: Work, given: RepeatedLoad) -> Symbol:
    if given.reliability_factor:
        return work.keep(given.reliability_factor)
    R = given.reliability
    work.symbols_used.add(R)
    factor = endurance.reliability_factor(R.value)
    text = f"For a reliability of {R}."
    return work.lookup(
        "reliability_factor", "K_c", factor, text=text, table=endurance.RELIABILITY_TABLE
    )


def concentration_factor(work: Work, weld: str, name: str, symbol: str) -> Symbol:
    place, factor = tables.CONCENTRATION[weld]
    text = f"Stress concentration factor: {in_sentence(place)}."
    return work.lookup(name, symbol, factor, text=text, table=tables.CONCENTRATION_TABLE)


def reversed_sentence(given: RepeatedLoad) -> str:
    """For a question: what a completely reversed load needs stating."""
    if given.loading != "reversed":
        return ""
    if given.ultimate_strength is None:
        return "The load is completely reversed."
    factors = listed(
        stating("a surface finish factor of {}", given.surface_factor) or "an as-forged surface",
        f"a size factor of {given.size_factor}",
        stating("a reliability factor of {}", given.reliability_factor)
        or f"a reliability of {given.reliability}",
    )
    return (
        "The load is completely reversed and the life is to be infinite. The endurance limit of "
        f"a specimen is {given.endurance_ratio} times the ultimate strength; allow for {factors}."
    )
