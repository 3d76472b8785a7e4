"""Results that the data allow, but that an examiner would not want a line for."""

from calculators.engine.formula import Operand, Symbol
from calculators.engine.quantities import Kind
from calculators.engine.work import Work


def unshown(work: Work, name: str, letter: str, formula: Operand, kind: Kind) -> Symbol:
    """A named result with no line of working, such as the zero moment at a free end."""
    return work.keep(Symbol(letter, float(formula), kind), name)
