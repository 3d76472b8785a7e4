"""What a label says, how much room it takes, and its SVG."""

import math
import re
from functools import lru_cache
from html import escape
from typing import NamedTuple

from calculators.engine.drawing import glyph_widths
from calculators.engine.drawing.geometry import Box
from calculators.engine.formula.expression import Converted, Symbol
from calculators.engine.prose import Run, runs
from calculators.engine.quantities import exact_digits, numeral
from calculators.engine.quantities.kinds import LENGTH

FONT_SIZE = 12
LINE_HEIGHT = 13
_ASCENT = 9.3
_SUBSCRIPT_SIZE = 9
_SUBSCRIPT_DROP = 2.5
_UNKNOWN_WIDTH = 90
# Symbols that a sentence could not tell from words: "Life N (cycles)", "P/2".
_LONE_SYMBOL = re.compile(r"(?:^\d*|[a-z]{3},? )(?P<letter>[A-Za-zΑ-Ωα-ω])(?=$| \(|/\d)")
_WIDTHS = {
    italic: {letter: width for width, letters in table.items() for letter in letters}
    for italic, table in ((False, glyph_widths.UPRIGHT), (True, glyph_widths.ITALIC))
}


class Wording(NamedTuple):
    """A label with its value, and without."""

    full: str
    symbolic: str


Label = str | Symbol | Converted | Wording


def bare_value(value: float) -> Wording:
    """A number with no symbol, which a sketch in symbols leaves out."""
    return Wording(str(numeral(value)), "")


def wording(label: Label, *, as_size: bool = False, diameter: bool = False) -> Wording:
    """A size is in millimetres and goes without its unit, as on any drawing."""
    if isinstance(label, Wording):
        return label
    if isinstance(label, str):
        return Wording(label, "\n".join(line.partition(" = ")[0] for line in label.split("\n")))
    source = label.source if isinstance(label, Converted) else label
    if math.isnan(source.value):
        return Wording(label.symbol, label.symbol)
    value = str(source)
    if as_size and source.kind.unit == LENGTH.unit:
        value = str(numeral(source.value, exact_digits(source.value) if source.exact else 4))
    value = "Ø" + value if diameter else value
    return Wording(f"{label.symbol} = {value}" if label.symbol else value, label.symbol)


@lru_cache(maxsize=2048)
def text_size(text: str) -> tuple[float, float]:
    lines = text.split("\n")
    return max(sum(map(_run_width, _runs(line))) for line in lines), LINE_HEIGHT * len(lines)


@lru_cache(maxsize=2048)
def _runs(line: str) -> list[Run]:
    if lone := _LONE_SYMBOL.search(line):
        before, after = line[: lone.start("letter")], line[lone.end("letter") :]
        return [*runs(before), Run(lone["letter"], italic=True), *runs(after)]
    return runs(line)


def _run_width(run: Run) -> float:
    size = _SUBSCRIPT_SIZE if run.subscript else FONT_SIZE
    return sum(_WIDTHS[run.italic].get(letter, _UNKNOWN_WIDTH) for letter in run.text) * size / 100


class Text(NamedTuple):
    """A label in its place. A `turned` one reads upwards."""

    text: str
    box: Box
    turned: bool = False

    def svg(self, frame: Box) -> str:
        elements = []
        for index, line in enumerate(self.text.split("\n")):
            indent = (text_size(self.text)[0] - text_size(line)[0]) / 2
            drop = _ASCENT + index * LINE_HEIGHT
            left = self.box.left - frame.left
            if self.turned:
                x, y = left + drop, frame.top - self.box.bottom - indent
                place = f'transform="translate({x:.1f} {y:.1f}) rotate(-90)"'
            else:
                place = f'x="{left + indent:.1f}" y="{frame.top - self.box.top + drop:.1f}"'
            elements.append(f"<text {place}>{_spans(line)}</text>")
        return "".join(elements)


@lru_cache(maxsize=512)
def _spans(line: str) -> str:
    spans, lowered = [], False
    for run in _runs(line):
        attributes = ' font-style="italic"' if run.italic else ""
        if run.subscript:
            attributes += f' font-size="{_SUBSCRIPT_SIZE}"'
        if run.subscript != lowered:
            attributes += f' dy="{_SUBSCRIPT_DROP if run.subscript else -_SUBSCRIPT_DROP}"'
        lowered = run.subscript
        # Renderers disagree about an ordinary space at the end of a span.
        words = escape(run.text).replace(" ", "\N{NO-BREAK SPACE}")
        spans.append(f"<tspan{attributes}>{words}</tspan>" if attributes else words)
    return "".join(spans)
