"""Energy that a brake absorbs from a vehicle, a flywheel or a descending load."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi, total
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.brakes import FAMILY
from calculators.engine.problems.brakes.drum import angular_speed, rotor_inertia
from calculators.engine.problems.brakes.energy_figure import energy_figure, stop_figure
from calculators.engine.problems.brakes.energy_inputs import Given, question, stated_stop
from calculators.engine.problems.gravity import gravity
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import (
    ANGLE,
    DISTANCE,
    ENERGY,
    FORCE,
    INERTIA,
    TIME,
    VELOCITY,
)
from calculators.engine.work import Work

NEEDS_WHEEL = "Give the wheel or rope drum diameter, which ties the travel to the shaft's turning."


@dataclass(frozen=True)
class Slowing:
    """A speed before and after braking. One that ends at rest has no `end`."""

    start: Symbol
    end: Symbol | None

    @property
    def sum(self) -> Expr:
        return total((self.start, self.end))

    @property
    def drop(self) -> Expr:
        return self.start - self.end if self.end else self.start

    @property
    def drop_of_squares(self) -> Expr:
        return self.start**2 - self.end**2 if self.end else self.start**2


@dataclass(frozen=True)
class Motion:
    """The travel and the braked shaft's turning, as far as the data give them."""

    linear: Slowing | None
    angular: Slowing | None
    R: Symbol | None

    @property
    def v(self) -> Slowing:
        return need(self.linear, "wheel_diameter", NEEDS_WHEEL)

    @property
    def omega(self) -> Slowing:
        return need(self.angular, "wheel_diameter", NEEDS_WHEEL)


@dataclass(frozen=True)
class Stop:
    t: Symbol | None = None
    s: Symbol | None = None
    phi: Symbol | None = None


def method(work: Work, given: Given) -> None:
    motion = speeds(work, given)
    I = inertia(work, given)
    E_t, E_r, E_k = kinetic_energy(work, given, motion, I)
    Q = pull_of_gravity(work, given)
    stop = the_stop(work, given, motion, E_k, Q)

    why = "The brakes take the kinetic energy, and any work that gravity does during the stop."
    with work.step("Energy absorbed", why=why):
        if Q and stop.s:
            E_p = work.result("potential_energy", "E_p", Q * stop.s.to("m"), ENERGY)
        else:
            E_p = work.lookup("potential_energy", "E_p", 0, ENERGY, text="No height is lost.")
        E = work.result("total_energy", "E", E_k + E_p, ENERGY, label="Energy absorbed")
        if given.brake_count > 1:
            E_b = work.result("energy_per_brake", "E_b", E / given.brake_count, ENERGY)
        else:
            E_b = work.keep(E, "energy_per_brake")
    work.answer(E, E_b if given.brake_count > 1 else None)

    braking_effort(work, given, stop, E, E_b)
    if given.heated_mass is not None:
        with work.step("Temperature rise", why="A stop is too short for the drum to lose heat."):
            rise = E_b / (given.heated_mass * given.specific_heat)
            work.answer(work.result("temperature_rise", "ΔT", rise, kinds.TEMPERATURE_RISE))
    work.figure(stop_figure, given, I=I, s=stop.s)
    work.figure(energy_figure, E, translation=E_t, rotation=E_r, potential=E_p)


def speeds(work: Work, given: Given) -> Motion:
    v1 = given.velocity
    N1 = None if v1 else need(given.speed, "velocity", "Give the velocity, or the shaft's speed.")
    v2 = given.final_velocity if given.final_velocity > 0 else None
    N2 = given.final_speed if v2 is None and given.final_speed > 0 else None
    with work.step("Speeds", why="The rim of a wheel or rope drum moves at ω R."):
        D = given.wheel_diameter
        R = work.result("wheel_radius", "R", D / 2, kinds.LENGTH) if D else None
        if R is None and v1 and given.speed:
            radius = 60 * v1 / (2 * pi * given.speed)
            R = work.result("wheel_radius", "R", radius, kinds.LENGTH, unit="m")
        v1, omega1 = both_speeds(work, v1, N1, R, "initial", "1")
        v2, omega2 = both_speeds(work, v2, N2, R, "final", "2")
    for start, end in ((v1, v2), (omega1, omega2)):
        if end is not None:
            slower = end < need(start, "wheel_diameter", NEEDS_WHEEL)
            field = "final_speed" if N2 else "final_velocity"
            work.require(slower, "The final speed must be below the initial one.", field)
    return Motion(Slowing(v1, v2) if v1 else None, Slowing(omega1, omega2) if omega1 else None, R)


