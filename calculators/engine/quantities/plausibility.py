"""Warn of a value outside what is physically usual, and name the likely slip of unit."""

from math import log

from . import kinds
from .display import exact_digits, numeral, show, with_unit
from .kind import Kind
from .reading import Reading

# Units that are mistaken for one another. A slip is sought within the typed unit's group.
_CONFUSED = (
    ("mm", "m"),
    ("cm", "mm", "m"),
    ("mm²", "cm²", "m²"),
    ("mm³", "cm³", "m³"),
    ("mm⁴", "cm⁴", "m⁴"),
    ("N", "kN", "MN"),
    ("mN", "MN"),
    ("MPa", "GPa", "kPa", "Pa"),
    ("N/m²", "N/mm²", "MN/m²"),
    ("kN/m²", "kN/mm²", "MN/m²"),
    ("N/mm²", "kN/mm²", "N/m²"),
    ("MN/m²", "GN/m²", "kN/m²"),
    ("MN/mm²", "MN/m²"),
    ("psi", "ksi", "Mpsi"),
    ("N·m", "N·mm", "kN·m"),
    ("kN·mm", "kN·m", "N·mm"),
    ("N/mm", "N/m", "kN/mm"),
    ("W", "kW", "MW"),
    ("mW", "MW"),
    ("rpm", "rev/s", "rad/s"),
    ("m/s", "m/min", "mm/s"),
    ("degree", "rad"),
    ("kg", "g", "t"),
    ("kg/m³", "g/cm³", "kg/mm³"),
    ("J", "kJ", "N·mm"),
    ("s", "h", "min"),
    ("Pa·s", "cP"),
    ("J/(kg·°C)", "kJ/(kg·°C)"),
    ("W/(m²·°C)", "kW/(m²·°C)"),
)


def unusual(reading: Reading, kind: Kind, usual: tuple[float, float] | None = None) -> str | None:
    """A warning if the magnitude lies outside `usual` (by default the kind's), else None."""
    usual = usual or kind.usual
    size = abs(reading.value)
    if usual is None or not size or usual[0] <= size <= usual[1]:
        return None
    number = str(numeral(reading.number, exact_digits(reading.number)))
    typed, shown = with_unit(number, reading.unit), show(reading.value, kind)
    subject = f"{typed} is" if shown.endswith(f"\xa0{reading.unit}") else f"{typed} is {shown},"
    if reading.unit in ("", "degree") and kind is not kinds.FRACTION:
        subject = f"{typed} is"
    side, excess = ("below", usual[0] / size) if size < usual[0] else ("above", size / usual[1])
    meant = _likely_unit(reading, kind, usual)
    question = (
        f"Was {with_unit(number, meant)} meant?" if meant else "Check it against the question."
    )
    return f"{subject} {'far ' if excess >= 5 else ''}{side} what is usual. {question}"


def _likely_unit(reading: Reading, kind: Kind, usual: tuple[float, float]) -> str | None:
    """The unit, easily confused with the typed one, that makes the value most ordinary."""
    low, high = usual
    group = ("%",) if not reading.unit else _group_of(reading.unit)
    sizes = {name: abs(reading.number) * unit.factor for name in group if (unit := kind.find(name))}
    fitting = [name for name, size in sizes.items() if size and low <= size <= high]
    middle = (low * high) ** 0.5 or high
    return min(fitting, key=lambda name: abs(log(sizes[name] / middle)), default=None)


def _group_of(unit: str) -> tuple[str, ...]:
    groups = [group for group in _CONFUSED if unit in group]
    return next((group for group in groups if group[0] == unit), groups[0] if groups else ())
