"""The acceleration due to gravity, as the textbooks take it."""

from calculators.engine.formula import Symbol
from calculators.engine.quantities.kinds import ACCELERATION


def gravity() -> Symbol:
    return Symbol("g", 9.81, ACCELERATION, exact=True)