def both_speeds(
    work: Work, v: Symbol | None, N: Symbol | None, R: Symbol | None, when: str, index: str
) -> tuple[Symbol | None, Symbol | None]:
    """The linear and the angular speed at one instant, from whichever is given."""
    name, letter = f"{when}_angular_velocity", f"ω_{index}"
    if N is not None:
        omega = angular_speed(work, name, letter, N)
        if R is not None:
            v = work.result(f"{when}_velocity", f"v_{index}", omega * R.to("m"), VELOCITY)
        return v, omega
    if v is None or R is None:
        return v, None
    return v, work.result(name, letter, v / R.to("m"), kinds.ANGULAR_VELOCITY)


def inertia(work: Work, given: Given) -> Symbol | None:
    why = "All that turns is referred to the braked shaft."
    with work.step("Moment of inertia", why=why):
        solid = given.inertia is None and given.gyration_radius is None and given.disc_diameter
        own = disc_inertia(work, given, solid) if solid else rotor_inertia(given)
        geared = given.geared_inertia and given.geared_inertia * given.gear_ratio**2
        if geared is None and given.inertia is not None:
            return work.keep(given.inertia)
        if own is None and geared is None:
            return None
        return work.result("inertia", "I_e" if geared else "I", total((own, geared)), INERTIA)


def disc_inertia(work: Work, given: Given, d: Symbol) -> Expr:
    m = given.rotor_mass
    if m is None:
        message = "Give the disc's thickness and density, or its mass."
        b = need(given.disc_thickness, "disc_thickness", message)
        rho = need(given.density, "density", message)
        m = work.result("rotor_mass", "m_r", pi / 4 * d.to("m") ** 2 * b.to("m") * rho, kinds.MASS)
    return m * d.to("m") ** 2 / 8


def kinetic_energy(
    work: Work, given: Given, motion: Motion, I: Symbol | None
) -> tuple[Symbol, Symbol, Symbol]:
    """That of translation, that of rotation, and their sum."""
    m = given.mass
    need(m or I, "mass", "Give the mass that moves, or the inertia of a flywheel.")
    with work.step(
        "Kinetic energy lost", why="Whatever moves or turns gives up energy as it slows."
    ):
        if m is None:
            E_t = work.lookup("translation_energy", "E_t", 0, ENERGY, text="Nothing travels.")
        else:
            E_t = work.result("translation_energy", "E_t", m * motion.v.drop_of_squares / 2, ENERGY)
        spinning = I * motion.omega.drop_of_squares / 2 if I else None
        allowed = given.rotating_allowance * E_t if m and given.rotating_allowance > 0 else None
        if spinning or allowed:
            E_r = work.result("rotation_energy", "E_r", total((spinning, allowed)), ENERGY)
        else:
            text = "Rotating parts are neglected."
            E_r = work.lookup("rotation_energy", "E_r", 0, ENERGY, text=text)
        return E_t, E_r, work.result("kinetic_energy", "E_k", E_t + E_r, ENERGY)


def pull_of_gravity(work: Work, given: Given) -> Symbol | None:
    if given.motion == "level":
        return None
    pull = need(given.mass, "mass", "Give the mass that descends.") * gravity()
    if given.motion == "downhill":
        pull *= need(given.slope, "slope", "Give the slope: 1 in 5 is 0.2.")
    with work.step("Pull of gravity", why="It drives the mass on while the brakes act."):
        return work.result("gravity_force", "Q", pull, FORCE)


def the_stop(work: Work, given: Given, motion: Motion, E_k: Symbol, Q: Symbol | None) -> Stop:
    stated = stated_stop(given)
    if stated is None:
        message = "Give the time, distance or torque of the stop: gravity works all through it."
        work.require(Q is None, message, "stopping_distance")
        return Stop()
    work.assume("The deceleration is uniform, and only the brakes resist the motion.")
    with work.step("The stop", why="In a uniform stop the mean speed is halfway between the two."):
        t, s, phi = first_measures(work, given, motion, stated, E_k, Q)
        if motion.linear:
            s = s or work.result("stopping_distance", "s", motion.v.sum * t / 2, DISTANCE, unit="m")
            if stated != "deceleration":
                work.result("deceleration", "a", motion.v.drop / t, kinds.ACCELERATION)
        if motion.angular:
            phi = phi or braking_angle(work, motion.omega.sum * t / 2)
            if stated != "stopping_turns":
                work.result("stopping_turns", "n_s", phi.to("rad") / (2 * pi), label="Turns made")
    return Stop(t, s, phi)


