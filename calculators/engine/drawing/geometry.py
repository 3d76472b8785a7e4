"""Plane geometry. Angles are in degrees, anticlockwise from the x axis, and y points up."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple, SupportsFloat

Number = SupportsFloat
At = tuple[Number, Number]
Point = tuple[float, float]
Segment = tuple[Point, Point]
Direction = Literal["right", "up", "above", "left", "down", "below"] | Number

_BEARINGS = {"right": 0, "up": 90, "above": 90, "left": 180, "down": 270, "below": 270}
_LARGEST = 1e60
_MOST_PIXELS = 500
_ARC_STEP, _FILLET_STEP = 5, 11.25
_WAVE = [(step / 16, math.sin(math.tau * (step / 16))) for step in range(17)]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        rest = iter(points)
        try:
            left, bottom = right, top = next(rest)
        except StopIteration:
            raise ValueError("There are no points to draw") from None
        # Here and below, plain comparisons: `min` and `max` take several times as long.
        for x, y in rest:
            if x < left:
                left = x
            elif x > right:
                right = x
            if y < bottom:
                bottom = y
            elif y > top:
                top = y
        return cls(left, bottom, right, top)

    @classmethod
    def centred(cls, centre: Point, width: float, height: float) -> "Box":
        x, y = centre
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def corners(self) -> list[Point]:
        left, bottom, right, top = self
        return [(left, bottom), (right, bottom), (right, top), (left, top)]

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def joined(self, other: "Box") -> "Box":
        left, bottom, right, top = self
        west, south, east, north = other
        if left <= west and bottom <= south and east <= right and north <= top:
            return self
        return Box(min(left, west), min(bottom, south), max(right, east), max(top, north))

    def overlaps(self, other: "Box") -> bool:
        left, bottom, right, top = other
        return self.left < right and left < self.right and self.bottom < top and bottom < self.top

    def nearest(self, to: Point) -> Point:
        return min(max(to[0], self.left), self.right), min(max(to[1], self.bottom), self.top)

    def is_cut_by(self, a: Point, b: Point) -> bool:
        left, bottom, right, top = self
        (x0, y0), (x1, y1) = a, b
        if (x0 <= left >= x1) or (x0 >= right <= x1) or (y0 <= bottom >= y1) or (y0 >= top <= y1):
            return False
        dx, dy = b[0] - a[0], b[1] - a[1]
        return len({dx * (y - a[1]) > dy * (x - a[0]) for x, y in self.corners}) == 2


def overlaps_any(box: tuple[float, float, float, float], others: Iterable[Box]) -> bool:
    left, bottom, right, top = box
    for west, south, east, north in others:
        if left < east and west < right and bottom < north and south < top:
            return True
    return False


def finite(number: Number) -> float:
    value = float(number)
    if not abs(value) < _LARGEST:
        raise ValueError(f"{value} cannot be drawn")
    return value


def pixels(length: float) -> float:
    if not abs(length) <= _MOST_PIXELS:
        raise ValueError(f"{length} px does not fit a panel")
    return length


def point(at: At) -> Point:
    x, y = float(at[0]), float(at[1])
    if -_LARGEST < x < _LARGEST and -_LARGEST < y < _LARGEST:
        return x, y
    raise ValueError(f"{x}, {y} cannot be drawn")


def bearing(towards: Direction) -> float:
    return _BEARINGS[towards] if isinstance(towards, str) else finite(towards)


def polar(origin: At, distance: Number, angle: Number) -> Point:
    """The point at a distance and an angle from another."""
    turn, reach = math.radians(float(angle)), float(distance)
    return float(origin[0]) + reach * math.cos(turn), float(origin[1]) + reach * math.sin(turn)


@lru_cache(maxsize=256)
def direction(angle: float) -> Point:
    """The unit step at this angle."""
    turn = math.radians(angle)
    return math.cos(turn), math.sin(turn)


def heading(a: At, b: At) -> float:
    """The angle of the line from a to b."""
    return math.degrees(math.atan2(float(b[1]) - float(a[1]), float(b[0]) - float(a[0])))


def between(a: At, b: At, share: float = 0.5) -> Point:
    """The point that lies this share of the way from a to b."""
    ax, ay = float(a[0]), float(a[1])
    return ax + (float(b[0]) - ax) * share, ay + (float(b[1]) - ay) * share


def arc_points(
    centre: At, radius: Number, start: Number = 0, end: Number = 360, *, step: float = _ARC_STEP
) -> list[Point]:
    """An arc, to splice into a polygon. It runs clockwise if `end` is less than `start`."""
    (x, y), reach, first = point(centre), finite(radius), finite(start)
    sweep = max(-360.0, min(360.0, finite(end) - first))
    return [(x + reach * cos, y + reach * sin) for cos, sin in _unit_arc(first, sweep, step)]


@lru_cache(maxsize=32)
def _unit_arc(first: float, sweep: float, step: float) -> list[Point]:
    steps = max(2, math.ceil(abs(sweep) / step))
    return [polar((0, 0), 1, first + sweep * taken / steps) for taken in range(steps + 1)]


def rect_points(x0: Number, y0: Number, x1: Number, y1: Number) -> list[Point]:
    return Box.around((point((x0, y0)), point((x1, y1)))).corners


def break_points(a: At, b: At) -> list[Point]:
    """The wavy edge from a to b where a part is broken off, to splice into a polygon."""
    depth, across = 0.07 * math.dist(point(a), point(b)), heading(a, b) + 90
    (x0, y0), (x1, y1), (cos, sin) = point(a), point(b), direction(across)
    return [
        (x0 + (x1 - x0) * share + depth * wave * cos, y0 + (y1 - y0) * share + depth * wave * sin)
        for share, wave in _WAVE
    ]


def tangent_points(a: At, radius_a: Number, b: At, radius_b: Number, side: int = 1) -> Segment:
    """Where a common tangent touches two circles: left of a→b for side 1, right for -1.

    A negative `radius_b` gives the crossed tangent, and a zero one the tangent from a point.
    """
    gap, excess = math.dist(point(a), point(b)), finite(radius_a) - finite(radius_b)
    if abs(excess) >= gap:
        raise ValueError("These circles have no such tangent")
    angle = heading(a, b) + side * math.degrees(math.acos(excess / gap))
    return polar(a, radius_a, angle), polar(b, radius_b, angle)


def point_along(line: Sequence[Point], distance: float) -> tuple[Point, float]:
    """The point at this distance along a polyline, and the line's direction there."""
    for a, b in pairwise(line):
        length = math.dist(a, b)
        if length and distance <= length:
            return between(a, b, distance / length), heading(a, b)
        distance -= length
    return line[-1], heading(line[-2], line[-1])


