"""Cut the shipped fonts down from their sources, and write `static/fonts/fonts.css`.

    npm install @expo-google-fonts/stix-two-text @fontsource/stix-two-math
    python tools/fonts.py node_modules NOTO_FOLDER

NOTO_FOLDER holds the Noto TTF files, as Debian's fonts-noto-core installs them.
"""

import argparse
from collections.abc import Iterable
from io import BytesIO
from itertools import groupby
from pathlib import Path

from fontTools import subset
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

ROOT = Path(__file__).resolve().parent.parent
STATIC = ROOT / "static" / "fonts"
FORMULA_FONTS = ROOT / "calculators" / "typeset" / "fonts"


def span(first: int, last: int) -> set[int]:
    return set(range(first, last + 1))


ASCII = span(0x20, 0x7E)
GREEK = span(0x391, 0x3A9) | span(0x3B1, 0x3C9) | {0x3D1, 0x3D5, 0x3F5}
SCRIPTS = {0xB2, 0xB3, 0xB9, 0x2070} | span(0x2074, 0x207B) | span(0x2080, 0x2089)
PUNCTUATION = span(0x2010, 0x2014) | {0xA0, 0x2009, 0x202F, 0x2018, 0x2019, 0x201C, 0x201D}
SIGNS = set(map(ord, "°±·×÷Øøµ¼½¾•…′″−√∛∞∴∝∑∫∂∆≈≠≤≥→←⇒⌀✓✗⋅"))
CORE = ASCII | GREEK | SCRIPTS | PUNCTUATION | SIGNS
NAMES = span(0xA1, 0x17F) | span(0x218, 0x21B) | span(0x300, 0x328) | span(0x1E0C, 0x1E6F)
RARE_SIGNS = set(map(ord, "₹€™‰†‡⅓⅔⅛⅜⅝⅞∠⊥∥≡≅↑↓↔℃ⁿ\u2126\u2044\u2215\u2217\u2219"))
EXTENDED = (NAMES | RARE_SIGNS) - CORE
MATH_ITALICS = span(0x1D434, 0x1D467) | span(0x1D6E2, 0x1D71B) | {0x210E}

# name: the source's name, CSS style, CSS weight
TEXT_FACES = {
    "regular": ("400Regular", "normal", "400"),
    "italic": ("400Regular_Italic", "italic", "400"),
    "semibold": ("600SemiBold", "normal", "600 700"),
}
INDIAN_BLOCKS = {
    "Devanagari": 0x900,
    "Bengali": 0x980,
    "Gurmukhi": 0xA00,
    "Gujarati": 0xA80,
    "Oriya": 0xB00,
    "Tamil": 0xB80,
    "Telugu": 0xC00,
    "Kannada": 0xC80,
    "Malayalam": 0xD00,
}
INDIAN_SHARED = {0x964, 0x965, 0x200C, 0x200D, 0x25CC}
# What the markup of calculators.typeset.mathml needs, wherever it is shown.
MATH_RULES = """\
math { font-family: "STIX Two Math", math; }
.math-narrow { display: none; }
@media screen and (max-width: 40rem) {
  .math-wide { display: none; }
  .math-narrow { display: inline; }
}
"""


def cut(source: bytes, characters: set[int], target: Path, features: Iterable[str]) -> None:
    options = subset.Options(layout_features=list(features), hinting=False, notdef_outline=True)
    options.drop_tables += ["STAT"]
    options.name_IDs = [0, 1, 2, 3, 4, 5, 6, 13, 14, 16, 17]
    font = TTFont(BytesIO(source), recalcTimestamp=False)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=characters)
    subsetter.subset(font)
    font.flavor = "woff2" if target.suffix == ".woff2" else None
    target.parent.mkdir(parents=True, exist_ok=True)
    font.save(target)


def with_signs(path: Path, math: TTFont) -> bytes:
    """A text face with the signs it lacks copied from the math font, so nothing falls back."""
    font = TTFont(path, recalcTimestamp=False)
    outlines, names = math.getGlyphSet(), math.getBestCmap()
    for code in sorted((CORE | RARE_SIGNS) & set(names) - set(font.getBestCmap())):
        outline, pen, name = DecomposingRecordingPen(outlines), TTGlyphPen(None), f"sign{code:X}"
        outlines[names[code]].draw(outline)
        outline.replay(pen)
        font["hmtx"][name] = math["hmtx"][names[code]]
        font["glyf"][name] = pen.glyph()
        for table in font["cmap"].tables:
            if table.isUnicode():
                table.cmap[code] = name
    font.setGlyphOrder(font["glyf"].glyphOrder)
    saved = BytesIO()
    font.save(saved)
    return saved.getvalue()


def unicode_range(characters: set[int]) -> str:
    stretches = groupby(enumerate(sorted(characters)), lambda pair: pair[1] - pair[0])
    codes = [[code for _, code in stretch] for _, stretch in stretches]
    return ",".join(f"U+{run[0]:X}" + (f"-{run[-1]:X}" if run[1:] else "") for run in codes)


def font_face(family: str, file: str, style: str, weight: str, characters: set[int]) -> str:
    return (
        f'@font-face {{\n  font-family: "{family}";\n  src: url("{file}") format("woff2");\n'
        f"  font-style: {style};\n  font-weight: {weight};\n  font-display: swap;\n"
        f"  unicode-range: {unicode_range(characters)};\n}}\n"
    )


def text_faces(folder: Path, math: TTFont) -> Iterable[str]:
    for name, (source_name, style, weight) in TEXT_FACES.items():
        source = with_signs(folder / source_name / f"STIXTwoText_{source_name}.ttf", math)
        cut(source, CORE | EXTENDED, STATIC / f"stix-two-text-{name}.ttf", ["kern", "mark"])
        cut(source, CORE, FORMULA_FONTS / f"{name}.ttf", [])
        for suffix, characters in (("", CORE), ("-extended", EXTENDED)):
            file = f"stix-two-text-{name}{suffix}.woff2"
            cut(source, characters, STATIC / file, ["kern", "mark"])
            yield font_face("STIX Two Text", file, style, weight, characters)


def math_face(source: Path) -> str:
    characters, file = CORE | MATH_ITALICS, "stix-two-math.woff2"
    cut(source.read_bytes(), characters, STATIC / file, ["ssty"])
    return font_face("STIX Two Math", file, "normal", "400", characters)


def indian_faces(folder: Path) -> Iterable[str]:
    for script, first in INDIAN_BLOCKS.items():
        serif = folder / f"NotoSerif{script}-Regular.ttf"
        source = serif if serif.exists() else folder / f"NotoSans{script}-Regular.ttf"
        characters, file = span(first, first + 0x7F) | INDIAN_SHARED, f"noto-{script.lower()}.woff2"
        cut(source.read_bytes(), characters | {0x20, 0xA0}, STATIC / file, ["*"])
        yield font_face("Noto Indian", file, "normal", "400", characters)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("node_modules", type=Path)
    parser.add_argument("noto_folder", type=Path)
    folders = parser.parse_args()
    math = folders.node_modules / "@fontsource/stix-two-math/files"
    math /= "stix-two-math-latin-400-normal.woff2"
    rules = [
        '/* Written by tools/fonts.py. Use "STIX Two Text", "Noto Indian", serif. */\n',
        *text_faces(folders.node_modules / "@expo-google-fonts/stix-two-text", TTFont(math)),
        math_face(math),
        *indian_faces(folders.noto_folder),
        MATH_RULES,
    ]
    (STATIC / "fonts.css").write_text("".join(rules), encoding="utf-8")


if __name__ == "__main__":
    main()
