"""A loaded beam over its diagrams, and a bar chart."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from calculators.engine.drawing.canvas import Canvas
from calculators.engine.drawing.geometry import At, Box, Number, Point, finite, pixels, point
from calculators.engine.drawing.lettering import Label, Wording, bare_value, text_size, wording
from calculators.engine.drawing.parts import Projection
from calculators.engine.drawing.placing import Anchor, beside, place
from calculators.engine.drawing.view import View
from calculators.engine.quantities import numeral

_SPAN = 236
_HALF_DEPTH = 3
_SUPPORT_DEPTH = 21
_DIAGRAM_HEIGHT = 46
_MOST_ORDINATES = 12


class _Diagram(NamedTuple):
    title: str
    points: list[Point]
    ordinates: list[tuple[Point, Wording]]


class Beam(View):
    """A beam or shaft along y = 0. Here x is in model units, but y is in pixels."""

    def __init__(self, title: str, start: Number, end: Number, *, shaft: bool = True) -> None:
        """Without the `shaft`, the diagrams stand alone."""
        super().__init__(title)
        self._ends = sorted((finite(start), finite(end)))
        self._diagrams: list[_Diagram] = []
        self._bearings: set[float] = set()
        if shaft:
            self.rect(start, -_HALF_DEPTH, end, _HALF_DEPTH)

    def bearing(
        self, x: Number, name: Label = "", kind: Literal["pin", "roller", "fixed"] = "pin"
    ) -> None:
        if kind == "fixed":
            self.ground((x, -16), (x, 16), "left" if float(x) < sum(self._ends) / 2 else "right")
        else:
            self.support((x, -_HALF_DEPTH), kind)
        self._bearings.add(float(x))
        self.station(x, name)

    def station(self, x: Number, name: Label) -> None:
        self.label((x, _HALF_DEPTH), name, 135 if float(x) < sum(self._ends) / 2 else 45)

    def load(self, x: Number, label: Label, *, up: bool = False) -> None:
        """An arrow above the beam."""
        self.force((x, _HALF_DEPTH), "up" if up else "down", label, push=not up)

    def reaction(self, x: Number, label: Label, *, up: bool = True) -> None:
        """An arrow below the beam, or below the bearing that is already there."""
        depth = _SUPPORT_DEPTH + 2 if float(x) in self._bearings else _HALF_DEPTH
        self.force((x, -depth), "up" if up else "down", label, push=up, length=24)

    def spread_load(self, start: Number, end: Number, label: Label) -> None:
        self.distributed((start, _HALF_DEPTH), (end, _HALF_DEPTH), label)

    def wheel(self, x: Number, name: Label = "", *, radius: float = 15) -> None:
        """A pulley or gear, edge on."""

        def paint(canvas: Canvas, contours: list[list[Point]]) -> None:
            canvas.shape([Box.centred(contours[0][0], 7, 2 * radius).corners], "light")

        self._part([[(x, 0)]], paint)
        self.label((x, radius), name, 135)

    def spans(self, stations: Iterable[Number], labels: Sequence[Label] = ()) -> None:
        """A chain of dimensions between the stations: their distances, unless labels are given."""
        gaps = list(pairwise(sorted(set(map(finite, stations)))))
        texts = labels or [str(numeral(end - start)) for start, end in gaps]
        for (start, end), text in zip(gaps, texts, strict=True):
            self.horizontal((start, -_SUPPORT_DEPTH), (end, -_SUPPORT_DEPTH), text)

    def diagram(
        self,
        title: str,
        points: Iterable[At],
        ordinates: Iterable[tuple[Number, Number, Label]] | None = None,
    ) -> None:
        """A diagram under those before it. Without `ordinates`, its corners show their values."""
        line = list(map(point, points))
        if len(line) < 2:
            raise ValueError("A diagram needs two points")
        if ordinates is None:
            marked = [(at, bare_value(at[1])) for at in _corners(line)]
        else:
            marked = [(point((x, y)), wording(label)) for x, y, label in ordinates]
        self._diagrams.append(_Diagram(title, line, marked))

    def _range(self) -> tuple[float, float]:
        points = self._points() + [at for each in self._diagrams for at in _all_points(each)]
        xs = self._ends + [x for x, _ in points]
        return min(xs), max(xs)

    def check(self) -> None:
        low, high = self._range()
        if high - low <= 1e-9 * max(abs(low), abs(high), 1e-30):
            raise ValueError("The beam has no length")
        for _, height in self._points():
            pixels(height)

    def paint(self, *, symbols_only: bool = False, bare: bool = False) -> Canvas:
        low, high = self._range()

        def project(at: Point) -> Point:
            return (at[0] - low) / (high - low) * _SPAN, at[1]

        canvas = self._paint(project, symbols_only=symbols_only, bare=bare)
        for diagram in self._diagrams[: 1 if bare else None]:
            self._paint_diagram(canvas, project, diagram)
        return canvas

    def _paint_diagram(self, canvas: Canvas, project: Projection, diagram: _Diagram) -> None:
        values = [0.0, *(y for _, y in _all_points(diagram))]
        top, spread = max(values), max(values) - min(values)
        ceiling = canvas.bounds.bottom - 12
        if not canvas.bare:
            canvas.write(
                diagram.title, beside((_SPAN / 2, ceiling), 270, 0, text_size(diagram.title))
            )
            ceiling = canvas.bounds.bottom - (19 if any(y > 0 for y in values) else 5)

        def to_page(at: Point) -> Point:
            drop = (top - at[1]) / spread * _DIAGRAM_HEIGHT if spread else 0
            return project(at)[0], ceiling - drop

        line = list(map(to_page, diagram.points))
        base = to_page((self._ends[0], 0))[1]
        canvas.shape([[(line[0][0], base), *line, (line[-1][0], base)]], "light")
        canvas.stroke([to_page((x, 0)) for x in self._ends], "outline")
        marked = [(to_page(at), at[1], words) for at, words in diagram.ordinates]
        for (x, y), _, _ in marked:
            canvas.stroke([(x, base), (x, y)])
        for at, value, words in sorted(marked, key=lambda each: -abs(each[1])):
            place(canvas, canvas.words(words), [Anchor(at, 90 if value >= 0 else 270)], gap=3)


def _all_points(diagram: _Diagram) -> list[Point]:
    return diagram.points + [at for at, _ in diagram.ordinates]


def _corners(line: list[Point]) -> list[Point]:
    """The points worth a number: not zeros, a level stretch once, and a curve at its extremes."""
    largest = max(abs(y) for _, y in line)
    if len(line) > 2 * _MOST_ORDINATES:
        line = [max(line, key=lambda at: at[1]), min(line, key=lambda at: at[1])]
    corners: list[Point] = []
    previous = None
    for x, y in line:
        shown = numeral(y)
        if abs(y) > 1e-9 * largest and shown != previous:
            corners.append((x, y))
        previous = shown
    return corners


class BarChart(View):
    """Level bars, each under its label, with a dashed line at the limit."""

    def __init__(
        self,
        title: str,
        bars: Mapping[str, Number] | Iterable[tuple[Label, Number]],
        *,
        limit: tuple[Label, Number] | None = None,
        marked: int | None = None,
    ) -> None:
        """The bar at index `marked` is darker. Labels state the values: the chart has no axis."""
        super().__init__(title)
        pairs = bars.items() if isinstance(bars, Mapping) else bars
        self._bars = [(wording(label), abs(finite(value))) for label, value in pairs]
        self._limit = (wording(limit[0]), abs(finite(limit[1]))) if limit else None
        self._marked = marked

    def check(self) -> None:
        if not any(value for _, value in self._bars):
            raise ValueError("The chart has no bar with a length")

    def paint(self, *, symbols_only: bool = False, bare: bool = False) -> Canvas:
        canvas = Canvas(self._width, symbols_only=symbols_only, bare=bare)
        longest = max(value for _, value in [*self._bars, self._limit or self._bars[0]])
        y, gaps = 0.0, []
        for index, (words, value) in enumerate(self._bars):
            text = canvas.words(words)
            width, height = text_size(text)
            canvas.write(text, Box(5, y - 3 - height, 5 + width, y - 3))
            gaps.append((y - 2, y - 3 - height, width + 8))
            y -= height + 16
            bar = Box(0, y, value / longest * _SPAN, y + 11)
            canvas.shape([bar.corners], "grey" if index == self._marked else "light")
        canvas.stroke([(0, 0), (0, y - 5)], "outline")
        if self._limit:
            x = self._limit[1] / longest * _SPAN
            # The line breaks for any label in its way.
            stops = [2.0, *(at for *ends, reach in gaps if x < reach for at in ends), y - 5]
            for start, end in zip(stops[::2], stops[1::2], strict=True):
                canvas.stroke([(x, start), (x, end)], "dashed")
            place(canvas, canvas.words(self._limit[0]), [Anchor((x, y - 5), 270)], gap=2)
        return canvas
