"""The rows of a class list, whatever it was saved as: text in any usual encoding, or a workbook."""

import csv
import datetime
import io
import json
import re
import unicodedata
import warnings
import zipfile
from itertools import islice
from typing import Any, NamedTuple

import openpyxl

MOST_BYTES = 2 * 1024 * 1024
MOST_UNPACKED_BYTES = 8 * 1024 * 1024
MOST_LINES = 5000
# A spreadsheet may save all the empty rows of its old format.
_MOST_LINES_WITH_EMPTY = 70_000
_MOST_TAGS = 300_000
_MOST_COLUMNS = 60
_MOST_SHEETS = 10
_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars"}
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
# What UTF-8, or the code page of another alphabet, looks like when it is read as Windows-1252.
_GARBLED = re.compile("[ÂÃ][\xa1-\xbf]|à[\xa4-\xb5]|[^\x00-\x7f\xa0]{4}")
_SAVE_AGAIN = "Save the list as .xlsx or CSV, or paste its rows."


class ClassListError(ValueError):
    """`errors` are sentences for the person who chose the list, each naming its line if it can."""

    def __init__(self, *errors: str) -> None:
        super().__init__("\n".join(errors))
        self.errors = list(errors)


class Row(NamedTuple):
    line: int
    cells: list[str]
    # The columns whose text seems to have swallowed the lines below.
    open_quotes: frozenset[int] = frozenset()

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Table(NamedTuple):
    """Rows that are not empty, and a sentence on how they were read."""

    rows: list[Row]
    source: str


def tables(data: bytes | str) -> list[Table]:
    """The ways to read it: a table for each sheet of a workbook, or for each likely separator."""
    if len(data) > MOST_BYTES:
        raise ClassListError(f"A class list can be {MOST_BYTES // 2**20} MB at most.")
    if isinstance(data, str):
        return _text_tables(data, "Pasted text")
    if data.startswith(b"PK\x03\x04"):
        return _workbook_tables(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ClassListError(f"This is an old .xls workbook, or one with a password. {_SAVE_AGAIN}")
    return _text_tables(*_decoded(data))


def _decoded(data: bytes) -> tuple[str, str]:
    try:
        encoding = json.detect_encoding(data)
        text, source = data.decode(encoding), f"{encoding.upper()[:6].rstrip('-')} text"
    except UnicodeError:
        text = data.decode("cp1252", errors="replace")
        source = "Windows-1252 text (if a name looks wrong, save the list as CSV UTF-8)"
        if "\0" not in text and (garbled := _GARBLED.search(text)):
            line = len(text[: garbled.end()].splitlines())
            raise ClassListError(
                f"Line {line}: “{garbled[0]}” is in an unknown encoding. "
                "Save the list as CSV UTF-8 or .xlsx."
            ) from None
    if re.search("[\x00-\x08\ufffd]", text.rstrip("\0")) or text.startswith("%PDF"):
        raise ClassListError(f"This file cannot be read as a list. {_SAVE_AGAIN}")
    return text, source


def _text_tables(text: str, source: str) -> list[Table]:
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    # Excel's hint is blanked, not cut, so that the lines keep their numbers.
    text = re.sub(r'\A"?sep=."?(?=[\r\n])', "", text)
    lines = list(islice(io.StringIO(text, newline=""), _MOST_LINES_WITH_EMPTY))
    written = sum(bool(re.search(r"\w", line)) for line in lines)
    if written > MOST_LINES or len(lines) == _MOST_LINES_WITH_EMPTY:
        raise ClassListError(f"This list has more than {MOST_LINES} lines. Split it by class.")
    separated = [
        Table(_rows(lines, separator), f"{source}, with {name} between columns.")
        for separator, name in _SEPARATORS.items()
        if separator in text
    ]
    return [*separated, Table(_rows(lines, "\x1f"), f"{source}, with a student on each line.")]


def _rows(lines: list[str], separator: str) -> list[Row]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows, line = [], 1
    try:
        for cells in reader:
            if any(cells) and any(tidy := [_tidy(cell) for cell in cells[:_MOST_COLUMNS]]):
                raw = lines[line - 1 : reader.line_num]
                rows.append(Row(line, tidy, _open_quotes(raw, cells, separator)))
            line = reader.line_num + 1
    except csv.Error:
        raise ClassListError(f"Line {line} is far too long, or has an unclosed quote.") from None
    return rows


def _open_quotes(lines: list[str], cells: list[str], separator: str) -> frozenset[int]:
    if len(lines) == 1:
        return frozenset()
    if "".join(lines).count('"') % 2:
        return frozenset(range(_MOST_COLUMNS))
    later_lines = ("".join(cell.splitlines()[1:]) for cell in cells)
    return frozenset(i for i, text in enumerate(later_lines) if separator in text)


def _tidy(cell: str) -> str:
    """Single spaces, and none of the wrappings by which spreadsheets keep 007 as text."""
    text = " ".join(_INVISIBLE.sub("", unicodedata.normalize("NFC", cell)).split())
    return re.sub(r"""^="(.*)"$|^'(?=[-=+@\d])""", r"\1", text)


def _workbook_tables(data: bytes) -> list[Table]:
    try:
        if not (excess := _excess(data)):
            with warnings.catch_warnings(action="ignore"):
                return _sheets(data)
    # openpyxl lets through whatever its zip and XML readers raise.
    except Exception as error:
        raise ClassListError(
            f"This is not an .xlsx workbook, or is damaged. {_SAVE_AGAIN}"
        ) from error
    raise ClassListError(f"This workbook {excess}. Copy the roll numbers and names to a new one.")


def _excess(workbook: bytes) -> str:
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > MOST_UNPACKED_BYTES:
            return f"unpacks to more than {MOST_UNPACKED_BYTES // 2**20} MB"
        tags = 0
        for member in members:
            with archive.open(member) as part:
                # The size that it claims, which may be false, bounds the unpacking.
                tags += part.read(member.file_size).count(b"<")
    return "holds far more than a class list can" if tags > _MOST_TAGS else ""


def _sheets(data: bytes) -> list[Table]:
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    found = []
    for sheet in sheets[:_MOST_SHEETS]:
        cells = sheet.iter_rows(min_row=1, min_col=1, max_row=MOST_LINES, max_col=_MOST_COLUMNS)
        rows = [Row(line, [_shown(cell) for cell in row]) for line, row in enumerate(cells, 1)]
        others = "; its other sheets were not used" if len(sheets) > 1 else ""
        source = f"Sheet “{sheet.title}” of a workbook{others}."
        found.append(Table([row for row in rows if any(row.cells)], source))
    return found


def _shown(cell: Any) -> str:
    """What the sheet shows: the number 7 in the format 000 is 007."""
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.date):
        return f"{value:%Y-%m-%d} (a date)"
    if isinstance(value, int | float) and float(value).is_integer():
        padded = re.fullmatch("0{2,20}", cell.number_format or "")
        return str(int(value)).zfill(len(padded[0]) if padded else 0)
    return _tidy(str(value))
