"""Rewrite a root, fraction or bracket that is too wide for its column, so that it can be broken."""

from collections.abc import Callable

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
from calculators.typeset.breaks import terms

# Beside a division sign, "a ÷ b c" would be read two ways.
_SPELLED_OUT = {INVISIBLE_TIMES: "×", "×": "×", "/": "÷"}


def unfolded(row: Row, fits: Callable[[Row], bool]) -> Row:
    """The same mathematics, with every term that does not fit opened up."""
    nodes: list[Node] = []
    for term in terms(row):
        nodes += term if fits(term) else (part for node in term for part in _opened(node, fits))
    return tuple(nodes)


def _opened(node: Node, fits: Callable[[Row], bool]) -> Row:
    if isinstance(node, Sign):
        return (Sign(_SPELLED_OUT[node.text]) if node.text in _SPELLED_OUT else node,)
    if fits((node,)):
        return (node,)
    if isinstance(node, Raised) and not fits(node.exponent):
        return unfolded((node.base, Words("^"), Fenced(node.exponent, "[", "]")), fits)
    linear = _in_a_line(node)
    return linear if linear == (node,) else unfolded(linear, fits)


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
            *start, last = _in_a_line(base)
            return (*start, Raised(last, exponent))
    return (node,)


def _breaking_after_commas(node: Node) -> Row:
    return (node, Sign("", prefix=True)) if node == Sign(",") else (node,)


def _bracketed(row: Row) -> Row:
    alone = len(row) == 1 and not isinstance(row[0], Fraction)
    return row if alone else (Fenced(row, "[", "]"),)
