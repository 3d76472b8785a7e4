"""Find a label its place: never on another label, and off lines and parts where it can be."""

import heapq
import math
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from calculators.engine.drawing.canvas import Canvas
from calculators.engine.drawing.geometry import Box, Point, direction
from calculators.engine.drawing.lettering import text_size

_TURNS = (0, 45, -45, 90, -90, 22, -22, 135, -135, 68, -68, 180)
_REACHES = (0, 5, 14, 24, 36, 50, 68, 90, 120)
_NEEDS_LEADER = 12
# Costs are in pixels of distance from the best place.
_PER_DEGREE = 0.07
_ON_A_LINE = 60


class Anchor(NamedTuple):
    """A point that a label may stand beside, the side it prefers, and the cost of choosing it."""

    at: Point
    angle: float
    cost: float = 0


def beside(at: Point, angle: float, gap: float, size: tuple[float, float]) -> Box:
    """A box on that side of the point, its nearest edge or corner `gap` away."""
    cos, sin, across, up = _leaning(angle)
    half_width, half_height = size[0] / 2, size[1] / 2
    x, y = at[0] + gap * cos + across * half_width, at[1] + gap * sin + up * half_height
    return Box(x - half_width, y - half_height, x + half_width, y + half_height)


@lru_cache(maxsize=256)
def _leaning(angle: float) -> tuple[float, float, float, float]:
    """The direction, and how far off the point a box's centre lies, in halves of its size."""
    cos, sin = direction(angle)
    return cos, sin, max(-1, min(1, 2.2 * cos)), max(-1, min(1, 2.2 * sin))


def place(
    canvas: Canvas,
    text: str,
    anchors: Sequence[Anchor],
    *,
    gap: float = 4,
    leader: bool = False,
    snug: bool = False,
) -> None:
    """Write the text by one of the anchors. If it ends up far away, a leader ties it there.

    A `snug` label touches its anchor or has a leader: a gap could put it beside another curve.
    """
    if not text or canvas.bare:
        return
    size = text_size(text)
    best: tuple[float, Point, Box] | None = None
    for cost, at, angle, reach in _candidates(anchors, leader, snug):
        if best and cost >= best[0]:
            break
        box = beside(at, angle, gap + reach, size)
        if not canvas.is_free(box):
            continue
        total = cost + _clutter(canvas, box, best[0] - cost if best else math.inf)
        if best and total >= best[0]:
            continue
        if leader or reach > _NEEDS_LEADER:
            end = box.nearest(at)
            total += 150 * sum(other.box.is_cut_by(at, end) for other in canvas.texts)
        if not best or total < best[0]:
            best = total, at, box
    if best:
        _, at, box = best
    else:
        at = anchors[0].at
        box = beside((at[0], canvas.bounds.top), 90, gap, size)
    end = box.grown(1).nearest(at)
    if leader or math.dist(at, end) > gap + (5 if snug else _NEEDS_LEADER - 2):
        canvas.stroke([at, end])
    canvas.write(text, box)


def place_centred(canvas: Canvas, text: str, at: Point) -> None:
    box = Box.centred(at, *text_size(text))
    if canvas.is_free(box) and not canvas.lines.count(box.grown(-1)):
        canvas.write(text, box)
    else:
        place(canvas, text, [Anchor(at, 90)], gap=1)


def _candidates(
    anchors: Sequence[Anchor], leader: bool, snug: bool
) -> Iterator[tuple[float, Point, float, float]]:
    """Cost, anchor, direction and extra distance, the cheapest first."""

    def around(anchor: Anchor, far: bool) -> Iterator[tuple[float, Point, float, float]]:
        for cost, turn, reach in _offsets(leader, snug, far):
            yield anchor.cost + cost, anchor.at, anchor.angle + turn, reach

    return heapq.merge(*(around(anchor, rank < 2) for rank, anchor in enumerate(anchors)))


@cache
def _offsets(leader: bool, snug: bool, far: bool) -> list[tuple[float, float, float]]:
    reaches = [reach for reach in _REACHES if not (snug and 0 < reach <= _NEEDS_LEADER)]
    offsets: list[tuple[float, float, float]] = []
    for reach in reaches if far else reaches[:3]:
        cost = 0.4 * reach if leader else 0.7 * reach + 10 * (reach > _NEEDS_LEADER)
        offsets += [(cost + abs(turn) * _PER_DEGREE, turn, reach) for turn in _TURNS]
    return sorted(offsets)


def _clutter(canvas: Canvas, box: Box, enough: float) -> float:
    """The cost of what the box would cover, or infinity once it is plainly more than enough."""
    lines = canvas.lines.count(box)
    if lines and _ON_A_LINE + lines > enough:
        return math.inf
    left, bottom, right, top = box
    cells = (right - left + 2) * (top - bottom + 2) / 4
    covered = 14 * canvas.bodies.count(box)
    if covered / cells > enough:
        return math.inf
    cost = (_ON_A_LINE + lines if lines else 0) + (covered + 60 * canvas.shading.count(box)) / cells
    bounds = canvas.bounds
    if (grown := bounds.joined(box)) is bounds:
        return cost
    too_wide = max(0, grown.width - max(canvas.width, bounds.width))
    growth = grown.width - bounds.width + grown.height - bounds.height
    return cost + 1.2 * too_wide + 0.05 * growth
