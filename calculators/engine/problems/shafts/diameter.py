"""From the loads at the worst section to the diameter of the shaft, and its bore."""

from dataclasses import dataclass

from calculators.engine.errors import InputError
from calculators.engine.formula import Expr, Symbol, cbrt, greatest, least, pi, root, symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problems.drive import Drive
from calculators.engine.problems.shafts.loading import (
    Loads,
    axial_sentence,
    column_formula,
    nonzero,
    shock_factors,
    shock_sentence,
    slenderness,
)
from calculators.engine.problems.shafts.material import material_sentence, shaft_stresses
from calculators.engine.problems.shafts.sizes import ShaftSizes, adopt_shaft_diameter
from calculators.engine.problems.shafts.theories import (
    Equivalents,
    Limits,
    LoadedShaft,
    Theory,
    axial_bending,
    criterion,
    equivalent_loads,
    hollowed,
    plain_theory,
    section_stresses,
    stress_limits,
    theories_shown,
    theory_sentence,
)
from calculators.engine.problems.shafts.twist import (
    Twisting,
    check_twist,
    diameter_by_twist,
    twist_sentence,
    twisting,
)
from calculators.engine.problems.shafts.unshown import sole_candidate, unshown
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.rounding import NOISE, Rounding, down
from calculators.engine.work import Work

_TRIAL_DIAMETERS = (1e-6, 1e9)
_AT_THE_LIMIT = "The stress at the surface may just reach the allowable one."


class ShaftDesign(Drive, LoadedShaft, ShaftSizes):
    diameter_ratio = OptionalQuantity(
        "Inside to outside diameter ratio",
        "k",
        allow="zero",
        also=("C", "d_i/d_o", "ratio of inner to outer diameter", "times the outside diameter"),
        hints=(
            "inside diameter times the outside",
            "ratio of diameters",
            "diameter ratio",
            "outside diameter times the inside",
        ),
        help="For a hollow shaft: 0.5 if the bore is half the outside diameter.",
        group="Hollow shaft",
    )
    outer_diameter = OptionalQuantity(
        "Outside diameter",
        "d_o",
        LENGTH,
        usual=(4, 1500),
        also=("D", "external diameter", "outer diameter"),
        hints=("hollow shaft of outside diameter",),
        help="In place of the ratio, to find the largest bore.",
        group="Hollow shaft",
    )


@dataclass(frozen=True)
class Duty:
    """What the worst section carries, and the limits that it must keep."""

    loads: Loads
    limits: Limits
    twist: Twisting | None
    # Empty under an axial load, when they depend on the diameter.
    equivalents: Equivalents


@dataclass(frozen=True)
class Section:
    d: Symbol
    bore: Symbol | None
    F: Symbol | None


def design_shaft(work: Work, given: ShaftDesign, T: Symbol | None, M: Symbol | None) -> Section:
    """Size the shaft for this torque and bending moment, check it, and give the answer."""
    F, k = nonzero(given.axial_load), nonzero(given.diameter_ratio)
    if k and k >= 1:
        message = "The ratio is the inside diameter over the outside one, so it is less than 1."
        raise InputError.at("diameter_ratio", message)
    stresses = shaft_stresses(work, given)
    limits = stress_limits(given, stresses.shaft)
    twist = twisting(work, given) if T else None
    if not limits and not (twist and twist.limit):
        message = "Give an allowable stress, a strength and a factor of safety, or a twist limit."
        raise InputError.at("allowable_shear" if T else "allowable_tension", message)
    loads = Loads(T, M, F, *shock_factors(work, given))
    shown = theories_shown(loads, _deciding(loads, limits))
    equivalents = {} if F else equivalent_loads(work, given, loads.bending, loads.twisting, shown)
    duty = Duty(loads, limits, twist, equivalents)

    d = _outside_diameter(work, given, duty, k)
    bore = _bore(work, given, duty, d, k)
    _check_section(work, given, duty, d, bore, shown)
    work.answer(d, bore)
    if T and not bore:
        text, tau = "Design a key for this shaft", stresses.material.shear
        work.lead_to("sunk-key", text, shaft_diameter=d, torque=T, allowable_shear=tau)
    return Section(d, bore, F)


