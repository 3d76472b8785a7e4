"""A mass that moves in a line until a brake stops it."""

from calculators.engine.formula import Symbol
from calculators.engine.quantities import Kind, kinds, units

# A length that is typed and shown in metres.
DISTANCE = Kind("length", "mm", "m", units.LENGTH, (10, 1e7), ((1e3, "m"),))


def gravity() -> Symbol:
    return Symbol("g", 9.81, kinds.ACCELERATION, exact=True)
