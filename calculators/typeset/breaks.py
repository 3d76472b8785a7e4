"""Where a row of notation may be broken."""

from collections.abc import Callable

from calculators.engine.formula.notation import RELATIONS, Node, Row, Sign


def clauses(row: Row) -> list[Row]:
    """The row cut before each relation: `d`, `= formula`, `= numbers`, `= result`."""
    return _cut_before(row, lambda sign: sign.text in RELATIONS)


def terms(row: Row) -> list[Row]:
    """The row cut before each operator that may start a line."""
    return _cut_before(row, lambda sign: sign.breakable and sign.text != ",")


def _cut_before(row: Row, cuts: Callable[[Sign], bool]) -> list[Row]:
    pieces: list[list[Node]] = []
    for node in row:
        if not pieces or (isinstance(node, Sign) and cuts(node)):
            pieces.append([])
        pieces[-1].append(node)
    return [tuple(piece) for piece in pieces]
