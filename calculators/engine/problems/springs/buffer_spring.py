"""Design of springs that absorb a blow."""

from calculators.engine.formula import Symbol, symbol
from calculators.engine.inputs import Quantity
from calculators.engine.phrases import sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, wording
from calculators.engine.problems.springs.blow_figures import buffer_figure
from calculators.engine.problems.springs.blows import BLOW, Blow, blow_energy, blow_phrase
from calculators.engine.problems.springs.inputs import (
    DEFLECTION_NAMES,
    HelicalDesign,
    spring_count_input,
)
from calculators.engine.problems.springs.lengths import Duty, design_spring, rate_over
from calculators.engine.quantities.kinds import ENERGY, FORCE, LENGTH, STIFFNESS
from calculators.engine.work import Work


class Given(Blow, HelicalDesign):
    spring_count = spring_count_input()
    deflection = Quantity(
        "Stroke",
        "δ",
        LENGTH,
        usual=(2, 2000),
        also=("deflection", "maximum deflection", "brought to rest in", *DEFLECTION_NAMES),
        hints=("closing by", "compressed by", "springs are compressed"),
        help="How far the blow deflects the springs.",
    )
    initial_deflection = Quantity(
        "Initial compression",
        "δ_1",
        LENGTH,
        default="0 mm",
        allow="zero",
        also=("precompression", "initially compressed by"),
        group=BLOW,
        quiet=True,
    )


def method(work: Work, given: Given) -> None:
    U, z = blow_energy(work, given, given.deflection), given.spring_count
    why = "The energy that a spring stores is the area under its load-deflection line."
    with work.step("Load on one spring", why=why):
        if z.value == 1:
            each = work.keep(U, "energy_per_spring")
        else:
            each = work.result("energy_per_spring", "U_s", U / z, ENERGY)
        preloaded = given.initial_deflection.value > 0
        duty = (preloaded_duty if preloaded else plain_duty)(work, given, each)
    work.answer(duty.W)
    spring = design_spring(work, given, duty)
    work.figure(buffer_figure, spring, given, given.deflection, z, each)
    if not preloaded:
        work.lead_to(
            "spring-impact",
            "Find how far the springs deflect as made",
            **{name: getattr(given, name) for name in Blow.declared() if name in given.consulted},
            spring_count=z,
            wire_diameter=spring.coil.d,
            mean_diameter=spring.coil.D,
            active_coils=spring.n,
            shear_modulus=given.shear_modulus,
            stress_correction=given.stress_correction,
        )


def plain_duty(work: Work, given: Given, U: Symbol) -> Duty:
    delta = work.keep(given.deflection, "maximum_deflection")
    work.state(U, symbol("W") * delta / 2)
    load = 2 * U.to("N·mm") / delta
    W = work.result("spring_load", "W", load, FORCE, label="Greatest load on one spring")
    return Duty(W, rate_over(work, W, None, delta), delta)


def preloaded_duty(work: Work, given: Given, U: Symbol) -> Duty:
    start = given.initial_deflection
    end = work.result("maximum_deflection", "δ_2", start + given.deflection, LENGTH)
    work.require(end > start, "This must be more than the initial compression.", end)
    work.state(U, symbol("k") * (end**2 - start**2) / 2)
    k = work.result("stiffness", "k", 2 * U.to("N·mm") / (end**2 - start**2), STIFFNESS)
    W1 = work.result("minimum_load", "W_1", k * start, FORCE, lead="At rest")
    W = work.result("spring_load", "W", k * end, FORCE, label="Greatest load on one spring")
    return Duty(W, k, end, W1)


def question(given: Given) -> str:
    z, start = given.spring_count, given.initial_deflection
    springs = f"{z} buffer springs side by side" if z > 1 else "a buffer spring"
    return sentences(
        f"{blow_phrase(given)} is to be stopped by {springs} in a stroke of {given.deflection}.",
        f"The initial compression is {start}." if start.value else "",
        f"Design a {wording.spring_noun(given)} for this, using {wording.coil_phrase(given)}.",
        wording.shear_sentences(given),
        wording.gap_sentence(given),
        wording.FIND_SIZES,
    )


PROBLEM = Problem(
    slug="buffer-spring",
    title="Buffer spring",
    family=FAMILY,
    rank=6,
    summary="Springs designed to stop a moving wagon or a falling weight in a given stroke.",
    synonyms=(
        "railway wagon",
        "rail wagon buffers",
        "bumper",
        "brought to rest",
        "design the buffer springs",
        "shock absorber spring",
    ),
    given=Given,
    main=(
        "mass",
        "velocity",
        "spring_count",
        "deflection",
        "spring_index",
        "allowable_shear",
        "shear_modulus",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "12 tonne wagon on two buffers",
            {
                "mass": "12 tonne",
                "velocity": "1.2 m/s",
                "spring_count": "2",
                "deflection": "200 mm",
                "spring_index": "6",
                "allowable_shear": "550 MPa",
                "shear_modulus": "84 GPa",
            },
        ),
        Example(
            "Falling weight on a preloaded spring",
            {
                "weight": "800 N",
                "drop_height": "250 mm",
                "deflection": "80 mm",
                "initial_deflection": "20 mm",
                "mean_diameter": "100 mm",
                "allowable_shear": "500 MPa",
            },
        ),
    ),
)
