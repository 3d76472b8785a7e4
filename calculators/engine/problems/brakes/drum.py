"""What the brakes share: the torque to absorb, the drum, its direction, the heat and the stop."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi
from calculators.engine.inputs import Choice, Inputs, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.drive import Drive, drive_phrase
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import ENERGY, INERTIA, LENGTH, POWER, TORQUE
from calculators.engine.work import Work

FLYWHEEL = "Flywheel to be stopped"


class Friction(Inputs):
    friction_coefficient = Quantity(
        "Coefficient of friction",
        "μ",
        usual=(0.03, 0.7),
        also=("f", "friction coefficient", "coefficient of friction of the lining"),
    )


class Drum(Friction):
    drum_diameter = Quantity(
        "Brake drum diameter",
        "D",
        LENGTH,
        usual=(40, 5000),
        also=("diameter of the brake drum", "brake wheel diameter", "drum of diameter"),
        help="Twice the radius, if the question gives that.",
    )


class BrakeDrive(Drive):
    torque = OptionalQuantity(
        "Torque to be absorbed",
        "T",
        TORQUE,
        also=("braking torque", "M_t", "T_B", "torque capacity", "sustains a torque", "absorbs"),
        help="Leave it empty to find the torque that the brake gives.",
        group="Drive",
    )
    power = OptionalQuantity(
        "Power to be absorbed",
        "P_w",
        POWER,
        also=("power", "power absorbed", "power transmitted", "absorbs"),
        help="With the speed, in place of the torque.",
        group="Drive",
    )


class Rotor(Inputs):
    inertia = OptionalQuantity(
        "Moment of inertia",
        "I",
        INERTIA,
        also=("mass moment of inertia", "inertia of the flywheel", "inertia of the wheels"),
        help="Of all that turns with the braked shaft.",
        group=FLYWHEEL,
    )
    rotor_mass = OptionalQuantity(
        "Mass of the flywheel",
        "m_r",
        kinds.MASS,
        also=("flywheel of mass", "mass of the drum and flywheel", "mass of the rotating parts"),
        group=FLYWHEEL,
        hints=("mass of the drum",),
    )
    gyration_radius = OptionalQuantity(
        "Radius of gyration", "k_r", LENGTH, usual=(10, 5000), also=("k",), group=FLYWHEEL
    )


class DrumBrake(Drum, BrakeDrive, Rotor):
    """A brake on a drum, with the torque that it absorbs and the flywheel that it stops."""


class Reversible(Inputs):
    rotation = Choice(
        "Rotation of the drum",
        {"both": "Both ways", "clockwise": "Clockwise", "anticlockwise": "Anticlockwise"},
        cues={
            "both": ("either direction", "both directions", "clockwise and anticlockwise"),
            "clockwise": (
                "clockwise",
                "clock-wise",
                "tight end",
                "slack end",
                "tight and slack ends",
            ),
            "anticlockwise": ("anticlockwise", "anti-clockwise", "counterclockwise"),
        },
        help="As seen in the question's sketch. Turning the page does not change it.",
    )


@dataclass(frozen=True)
class Direction:
    name: str
    tag: str

    @property
    def clockwise(self) -> bool:
        return self.name == "clockwise"

    @property
    def title(self) -> str:
        return self.name.capitalize()

    def symbol(self, text: str) -> str:
        """The symbol marked with this direction: P_cw, or T_2,cw."""
        return f"{text}{',' if '_' in text else '_'}{self.tag}"


DIRECTIONS = (Direction("clockwise", "cw"), Direction("anticlockwise", "acw"))


def directions(given: Reversible) -> list[Direction]:
    return [one for one in DIRECTIONS if given.rotation in ("both", one.name)]


def drum_radius(work: Work, D: Symbol) -> Symbol:
    return work.result("drum_radius", "r", D / 2, LENGTH)


def braking_torque(work: Work, stated: Symbol | None, formula: Expr) -> Symbol:
    """The torque that was stated, which needs no line; or else that of the formula."""
    if stated is not None:
        return work.keep(stated, "braking_torque")
    return work.result("braking_torque", "T_B", formula, TORQUE)


def check_force(work: Work, name: str, applied: Symbol | None, needed: Expr) -> None:
    """A force stated besides the torque must be enough to give that torque."""
    if applied is not None:
        advice = "The force applied is too small to give this torque."
        work.check(name, applied, at_least=needed, advice=advice)


def warn_if_wide(work: Work, width: Symbol, D: Symbol) -> None:
    if width > D and not work.is_fixed(width):
        work.warn(f"A width of {width} exceeds the drum's diameter: this duty needs a larger drum.")


def report_locking(work: Work, direction: Direction, locks: bool) -> None:
    name = f"{direction.name}_self_locking"
    work.finding(name, locks, label=f"Self-locking, {direction.name}")
    if locks:
        work.warn(
            f"The brake is self-locking for {direction.name} rotation: it grips with no force "
            "on the lever. That suits a back-stop, but not a brake that must be controlled."
        )
        work.answer(name)


def rotor_inertia(given: Rotor) -> Expr | None:
    """The moment of inertia in kg·m², as stated or from a mass and its radius of gyration."""
    if given.inertia is not None:
        return given.inertia
    m, k = given.rotor_mass, given.gyration_radius
    if m is None and k is None:
        return None
    m = need(m, "rotor_mass", "Give the mass that has this radius of gyration.")
    k = need(k, "gyration_radius", "Give the radius of gyration of this mass.")
    return m * k.to("m") ** 2


def angular_speed(work: Work, name: str, symbol: str, N: Symbol) -> Symbol:
    return work.result(name, symbol, 2 * pi * N / 60, kinds.ANGULAR_VELOCITY)


def heat_and_stop(work: Work, given: DrumBrake, T: Symbol) -> None:
    """The heat that the braking torque makes, and how soon it stops a flywheel."""
    omega = _heat(work, given, T, given.speed) if given.speed else None
    inertia = rotor_inertia(given)
    if inertia is None:
        if omega is not None and given.power is None:
            work.answer("heat_rate", "mean_heat_rate")
        return
    with work.step("Stopping the flywheel", why="A steady braking torque slows it uniformly."):
        I = (
            work.keep(given.inertia)
            if given.inertia
            else work.result("inertia", "I", inertia, INERTIA)
        )
        slowing = T.to("N·m") / I
        alpha = work.result("angular_deceleration", "α", slowing, kinds.ANGULAR_ACCELERATION)
        if omega is None:
            work.note("The time to stop needs the speed, which is not given.")
            work.answer(alpha)
            return
        t = work.result("stopping_time", "t_s", omega / alpha, kinds.TIME)
        E = work.result("kinetic_energy", "E", I * omega**2 / 2, ENERGY)
        turns = E / (2 * pi * T.to("N·m"))
        work.answer(t, work.result("stopping_turns", "n_s", turns, label="Turns before it stops"))


def _heat(work: Work, given: DrumBrake, T: Symbol, N: Symbol) -> Symbol:
    why = "All the work of friction turns to heat; over a uniform stop the mean speed is half."
    with work.step("Heat generated", why=why):
        omega = angular_speed(work, "angular_velocity", "ω", N)
        rubbing = omega * given.drum_diameter.to("m") / 2
        work.result("rubbing_velocity", "v", rubbing, kinds.VELOCITY)
        label = "Heat generated at full speed"
        H = work.result("heat_rate", "H", T.to("N·m") * omega, POWER, label=label)
        work.result("mean_heat_rate", "H_m", H / 2, POWER, label="Mean heat rate over a stop")
    return omega


def duty_sentence(given: BrakeDrive) -> str:
    if phrase := drive_phrase(given):
        return f"It must absorb {phrase}."
    return stating("It runs at {}.", given.speed)


def is_driven(given: BrakeDrive) -> bool:
    return bool(given.torque or given.power)


def rotor_sentence(given: Rotor) -> str:
    return stating("The rotating parts have a moment of inertia of {}.", given.inertia) or stating(
        "The rotating parts have a mass of {} and a radius of gyration of {}.",
        given.rotor_mass,
        given.gyration_radius,
    )


def rotation_phrase(given: Reversible) -> str:
    return f"for {'each direction of' if given.rotation == 'both' else given.rotation} rotation"


def asking(given: DrumBrake, *wanted: str) -> str:
    """The end of a question: the flywheel if there is one, and all that is to be found."""
    rotor, last = rotor_sentence(given), ""
    if rotor:
        last = "the time and turns taken to stop" if given.speed else "the deceleration"
    elif given.speed and not given.power:
        last = "the rate at which heat is generated"
    return sentences(rotor, f"Find {listed(*wanted, last) or 'the forces on the drum'}.")
