"""`designsite solve`: one problem from the command line, as text, JSON or a PDF."""

import json
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from calculators.address import HEADING_LIMITS, given_and_adopted
from calculators.engine import InputError, problems, solve
from calculators.engine.solution import Solution
from designsite.plain_text import plain_text


def solve_command(
    slug: str | None, pairs: Sequence[tuple[str, str]], *, as_json: bool, pdf: Path | None
) -> int:
    """Solve and print, and return the exit status: 2 for input that cannot be solved."""
    if slug is None:
        print("\n".join(f"{name:32}{problem.title}" for name, problem in problems().items()))
        return 0
    values = dict(pairs)
    heading = {name: values.pop(name) for name in HEADING_LIMITS if name in values}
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
