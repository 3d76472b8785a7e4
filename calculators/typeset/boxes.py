"""Measured pieces of a printed formula. Lengths are in CSS px, and y runs up from the baseline."""

from collections.abc import Iterable
from typing import NamedTuple

from calculators.typeset.faces import FaceName, face

Point = tuple[float, float]


class Text(NamedTuple):
    """Characters side by side. A tall bracket is higher than it is wide."""

    x: float
    y: float
    characters: str
    face: FaceName
    wide: float
    high: float


class Shape(NamedTuple):
    """A filled polygon, its corners measured from (x, y)."""

    x: float
    y: float
    corners: tuple[Point, ...]


class Box(NamedTuple):
    width: float
    ascent: float = 0
    descent: float = 0
    marks: tuple[Text | Shape, ...] = ()

    @property
    def height(self) -> float:
        return self.ascent + self.descent


def text(characters: str, face_name: FaceName, size: float) -> Box:
    glyphs = [face(face_name).glyph(character) for character in characters]
    if not glyphs:
        return Box(0)
    return Box(
        size * sum(glyph.advance for glyph in glyphs),
        size * max(glyph.top for glyph in glyphs),
        size * -min(glyph.bottom for glyph in glyphs),
        (Text(0, 0, characters, face_name, size, size),),
    )


def polygon(*corners: Point) -> Box:
    across, up = zip(*corners, strict=True)
    return Box(max(across), max(up), -min(up), (Shape(0, 0, corners),))


def rule(width: float, thickness: float) -> Box:
    """A horizontal line, centred on the baseline."""
    half = thickness / 2
    return polygon((0, -half), (width, -half), (width, half), (0, half))


def overlay(*placed: tuple[Box, float, float]) -> Box:
    """One box from several, each with the place of the left end of its baseline."""
    return Box(
        max((x + box.width for box, x, _ in placed), default=0),
        max((y + box.ascent for box, _, y in placed), default=0),
        max((box.descent - y for box, _, y in placed), default=0),
        tuple(_moved(mark, x, y) for box, x, y in placed for mark in box.marks),
    )


def beside(boxes: Iterable[Box]) -> Box:
    placed, x = [], 0.0
    for box in boxes:
        placed.append((box, x, 0.0))
        x += box.width
    return overlay(*placed)


def _moved(mark: Text | Shape, x: float, y: float) -> Text | Shape:
    if not x and not y:
        return mark
    if isinstance(mark, Shape):
        return Shape(mark.x + x, mark.y + y, mark.corners)
    return Text(mark.x + x, mark.y + y, mark.characters, mark.face, mark.wide, mark.high)
