"""Clamp coupling: a split muff, bolted so tightly that friction alone can carry the torque."""

from calculators.engine.formula import Symbol, pi, symbol
from calculators.engine.inputs import Choice, Quantity
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables, allowable_stresses
from calculators.engine.problems.couplings import FAMILY
from calculators.engine.problems.couplings.bolts import (
    COUNT_WORDS,
    Bolts,
    bolt_stress,
    bolts_in_tension,
)
from calculators.engine.problems.couplings.clamp_figure import clamp_figure
from calculators.engine.problems.couplings.hubs import key_sentences
from calculators.engine.problems.couplings.muffs import MuffCoupling, design_muff
from calculators.engine.problems.couplings.shaft import (
    Duty,
    conclude_governing,
    coupled_shaft,
    coupling_question,
)
from calculators.engine.problems.keys.materials import assumed, part_sentence
from calculators.engine.quantities.kinds import COUNT, FORCE
from calculators.engine.work import Work

_ASSUMED_BOLT_TENSION = 70


class Given(MuffCoupling, Bolts):
    bolt_count = Quantity(
        "Number of bolts",
        "n",
        COUNT,
        default="4",
        limits=(2, 24),
        also=COUNT_WORDS,
        help="All the bolts of the coupling: usually 4, 6 or 8.",
    )
    friction_coefficient = Quantity(
        "Coefficient of friction",
        "μ",
        default="0.3",
        limits=(0.01, 1),
        also=("f", "friction between the muff and the shaft"),
    )
    bolt_allowable_tension = bolt_stress("tensile", "σ_tb")
    method = Choice(
        "Method",
        {
            "khurmi": "Khurmi & Gupta (even pressure round the shaft)",
            "bhandari": "Bhandari (each half presses along a line)",
        },
        cues={"bhandari": ("Bhandari",)},
    )


def method(work: Work, given: Given) -> None:
    duty = coupled_shaft(work, given)
    d = duty.d
    muff = design_muff(work, given, duty, 2.5 * d if given.method == "bhandari" else 2 * d + 13)
    allowed = bolt_material(work, given, duty)
    n = work.keep(given.bolt_count)
    even = n > 0 and n.value % 2 == 0
    work.require(even, "The bolts go in pairs, one on each side: give an even number.", n)
    db = bolts_in_tension(work, clamping_force(work, given, duty, n, allowed), allowed).db
    if db >= (muff.D - d) / 2:
        work.warn("The bolts are as thick as the wall of the muff. Use more bolts.")
    work.answer(n, db)
    conclude_governing(work)
    work.figure(clamp_figure, muff, n=n, db=db)


def bolt_material(work: Work, given: Given, duty: Duty) -> Allowables:
    steel = duty.materials.steel
    allowed = allowable_stresses(work, given, part="bolt", fallback=steel, modes=("tension",))
    if allowed.tension:
        return allowed
    with work.step("Bolt material", why="No tensile stress is stated, so we choose a steel."):
        name, what = "bolt_allowable_tension", "the bolts in tension"
        return Allowables(tension=assumed(work, name, "σ_tb", _ASSUMED_BOLT_TENSION, what))


def clamping_force(work: Work, given: Given, duty: Duty, n: Symbol, allowed: Allowables) -> Symbol:
    T, d, mu, pull = duty.T, duty.d, given.friction_coefficient, symbol("F_b")
    why = "Half the bolts clamp each shaft, and friction alone must carry the torque."
    with work.step("Pull of each bolt", why=why):
        if given.method == "bhandari":
            work.state(T, mu * pull * n * d / 2)
            force = 2 * T / (mu * n * d)
        else:
            work.state(T, pi**2 / 16 * mu * symbol("d_c") ** 2 * allowed.needed("tension") * n * d)
            work.state(T, pi / 4 * mu * pull * n * d, lead="That is")
            force = 4 * T / (pi * mu * n * d)
        return work.result("bolt_force", "F_b", force, FORCE, label="Pull of each bolt")


def question(given: Given) -> str:
    return coupling_question(
        given,
        "a clamp coupling",
        key_sentences(given),
        part_sentence(given, "muff", "cast iron muff"),
        f"The halves are held by {given.bolt_count} bolts, and the coefficient of friction "
        f"between muff and shaft is {given.friction_coefficient}.",
        part_sentence(given, "bolt", "bolts"),
        "Follow Bhandari's method." if given.method == "bhandari" else "",
    )


PROBLEM = Problem(
    slug="clamp-coupling",
    title="Clamp coupling",
    family=FAMILY,
    rank=4,
    summary="Shaft, split muff, key and the bolts that clamp it by friction.",
    synonyms=("compression coupling", "split muff coupling", "split sleeve", "clamping bolts"),
    given=Given,
    main=(
        "power",
        "speed",
        "allowable_shear",
        "bolt_count",
        "bolt_allowable_tension",
        "friction_coefficient",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "22 kW with six bolts",
            {
                "power": "22 kW",
                "speed": "150 rpm",
                "allowable_shear": "42 MPa",
                "bolt_count": "6",
                "bolt_allowable_tension": "75 MPa",
                "friction_coefficient": "0.3",
            },
        ),
        Example(
            "Eight bolts, by Bhandari's method",
            {
                "power": "35 kW",
                "speed": "400 rpm",
                "yield_strength": "400 MPa",
                "factor_of_safety": "4",
                "bolt_count": "8",
                "method": "bhandari",
            },
        ),
    ),
)
