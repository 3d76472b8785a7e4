"""The torque at each pulley and gear, and the forces that they put on the shaft."""

from dataclasses import dataclass, field

from calculators.engine.errors import InputError, need
from calculators.engine.formula import Expr, Symbol, exp, greatest, pi, symbol, tan
from calculators.engine.problems.drive import Drive, design_torque
from calculators.engine.problems.shafts.loading import nonzero
from calculators.engine.problems.shafts.members import (
    Member,
    direction_words,
    force_angle,
    radial_angle,
)
from calculators.engine.quantities.kinds import FORCE, LENGTH, TORQUE
from calculators.engine.work import Work

# Torques this close are the same torque, rounded differently.
SAME_TORQUE = 0.02


@dataclass(eq=False)
class Station:
    """A member as the shaft feels it. Each force has its angle from the downward vertical."""

    number: int
    member: Member
    torque: Symbol | None = None
    forces: list[tuple[Symbol, Expr]] = field(default_factory=list)

    @property
    def name(self) -> str:
        return f"{self.member.kind} {self.number}"

    @property
    def x(self) -> Symbol:
        return self.member.position

    def field(self, name: str) -> str:
        return f"loads-{self.number - 1}-{name}"


def torques_and_forces(
    work: Work, given: Drive, members: list[Member]
) -> tuple[Symbol | None, list[Station]]:
    """The design torque, and each member with its torque and forces."""
    stations = [Station(number, member) for number, member in enumerate(members, 1)]
    T, done = design_torque(work, given), []
    if T is None:
        for station in stations:
            message = "Give the whole power and the speed too, where a member has its share."
            work.require(not station.member.states("power"), message, "power")
        done = [s for s in stations if _states_its_force(s.member) and _has_diameter(s.member)]
        for station in done:
            _load_station(work, given, station, None)
        T = _greatest_stated(work, done)
    for station in stations:
        if station not in done:
            _load_station(work, given, station, T)
    return T, stations


def _states_its_force(member: Member) -> bool:
    if member.kind != "pulley":
        return member.kind == "gear" and member.states("force")
    has_ratio = member.states("tension_ratio") or member.states("friction_coefficient")
    return member.states("tight_tension") + member.states("slack_tension") + has_ratio >= 2


def _has_diameter(member: Member) -> bool:
    return member.states("diameter") or (member.kind == "gear" and member.states("module"))


def _greatest_stated(work: Work, stations: list[Station]) -> Symbol | None:
    if not stations:
        work.keep(Symbol("T", 0, TORQUE), "design_torque")
        return None
    with work.step("Torque", why="No power is given, so the stated forces fix the torque."):
        return work.result("design_torque", "T", greatest(*(s.torque for s in stations)), TORQUE)


def _load_station(work: Work, given: Drive, station: Station, T: Symbol | None) -> None:
    member = station.member
    if member.kind == "load":
        if not nonzero(member.weight):
            need(member.force, station.field("force"), "Give the size of this load.")
        station.forces = [(member.force, force_angle(member))] if member.force else []
        return
    title, why, find_forces = {
        "pulley": (
            "Belt tensions at",
            "Their difference turns it; their sum bends the shaft.",
            _belt,
        ),
        "gear": ("Tooth forces on", "The tangential force carries the torque.", _teeth),
        "coupling": ("Torque at", "It passes on torque, and no force.", None),
    }[member.kind]
    with work.step(f"{title} {station.name}", why=why):
        station.torque = _share(work, given, station, T)
        if find_forces:
            find_forces(work, station)
        else:
            _known_torque(station)


def _share(work: Work, given: Drive, station: Station, T: Symbol | None) -> Symbol | None:
    name, P = f"torque_{station.number}", station.member.power
    if P is None:
        return T and work.keep(T, name)
    N = need(given.speed, "speed", "Give the speed, to find the torque from each share of power.")
    torque = 60 * P / (2 * pi * N)
    if given.service_factor.value != 1:
        torque = given.service_factor * torque
    return work.result(name, f"M_t{station.number}", torque, TORQUE, unit="N·m", lead="Torque")


def _known_torque(station: Station) -> Symbol:
    message = f"Give the power and speed, or the torque: {station.name} needs it."
    return need(station.torque, "power", message)


def _diameter(work: Work, station: Station) -> Symbol:
    member, i = station.member, station.number
    if member.diameter is None and member.kind == "gear" and member.module:
        z = need(member.teeth, station.field("teeth"), "Give the teeth as well as the module.")
        return work.result(f"diameter_{i}", f"D_{i}", member.module * z, LENGTH)
    return need(member.diameter, station.field("diameter"), f"Give the diameter of {station.name}.")