def first_measures(
    work: Work, given: Given, motion: Motion, stated: str, E_k: Symbol, Q: Symbol | None
) -> tuple[Symbol, Symbol | None, Symbol | None]:
    """The time of the stop, with the distance or the angle if the time came from that."""
    value, s, phi = work.keep(getattr(given, stated)), None, None
    never = "This is no more than gravity's pull, so the load never stops."
    match stated:
        case "stopping_time":
            return value, None, None
        case "deceleration":
            return work.result("stopping_time", "t", motion.v.drop / value, TIME), None, None
        case "stopping_distance":
            s = value
        case "braking_force":
            net = value - Q if Q else value
            work.require(net > 0, never, stated)
            s = work.result("stopping_distance", "s", E_k / net, DISTANCE, unit="m")
        case "stopping_turns":
            phi = braking_angle(work, 2 * pi * value)
        case _:
            net = given.brake_count * value.to("N·m") if given.brake_count > 1 else value.to("N·m")
            if Q is not None:
                net -= Q * need(motion.R, "wheel_diameter", NEEDS_WHEEL).to("m")
            work.require(net > 0, never, stated)
            phi = braking_angle(work, E_k / net)
    if phi is not None:
        return work.result("stopping_time", "t", 2 * phi.to("rad") / motion.omega.sum, TIME), s, phi
    assert s is not None
    return work.result("stopping_time", "t", 2 * s.to("m") / motion.v.sum, TIME), s, phi


def braking_angle(work: Work, radians: Expr) -> Symbol:
    return work.result("braking_angle", "φ", radians, ANGLE, unit="rad", lead="Angle turned")


def braking_effort(work: Work, given: Given, stop: Stop, E: Symbol, E_b: Symbol) -> None:
    if stop.t is None:
        return
    stated, torque = stated_stop(given), None
    why = "The work of the brakes is force times distance, or torque times angle."
    with work.step("Braking effort", why=why):
        if stop.s and stated != "braking_force":
            work.result(
                "braking_force", "F", E / stop.s.to("m"), FORCE, label="Total braking force"
            )
        if stop.phi and stated != "braking_torque":
            label = "Torque of each brake" if given.brake_count > 1 else "Braking torque"
            each = E_b / stop.phi.to("rad")
            torque = work.result(
                "braking_torque", "T_B", each, kinds.TORQUE, unit="N·m", label=label
            )
        work.result("mean_heat_rate", "H_m", E_b / stop.t, kinds.POWER, lead="Mean rate of heating")
    effort = "braking_torque" if stop.phi else "braking_force"
    extent = "stopping_distance" if stop.s else "stopping_turns"
    work.answer(*(name for name in (effort, "stopping_time", extent) if name != stated))
    if torque is not None:
        work.lead_to("block-brake", "Design a block brake for this torque", torque=torque)
        work.lead_to("band-brake", "Design a band brake for this torque", torque=torque)


PROBLEM = Problem(
    slug="brake-energy",
    title="Energy absorbed by a brake",
    family=FAMILY,
    rank=5,
    summary="Energy, torque, time, distance and heating in stopping a vehicle, flywheel or load.",
    synonyms=("energy absorbed", "energy equation", "brought to rest", "temperature rise of drum"),
    given=Given,
    main=(
        "mass",
        "velocity",
        "wheel_diameter",
        "motion",
        "slope",
        "stopping_time",
        "stopping_distance",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Car stopped from 80 km/h",
            {
                "mass": "1300 kg",
                "velocity": "80 km/h",
                "wheel_diameter": "620 mm",
                "stopping_time": "5 s",
                "rotating_allowance": "8 %",
                "brake_count": "4",
                "heated_mass": "9 kg",
            },
        ),
        Example(
            "Flywheel stopped in 3 s",
            {
                "rotor_mass": "420 kg",
                "gyration_radius": "380 mm",
                "speed": "480 rpm",
                "stopping_time": "3 s",
            },
        ),
        Example(
            "Descending load",
            {
                "mass": "1800 kg",
                "velocity": "1.8 m/s",
                "motion": "lowering",
                "wheel_diameter": "1200 mm",
                "inertia": "35 kg·m²",
                "stopping_distance": "0.8 m",
            },
        ),
        Example(
            "Van slowed on a hill",
            {
                "mass": "2200 kg",
                "velocity": "60 km/h",
                "final_velocity": "20 km/h",
                "motion": "downhill",
                "slope": "0.125",
                "wheel_diameter": "700 mm",
                "stopping_distance": "45 m",
                "brake_count": "4",
            },
        ),
    ),
)
