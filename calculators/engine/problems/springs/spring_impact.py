"""A blow on springs of known sizes: the deflection, the number of springs, or the drop."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, sqrt, symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, wording
from calculators.engine.problems.springs.blow_figures import impact_figure
from calculators.engine.problems.springs.blows import (
    BLOW,
    NO_BLOW,
    Blow,
    blow_energy,
    blow_phrase,
    falling_energy,
    is_whole,
    level_energy,
    weight_of,
)
from calculators.engine.problems.springs.coil import (
    TORSION,
    Coil,
    check_shear,
    coil_diameters,
    known_size,
    stated_rate,
    stiffness,
    stress_factor,
)
from calculators.engine.problems.springs.inputs import (
    DEFLECTION_NAMES,
    SPRING_COUNT_NAMES,
    CoilSize,
    WireInShear,
    coils_input,
    stiffness_input,
    wire_input,
)
from calculators.engine.problems.springs.materials import allowable_shear
from calculators.engine.quantities.kinds import COUNT, ENERGY, FORCE, LENGTH, NUMBER, STIFFNESS
from calculators.engine.rounding import NOISE, up
from calculators.engine.work import Work

BALANCE = "At the greatest deflection the springs hold all the energy of the blow."


class Given(Blow, CoilSize, WireInShear):
    wire_diameter = wire_input()
    active_coils = coils_input()
    stiffness = stiffness_input()
    spring_count = OptionalQuantity(
        "Number of springs",
        "z",
        COUNT,
        also=SPRING_COUNT_NAMES,
        help="If empty it is 1, or is found when the blow and the deflection are both given.",
        group=BLOW,
    )
    deflection = OptionalQuantity(
        "Greatest deflection",
        "δ",
        LENGTH,
        also=(*DEFLECTION_NAMES, "compressed by", "instantaneous compression"),
        help="Give it to find the number of springs, or the height of the drop.",
        group=BLOW,
    )


def method(work: Work, given: Given) -> None:
    coil, k = one_spring(work, given)
    z, h, each = given.spring_count, given.drop_height, None
    if given.deflection is None:
        delta = find_deflection(work, given, k)
    else:
        delta = work.keep(given.deflection)
        if is_whole(given):
            z, each = find_count(work, given, k, delta)
        else:
            h = find_drop(work, given, k, delta)

    why = "This load, applied gradually, would give the same deflection."
    with work.step("Load on one spring", why=why):
        W = work.result("spring_load", "W", k * delta, FORCE, label="Greatest load on one spring")
        each = each or stored_energy(work, k, delta)
    work.answer(W)
    if coil:
        tau = allowable_shear(work, given)
        with work.step("Shear stress", why=TORSION):
            K = stress_factor(work, given.stress_correction, coil.C)
            work.answer(check_shear(work, coil, K, W, tau, "Use more springs or more coils."))
    work.figure(impact_figure, given, coil=coil, k=k, count=z, drop=h, delta=delta, W=W, U=each)


def one_spring(work: Work, given: Given) -> tuple[Coil | None, Symbol]:
    message = "Give the number of coils with the spring's sizes, or else its stiffness."
    rate = need(given.stiffness or given.active_coils, "active_coils", message)
    if given.stiffness and given.wire_diameter is None:
        return None, work.keep(rate)
    d = need(given.wire_diameter, "wire_diameter", "Give the wire diameter, or else the stiffness.")
    with work.step("The spring", why="Its sizes fix its index and its stiffness."):
        coil = coil_diameters(work, known_size(work, given, d), d)
        if given.stiffness:
            if given.active_coils:
                stated_rate(given, given.shear_modulus, d, coil.D)
            return coil, work.keep(rate)
        formula = stiffness(given.shear_modulus, d, coil.D, rate)
        return coil, work.result("stiffness", "k", formula, STIFFNESS)


def together(given: Given, k: Symbol) -> Expr:
    return given.spring_count * k if given.spring_count else k


def stored_energy(work: Work, k: Symbol, delta: Symbol) -> Symbol:
    return work.result("energy_per_spring", "U_s", k * delta**2 / 2, ENERGY, unit="N·mm")


def find_deflection(work: Work, given: Given, k: Symbol) -> Symbol:
    work.require(is_whole(given), NO_BLOW, "drop_height")
    rate, h = together(given, k), given.drop_height
    unknown, label = symbol("δ"), "Greatest deflection"
    if h is None:
        U = level_energy(work, given)
        with work.step("Greatest deflection", why=BALANCE):
            work.state(U, rate * unknown**2 / 2)
            formula = sqrt(2 * U.to("N·mm") / rate)
            delta = work.result("deflection", "δ", formula, LENGTH, label=label)
    else:
        with work.step("Greatest deflection", why=BALANCE):
            P = weight_of(work, given)
            work.state(P * (h + unknown), rate * unknown**2 / 2)
            s = work.result("static_deflection", "δ_st", P / rate, LENGTH, lead="At rest")
            formula = s + sqrt(s**2 + 2 * s * h)
            delta = work.result("deflection", "δ", formula, LENGTH, label=label, lead="Solving")
            falling_energy(work, P, h, delta)
    work.answer(delta)
    return delta


def find_count(work: Work, given: Given, k: Symbol, delta: Symbol) -> tuple[Symbol, Symbol]:
    U = blow_energy(work, given, delta)
    with work.step("Number of springs", why=BALANCE):
        each = stored_energy(work, k, delta)
        z = work.size(
            "spring_count", "z", U / each, up(unit=""), kind=NUMBER, label="Springs needed"
        )
        label, advice = "Energy that the springs can hold", "Use more springs."
        work.check("spring_count", z * each, at_least=U, label=label, advice=advice)
        if z * each > U * (1 + NOISE):
            work.note(f"They deflect by less than {delta}, so the load below is an upper bound.")
    work.answer(z)
    return z, each


def find_drop(work: Work, given: Given, k: Symbol, delta: Symbol) -> Symbol:
    rate = together(given, k)
    with work.step("Height of the drop", why=BALANCE):
        P = weight_of(work, given)
        work.state(P * (symbol("h") + delta), rate * delta**2 / 2)
        height = rate * delta**2 / (2 * P) - delta
        message = "Even released with no drop, this weight deflects the spring by more than this."
        work.require(height >= 0, message, delta)
        h = work.result("drop_height", "h", height, LENGTH, label="Height of the drop")
        falling_energy(work, P, h, delta)
    work.answer(h)
    return h


def question(given: Given) -> str:
    z, d = given.spring_count, given.wire_diameter
    whole = bool(given.energy or given.velocity or given.drop_height)
    counting = bool(whole and given.deflection)
    several = z > 1 if z else counting
    springs = f"{z or 'a set of'} equal helical springs" if several else "a helical spring"
    has = listed(
        f"a wire diameter of {d}, {wording.coil_phrase(given)}" if d else "",
        stating("{} active coils", given.active_coils),
        stating("a stiffness of {}", given.stiffness),
    )
    unknown = "the number of springs needed" if counting else "the height of the drop"
    wanted = listed(
        unknown if given.deflection else "the greatest deflection",
        "the greatest load on a spring",
        "the shear stress in its wire" if d else "",
    )
    return sentences(
        f"{blow_phrase(given)} is stopped by {springs}.",
        f"{'Each' if several else 'The'} spring has {has}.",
        stating("The greatest deflection is {}.", given.deflection),
        wording.shear_sentences(given, modulus=bool(given.active_coils)) if d else "",
        f"Find {wanted}.",
    )


PROBLEM = Problem(
    slug="spring-impact",
    title="Blow on a spring",
    family=FAMILY,
    rank=8,
    summary="The deflection and stress from a blow, the springs needed, or the height of the drop.",
    synonyms=(
        "weight falls on a spring",
        "dropped on a helical spring",
        "impact load on a spring",
        "suddenly applied load",
        "instantaneous compression",
        "how many springs",
        "number of springs required",
    ),
    given=Given,
    main=(
        "weight",
        "drop_height",
        "wire_diameter",
        "mean_diameter",
        "active_coils",
        "shear_modulus",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "200 N dropped 120 mm",
            {
                "weight": "200 N",
                "drop_height": "120 mm",
                "wire_diameter": "12 mm",
                "mean_diameter": "96 mm",
                "active_coils": "14",
                "shear_modulus": "82 GPa",
            },
        ),
        Example(
            "Springs needed to stop a wagon",
            {
                "mass": "4 tonne",
                "velocity": "1.5 m/s",
                "deflection": "160 mm",
                "wire_diameter": "25 mm",
                "mean_diameter": "150 mm",
                "active_coils": "16",
            },
        ),
        Example(
            "Height of the drop", {"mass": "25 kg", "stiffness": "30 N/mm", "deflection": "70 mm"}
        ),
    ),
)
