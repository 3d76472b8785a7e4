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
    """One image for each line. Several lines are blocks, so that they align with each other."""
    lines = set_formula(row, column_mm * _PX_PER_MM - 1, _FONT_PX)
    padded = [
        line._replace(ascent=line.ascent + _LEADING, descent=line.descent + _LEADING)
        for line in lines
    ]
    if len(padded) == 1:
        return _image(padded[0], f'style="vertical-align:{-padded[0].descent:.2f}px"')
    return "".join(_image(line, 'class="run-on"') for line in padded)


def _image(line: Box, attribute: str) -> str:
    return f'<img {attribute} src="{address(line)}">'
