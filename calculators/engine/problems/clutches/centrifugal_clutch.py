"""Centrifugal clutch: the mass and size of the shoes, or the power of given shoes."""

import math

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi, sqrt, symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.clutches import FAMILY
from calculators.engine.problems.clutches.centrifugal_figure import centrifugal_figure
from calculators.engine.problems.clutches.engagement import factor_sentence
from calculators.engine.problems.clutches.friction import capacity_as_designed, power_capacity
from calculators.engine.problems.drive import Drive, design_torque, drive_phrase
from calculators.engine.quantities.kinds import (
    ANGLE,
    ANGULAR_VELOCITY,
    COUNT,
    FORCE,
    LENGTH,
    MASS,
    PRESSURE,
    SPEED,
    STIFFNESS,
    TORQUE,
)
from calculators.engine.rounding import NOISE
from calculators.engine.work import Work

SHOES, SPRINGS = "Shoes", "Springs"
MASS_LABEL, SPRING_LABEL = "Mass of each shoe", "Spring force when engaged"
BALANCE = "At this speed the centrifugal force just balances the spring."
NO_MASS = "Give the power or the torque to find the shoes' mass, or their mass to find the power."


class Given(Drive):
    drum_diameter = Quantity(
        "Inside diameter of the drum",
        "D",
        LENGTH,
        usual=(40, 2000),
        also=("inside diameter of the rim", "pulley rim", "inner diameter of the drum"),
        help="A diameter: double a radius.",
    )
    centroid_radius = Quantity(
        "Radius to a shoe's centre of gravity",
        "r_g",
        LENGTH,
        usual=(10, 1000),
        also=("centre of gravity of the shoe", "centre of mass", "from the centre of the spider"),
    )
    friction_coefficient = Quantity(
        "Coefficient of friction", "μ", limits=(0.01, 2), usual=(0.05, 0.7), also=("f",)
    )
    shoe_count = Quantity(
        "Number of shoes", "n", COUNT, default="4", usual=(2, 12), also=("shoes", "z"), group=SHOES
    )
    shoe_mass = OptionalQuantity(
        MASS_LABEL,
        "m",
        MASS,
        usual=(0.02, 100),
        also=("each shoe has a mass", "weight of each shoe"),
        help="Leave it empty to find it.",
        group=SHOES,
    )
    allowable_pressure = OptionalQuantity(
        "Allowable pressure on a shoe",
        "p",
        PRESSURE,
        usual=(0.02, 5),
        also=("intensity of pressure", "pressure exerted on the shoes", "lining pressure"),
        help="To find the size of the shoes.",
        group=SHOES,
    )
    contact_angle = Quantity(
        "Angle of contact of a shoe",
        "θ",
        ANGLE,
        default="60°",
        usual=(15, 180),
        also=("angle subtended", "arc of contact", "subtends"),
        group=SHOES,
    )
    engagement_ratio = Quantity(
        "Engagement speed over running speed",
        "q",
        default="0.75",
        also=("engagement begins at", "of the running speed", "of the full speed"),
        group=SPRINGS,
        hints=("engages at times the speed",),
    )
    engagement_speed = OptionalQuantity(
        "Speed at which engagement begins",
        "N_1",
        SPEED,
        also=("engagement speed", "begins to engage at", "shoes touch the drum at"),
        help="In place of the ratio.",
        group=SPRINGS,
        hints=("shoes make contact at",),
    )
    spring_force = OptionalQuantity(
        "Spring force on each shoe",
        "F_0",
        FORCE,
        also=("pull of the spring", "spring exerts", "P_s", "against the stop"),
        help="In place of the engagement speed.",
        group=SPRINGS,
    )
    clearance = Quantity(
        "Clearance between shoe and drum",
        "c",
        LENGTH,
        default="0 mm",
        allow="zero",
        usual=(0, 30),
        also=("radial clearance", "gap"),
        help="Only if the radius and the spring force are given with the shoes at rest.",
        group=SPRINGS,
        quiet=True,
    )
    spring_stiffness = Quantity(
        "Stiffness of each spring",
        "k",
        STIFFNESS,
        default="0 N/mm",
        allow="zero",
        also=("spring rate", "spring constant", "s"),
        group=SPRINGS,
        quiet=True,
    )


