"""The spring of a safety valve."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, wording
from calculators.engine.problems.springs.duty_figures import valve_figure
from calculators.engine.problems.springs.inputs import HelicalDesign, one_of
from calculators.engine.problems.springs.lengths import (
    Duty,
    design_spring,
    full_deflection,
    rate_over,
)
from calculators.engine.quantities.kinds import AREA, FORCE, LENGTH, PRESSURE
from calculators.engine.work import Work


class Given(HelicalDesign):
    valve_diameter = Quantity(
        "Valve diameter",
        "D_v",
        LENGTH,
        usual=(5, 400),
        also=("diameter of the valve seat", "seat diameter", "safety valve of diameter"),
    )
    opening_pressure = Quantity(
        "Blow-off pressure",
        "p_1",
        PRESSURE,
        usual=(0.02, 50),
        also=("blows off at", "operating pressure", "opening pressure", "set pressure"),
        hints=("starts to blow off", "begins to open at", "valve opens at", "begins to blow at"),
    )
    valve_lift = Quantity(
        "Valve lift", "h", LENGTH, usual=(0.2, 100), also=("maximum lift", "lift of the valve")
    )
    initial_deflection = OptionalQuantity(
        "Initial deflection of the spring",
        "δ_1",
        LENGTH,
        also=("initial compression", "initial extension", "precompression"),
        help="With the valve shut. Or give the pressure at full lift.",
    )
    maximum_pressure = OptionalQuantity(
        "Pressure at full lift",
        "p_2",
        PRESSURE,
        usual=(0.02, 50),
        also=("maximum pressure", "blows off freely at", "pressure rises to"),
        group="Valve",
        hints=("pressure reaches", "fully open at"),
    )
    lever_ratio = Quantity(
        "Lever ratio",
        "r",
        default="1",
        usual=(0.1, 20),
        also=("leverage",),
        help="The spring's distance from the pivot over the valve's; 1 with no lever.",
        group="Valve",
        quiet=True,
    )


def method(work: Work, given: Given) -> None:
    spring = design_spring(work, given, valve_duty(work, given))
    work.figure(
        valve_figure,
        spring,
        bore=given.valve_diameter,
        pressure=given.opening_pressure,
        lift=given.valve_lift,
        ratio=given.lever_ratio,
    )


def valve_duty(work: Work, given: Given) -> Duty:
    message = "Give the spring's initial deflection, or the pressure at full lift."
    r, p1, p2 = given.lever_ratio, given.opening_pressure, given.maximum_pressure

    def rise(stated: Symbol) -> float:
        """Of the load over the lift, as a share of the load with the valve shut."""
        return (stated / p1 - 1 if stated is p2 else given.valve_lift * r / stated).value

    stated = one_of(given, "initial_deflection", "maximum_pressure", measure=rise)
    stated = need(stated, "initial_deflection", message)
    message = "This must be more than the blow-off pressure."
    work.require(p2 is None or p2 > p1, message, "maximum_pressure")
    direct = r.value == 1

    def on_spring(pressure: Symbol) -> Expr:
        return pressure * A if direct else pressure * A / r

    why = "The valve lifts when the pressure on it just overcomes the spring."
    with work.step("Load with the valve shut", why=why):
        A = work.result("valve_area", "A", pi / 4 * given.valve_diameter**2, AREA)
        W1 = work.result("minimum_load", "W_1", on_spring(p1), FORCE)

    with work.step("Load at full lift", why="The lift deflects the spring further."):
        if direct:
            travel = work.keep(given.valve_lift, "deflection")
        else:
            travel = work.result("deflection", "δ", given.valve_lift * r, LENGTH, lead="Travel")
        load = on_spring(stated) if stated is p2 else W1 * (1 + travel / stated)
        W2 = work.result("spring_load", "W_2", load, FORCE)

    with work.step("Stiffness and deflection", why="The load rises in proportion to the travel."):
        k = rate_over(work, W2, W1, travel)
        if stated is p2:
            work.result("initial_deflection", "δ_1", W1 / k, LENGTH, lead="Valve shut")
            work.answer("initial_deflection")
        else:
            work.keep(stated)
        return Duty(W2, k, full_deflection(work, W2, k), W1)


def question(given: Given) -> str:
    r = given.lever_ratio
    lever = f"The spring acts on a lever, {r} times as far from the pivot as the valve."
    return sentences(
        f"A safety valve of {given.valve_diameter} diameter is to blow off at "
        f"{given.opening_pressure} and lift by {given.valve_lift}"
        f"{stating(' when the pressure reaches {}', given.maximum_pressure)}.",
        stating("With the valve shut, the spring is deflected by {}.", given.initial_deflection),
        lever if r.value != 1 else "",
        f"Design a {wording.spring_noun(given)} for it, using {wording.coil_phrase(given)}.",
        wording.shear_sentences(given),
        wording.gap_sentence(given),
        wording.FIND_SIZES,
    )


PROBLEM = Problem(
    slug="valve-spring",
    title="Safety valve spring",
    family=FAMILY,
    rank=4,
    summary="The spring that holds a valve shut up to its blow-off pressure.",
    synonyms=(
        "spring loaded safety valve",
        "Ramsbottom safety valve",
        "relief valve",
        "blow off",
        "lift of the valve",
    ),
    given=Given,
    main=(
        "valve_diameter",
        "opening_pressure",
        "valve_lift",
        "initial_deflection",
        "spring_index",
        "allowable_shear",
        "shear_modulus",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "55 mm valve at 1.1 MPa",
            {
                "valve_diameter": "55 mm",
                "opening_pressure": "1.1 MPa",
                "valve_lift": "8 mm",
                "initial_deflection": "32 mm",
                "spring_index": "5",
                "allowable_shear": "480 MPa",
                "shear_modulus": "82 GPa",
            },
        ),
        Example(
            "Tension spring on a lever",
            {
                "valve_diameter": "70 mm",
                "opening_pressure": "0.9 MPa",
                "maximum_pressure": "1.05 MPa",
                "valve_lift": "3 mm",
                "lever_ratio": "2.5",
                "spring_index": "6",
                "allowable_shear": "420 MPa",
                "end_type": "hooks",
            },
        ),
    ),
)
