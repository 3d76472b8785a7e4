"""The outlines of a view, in model units. Each is painted over those before it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain
from typing import NamedTuple

from calculators.engine.drawing.canvas import Canvas, Fill, Pen
from calculators.engine.drawing.geometry import (
    At,
    Number,
    Point,
    arc_points,
    direction,
    finite,
    heading,
    point,
    polar,
    rect_points,
    rounded,
)

Painter = Callable[[Canvas, list[list[Point]]], None]
Projection = Callable[[Point], Point]
Holes = Iterable[Iterable[At]]

_MOST_MARKS = 3000
_OVERRUN = 6


class Mark(NamedTuple):
    """Points of the model, and how to paint them once they are pixels."""

    contours: list[list[Point]]
    painter: Painter
    # It paints nothing outside its first contour.
    is_outline: bool = False

    def paint(self, canvas: Canvas, project: Projection) -> None:
        self.painter(canvas, [list(map(project, contour)) for contour in self.contours])


def _checked(points: Iterable[At]) -> list[Point]:
    """As `point` for each, but quicker: a sum is finite only if all of its terms are."""
    floats = [(float(x), float(y)) for x, y in points]
    finite(sum(map(abs, chain.from_iterable(floats))))
    return floats


class Parts:
    def __init__(self) -> None:
        self._parts: list[Mark] = []

    def _part(self, contours: Holes, painter: Painter, *, is_outline: bool = False) -> None:
        checked = list(map(_checked, contours))
        if not all(checked) or len(self._parts) >= _MOST_MARKS:
            raise ValueError("A part has no points, or there are too many parts to draw")
        self._parts.append(Mark(checked, painter, is_outline))

    def polygon(
        self,
        points: Iterable[At],
        *,
        fill: Fill = "white",
        pen: Pen = "outline",
        radius: Number | Sequence[Number] = 0,
        holes: Holes = (),
    ) -> None:
        """`radius` rounds the corners: one for all, or one for each."""
        if isinstance(radius, Sequence) or finite(radius):
            corners = _checked(points)
            radii = radius if isinstance(radius, Sequence) else [radius] * len(corners)
            points = rounded(corners, list(map(finite, radii)))
        self._part(
            [points, *holes],
            lambda canvas, contours: canvas.shape(contours, fill, pen),
            is_outline=True,
        )

    def rect(
        self,
        x0: Number,
        y0: Number,
        x1: Number,
        y1: Number,
        *,
        fill: Fill = "white",
        pen: Pen = "outline",
        radius: Number | Sequence[Number] = 0,
        holes: Holes = (),
    ) -> None:
        self.polygon(rect_points(x0, y0, x1, y1), fill=fill, pen=pen, radius=radius, holes=holes)

    def circle(
        self, centre: At, radius: Number, *, fill: Fill = "white", pen: Pen = "outline"
    ) -> None:
        self.polygon(arc_points(centre, radius), fill=fill, pen=pen)

    def ring(
        self,
        centre: At,
        inner: Number,
        outer: Number,
        *,
        fill: Fill = "white",
        pen: Pen = "outline",
    ) -> None:
        hole = arc_points(centre, inner)
        self.polygon(arc_points(centre, outer), fill=fill, pen=pen, holes=[hole])

    def sector(
        self,
        centre: At,
        radius: Number,
        start: Number,
        end: Number,
        *,
        inner: Number = 0,
        fill: Fill = "white",
        pen: Pen = "outline",
    ) -> None:
        outline = arc_points(centre, radius, start, end) + arc_points(centre, inner, end, start)
        self.polygon(outline, fill=fill, pen=pen)

    def line(self, *points: At, pen: Pen = "outline") -> None:
        self._part([points], lambda canvas, contours: canvas.stroke(contours[0], pen))

    def arc(
        self, centre: At, radius: Number, start: Number, end: Number, *, pen: Pen = "outline"
    ) -> None:
        self.line(*arc_points(centre, radius, start, end), pen=pen)

    def centre_line(self, a: At, b: At) -> None:
        """A chain line that runs a little past both points."""

        def paint(canvas: Canvas, contours: list[list[Point]]) -> None:
            start, end = contours[0]
            along = heading(start, end)
            canvas.stroke([polar(start, -_OVERRUN, along), polar(end, _OVERRUN, along)], "centre")

        self._part([(a, b)], paint)

    def centre_cross(self, centre: At, radius: Number) -> None:
        for angle in (0, 90):
            self.centre_line(polar(centre, radius, angle + 180), polar(centre, radius, angle))

    @contextmanager
    def mirrored(self, *, x: Number | None = None, y: Number | None = None) -> Iterator[None]:
        """Parts drawn in this block appear again across the line x = …, the line y = …, or both."""
        first = len(self._parts)
        yield
        if x is not None:
            self._reflect(first, lambda p: (2 * finite(x) - p[0], p[1]))
        if y is not None:
            self._reflect(first, lambda p: (p[0], 2 * finite(y) - p[1]))

    def _reflect(self, first: int, image: Projection) -> None:
        # Reversed, so that what lay to the left of a line still does.
        for contours, painter, is_outline in self._parts[first:]:
            images = [map(image, reversed(contour)) for contour in contours]
            self._part(images, painter, is_outline=is_outline)

    @contextmanager
    def placed(self, origin: At, angle: Number = 0) -> Iterator[None]:
        """Parts drawn in this block are turned about (0, 0), which then moves to `origin`."""
        first, (x0, y0), turn = len(self._parts), point(origin), finite(angle)
        (xx, xy), (yx, yy) = direction(turn), direction(turn + 90)
        yield
        for part in self._parts[first:]:
            for contour in part.contours:
                contour[:] = [(x0 + x * xx + y * yx, y0 + x * xy + y * yy) for x, y in contour]