def method(work: Work, given: Given) -> None:
    N = need(given.speed, "speed", "Give the running speed.")
    T, n, mu = design_torque(work, given), given.shoe_count, given.friction_coefficient
    with work.step("Speed and radii", why="The forces are worked with the shoes on the drum."):
        omega = work.result("angular_speed", "ω", 2 * pi * N / 60, ANGULAR_VELOCITY)
        R = work.result("drum_radius", "R", given.drum_diameter / 2, LENGTH)
        r, c = given.centroid_radius, given.clearance
        r = work.result("engaged_radius", "r", r + c, LENGTH) if c > 0 else r
    work.require(r < R, "A shoe's centre of gravity must lie inside the drum.", "centroid_radius")

    if given.spring_force is None:
        m, Fs = from_engagement_speed(work, given, T, N, omega, R, r)
    else:
        m, Fs = from_spring_force(work, given, T, given.spring_force, omega, R, r)

    why = "What the spring leaves of the centrifugal force presses the shoe on the drum."
    with work.step("Force on the drum", why=why):
        Fc = work.result("centrifugal_force", "F_c", m * omega**2 * r.to("m"), FORCE)
        message = "The springs hold the shoes off the drum at the running speed."
        work.require(Fc > Fs, message, "spring_force" if given.spring_force else "speed")
        Fn = work.result("normal_force", "F_n", Fc - Fs, FORCE)

    capacity(work, given, n * mu * Fn * R, T)
    p = given.allowable_pressure
    theta = given.contact_angle if p or given.states("contact_angle") else None
    if theta is not None:
        size_of_shoes(work, given, theta, R, Fn)
    work.figure(centrifugal_figure, R=R, r=r, n=n, theta=theta, Fc=Fc, Fs=Fs, Fn=Fn)


def capacity(work: Work, given: Given, torque: Expr, T: Symbol | None) -> None:
    if T and given.shoe_mass is None and math.isclose(torque.value, T.value):
        capacity_as_designed(work, given, T)
        return
    with work.step("Capacity", why="The friction of every shoe acts at the drum's radius."):
        most = work.result("torque_capacity", "T_max", torque, TORQUE)
        advice = "The clutch slips. Use heavier shoes or weaker springs."
        work.check("torque_capacity", most, at_least=T, advice=advice)
        power_capacity(work, given, most, asked=T is None or given.shoe_mass is not None)


def from_engagement_speed(
    work: Work, given: Given, T: Symbol | None, N: Symbol, omega: Symbol, R: Symbol, r: Symbol
) -> tuple[Symbol, Symbol]:
    n, mu = given.shoe_count, given.friction_coefficient
    omega1 = engagement_angular_speed(work, given, N)
    if given.shoe_mass is not None:
        m = work.keep(given.shoe_mass)
    else:
        T, excess = need(T, "power", NO_MASS), omega**2 - omega1**2
        why = "Only the centrifugal force gained above the engagement speed presses on the drum."
        with work.step(MASS_LABEL, why=why):
            work.state(T, n * mu * symbol("m") * excess * r * R)
            mass = T.to("N·m") / (n * mu * excess * r.to("m") * R.to("m"))
            m = work.result("shoe_mass", "m", mass, MASS, label=MASS_LABEL)
        work.answer(m)
    with work.step("Spring force", why="It equals the centrifugal force at the engagement speed."):
        force = m * omega1**2 * r.to("m")
        Fs = work.result("engaged_spring_force", "F_s", force, FORCE, label=SPRING_LABEL)
    work.answer(Fs)
    return m, Fs


def engagement_angular_speed(work: Work, given: Given, N: Symbol) -> Symbol:
    with work.step("Engagement speed", why=BALANCE):
        if given.engagement_speed is not None:
            N1, culprit = work.keep(given.engagement_speed), "engagement_speed"
        else:
            N1 = work.result("engagement_speed", "N_1", given.engagement_ratio * N, SPEED)
            culprit = "engagement_ratio"
        work.require(N1 < N, "The shoes must engage below the running speed.", N1, culprit)
        return work.result("engagement_angular_speed", "ω_1", 2 * pi * N1 / 60, ANGULAR_VELOCITY)


def spring_sets_mass(given: Given) -> bool:
    """With no torque or mass, the spring and the speed at which it yields tell the mass."""
    settled = any(map(given.states, ("shoe_mass", "power", "torque")))
    starts = given.states("engagement_speed") or given.states("engagement_ratio")
    return given.states("spring_force") and starts and not settled


