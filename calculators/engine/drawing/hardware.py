"""Parts that many figures share: rods, bolts, coils, welds, supports and the ground."""

import math
from typing import Literal

from calculators.engine.drawing.canvas import Canvas, Fill
from calculators.engine.drawing.geometry import (
    At,
    Direction,
    Number,
    Point,
    arc_points,
    bearing,
    between,
    break_points,
    finite,
    heading,
    path_length,
    pixels,
    point,
    point_along,
    polar,
)
from calculators.engine.drawing.parts import Parts

_MOST_TURNS = 30


def _length(a: At, b: At) -> float:
    return math.dist(point(a), point(b))


def _stations(a: Point, b: Point, pitch: float) -> list[Point]:
    count = max(1, round(math.dist(a, b) / pitch))
    return [between(a, b, step / count) for step in range(count + 1)]


def _paint_ground(canvas: Canvas, a: Point, b: Point) -> None:
    """Hatching on the right of a→b."""
    for start in _stations(a, b, 4.5)[1:]:
        canvas.stroke([start, polar(start, 7, heading(a, b) - 135)])
    canvas.stroke([a, b], "outline")


class Hardware(Parts):
    def rod(
        self,
        a: At,
        b: At,
        diameter: Number,
        *,
        broken: Literal["", "start", "end", "both"] = "",
        fill: Fill = "white",
    ) -> None:
        """A round bar with its axis from a to b. A broken end shows the usual loop."""
        length, r = _length(a, b), finite(diameter) / 2
        ends = [
            ((0.0, r), (0.0, -r), broken in ("start", "both")),
            ((length, -r), (length, r), broken in ("end", "both")),
        ]
        edges = [break_points(p, q) if is_broken else [p, q] for p, q, is_broken in ends]
        with self.placed(a, heading(a, b)):
            self.polygon(edges[0] + edges[1], fill=fill)
            for edge in edges:
                if len(edge) > 2:
                    half = edge[: len(edge) // 2 + 1]
                    back = [(2 * edge[0][0] - x, y) for x, y in reversed(half)]
                    self.polygon(half + back, fill="hatch")

    def hexagon(
        self, centre: At, across_flats: Number, *, angle: Number = 0, fill: Fill = "white"
    ) -> None:
        radius = finite(across_flats) / math.sqrt(3)
        self.polygon([polar(centre, radius, float(angle) + 60 * n) for n in range(6)], fill=fill)

    def nut(
        self, seat: At, towards: Direction, diameter: Number, *, height: Number | None = None
    ) -> None:
        """A hexagon nut or bolt head from the side, for a bolt of this nominal diameter."""
        d = finite(diameter)
        h = 0.8 * d if height is None else finite(height)
        chamfer = min(0.12 * d, h / 3)
        side = [(0, 0.9 * d), (h - chamfer, 0.9 * d), (h, 0.9 * d - 1.7 * chamfer)]
        with self.placed(seat, bearing(towards)):
            self.polygon(side + [(x, -y) for x, y in reversed(side)])
            with self.mirrored(y=0):
                self.line((0, 0.45 * d), (h, 0.45 * d), pen="thin")

    def bolt(self, head: At, nut: At, diameter: Number) -> None:
        """A bolt that grips from under its head to under its nut."""
        d, along = finite(diameter), heading(head, nut)
        tip = polar(nut, 1.2 * d, along)
        self.rod(head, tip, d)
        self.thread(nut, tip, d)
        self.nut(head, along + 180, d, height=0.7 * d)
        self.nut(nut, along, d)
        self.centre_line(polar(head, -0.7 * d, along), tip)

    def thread(self, a: At, b: At, diameter: Number, *, pitch: Number | None = None) -> None:
        """Over a rod: the thin lines of the thread's root or, given a pitch, slanting crests."""
        length, r = _length(a, b), finite(diameter) / 2
        with self.placed(a, heading(a, b)):
            if pitch is None:
                with self.mirrored(y=0):
                    self.line((0, 0.75 * r), (length, 0.75 * r), pen="thin")
                return
            count = max(1, min(2 * _MOST_TURNS, round(length / finite(pitch))))
            for n in range(count):
                # A right-hand thread: with the axis upright, the crests in view rise to the right.
                self.line((n * length / count, r), ((n + 0.5) * length / count, -r), pen="thin")

    def coil(self, a: At, b: At, diameter: Number, turns: Number, *, wire: Number = 0) -> None:
        """A spring of this mean diameter: a zigzag or, given its wire, a section through it."""
        length, r, w = _length(a, b), finite(diameter) / 2, finite(wire) / 2
        halves = 2 * max(1, min(_MOST_TURNS, round(finite(turns))))
        step = (length - 2 * w) / halves
        with self.placed(a, heading(a, b)):
            if not w:
                bends = [((n + 0.5) * step, r * (-1) ** n) for n in range(halves)]
                self.line((0, 0), *bends, (length, 0))
                return
            centres = [(w + n * step, r * (-1) ** n) for n in range(halves + 1)]
            for n in range(0, halves, 2):
                self.rod(centres[n], centres[n + 1], 2 * w)
            for n in range(1, halves, 2):
                self.line(centres[n], centres[n + 1], pen="centre")
            for centre in centres:
                self.circle(centre, w, fill="hatch")

    def weld(self, *points: At) -> None:
        """A run of weld seen from above: a band of ticks on the right of the line."""

        def paint(canvas: Canvas, contours: list[list[Point]]) -> None:
            line = contours[0]
            length = path_length(line)
            count = max(1, min(400, round(length / 2.6)))
            for step in range(count + 1) if length else ():
                start, along = point_along(line, length * step / count)
                canvas.stroke([start, polar(start, 5, along - 90)], "outline")
            canvas.stroke(line, "outline")

        self._part([points], paint)

    def ground(self, a: At, b: At, side: Direction = "below") -> None:
        """A fixed floor or wall, hatched on that side."""
        on_left = math.sin(math.radians(bearing(side) - heading(a, b))) > 0
        ends = (b, a) if on_left else (a, b)
        self._part([ends], lambda canvas, contours: _paint_ground(canvas, *contours[0]))

    def support(
        self, at: At, kind: Literal["pin", "roller", "pivot"] = "pin", side: Direction = "below"
    ) -> None:
        """A triangle on the ground. A roller has wheels, and a pivot an eye at its tip."""
        angle = bearing(side)

        def paint(canvas: Canvas, contours: list[list[Point]]) -> None:
            tip = contours[0][0]
            base = polar(tip, 9 if kind == "roller" else 13, angle)
            canvas.shape([[tip, polar(base, 7, angle + 90), polar(base, 7, angle - 90)]])
            if kind == "roller":
                for offset in (-4, 4):
                    canvas.shape([arc_points(polar(polar(base, 2, angle), offset, angle + 90), 2)])
            if kind == "pivot":
                canvas.shape([arc_points(tip, 3)])
            floor = polar(tip, 13, angle)
            _paint_ground(canvas, polar(floor, 11, angle - 90), polar(floor, 11, angle + 90))

        self._part([[at]], paint)

    def dot(self, at: At, *, fill: Fill = "black", size: float = 2.3) -> None:
        """A point or, filled white, a pin. `size` is its radius in pixels."""
        pixels(size)
        self._part([[at]], lambda canvas, px: canvas.shape([arc_points(px[0][0], size)], fill))
