"""`designsite solve`: one problem from the command line, as text, JSON or a PDF."""

import json
import re
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from calculators.engine import InputError, problems, solve
from calculators.engine.solution import Solution
from designsite.plain_text import plain_text

_ADOPT = "adopt."
_CELL = re.compile(r"(?P<input>\w+)-(?P<row>\d{1,3})-(?P<column>\w+)")
_HEADING = ("question", "student", "roll_number", "institute")


def solve_command(
    slug: str | None, pairs: Sequence[tuple[str, str]], *, as_json: bool, pdf: Path | None
) -> int:
    """Solve and print, and return the exit status: 2 for input that cannot be solved."""
    if slug is None:
        print("\n".join(f"{name:32}{problem.title}" for name, problem in problems().items()))
        return 0
    values = dict(pairs)
    heading = {name: values.pop(name) for name in _HEADING if name in values}
    try:
        solution = solve(slug, *given_and_adopted(values))
    except InputError as error:
        print(error, file=sys.stderr)
        if as_json:
            print(json.dumps({"errors": error.errors}, indent=2))
        return 2
    if pdf:
        return _write_pdf(solution, heading, pdf)
    print(json.dumps(solution.to_dict(), indent=2) if as_json else plain_text(solution))
    return 0


def given_and_adopted(values: Mapping[str, str]) -> tuple[dict[str, Any], dict[str, str]]:
    """Sort values, named as in a page's address, into given ones (with rows) and adopted sizes."""
    given: dict[str, Any] = {}
    adopted: dict[str, str] = {}
    tables: dict[str, dict[int, dict[str, str]]] = {}
    for name, value in values.items():
        if name.startswith(_ADOPT):
            adopted[name.removeprefix(_ADOPT)] = value
        elif cell := _CELL.fullmatch(name):
            rows = tables.setdefault(cell["input"], {})
            rows.setdefault(int(cell["row"]), {})[cell["column"]] = value
        else:
            given[name] = value
    given |= {name: [rows[number] for number in sorted(rows)] for name, rows in tables.items()}
    return given, adopted


def _write_pdf(solution: Solution, heading: Mapping[str, str], path: Path) -> int:
    import django

    django.setup()
    from calculators.sheets import Heading, PdfUnavailable, answer_sheet

    try:
        path.write_bytes(answer_sheet(solution, Heading(**heading)))
    except PdfUnavailable as error:
        print(error, file=sys.stderr)
        return 1
    except OSError as error:
        print(f"Cannot write {path}: {error.strerror}.", file=sys.stderr)
        return 1
    return 0
