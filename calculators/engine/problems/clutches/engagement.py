"""A clutch slips at constant torque until two inertias turn together."""

import math
from dataclasses import dataclass

from calculators.engine.drawing import Axis, Figure, Plot
from calculators.engine.errors import need
from calculators.engine.formula import Symbol, pi
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.drive import Drive, design_torque
from calculators.engine.quantities.kinds import (
    ANGULAR_VELOCITY,
    ENERGY,
    INERTIA,
    LENGTH,
    MASS,
    SPEED,
    TIME,
    TORQUE,
)
from calculators.engine.work import Work

DRIVEN, DRIVING = "Engagement: the driven side", "Engagement: the driving side"
NO_INERTIA = "Give the driven side's moment of inertia, or its mass and radius of gyration."


class Engagement(Drive):
    driven_inertia = OptionalQuantity(
        "Moment of inertia of the driven side",
        "I_2",
        INERTIA,
        also=("mass moment of inertia", "inertia of the flywheel", "inertia of the machine", "I"),
        hints=("rotor", "stationary"),
        group=DRIVEN,
    )
    driven_mass = OptionalQuantity(
        "Mass of the driven side",
        "m_2",
        MASS,
        also=("mass of the flywheel", "mass of the machine", "rotor of mass"),
        help="With its radius of gyration, in place of the moment of inertia.",
        group=DRIVEN,
    )
    driven_gyration_radius = OptionalQuantity(
        "Radius of gyration of the driven side",
        "k_2",
        LENGTH,
        usual=(5, 5000),
        also=("radius of gyration", "k"),
        group=DRIVEN,
    )
    driven_speed = Quantity(
        "Starting speed of the driven side",
        "N_2",
        SPEED,
        default="0 rpm",
        allow="zero",
        also=("initial speed of the driven shaft", "already running at"),
        group=DRIVEN,
        quiet=True,
    )
    engagement_time = OptionalQuantity(
        "Time to reach full speed",
        "t",
        TIME,
        usual=(0.02, 600),
        also=("time of engagement", "slipping time", "attain full speed in", "from rest in"),
        help="In place of the torque or the power.",
        group=DRIVEN,
    )
    driving_inertia = OptionalQuantity(
        "Moment of inertia of the driving side",
        "I_1",
        INERTIA,
        also=("inertia of the motor", "inertia of the engine", "inertia of the input shaft"),
        help="Leave the driving side empty if a motor holds its speed.",
        group=DRIVING,
        hints=("rotor spinning", "rotor running"),
    )
    driving_mass = OptionalQuantity(
        "Mass of the driving side",
        "m_1",
        MASS,
        also=("mass of the motor", "mass of the armature"),
        group=DRIVING,
    )
    driving_gyration_radius = OptionalQuantity(
        "Radius of gyration of the driving side",
        "k_1",
        LENGTH,
        usual=(5, 5000),
        also=("radius of gyration of the motor",),
        group=DRIVING,
    )


@dataclass(frozen=True)
class Slipping:
    """The inertia that the clutch feels, the slip at the start, and the speeds."""

    I: Symbol
    slip: Symbol
    N1: Symbol
    N2: Symbol
    common: Symbol


def has_inertia(given: Engagement) -> bool:
    return any(given.states(f"driven_{name}") for name in ("inertia", "mass", "gyration_radius"))


def clutch_torque(work: Work, given: Engagement) -> tuple[Symbol | None, Slipping | None]:
    """The design torque: from the drive, or else from the time allowed to reach full speed."""
    T = design_torque(work, given)
    if T is not None or given.engagement_time is None:
        return T, None
    slipping, factor = slipping_sides(work, given), given.service_factor
    with work.step("Torque", why="A constant torque must take up the slip in the time given."):
        mean = slipping.I * slipping.slip / given.engagement_time
        letter = "T" if factor.value == 1 else "T_mean"
        T = work.result("mean_torque", letter, mean, TORQUE, unit="N·m")
        if factor.value == 1:
            T = work.keep(T, "design_torque")
        else:
            T = work.result("design_torque", "T", factor * T, TORQUE)
    work.answer(T)
    return T, slipping


