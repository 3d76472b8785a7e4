"""Notation as native MathML."""

from functools import cache, lru_cache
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

# Markup, and its width in ems. That is a little generous: the browser does the real measuring.
_Set = tuple[str, float]

# A short clause stays whole, so that a line breaks at "=" if it can.
_SHORT_EMS = 14
_PHONE_EMS = 17.5
_PAGE_EMS = 40


def mathml(row: Row) -> str:
    """Browsers never break a line inside `<math>`, so a row is several, side by side."""
    return "<wbr>".join(map(_clause, clauses(row)))


def _clause(clause: Row) -> str:
    """One that cannot wrap on a phone is written twice, and fonts.css shows one of the two."""
    markup, width = _row(clause)
    if width <= _SHORT_EMS:
        return _math(markup)
    if width <= _PHONE_EMS:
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
    return "<wbr>".join(_math(_row(part)[0]) for part in parts)


def _math(markup: str) -> str:
    return f'<math displaystyle="true">{markup}</math>'


def _width(row: Row) -> float:
    return _row(row)[1]


def _row(row: Row) -> _Set:
    markup, width = "", 0.0
    for node in row:
        more, wider = _node(node)
        markup += more
        width += wider
    return markup, width


def _group(row: Row) -> _Set:
    markup, width = _row(row)
    return markup if len(row) == 1 else f"<mrow>{markup}</mrow>", width


def _node(node: Node) -> _Set:
    # A page has hundreds of nodes, and `match` takes three times as long over them.
    if isinstance(node, Sign):
        return _sign(node.text, node.prefix)
    if isinstance(node, Digits):
        return _token("mn", node.text)
    if isinstance(node, Name):
        return _name(node.base, node.subscript)
    if isinstance(node, Words):
        return _token("mtext", node.text)
    if isinstance(node, Fraction):
        (above, top), (below, bottom) = _group(node.numerator), _group(node.denominator)
        return f"<mfrac>{above}{below}</mfrac>", max(top, bottom) + 0.2
    if isinstance(node, Raised):
        return _raised(node)
    return _root(node) if isinstance(node, Root) else _fenced(node)


@lru_cache(maxsize=256)
def _token(tag: str, text: str) -> _Set:
    return f"<{tag}>{escape(text)}</{tag}>", 0.5 * len(text) - 0.25 * text.count(".")


@lru_cache(maxsize=1024)
def _name(base: str, subscript: str) -> _Set:
    name, width = Name(base, subscript), 0.7 * len(base) + 0.38 * len(subscript)
    if not subscript:
        return _letters(name), width
    return f"<msub>{_letters(name)}{_subscript(name)}</msub>", width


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


@cache
def _sign(text: str, is_prefix: bool) -> _Set:
    spacing = {INVISIBLE_TIMES: 'rspace="0.1em"', "/": 'lspace="0" rspace="0"'}
    # A sign that starts a piece would otherwise be spaced as a prefix.
    attributes = 'form="prefix"' if is_prefix else spacing.get(text, 'form="infix"')
    markup = f"<mo {attributes}>{escape(text)}</mo>" if text else ""
    return markup, 0.1 if text == INVISIBLE_TIMES else 1.2


def _root(root: Root) -> _Set:
    if root.index == 2:
        body, width = _row(root.body)
        return f"<msqrt>{body}</msqrt>", width + 1
    body, width = _group(root.body)
    return f"<mroot>{body}<mn>{root.index}</mn></mroot>", width + 1


def _raised(raised: Raised) -> _Set:
    base = raised.base
    (markup, width), (exponent, more) = _node(base), _group(raised.exponent)
    width += 0.75 * more
    if isinstance(base, Name) and base.subscript:
        return f"<msubsup>{_letters(base)}{_subscript(base)}{exponent}</msubsup>", width
    return f"<msup>{markup}{exponent}</msup>", width


def _fenced(fenced: Fenced) -> _Set:
    body, width = _row(fenced.body)
    mo = "<mo>" if _is_tall(fenced.body) else '<mo stretchy="false">'
    opening, closing = escape(fenced.opening), escape(fenced.closing)
    return f"<mrow>{mo}{opening}</mo>{body}{mo}{closing}</mo></mrow>", width + 1


def _is_tall(row: Row) -> bool:
    for node in row:
        inner = node.base if isinstance(node, Raised) else node
        if isinstance(inner, Fraction | Root):
            return True
        if isinstance(inner, Fenced) and _is_tall(inner.body):
            return True
    return False
