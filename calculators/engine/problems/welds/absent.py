"""Results that are nil because their load or weld is not there."""

from calculators.engine.formula import Symbol
from calculators.engine.quantities import Kind
from calculators.engine.work import Work


def report_nil(work: Work, name: str, symbol: str, kind: Kind) -> None:
    """The result is reported as zero, and takes no line of the working."""
    work.keep(Symbol(symbol, 0, kind, exact=True), name)
