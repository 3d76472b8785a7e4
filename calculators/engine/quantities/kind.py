"""What a quantity is: its units, and how a person writes it."""

from dataclasses import dataclass, field

from .spelling import unit_key
from .units import Table, Unit


@dataclass(frozen=True, eq=False)
class Kind:
    """A kind of quantity, such as force or torque.

    `unit` is the base unit, in which the engine calculates. `field_unit` is printed beside a form
    field and taken by a bare number. `usual` bounds the magnitudes met in practice, in base units.
    `shown` lists the units for display, each with the magnitude from which it is used.
    """

    name: str
    unit: str
    field_unit: str
    units: Table = field(repr=False)
    usual: tuple[float, float] | None = None
    shown: tuple[tuple[float, str], ...] = field(default=(), repr=False)
    whole: bool = False

    def find(self, spelling: str) -> Unit | None:
        """The unit of this kind that is written so, if there is one."""
        return self.units.get(unit_key(spelling))

    def factor(self, unit: str) -> float:
        """Base units in one `unit`; for a temperature, in a difference of one `unit`."""
        found = self.find(unit)
        if found is None:
            raise ValueError(f"{unit!r} is not a unit of {self.name}")
        return found.factor