def slipping_sides(work: Work, given: Engagement) -> Slipping:
    N1, N2 = need(given.speed, "speed", "Give the speed of the driving shaft."), given.driven_speed
    work.require(N2 < N1, "The driven side must start slower than the driving side.", N2)
    work.assume("The clutch slips at a constant torque, and no other torque acts on the load.")
    if N2.value == 0:
        work.assume("The driven side starts from rest.")
    with work.step("Inertia and slip", why="The clutch must bring both sides to one speed."):
        I1 = inertia(work, given, "driving", "I_1")
        I2 = need(inertia(work, given, "driven", "I_2"), "driven_inertia", NO_INERTIA)
        relative = 2 * pi * (N1 - N2 if N2 > 0 else N1) / 60
        slip = work.result("slip_speed", "Δω", relative, ANGULAR_VELOCITY, lead="Slip at the start")
        if I1 is None:
            work.assume("The driving shaft holds its speed.")
            I = work.keep(I2, "equivalent_inertia")
            return Slipping(I, slip, N1, N2, work.keep(N1, "common_speed"))
        I = work.result("equivalent_inertia", "I_e", I1 * I2 / (I1 + I2), INERTIA)
    with work.step("Common speed", why="With no outside torque, angular momentum is conserved."):
        momentum = I1 * N1 + I2 * N2 if N2 > 0 else I1 * N1
        common = work.result("common_speed", "N_c", momentum / (I1 + I2), SPEED)
    work.answer(common)
    return Slipping(I, slip, N1, N2, common)


def inertia(work: Work, given: Engagement, side: str, letter: str) -> Symbol | None:
    if stated := getattr(given, f"{side}_inertia"):
        return work.keep(stated)
    mass, radius = f"{side}_mass", f"{side}_gyration_radius"
    if not (given.states(mass) or given.states(radius)):
        return None
    message = "Give both the mass and the radius of gyration, or the moment of inertia."
    m, k = (need(getattr(given, name), name, message) for name in (mass, radius))
    return work.result(f"{side}_inertia", letter, m * k.to("m") ** 2, INERTIA)


def time_and_heat(work: Work, given: Engagement, slipping: Slipping, T: Symbol | None) -> None:
    I, slip, t = slipping.I, slipping.slip, None
    allowed = given.engagement_time
    if T and allowed and math.isclose((I * slip / T.to("N·m")).value, allowed.value):
        t = work.keep(allowed)
    elif T is not None:
        with work.step("Time of engagement", why="A constant torque takes up the slip steadily."):
            letter = "t_e" if given.states("engagement_time") else "t"
            time, label = I * slip / T.to("N·m"), "Time of engagement"
            work.answer(t := work.result("engagement_time", letter, time, TIME, label=label))
    why = "The work done in slipping becomes heat, and is the same whatever the torque."
    with work.step("Energy lost", why=why):
        E = work.result("energy_lost", "E", I * slip**2 / 2, ENERGY, label="Energy lost as heat")
    work.answer(E)
    work.figure(engagement_figure, slipping, t)


def engagement_figure(slipping: Slipping, t: Symbol | None) -> Figure:
    N1, N2, common = slipping.N1.value, slipping.N2.value, slipping.common
    end = t.value if t else 1
    meet = (end, common.value)
    time = Axis("Time", "s" if t else "", numbered=t is not None)
    plot = Plot("", time, Axis("Speed", "rpm", include=[0, 1.2 * N1]))
    plot.area([(0, N1), meet, (0, N2)])
    plot.curve([(0, N1), meet], "Driving side", at=0.35)
    plot.curve([(0, N2), meet], "", pen="dashed")
    plot.label((0.4 * end, 0.6 * N2 + 0.4 * common.value), "Driven side", -45)
    plot.curve([meet, (1.5 * end, common.value)], "")
    label = "\n".join(f"{value.symbol} = {value}" for value in (common, t) if value)
    plot.point(meet, label, -45, guides=True)
    plot.label((0.25 * end, (0.75 * (N1 + N2) + 0.5 * common.value) / 2), "Slip", "centre")
    return Figure("The speeds of the two sides while the clutch slips.", plot)


def inertia_sentences(given: Engagement) -> str:
    def side(name: str) -> str:
        said = listed(
            stating("a moment of inertia of {}", getattr(given, f"{name}_inertia")),
            stating("a mass of {}", getattr(given, f"{name}_mass")),
            stating("a radius of gyration of {}", getattr(given, f"{name}_gyration_radius")),
        )
        return f"The {name} side has {said}." if said else ""

    if not has_inertia(given):
        return ""
    start = f"at {given.driven_speed}" if given.driven_speed > 0 else "from rest"
    time = stating(" and must be up to speed in {}", given.engagement_time)
    return sentences(side("driving"), side("driven"), f"The driven side starts {start}{time}.")


def factor_sentence(given: Drive) -> str:
    stated = given.states("service_factor")
    return f"Allow a service factor of {given.service_factor}." if stated else ""
