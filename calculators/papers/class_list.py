"""A class list as people really save it, read into students."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from calculators.papers.list_columns import Columns, find_columns, is_roll_number
from calculators.papers.list_rows import (
    MOST_BYTES,
    MOST_UNPACKED_BYTES,
    ClassListError,
    Row,
    Table,
    tables,
)

__all__ = ["LIMITS", "MOST_STUDENTS", "ClassList", "ClassListError", "Student", "read_class_list"]

MOST_STUDENTS = 1000
LONGEST_NAME = 120
LONGEST_ROLL_NUMBER = 40
LIMITS = (
    f"Up to {MOST_STUDENTS} students, in a CSV, text or .xlsx file of up to "
    f"{MOST_BYTES // 2**20} MB (a workbook may unpack to {MOST_UNPACKED_BYTES // 2**20} MB)."
)
_MOST_LINES_TOLD = 10
_FOOTER = re.compile(
    r"# |((grand )?total|signature|h\.?o\.?d|principal|(prepared|generated) (by|on))\b"
    r"|(date|note|page|sign) ?[:\d]",
    re.IGNORECASE,
)
_ROLL_THEN_NAME = re.compile(r"(?:\d+[.)]? (?=\S*\d))?(\S*\d[^\s.,)]*)[.,)]? (?:[-–] )?(\D.*)")


@dataclass(frozen=True)
class Student:
    roll_number: str = ""
    name: str = ""


@dataclass(frozen=True)
class ClassList:
    """`understood` says in sentences how the list was read, for a preview."""

    students: list[Student]
    understood: list[str]


def read_class_list(data: bytes | str) -> ClassList:
    """A file's bytes, or pasted text. Raises ClassListError."""
    readings = [_spaced_out(table) for table in tables(data) if table.rows]
    if not readings:
        raise ClassListError("This list is empty.")
    table, columns = max(((one, find_columns(one.rows)) for one in readings), key=_merit)
    rows, skipped = _students_rows(table.rows, columns)
    if not rows:
        raise ClassListError("No students were found. Give each a row, with roll number and name.")
    if len(rows) > MOST_STUDENTS:
        raise ClassListError(
            f"This list has {len(rows)} students; the limit is {MOST_STUDENTS}. Split it by class."
        )
    if errors := list(_errors(rows, columns)):
        raise ClassListError(*_at_most(errors))
    left_out = [f"Line {row.line} was left out: “{_whole(row)[:60]}”." for row in skipped]
    return ClassList(
        [Student(columns.roll_number(row), columns.name(row)) for row in rows],
        [table.source, columns.described(), *_at_most(left_out)],
    )


def _spaced_out(table: Table) -> Table:
    """Lines such as "007 Anil Rao" as two columns."""
    if any(len(row.cells) > 1 for row in table.rows):
        return table
    matches = [_ROLL_THEN_NAME.fullmatch(row.cells[0][:300]) for row in table.rows]
    if 2 * sum(map(bool, matches)) <= len(matches):
        return table
    rows = [
        row._replace(cells=list(match.groups()) if match else ["", *row.cells])
        for row, match in zip(table.rows, matches, strict=True)
    ]
    return Table(rows, table.source)


def _merit(reading: tuple[Table, Columns]) -> tuple[bool, bool, bool, bool]:
    table, columns = reading
    headed = columns.header is not None
    # With names alone and no header, the comma of "Rao, K." separates nothing.
    whole_lines = all(len(row.cells) == 1 for row in table.rows)
    return headed and columns.found == 2, columns.found == 2, headed, whole_lines


def _students_rows(rows: list[Row], columns: Columns) -> tuple[list[Row], list[Row]]:
    """The rows that are students, and the titles and footers that are not."""
    header = columns.header
    kept: list[Row] = []
    skipped: list[Row] = []
    for row in rows:
        roll, name = columns.roll_number(row), columns.name(row)
        if header and (roll, name) == (columns.roll_number(header), columns.name(header)):
            continue
        numbered = is_roll_number(roll)
        above = row.line < header.line if header else not (kept or numbered or columns.roll is None)
        footer = _FOOTER.match(_whole(row))
        aside = (above or footer or not (roll or name)) and not _runs_on(row, columns)
        (skipped if aside else kept).append(row)
    return kept, skipped


def _errors(rows: list[Row], columns: Columns) -> Iterator[str]:
    first_lines: dict[str, int] = {}
    for row in rows:
        roll = columns.roll_number(row)
        first = first_lines.setdefault(roll.casefold(), row.line)
        if fault := _fault(row, columns):
            yield f"Line {row.line}: {fault}"
        elif roll and first != row.line:
            yield f"Line {row.line}: roll number {roll} is already on line {first}."


def _fault(row: Row, columns: Columns) -> str:
    roll, name = columns.roll_number(row), columns.name(row)
    if _runs_on(row, columns):
        return "a quotation mark is left open."
    if len(name) > LONGEST_NAME or len(roll) > LONGEST_ROLL_NUMBER:
        return f"a name can have {LONGEST_NAME} characters, a roll number {LONGEST_ROLL_NUMBER}."
    if columns.roll is not None and not roll:
        return f"“{name}” has no roll number."
    if columns.names and not name:
        return f"roll number {roll} has no name."
    if re.fullmatch(r"\d([.,]\d+)?E\+\d+|.*\(a date\)", roll, re.IGNORECASE):
        return f"the spreadsheet has turned a roll number into {roll}. Format that column as text."
    if re.search(r"\?\?", name):
        return f"the letters of “{name}” were lost in saving. Save the list as CSV UTF-8 or .xlsx."
    if columns.header and any(row.cells[len(columns.header.cells) :]):
        return "it has more columns than the header. Put a name that has a comma in quotes."
    return ""


def _runs_on(row: Row, columns: Columns) -> bool:
    return bool(row.open_quotes & {columns.roll, *columns.names})


def _whole(row: Row) -> str:
    return " ".join(filter(None, row.cells))


def _at_most(sentences: list[str]) -> list[str]:
    more = len(sentences) - _MOST_LINES_TOLD
    return sentences[:_MOST_LINES_TOLD] + ([f"And {more} more lines."] if more > 0 else [])
