"""Break a printed formula into lines, none wider than the column."""

from collections.abc import Iterator

from calculators.engine.formula.notation import (
    INVISIBLE_TIMES,
    Digits,
    Fenced,
    Fraction,
    Node,
    Raised,
    Root,
    Row,
    Sign,
    Words,
)
from calculators.typeset.boxes import Box, beside
from calculators.typeset.breaks import clauses, terms
from calculators.typeset.layout import Style, lay_out

# A root or fraction that is a little too wide is set smaller rather than written out in a line.
_SCALES = (1, 0.92, 0.84)
_RUN_ON_EMS = 1.5
_WIDEST_HEAD_EMS = 5
_SPELLED_OUT = {INVISIBLE_TIMES: "×", "×": "×", "/": "÷"}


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
    return _break(_unfolded(row, room, style), width, style)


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


def _unfolded(row: Row, room: float, style: Style) -> Row:
    """The same mathematics, with every term that is wider than `room` opened up for breaking."""
    unfolded: list[Node] = []
    for term in terms(row):
        if lay_out(term, style).width <= room:
            unfolded += term
        else:
            unfolded += (part for node in term for part in _opened(node, room, style))
    return tuple(unfolded)


def _opened(node: Node, room: float, style: Style) -> Iterator[Node]:
    if isinstance(node, Sign) and node.text in _SPELLED_OUT:
        yield Sign(_SPELLED_OUT[node.text])
    elif isinstance(node, Sign) or lay_out((node,), style).width <= room:
        yield node
    elif isinstance(node, Raised) and lay_out(node.exponent, style.script).width > room / 2:
        linear: Row = (node.base, Words("^"), Fenced(node.exponent, "[", "]"))
        yield from _unfolded(linear, room, style)
    else:
        linear = _in_a_line(node)
        yield from linear if linear == (node,) else _unfolded(linear, room, style)


def _in_a_line(node: Node) -> Row:
    """A root as [ ] to the power 1/2, a fraction as [ ] ÷ [ ], brackets as plain characters."""
    match node:
        case Root(body, index):
            return (Words("["), *body, Raised(Words("]"), (Digits(f"1/{index}"),)))
        case Fraction(numerator, denominator):
            return (*_bracketed(numerator), Sign("÷"), *_bracketed(denominator))
        case Fenced(body, opening, closing):
            listed = (part for item in body for part in _breaking_after_commas(item))
            return (Words(opening), *listed, Words(closing))
        case Raised(Fenced() as base, exponent):
            *start, closing = _in_a_line(base)
            return (*start, Raised(closing, exponent))
    return (node,)


def _breaking_after_commas(node: Node) -> Row:
    return (node, Sign("", prefix=True)) if node == Sign(",") else (node,)


def _bracketed(row: Row) -> Row:
    alone = len(row) == 1 and not isinstance(row[0], Fraction)
    return row if alone else (Fenced(row, "[", "]"),)
