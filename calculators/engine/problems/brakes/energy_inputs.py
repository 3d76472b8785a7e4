"""The data of a stop, and its question."""

from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.problems.brakes.drum import FLYWHEEL, Rotor, rotor_sentence
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import DISTANCE, LENGTH, MASS, SPEED, VELOCITY

SPEEDS, STOP, HEAT = "Speeds", "The stop: give one", "Brakes and their heating"
GEARED = "Other rotating parts"


class Given(Rotor):
    mass = OptionalQuantity(
        "Mass of the vehicle or load",
        "m",
        MASS,
        also=("car of mass", "automobile", "vehicle of mass", "mass being lowered"),
        hints=("mass of the vehicle", "bicycle and rider", "truck", "load of mass"),
        help="Leave it empty for a flywheel alone.",
    )
    velocity = OptionalQuantity(
        "Initial velocity", "v_1", VELOCITY, also=("u", "travelling at", "moving at", "lowered at")
    )
    final_velocity = Quantity(
        "Final velocity",
        "v_2",
        VELOCITY,
        default="0 m/s",
        allow="zero",
        also=("slowed to",),
        group=SPEEDS,
        quiet=True,
    )
    speed = OptionalQuantity(
        "Initial speed of the shaft",
        "N_1",
        SPEED,
        also=("N", "rotating at", "running at"),
        help="In place of the velocity.",
        group=SPEEDS,
        hints=("spinning at",),
    )
    final_speed = Quantity(
        "Final speed of the shaft",
        "N_2",
        SPEED,
        default="0 rpm",
        allow="zero",
        also=("speed is reduced to",),
        group=SPEEDS,
        quiet=True,
    )
    wheel_diameter = OptionalQuantity(
        "Wheel or rope drum diameter",
        "D",
        LENGTH,
        usual=(50, 8000),
        also=("tyre diameter", "rolling diameter", "diameter of the wheels", "drum diameter"),
    )
    motion = Choice(
        "Motion",
        {"level": "On the level", "lowering": "A hanging load, descending", "downhill": "Downhill"},
        cues={
            "level": ("level road", "horizontal"),
            "lowering": (
                "lowered",
                "lowering",
                "hoist",
                "descending load",
                "descends",
                "load is lowered",
            ),
            "downhill": ("downhill", "down a slope", "down an incline", "gradient"),
        },
        quiet=True,
    )
    slope = OptionalQuantity(
        "Slope",
        "G",
        limits=(0, 1),
        also=("gradient", "incline of 1 in"),
        help="The fall over the distance travelled: 1 in 5 is 0.2.",
        when={"motion": ("downhill",)},
    )
    disc_diameter = OptionalQuantity(
        "Diameter of a solid disc",
        "d",
        LENGTH,
        also=("solid disk", "diameter of the flywheel"),
        hints=("disc across",),
        help="With its mass, or with its thickness and density.",
        group=FLYWHEEL,
    )
    disc_thickness = OptionalQuantity(
        "Thickness of the disc", "b", LENGTH, also=("thick", "width of the disc"), group=FLYWHEEL
    )
    density = OptionalQuantity(
        "Density of the disc", "ρ", kinds.DENSITY, also=("mass density",), group=FLYWHEEL
    )
    geared_inertia = OptionalQuantity(
        "Inertia of a geared rotor",
        "I_g",
        kinds.INERTIA,
        also=("moment of inertia of the engine", "inertia of the motor"),
        group=GEARED,
    )
    gear_ratio = Quantity(
        "Gear ratio",
        "i",
        default="1",
        also=("speed ratio", "times the speed of the wheels"),
        help="The geared rotor's speed over the braked shaft's.",
        group=GEARED,
    )
    rotating_allowance = Quantity(
        "Allowance for rotating parts",
        "c_r",
        kinds.FRACTION,
        default="0",
        allow="zero",
        also=("kinetic energy of the rotating parts is", "rotating parts add"),
        help="Their energy as a share of the moving mass's.",
        group=GEARED,
        quiet=True,
    )
    stopping_time = OptionalQuantity(
        "Stopping time",
        "t",
        kinds.TIME,
        usual=(0.02, 3600),
        also=("brought to rest in", "braking time"),
        group=STOP,
    )
    stopping_distance = OptionalQuantity(
        "Stopping distance",
        "s",
        DISTANCE,
        also=("in a distance of", "braking distance"),
        hints=("stopped in", "stops within"),
        group=STOP,
    )
    deceleration = OptionalQuantity(
        "Deceleration", "a", kinds.ACCELERATION, also=("retardation", "decelerated at"), group=STOP
    )
    stopping_turns = OptionalQuantity(
        "Turns made in the stop", "n_s", also=("revolutions before coming to rest",), group=STOP
    )
    braking_torque = OptionalQuantity(
        "Torque of each brake", "T_B", kinds.TORQUE, also=("braking torque", "M_t"), group=STOP
    )
    braking_force = OptionalQuantity(
        "Total braking force", "F", kinds.FORCE, also=("retarding force", "resistance"), group=STOP
    )
    brake_count = Quantity(
        "Number of brakes",
        "n",
        kinds.COUNT,
        default="1",
        also=("brakes on all four wheels", "brake drums"),
        hints=("wheels",),
        group=HEAT,
        quiet=True,
    )
    heated_mass = OptionalQuantity(
        "Mass of one brake drum", "m_d", MASS, also=("mass of the brake drum assembly",), group=HEAT
    )
    specific_heat = Quantity(
        "Specific heat of the drum",
        "c",
        kinds.SPECIFIC_HEAT,
        default="460 J/(kg·°C)",
        also=("specific heat capacity",),
        group=HEAT,
    )


