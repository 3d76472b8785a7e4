"""Where a row of notation may be broken."""

from collections.abc import Callable

from calculators.engine.formula.notation import RELATIONS, Row, Sign


def clauses(row: Row) -> list[Row]:
    """The row cut before each relation: `d`, `= formula`, `= numbers`, `= result`."""
    return _cut_before(row, lambda sign: sign.text in RELATIONS)


def terms(row: Row) -> list[Row]:
    """The row cut before each operator that may start a line."""
    return _cut_before(row, lambda sign: sign.breakable and sign.text != ",")


def _cut_before(row: Row, cuts: Callable[[Sign], bool]) -> list[Row]:
    pieces, start = [], 0
    for index, node in enumerate(row):
        if index and isinstance(node, Sign) and cuts(node):
            pieces.append(row[start:index])
            start = index
    return [*pieces, row[start:]] if row else []
