"""Draw formulas straight into the PDF, as real text.

WeasyPrint spends its time per box, and a formula built of boxes has dozens. Here a formula is one
`<img>` whose address holds its PDF drawing operators. WeasyPrint finds it in its image cache, gives
it a place and calls `draw`; `embed_faces` then adds the fonts. Nothing else knows these internals.
"""

import re
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from functools import cache
from typing import Any, get_args

import pydyf

from calculators.typeset.boxes import Box, Shape, Text
from calculators.typeset.faces import FaceName, face

SCHEME = "drawn:"
_SOURCE = re.compile(rf'src="({SCHEME}[\d.]+,[\d.]+,[\w=-]*)"')
_PROGRAM_START = (
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
    "1 begincodespacerange <0000> <ffff> endcodespacerange\n"
)
_PROGRAM_END = "endcmap CMapName currentdict /CMap defineresource pop end end"
_ENTRIES_PER_BLOCK = 100


def address(box: Box) -> str:
    """The `src` of an image that `render_pdf` draws as this box."""
    operators = [f"0 g 1 0 0 -1 0 {box.ascent:.2f} cm"]
    operators += [_text(mark) if isinstance(mark, Text) else _shape(mark) for mark in box.marks]
    return packed(box.width, box.height, operators)


def packed(width: float, height: float, operators: list[str]) -> str:
    program = urlsafe_b64encode("\n".join(operators).encode()).decode()
    return f"{SCHEME}{width:.2f},{height:.2f},{program}"


def shown(characters: str, name: FaceName) -> str:
    """The operator that shows these characters."""
    glyph = face(name).glyph
    return f"<{''.join([f'{glyph(character).number:04x}' for character in characters])}> Tj"


def _text(mark: Text) -> str:
    matrix = f"1 0 0 {mark.high / mark.wide:.3f} {mark.x:.2f} {mark.y:.2f}"
    return f"BT /{mark.face} {mark.wide:.2f} Tf {matrix} Tm {shown(mark.characters, mark.face)} ET"


def _shape(mark: Shape) -> str:
    first, *rest = (f"{mark.x + x:.2f} {mark.y + y:.2f}" for x, y in mark.corners)
    return f"{first} m {' l '.join(rest)} l f"


class _Drawing:
    """What WeasyPrint asks of an image."""

    def __init__(self, source: str) -> None:
        width, height, packed = source.removeprefix(SCHEME).split(",")
        self.width, self.height = float(width), float(height)
        self.operators = urlsafe_b64decode(packed)

    def get_intrinsic_size(self, *_: object) -> tuple[float, float, float]:
        return self.width, self.height, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, *_: object) -> None:
        stream.transform(a=width / self.width, d=height / self.height)
        stream.stream.append(self.operators)


class Drawings(dict[str, Any]):
    """An image cache for one document."""

    def take_from(self, html: str) -> str:
        """Hold each drawing under a short name, since the HTML parser is slow over long ones."""

        def hold(found: re.Match[str]) -> str:
            name = f"{SCHEME}{len(self)}"
            self[name] = _Drawing(found[1])
            return f'src="{name}"'

        return _SOURCE.sub(hold, html)

    def embed_faces(self, _document: object, pdf: Any) -> None:
        """WeasyPrint's `finisher`. All pages share one dictionary of fonts."""
        drawn = b"".join(image.operators for image in self.values() if isinstance(image, _Drawing))
        page = pdf.objects[pdf.pages["Kids"][0]]
        fonts = _resolve(pdf, _resolve(pdf, page["Resources"])["Font"])
        for name in get_args(FaceName):
            if f"/{name} ".encode() in drawn:
                fonts[name] = _embed(pdf, name)


def _resolve(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _embed(pdf: Any, name: FaceName) -> Any:
    def add(item: Any) -> Any:
        pdf.add_object(item)
        return item.reference

    file, characters, widths = _packed(name)
    base = f"/FORMUL+STIXTwoText-{name}"
    deflated = {"Filter": "/FlateDecode"}
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": base,
        "FontFile2": add(pydyf.Stream([file], {**deflated, "Length1": len(face(name).file)})),
        "FontBBox": "[-300 -400 1300 1100]",
        "Flags": 4,
        "ItalicAngle": 0,
        "Ascent": 762,
        "Descent": -238,
        "CapHeight": 657,
        "StemV": 80,
    }
    glyphs = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": base,
        "W": widths,
        "CIDSystemInfo": "<< /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>",
        "CIDToGIDMap": "/Identity",
        "FontDescriptor": add(pydyf.Dictionary(descriptor)),
    }
    font = {
        "Type": "/Font",
        "Subtype": "/Type0",
        "BaseFont": base,
        "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([add(pydyf.Dictionary(glyphs))]),
        "ToUnicode": add(pydyf.Stream([characters], deflated)),
    }
    return add(pydyf.Dictionary(font))


@cache
def _packed(name: FaceName) -> tuple[bytes, bytes, str]:
    """A face's file and its map from glyphs back to characters, both deflated, and its widths."""
    # Where two characters share a glyph, the plainer one (a space, not a no-break space) is kept.
    glyphs = {glyph: letter for letter, glyph in sorted(face(name).glyphs.items(), reverse=True)}
    entries = [f"<{glyph.number:04x}> <{ord(letter):04x}>\n" for glyph, letter in glyphs.items()]
    program = _PROGRAM_START
    for start in range(0, len(entries), _ENTRIES_PER_BLOCK):
        block = entries[start : start + _ENTRIES_PER_BLOCK]
        program += f"{len(block)} beginbfchar\n{''.join(block)}endbfchar\n"
    widths = " ".join(f"{glyph.number} [{glyph.advance * 1000:.0f}]" for glyph in sorted(glyphs))
    characters = (program + _PROGRAM_END).encode()
    return zlib.compress(face(name).file, 9), zlib.compress(characters), f"[{widths}]"
