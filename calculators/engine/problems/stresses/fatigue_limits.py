"""The strengths that a fatigue criterion uses, for each kind of loading, and the S-N line."""

from dataclasses import dataclass, replace

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, log10
from calculators.engine.problems.stresses.criteria import Limits, Swing
from calculators.engine.problems.stresses.endurance import (
    corrections,
    require_order,
    specimen_limit,
    unit_factor,
)
from calculators.engine.problems.stresses.fatigue_inputs import Given
from calculators.engine.quantities.kinds import NUMBER, STRESS
from calculators.engine.work import Work

INFINITE_LIFE = 1e6


@dataclass(frozen=True)
class Strength:
    """`limits` hold the strength for the life wanted; `endurance` is that for infinite life."""

    limits: Limits
    endurance: Symbol


def load_factor(work: Work, given: Given, loading: str) -> Symbol:
    """A line of the open step, unless it is given or 1."""
    if given.load_factor is not None:
        return work.keep(given.load_factor)
    if loading == "torsion":
        if given.shear_ratio is not None:
            return work.keep(given.shear_ratio, "load_factor")
        return work.lookup("load_factor", "K_l", 0.55, text="For reversed torsion (Khurmi).")
    if loading == "axial" and given.endurance_limit is None:
        return work.lookup("load_factor", "K_l", 0.8, text="For a reversed axial load.")
    if loading == "axial":
        work.assume("The given endurance limit is taken to hold for an axial load.")
    return unit_factor(work, "load_factor", "K_l")


def static_strengths(work: Work, given: Given) -> tuple[Symbol | None, Symbol | None]:
    """Yield and ultimate; their ratio supplies the one that is missing."""
    Sy, Su = given.yield_strength, given.ultimate_strength
    with work.step("Static strengths", why="One follows from the other by the given ratio."):
        if Su and not Sy and given.yield_ratio:
            Sy = work.result("yield_strength", "σ_y", given.yield_ratio * Su, STRESS)
        elif Sy and not Su and given.yield_ratio:
            Su = work.result("ultimate_strength", "σ_u", Sy / given.yield_ratio, STRESS)
    return Sy, Su


def shear_ratio(work: Work, given: Given) -> Symbol:
    text = "By the maximum shear stress theory."
    return given.shear_ratio or work.lookup("shear_ratio", "r_s", 0.5, text=text)


def part_strengths(
    work: Work, given: Given, loadings: list[str], *, first_only: bool
) -> list[Strength]:
    """One for each loading, or for the first alone."""
    Sy, Su = static_strengths(work, given)
    factors, name = corrections(work, given, Su), "corrected_endurance_limit"
    with work.step("Endurance limit of the part", why="Each factor lowers the specimen's limit."):
        specimen = specimen_limit(work, given, Su)
        K = load_factor(work, given, loadings[-1])
        letter = "τ_e" if loadings == ["torsion"] else "σ_e"
        formula = factors.applied_to(specimen, None if loadings[1:] else K)
        found = [work.result(name, letter, formula, STRESS)]
        if loadings[1:]:
            name = "corrected_shear_endurance_limit"
            found.append(work.result(name, "τ_e", K * found[0], STRESS, lead="In shear"))
    strengths: list[Strength] = []
    for loading, Se in zip(loadings[:1] if first_only else loadings, found, strict=False):
        limits = Limits(Se, Sy, Su)
        if loading == "torsion":
            require_order(work, Se, Sy, Su)
            limits = in_shear(work, given, limits)
        require_order(work, Se, None if limits.in_shear else Sy, limits.ultimate)
        name = "shear_fatigue_strength" if strengths else "fatigue_strength"
        strengths.append(Strength(for_life(work, given, limits, name), Se))
    return strengths


def in_shear(work: Work, given: Given, tensile: Limits) -> Limits:
    Sy, Su, kind = tensile.yielding, tensile.ultimate, tensile.endurance.kind
    with work.step("Strengths in shear", why="A shear stress is held against shear strengths."):
        if Sy is not None:
            Sy = work.result("shear_yield_strength", "τ_y", shear_ratio(work, given) * Sy, kind)
        if Su is not None:
            work.assume("The ultimate shear strength is taken as 0.8 of the tensile one.")
            Su = work.result("ultimate_shear_strength", "τ_u", 0.8 * Su, kind)
    return Limits(tensile.endurance, Sy, Su, in_shear=True)


