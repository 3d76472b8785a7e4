"""Notation as native MathML."""

from html import escape

from calculators.engine.formula.notation import (
    INVISIBLE_TIMES,
    Digits,
    Fenced,
    Fraction,
    Name,
    Node,
    Raised,
    Root,
    Row,
    Sign,
    Words,
)
from calculators.typeset.breaks import clauses, terms
from calculators.typeset.unfolding import unfolded

# A short clause stays whole, so that a line breaks at "=" if it can.
_SHORT_EMS = 14
_PHONE_EMS = 17.5
_PAGE_EMS = 40


def mathml(row: Row) -> str:
    """Browsers never break a line inside `<math>`, so a row is several, side by side."""
    return "<wbr>".join(map(_clause, clauses(row)))


def _clause(clause: Row) -> str:
    """One that cannot wrap on a phone is written twice, and fonts.css shows one of the two."""
    if _width(clause) <= _PHONE_EMS:
        return _pieces(clause)
    wide = unfolded(clause, lambda part: _width(part) <= _PAGE_EMS)
    narrow = unfolded(clause, lambda part: _width(part) <= _PHONE_EMS)
    if narrow == wide:
        return _pieces(wide)
    return (
        f'<span class="math-wide">{_pieces(wide)}</span>'
        f'<span class="math-narrow">{_pieces(narrow)}</span>'
    )


def _pieces(clause: Row) -> str:
    parts = [clause] if _width(clause) <= _SHORT_EMS else terms(clause)
    return "<wbr>".join(f'<math displaystyle="true">{_nodes(part)}</math>' for part in parts)


def _width(row: Row) -> float:
    """In ems, and a little generous: the browser does the real measuring."""
    return sum(map(_node_width, row))


def _node_width(node: Node) -> float:
    match node:
        case Digits(text) | Words(text):
            return 0.5 * len(text) - 0.25 * text.count(".")
        case Sign(text):
            return 0.1 if text == INVISIBLE_TIMES else 1.2
        case Name(base, subscript):
            return 0.7 * len(base) + 0.38 * len(subscript)
        case Fraction(numerator, denominator):
            return max(_width(numerator), _width(denominator)) + 0.2
        case Raised(base, exponent):
            return _node_width(base) + 0.75 * _width(exponent)
        case Root(body) | Fenced(body):
            return _width(body) + 1


def _nodes(row: Row) -> str:
    return "".join(map(_node, row))


def _group(row: Row) -> str:
    return _node(row[0]) if len(row) == 1 else f"<mrow>{_nodes(row)}</mrow>"


def _node(node: Node) -> str:
    match node:
        case Name():
            return _name(node)
        case Digits(text):
            return f"<mn>{escape(text)}</mn>"
        case Words(text):
            return f"<mtext>{escape(text)}</mtext>"
        case Sign():
            return _sign(node)
        case Fraction(numerator, denominator):
            return f"<mfrac>{_group(numerator)}{_group(denominator)}</mfrac>"
        case Root():
            return _root(node)
        case Raised():
            return _raised(node)
        case Fenced(body, opening, closing):
            mo = "<mo>" if _is_tall(body) else '<mo stretchy="false">'
            return (
                f"<mrow>{mo}{escape(opening)}</mo>{_nodes(body)}{mo}{escape(closing)}</mo></mrow>"
            )


def _name(name: Name) -> str:
    if not name.subscript:
        return _letters(name)
    return f"<msub>{_letters(name)}{_subscript(name)}</msub>"


def _letters(name: Name) -> str:
    if not name.italic:
        return f"<mi>{escape(name.base)}</mi>"
    letters = [_letter(letter) for letter in name.base]
    return letters[0] if len(letters) == 1 else f"<mrow>{''.join(letters)}</mrow>"


def _letter(letter: str) -> str:
    upright = letter in "ΔΣ" or not letter.isalpha()
    return f"<mtext>{escape(letter)}</mtext>" if upright else f"<mi>{letter}</mi>"


def _subscript(name: Name) -> str:
    return f"<mtext>{escape(name.subscript)}</mtext>"


def _sign(sign: Sign) -> str:
    text = escape(sign.text)
    if not text:
        return ""
    if sign.prefix:
        return f'<mo form="prefix">{text}</mo>'
    if sign.text == INVISIBLE_TIMES:
        return f'<mo rspace="0.1em">{text}</mo>'
    if sign.text == "/":
        return '<mo lspace="0" rspace="0">/</mo>'
    # A sign that starts a piece would otherwise be spaced as a prefix.
    return f'<mo form="infix">{text}</mo>'


def _root(root: Root) -> str:
    if root.index == 2:
        return f"<msqrt>{_nodes(root.body)}</msqrt>"
    return f"<mroot>{_group(root.body)}<mn>{root.index}</mn></mroot>"


def _raised(raised: Raised) -> str:
    base, exponent = raised.base, _group(raised.exponent)
    if isinstance(base, Name) and base.subscript:
        return f"<msubsup>{_letters(base)}{_subscript(base)}{exponent}</msubsup>"
    return f"<msup>{_node(base)}{exponent}</msup>"


def _is_tall(row: Row) -> bool:
    for node in row:
        inner = node.base if isinstance(node, Raised) else node
        if isinstance(inner, Fraction | Root):
            return True
        if isinstance(inner, Fenced) and _is_tall(inner.body):
            return True
    return False
