"""A panel of the drawing kit as PDF operators, which WeasyPrint's SVG takes ten times as long over.

This reads only what `drawing/canvas.py` and `lettering.py` write. Both have y running down.
"""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from calculators.engine.drawing import Panel
from calculators.sheets.direct import packed, shown
from calculators.typeset.faces import FaceName, face

# How a path ends, by whether it is filled and whether it is stroked.
_PAINTING = {(True, True): "B*", (True, False): "f*", (False, True): "S", (False, False): "n"}


def panel_address(panel: Panel) -> str | None:
    """The `src` of an image, or None if a label needs a character that only Pango can find."""
    shapes, labels = fromstring(panel.svg)
    letters = set("".join(labels.itertext()))
    if not letters <= face("regular").glyphs.keys() & face("italic").glyphs.keys():
        return None
    operators = [f"1 j 0 G {shapes.get('stroke-width')} w", *map(_path, shapes), "0 g"]
    operators += [_label(text, labels.attrib["font-size"]) for text in labels]
    return packed(panel.width, panel.height, operators)


def _path(path: Element) -> str:
    fill, stroke = path.get("fill"), path.get("stroke")
    style = [f"{_grey(fill)} g"] if fill else []
    if stroke and stroke != "none":
        style.append(f"{_grey(stroke)} G")
    if width := path.get("stroke-width"):
        style.append(f"{width} w")
    if dashes := path.get("stroke-dasharray"):
        style.append(f"[{dashes}] 0 d")
    contours = map(_contour, path.attrib["d"].split("M")[1:])
    return " ".join(["q", *style, *contours, _PAINTING[bool(fill), stroke != "none"], "Q"])


def _grey(colour: str) -> str:
    """From #bbb or #e8e8e8."""
    level = colour[1] * 2 if len(colour) == 4 else colour[1:3]
    return f"{int(level, 16) / 255:.3f}"


def _contour(data: str) -> str:
    numbers = data.removesuffix("z").split()
    pattern = "%s %s m" + " %s %s l" * (len(numbers) // 2 - 1) + " h" * data.endswith("z")
    return pattern % tuple(numbers)


def _label(text: Element, size: str) -> str:
    if turned := text.get("transform"):
        matrix = f"0 -1 -1 0 {turned.removeprefix('translate(').partition(')')[0]}"
    else:
        matrix = f"1 0 0 -1 {text.get('x')} {text.get('y')}"
    return f"BT {matrix} Tm 0 Ts {' '.join(_runs(text, size))} ET"


def _runs(text: Element, size: str) -> Iterator[str]:
    rise = 0.0
    yield _run(text.text, "regular", size)
    for span in text:
        if drop := span.get("dy"):
            rise -= float(drop)
            yield f"{rise:g} Ts"
        name: FaceName = "italic" if span.get("font-style") else "regular"
        yield _run(span.text, name, span.get("font-size", size))
        yield _run(span.tail, "regular", size)


def _run(characters: str | None, name: FaceName, size: str) -> str:
    return f"/{name} {size} Tf {shown(characters, name)}" if characters else ""