def relative_limits(work: Work, given: Given, loading: str) -> Limits:
    """The strengths as fractions of an ultimate tensile strength that is still to be found."""
    factors = corrections(work, given, None)
    why = "The ultimate strength is unknown, so every strength is written as a fraction of it."
    with work.step("Strengths as fractions", why=why):
        formula = factors.applied_to(given.endurance_ratio, load_factor(work, given, loading))
        fraction = work.result("endurance_fraction", "k_e", formula, lead="Endurance limit")
        whole = 0.8 if loading == "torsion" else 1
        text = "The ultimate strength in shear." if whole < 1 else "The ultimate strength itself."
        Su, Sy = work.lookup("ultimate_fraction", "k_u", whole, text=text), given.yield_ratio
        if Sy is not None and loading == "torsion":
            Sy = work.result("yield_fraction", "k_y", shear_ratio(work, given) * Sy, lead="Yield")
    limits = Limits(fraction, Sy, Su, in_shear=loading == "torsion")
    return for_life(work, given, limits, "fatigue_fraction")


def scaled_limits(work: Work, fractions: Limits, Su: Symbol) -> Limits:
    """The strengths of the material whose ultimate tensile strength has been found."""
    letter, prefix = ("τ", "shear_") if fractions.in_shear else ("σ", "")
    ke, ky, ku = fractions.endurance, fractions.yielding, fractions.ultimate
    name = "fatigue_strength" if ke.name == "fatigue_fraction" else "corrected_endurance_limit"
    with work.step("Strengths of that material", why=f"Each is its fraction of {Su.symbol}."):
        Se = work.result(name, f"{letter}_{ke.symbol[-1]}", ke * Su, STRESS, lead="In fatigue")
        Sy = ky and work.result(
            f"{prefix}yield_strength", f"{letter}_y", ky * Su, STRESS, lead="Yield"
        )
        if ku and fractions.in_shear:
            Su = work.result("ultimate_shear_strength", "τ_u", ku * Su, STRESS, lead="Ultimate")
    return Limits(Se, Sy, Su, fractions.in_shear)


def for_life(work: Work, given: Given, limits: Limits, name: str) -> Limits:
    """The same limits, with the strength for the life wanted in place of the endurance limit."""
    N, Se = given.cycles, limits.endurance
    if N is None:
        return limits
    work.require(N >= 1000, "The S-N line starts at 1000 cycles; below that, design statically.", N)
    letter = f"{Se.symbol[0]}_f"
    why = "On log scales, the S-N line runs straight from 10³ cycles to the endurance limit at 10⁶."
    with work.step("Strength for the life wanted", why=why):
        if N >= INFINITE_LIFE:
            work.note("From 10⁶ cycles on, the strength is the endurance limit.")
            return replace(limits, endurance=work.result(name, letter, Se, Se.kind))
        Su = need(
            limits.ultimate, "ultimate_strength", "A finite life needs the ultimate strength."
        )
        formula = 0.9 * Su * (Se / (0.9 * Su)) ** ((log10(N) - 3) / 3)
        return replace(limits, endurance=work.result(name, letter, formula, Se.kind))


def life(work: Work, stress: Swing, Se: Symbol, Su: Symbol) -> tuple[Symbol, Symbol] | None:
    """The life and the reversed stress that gives it, if the life is finite."""
    m, a = stress.mean, stress.amplitude
    why = "Goodman's line turns the cycle into a completely reversed one, for the S-N line."
    with work.step("Life", why=why):
        if m >= Su:
            work.conclude("The mean stress reaches the ultimate strength: the part fails at once.")
            return None
        formula = a / (1 - m / Su) if m.value else a
        S = work.result("reversed_stress", f"{Se.symbol[0]}_r", formula, STRESS)
        if Se < S <= 0.9 * Su:
            exponent = 3 + 3 * log10(0.9 * Su / S) / log10(0.9 * Su / Se)
            x = work.result("life_exponent", "x", exponent, lead="Logarithm of the life")
            N = work.result("life_cycles", "N_f", 10**x, NUMBER, label="Life in cycles")
            work.answer(N)
            return N, S
        text = f"The reversed stress, {S}, is within the endurance limit: the life is infinite."
        if Se < S:
            text = f"The reversed stress, {S}, is above the S-N line: it fails within 1000 cycles."
        work.note(text)
        work.conclude(text)
    return None