STOPS = {
    "stopping_time": "in {}",
    "stopping_distance": "in a distance of {}",
    "deceleration": "at {}",
    "stopping_turns": "in {} turns",
    "braking_torque": "by a torque of {} at each brake",
    "braking_force": "by a force of {}",
}


def stated_stop(given: Given) -> str | None:
    """The name of the input that describes the stop: the first that is filled in."""
    return next((name for name in STOPS if getattr(given, name) is not None), None)


def question(given: Given) -> str:
    stop, n, allowance = stated_stop(given), given.brake_count, given.rotating_allowance
    final = next((end for end in (given.final_velocity, given.final_speed) if end > 0), None)
    slowed = stating("slowed to {}", final) or "brought to rest"
    how = STOPS[stop].format(getattr(given, stop)) if stop else ""
    return sentences(
        f"{_subject(given)} at {given.velocity or given.speed} is {sentences(slowed, how)}.",
        rotor_sentence(given),
        _disc_sentence(given),
        stating("A rotor of {} turns {} times as fast.", given.geared_inertia, given.gear_ratio),
        f"Rotating parts add {allowance} to the kinetic energy." if allowance > 0 else "",
        facts(
            stating(f"the {_wheel(given)} diameter is {{}}", given.wheel_diameter),
            f"{n} brakes share the work equally" if n > 1 else "",
            stating(
                "a brake drum has a mass of {} and a specific heat of {}",
                given.heated_mass,
                given.heated_mass and given.specific_heat,
            ),
        ),
        f"Find {_wanted(given, stop)}.",
    )


def _wheel(given: Given) -> str:
    return "rope drum's" if given.motion == "lowering" else "wheel"


def _subject(given: Given) -> str:
    if given.mass is None:
        return "A flywheel running"
    if given.motion == "lowering":
        return f"A load of {given.mass} being lowered"
    road = f"down a slope of {given.slope}" if given.motion == "downhill" else "on the level"
    return f"A vehicle of {given.mass} moving {road}"


def _disc_sentence(given: Given) -> str:
    d = given.disc_diameter
    body = stating("of mass {}", given.rotor_mass)
    body = body or stating("{} thick, of density {}", given.disc_thickness, given.density)
    return stating("The rotor is a solid disc {} in diameter and {}.", d, body)


def _wanted(given: Given, stop: str | None) -> str:
    turning, moving = given.speed or given.wheel_diameter, given.velocity or given.wheel_diameter
    wanted = {
        "braking_torque": "the braking torque" if turning else "",
        "braking_force": "" if turning else "the braking force",
        "stopping_time": "the time taken",
        "stopping_distance": "the distance covered" if moving else "",
        "stopping_turns": "" if moving else "the turns made",
    }
    return listed(
        "the energy absorbed",
        *(text for name, text in wanted.items() if stop and name != stop),
        "the rise in the drum's temperature" if given.heated_mass else "",
    )
