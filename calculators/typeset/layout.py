"""A row of notation as one measured box, for print."""

from dataclasses import dataclass, replace
from functools import lru_cache

from calculators.engine.formula.notation import (
    INVISIBLE_TIMES,
    RELATIONS,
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
from calculators.typeset import constructs
from calculators.typeset.boxes import Box, beside, text
from calculators.typeset.faces import face

_EMPTY = Box(0)


@dataclass(frozen=True)
class Style:
    """`size` is the font size in px. Scripts are set tight, with no space around their signs."""

    size: float
    tight: bool = False

    @property
    def script(self) -> "Style":
        return Style(self.size * (0.85 if self.tight else constructs.SCRIPT_SCALE), tight=True)


def lay_out(row: Row, style: Style) -> Box:
    return beside(_node(node, style) for node in row)


@lru_cache(maxsize=2048)
def _node(node: Node, style: Style) -> Box:
    match node:
        case Name():
            return _scripted(node, _EMPTY, style)
        case Digits(characters) | Words(characters):
            return text(characters, "regular", style.size)
        case Sign():
            return _sign(node, style)
        case Fraction(numerator, denominator):
            above, below = _storey(numerator, style), _storey(denominator, style)
            return constructs.fraction(above, below, style.size)
        case Root(body, index):
            degree = _EMPTY if index == 2 else text(str(index), "regular", 0.6 * style.size)
            return constructs.root(lay_out(body, style), degree, style.size)
        case Raised(base, exponent):
            return _scripted(base, lay_out(exponent, style.script), style)
        case Fenced(body, opening, closing):
            return constructs.fenced(opening, lay_out(body, style), closing, style.size)


def _storey(row: Row, style: Style) -> Box:
    """A numerator or denominator. A fraction within it is smaller, so the main bar stands out."""
    inner = replace(style, size=0.86 * style.size)
    return beside(_node(node, inner if isinstance(node, Fraction) else style) for node in row)


def _scripted(base: Node, exponent: Box, style: Style) -> Box:
    if not isinstance(base, Name):
        return constructs.scripts(_node(base, style), _EMPTY, exponent, style.size)
    letters = _letters(base, style.size)
    if not base.subscript and not exponent.marks:
        return letters
    subscript = text(base.subscript, "regular", style.script.size)
    return constructs.scripts(letters, subscript, exponent, style.size)


def _letters(name: Name, size: float) -> Box:
    if not name.italic:
        return text(name.base, "regular", size)
    return beside(_letter(letter, size) for letter in name.base)


def _letter(letter: str, size: float) -> Box:
    if letter in "ΔΣ" or not letter.isalpha():
        return text(letter, "regular", size)
    # An italic letter may lean past its advance, into a bracket or an exponent.
    glyph = face("italic").glyph(letter)
    return text(letter, "italic", size)._replace(width=size * max(glyph.advance, glyph.right))


def _sign(sign: Sign, style: Style) -> Box:
    if sign.text == INVISIBLE_TIMES:
        return Box((0.04 if style.tight else 0.11) * style.size)
    if sign.prefix or style.tight or sign.text == "/":
        return text(sign.text, "regular", style.size)
    if sign.text == ",":
        return text(", ", "regular", style.size)
    air = Box(0.06 * style.size if sign.text in RELATIONS else 0)
    return beside([air, text(f" {sign.text} ", "regular", style.size), air])
