"""Factors that the working shows only where they change something."""

from calculators.engine.formula import Expr, Symbol


def scaled(factor: Symbol, value: Expr) -> Expr:
    """A factor of 1 is left out of the working."""
    return value if factor.value == 1 else factor * value
