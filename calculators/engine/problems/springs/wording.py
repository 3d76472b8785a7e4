"""Phrases that the questions on springs share."""

from calculators.engine.formula import Symbol
from calculators.engine.phrases import facts, sentences, stating
from calculators.engine.problems.springs.coil import USUAL_INDEX
from calculators.engine.problems.springs.inputs import (
    CoilSize,
    InBending,
    Lengths,
    LoadRange,
    WireInShear,
)
from calculators.engine.problems.springs.tables import ENDS

_CORRECTIONS = {
    "wahl": "Use Wahl's factor.",
    "direct_shear": "Neglect the effect of curvature.",
    "none": "Neglect stress concentration.",
}
FIND_SIZES = "Find the wire and coil diameters, the number of coils, the free length and the pitch."


def coil_phrase(given: CoilSize) -> str:
    """As in "a spring index of 6", which is also what a design with no size takes."""
    return (
        stating("a mean coil diameter of {}", given.mean_diameter)
        or stating("an outside diameter of {}", given.outer_diameter)
        or stating("an inside diameter of {}", given.inner_diameter)
        or f"a spring index of {given.spring_index or USUAL_INDEX}"
    )


def load_phrase(load: Symbol, minimum: Symbol) -> str:
    return f"a load that varies from {minimum} to {load}" if minimum.value else f"a load of {load}"


def rate_sentence(given: LoadRange) -> str:
    over = "over this range" if given.minimum_load.value else "under this load"
    return facts(
        stating(f"the deflection {over} is {{}}", given.deflection),
        stating("the deflection at the greatest load is {}", given.maximum_deflection),
        stating("the stiffness is {}", given.stiffness),
    )


def shear_sentences(given: WireInShear, *, modulus: bool = True, stress: bool = True) -> str:
    strength = stating("the allowable shear stress is {}", given.allowable_shear) or stating(
        "the allowable shear stress is {} times the ultimate strength of {}",
        given.shear_fraction,
        given.ultimate_strength,
    )
    rigidity = f"the modulus of rigidity is {given.shear_modulus}" if modulus else ""
    correction = _CORRECTIONS[given.stress_correction]
    return sentences(facts(strength, rigidity), correction if stress else "")


def bending_sentence(given: InBending, *, modulus: bool = True) -> str:
    strength = stating("the allowable bending stress is {}", given.allowable_bending) or stating(
        "the yield strength is {} with a factor of safety of {}",
        given.yield_strength,
        given.factor_of_safety,
    )
    return facts(strength, f"the modulus of elasticity is {given.elastic_modulus}" * modulus)


def spring_noun(given: Lengths) -> str:
    if given.end_type == "hooks":
        return "helical tension spring"
    return f"helical compression spring with {ENDS[given.end_type].label.lower()}"


def gap_sentence(given: Lengths) -> str:
    when = "when unloaded" if given.end_type == "hooks" else "at full load"
    return stating(f"Leave {{}} between adjacent coils {when}.", given.coil_gap)