def _stated_torque(work: Work, station: Station, turning_force: Expr) -> None:
    """Stated forces give the member's torque or, if that is known, are compared with it."""
    if station.torque and not _has_diameter(station.member):
        return
    i, torque = station.number, turning_force * _diameter(work, station) / 2
    if station.torque is None:
        station.torque = work.result(f"torque_{i}", f"M_t{i}", torque, TORQUE, lead="Torque")
    elif abs(torque / station.torque - 1) > SAME_TORQUE:
        work.warn(
            f"The forces stated for {station.name} mean a torque of "
            f"{Symbol('', torque.value, TORQUE)}, but the drive gives it {station.torque}. "
            "The forces are used for bending and the drive for torsion: check the data."
        )


def _belt(work: Work, station: Station) -> None:
    member, i = station.member, station.number
    T1, T2 = member.tight_tension, member.slack_tension
    ratio = None if T1 and T2 else _tension_ratio(work, station)
    if not (T1 or T2 or ratio):
        message = "Give a belt tension, the ratio of tensions or the coefficient of friction."
        raise InputError.at(station.field("tension_ratio"), message)

    def tension(side: str, formula: Expr) -> Symbol:
        letter, lead = f"T_{1 if side == 'tight' else 2},{i}", f"{side.capitalize()} side"
        return work.result(f"{side}_tension_{i}", letter, formula, FORCE, lead=lead)

    T1, T2 = T1 and work.keep(T1, f"tight_tension_{i}"), T2 and work.keep(T2, f"slack_tension_{i}")
    if stated := _states_its_force(member):
        if ratio and T1:
            T2 = tension("slack", T1 / ratio)
        elif ratio and T2:
            T1 = tension("tight", ratio * T2)
    else:
        torque, D = _known_torque(station), _diameter(work, station)
        work.state(torque, (symbol(f"T_1,{i}") - symbol(f"T_2,{i}")) * D / 2)
        if ratio:
            T2 = tension("slack", 2 * torque / (D * (ratio - 1)))
            T1 = tension("tight", ratio * T2)
        elif T1:
            T2 = tension("slack", T1 - 2 * torque / D)
        elif T2:
            T1 = tension("tight", T2 + 2 * torque / D)
    assert T1 is not None
    assert T2 is not None
    message = "This tension is too small for the torque: the slack side would have to push."
    work.require(T2 > 0, message, station.field("tight_tension"))
    message = "The slack side must have less tension than the tight side."
    work.require(T2 < T1, message, station.field("slack_tension"))
    if stated:
        _stated_torque(work, station, T1 - T2)
    work.assume("The two sides of a belt are parallel.")
    pull = work.result(f"belt_pull_{i}", f"Q_{i}", T1 + T2, FORCE, lead="Pull on the shaft")
    station.forces = [(pull, force_angle(member))]


def _tension_ratio(work: Work, station: Station) -> Symbol | None:
    member, i = station.member, station.number
    if ratio := member.tension_ratio:
        message = "This is the tight tension over the slack one, so it must be more than 1."
        work.require(ratio > 1, message, station.field("tension_ratio"))
        return work.keep(ratio, f"tension_ratio_{i}")
    if (mu := member.friction_coefficient) is None:
        return None
    formula = exp(mu * member.lap_angle.to("rad"))
    return work.result(f"tension_ratio_{i}", f"r_{i}", formula, lead="Ratio of tensions")


def _teeth(work: Work, station: Station) -> None:
    member, i = station.member, station.number
    if member.force:
        Ft = work.keep(member.force, f"tangential_force_{i}")
        _stated_torque(work, station, Ft)
    else:
        force = 2 * _known_torque(station) / _diameter(work, station)
        Ft = work.result(f"tangential_force_{i}", f"F_t{i}", force, FORCE, lead="Tangential")
    force = Ft * tan(member.pressure_angle)
    Fr = work.result(f"radial_force_{i}", f"F_r{i}", force, FORCE, lead="Radial")
    station.forces = [(Ft, force_angle(member))]
    if Fr.value:
        radial = radial_angle(member)
        message = "The radial force must be at right angles to the tangential one."
        square = (radial - force_angle(member)).value % 180 == 90
        work.require(
            square or not member.radial_direction, message, station.field("radial_direction")
        )
        if not member.radial_direction:
            work.assume(f"The radial force on {station.name} acts {direction_words(radial)}.")
        station.forces.append((Fr, radial))
