"""The answer key: a row for each student, with the numbers they were given and their answers."""

import csv
import io
from collections.abc import Iterator

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from calculators.engine import InputError
from calculators.engine.phrases import in_sentence
from calculators.engine.quantities import Kind, exact_digits, friendly_unit, round_figures
from calculators.engine.solution import Result
from calculators.papers.class_set import (
    ClassSet,
    ClassSetError,
    Progress,
    StudentSet,
    no_progress,
    numerical_items,
)
from calculators.papers.document import NumericalItem, Paper
from calculators.papers.solved import fields_of, in_one_line, solution_of

Cell = str | int | float
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def key_csv(source: ClassSet | Paper, progress: Progress = no_progress) -> bytes:
    """UTF-8 with the mark that Excel needs. Text that it would run gains an apostrophe."""
    file = io.StringIO(newline="")
    csv.writer(file).writerows(map(_csv_cell, row) for row in key_rows(source, progress))
    return file.getvalue().encode("utf-8-sig")


def key_xlsx(source: ClassSet | Paper, progress: Progress = no_progress) -> bytes:
    rows = key_rows(source, progress)
    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Answer key"
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str):
                cell = sheet.cell(line, column, ILLEGAL_CHARACTERS_RE.sub("", value))
                cell.data_type, cell.number_format = "s", "@"
            else:
                sheet.cell(line, column, value)
    for column, heading in enumerate(rows[0], 1):
        sheet.cell(1, column).font = Font(bold=True)
        sheet.cell(1, column).alignment = Alignment(wrap_text=True, vertical="top")
        width = {"set": 6, "name": 30}.get(str(heading), 17)
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "D2" if "name" in rows[0] else "B2"
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def key_rows(source: ClassSet | Paper, progress: Progress = no_progress) -> list[list[Cell]]:
    """The headings, then a row for each student; for a plain paper, one. Raises ClassSetError."""
    made = (
        source if isinstance(source, ClassSet) else ClassSet(paper=source, students=[StudentSet()])
    )
    named = any(student.roll_number or student.name for student in made.students)
    items = numerical_items(made.paper)
    units: dict[str, str] = {}
    by_question: dict[str, list[dict[str, Cell]]] = {number: [] for number in items}
    for done, student in enumerate(made.students):
        progress(done, len(made.students))
        for number, item in items.items():
            varied = [one.name for one in made.ranges.get(item.id, ())]
            try:
                by_question[number].append(dict(_cells(number, item, student, varied, units)))
            except InputError as error:
                raise ClassSetError(f"Question {number}: {in_one_line(error)}") from None
    rows: list[list[Cell]] = [["set", "roll_number", "name"] if named else ["set"]]
    rows += [[n, s.roll_number, s.name] if named else [n] for n, s in enumerate(made.students, 1)]
    for cells in by_question.values():
        headings = list(dict.fromkeys(heading for one in cells for heading in one))
        rows[0] += headings
        for row, one in zip(rows[1:], cells, strict=True):
            row += [one.get(heading, "") for heading in headings]
    progress(len(made.students), len(made.students))
    return rows


def in_unit(value: float, kind: Kind, unit: str, *, exact: bool) -> int | float:
    """The number that the model answer prints, in this unit."""
    number = value / kind.factor(unit)
    rounded = round_figures(number, exact_digits(number) if exact else 4)
    return int(rounded) if rounded.is_integer() else rounded


def _cells(
    number: str, item: NumericalItem, student: StudentSet, varied: list[str], units: dict[str, str]
) -> Iterator[tuple[str, Cell]]:
    """`units` keeps each column in the unit of its first row."""

    def cell(label: str, value: float, kind: Kind, *, exact: bool) -> tuple[str, Cell]:
        heading = f"Q{number} {label}"
        unit = units.setdefault(heading, friendly_unit(value, kind))
        return heading + (f" ({unit})" if unit else ""), in_unit(value, kind, unit, exact=exact)

    given = student.values.get(item.id)
    found = fields_of(item, given)
    for field in (found[name] for name in varied):
        label = f"given {in_sentence(field.label)}"
        yield cell(label, field.value.value, field.value.kind, exact=True)
    solution = solution_of(item, given)
    for label, result in _labelled(solution.answer):
        if result.kind is None:
            yield f"Q{number} {label}", result.text
            continue
        if result.required is not None:
            yield cell(f"{label}, calculated", result.required, result.kind, exact=False)
        yield cell(label, float(result.value), result.kind, exact=result.is_size)
    if not solution.safe:
        yield f"Q{number} verdict", solution.verdict


def _labelled(answer: list[Result]) -> Iterator[tuple[str, Result]]:
    """Two results with one label must not share a column."""
    labels = [result.label for result in answer]
    for result in answer:
        shared = labels.count(result.label) > 1
        yield in_sentence(result.label) + (f" [{result.name}]" if shared else ""), result


def _csv_cell(value: Cell) -> Cell:
    return f"'{value}" if isinstance(value, str) and value.startswith(_FORMULA_STARTS) else value
