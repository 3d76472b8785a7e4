"""Two nested springs of one material, index and stress, and of equal length."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, greatest, pi, sqrt, symbol, total
from calculators.engine.inputs import Quantity
from calculators.engine.phrases import sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, inputs, lengths, wording
from calculators.engine.problems.springs.coil import (
    advise_on_index,
    shear_stress,
    stiffness,
    stress_factor,
)
from calculators.engine.problems.springs.concentric_figure import Nested, concentric_figure
from calculators.engine.problems.springs.materials import design_shear
from calculators.engine.problems.springs.tables import next_wire
from calculators.engine.quantities.kinds import FORCE, LENGTH, NUMBER, STIFFNESS, STRESS
from calculators.engine.rounding import Rounding
from calculators.engine.work import Work

# Any gap at all keeps the springs apart; this is the least that counts as one, in mm.
LEAST_GAP = 0.001
TOLERATED = 1.02
ONE_PERCENT_MORE = Rounding("1 % thicker", lambda value: float(f"{1.01 * value:.4g}"))


class Given(inputs.WireInShear):
    load = Quantity("Total load", "W", FORCE, usual=inputs.USUAL_LOADS, also=inputs.LOAD_NAMES)
    deflection = Quantity("Deflection", "δ", LENGTH, usual=(1, 1500), also=inputs.DEFLECTION_NAMES)
    spring_index = Quantity(
        "Spring index", "C", default="6", usual=(3, 20), also=inputs.INDEX_NAMES
    )
    wire_series = inputs.wire_series_input()


@dataclass(frozen=True)
class Wire:
    side: str  # "outer" or "inner"
    W: Symbol
    d: Symbol


def method(work: Work, given: Given) -> None:
    tau, C = design_shear(work, given), work.keep(given.spring_index)
    work.require(C > 2, "One spring fits inside another only with an index above 2.", C)
    advise_on_index(work, C)
    work.assume("The ends are squared and ground, and the two springs are wound in opposite hands.")
    loads = share_load(work, given.load, C)
    with work.step("Wire diameters", why="Each wire is twisted by its own share of the load."):
        work.state(tau, symbol("K") * (8 * symbol("W_i") * C / (pi * symbol("d_i") ** 2)))
        K = stress_factor(work, given.stress_correction, C)
        wires = [design_wire(work, given, side, W, (K, C, tau)) for side, W in loads.items()]

    shown = ("outer_active_coils", "inner_active_coils", "outer_actual_stress")
    thick = wires[0].d
    for _ in work.trials(thick, until=shown[-1:], tabulate=shown, limit=3 * thick.value):
        springs = nest(work, given, wires, C)
        check_nominal(work, wires, springs, K, tau)
        actual = check_actual(work, given, springs, K, tau)

    with work.step("Solid length", why="The longer of the two closes first."):
        solid = greatest(*(spring.total * spring.d for spring in springs))
        Ls = work.result("solid_length", "L_s", solid, LENGTH)
    Lf = lengths.free_length(
        work, Ls, given.deflection, actual, lambda delta: lengths.CLASH_ALLOWANCE * delta
    )
    for wire, spring in zip(wires, springs, strict=True):
        work.answer(wire.W, spring.d, spring.D, spring.n)
    work.answer(Lf)
    work.figure(concentric_figure, *springs, Lf=Lf, W=given.load)


def share_load(work: Work, W: Symbol, C: Symbol) -> dict[str, Symbol]:
    why = "At one stress and index, each spring's load goes as the square of its wire."
    with work.step("Share of the load", why=why):
        d1, d2 = symbol("d_1"), symbol("d_2")
        work.state((C * d1 - C * d2) / 2 - (d1 + d2) / 2, (d1 - d2) / 2, lead="Usual radial gap")
        r = work.result("wire_ratio", "r", C / (C - 2), lead="So d_1/d_2")
        inner = work.result("inner_load", "W_2", W / (1 + r**2), FORCE, lead="Inner")
        outer = work.result("outer_load", "W_1", r**2 * inner, FORCE, lead="Outer")
    return {"outer": outer, "inner": inner}


def design_wire(
    work: Work, given: Given, side: str, W: Symbol, basis: tuple[Symbol, Symbol, Symbol]
) -> Wire:
    K, C, tau = basis
    required = sqrt(8 * K * W * C / (pi * tau))
    d = work.size(
        f"{side}_wire_diameter",
        "d_1" if side == "outer" else "d_2",
        required,
        next_wire(given.wire_series, required.value),
        revision=ONE_PERCENT_MORE if given.wire_series == "exact" else None,
        lead=side.capitalize(),
    )
    return Wire(side, W, d)


def nest(work: Work, given: Given, wires: list[Wire], C: Symbol) -> list[Nested]:
    d1, d2, W1 = wires[0].d, wires[1].d, wires[0].W
    with work.step("Coil diameters", why="The inner spring must clear the outer; any gap will do."):
        D1 = work.result("outer_mean_diameter", "D_1", C * d1, LENGTH)
        D2 = work.result("inner_mean_diameter", "D_2", C * d2, LENGTH)
        gap = work.result("radial_clearance", "c", ((D1 - d1) - (D2 + d2)) / 2, LENGTH)
        advice = "Use a thicker outer wire."
        work.check("radial_clearance", gap, at_least=LEAST_GAP, revise=d1, advice=advice)

    why = "The outer coils give the deflection, and the inner ones match their solid length."
    with work.step("Number of coils", why=why):
        coils = given.shear_modulus * d1 * given.deflection / (8 * W1 * C**3)
        n1, total1 = adopt_coils(work, "outer", 1, coils)
        n2, total2 = adopt_coils(work, "inner", 2, total1 * d1 / d2 - 2)
    return [Nested(d1, D1, n1, total1), Nested(d2, D2, n2, total2)]


def adopt_coils(work: Work, side: str, i: int, required: Expr) -> tuple[Symbol, Symbol]:
    name, lead = f"{side}_active_coils", side.capitalize()
    n = work.size(name, f"n_{i}", required, lengths.WHOLE_COILS, kind=NUMBER, lead=lead)
    lengths.require_coils(work, n)
    return n, work.result(f"{side}_total_coils", f"n'_{i}", n + 2)


def check_nominal(
    work: Work, wires: list[Wire], springs: list[Nested], K: Symbol, tau: Symbol
) -> None:
    with work.step("Check the stresses", why="Each wire carries its share of the load."):
        for i, (wire, spring) in enumerate(zip(wires, springs, strict=True), 1):
            stress = shear_stress(K, wire.W, spring.D, spring.d)
            label, advice = f"Stress in the {wire.side} spring", "Use a thicker wire."
            work.stress(f"{wire.side}_stress", f"τ_{i}", stress, tau, label=label, advice=advice)


def check_actual(work: Work, given: Given, springs: list[Nested], K: Symbol, tau: Symbol) -> Symbol:
    """The deflection of the springs as adopted, with the stress that each then carries."""
    sides = list(enumerate(zip(("outer", "inner"), springs, strict=True), 1))
    why = "End coils and rounding shift the shares, so check again, allowing 2 % over."
    with work.step("Actual share of the load", why=why):
        G = given.shear_modulus
        rates = [
            work.result(f"{side}_stiffness", f"k_{i}", stiffness(G, s.d, s.D, s.n), STIFFNESS)
            for i, (side, s) in sides
        ]
        delta = work.result("actual_deflection", "δ_a", given.load / total(rates), LENGTH)
        for i, (side, s) in sides:
            W = work.result(f"{side}_actual_load", f"W_{i}a", rates[i - 1] * delta, FORCE)
            name, label = f"{side}_actual_stress", f"Actual stress in the {side} spring"
            stress = work.result(name, f"τ_{i}a", shear_stress(K, W, s.D, s.d), STRESS, label=label)
            work.check(name, stress, at_most=TOLERATED * tau, advice=f"Use a thicker {side} wire.")
            if tau < stress <= TOLERATED * tau:
                work.note(f"The {side} spring is just over {tau}, by less than 2 %: accept it.")
    return delta


def question(given: Given) -> str:
    return sentences(
        f"Two concentric helical springs together carry {given.load} and deflect by "
        f"{given.deflection}.",
        f"They are of one material, equally stressed and equally long, with an index of "
        f"{given.spring_index} and a radial gap of half the difference of their wire diameters.",
        wording.shear_sentences(given),
        "Find the load, the wire and coil diameters and the active coils of each, and the free "
        "length.",
    )


PROBLEM = Problem(
    slug="concentric-spring",
    title="Concentric springs",
    family=FAMILY,
    rank=10,
    summary="Two nested springs designed to share a load at the same stress.",
    synonyms=(
        "concentric spring",
        "nested springs",
        "composite spring design",
        "inner and outer springs",
        "aircraft engine valve spring",
        "diametral clearance equal to the difference of wire diameters",
        "design two concentric springs",
        "concentric helical springs",
        "nest of springs",
    ),
    given=Given,
    main=("load", "deflection", "spring_index", "allowable_shear", "shear_modulus"),
    method=method,
    question=question,
    examples=(
        Example(
            "4.5 kN over 45 mm",
            {
                "load": "4.5 kN",
                "deflection": "45 mm",
                "spring_index": "6",
                "allowable_shear": "750 MPa",
                "shear_modulus": "80 GPa",
            },
        ),
        Example(
            "Metric wire, from the ultimate strength",
            {
                "load": "12 kN",
                "deflection": "70 mm",
                "spring_index": "5",
                "ultimate_strength": "1200 MPa",
                "wire_series": "metric",
            },
        ),
    ),
)
