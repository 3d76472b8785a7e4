"""One view of a part, scaled so that it fits its panel together with its annotations."""

from calculators.engine.drawing.annotations import Annotated
from calculators.engine.drawing.canvas import Canvas
from calculators.engine.drawing.geometry import Box, Point
from calculators.engine.drawing.parts import Projection

# Two panels of this width sit side by side on A4, and one fits a phone.
PANEL_WIDTH = 318

_SMALLEST_SHARE = 0.35


class View(Annotated):
    def __init__(self, title: str = "", *, width: float = PANEL_WIDTH, height: float = 200) -> None:
        """In pixels, `width` limits the whole panel and `height` the part alone."""
        super().__init__()
        self.title = title
        self._width = width
        self._height = height
        self._matched: list[View] = [self]
        self._scale: float | None = None

    def _points(self) -> list[Point]:
        points = [p for part in self._parts for contour in part.contours for p in contour]
        points += [p for anchors, _, _ in self._annotations for p in anchors]
        return points + [p for _, a, b, _ in self._stacked for p in (a, b)]

    def check(self) -> None:
        """Raise ValueError now for what could not be painted later."""
        extent = Box.around(self._points() or [(0, 0)])
        if max(extent.width, extent.height) <= 1e-9 * max(1e-30, *map(abs, extent)):
            raise ValueError("The view has no size")

    def same_scale_as(self, other: "View") -> None:
        """Draw both at the smaller of their scales, as a plan and its elevation should be."""
        group = self._matched + other._matched
        for view in group:
            view._matched = group

    def paint(self, *, symbols_only: bool = False, bare: bool = False) -> Canvas:
        scale = self._largest_scale() if bare else min(v._fitting_scale() for v in self._matched)
        return self._paint(self._projection(scale), symbols_only=symbols_only, bare=bare)

    def _largest_scale(self) -> float:
        extent = Box.around(self._points())
        return 1 / max(extent.width / (self._width - 20), extent.height / self._height)

    def _projection(self, scale: float) -> Projection:
        left, bottom, _, _ = Box.around(self._points())
        return lambda at: ((at[0] - left) * scale, (at[1] - bottom) * scale)

    def _fitting_scale(self) -> float:
        """Annotations keep their size, so the part gives up whatever width they overrun by."""
        if self._scale is None:
            scale = largest = self._largest_scale()
            breadth = Box.around(self._points()).width
            for attempt in range(7):
                # The first trials leave out the words, which are the costly part.
                canvas = self._paint(self._projection(scale), bare=attempt < 2, trial=True)
                excess = canvas.frame.width - self._width
                if excess > 0 and breadth and scale > largest * _SMALLEST_SHARE:
                    scale = max(scale - (excess + 2 * attempt) / breadth, largest * _SMALLEST_SHARE)
                elif attempt >= 2:
                    break
            self._scale = scale
        return self._scale

    def _paint(
        self,
        project: Projection,
        *,
        symbols_only: bool = False,
        bare: bool = False,
        trial: bool = False,
    ) -> Canvas:
        canvas = Canvas(self._width, symbols_only=symbols_only, bare=bare)
        self._paint_parts(canvas, project)
        if trial or not bare:
            for write in self._annotate(canvas, project):
                write()
        return canvas

    def _paint_parts(self, canvas: Canvas, project: Projection) -> None:
        for part in self._parts:
            part.paint(canvas, project)
