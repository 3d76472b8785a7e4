"""The three faces that printed formulas are set in, with the measurements of their glyphs."""

from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from io import BytesIO
from typing import Literal, NamedTuple

FaceName = Literal["regular", "italic", "semibold"]


class Glyph(NamedTuple):
    """Lengths are in ems, upwards from the baseline."""

    number: int
    advance: float
    bottom: float
    top: float
    right: float


@dataclass(frozen=True)
class Face:
    file: bytes
    glyphs: dict[str, Glyph]

    def glyph(self, character: str) -> Glyph:
        return self.glyphs.get(character) or self.glyphs["?"]


@cache
def face(name: FaceName) -> Face:
    # Imported late: pages need only MathML, and should start without it.
    from fontTools.ttLib import TTFont

    file = (files(__package__) / "fonts" / f"{name}.ttf").read_bytes()
    font = TTFont(BytesIO(file))
    em = font["head"].unitsPerEm
    glyphs = {}
    for code, glyph_name in font.getBestCmap().items():
        outline = font["glyf"][glyph_name]
        ink = (getattr(outline, edge, 0) / em for edge in ("yMin", "yMax", "xMax"))
        advance = font["hmtx"][glyph_name][0] / em
        glyphs[chr(code)] = Glyph(font.getGlyphID(glyph_name), advance, *ink)
    return Face(file, glyphs)
