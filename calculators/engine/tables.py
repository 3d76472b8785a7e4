"""A standard table as the data book shows it, built from the data that the methods use."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calculators.engine.lines import Grid
from calculators.engine.quantities import exact_digits, numeral


@dataclass(frozen=True)
class DataTable:
    """`unconfirmed` names the rows that a reader should check against the standard itself."""

    slug: str
    title: str
    source: str
    grid: Grid
    note: str = ""
    unconfirmed: str = ""


def grid(headings: Sequence[str], rows: Iterable[Iterable[str | float | None]]) -> Grid:
    """A grid of standard values, each printed in full; None leaves a dash."""
    return Grid(tuple(headings), tuple(tuple(map(_cell, row)) for row in rows))


def _cell(value: str | float | None) -> str:
    if value is None:
        return "–"
    return value if isinstance(value, str) else str(numeral(value, exact_digits(value)))
