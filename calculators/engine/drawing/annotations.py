"""Dimensions, loads and labels. Their lines are drawn first, so that their words can keep clear."""

import math
from collections.abc import Callable, Iterable
from functools import partial
from typing import Literal, get_args

from calculators.engine.drawing.canvas import Canvas, Pen
from calculators.engine.drawing.dimensions import Dimension, Side, Stack, label_measure, measure
from calculators.engine.drawing.geometry import (
    At,
    Box,
    Direction,
    Number,
    Point,
    arc_points,
    bearing,
    between,
    finite,
    heading,
    pixels,
    point,
    polar,
)
from calculators.engine.drawing.hardware import Hardware
from calculators.engine.drawing.lettering import Label, Wording, wording
from calculators.engine.drawing.parts import Projection
from calculators.engine.drawing.placing import Anchor, place, place_centred

Writer = Callable[[], None]
# Draws an annotation's lines, and returns what will write its text.
Annotator = Callable[[Canvas, list[Point], str], Writer]

_MOST_ANNOTATIONS = 300
_SIDES = get_args(Side)


class Annotated(Hardware):
    def __init__(self) -> None:
        super().__init__()
        self._annotations: list[tuple[list[Point], Wording, Annotator]] = []
        self._stacked: list[tuple[Side, Point, Point, Wording]] = []

    def _annotation(self, points: Iterable[At], words: Wording, annotator: Annotator) -> None:
        if len(self._annotations) >= _MOST_ANNOTATIONS:
            raise ValueError("There are too many annotations to draw")
        self._annotations.append((list(map(point, points)), words, annotator))

    def _annotate(self, canvas: Canvas, project: Projection) -> list[Writer]:
        measured = [project(end) for _, a, b, _ in self._stacked for end in (a, b)]
        part = Box.around(canvas.bounds.corners + measured)
        writers = [
            annotator(canvas, list(map(project, points)), canvas.words(words))
            for points, words, annotator in self._annotations
        ]
        for side in _SIDES:
            dimensions = [
                Dimension(project(a), project(b), canvas.words(words))
                for on, a, b, words in self._stacked
                if on == side
            ]
            if dimensions:
                Stack(canvas, side, part).draw(dimensions)
        return writers

    def horizontal(
        self,
        a: At,
        b: At,
        label: Label,
        side: Literal["above", "below", "inside"] = "below",
        *,
        diameter: bool = False,
    ) -> None:
        """The distance in x between two points. "inside" draws it at the height of the first."""
        if side == "inside":
            self.aligned(a, (b[0], a[1]), label, offset=0, diameter=diameter)
        else:
            self._stack(side, a, b, wording(label, as_size=True, diameter=diameter))

    def vertical(
        self,
        a: At,
        b: At,
        label: Label,
        side: Literal["left", "right", "inside"] = "right",
        *,
        diameter: bool = False,
    ) -> None:
        """The distance in y between two points. "inside" draws it in line with the first."""
        if side == "inside":
            self.aligned(a, (a[0], b[1]), label, offset=0, diameter=diameter)
        else:
            self._stack(side, a, b, wording(label, as_size=True, diameter=diameter))

    def _stack(self, side: Side, a: At, b: At, words: Wording) -> None:
        if len(self._stacked) >= _MOST_ANNOTATIONS:
            raise ValueError("There are too many dimensions to draw")
        self._stacked.append((side, point(a), point(b), words))

    def aligned(
        self, a: At, b: At, label: Label, *, offset: float = 14, diameter: bool = False
    ) -> None:
        """The distance from a to b, drawn `offset` pixels to the left of that line."""
        pixels(offset)

        def draw(canvas: Canvas, ends: list[Point], text: str) -> Writer:
            left = heading(*ends) + 90
            side = left + 180 * (offset < 0) if offset else left % 180
            start, end = (polar(each, abs(offset), side) for each in ends)
            for each in ends if offset else ():
                canvas.stroke([polar(each, 2, side), polar(each, abs(offset) + 3, side)])
            measure(canvas, start, end)
            return partial(label_measure, canvas, start, end, text, side)

        self._annotation((a, b), wording(label, as_size=True, diameter=diameter), draw)

    def diameter(self, centre: At, radius: Number, label: Label, angle: Number = 45) -> None:
        """An arrow that points at the circle from outside, at this angle round it."""
        words = wording(label, as_size=True, diameter=True)
        self._callout(centre, polar(centre, radius, angle), words, from_centre=False)

    def radius(self, centre: At, radius: Number, label: Label, angle: Number = 45) -> None:
        words = wording(label, as_size=True)
        self._callout(centre, polar(centre, radius, angle), words, from_centre=True)

    def _callout(self, centre: At, rim: Point, words: Wording, *, from_centre: bool) -> None:
        def draw(canvas: Canvas, ends: list[Point], text: str) -> Writer:
            angle, tip = heading(*ends), ends[1]
            if from_centre and math.dist(*ends) > 20:
                canvas.arrow(ends, "thin", 6.5)
                anchors = [Anchor(between(ends[0], tip), angle + turn) for turn in (90, -90)]
                return partial(place, canvas, text, [Anchor(tip, angle, 8), *anchors], gap=3)
            reach = 14
            while reach < 70 and canvas.bodies.count(_spot(polar(tip, reach - 5, angle))):
                reach += 6
            tail = polar(tip, reach if reach < 70 else 14, angle)
            canvas.arrow([tail, tip], "thin", 6.5)
            return partial(place, canvas, text, [Anchor(tail, angle)], gap=2)

        self._annotation((centre, rim), words, draw)

    def angle(
        self, vertex: At, start: Number, end: Number, label: Label, *, radius: float = 26
    ) -> None:
        """An arc of `radius` pixels between two directions. It does not draw their lines."""
        first, last, radius = finite(start), finite(end), pixels(radius)

        def draw(canvas: Canvas, points: list[Point], text: str) -> Writer:
            arc, middle = arc_points(points[0], radius, first, last), (first + last) / 2
            canvas.stroke(arc)
            if math.radians(abs(last - first)) * radius > 16:
                turn = math.copysign(90 - math.degrees(3 / radius), last - first)
                canvas.arrowhead(arc[0], first - turn, 6)
                canvas.arrowhead(arc[-1], last + turn, 6)
            anchor = Anchor(polar(points[0], radius, middle), middle)
            return partial(place, canvas, text, [anchor], gap=3)

        self._annotation([vertex], wording(label), draw)

    def force(
        self,
        at: At,
        towards: Direction,
        label: Label = "",
        *,
        push: bool = False,
        length: float = 30,
        pen: Pen = "outline",
    ) -> None:
        """An arrow of `length` pixels that starts at the point or, if it pushes, ends there."""
        angle, length = bearing(towards), pixels(length)

        def draw(canvas: Canvas, points: list[Point], text: str) -> Writer:
            near, outward = points[0], angle + 180 * push
            far = polar(near, length, outward)
            canvas.arrow([far, near] if push else [near, far], pen)
            return partial(place, canvas, text, _arrow_anchors(near, far))

        self._annotation([at], wording(label), draw)

    def vector(self, tail: At, tip: At, label: Label = "", *, pen: Pen = "outline") -> None:
        """An arrow to scale."""

        def draw(canvas: Canvas, ends: list[Point], text: str) -> Writer:
            if math.dist(*ends) > 1:
                canvas.arrow(ends, pen)
            return partial(place, canvas, text, _arrow_anchors(*ends))

        self._annotation((tail, tip), wording(label), draw)

    def moment(
        self,
        centre: At,
        label: Label = "",
        *,
        clockwise: bool = False,
        side: Direction = "above",
        sweep: float = 200,
        radius: float = 16,
        around: Number = 0,
    ) -> None:
        """A curved arrow on one side of a point, `radius` pixels outside a circle of `around`."""
        middle, half = bearing(side), finite(sweep) / (-2 if clockwise else 2)
        pixels(radius)

        def draw(canvas: Canvas, points: list[Point], text: str) -> Writer:
            reach = math.dist(*points) + radius
            canvas.arrow(arc_points(points[0], reach, middle - half, middle + half), head=7.5)
            angles = (middle, middle + half * 0.7, middle - half * 0.7)
            anchors = [Anchor(polar(points[0], reach, a), a, 4 * (a != middle)) for a in angles]
            return partial(place, canvas, text, anchors)

        self._annotation((centre, polar(centre, around, middle)), wording(label), draw)

    def distributed(
        self,
        a: At,
        b: At,
        label: Label = "",
        towards: Direction = "down",
        *,
        lengths: tuple[float, float] = (16, 16),
    ) -> None:
        """A row of arrows that press on the line a–b, with these pixel lengths at its ends."""
        back, lengths = bearing(towards) + 180, (pixels(lengths[0]), pixels(lengths[1]))

        def draw(canvas: Canvas, ends: list[Point], text: str) -> Writer:
            first, last = map(polar, ends, lengths, (back, back))
            count = max(1, round(math.dist(*ends) / 11))
            for step in range(count + 1):
                tail, tip = (
                    between(first, last, step / count),
                    between(ends[0], ends[1], step / count),
                )
                if math.dist(tail, tip) > 4:
                    canvas.arrow([tail, tip], "thin", 5.5)
            canvas.stroke([first, last])
            anchors = [
                Anchor(between(first, last, s), back, 4 * (s != 0.5)) for s in (0.5, 0.2, 0.8)
            ]
            return partial(place, canvas, text, anchors, gap=3)

        self._annotation((a, b), wording(label), draw)

    def label(self, at: At, label: Label, side: Direction | Literal["centre"] = "above") -> None:
        """Words beside a point, on that side if there is room."""
        angle = None if side == "centre" else bearing(side)

        def draw(canvas: Canvas, points: list[Point], text: str) -> Writer:
            if angle is None:
                return partial(place_centred, canvas, text, points[0])
            return partial(place, canvas, text, [Anchor(points[0], angle)], gap=5)

        self._annotation([at], wording(label), draw)

    def note(self, at: At, label: Label, side: Direction = 45) -> None:
        """The name of a part, on a leader that ends in a dot."""
        angle = bearing(side)

        def draw(canvas: Canvas, points: list[Point], text: str) -> Writer:
            canvas.shape([arc_points(points[0], 1.4, step=45)], "black", "none")
            return partial(place, canvas, text, [Anchor(points[0], angle)], gap=13, leader=True)

        self._annotation([at], wording(label), draw)


def _spot(at: Point) -> Box:
    return Box.centred(at, 1, 1)


def _arrow_anchors(near: Point, far: Point) -> list[Anchor]:
    along = heading(near, far)
    side, flank = (along + 90) % 180, between(near, far, 0.65)
    return [Anchor(far, along), Anchor(flank, side, 3), Anchor(flank, side + 180, 4)]
