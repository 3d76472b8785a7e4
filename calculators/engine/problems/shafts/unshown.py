"""Results that the data allow, but that an examiner would not want a line for."""

from calculators.engine.formula import Expr, Operand, Symbol
from calculators.engine.quantities import Kind
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.work import Work


def unshown(work: Work, name: str, letter: str, formula: Operand, kind: Kind) -> Symbol:
    """A named result with no line of working, such as the zero moment at a free end."""
    return work.keep(Symbol(letter, float(formula), kind), name)


def sole_candidate(work: Work, name: str, letter: str, formula: Expr) -> Expr:
    """The one thing that sets a size. The size's own line shows it, unless it is overridden."""
    candidate = unshown(work, name, letter, formula, LENGTH)
    return formula if candidate.value == formula.value else candidate
