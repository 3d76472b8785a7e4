"""A coarse bitmap of what has been drawn, so that labels can keep off it.

Drawing spends much of its time in these loops, which therefore call as little as they can.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import ceil, floor

from calculators.engine.drawing.geometry import Point

Area = dict[int, int]

_CELL = 2.0
_ORIGIN = 300  # cells to the left of x = 0


class _Bits(dict[int, int]):
    """The bit of each column of cells."""

    def __missing__(self, column: int) -> int:
        return 1 << max(0, column + _ORIGIN)


_BIT = _Bits({column: 1 << column + _ORIGIN for column in range(-_ORIGIN, 2 * _ORIGIN)})


def area_inside(contours: Iterable[Sequence[Point]]) -> Area:
    """Each edge flips the cells to its left, which leaves those between two edges set."""
    inside: Area = defaultdict(int)
    edges: Area = defaultdict(int)
    for contour in contours:
        x0, y0 = contour[-1]
        start = ceil(y0 / _CELL)
        for x1, y1 in contour:
            end = ceil(y1 / _CELL)
            if start != end:
                bit, run, rise = _BIT[floor(x0 / _CELL)], x1 - x0, y1 - y0
                for row in range(start, end) if start < end else range(end, start):
                    if run:
                        bit = _BIT[floor((x0 + run * ((row * _CELL - y0) / rise)) / _CELL)]
                    inside[row] ^= bit - 1
                    edges[row] |= bit
            x0, y0, start = x1, y1, end
    return {row: bits | edges[row] for row, bits in inside.items()}


class Occupancy:
    """Each row of cells is one integer, a bit to a cell."""

    def __init__(self) -> None:
        self._rows: defaultdict[int, int] = defaultdict(int)

    def add_line(self, points: Sequence[Point]) -> None:
        rows = self._rows
        for a, b in pairwise(points):
            (x0, y0), (x1, y1) = (a, b) if a[1] <= b[1] else (b, a)
            bit, run, last = _BIT[floor(x0 / _CELL)], x1 - x0, floor(y1 / _CELL)
            if -0.01 < run < 0.01:
                for row in range(floor(y0 / _CELL), last):
                    rows[row] |= bit
            else:
                for row in range(floor(y0 / _CELL), last):
                    to = _BIT[floor((x0 + run * ((row + 1) * _CELL - y0) / (y1 - y0)) / _CELL)]
                    rows[row] |= to + to - bit if bit < to else bit + bit - to
                    bit = to
            to = _BIT[floor(x1 / _CELL)]
            rows[last] |= to + to - bit if bit < to else bit + bit - to

    def add(self, area: Area) -> None:
        rows = self._rows
        for row, bits in area.items():
            rows[row] |= bits

    def remove(self, area: Area) -> None:
        rows = self._rows
        for row in area.keys() & rows.keys():
            rows[row] &= ~area[row]

    def count(self, box: tuple[float, float, float, float]) -> int:
        """How many of the box's cells are taken."""
        rows, taken = self._rows, 0
        left, bottom, right, top = box
        first, last = _BIT[floor(left / _CELL)], _BIT[floor(right / _CELL)]
        mask = last + last - first if first < last else first
        for row in range(floor(bottom / _CELL), floor(top / _CELL) + 1):
            if bits := rows[row] & mask:
                taken += bits.bit_count()
        return taken
