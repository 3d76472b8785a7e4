"""Break a printed formula into lines, none wider than the column."""

from calculators.engine.formula.notation import Row
from calculators.typeset.boxes import Box, beside
from calculators.typeset.breaks import clauses, terms
from calculators.typeset.layout import Style, lay_out
from calculators.typeset.unfolding import unfolded

# A root or fraction that is a little too wide is set smaller rather than written out in a line.
_SCALES = (1, 0.92, 0.84)
_RUN_ON_EMS = 1.5
_WIDEST_HEAD_EMS = 5


def set_formula(row: Row, width: float, size: float) -> list[Box]:
    """Lines break at "=" and align on the first one; a longer clause breaks at its operators."""
    if not row:
        return []
    for scale in _SCALES:
        lines = _break(row, width, Style(size * scale))
        if all(line.width <= width for line in lines):
            return lines
    style = Style(size)
    room = width - (_WIDEST_HEAD_EMS + 2 * _RUN_ON_EMS) * size
    return _break(unfolded(row, lambda part: lay_out(part, style).width <= room), width, style)


def _break(row: Row, width: float, style: Style) -> list[Box]:
    parts = [(clause, lay_out(clause, style)) for clause in clauses(row)]
    head = parts[0][1].width
    indent = head if head <= _WIDEST_HEAD_EMS * style.size else _RUN_ON_EMS * style.size
    lines: list[list[Box]] = [[]]

    def add(box: Box, margin: float) -> None:
        if lines[-1] and sum(placed.width for placed in lines[-1]) + box.width > width:
            lines.append([Box(margin)])
        lines[-1].append(box)

    for position, (clause, box) in enumerate(parts):
        if indent + box.width <= width:
            add(box, indent)
            continue
        if position > 1:
            lines.append([Box(indent)])
        for term in terms(clause):
            add(lay_out(term, style), indent + _RUN_ON_EMS * style.size)
    return [beside(line) for line in lines if any(box.marks for box in line)]