def path_length(line: Sequence[Point]) -> float:
    return sum(map(math.dist, line, line[1:]))


def rounded(corners: Sequence[Point], radii: Sequence[float]) -> list[Point]:
    """A closed outline with a fillet at each corner, made smaller where it has no room."""
    outline: list[Point] = []
    for index, (corner, radius) in enumerate(zip(corners, radii, strict=True)):
        before, after = corners[index - 1], corners[(index + 1) % len(corners)]
        inward = heading(before, corner)
        turn = (heading(corner, after) - inward + 180) % 360 - 180
        if radius <= 0 or not 1 < abs(turn) < 179:
            outline.append(corner)
            continue
        slope = math.tan(math.radians(abs(turn) / 2))
        room = min(math.dist(before, corner), math.dist(corner, after)) / 2
        setback, normal = min(radius * slope, room), inward + math.copysign(90, turn)
        centre = polar(polar(corner, -setback, inward), setback / slope, normal)
        start = normal + 180
        outline += arc_points(centre, setback / slope, start, start + turn, step=_FILLET_STEP)
    return outline


def _scan(contours: Iterable[Sequence[Point]], pitch: float) -> Iterator[tuple[int, float, float]]:
    """The stretches of the lines y = n × pitch that lie inside the contours: (n, from, to)."""
    crossings: dict[int, list[float]] = {}
    for contour in contours:
        for (x0, y0), (x1, y1) in pairwise([*contour, contour[0]]):
            low, high = (y0, y1) if y0 < y1 else (y1, y0)
            for row in range(math.ceil(low / pitch), math.ceil(high / pitch)):
                share = (row * pitch - y0) / (y1 - y0)
                share = share if 0 <= share <= 1 else round(share)
                crossings.setdefault(row, []).append(x0 + (x1 - x0) * share)
    for row, xs in crossings.items():
        xs.sort()
        for start, end in zip(xs[::2], xs[1::2], strict=True):
            yield row, start, end


def hatch_lines(contours: Iterable[Sequence[Point]], angle: float, pitch: float) -> list[Segment]:
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    turned = [[(x * cos + y * sin, y * cos - x * sin) for x, y in each] for each in contours]
    return [
        ((a * cos - y * sin, a * sin + y * cos), (b * cos - y * sin, b * sin + y * cos))
        for row, a, b in _scan(turned, pitch)
        for y in (row * pitch,)
    ]


def simplified(points: Sequence[Point], tolerance: float) -> Sequence[Point]:
    """Without the points whose loss moves the line by about the tolerance or less."""
    if len(points) < 6:
        return points
    kept, drift, hypot = [points[0]], 0.0, math.hypot
    (x0, y0), (x, y) = points[:2]
    for x1, y1 in points[2:]:
        chord_x, chord_y, step_x, step_y = x1 - x0, y1 - y0, x - x0, y - y0
        if chord := hypot(chord_x, chord_y):
            drift += abs(chord_x * step_y - chord_y * step_x) / chord
        # The second test finds where the line doubles back.
        if drift > tolerance or step_x * (x1 - x) + step_y * (y1 - y) < 0.0:
            kept.append((x, y))
            x0, y0, drift = x, y, 0.0
        x, y = x1, y1
    kept.append(points[-1])
    return kept
