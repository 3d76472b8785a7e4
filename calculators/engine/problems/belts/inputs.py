"""The inputs that belt drives share."""

from calculators.engine.inputs import Inputs, OptionalQuantity, Quantity
from calculators.engine.quantities.kinds import (
    ANGLE,
    DENSITY,
    FORCE,
    LENGTH,
    MASS_PER_LENGTH,
    POWER,
    SPEED,
    STRESS,
    VELOCITY,
)

PULLEYS, GRIP, STRENGTH = "Pulleys and speeds", "Lap and friction", "Strength of the belt"
MASS = "Centrifugal tension"


class Pulleys(Inputs):
    driver_diameter = OptionalQuantity(
        "Diameter of the driving pulley",
        "d_1",
        LENGTH,
        usual=(20, 8000),
        also=("driver", "driving pulley", "motor pulley", "engine pulley", "pulley diameter"),
        hints=("pulley on the motor", "pulley", "first-mentioned pulley"),
        help="If the question has only one pulley, enter it here.",
        group=PULLEYS,
    )
    speed = OptionalQuantity(
        "Speed of the driving pulley",
        "N_1",
        SPEED,
        also=("n_1", "motor speed", "engine speed", "driving shaft", "running at"),
        group=PULLEYS,
    )
    driven_diameter = OptionalQuantity(
        "Diameter of the driven pulley",
        "d_2",
        LENGTH,
        usual=(20, 8000),
        also=("follower", "driven pulley", "machine pulley", "compressor pulley"),
        hints=(
            "pulley on the machine",
            "pump pulley",
            "fan pulley",
            "drives a smaller pulley",
            "second-mentioned pulley",
            "other pulley",
        ),
        group=PULLEYS,
    )
    driven_speed = OptionalQuantity(
        "Speed of the driven shaft",
        "N_2",
        SPEED,
        also=("n_2", "speed of the follower", "machine speed", "driven pulley runs at"),
        hints=("compressor at", "pump at", "fan at", "drives at"),
        group=PULLEYS,
    )


class BeltDrive(Pulleys):
    power = OptionalQuantity(
        "Power",
        "P",
        POWER,
        also=("power transmitted", "transmits", "motor"),
        help="Leave it empty to find the power.",
        group="Power",
    )
    service_factor = Quantity(
        "Service factor",
        "K_s",
        default="1",
        usual=(1, 5),
        also=("overload factor", "load correction factor", "F_a"),
        group="Power",
        quiet=True,
    )
    belt_speed = OptionalQuantity(
        "Belt speed",
        "v",
        VELOCITY,
        usual=(0.2, 80),
        also=("velocity of the belt", "rope speed", "linear velocity", "peripheral speed"),
        help="Only if the question states it.",
        group=PULLEYS,
    )
    centre_distance = OptionalQuantity(
        "Centre distance",
        "x",
        LENGTH,
        usual=(80, 40000),
        also=("C", "distance between the shafts", "apart", "centre to centre"),
        group=GRIP,
    )
    lap_angle = OptionalQuantity(
        "Angle of lap",
        "θ",
        ANGLE,
        usual=(45, 2000),
        also=("angle of contact", "angle of wrap", "arc of contact", "angle of embrace"),
        help="On the smaller pulley, if the question states it. 2.5 turns of a rope is 900°.",
        group=GRIP,
        implied={"180°": ("equal pulleys", "pulleys of the same size")},
    )
    friction_coefficient = OptionalQuantity(
        "Coefficient of friction", "μ", limits=(0.01, 2), usual=(0.05, 0.8), also=("f",), group=GRIP
    )
    tension_ratio = OptionalQuantity(
        "Ratio of tensions",
        "k",
        also=("T_1/T_2", "tension ratio", "times the tension in the slack side"),
        help="In place of the friction and the lap.",
        group=GRIP,
    )
    maximum_tension = OptionalQuantity(
        "Greatest allowable tension",
        "T_max",
        FORCE,
        also=("maximum tension", "tight side tension", "permissible pull", "safe tension", "T_1"),
        help="A force, in one belt. Enter a given tight side tension here too.",
        group=STRENGTH,
    )
    allowable_tension = OptionalQuantity(
        "Allowable stress in the belt",
        "σ",
        STRESS,
        usual=(0.3, 60),
        also=("maximum stress", "permissible stress", "safe working stress", "f_t", "σ_t"),
        group=STRENGTH,
    )
    initial_tension = OptionalQuantity(
        "Initial tension",
        "T_0",
        FORCE,
        also=("tension when stationary", "tension at rest", "P_i", "T_i"),
        group=STRENGTH,
    )
    belt_mass = OptionalQuantity(
        "Mass per metre",
        "m",
        MASS_PER_LENGTH,
        usual=(0.02, 30),
        also=("mass of the belt", "mass per unit length", "weight per metre", "mass of the rope"),
        help="Of one belt. With no mass or density, centrifugal tension is neglected.",
        group=MASS,
    )
    density = OptionalQuantity(
        "Density of the belt",
        "ρ",
        DENSITY,
        usual=(500, 8000),
        also=("density of leather", "mass density", "specific weight", "leather weighs"),
        group=MASS,
    )
