"""The functions that a formula may use. Angles go in and come out in degrees."""

import functools
import operator
from collections.abc import Callable, Iterable

from calculators.engine.formula.expression import Expr, Operand, Operation, as_expr, number


def _function(name: str) -> Callable[[Operand], Expr]:
    return functools.partial(Operation, name)


sqrt, cbrt = _function("sqrt"), _function("cbrt")
exp, ln, log10 = _function("exp"), _function("ln"), _function("log10")
sin, cos, tan = _function("sin"), _function("cos"), _function("tan")
asin, acos, atan = _function("asin"), _function("acos"), _function("atan")


def root(radicand: Operand, index: int) -> Expr:
    return Operation("root", radicand, index)


def greatest(*candidates: Operand | None) -> Expr:
    """max() of those that are not None; a single one stands alone."""
    return _extreme("max", candidates)


def least(*candidates: Operand | None) -> Expr:
    """min() of those that are not None; a single one stands alone."""
    return _extreme("min", candidates)


def total(terms: Iterable[Operand | None]) -> Expr:
    """The sum of the terms that are not None, written out term by term."""
    present = [as_expr(term) for term in terms if term is not None]
    return functools.reduce(operator.add, present) if present else number(0)


def _extreme(name: str, candidates: Iterable[Operand | None]) -> Expr:
    present = [candidate for candidate in candidates if candidate is not None]
    return as_expr(present[0]) if len(present) == 1 else Operation(name, *present)
