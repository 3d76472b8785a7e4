"""Design of a close-coiled helical spring, in compression or tension."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, number, pi, symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, wording
from calculators.engine.problems.springs.coil import (
    COIL_SIZES,
    GREATEST_INDEX,
    LEAST_INDEX,
    Coil,
    design_coil,
    design_size,
    factor_formula,
    stiffness,
)
from calculators.engine.problems.springs.helical_figures import coil_figure, spring_figure
from calculators.engine.problems.springs.inputs import (
    COIL,
    HelicalDesign,
    LoadRange,
    coils_input,
    one_of,
    spring_count_input,
)
from calculators.engine.problems.springs.lengths import (
    RATE_NAMES,
    Duty,
    complete_spring,
    full_deflection,
    least_load,
    stated_coils,
    stated_duty,
)
from calculators.engine.problems.springs.materials import design_shear
from calculators.engine.quantities.kinds import FORCE, LENGTH, STIFFNESS
from calculators.engine.work import Work


class Given(LoadRange, HelicalDesign):
    spring_count = spring_count_input()
    active_coils = coils_input()
    active_solid_length = OptionalQuantity(
        "Solid length of the active coils",
        "L",
        LENGTH,
        also=("solid length", "length when the coils touch", "n d"),
        hints=("long when the coils touch", "long when solid"),
        help="In place of a coil size. The end coils are not counted.",
        group=COIL,
    )


def method(work: Work, given: Given) -> None:
    sized = one_of(given, *COIL_SIZES, "active_solid_length")
    if sized is None or given.active_solid_length:
        # The coils and the stiffness together would fix the size of the coil.
        for name in RATE_NAMES:
            one_of(given, name, "active_coils")
    tau = design_shear(work, given)
    W, W_min = loads_on_one_spring(work, given)
    duty = stated_duty(work, given, W, W_min)
    if given.active_solid_length:
        message = "To design for a solid length, give the deflection or the stiffness too."
        duty = need(duty, "deflection", message)
        size = index_for_solid_length(work, given, given.active_solid_length, duty, tau)
    else:
        size = design_size(work, given)
    coil, K = design_coil(work, given, size, W, tau)

    if W_min:
        text = "Check this spring for fatigue"
        sizes = {"wire_diameter": coil.d, "mean_diameter": coil.D}
        strength = None if given.allowable_shear else given.ultimate_strength
        work.lead_to(
            "spring-fatigue", text, load=W, minimum_load=W_min, ultimate_strength=strength, **sizes
        )

    n = None
    if given.active_coils and duty is None:
        n, duty = duty_of_coils(work, given, given.active_coils, coil, (W, W_min))
    if duty is None:
        work.answer(coil.d, coil.D, coil.Do, "shear_stress")
        work.conclude("Give a deflection or a stiffness to find the coils and the length too.")
        work.figure(coil_figure, coil, W, hooks=given.end_type == "hooks")
    else:
        work.figure(spring_figure, complete_spring(work, given, coil, K, duty, n))


def loads_on_one_spring(work: Work, given: Given) -> tuple[Symbol, Symbol | None]:
    z, W_min = given.spring_count, least_load(work, given.minimum_load, given.load)
    if z.value == 1:
        return work.keep(given.load, "spring_load"), W_min
    with work.step("Load on one spring", why="Equal springs side by side share the load equally."):
        W = work.result("spring_load", "W_s", given.load / z, FORCE)
        return W, W_min and work.result("minimum_spring_load", "W_s,min", W_min / z, FORCE)


def index_for_solid_length(work: Work, given: Given, L: Symbol, duty: Duty, tau: Symbol) -> Symbol:
    def term(C: Expr) -> Expr:
        plain = given.stress_correction == "none"
        return C**2 if plain else C**2 / factor_formula(given.stress_correction, C)

    target = duty.W * given.shear_modulus / (pi * tau * duty.k * L)
    message = "This length is too great for the load: it needs a spring index below 2."
    work.require(term(number(LEAST_INDEX)) <= target, message, L)
    why = "Putting n = L/d in the stiffness, and d from the stress, leaves only the index."
    with work.step("Spring index", why=why):
        trial = symbol("C")
        C = work.root(
            "spring_index", trial, term(trial), target, between=(LEAST_INDEX, GREATEST_INDEX)
        )
        work.require(C > 1, "The index must exceed 1.", C)
        if given.wire_series != "exact":
            work.warn("A standard wire changes the solid length: choose no rounding to keep it.")
    return C


def duty_of_coils(
    work: Work, given: Given, coils: Symbol, coil: Coil, loads: tuple[Symbol, Symbol | None]
) -> tuple[Symbol, Duty]:
    W, W_min = loads
    with work.step("Stiffness and deflection", why="The wire, the coil and the turns fix both."):
        n = stated_coils(work, coils)
        rate = stiffness(given.shear_modulus, coil.d, coil.D, n)
        k = work.result("stiffness", "k", rate, STIFFNESS)
        delta = full_deflection(work, W, k)
    work.answer(coil.d, k, delta)
    return n, Duty(W, k, delta, W_min)


def question(given: Given) -> str:
    whole = any((given.deflection, given.maximum_deflection, given.stiffness, given.active_coils))
    load, z = wording.load_phrase(given.load, given.minimum_load), given.spring_count
    noun = wording.spring_noun(given)
    find = wording.FIND_SIZES
    if given.active_coils:
        find = "Find the wire and coil diameters, the stiffness, the free length and the pitch."
    return sentences(
        f"Design a close-coiled {noun} for {load}.",
        f"The load is shared by {z} such springs." if z > 1 else "",
        wording.rate_sentence(given),
        stating("There are {} active coils.", given.active_coils),
        stating("The active coils are {} long when they touch.", given.active_solid_length)
        or f"Use {wording.coil_phrase(given)}.",
        wording.shear_sentences(given, modulus=whole),
        wording.gap_sentence(given) if whole else "",
        find if whole else "Find the wire and coil diameters.",
    )


PROBLEM = Problem(
    slug="helical-spring",
    title="Helical spring: design",
    family=FAMILY,
    rank=1,
    summary="Wire, coils, free length and pitch of a compression or tension spring.",
    synonyms=(
        "design a helical spring",
        "helical compression spring",
        "helical tension spring",
        "close coiled helical spring",
        "closely coiled spring",
        "coil spring",
        "extension spring",
        "engine valve spring",
        "free length",
        "find the wire diameter and number of active coils",
        "design the spring",
    ),
    given=Given,
    main=("load", "deflection", "spring_index", "allowable_shear", "shear_modulus"),
    method=method,
    question=question,
    examples=(
        Example(
            "1.5 kN over 40 mm",
            {
                "load": "1.5 kN",
                "deflection": "40 mm",
                "spring_index": "6",
                "allowable_shear": "450 MPa",
                "shear_modulus": "84 GPa",
            },
        ),
        Example(
            "A load range, with the outside diameter fixed",
            {
                "load": "900 N",
                "minimum_load": "500 N",
                "deflection": "12 mm",
                "outer_diameter": "48 mm",
                "ultimate_strength": "1100 MPa",
                "coil_gap": "1 mm",
                "wire_series": "metric",
                "deflection_basis": "actual",
            },
        ),
        Example(
            "Tension spring of a given stiffness",
            {
                "load": "600 N",
                "stiffness": "12 N/mm",
                "spring_index": "7",
                "allowable_shear": "480 MPa",
                "end_type": "hooks",
            },
        ),
    ),
)
