"""A straight or bell crank lever on a fulcrum pin: its forces, arm, pins and boss."""

from calculators.engine.formula import Symbol, pi, sqrt, symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import (
    AllowableStresses,
    allowable_stresses,
    stresses_sentence,
)
from calculators.engine.problems.levers import FAMILY
from calculators.engine.problems.levers.arms import Arm, ArmSection, arm_sentence, size_arm
from calculators.engine.problems.levers.balance import Lever, LeverForces, balance, greatest_moment
from calculators.engine.problems.levers.lever_figure import Boss, lever_figure
from calculators.engine.quantities.kinds import LENGTH, MOMENT, PRESSURE
from calculators.engine.rounding import up
from calculators.engine.work import Work

# A pin's diameter and length.
Pin = tuple[Symbol, Symbol]


class Given(LeverForces, ArmSection, AllowableStresses):
    allowable_pressure = OptionalQuantity(
        "Allowable bearing pressure",
        "p_b",
        PRESSURE,
        usual=(2, 100),
        also=("bearing pressure on the pins", "safe bearing pressure", "bearing pressure"),
        hints=("in bearing", "crushing bearing stress on the pins"),
        help="Needed for the pins and the boss.",
    )
    pin_length_ratio = Quantity(
        "Length over diameter of the pins",
        "r",
        default="1.25",
        limits=(0.2, 5),
        also=("l/d", "length to diameter ratio", "times its diameter"),
        group="Pins",
    )
    bush_thickness = Quantity(
        "Bush thickness",
        "t_b",
        LENGTH,
        default="3 mm",
        allow="zero",
        usual=(0, 10),
        also=("brass bush", "bronze bush"),
        help="0 for no bush.",
        group="Pins",
    )
    section_offset = Quantity(
        "Middle pin to the section designed",
        "x",
        LENGTH,
        default="0 mm",
        allow="zero",
        also=("section at a distance", "from the centre of the fulcrum"),
        help="0 is on the safe side. Khurmi & Gupta take a section just clear of the boss.",
        group="Arm",
        quiet=True,
    )


def method(work: Work, given: Given) -> None:
    lever = balance(work, given)
    work.answer(lever.R)
    work.assume("Each force is square to its arm, and the lever's own weight is neglected.")
    allowed = allowable_stresses(work, given, modes=("tension", "shear"))
    M = greatest_moment(work, lever) if lever.arms else None
    sigma_t, arm, boss = allowed.tension, None, None
    if M and sigma_t:
        arm = size_arm(work, given, moment_at_section(work, given, lever, M), sigma_t)
        work.answer(arm.thickness, arm.width)
    elif sigma_t:
        work.warn("The arm and the boss are not sized: they need the length of an arm.")
    if p_b := given.allowable_pressure:
        pins = design_pins(work, given, lever, p_b, allowed.shear, arm)
        if M and sigma_t:
            boss = design_boss(work, given, lever, pins, M, sigma_t)
    elif allowed.shear:
        work.warn("The pins are not sized: they need the allowable bearing pressure.")
    elif not (arm or given.leverage):
        work.answer(lever.leverage)
    work.figure(lever_figure, lever, boss, arm)


def moment_at_section(work: Work, given: Given, lever: Lever, M: Symbol) -> Symbol:
    x, span = given.section_offset, max(lever.spans().values())
    if not x.value:
        work.assume("The arm is designed for the moment at the pin's centre, on the safe side.")
        return work.keep(M, "arm_bending_moment")
    work.require(x < span, "The section must lie on the arm, short of its end pin.", x)
    why = "The moment falls to nothing at the end pin, most slowly along the longer arm."
    with work.step("Moment at the section", why=why):
        return work.result("arm_bending_moment", "M_x", M * (1 - x / span), MOMENT)


def design_pins(
    work: Work, given: Given, lever: Lever, p_b: Symbol, tau: Symbol | None, arm: Arm | None
) -> dict[str, Pin]:
    work.assume("Pins are sized in bearing and checked in double shear, as in Khurmi & Gupta.")
    r, pins = given.pin_length_ratio, {}
    forces = {"fulcrum": lever.R, "load": lever.W, "effort": lever.P}
    for n, (name, F) in enumerate(forces.items(), 1):
        pin, rounding = f"{name}_pin", up()
        why = (
            "The lever rocks on it, so bearing pressure sets its size; its length is r × diameter."
        )
        with work.step(f"{name.capitalize()} pin", why=why):
            work.state(F, symbol(f"d_{n}") * symbol(f"l_{n}") * p_b)
            d = work.size(f"{pin}_diameter", f"d_{n}", sqrt(F / (r * p_b)))
            shear, label = F / (2 * (pi / 4) * d**2), f"Shear stress in the {name} pin"
            work.stress(
                f"{pin}_shear_stress", f"τ_{n}", shear, tau, label=label, lead="Shear", revise=d
            )
            if arm and name == lever.middle and r * d < arm.thickness:
                rounding = up().at_least(arm.thickness.value, "and at least the arm's thickness")
            length = work.size(f"{pin}_length", f"l_{n}", r * d, rounding)
            work.stress(
                f"{pin}_pressure",
                f"p_{n}",
                F / (d * length),
                p_b,
                kind=PRESSURE,
                label=f"Bearing pressure on the {name} pin",
                lead="Bearing",
                revise=d,
            )
        work.answer(d, length)
        pins[name] = d, length
    work.conclude("In practice, pins of nearly equal size are made alike.")
    if lever.middle == "load":
        work.conclude("A dead weight needs no effort pin: it simply hangs on the arm.")
    return pins


