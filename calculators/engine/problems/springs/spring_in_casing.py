"""A spring whose turns and space are fixed, as in a spring balance."""

from calculators.engine.formula import Symbol, cbrt, symbol
from calculators.engine.inputs import Quantity
from calculators.engine.phrases import sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, wording
from calculators.engine.problems.springs.coil import (
    LEAST_INDEX,
    Coil,
    check_shear,
    coil_diameters,
    stress_factor,
)
from calculators.engine.problems.springs.duty_figures import casing_figure
from calculators.engine.problems.springs.inputs import (
    COIL_NAMES,
    DEFLECTION_NAMES,
    LOAD_NAMES,
    USUAL_LOADS,
    Lengths,
    WireInShear,
    minimum_load_input,
    wire_series_input,
)
from calculators.engine.problems.springs.lengths import (
    SLENDER,
    complete_spring,
    duty_over,
    least_load,
    require_coils,
)
from calculators.engine.problems.springs.materials import allowable_shear
from calculators.engine.problems.springs.tables import wire_below
from calculators.engine.quantities.kinds import FORCE, LENGTH
from calculators.engine.work import Work

MORE_ROOM = "Use more turns or a wider casing."


class Given(WireInShear, Lengths):
    load = Quantity(
        "Greatest load", "W", FORCE, usual=USUAL_LOADS, also=(*LOAD_NAMES, "to measure", "capacity")
    )
    minimum_load = minimum_load_input()
    deflection = Quantity(
        "Length of the scale", "δ", LENGTH, also=("scale", "deflection", *DEFLECTION_NAMES)
    )
    active_coils = Quantity("Active coils", "n", usual=(2, 500), also=COIL_NAMES)
    casing_diameter = Quantity(
        "Bore of the casing",
        "D_c",
        LENGTH,
        usual=(4, 1000),
        also=("casing diameter", "enclosed in a casing", "housing", "tube", "sleeve"),
    )
    casing_clearance = Quantity(
        "Least clearance on the diameter",
        "e",
        LENGTH,
        default="1 mm",
        also=("diametral clearance", "clearance in the casing"),
    )
    wire_series = wire_series_input("metric")


def method(work: Work, given: Given) -> None:
    tau, W = allowable_shear(work, given), work.keep(given.load, "spring_load")
    W_min, n = least_load(work, given.minimum_load, W), work.keep(given.active_coils)
    require_coils(work, n)
    with work.step("Stiffness", why="The range of load must fill the scale."):
        duty = duty_over(work, W, W_min, given.deflection)
    coil = thickest_coil(work, given, duty.k, n)

    with work.step("Shear stress", why="It is greatest at full load, on the inside of the coil."):
        K = stress_factor(work, given.stress_correction, coil.C)
        stress = check_shear(work, coil, K, W, tau, MORE_ROOM)
    spring = complete_spring(work, given, coil, K, duty, n)
    work.answer(stress)
    if spring.ends != "hooks" and spring.Lf > SLENDER * coil.D:
        work.conclude("The casing serves as that sleeve.")
    work.figure(casing_figure, spring, given.casing_diameter, given.deflection)


def thickest_coil(work: Work, given: Given, k: Symbol, n: Symbol) -> Coil:
    G, bore, e = given.shear_modulus, given.casing_diameter, given.casing_clearance
    work.require(e < bore, "The casing must be wider than the clearance.", e, bore)
    with work.step("Index and wire", why="With the turns fixed, the stiffness ties C to d."):
        work.state(k, G * symbol("d") / (8 * symbol("C") ** 3 * n))
        work.state(symbol("a"), symbol("C") ** 3 / symbol("d"), lead="Let")
        a = work.result("index_constant", "a", G / (8 * k * n), lead="Per mm")

    why = "The thickest wire that fits has the least stress, and the outside is d (1 + C)."
    with work.step("Wire diameter", why=why):
        trial = symbol("d_0", LENGTH)
        outside = trial * (1 + cbrt(a * trial))
        d0 = work.root("thickest_wire", trial, outside, bore - e, between=(0, bore))
        d = work.size("wire_diameter", "d", d0, wire_below(given.wire_series))

    with work.step("Coil diameters", why="The index keeps the stiffness with the adopted wire."):
        C = work.result("spring_index", "C", cbrt(a * d))
        message = "This needs a spring index below 2. Use fewer turns or a wider casing."
        work.require(C >= LEAST_INDEX, message, C, d, n)
        coil = coil_diameters(work, C, d)
        advice = "Use a thinner wire."
        work.check(
            "outer_diameter", coil.Do, at_most=bore, label="Fit in the casing", advice=advice
        )
    return coil


def question(given: Given) -> str:
    return sentences(
        f"A spring balance is to measure from {given.minimum_load} to {given.load} on a scale "
        f"{given.deflection} long.",
        f"Its spring has {given.active_coils} active turns and must fit a casing of "
        f"{given.casing_diameter} bore, with {given.casing_clearance} to spare on the diameter.",
        wording.shear_sentences(given),
        wording.gap_sentence(given),
        f"Design it as a {wording.spring_noun(given)}, and find the greatest shear stress.",
    )


PROBLEM = Problem(
    slug="spring-in-casing",
    title="Spring in a casing",
    family=FAMILY,
    rank=5,
    summary="The spring of a balance, whose scale, turns and casing are fixed.",
    synonyms=("spring balance", "enclosed in a casing", "scale of length", "weighing scale"),
    given=Given,
    main=("load", "deflection", "active_coils", "casing_diameter", "shear_modulus"),
    method=method,
    question=question,
    examples=(
        Example(
            "Balance for 600 N",
            {
                "load": "600 N",
                "deflection": "60 mm",
                "active_coils": "20",
                "casing_diameter": "30 mm",
                "shear_modulus": "84 GPa",
            },
        ),
        Example(
            "Tension spring, with a stress limit",
            {
                "load": "250 N",
                "deflection": "75 mm",
                "active_coils": "24",
                "casing_diameter": "32 mm",
                "allowable_shear": "750 MPa",
                "end_type": "hooks",
            },
        ),
    ),
)
