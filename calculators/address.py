"""A problem's values as the flat names of an address: `load`, `loads-0-position`, `adopt.pin`."""

import re
from collections.abc import Mapping
from typing import Any

ADOPT = "adopt."
# A student's own results, and how many hints they have taken for each.
ANSWER, HINT = "answer.", "hint."
# Present while the page shows how the `question` was read.
PASTED = "pasted"
# The names that fill the head of an answer sheet, and the most characters that each may hold.
HEADING_LIMITS = {"question": 4000, "student": 120, "roll_number": 60, "institute": 200}

_CELL = re.compile(r"(?P<input>\w+)-(?P<row>[0-9]{1,3})-(?P<column>\w+)")


def given_and_adopted(values: Mapping[str, str]) -> tuple[dict[str, Any], dict[str, str]]:
    """Sort flat values into given ones (with their rows, in order) and adopted sizes."""
    given: dict[str, Any] = {}
    adopted: dict[str, str] = {}
    tables: dict[str, dict[int, dict[str, str]]] = {}
    for name, value in values.items():
        if name.startswith(ADOPT):
            adopted[name.removeprefix(ADOPT)] = value
        elif cell := _CELL.fullmatch(name):
            rows = tables.setdefault(cell["input"], {})
            rows.setdefault(int(cell["row"]), {})[cell["column"]] = value
        else:
            given[name] = value
    given |= {name: [rows[number] for number in sorted(rows)] for name, rows in tables.items()}
    return given, adopted


def flattened(given: Mapping[str, Any], adopt: Mapping[str, Any] | None = None) -> dict[str, str]:
    """The reverse of `given_and_adopted`."""
    flat: dict[str, str] = {}
    for name, value in given.items():
        if isinstance(value, list | tuple):
            for index, row in enumerate(value):
                flat |= {f"{name}-{index}-{cell}": text for cell, text in flattened(row).items()}
        elif value is not None:
            flat[name] = str(value).lower() if isinstance(value, bool) else str(value)
    return flat | {ADOPT + name: str(value) for name, value in (adopt or {}).items()}
