"""A graph. It is a view whose coordinates are data, so every part and annotation works on it."""

from collections.abc import Iterable
from functools import partial

from calculators.engine.drawing.annotations import Writer
from calculators.engine.drawing.axes import Axis, Scale, linear_scale, log_scale, round_step
from calculators.engine.drawing.canvas import Canvas, Fill, Pen
from calculators.engine.drawing.geometry import (
    At,
    Box,
    Direction,
    Number,
    Point,
    finite,
    path_length,
    point_along,
)
from calculators.engine.drawing.lettering import Label, Wording, text_size, wording
from calculators.engine.drawing.parts import Projection
from calculators.engine.drawing.placing import Anchor, beside, place
from calculators.engine.drawing.view import PANEL_WIDTH, View

_AXIS_ROOM = 64


class Plot(View):
    def __init__(
        self, title: str, x: Axis, y: Axis, *, equal: bool = False, height: float | None = None
    ) -> None:
        """`equal` gives both axes one scale, so that a circle is round."""
        super().__init__(title, height=height or (240 if equal else 180))
        self._axes = (x, y)
        self._equal = equal
        self._guides: list[tuple[int, float, Wording, Pen]] = []
        self._drops: list[Point] = []

    def curve(
        self, points: Iterable[At], label: Label = "", *, pen: Pen = "outline", at: float = 0.6
    ) -> None:
        """A line through the points, labelled about the share `at` of the way along."""

        def draw(canvas: Canvas, line: list[Point], text: str) -> Writer:
            return partial(place, canvas, text, _along(line, at), gap=3, snug=True)

        points = list(points)
        if len(points) < 2:
            raise ValueError("A curve needs two points")
        self.line(*points, pen=pen)
        self._annotation(points, wording(label), draw)

    def area(self, points: Iterable[At], *, fill: Fill = "light") -> None:
        """A shaded region, under everything else."""
        self.polygon(points, fill=fill, pen="none")
        self._parts.insert(0, self._parts.pop())

    def point(
        self,
        at: At,
        label: Label = "",
        side: Direction = 45,
        *,
        guides: bool = False,
        fill: Fill = "black",
    ) -> None:
        """`guides` drops a dashed line to each axis."""
        self.dot(at, fill=fill)
        self.label(at, label, side)
        if guides:
            self._drops.append((float(at[0]), float(at[1])))

    def guide(
        self,
        label: Label = "",
        *,
        x: Number | None = None,
        y: Number | None = None,
        pen: Pen = "hidden",
    ) -> None:
        """A line right across the plot."""
        for index, value in enumerate((x, y)):
            if value is not None:
                self._guides.append((index, finite(value), wording(label), pen))

    def check(self) -> None:
        if not self._points():
            raise ValueError("The plot is empty")
        self._scales()

    def _scales(self) -> tuple[Scale, Scale, Box]:
        points, width = self._points(), PANEL_WIDTH - _AXIS_ROOM
        limits = [
            axis.limits([p[n] for p in points] + [g[1] for g in self._guides if g[0] == n])
            for n, axis in enumerate(self._axes)
        ]
        steps = [round_step((high - low) / 7) for low, high in limits]
        if self._equal:
            steps = [max(steps)] * 2
        x, y = (
            log_scale(*limit) if axis.log else linear_scale(*limit, step)
            for axis, limit, step in zip(self._axes, limits, steps, strict=True)
        )
        width -= max(0, round(max(text_size(text)[0] for _, text in y.ticks)) - 26)
        if not self._equal:
            return x, y, Box(0, 0, width, self._height)
        scale = min(width / (x.high - x.low), self._height / (y.high - y.low))
        return x, y, Box(0, 0, (x.high - x.low) * scale, (y.high - y.low) * scale)

    def paint(self, *, symbols_only: bool = False, bare: bool = False) -> Canvas:
        x, y, field = self._scales()

        def project(at: Point) -> Point:
            return x.share(at[0]) * field.width, y.share(at[1]) * field.height

        canvas = Canvas(self._width, symbols_only=symbols_only, bare=bare)
        origin = project((_zero(x), _zero(y)))
        self._paint_grid(canvas, (x, y), field)
        self._paint_parts(canvas, project)
        canvas.stroke([(0, origin[1]), (field.right, origin[1])], "outline" if bare else "thin")
        canvas.stroke([(origin[0], 0), (origin[0], field.top)], "outline" if bare else "thin")
        if bare:
            return canvas
        canvas.shape([field.corners], "none", "thin")
        for across, up in map(project, self._drops):
            canvas.stroke([(origin[0], up), (across, up), (across, origin[1])], "hidden")
        self._number_axes(canvas, (x, y), field)
        guides = self._paint_guides(canvas, project, (x, y))
        for write in self._annotate(canvas, project) + guides:
            write()
        return canvas

    def _paint_grid(self, canvas: Canvas, scales: tuple[Scale, Scale], field: Box) -> None:
        for index, (axis, scale) in enumerate(zip(self._axes, scales, strict=True)):
            for value, _ in scale.ticks if axis.numbered else ():
                x, y = scale.share(value) * field.width, scale.share(value) * field.height
                line = [(0, y), (field.right, y)] if index else [(x, 0), (x, field.top)]
                canvas.stroke(line, "grid")

    def _number_axes(self, canvas: Canvas, scales: tuple[Scale, Scale], field: Box) -> None:
        for index, (axis, scale) in enumerate(zip(self._axes, scales, strict=True)):
            ticks = scale.ticks if axis.numbered and not canvas.symbols_only else []
            for value, text in ticks:
                share = scale.share(value)
                at = (0, share * field.height) if index else (share * field.width, 0)
                box = beside(at, 180 if index else 270, 4 if index else 7, text_size(text))
                if canvas.is_free(box):
                    canvas.write(text, box)
        across, up = (axis.heading for axis in self._axes)
        bounds = canvas.bounds
        canvas.write(across, beside((field.width / 2, bounds.bottom), 270, 2, text_size(across)))
        box = beside((bounds.left, field.height / 2), 180, 4, text_size(up)[::-1])
        canvas.write(up, box, turned=True)

    def _paint_guides(
        self, canvas: Canvas, project: Projection, scales: tuple[Scale, Scale]
    ) -> list[Writer]:
        x, y = scales
        writers: list[Writer] = []
        for index, value, words, pen in self._guides:
            ends = [(x.low, value), (x.high, value)] if index else [(value, y.low), (value, y.high)]
            line = list(map(project, ends))
            canvas.stroke(line, pen)
            writers.append(
                partial(place, canvas, canvas.words(words), _along(line, 0.8), gap=3, snug=True)
            )
        return writers


def _zero(scale: Scale) -> float:
    return min(max(0, scale.low), scale.high)


def _along(line: list[Point], preferred: float) -> list[Anchor]:
    """Places on both sides of a line, the cheapest near the preferred share of its length."""
    length, anchors = path_length(line), []
    for share in (min(1, max(0, preferred)), 0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 0.95):
        at, along = point_along(line, share * length)
        side, cost = (along + 90) % 180, 12 * abs(share - preferred)
        anchors += [Anchor(at, side, cost), Anchor(at, side + 180, cost + 1)]
    return anchors
