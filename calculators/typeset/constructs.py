"""Fractions, roots, scripts and tall brackets, built from boxes. Proportions are in ems."""

from calculators.typeset.boxes import Box, Text, beside, overlay, polygon, rule, text
from calculators.typeset.faces import face

AXIS = 0.258  # the height of a minus sign, on which fraction bars and brackets are centred
RULE = 0.05
SCRIPT_SCALE = 0.72


def fraction(above: Box, below: Box, size: float) -> Box:
    width = max(above.width, below.width) + 0.2 * size
    axis, gap, side = AXIS * size, 0.15 * size, 0.08 * size
    rise = max(0.6 * size, axis + gap + above.descent)
    drop = max(0.64 * size, below.ascent + gap - axis)
    stacked = overlay(
        (above, side + (width - above.width) / 2, rise),
        (rule(width, RULE * size), side, axis),
        (below, side + (width - below.width) / 2, -drop),
    )
    return stacked._replace(width=width + 2 * side)


def root(inside: Box, index: Box, size: float) -> Box:
    """The index is an empty box for a square root."""
    top = max(inside.ascent, 0.68 * size) + 0.17 * size
    bottom = -max(inside.descent, 0.1 * size) - 0.04 * size
    width = min(0.5 * size + 0.1 * (top - bottom), 0.85 * size)
    hook = bottom + min(0.52 * (top - bottom), 0.95 * size)
    start = max(0.0, index.width - 0.55 * width)
    sign = _radical(width, inside.width + 0.18 * size, (bottom, hook, top), RULE * size)
    built = overlay(
        (index, start + 0.55 * width - index.width, hook + 0.14 * size),
        (sign, start, 0),
        (inside, start + width + 0.08 * size, 0),
    )
    return built._replace(width=built.width + 0.06 * size)


def _radical(width: float, bar: float, heights: tuple[float, float, float], line: float) -> Box:
    bottom, hook, top = heights
    foot = 0.5 * width
    return polygon(
        (0.04 * width, hook - 1.6 * line),
        (0.25 * width, hook),
        (foot + 0.6 * line, bottom + 2.8 * line),
        (width - 0.7 * line, top + line),
        (width + bar, top + line),
        (width + bar, top),
        (width, top),
        (foot + 0.3 * line, bottom),
        (foot - 0.3 * line, bottom),
        (0.25 * width - 1.4 * line, hook - 1.9 * line),
        (0.04 * width + 0.4 * line, hook - 2.2 * line),
    )


def scripts(base: Box, below: Box, above: Box, size: float) -> Box:
    """A base with a subscript, an exponent or both; a missing one is an empty box."""
    placed = [(base, 0.0, 0.0)]
    if below.marks:
        placed.append((below, base.width + 0.01 * size, -(0.26 if above.marks else 0.2) * size))
    if above.marks:
        rise = max(0.38 * size, base.ascent - 0.38 * size, above.descent + 0.2 * size)
        placed.append((above, base.width + 0.04 * size, rise))
    built = overlay(*placed)
    return built._replace(width=built.width + 0.04 * size)


def fenced(opening: str, inside: Box, closing: str, size: float) -> Box:
    reach = max(inside.ascent - AXIS * size, inside.descent + AXIS * size)
    return beside([_bracket(opening, reach, size), inside, _bracket(closing, reach, size)])


def _bracket(character: str, reach: float, size: float) -> Box:
    """The font's own bracket, drawn taller where it must reach far above and below the axis."""
    if not character or reach < 0.68 * size:
        return text(character, "regular", size)
    glyph = face("regular").glyph(character)
    high = 2 * (reach + 0.04 * size) / (glyph.top - glyph.bottom)
    wide = size * min(1.3, (high / size) ** 0.3)
    y = AXIS * size - high * (glyph.top + glyph.bottom) / 2
    mark = Text(0, y, character, "regular", wide, high)
    return Box(glyph.advance * wide, y + glyph.top * high, -y - glyph.bottom * high, (mark,))