def _deciding(loads: Loads, limits: Limits) -> set[Theory]:
    """Under one load alone its own equation is enough, unless another theory asks for more."""
    plain = plain_theory(loads)
    if plain is None or plain not in limits:
        return set(limits)

    def demand(theory: Theory) -> float:
        equivalent = theory.equivalent(loads.bending, loads.twisting)
        return (theory.coefficient * equivalent / limits[theory]).value

    return {plain} | {theory for theory in limits if demand(theory) > demand(plain) * (1 + NOISE)}


def _outside_diameter(work: Work, given: ShaftDesign, duty: Duty, k: Symbol | None) -> Symbol:
    deciding, outer = _deciding(duty.loads, duty.limits), given.outer_diameter
    for theory, limit in duty.limits.items():
        if theory not in deciding:
            formula = _diameter_formula(theory, duty.equivalents[theory], limit, k)
            unshown(work, f"diameter_by_{theory.mode}", f"d_{theory.subscript}", formula, LENGTH)
    if len(deciding) == 1 and not (outer or duty.loads.F or (duty.twist and duty.twist.limit)):
        return _by_one_theory(work, given, duty, deciding.pop(), k)
    needs = {
        f"the {criterion(theory, duty.loads)}": _by_strength(work, given, duty, theory, k)
        for theory in duty.limits
        if theory in deciding
    }
    with work.step("Diameter for rigidity", why="The shaft must not twist more than is allowed."):
        if duty.loads.T and (by_twist := diameter_by_twist(work, duty.twist, duty.loads.T, k)):
            needs["the limit of twist"] = by_twist

    required = greatest(*needs.values())
    why = "The largest of these meets every limit." if len(needs) > 1 else "Adopt a standard size."
    if outer:
        why = "The given outside diameter must be at least this."
    with work.step("Outside diameter" if k or outer else "Diameter of the shaft", why=why):
        if outer is None:
            d = adopt_shaft_diameter(work, given, required)
        else:
            d = work.size(
                "shaft_diameter", "d", required, Rounding("as given", lambda _: outer.value)
            )
            message = f"Even a solid shaft needs {max(needs.values())}, so there can be no bore."
            work.require(bool(k) or d > required, message, d, outer)
    work.conclude(f"The size is set by {max(needs, key=lambda reason: needs[reason].value)}.")
    return d


def _diameter_formula(theory: Theory, equivalent: Symbol, limit: Symbol, k: Symbol | None) -> Expr:
    return cbrt(theory.coefficient * equivalent / hollowed(pi * limit, k))


def _strength_equation(work: Work, duty: Duty, theory: Theory, k: Symbol | None) -> Expr:
    """State it in the open step, and return it solved for the diameter."""
    equivalent, limit = duty.equivalents[theory], duty.limits[theory]
    work.state(equivalent, hollowed(pi / theory.coefficient * limit * symbol("d") ** 3, k))
    return _diameter_formula(theory, equivalent, limit, k)


def _by_one_theory(
    work: Work, given: ShaftDesign, duty: Duty, theory: Theory, k: Symbol | None
) -> Symbol:
    """With nothing to compare, the diameter is found and adopted in one step."""
    reason = criterion(theory, duty.loads)
    work.conclude(f"The size is set by the {reason}.")
    with work.step(f"Diameter by the {reason}", why=_AT_THE_LIMIT):
        formula = _strength_equation(work, duty, theory, k)
        name, letter = f"diameter_by_{theory.mode}", f"d_{theory.subscript}"
        return adopt_shaft_diameter(work, given, sole_candidate(work, name, letter, formula))


def _by_strength(
    work: Work, given: ShaftDesign, duty: Duty, theory: Theory, k: Symbol | None
) -> Symbol:
    name, letter = f"diameter_by_{theory.mode}", f"d_{theory.subscript}"
    title = f"Diameter by the {criterion(theory, duty.loads)}"
    if duty.loads.F:
        why = "The axial load puts the diameter on both sides, so it is found by trial."
        with work.step(title, why=why):
            d = symbol(letter, LENGTH)
            return _by_trial(work, given, duty, theory, name, d, (d, k), _TRIAL_DIAMETERS)
    with work.step(title, why=_AT_THE_LIMIT):
        return work.result(name, letter, _strength_equation(work, duty, theory, k), LENGTH)


