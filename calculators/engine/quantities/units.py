"""The units of each dimension, with their sizes in the engine's base unit."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import product
from math import pi

from .spelling import unit_key

GRAVITY = 9.80665
_POUND = 0.45359237
_POUND_FORCE = _POUND * GRAVITY


@dataclass(frozen=True)
class Unit:
    """A value of `x` in this unit is `x * factor + offset` base units."""

    name: str
    factor: float
    aliases: tuple[str, ...] = ()
    note: str = ""
    offset: float = 0

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.name, *self.aliases)


Table = dict[str, Unit]


def _table(*units: Unit) -> Table:
    """Index units by the key of each spelling. Of two that share a key, the first wins."""
    return {unit_key(spelling): unit for unit in reversed(units) for spelling in unit.spellings}


def _per(above: Iterable[Unit], below: Iterable[Unit], scale: float = 1) -> list[Unit]:
    return [
        Unit(
            f"{a.name}/{b.name}",
            a.factor / b.factor * scale,
            tuple(f"{x}/{y}" for x, y in product(a.spellings, b.spellings))[1:],
            a.note,
        )
        for a, b in product(above, below)
    ]


def _times(first: Iterable[Unit], second: Iterable[Unit], scale: float = 1) -> list[Unit]:
    return [
        Unit(f"{a.name}·{b.name}", a.factor * b.factor * scale, note=a.note)
        for a, b in product(first, second)
    ]


def _power(units: Iterable[Unit], power: int) -> list[Unit]:
    return [Unit(unit.name + "²³⁴"[power - 2], unit.factor**power) for unit in units]


def _scaled(units: Iterable[Unit], scale: float) -> list[Unit]:
    return [replace(unit, factor=unit.factor * scale) for unit in units]


def _either_order(unit: Unit) -> Unit:
    """Older books put the length first: ft·lbf, m·kgf."""
    force, length = unit.name.split("·")
    return replace(unit, aliases=(f"{length}·{force}",)) if force[-1] != "N" else unit


_KGF_NOTE = "kg is taken as kilogram-force: 1 kgf = 9.807 N."
_TONNE_NOTE = "A tonne is taken as the weight of 1000 kg: 9.807 kN."
_LENGTHS = [Unit("mm", 1), Unit("cm", 10), Unit("m", 1e3), Unit("in", 25.4), Unit("ft", 304.8)]
_FORCES = [
    Unit("N", 1),
    Unit("daN", 10),
    Unit("kN", 1e3),
    Unit("MN", 1e6),
    Unit("kgf", GRAVITY),
    Unit("kg", GRAVITY, note=_KGF_NOTE),
    Unit("tf", 1e3 * GRAVITY),
    Unit("t", 1e3 * GRAVITY, note=_TONNE_NOTE),
    Unit("lbf", _POUND_FORCE),
    Unit("lb", _POUND_FORCE),
    Unit("kip", 1e3 * _POUND_FORCE),
]
_MASSES = [Unit("kg", 1), Unit("g", 1e-3), Unit("t", 1e3), Unit("lb", _POUND)]
_TIMES = [Unit("s", 1), Unit("min", 60), Unit("h", 3600)]
_ANGLES = [Unit("degree", 1), Unit("rad", 180 / pi)]
_VOLUMES = [*_power(_LENGTHS, 3), Unit("litre", 1e6), Unit("ml", 1e3, ("cc",))]
_TORQUES = [_either_order(unit) for unit in _times(_FORCES, _LENGTHS)]
_WEIGHT_NOTE = "The weight is turned into a mass with g = 9.807 m/s²."
_WEIGHTS = [Unit("N", 1 / GRAVITY, note=_WEIGHT_NOTE), Unit("kN", 1e3 / GRAVITY, note=_WEIGHT_NOTE)]
_PRESSURES = [
    Unit("MPa", 1),
    Unit("Pa", 1e-6),
    Unit("kPa", 1e-3),
    Unit("GPa", 1e3),
    Unit("bar", 0.1),
    Unit("atm", 0.101325),
    Unit("psi", _POUND_FORCE / 25.4**2),
    Unit("ksi", 1e3 * _POUND_FORCE / 25.4**2, ("kpsi",)),
    Unit("Mpsi", 1e6 * _POUND_FORCE / 25.4**2),
    *_per(_FORCES, _power(_LENGTHS, 2)),
    Unit("GN/m²", 1e3),
]
_ROTATIONS = [
    Unit("rpm", 1, ("rev/min", "r/min", "/min", "1/min")),
    Unit("rev/s", 60, ("rps", "r/s", "Hz")),
    Unit("rad/s", 30 / pi),
    Unit("rad/min", 0.5 / pi),
]


def _per_degree(name: str, factor: float, above: str, below: str) -> Unit:
    aliases = tuple(f"{above}/{below} {degree}" for degree in ("K", "C", "°K"))
    return Unit(name, factor, aliases)


LENGTH = _table(
    *_LENGTHS[:3],
    Unit("in", 25.4, ('"',)),
    Unit("ft", 304.8, ("'",)),
    Unit("µm", 1e-3, ("um",)),
    Unit("km", 1e6),
)
AREA = _table(*_power(_LENGTHS, 2))
LENGTH_CUBED = _table(*_power(_LENGTHS, 3))
LENGTH_FOURTH = _table(*_power(_LENGTHS, 4))
VOLUME = _table(*_VOLUMES)
FORCE = _table(
    *_FORCES,
    Unit("mN", 1e-3),
    Unit("ton", 1e3 * GRAVITY, note="A ton is taken as the metric one: 9.807 kN."),
)
STRESS = _table(*_PRESSURES)
TORQUE = _table(*_TORQUES, Unit("mN·m", 1))
FORCE_PER_LENGTH = _table(*_per(_FORCES, _LENGTHS))
ANGULAR_STIFFNESS = _table(*_per(_TORQUES, [Unit("rad", 1), Unit("degree", pi / 180)]))
MASS = _table(*_MASSES, *_WEIGHTS, Unit("ton", 1e3, note="A ton is taken as 1000 kg."))
DENSITY = _table(
    *_per([*_MASSES, *_WEIGHTS], _power(_LENGTHS, 3), 1e9),
    Unit("g/cc", 1e3),
    Unit("kg/litre", 1e3),
    Unit("Mg/m³", 1e3),
)
MASS_PER_LENGTH = _table(*_per([*_MASSES, *_WEIGHTS], _LENGTHS, 1e3))
INERTIA = _table(*_times(_MASSES, _power(_LENGTHS, 2), 1e-6))
POWER = _table(
    Unit("W", 1, ("J/s", "N·m/s")),
    Unit("kW", 1e3, ("kJ/s",)),
    Unit("MW", 1e6),
    Unit("mW", 1e-3),
    Unit("hp", 550 * 0.3048 * _POUND_FORCE, ("bhp", "horse power"), "1 hp is taken as 745.7 W."),
    Unit("PS", 75 * GRAVITY, ("metric hp", "CV")),
    Unit("kJ/min", 1e3 / 60),
)
SPEED = _table(*_ROTATIONS)
ANGULAR_VELOCITY = _table(*_scaled(_ROTATIONS, pi / 30))
ANGULAR_ACCELERATION = _table(Unit("rad/s²", 1), Unit("rev/s²", 2 * pi), Unit("rpm/s", pi / 30))
VELOCITY = _table(
    Unit("km/h", 1 / 3.6, ("kmph", "kph")),
    Unit("mph", 0.44704),
    Unit("ft/min", 0.3048 / 60, ("fpm",)),
    *_per(_LENGTHS, _TIMES, 1e-3),
)
ACCELERATION = _table(*_per(_LENGTHS, [Unit("s²", 1)], 1e-3))
ANGLE = _table(*_ANGLES, Unit("rev", 360, ("turn",)))
ANGLE_PER_LENGTH = _table(*_per([Unit("°", 1), _ANGLES[1]], _LENGTHS, 1e3))
ENERGY = _table(
    Unit("J", 1),
    Unit("kJ", 1e3),
    Unit("MJ", 1e6),
    Unit("mJ", 1e-3),
    Unit("kW·h", 3.6e6),
    Unit("kcal", 4186.8),
    *_scaled(_TORQUES, 1e-3),
)
TIME = _table(*_TIMES, Unit("ms", 1e-3))
FREQUENCY = _table(
    Unit("Hz", 1, ("cycles/s", "cps", "/s")),
    Unit("kHz", 1e3),
    Unit("cycles/min", 1 / 60, ("cpm", "/min", "rpm")),
    Unit("cycles/h", 1 / 3600, ("/h",)),
    Unit("rad/s", 0.5 / pi),
)
TEMPERATURE = _table(
    Unit("°C", 1, ("C", "°", "oC")),
    Unit("K", 1, ("°K",), offset=-273.15),
    Unit("°F", 5 / 9, ("F",), offset=-160 / 9),
)
TEMPERATURE_RISE = {key: replace(unit, offset=0) for key, unit in TEMPERATURE.items()}
VISCOSITY = _table(
    Unit("Pa·s", 1, ("N·s/m²", "kg/(m·s)", "kg/(s·m)")),
    Unit("mPa·s", 1e-3),
    Unit("cP", 1e-3),
    Unit("poise", 0.1),
    Unit("N·s/mm²", 1e6),
    Unit("reyn", _POUND_FORCE / 0.0254**2),
    Unit("µreyn", 1e-6 * _POUND_FORCE / 0.0254**2),
)
HEAT_TRANSFER = _table(
    _per_degree("W/(m²·°C)", 1, "W", "m²"), _per_degree("kW/(m²·°C)", 1e3, "kW", "m²")
)
SPECIFIC_HEAT = _table(
    _per_degree("J/(kg·°C)", 1, "J", "kg"),
    _per_degree("kJ/(kg·°C)", 1e3, "kJ", "kg"),
    _per_degree("kcal/(kg·°C)", 4186.8, "kcal", "kg"),
)
FLOW = _table(Unit("litre/min", 1e6 / 60, ("lpm",)), *_per(_VOLUMES, _TIMES))
MASS_FLOW = _table(*_per(_MASSES, _TIMES))
PV = _table(
    Unit("MPa·m/s", 1, ("N/mm²·m/s", "MW/m²", "W/mm²")),
    Unit("MPa·m/min", 1 / 60, ("N/mm²·m/min",)),
    Unit("kPa·m/s", 1e-3, ("kW/m²",)),
    Unit("psi·ft/min", _POUND_FORCE / 25.4**2 * 0.3048 / 60),
)
EXPANSION = _table(
    Unit("/°C", 1, ("/K", "/C", "1/°C", "1/K", "mm/mm/°C", "m/m/°C")),
    Unit("/°F", 1.8, ("1/°F",)),
)
RATIO = _table(Unit("", 1), Unit("%", 0.01))
NUMBER = _table(Unit("", 1, ("times", "rev", "cycles", "turns", "coils")), Unit("%", 0.01))
COUNT = _table(Unit("", 1, ("nos", "teeth", "rev", "cycles", "turns", "coils")))
