"""A worked solution as text for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from calculators.engine.solution import Solution, Step

_WIDTH = 100


def plain_text(solution: Solution) -> str:
    """The question, given data, numbered steps and answer, in the order of an answer sheet."""
    given = [
        (datum.label, datum.symbol, datum.text + (" (assumed)" if datum.assumed else ""))
        for datum in solution.data
    ]
    answer = [(result.label, result.symbol, result.text) for result in solution.answer]
    sections = [
        (solution.title, _wrapped([solution.question])),
        ("Warnings", _wrapped(solution.warnings)),
        ("Given", _columns(given)),
        ("Assumptions", _wrapped(solution.assumptions)),
        *((f"{n}. {step.title}", list(_working(step))) for n, step in enumerate(solution.steps, 1)),
        ("Answer", _columns(answer) + _wrapped([solution.verdict, *solution.conclusions])),
    ]
    text = "\n\n".join("\n   ".join([title, *lines]) for title, lines in sections if lines)
    return text.replace("\N{NO-BREAK SPACE}", " ")


def _working(step: Step) -> Iterator[str]:
    yield from _wrapped([step.why])
    for line in step.lines:
        if line.plain:
            yield line.plain
        if line.grid:
            yield from _columns([line.grid.headings, *line.grid.rows])


def _wrapped(paragraphs: Iterable[str]) -> list[str]:
    return [line for paragraph in paragraphs for line in textwrap.wrap(paragraph, _WIDTH - 3)]


def _columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
