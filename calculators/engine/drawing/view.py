"""One view of a part, scaled so that it fits its panel together with its annotations."""

from functools import cached_property

from calculators.engine.drawing.annotations import Annotated
from calculators.engine.drawing.canvas import Canvas, Gauge
from calculators.engine.drawing.geometry import Box, Point
from calculators.engine.drawing.parts import Projection

# Two panels of this width sit side by side on A4, and one fits a phone.
PANEL_WIDTH = 318

_SMALLEST_SHARE = 0.35
_ATTEMPTS = 7


class View(Annotated):
    def __init__(self, title: str = "", *, width: float = PANEL_WIDTH, height: float = 200) -> None:
        """In pixels, `width` limits the whole panel and `height` the part alone."""
        super().__init__()
        self.title = title
        self._width = width
        self._height = height
        self._matched: list[View] = [self]
        self._fitted: dict[View, tuple[float, Canvas]] = {}

    def _points(self) -> list[Point]:
        points = [p for part in self._parts for contour in part.contours for p in contour]
        points += [p for anchors, _, _ in self._annotations for p in anchors]
        return points + [p for _, a, b, _ in self._stacked for p in (a, b)]

    @cached_property
    def _extent(self) -> Box:
        """For painting only, by when everything has been added."""
        return Box.around(self._points())

    def check(self) -> None:
        """Raise ValueError now for what could not be painted later."""
        extent = Box.around(self._points() or [(0, 0)])
        if max(extent.width, extent.height) <= 1e-9 * max(1e-30, *map(abs, extent)):
            raise ValueError("The view has no size")

    def same_scale_as(self, other: "View") -> None:
        """Draw both at the smaller of their scales, as a plan and its elevation should be."""
        group = self._matched + other._matched
        for view in group:
            view._matched, view._fitted = group, self._fitted

    def paint(self, *, symbols_only: bool = False, bare: bool = False) -> Canvas:
        if bare:
            return self._paint(self._projection(self._largest_scale()), bare=True)
        if self not in self._fitted:
            self._fitted.update(self._fit())
        scale, canvas = self._fitted[self]
        return self._paint(self._projection(scale), symbols_only=True) if symbols_only else canvas

    def _largest_scale(self) -> float:
        extent = self._extent
        return 1 / max(extent.width / (self._width - 20), extent.height / self._height)

    def _projection(self, scale: float) -> Projection:
        left, bottom, _, _ = self._extent
        return lambda at: ((at[0] - left) * scale, (at[1] - bottom) * scale)

    def _fit(self) -> dict["View", tuple[float, Canvas]]:
        """Paint the matched views at the largest scale at which all their annotations fit."""
        views = self._matched
        scale = min(view._largest_scale() for view in views)
        for attempt in range(_ATTEMPTS):
            canvases = {v: (v._paint if attempt else v._gauge)(v._projection(scale)) for v in views}
            smaller = min(v._reduced(scale, canvases[v], 2 + 2 * attempt) for v in views)
            if attempt and (smaller >= scale or attempt == _ATTEMPTS - 1):
                break
            scale = min(scale, smaller)
        return {view: (scale, canvas) for view, canvas in canvases.items()}

    def _reduced(self, scale: float, canvas: Canvas, spare: float) -> float:
        """Annotations keep their size, so the part gives up whatever width they overrun by.

        Without some pixels to spare, the frame's rounding would often force another attempt.
        """
        excess, breadth = canvas.frame.width - self._width, self._extent.width
        if excess <= 0 or not breadth:
            return scale
        return max(scale - (excess + spare) / breadth, self._largest_scale() * _SMALLEST_SHARE)

    def _paint(
        self, project: Projection, *, symbols_only: bool = False, bare: bool = False
    ) -> Canvas:
        canvas = Canvas(self._width, symbols_only=symbols_only, bare=bare)
        self._paint_parts(canvas, project)
        if not bare:
            for write in self._annotate(canvas, project):
                write()
        return canvas

    def _gauge(self, project: Projection) -> Canvas:
        """How far the view reaches without its labels, which are the costly part."""
        gauge = Gauge(self._width)
        if outlines := [p for part in self._parts if part.is_outline for p in part.contours[0]]:
            gauge.stroke(list(map(project, Box.around(outlines).corners)))
        for part in self._parts:
            if not part.is_outline:
                part.paint(gauge, project)
        for write in self._annotate(gauge, project):
            write()
        return gauge

    def _paint_parts(self, canvas: Canvas, project: Projection) -> None:
        for part in self._parts:
            part.paint(canvas, project)
