"""Where a sheet's figures go. One too tall for the rest of the first page would leave it blank.

Heights are estimates in mm, so that the sheet is laid out only once; a poor one costs only paper.
"""

from collections.abc import Iterable
from math import ceil

from calculators.engine.drawing import Figure
from calculators.engine.solution import Datum, Result, Solution, Step
from calculators.sheets.pieces import paired

_PAGE = 262
_TEXT_LINE = 4.9
_CHARACTERS_IN_A_LINE = 105
_CHARACTERS_IN_A_ROW = 75
_MM_PER_PX = 25.4 / 96
_COLUMN_PX = 657
# A gap smaller than this is not worth moving a figure for.
_SMALL_GAP = 45


def figure_places(solution: Solution, question: str, head_lines: int) -> list[int]:
    """For each figure, the number of steps that come before it."""
    room = _PAGE - _height_above_figures(solution, question, head_lines)
    places: list[int] = []
    for figure in solution.figures:
        height = _figure_height(figure)
        if height > room:
            break
        room -= height
        places.append(0)
    waiting = len(solution.figures) - len(places)
    return places + [_steps_that_fill(room, solution.steps) if room > _SMALL_GAP else 0] * waiting


def _height_above_figures(solution: Solution, question: str, head_lines: int) -> float:
    remarks = [*solution.assumptions, *solution.warnings]
    headings = 3 + bool(solution.assumptions)
    rows = paired(solution.data)
    tall_rows = sum(sum(map(_characters, row.values)) > _CHARACTERS_IN_A_ROW for row in rows)
    lines = head_lines + _lines([*question.splitlines(), *remarks]) + tall_rows
    return 10 * headings + _TEXT_LINE * lines + 6.1 * len(rows) + 3 * len(solution.warnings)


def _characters(value: Datum | Result) -> int:
    is_assumed = isinstance(value, Datum) and value.assumed
    return len(value.label + value.text + " (assumed)" * is_assumed)


def _lines(paragraphs: Iterable[str]) -> int:
    return sum(ceil(len(text) / _CHARACTERS_IN_A_LINE) or 1 for text in paragraphs)


def _figure_height(figure: Figure) -> float:
    """Panels stand side by side for as long as they fit."""
    rows: list[float] = []
    used = _COLUMN_PX
    for panel in figure.panels():
        used += panel.width + 8
        if used > _COLUMN_PX:
            rows.append(0)
            used = panel.width + 8
        rows[-1] = max(rows[-1], panel.height * _MM_PER_PX + (6 if panel.title else 1))
    return sum(rows) + 11


def _steps_that_fill(room: float, steps: list[Step]) -> int:
    for count, step in enumerate(steps, 1):
        room -= 12 + sum(6 * len(line.grid.rows) if line.grid else 7 for line in step.lines)
        if room < 20:
            return count
    return len(steps)
