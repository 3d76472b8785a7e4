"""A coarse bitmap of what has been drawn, so that labels can keep off it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from calculators.engine.drawing.geometry import Box, Point, scan

_CELL = 2
_ORIGIN = 300  # cells to the left of x = 0


def _bits(left: float, right: float) -> int:
    first, last = max(0, int(left // _CELL) + _ORIGIN), max(0, int(right // _CELL) + _ORIGIN)
    return ((2 << max(0, last - first)) - 1) << first


def area_rows(contours: Iterable[Sequence[Point]]) -> list[tuple[int, int]]:
    return [(row, _bits(start, end)) for row, start, end in scan(contours, _CELL)]


class Occupancy:
    """Each row of cells is one integer, a bit to a cell."""

    def __init__(self) -> None:
        self._rows: defaultdict[int, int] = defaultdict(int)

    def add_line(self, points: Sequence[Point]) -> None:
        rows = self._rows
        for a, b in pairwise(points):
            (x, y0), (x1, y1) = (a, b) if a[1] <= b[1] else (b, a)
            last = int(y1 // _CELL)
            x0, upright = x, _bits(x, x) if abs(x1 - x) < 0.01 else 0
            for row in range(int(y0 // _CELL), last):
                if upright:
                    rows[row] |= upright
                    continue
                reached = x0 + (x1 - x0) * ((row + 1) * _CELL - y0) / (y1 - y0)
                rows[row] |= _bits(x, reached) if x < reached else _bits(reached, x)
                x = reached
            rows[last] |= _bits(x, x1) if x < x1 else _bits(x1, x)

    def add(self, area: Iterable[tuple[int, int]]) -> None:
        for row, bits in area:
            self._rows[row] |= bits

    def remove(self, area: Iterable[tuple[int, int]]) -> None:
        for row, bits in area:
            self._rows[row] &= ~bits

    def count(self, box: Box) -> int:
        """How many of the box's cells are taken."""
        mask, rows = _bits(box.left, box.right), self._rows
        span = range(int(box.bottom // _CELL), int(box.top // _CELL) + 1)
        return sum((rows[row] & mask).bit_count() for row in span)
