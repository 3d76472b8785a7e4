"""The sheet that a view is painted on, in pixels with y up, and its SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from itertools import chain
from typing import Literal

from calculators.engine.drawing.geometry import (
    Box,
    Point,
    direction,
    hatch_lines,
    heading,
    overlaps_any,
    path_length,
    polar,
    simplified,
)
from calculators.engine.drawing.lettering import FONT_SIZE, Text, Wording
from calculators.engine.drawing.occupancy import Occupancy, area_inside

Pen = Literal[
    "outline", "thick", "thin", "hidden", "centre", "dashed", "dotted", "chain", "grid", "none"
]
Fill = Literal["white", "none", "hatch", "backhatch", "crosshatch", "light", "grey", "black"]
Contours = Sequence[Sequence[Point]]

_PENS: dict[Pen, str] = {
    "outline": "",
    "thick": ' stroke-width="2"',
    "thin": ' stroke-width=".55"',
    "hidden": ' stroke-width=".75" stroke-dasharray="4 2.5"',
    "centre": ' stroke-width=".55" stroke-dasharray="11 2.5 2 2.5"',
    "dashed": ' stroke-dasharray="6 3"',
    "dotted": ' stroke-dasharray="1.3 2.4"',
    "chain": ' stroke-dasharray="9 2.5 1.5 2.5"',
    "grid": ' stroke-width=".5" stroke="#ccc"',
    "none": ' stroke="none"',
}
_PAINTS = {"light": "#e8e8e8", "grey": "#bbb", "black": "#000", "none": ""}
_HATCH_ANGLES = {"hatch": (45,), "backhatch": (135,), "crosshatch": (45, 135)}
_FINE_PENS = ("thin", "hidden", "centre", "grid", "none")
_MARGIN = 3
_MOST_COMPARED = 150
_THUMBNAIL = (120, 80)


@dataclass
class _Layer:
    """Shapes of one style, which become one path."""

    pen: Pen
    paint: str
    contours: list[tuple[Sequence[Point], bool]]
    boxes: list[Box]


class Canvas:
    def __init__(self, width: float, *, symbols_only: bool = False, bare: bool = False) -> None:
        """A `bare` canvas takes outlines alone, and keeps no account of where they lie."""
        self.width = width - 2 * _MARGIN
        self.symbols_only = symbols_only
        self.bare = bare
        self.texts: list[Text] = []
        self.lines, self.bodies, self.shading = Occupancy(), Occupancy(), Occupancy()
        self.arrows: list[Box] = []
        self._text_boxes: list[Box] = []
        self._layers: list[_Layer] = []
        self._bounds: Box | None = None

    @property
    def bounds(self) -> Box:
        return self._bounds or Box(0, 0, 0, 0)

    @property
    def frame(self) -> Box:
        left, bottom, right, top = self.bounds.grown(_MARGIN)
        return Box(math.floor(left), math.floor(bottom), math.ceil(right), math.ceil(top))

    def include(self, box: Box) -> None:
        self._bounds = self._bounds.joined(box) if self._bounds else box

    def words(self, label: Wording) -> str:
        return label.symbolic if self.symbols_only else label.full

    def stroke(self, points: Sequence[Point], pen: Pen = "thin") -> None:
        points = simplified(points, 0.15)
        self._add(pen, "", [points], closed=False)
        if not self.bare and pen not in ("grid", "none"):
            self.lines.add_line(points)

    def shape(self, contours: Contours, fill: Fill = "white", pen: Pen = "outline") -> None:
        """A closed outline; any further contours are holes in it."""
        contours = [simplified(contour, 0.15) for contour in contours]
        self._add(pen, _PAINTS.get(fill, "#fff"), contours, closed=True)
        if self.bare:
            return
        if fill != "none":
            area = area_inside(contours)
            self.lines.remove(area)
            if pen != "none":
                self.bodies.add(area)
            (self.shading.remove if fill in ("white", "light") else self.shading.add)(area)
        if pen != "none":
            for contour in contours:
                self.lines.add_line([*contour, contour[0]])
        for angle in _HATCH_ANGLES.get(fill, ()):
            box = Box.around(contours[0])
            pitch = 3 if min(box.width, box.height) < 9 else 4.5
            if lines := hatch_lines(contours, angle, pitch):
                self._add("thin", "", lines, closed=False)

    def arrowhead(self, tip: Point, angle: float, length: float = 6.5) -> None:
        (x, y), half = polar(tip, -length, angle), length * (0.22 if length < 7 else 0.33)
        (x1, y1), (x2, y2) = direction(angle + 90), direction(angle - 90)
        corners = [tip, (x + half * x1, y + half * y1), (x + half * x2, y + half * y2)]
        self._add("none", "#000", [corners], closed=True)
        if not self.bare:
            self.lines.add_line([*corners, tip])

    def arrow(self, points: Sequence[Point], pen: Pen = "outline", head: float = 8.5) -> None:
        """A line with a head at its last point."""
        tip = points[-1]
        head = min(head, max(4, path_length(points)))
        shaft = [p for p in points[:-1] if math.dist(p, tip) > head * 0.8] or [points[0]]
        angle = heading(shaft[-1], tip)
        self.stroke([*shaft, polar(tip, -head * 0.7, angle)], pen)
        self.arrowhead(tip, angle, head)
        self.arrows.append(Box.around(points).grown(3))

    def write(self, text: str, box: Box, *, turned: bool = False) -> None:
        if text:
            self.texts.append(Text(text, box, turned))
            self._text_boxes.append(box)
            self.include(box)

    def is_free(self, box: Box) -> bool:
        """Whether a label here would keep clear of all the others."""
        left, bottom, right, top = box
        padded = left - 3, bottom - 0.2, right + 3, top + 0.2
        return not overlaps_any(padded, self._text_boxes)

    def is_inked(self, box: Box) -> bool:
        inner = box.grown(-2)
        return bool(self.lines.count(inner) or self.shading.count(inner))

    def _add(self, pen: Pen, paint: str, contours: Contours, *, closed: bool) -> None:
        box = Box.around(chain.from_iterable(contours))
        self.include(box)
        if self.bare and pen in _FINE_PENS and (pen != "thin" or not paint):
            return
        layer = self._layer_for(pen, paint, box)
        for contour in contours:
            layer.contours.append((contour, closed))
        layer.boxes.append(box)

    def _layer_for(self, pen: Pen, paint: str, box: Box) -> _Layer:
        """An earlier path of this style, if joining it changes nothing that is seen."""
        is_ink = paint in ("", "#000") and pen != "grid"
        left, bottom, right, top = box
        inner = left + 0.01, bottom + 0.01, right - 0.01, top - 0.01
        for layer in reversed(self._layers):
            commutes = is_ink and layer.paint in ("", "#000") and layer.pen != "grid"
            same = layer.pen == pen and layer.paint == paint
            if same and not paint:
                return layer
            if commutes and not same:
                continue
            overlaps = len(layer.boxes) > _MOST_COMPARED or overlaps_any(inner, layer.boxes)
            if overlaps and not commutes:
                break
            if same and not overlaps:
                return layer
        self._layers.append(_Layer(pen, paint, [], []))
        return self._layers[-1]

    def svg(self, description: str) -> str:
        frame = self.frame
        # A label that had to go on lines or hatching gets a clear ground.
        grounds = [(text.box.corners, True) for text in self.texts if self.is_inked(text.box)]
        layers = [*self._layers, _Layer("none", "#fff", list(grounds), [])]
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {frame.width} {frame.height}" '
            f'width="{frame.width}" height="{frame.height}" role="img" '
            f'aria-label="{escape(description)}">{_paths(layers, frame, 1.2, 1)}'
            f'<g font-family="STIX Two Text, serif" font-size="{FONT_SIZE}" fill="#000">'
            f"{''.join(text.svg(frame) for text in self.texts)}</g></svg>"
        )

    def thumbnail(self) -> str:
        frame = self.frame
        scale = min(_THUMBNAIL[0] / frame.width, _THUMBNAIL[1] / frame.height)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {frame.width} {frame.height}" '
            f'width="{frame.width * scale:.0f}" height="{frame.height * scale:.0f}" '
            f'aria-hidden="true">{_paths(self._layers, frame, round(1 / scale, 1), 0)}</svg>'
        )


class Gauge(Canvas):
    """A bare canvas that only measures how far the drawing reaches."""

    def __init__(self, width: float) -> None:
        super().__init__(width, bare=True)

    def stroke(self, points: Sequence[Point], pen: Pen = "thin") -> None:
        bounds = self._bounds
        if not bounds or bounds.joined(Box.around(points)) is not bounds:
            self.include(Box.around(simplified(points, 0.15)))

    def shape(self, contours: Contours, fill: Fill = "white", pen: Pen = "outline") -> None:
        for contour in contours:
            self.stroke(contour)

    def _add(self, pen: Pen, paint: str, contours: Contours, *, closed: bool) -> None:
        self.shape(contours)


def _paths(layers: Sequence[_Layer], frame: Box, weight: float, decimals: int) -> str:
    paths = []
    for layer in layers:
        data = _path_data(layer, frame, decimals)
        fill = f' fill="{layer.paint}"' if layer.paint else ""
        pen = _PENS[layer.pen] if decimals else ""
        paths.append(f'<path d="{data}"{fill}{pen}/>' if data else "")
    return (
        f'<g fill="none" fill-rule="evenodd" stroke="#000" stroke-width="{weight}" '
        f'stroke-linejoin="round">{"".join(paths)}</g>'
    )


def _path_data(layer: _Layer, frame: Box, decimals: int) -> str:
    """One format for the whole path is much quicker than one for each point."""
    left, top, pair = frame.left, frame.top, f"%.{decimals}f %.{decimals}f"
    pattern, numbers = "", list[float]()
    for contour, closed in layer.contours:
        points = contour if decimals else simplified(contour, 0.9)
        pattern += f"M{pair}{f' {pair}' * (len(points) - 1)}{'z' if closed else ''}"
        for x, y in points:
            numbers += x - left, top - y
    return (pattern % tuple(numbers)).replace(".0", "")
