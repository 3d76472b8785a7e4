"""Linear dimensions: stacked in rows outside the part, or drawn where they are measured."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from calculators.engine.drawing.canvas import Canvas
from calculators.engine.drawing.geometry import Box, Point, between, heading, overlaps_any, polar
from calculators.engine.drawing.lettering import LINE_HEIGHT, text_size
from calculators.engine.drawing.placing import Anchor, beside, place

Side = Literal["above", "below", "left", "right"]

_PITCH = 18
_CLEARANCE = 10
_ROOM_FOR_HEADS = 17
_TAIL = 10
_MOST_ROWS = 60


class Dimension(NamedTuple):
    """In a `Stack`, x runs along the dimension whichever way that lies on the page."""

    start: Point
    end: Point
    text: str

    @property
    def span(self) -> float:
        return self.end[0] - self.start[0]


class Stack:
    """The dimensions on one side of a part, the shortest nearest."""

    def __init__(self, canvas: Canvas, side: Side, part: Box) -> None:
        self._canvas = canvas
        self._turned = side in ("left", "right")
        self._outward = 1 if side in ("above", "left") else -1
        edges = {"above": part.top, "below": part.bottom, "left": -part.left, "right": -part.right}
        # Text stands over its line, so below a part it needs room between the two.
        self._first = edges[side] + (_CLEARANCE if self._outward > 0 else -_CLEARANCE - 10)
        self._placed: list[tuple[int, Dimension, float, float]] = []
        self._waiting: list[Dimension] = []

    def draw(self, dimensions: Sequence[Dimension]) -> None:
        for a, b, text in dimensions:
            start, end = sorted((y, -x) if self._turned else (x, y) for x, y in (a, b))
            self._waiting.append(Dimension(start, end, text.replace("\n", " ")))
        self._waiting.sort(key=lambda each: (round(each.span, 1), each.start[0]))
        while self._waiting:
            dimension = self._waiting.pop(0)
            self._paint(dimension, *self._find_place(dimension))

    def _page(self, x: float, y: float) -> Point:
        return (-y, x) if self._turned else (x, y)

    def _level(self, row: int) -> float:
        return self._first + self._outward * row * _PITCH

    def _box(self, row: int, low: float, high: float) -> Box:
        y = self._level(row) + 0.8
        return Box.around((self._page(low, y), self._page(high, y + LINE_HEIGHT)))

    def _find_place(self, dimension: Dimension) -> tuple[int, float]:
        """The row, and where the text starts."""
        width = text_size(dimension.text)[0]
        low, high = dimension.start[0], dimension.end[0]
        gap = 4 if dimension.span >= _ROOM_FOR_HEADS else 8
        starts = [high + gap, low - gap - width]
        bounds = self._canvas.bounds
        middle = (bounds.bottom + bounds.top if self._turned else bounds.left + bounds.right) / 2
        if (low + high) / 2 > middle:
            starts.reverse()
        if width + 4 <= dimension.span:
            starts = [(low + high - width) / 2, low + 2, high - width - 2, *starts]
        best, last_row = (math.inf, 0, starts[0]), _MOST_ROWS
        for row in range(_MOST_ROWS):
            if row > last_row or row > best[0]:
                break
            for rank, start in enumerate(starts):
                outside = not low < start < high
                could_win = row + 0.1 * rank + outside <= best[0]
                if could_win and self._has_room(row, dimension, start, start + width):
                    crossed = self._crossings(row, start, start + width)
                    strays = outside and self._strays(dimension, start + width / 2)
                    cost = row + 2.5 * crossed + 0.1 * rank + outside + 0.8 * strays
                    best, last_row = min(best, (cost, row, start)), min(last_row, row + 2)
        return best[1:]

    def _has_room(self, row: int, dimension: Dimension, start: float, end: float) -> bool:
        low, high = min(start - 2, dimension.start[0]), max(end + 2, dimension.end[0])
        for other_row, _, other_low, other_high in self._placed:
            if other_row == row and low < other_high - 0.5 and other_low < high - 0.5:
                return False
        arrows = self._canvas.arrows
        if arrows and overlaps_any(self._box(row, low + 4, high - 4), arrows):
            return False
        return self._canvas.is_free(self._box(row, start, end))

    def _strays(self, dimension: Dimension, middle: float) -> bool:
        """Whether text here would lie along the next link of a chain, and seem to belong to it."""
        own = (dimension.start[0] + dimension.end[0]) / 2
        others = self._waiting + [each for _, each, _, _ in self._placed]
        spans = [(each.start[0], each.end[0]) for each in others]
        return any(low < middle < high and not low < own < high for low, high in spans)

    def _crossings(self, row: int, start: float, end: float) -> bool:
        """Whether an extension line would run through text here."""
        passing = self._waiting + [each for at, each, _, _ in self._placed if at >= row]
        return any(start - 1 < x < end + 1 for each in passing for x, _ in (each.start, each.end))

    def _paint(self, dimension: Dimension, row: int, start: float) -> None:
        canvas, level = self._canvas, self._level(row)
        end = start + text_size(dimension.text)[0]
        low, high = dimension.start[0], dimension.end[0]
        for x, y in (dimension.start, dimension.end):
            reach = level + 3 * self._outward
            canvas.stroke([self._page(x, y + 2 * self._outward), self._page(x, reach)])
        measure(canvas, self._page(low, level), self._page(high, level))
        for near, far in ((low, min(low, start)), (high, max(high, end))):
            if near != far:
                canvas.stroke([self._page(near, level), self._page(far, level)])
        canvas.write(dimension.text, self._box(row, start, end), turned=self._turned)
        self._placed.append((row, dimension, min(low, start - 2), max(high, end + 2)))


def measure(canvas: Canvas, a: Point, b: Point) -> None:
    """A dimension line. Its arrowheads go outside when there is no room between."""
    along, roomy = heading(a, b), math.dist(a, b) >= _ROOM_FOR_HEADS
    tail = 0 if roomy else _TAIL
    canvas.stroke([polar(a, -tail, along), polar(b, tail, along)])
    canvas.arrowhead(a, along + 180 * roomy)
    canvas.arrowhead(b, along + 180 * (not roomy))


def label_measure(canvas: Canvas, a: Point, b: Point, text: str, side: float) -> None:
    """The text of a dimension that is drawn in place: along its line if there is a clear spot."""
    width, height = text_size(text)
    length, along = math.dist(a, b), heading(a, b)
    if abs(a[0] - b[0]) < 0.5 and width + 6 < length:
        slack = (length - width - 6) / length / 2
        for share in (0.5, 0.5 + slack, 0.5 - slack):
            for angle in (180, 0):
                box = beside(between(a, b, share), angle, 1, (height, width))
                if canvas.is_free(box) and not canvas.is_inked(box):
                    canvas.write(text, box, turned=True)
                    return
    anchors = [Anchor(between(a, b), side), Anchor(polar(b, _TAIL, along), along, 12)]
    anchors += [Anchor(between(a, b, share), side, 3) for share in (0.25, 0.75)]
    anchors.append(Anchor(polar(a, -_TAIL, along), along + 180, 12))
    if length >= _ROOM_FOR_HEADS:
        anchors[1], anchors[-1] = Anchor(b, along, 12), Anchor(a, along + 180, 12)
    place(canvas, text, anchors, gap=2.5)
