"""A pattern of welds as the figures draw it."""

from typing import NamedTuple

from calculators.engine.drawing import Point, View
from calculators.engine.problems.welds.patterns import Pattern

# Beyond this many welds their ends are too close to label.
_MOST_LABELLED = 4


class Extent(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def size(self) -> float:
        return max(self.right - self.left, self.top - self.bottom)


def drawn_lines(pattern: Pattern) -> list[tuple[Point, Point]]:
    """Two welds back to back are drawn a little apart, so that both show."""
    if pattern.name == "two_vertical" and pattern.b is None:
        d = float(pattern.d or 0)
        return [((x, 0), (x, d)) for x in (-0.04 * d, 0.04 * d)]
    return pattern.lines


def extent_of(pattern: Pattern) -> Extent:
    xs, ys = zip(*(end for line in drawn_lines(pattern) for end in line), strict=True)
    return Extent(min(xs), min(ys), max(xs), max(ys))


def draw_welds(view: View, pattern: Pattern) -> None:
    """Heavy lines, with their ticks on the side away from the middle of the pattern."""
    box = extent_of(pattern)
    x, y = (box.left + box.right) / 2, (box.bottom + box.top) / 2
    for start, end in drawn_lines(pattern):
        turn = (end[0] - start[0]) * (y - start[1]) - (end[1] - start[1]) * (x - start[0])
        view.weld(*((start, end) if turn >= 0 else (end, start)))
        view.line(start, end, pen="thick")


def dimension_welds(view: View, pattern: Pattern, *, on_left: bool = True) -> None:
    box = extent_of(pattern)
    if pattern.b:
        view.horizontal((box.left, box.bottom), (box.right, box.bottom), pattern.b)
    if pattern.d:
        x = box.left if on_left else box.right
        view.vertical((x, box.bottom), (x, box.top), pattern.d, "left" if on_left else "right")
    elif len(pattern.welds) <= _MOST_LABELLED:
        for x, y in dict.fromkeys(end for line in pattern.lines for end in line):
            side = 90 if y > (box.bottom + box.top) / 2 else -90
            view.label((x, y), f"({x:g}, {y:g})".replace("-", "−"), side)
