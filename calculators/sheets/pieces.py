"""The markup of the parts of a PDF that templates cannot write themselves."""

from calculators.engine.formula.notation import Row
from calculators.sheets.direct import address
from calculators.typeset.boxes import Box
from calculators.typeset.paragraph import set_formula

# These follow sheet.css: A4 less its margins and the indent of a step's lines; 10.5 pt type.
COLUMN_MM = 210 - 20 - 16 - 6.5
_FONT_PX = 14
_PX_PER_MM = 96 / 25.4
# Clear space above and below a line, in px.
_LEADING = 2.2


def formula_html(row: Row, column_mm: float) -> str:
    """One image for each line. All but the last are blocks, so that words can follow the last."""
    lines = set_formula(row, column_mm * _PX_PER_MM - 1, _FONT_PX)
    return "".join(_image(line, last=line is lines[-1]) for line in lines)


def _image(line: Box, *, last: bool) -> str:
    padded = line._replace(ascent=line.ascent + _LEADING, descent=line.descent + _LEADING)
    placing = f'style="vertical-align:{-padded.descent:.2f}px"' if last else 'class="run-on"'
    return f'<img {placing} src="{address(padded)}">'
