"""Which columns of a class list hold the roll numbers and the names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from calculators.papers.list_rows import Row

_ROWS_ABOVE_A_HEADER = 30
_NUMBER = "(no|nos|num|number|id|code)"
_WHOSE = "(students?|candidates?|pupils?)"
# The earlier pattern wins where a list has several kinds of number.
_ROLL_HEADINGS = (
    rf"({_WHOSE}|class|college|university|univ|exam)?(roll{_NUMBER}?|rno)",
    rf"({_WHOSE}|university|univ)?(enroll?(ment)?|enr|reg(n|d|ister|istration)?|prn|usn){_NUMBER}?",
    rf"(exam)?(seat|hallticket|ht|admission|adm|index|matric(ulation)?|{_WHOSE}){_NUMBER}",
    "id|idno|idnumber|uid",
)
_WHOLE_NAME = rf"{_WHOSE}?(full)?names?(of(the)?{_WHOSE})?(infull)?|{_WHOSE}"
_NAME_PARTS = ("(first|given|fore)name", "middlename", "(last|family|sur)name")


@dataclass(frozen=True)
class Columns:
    """Positions from 0. A name may be spread over several columns."""

    roll: int | None
    names: tuple[int, ...]
    header: Row | None = None

    @property
    def found(self) -> int:
        return (self.roll is not None) + bool(self.names)

    def roll_number(self, row: Row) -> str:
        return row.cell(self.roll)

    def name(self, row: Row) -> str:
        return " ".join(filter(None, map(row.cell, self.names)))

    def described(self) -> str:
        rolls = () if self.roll is None else (self.roll,)
        return " ".join(
            f"{what} come from {' and '.join(map(self._title, columns))}."
            if columns
            else f"No {what.lower()} were found."
            for what, columns in (("Roll numbers", rolls), ("Names", self.names))
        )

    def _title(self, column: int) -> str:
        heading = self.header.cell(column) if self.header else ""
        return f"“{heading[:60]}”" if heading else f"column {column + 1}"


def find_columns(rows: Sequence[Row]) -> Columns:
    """By their headings; where one or both have no known heading, by what they hold."""
    headed = max(map(_headed, rows[:_ROWS_ABOVE_A_HEADER]), key=lambda columns: columns.found)
    if headed.found == 2:
        return headed
    if not headed.found or headed.header is None:
        return _by_content(rows, taken=())
    header = headed.header
    taken = [*headed.names, *([] if headed.roll is None else [headed.roll])]
    guessed = _by_content([row for row in rows if row.line > header.line], taken)
    if is_roll_number(header.cell(guessed.roll)):
        return _by_content(rows, taken=())
    if headed.names:
        serial = re.fullmatch(
            r"(s|sr|sl|serial)(no|number)?|sn|no", _key(header.cell(guessed.roll))
        )
        return Columns(None if serial else guessed.roll, headed.names, header)
    return Columns(headed.roll, guessed.names, header)


def is_roll_number(text: str) -> bool:
    return bool(re.fullmatch(r"(?=.*\d)[\w./+-]+( [\w./-]{1,6}){0,3}", text)) and not re.search(
        r"[^\W\d]{5,} ", text
    )


def _key(heading: str) -> str:
    return re.sub(r"\(.*?\)|[\W_]", "", heading[:80].lower())


def _headed(row: Row) -> Columns:
    keys = [_key(cell) for cell in row.cells]

    def matching(patterns: Sequence[str]) -> list[int]:
        return [i for one in patterns for i, key in enumerate(keys) if re.fullmatch(one, key)]

    whole, parts = matching([_WHOLE_NAME])[:1], matching(_NAME_PARTS)
    # Beside "Surname", a plain "Name" is the first name.
    names = whole + parts if len(parts) == 1 and matching(["name"]) else whole or parts
    return Columns(next(iter(matching(_ROLL_HEADINGS)), None), tuple(names), row)


def _by_content(rows: Sequence[Row], taken: Sequence[int]) -> Columns:
    width = max((len(row.cells) for row in rows), default=0)
    columns = {i: [c for row in rows if (c := row.cell(i))] for i in range(width) if i not in taken}
    numbers, words = [], []
    for index, cells in columns.items():
        if not cells or 2 * len(cells) < len(rows):
            continue
        if 2 * sum(map(is_roll_number, cells)) >= len(cells):
            numbers.append(index)
        elif 2 * sum("@" in cell for cell in cells) < len(cells):
            words.append(index)
    # A column that counts 1, 2, 3 is the roll number only if nothing else can be.
    numbers.sort(key=lambda i: (2 * len(set(columns[i])) <= len(columns[i]), _counts(columns[i])))
    words.sort(key=lambda i: (2 * len(set(columns[i])) <= len(columns[i]), len(columns[i][-1]) < 2))
    return Columns(next(iter(numbers), None), tuple(words[:1]))


def _counts(cells: Sequence[str]) -> bool:
    counted = [cell.rstrip(".") for cell in cells if is_roll_number(cell)]
    return counted == [str(number) for number in range(1, len(counted) + 1)]