def _by_trial(
    work: Work,
    given: ShaftDesign,
    duty: Duty,
    theory: Theory,
    name: str,
    unknown: Symbol,
    section: tuple[Symbol, Expr | None],
    between: tuple[float, float],
) -> Symbol:
    """The size that brings the stress to its limit. `section` is d and k in terms of it."""
    (d, k), L, loads = section, given.column_length, duty.loads
    letter = f"α_{unknown.symbol.partition('_')[2]}"

    def stress() -> Expr:
        alpha = L and Symbol(letter, column_formula(given, slenderness(L, d, k)).value)
        equivalent = theory.equivalent(loads.bending_with_axial(d, k, alpha), loads.twisting)
        return theory.stress(equivalent, d, k)

    if L:
        work.note(
            f"The column factor {letter} is worked afresh at each trial; its last value is shown."
        )
    found = work.root(name, unknown, stress, duty.limits[theory], between=between)
    if L:
        work.result("", letter, column_formula(given, slenderness(L, d, k)), lead="At this size")
    return found


def _bore(work: Work, given: ShaftDesign, duty: Duty, d: Symbol, k: Symbol | None) -> Symbol | None:
    if not (k or given.outer_diameter):
        return None
    why = "Rounding the bore down leaves more metal." if k else "Each limit allows a largest bore."
    with work.step("Inside diameter", why=why):
        required = k * d if k else least(*_largest_bores(work, given, duty, d))
        bore = work.size("inner_diameter", "d_i", required, down(), may_be_zero=True)
    work.require(bore < d, "The bore must be less than the outside diameter.", bore, d)
    return bore


def _largest_bores(work: Work, given: ShaftDesign, duty: Duty, d: Symbol) -> list[Symbol]:
    deciding = _deciding(duty.loads, duty.limits)
    bores = [_largest_bore(work, given, duty, t, d) for t in duty.limits if t in deciding]
    twist, T = duty.twist, duty.loads.T
    if T and twist and twist.limit:
        needed = 32 * T * twist.length_for(d) / (pi * twist.G * twist.limit.to("rad"))
        bore = root(d**4 - needed, 4)
        bores.append(work.result("inner_diameter_by_twist", "d_iθ", bore, LENGTH, lead="Twist"))
    return bores


def _largest_bore(work: Work, given: ShaftDesign, duty: Duty, theory: Theory, d: Symbol) -> Symbol:
    name, limit = f"inner_diameter_by_{theory.mode}", duty.limits[theory]
    bore, lead = symbol(f"d_i{theory.subscript}", LENGTH), theory.mode.capitalize()
    if duty.loads.F:
        between = (0, d.value * (1 - NOISE))
        return _by_trial(work, given, duty, theory, name, bore, (d, bore / d), between)
    equivalent, coefficient = duty.equivalents[theory], theory.coefficient
    work.state(equivalent, pi / coefficient * limit * ((d**4 - symbol("d_i") ** 4) / d), lead=lead)
    formula = root(d**4 - coefficient * equivalent * d / (pi * limit), 4)
    return work.result(name, bore.symbol, formula, LENGTH)


def _check_section(
    work: Work, given: ShaftDesign, duty: Duty, d: Symbol, bore: Symbol | None, shown: set[Theory]
) -> None:
    loads, k = duty.loads, None
    if bore := nonzero(bore):
        with work.step("Ratio of the adopted diameters", why="The checks use the real section."):
            k = work.result("adopted_diameter_ratio", "k_a", bore / d)
    equivalents = duty.equivalents or equivalent_loads(
        work, given, axial_bending(work, given, loads, d, k), loads.twisting, shown
    )
    with work.step("Check the adopted shaft", why="These are the values in the shaft as made."):
        section_stresses(work, equivalents, duty.limits, shown, d, k)
        if loads.T:
            check_twist(work, duty.twist, loads.T, d, bore)


def shaft_noun(given: ShaftDesign, noun: str = "shaft") -> str:
    hollow = nonzero(given.diameter_ratio) or given.outer_diameter
    return f"{'hollow' if hollow else 'solid'} {noun}"


def design_sentences(given: ShaftDesign) -> str:
    """For a question: all that follows the loads, and what to find."""
    k, outer = nonzero(given.diameter_ratio), given.outer_diameter
    asked = "the outside and inside diameters" if k else "the diameter of the shaft"
    return sentences(
        axial_sentence(given),
        stating("The inside diameter is {} times the outside one.", k),
        stating("The outside diameter is {}.", outer),
        material_sentence(given),
        shock_sentence(given),
        twist_sentence(given),
        theory_sentence(given),
        f"Find {'the largest inside diameter' if outer and not k else asked}.",
    )
