"""Turns "200 mm from the right bearing" and "at mid-span" into distances from the left."""

import re
from typing import Any

from calculators.engine.inputs import Input
from calculators.reader.matching import Match
from calculators.reader.passage import Passage
from calculators.reader.tokens import Token

_REACH = 70
_SUPPORT = re.compile(r"\b(left|right)[ -]?(?:hand |side |end )*(?:bearing|support|one|end)")
_DIRECTION = re.compile(r"\b(?:to|on|towards) (?:the )?(left|right) of")
_OUTSIDE = re.compile(r"overh[au]ng|beyond|outside|outboard")
_MIDDLE = re.compile(
    r"mid[ -]?(?:span|way|point)|\bcentral(?:ly)? (?!plane)|\bcentrally"
    r"|(?:at|in) (?:the|its) (?:cent(?:re|er)|middle)\b"
)


def is_position(column: Input[Any]) -> bool:
    return "from the left" in column.label


def along_span(passage: Passage, match: Match, span: float | None) -> str | None:
    """What to type for this distance, or None if it is from the right and no span is given."""
    text, value = passage.cleaned.text.lower(), match.value
    after = re.split(
        r"[,;]|\. |\d| and (?:a|an|is|the|drives)\b", text[value.end : value.end + _REACH]
    )[0]
    before = re.split(r"[,;]|\. |\d", text[max(0, value.start - _REACH) : value.start])[-1]
    support = _SUPPORT.search(after) or _SUPPORT.search(before)
    direction = _DIRECTION.search(after)
    side = support[1] if support else "right" if direction and direction[1] == "left" else "left"
    outside = bool(_OUTSIDE.search(f"{before} {after}")) or bool(
        support and direction and direction[1] == side
    )
    if span is None:
        return match.offer.typed if outside or side == "left" else None
    distance = match.offer.amount
    if side == "left" and (support or not outside):
        return f"{-distance:.10g} mm" if outside else match.offer.typed
    return f"{span + distance if outside else span - distance:.10g} mm"


def mid_span(passage: Passage) -> Token | None:
    found = _MIDDLE.search(passage.cleaned.text.lower())
    return Token(found[0], found.start(), found.start() + len(found[0].rstrip())) if found else None
