"""The markup of the parts of a PDF that templates cannot write themselves."""

from collections.abc import Sequence
from typing import NamedTuple

from calculators.engine.drawing import Panel
from calculators.engine.formula.notation import Row
from calculators.engine.solution import Datum, Result
from calculators.sheets.direct import address
from calculators.sheets.direct_figures import panel_address
from calculators.typeset.boxes import Box
from calculators.typeset.paragraph import set_formula

# These follow sheet.css: A4 less its margins and the indent of a step's lines; 10.5 pt type.
COLUMN_MM = 210 - 20 - 16 - 6.5
_FONT_PX = 14
_PX_PER_MM = 96 / 25.4
# Clear space above and below a line, in px.
_LEADING = 2.2
# The most characters of a value that fit in half a line beside its label.
_HALF_LINE = 30
# How far a formula hangs below its line, in half px. WeasyPrint computes a style once for all the
# elements of a class, but afresh for each that has a `style` of its own.
_DEPTHS = range(80)
DEPTH_RULES = "".join(f".depth-{n} {{ vertical-align: {-n / 2}px }}" for n in _DEPTHS)


class ValueRow(NamedTuple):
    values: Sequence[Datum | Result]
    is_wide: bool


def paired(values: Sequence[Datum | Result]) -> list[ValueRow]:
    """Short values two to a row, and then a row for each long one."""
    short = [value for value in values if len(value.text) <= _HALF_LINE]
    pairs = [ValueRow(short[i : i + 2], is_wide=False) for i in range(0, len(short), 2)]
    return pairs + [ValueRow([value], is_wide=True) for value in values if value not in short]


def formula_html(row: Row, column_mm: float) -> str:
    """One image for each line. All but the last are blocks, so that words can follow the last."""
    lines = set_formula(row, column_mm * _PX_PER_MM - 1, _FONT_PX)
    return "".join(_image(line, last=line is lines[-1]) for line in lines)


def _image(line: Box, *, last: bool) -> str:
    depth = round(2 * (line.descent + _LEADING))
    padded = line._replace(ascent=line.ascent + _LEADING, descent=depth / 2)
    if not last:
        placing = 'class="run-on"'
    elif depth in _DEPTHS:
        placing = f'class="depth-{depth}"'
    else:
        placing = f'style="vertical-align:{-depth / 2}px"'
    return f'<img {placing} src="{address(padded)}">'


def panel_html(panel: Panel) -> str:
    source = panel_address(panel)
    return f'<img class="drawn" src="{source}">' if source else panel.svg