def design_boss(
    work: Work, given: Given, lever: Lever, pins: dict[str, Pin], M: Symbol, sigma_t: Symbol
) -> Boss:
    d, length = pins[lever.middle]
    why = "The hole weakens the lever just where its moment is greatest."
    with work.step(f"Boss at the {lever.middle}", why=why):
        hole = d + 2 * given.bush_thickness if given.bush_thickness.value else d
        di = work.result("boss_inner_diameter", "D_i", hole, LENGTH)
        rounding = up()
        if 2 * d < di + 2:
            rounding = rounding.at_least(di.value + 2, "with at least 1 mm of metal round the hole")
        D = work.size("boss_outer_diameter", "D", 2 * d, rounding)
        work.require(di < D, "The boss must be larger than its hole.", D, di)
        stress, label = 6 * M * D / (length * (D**3 - di**3)), "Bending stress in the boss"
        work.stress("boss_bending_stress", "σ_boss", stress, sigma_t, label=label, revise=D)
    with work.step("Room for the pins", why="The boss must stand clear of each end pin."):
        for name, span in lever.spans().items():
            room = work.result("", f"s_{name}", (D + pins[name][0]) / 2, LENGTH)
            work.check(
                f"{name}_pin_clearance",
                room,
                at_most=span,
                label=f"Room for the {name} pin",
                advice="The arms are too short for this load: lengthen them.",
            )
    work.answer(di, D)
    return Boss(d, length, di, D)


def question(given: Given) -> str:
    kind = {
        "fulcrum_between": "A straight lever has its fulcrum between the load and the effort.",
        "load_between": "A straight lever carries its load between the fulcrum and the effort.",
        "effort_between": "A straight lever has its effort between the fulcrum and the load.",
    }.get(given.arrangement) or f"A bell crank lever has its arms at {given.arm_angle}."
    valve = listed(
        stating("is {} in diameter", given.valve_diameter),
        stating("blows off at {}", given.pressure),
    )
    data = facts(
        stating("the load is {}", given.load),
        stating("the effort is {}", given.effort),
        stating("the load arm is {}", given.load_arm),
        stating("the effort arm is {}", given.effort_arm),
        stating("the leverage is {}", given.leverage),
    )
    has_arm = bool(given.load_arm or given.effort_arm)
    sized = has_arm and bool(given.allowable_tension or given.yield_strength)
    stressed = given.allowable_pressure or given.allowable_shear or given.yield_strength
    wanted = listed(
        "" if given.load else "the load",
        "" if given.effort else "the effort",
        "the other arm" if has_arm and not (given.load_arm and given.effort_arm) else "",
        "the blow-off pressure" if given.valve_diameter and not given.pressure else "",
        "the valve's diameter" if given.pressure and not given.valve_diameter else "",
        "" if sized or given.leverage or stressed else "the leverage",
        "the reaction at the fulcrum",
    )
    pins, bush = given.allowable_pressure, given.bush_thickness
    parts = listed("the arm" * sized, "the pins" * bool(pins), "the boss" * bool(sized and pins))
    return sentences(
        kind,
        valve and f"It holds down a safety valve that {valve}.",
        data,
        stresses_sentence(given),
        stating("The bearing pressure on the pins is limited to {}.", pins),
        (pins and f"Their length is {given.pin_length_ratio} times their diameter.") or "",
        f"The boss has a bush {bush} thick." if sized and pins and bush.value else "",
        arm_sentence(given) if sized else "",
        f"Find {wanted}" + (f", and design {parts}." if parts else "."),
    )


PROBLEM = Problem(
    slug="lever",
    title="Bell crank or straight lever",
    family=FAMILY,
    rank=1,
    summary="Effort, fulcrum reaction, arm, pins and boss of a bell crank or a safety valve lever.",
    synonyms=(
        "bell crank lever",
        "right angled bell crank",
        "lever loaded safety valve",
        "lever safety valve",
        "fulcrum pin",
        "fulcrum",
        "leverage",
    ),
    given=Given,
    main=(
        "arrangement",
        "load",
        "load_arm",
        "effort_arm",
        "allowable_tension",
        "allowable_shear",
        "allowable_pressure",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Right-angled bell crank, 6 kN",
            {
                "load": "6 kN",
                "load_arm": "450 mm",
                "effort_arm": "180 mm",
                "allowable_tension": "80 MPa",
                "allowable_shear": "55 MPa",
                "allowable_pressure": "12 MPa",
            },
        ),
        Example(
            "Lever of a safety valve",
            {
                "arrangement": "load_between",
                "valve_diameter": "70 mm",
                "pressure": "1.2 MPa",
                "load_arm": "110 mm",
                "effort_arm": "880 mm",
                "allowable_tension": "70 MPa",
                "allowable_shear": "50 MPa",
                "allowable_pressure": "20 MPa",
            },
        ),
        Example(
            "Effort and reaction, arms at 130°",
            {"arm_angle": "130°", "load": "2 kN", "load_arm": "200 mm", "effort_arm": "320 mm"},
        ),
    ),
)
