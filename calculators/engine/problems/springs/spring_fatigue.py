"""A helical spring under a fluctuating load, by the modified Soderberg line."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi, sqrt, symbol
from calculators.engine.inputs import Choice, OptionalQuantity
from calculators.engine.phrases import facts, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, wording
from calculators.engine.problems.springs.coil import (
    Coil,
    adopt_wire,
    coil_diameters,
    design_size,
    factor_formula,
    index_over_wire_squared,
    is_index,
    known_size,
    shear_stress,
    stress_factor,
    wire_by_trial,
)
from calculators.engine.problems.springs.fatigue_figure import fatigue_figure
from calculators.engine.problems.springs.helical_figures import spring_figure
from calculators.engine.problems.springs.inputs import (
    MATERIAL,
    CoilSize,
    Lengths,
    LoadRange,
    wire_input,
)
from calculators.engine.problems.springs.lengths import complete_spring, least_load, stated_duty
from calculators.engine.problems.springs.tables import FATIGUE_FRACTIONS, FATIGUE_TABLE, WIRE_KINDS
from calculators.engine.quantities.kinds import FORCE, STRESS
from calculators.engine.work import Work

SODERBERG = "The working stresses, times the factor of safety, lie on the modified Soderberg line."


class Given(LoadRange, CoilSize, Lengths):
    wire_diameter = wire_input()
    factor_of_safety = OptionalQuantity(
        "Factor of safety",
        "FS",
        usual=(1, 6),
        also=("FOS", "safety factor", "f_s"),
        help="Give this to find the wire, or the wire to find this.",
    )
    shear_yield_strength = OptionalQuantity(
        "Yield strength in shear",
        "τ_y",
        STRESS,
        also=("S_sy", "yield stress in shear", "torsional yield strength", "yield stress"),
        group=MATERIAL,
    )
    shear_endurance_limit = OptionalQuantity(
        "Endurance limit in shear",
        "τ_e",
        STRESS,
        also=("S_se", "endurance stress", "endurance strength", "torsional endurance limit"),
        help="For a stress that repeats from zero to a maximum.",
        group=MATERIAL,
    )
    wire_material = Choice(
        "Kind of wire",
        WIRE_KINDS,
        cues={
            "oil_tempered": ("oil tempered", "oil-hardened", "oil hardened and tempered"),
            "cold_drawn": ("cold drawn", "cold-drawn", "patented"),
        },
        help="Sets the two strengths in shear from the ultimate strength.",
        group=MATERIAL,
    )


@dataclass(frozen=True)
class Cycle:
    Wm: Symbol
    Wa: Symbol
    tau_y: Symbol
    tau_e: Symbol

    def usage(self, mean: Expr, amplitude: Expr) -> Expr:
        """One over the factor of safety, if these are stresses."""
        return (mean - amplitude) / self.tau_y + 2 * amplitude / self.tau_e

    def load_term(self, Ks: Expr, K: Expr) -> Expr:
        """The usage with loads in place of stresses, gathered so that each factor comes once."""
        return Ks * self.Wm / self.tau_y + K * self.Wa * (2 / self.tau_e - 1 / self.tau_y)


def method(work: Work, given: Given) -> None:
    cycle, factors = load_cycle(work, given), None
    if given.wire_diameter:
        size, d = known_size(work, given, given.wire_diameter), work.keep(given.wire_diameter)
    else:
        size = design_size(work, given)
        factors = stress_factors(work, size) if is_index(size) else None
        d = design_wire(work, given, cycle, size, factors)
        work.answer(d, "mean_diameter")
    with work.step("Coil diameters", why="They follow from the wire."):
        coil = coil_diameters(work, size, d)
    Ks, K = factors or stress_factors(work, coil.C)
    check_fatigue(work, given, cycle, coil, Ks, K)

    W_min = least_load(work, given.minimum_load, given.load) if given.deflection else None
    if duty := stated_duty(work, given, given.load, W_min):
        work.figure(spring_figure, complete_spring(work, given, coil, K, duty))


def load_cycle(work: Work, given: Given) -> Cycle:
    W, W_min = given.load, given.minimum_load
    work.require(W_min <= W, "This cannot be more than the greatest load.", "minimum_load")
    with work.step("Strengths in shear", why="Each is a known fraction of the ultimate strength."):
        if not (given.shear_yield_strength and given.shear_endurance_limit):
            work.note(f"{WIRE_KINDS[given.wire_material]} wire:", table=FATIGUE_TABLE)
        tau_y = strength(work, given, "shear_yield_strength", "τ_y", 0)
        tau_e = strength(work, given, "shear_endurance_limit", "τ_e", 1)
    message = "The endurance limit cannot be above the yield strength."
    work.require(tau_e <= tau_y, message, tau_e, tau_y)
    with work.step("Mean and variable load", why="The load swings equally about its mean."):
        Wm = work.result("mean_load", "W_m", (W + W_min) / 2, FORCE)
        Wa = work.result("load_amplitude", "W_a", (W - W_min) / 2, FORCE)
    return Cycle(Wm, Wa, tau_y, tau_e)


def strength(work: Work, given: Given, name: str, text: str, column: int) -> Symbol:
    if stated := getattr(given, name):
        return work.keep(stated)
    ultimate = need(given.ultimate_strength, name, "Give this, or the ultimate tensile strength.")
    return work.result(
        name, text, FATIGUE_FRACTIONS[given.wire_material][column] * ultimate, STRESS
    )


def stress_factors(work: Work, C: Symbol) -> tuple[Symbol, Symbol]:
    why = "Curvature raises a local stress, which matters only for the part that varies."
    with work.step("Stress factors", why=why):
        direct = factor_formula("direct_shear", C)
        Ks = work.result("direct_shear_factor", "K_s", direct, lead="Direct shear factor")
        return Ks, stress_factor(work, "wahl", C)


def design_wire(
    work: Work, given: Given, cycle: Cycle, size: Symbol, factors: tuple[Symbol, Symbol] | None
) -> Symbol:
    message = "Give the factor of safety to find the wire, or the wire to find the factor."
    FS = need(given.factor_of_safety, "factor_of_safety", message)

    def usage(C: Expr) -> Expr:
        term = cycle.load_term(factor_formula("direct_shear", C), factor_formula("wahl", C))
        return term * (8 / pi) * index_over_wire_squared(size, C)

    with work.step("Wire diameter", why=SODERBERG):
        work.state(1 / FS, cycle.usage(symbol("τ_m"), symbol("τ_a")))
        for part, K, W in (("m", "K_s", cycle.Wm), ("a", "K", cycle.Wa)):
            stress = symbol(K) * (8 * W * symbol("C") / (pi * symbol("d") ** 2))
            work.state(symbol(f"τ_{part}"), stress)
        if factors:
            required = sqrt(8 * size * FS / pi * cycle.load_term(*factors))
        else:
            required = wire_by_trial(work, size, usage, 1 / FS)
        return adopt_wire(work, given.wire_series, required)


def check_fatigue(
    work: Work, given: Given, cycle: Cycle, coil: Coil, Ks: Symbol, K: Symbol
) -> None:
    with work.step("Mean and variable stress", why="Each part of the load has its own factor."):
        mean = work.result("mean_stress", "τ_m", shear_stress(Ks, cycle.Wm, coil.D, coil.d), STRESS)
        varying = shear_stress(K, cycle.Wa, coil.D, coil.d)
        amplitude = work.result("stress_amplitude", "τ_a", varying, STRESS)
    asked = given.factor_of_safety
    with work.step("Factor of safety", why=SODERBERG):
        factor = 1 / cycle.usage(mean, amplitude)
        FS = work.result("factor_of_safety", "FS'" if asked else "FS", factor)
        advice = "Use a thicker wire or a smaller coil."
        work.check("factor_of_safety", FS, at_least=asked or 1, advice=advice)
    work.assume("The failure line is Khurmi & Gupta's; Bhandari's is the same line, rearranged.")
    work.answer(mean, amplitude, FS)
    work.figure(fatigue_figure, cycle.tau_y, cycle.tau_e, mean, amplitude, FS)


def question(given: Given) -> str:
    d, FS, rate = given.wire_diameter, given.factor_of_safety, wording.rate_sentence(given)
    from_ultimate = not (given.shear_yield_strength and given.shear_endurance_limit)
    kind = given.wire_material.replace("_", "-")
    find = f"Find the wire diameter for a factor of safety of {FS}."
    if d:
        find = f"Find the factor of safety{stating(', which should be at least {}', FS)}."
    return sentences(
        f"A helical spring{stating(' of {} wire', d)} with {wording.coil_phrase(given)} carries "
        f"a load that fluctuates between {given.minimum_load} and {given.load}.",
        facts(
            stating("the yield strength in shear is {}", given.shear_yield_strength),
            stating("the endurance limit in shear is {}", given.shear_endurance_limit),
            f"the {kind} wire has an ultimate strength of {given.ultimate_strength}"
            * from_ultimate,
        ),
        rate,
        find,
        f"Find also the coils and the free length, with G = {given.shear_modulus}." if rate else "",
    )


PROBLEM = Problem(
    slug="spring-fatigue",
    title="Spring under a fluctuating load",
    family=FAMILY,
    rank=7,
    summary="The wire, or the factor of safety, by the modified Soderberg line.",
    synonyms=(
        "spring fatigue",
        "fluctuating load on a spring",
        "variable load",
        "modified Soderberg line",
        "endurance limit in shear",
        "spring for infinite life",
    ),
    given=Given,
    main=(
        "load",
        "minimum_load",
        "spring_index",
        "shear_yield_strength",
        "shear_endurance_limit",
        "factor_of_safety",
        "wire_diameter",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Wire for a factor of 1.4",
            {
                "load": "900 N",
                "minimum_load": "350 N",
                "spring_index": "6",
                "shear_yield_strength": "720 MPa",
                "shear_endurance_limit": "360 MPa",
                "factor_of_safety": "1.4",
            },
        ),
        Example(
            "Factor of safety of a known spring",
            {
                "load": "240 N",
                "minimum_load": "100 N",
                "wire_diameter": "4 mm",
                "mean_diameter": "26 mm",
                "ultimate_strength": "1400 MPa",
            },
        ),
        Example(
            "Whole design for a given coil",
            {
                "load": "700 N",
                "minimum_load": "300 N",
                "deflection": "15 mm",
                "mean_diameter": "50 mm",
                "ultimate_strength": "1350 MPa",
                "factor_of_safety": "1.5",
            },
        ),
    ),
)
