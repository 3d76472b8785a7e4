"""The safe region of each theory of failure, with the strength as the unit of stress."""

import math

from calculators.engine.drawing import Figure, Point, View, polar

_POISSON = 0.3
_SQUARE: list[Point] = [(1, 1), (-1, 1), (-1, -1), (1, -1)]
_HEXAGON: list[Point] = [(1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)]


def rankine_region() -> Figure:
    view = _region(_SQUARE, tension="σ_ut", compression="−σ_uc")
    return Figure("Rankine's square, for equal strengths in tension and compression.", view)


def tresca_region() -> Figure:
    view = _region(_HEXAGON, compared=_SQUARE)
    return Figure("Tresca's hexagon. Rankine's square is dashed.", view)


def saint_venant_region() -> Figure:
    far, near = 1 / (1 - _POISSON), 1 / (1 + _POISSON)
    view = _region([(far, far), (-near, near), (-far, -far), (near, -near)])
    return Figure(f"St Venant's rhombus, for a Poisson's ratio of {_POISSON}.", view)


def haigh_region() -> Figure:
    view = _region(_ellipse(2 * _POISSON))
    return Figure(f"Haigh's ellipse, for a Poisson's ratio of {_POISSON}.", view)


def von_mises_region() -> Figure:
    view = _region(_ellipse(1), compared=_HEXAGON)
    return Figure("The ellipse of von Mises. Tresca's hexagon is dashed.", view)


def _ellipse(coupling: float) -> list[Point]:
    """Where x² + y² − coupling × x y is 1."""
    return [
        polar((0, 0), (1 - coupling * math.sin(math.radians(2 * angle)) / 2) ** -0.5, angle)
        for angle in range(0, 360, 3)
    ]


def _region(
    boundary: list[Point],
    *,
    compared: list[Point] | None = None,
    tension: str = "σ_y",
    compression: str = "−σ_y",
) -> View:
    view = View(height=220)
    view.polygon(boundary, fill="light", pen="thick")
    if compared:
        view.polygon(compared, fill="none", pen="hidden")
    for tip, name, side in (((1.7, 0), "σ_1", 0), ((0, 1.7), "σ_2", 90)):
        view.vector((-tip[0], -tip[1]), tip, pen="thin")
        view.label(tip, name, side)
    for at, side in (((1, 0), 315), ((0, 1), 135), ((-1, 0), 135), ((0, -1), 315)):
        view.dot(at)
        view.label(at, tension if sum(at) > 0 else compression, side)
    view.label((0.45, 0.45), "Safe", "centre")
    return view