def from_spring_force(
    work: Work, given: Given, T: Symbol | None, F0: Symbol, omega: Symbol, R: Symbol, r: Symbol
) -> tuple[Symbol, Symbol]:
    n, mu, c = given.shoe_count, given.friction_coefficient, given.clearance
    with work.step("Spring force", why="The spring stretches as the shoe crosses the clearance."):
        if c > 0 and given.spring_stiffness > 0:
            force = F0 + given.spring_stiffness * c
            Fs = work.result("engaged_spring_force", "F_s", force, FORCE, label=SPRING_LABEL)
        else:
            Fs = work.keep(F0, "engaged_spring_force", label=SPRING_LABEL)

    if spring_sets_mass(given) and given.speed:
        omega1 = engagement_angular_speed(work, given, given.speed)
        with work.step(MASS_LABEL, why="Its centrifugal force then equals the spring force."):
            m = work.result("shoe_mass", "m", Fs / (omega1**2 * r.to("m")), MASS, label=MASS_LABEL)
        work.answer(m)
        return m, Fs
    if given.shoe_mass is not None:
        m = work.keep(given.shoe_mass)
    else:
        T = need(T, "power", NO_MASS)
        why = "Its centrifugal force must overcome the spring and then carry the torque."
        with work.step(MASS_LABEL, why=why):
            work.state(T, n * mu * (symbol("m") * omega**2 * r - Fs) * R)
            mass = (T / (n * mu * R) + Fs) / (omega**2 * r.to("m"))
            m = work.result("shoe_mass", "m", mass, MASS, label=MASS_LABEL)
        work.answer(m)
    with work.step("Engagement speed", why=BALANCE):
        speed = 60 / (2 * pi) * sqrt(Fs / (m * r.to("m")))
        work.answer(work.result("engagement_speed", "N_1", speed, SPEED))
    return m, Fs


def size_of_shoes(work: Work, given: Given, theta: Symbol, R: Symbol, Fn: Symbol) -> None:
    p, fits = given.allowable_pressure, given.shoe_count * theta <= 360 * (1 + NOISE)
    work.require(fits, "So many shoes of this angle do not fit in the drum.", "contact_angle")
    why = "The lining's area must keep the pressure within the limit (θ in radians)."
    with work.step("Size of the shoes", why=why):
        l = work.result("shoe_length", "l", theta.to("rad") * R, LENGTH)
        work.answer(l)
        if p is None:
            return
        work.state(Fn, p * l * symbol("b"))
        b = work.size("shoe_width", "b", Fn / (p * l))
        work.stress("shoe_pressure", "p_s", Fn / (l * b), p, kind=PRESSURE, advice="Widen them.")
    if b > given.drum_diameter:
        work.warn("The shoes are wider than the drum's diameter. Use a larger drum.")
    work.answer(b)


def question(given: Given) -> str:
    load, p, c = drive_phrase(given), given.allowable_pressure, given.clearance
    start = given.engagement_speed or f"{given.engagement_ratio} of the running speed"
    rate = f" and has a stiffness of {given.spring_stiffness}" * (given.spring_stiffness > 0)
    starts = given.spring_force is None or spring_sets_mass(given)
    asked = listed(
        "" if given.shoe_mass else "the mass of each shoe",
        "the power that it can transmit" if given.shoe_mass or not load else "",
        "" if starts else "the speed at which it engages",
        "" if given.spring_force else "the spring force",
        "the size of the shoes" if p else "",
    )
    return sentences(
        f"A centrifugal clutch with {given.shoe_count} shoes",
        f"transmits {load}." if load else f"runs at {given.speed}.",
        f"The drum is {given.drum_diameter} in inside diameter, and the coefficient of friction",
        f"is {given.friction_coefficient}.",
        f"At rest each shoe is {c} clear of the drum, and its" if c > 0 else "Each shoe's",
        f"centre of gravity is {given.centroid_radius} from the axis.",
        stating("A shoe has a mass of {}.", given.shoe_mass),
        stating("Its spring pulls with {}{}.", given.spring_force, rate),
        f"Engagement begins at {start}." if starts else "",
        stating("A shoe subtends {}, and its pressure is limited to {}.", given.contact_angle, p),
        factor_sentence(given),
        f"Find {asked}.",
    )


PROBLEM = Problem(
    slug="centrifugal-clutch",
    title="Centrifugal clutch",
    family=FAMILY,
    rank=3,
    summary="Mass and size of the shoes for a power, or the power of given shoes and springs.",
    synonyms=(
        "centrifugal friction clutch",
        "spider and shoes",
        "mass of the shoes",
        "shoe clutch",
    ),
    given=Given,
    main=(
        "power",
        "speed",
        "drum_diameter",
        "centroid_radius",
        "friction_coefficient",
        "engagement_ratio",
        "allowable_pressure",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Mass and size of the shoes",
            {
                "power": "18 kW",
                "speed": "960 rpm",
                "drum_diameter": "320 mm",
                "centroid_radius": "130 mm",
                "friction_coefficient": "0.28",
                "engagement_ratio": "0.7",
                "allowable_pressure": "0.12 MPa",
            },
        ),
        Example(
            "Power of given shoes",
            {
                "speed": "720 rpm",
                "shoe_count": "3",
                "shoe_mass": "3 kg",
                "drum_diameter": "340 mm",
                "centroid_radius": "135 mm",
                "friction_coefficient": "0.3",
                "spring_force": "600 N",
                "spring_stiffness": "40 N/mm",
                "clearance": "4 mm",
            },
        ),
    ),
)
