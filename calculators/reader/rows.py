"""Sorts the values of a table's columns into rows: pulleys on a shaft, rows of bolts, springs.

The column that every row must have, or else one of the commonest length, marks out the rows.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calculators.engine.inputs import ChoiceInput, QuantityInput, Rows
from calculators.engine.quantities import UnreadableValue, kinds
from calculators.engine.typed_values import read_field
from calculators.reader.english import FACETS
from calculators.reader.matching import Match
from calculators.reader.numbers import Value
from calculators.reader.options import Cue, cues_in, read_options
from calculators.reader.passage import Passage
from calculators.reader.positions import along_span, is_position, mid_span
from calculators.reader.tokens import Token, ideas_of

_FAR = 400


@dataclass(frozen=True)
class Cell:
    """What to type, and the place in the cleaned text that says so."""

    typed: str
    start: int
    end: int
    # The value or the words that it comes from; neither if it is inferred.
    match: Match | None = field(default=None, compare=False)
    cue: Cue | None = field(default=None, compare=False)


@dataclass
class Row:
    anchor: Cell
    cells: dict[str, Cell] = field(default_factory=dict)

    @property
    def choices(self) -> dict[str, str]:
        return {name: cell.typed for name, cell in self.cells.items()}


def read_rows(
    passage: Passage, table: Rows[Any], matches: list[Match], span: float | None
) -> list[Row]:
    """`span` is the length along which the rows are placed, if the question gives one."""
    columns = table.row.declared()
    found = {name: list(_cells(passage, one, matches, span)) for name, one in columns.items()}
    numeric = [name for name, one in columns.items() if isinstance(one, QuantityInput)]
    required = [name for name in numeric if columns[name].required]
    sizes = [len(found[name]) for name in numeric if found[name]]
    leading = max(
        required or numeric, key=lambda name: (sizes.count(len(found[name])), len(found[name]))
    )
    rows = [Row(cell, {leading: cell}) for cell in found.pop(leading)[: table.limit]]
    if not rows and matches and _holds_things(table):
        # One thing whose place is not told: the form will ask for it.
        rows = [Row(Cell("", matches[0].value.start, matches[0].value.end))]
    for name, cells in found.items() if rows else ():
        declared = columns[name]
        applicable = [row for row in rows if _applies(declared.when, row, columns)]
        if "row" in ideas_of(declared.label):
            _count_rows(passage, name, rows)
        elif applicable and cells:
            _spread(passage, declared, cells[: 2 * table.limit], applicable)
    place = columns[leading]
    if isinstance(place, QuantityInput) and is_position(place) and len(rows) > 1:
        rows.sort(key=lambda row: _from_left(place, row))
    complete = all(name in row.cells for row in rows for name in required)
    return rows if complete or _holds_things(table) else []


def _from_left(position: QuantityInput[Any], row: Row) -> float:
    try:
        return read_field(position, row.anchor.typed).value
    except UnreadableValue:
        return 0


def _holds_things(table: Rows[Any]) -> bool:
    return isinstance(next(iter(table.row.declared().values())), ChoiceInput)


def _count_rows(passage: Passage, name: str, rows: list[Row]) -> None:
    """From "two at 60 mm and three at 400 mm", or else from a total shared equally."""
    counts = [
        one
        for one in passage.values
        if not one.unit and not one.shared_unit and one.number in range(1, 41)
    ]
    text, previous = passage.cleaned.text, 0
    own: list[Value | None] = []
    for row in rows:
        near = [
            one
            for one in counts
            if max(previous, row.anchor.start - 40) <= one.start < row.anchor.start
        ]
        own.append(near[-1] if near and "," not in text[near[-1].end : row.anchor.start] else None)
        previous = row.anchor.end
    pairs = [passage.terms[place][1] for place in passage.places.get("pair", ())]
    totals = [one for one in counts if ideas_of(name) <= set(one.after[:3])]
    for row, count in zip(rows, own, strict=True):
        if count and all(own):
            row.cells[name] = Cell(f"{count.number:g}", count.start, count.end)
        elif pairs:
            row.cells[name] = Cell("2", pairs[0].start, pairs[0].end)
        elif totals and totals[0].number % len(rows) == 0:
            row.cells[name] = Cell(
                f"{totals[0].number / len(rows):g}", totals[0].start, totals[0].end
            )


def _applies(when: Mapping[str, tuple[object, ...]], row: Row, columns: Mapping[str, Any]) -> bool:
    return all(row.choices.get(name, columns[name].default) in one for name, one in when.items())


def _cells(
    passage: Passage, column: Any, matches: list[Match], span: float | None
) -> Iterator[Cell]:
    if isinstance(column, ChoiceInput):
        # "A horizontal shaft" says nothing of its belts.
        cues = [
            cue for cue in cues_in(passage, column.cues) if not _describes_carrier(passage, cue)
        ]
        yield from (_cue_cell(passage, cue) for cue in cues)
        return
    own = sorted((m for m in matches if m.slot.declared is column), key=lambda m: m.value.start)
    if not is_position(column):
        yield from (Cell(m.offer.typed, m.value.start, m.value.end, m) for m in own)
        if not own and (cue := read_options(passage, {"": column}).get("")):
            yield _cue_cell(passage, cue)
        return
    placed = [
        Cell(typed, match.value.start, match.value.end, match)
        for match in own
        if (typed := along_span(passage, match, span))
    ]
    if span and (middle := mid_span(passage)):
        placed.append(Cell(f"{span / 2:.10g} mm", middle.start, middle.end))
    yield from sorted(placed, key=lambda cell: cell.start)


def _describes_carrier(passage: Passage, cue: Cue) -> bool:
    return (
        any(term == "shaft" for term, _, _ in passage.terms[cue.at.last + 1 : cue.at.last + 2])
        and passage.terms[cue.at.last][0] in FACETS["axis"]
    )


def _cue_cell(passage: Passage, cue: Cue) -> Cell:
    start, end = passage.terms[cue.at.first][1].start, passage.terms[cue.at.last][1].end
    return Cell(cue.option, start, end, cue=cue)


def _spread(passage: Passage, column: Any, cells: list[Cell], rows: list[Row]) -> None:
    """In order if there is a value for each row; to all if it is common; else to the nearest."""
    if isinstance(column, ChoiceInput):
        _choose(passage, column, cells, rows)
    elif len(cells) == len(rows):
        for row, cell in zip(rows, cells, strict=True):
            row.cells[column.name] = cell
    elif len(cells) == 1 and _is_common(passage, column, cells[0]):
        for row in rows:
            row.cells[column.name] = cells[0]
    else:
        for cell in cells:
            nearest = min(rows, key=lambda row: _separation(passage, row.anchor, cell))
            nearest.cells.setdefault(column.name, cell)


def _choose(passage: Passage, column: ChoiceInput[Any], cells: list[Cell], rows: list[Row]) -> None:
    """The first column's cues name the thing itself, before its place; others' follow it."""
    names_row = column.name == "kind"
    if not names_row and len(cells) == len(rows):
        for row, cell in zip(rows, cells, strict=True):
            row.cells[column.name] = cell
    elif names_row:
        order = list(column.options)
        for row in rows:
            near = [cell for cell in cells if cell.start < row.anchor.start] or cells
            row.cells[column.name] = min(
                near,
                key=lambda cell: (
                    _separation(passage, cell, row.anchor) + 40 * (order.index(cell.typed) > 1)
                ),
            )
    else:
        for cell in cells:
            nearest = min(rows, key=lambda row: _separation(passage, row.anchor, cell))
            nearest.cells.setdefault(column.name, cell)


def _is_common(passage: Passage, column: QuantityInput[Any], cell: Cell) -> bool:
    words = {token.text for token in _sentence_at(passage, cell.start)}
    said_of_all = (
        not words.isdisjoint({"each", "same"})
        or "both" in passage.cleaned.text[max(0, cell.start - 40) : cell.end + 30].lower()
    )
    return said_of_all or column.kind in (kinds.NUMBER, kinds.ANGLE, kinds.MODULUS)


def _sentence_at(passage: Passage, place: int) -> list[Token]:
    return next((one for one in passage.sentences if one[-1].end > place), [])


def _separation(passage: Passage, first: Cell, second: Cell) -> float:
    """In characters; more across clauses and sentences, and more still if `first` is later."""
    start, end = sorted((first.start, second.start))
    between = passage.cleaned.text[start:end]
    breaks = between.count(". ") + between.count("; ")
    backwards = first.start > second.start
    return len(between) + 60 * between.count(" and a") + _FAR * breaks * (2 if backwards else 0.5)
