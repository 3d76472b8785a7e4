"""Reading between the rows of a table."""

from collections.abc import Sequence
from itertools import pairwise

from calculators.engine.formula import Expr, Symbol, number
from calculators.engine.formula.expression import Leaf
from calculators.engine.tables import DataTable
from calculators.engine.work import Work

# Pairs of argument and value, the arguments rising.
Column = Sequence[tuple[float, float]]


def interpolated(column: Column, x: Expr) -> Expr:
    """The straight line between the two nearest rows; beyond the ends, the end's value."""
    for (x0, y0), (x1, y1) in pairwise(column):
        if x <= x0 * (1 + 1e-9):
            return number(y0)
        if x < x1 * (1 - 1e-9):
            return y0 + (x - x0) / (number(x1) - x0) * (number(y1) - y0)
    return number(column[-1][1])


def read_table(
    work: Work, name: str, letter: str, column: Column, x: Symbol, table: DataTable
) -> Symbol:
    """The table's value at x, as lines of the open step."""
    value = interpolated(column, x)
    if isinstance(value, Leaf):
        inside = column[0][0] <= x.value <= column[-1][0]
        text = f"From the {'' if inside else 'end of the '}table, for {x.symbol} = {x}."
        return work.lookup(name, letter, value.value, text=text, table=table)
    work.note(f"{letter} lies between two rows of the table.", table=table)
    return work.result(name, letter, value)
