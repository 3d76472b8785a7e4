"""The five failure envelopes in the plane of two principal stresses."""

import math
from collections.abc import Iterable

from calculators.engine.drawing import Axis, Figure, Pen, Plot, Point, arc_points, between
from calculators.engine.formula import Symbol
from calculators.engine.quantities import kinds, show

# Each envelope's name, its pen, and the direction from the middle in which it is labelled.
Style = tuple[str, Pen, float]


def envelope_figure(
    *, s1: float, s2: float, s3: float, mu: float, limit: Symbol, meaning: str
) -> Figure:
    """`meaning` says what the limit is: "the allowable stress"."""
    S = limit.value
    corners = ((S, 0), (S, S), (0, S), (-S, 0), (-S, -S), (0, -S))
    by_stress: dict[Style, list[Point]] = {
        ("Rankine", "dashed", 135): _strain_envelope(S, s3, 0),
        ("von Mises", "outline", 70): _energy_envelope(S, s3, 0.5),
        ("Tresca", "thick", 135): [(x + s3, y + s3) for x, y in corners],
    }
    by_strain: dict[Style, list[Point]] = {
        ("St Venant", "dashed", 50): _strain_envelope(S, s3, mu),
        ("Haigh", "outline", 135): _energy_envelope(S, s3, mu),
    }
    everything = [
        (s1, s2),
        *(p for group in (by_stress, by_strain) for e in group.values() for p in e),
    ]
    reach = tuple(1.05 * extreme(map(extreme, everything)) for extreme in (min, max))
    third = f", cut at σ_3 = {show(s3, kinds.STRESS)}" if s3 else ""
    return Figure(
        f"The five failure envelopes, drawn for {meaning} of {limit}{third}. "
        "The working point P is within the limit by each theory whose envelope holds it.",
        _plot("Stress and distortion theories", by_stress, (s1, s2), reach),
        _plot("Strain and strain energy theories", by_strain, (s1, s2), reach),
    )


def _plot(
    title: str, envelopes: dict[Style, list[Point]], working: Point, reach: Iterable[float]
) -> Plot:
    x, y = (Axis(f"Principal stress σ_{n}", "MPa", include=tuple(reach)) for n in "12")
    plot = Plot(title, x, y, equal=True)
    plot.line((0, 0), working, pen="thin")
    plot.point(working, "P", 100)
    for (name, pen, direction), points in envelopes.items():
        if len(points) < 3:
            continue
        plot.line(*points, points[0], pen=pen)
        inside = name in ("Tresca", "Haigh")
        plot.note(_towards(points, direction), name, direction + 180 if inside else 100)
    return plot


def _towards(points: list[Point], direction: float) -> Point:
    """The corner or the middle of a side that lies most nearly in this direction."""
    middles = list(map(between, points, [*points[1:], points[0]]))
    cx, cy = (sum(p[n] for p in points) / len(points) for n in (0, 1))
    return min(
        points + middles,
        key=lambda p: abs(math.degrees(math.atan2(p[1] - cy, p[0] - cx)) - direction),
    )


def _energy_envelope(S: float, s3: float, mu: float) -> list[Point]:
    """An ellipse along the diagonal. With μ = 0.5 it is the one of distortion energy."""
    centre = mu * s3 / (1 - mu)
    room = S**2 - s3**2 + 2 * (1 - mu) * centre**2
    if room <= 0:
        return []
    a, b = math.sqrt(room / (2 * (1 - mu))), math.sqrt(room / (2 * (1 + mu)))
    return [(centre + a * u - b * v, centre + a * u + b * v) for u, v in arc_points((0, 0), 1)]


def _strain_envelope(S: float, s3: float, mu: float) -> list[Point]:
    """What the limits on the three strains leave. With μ = 0 it is Rankine's square."""
    far = 4 * (S + abs(s3))
    points = [(far, far), (-far, far), (-far, -far), (far, -far)]
    for a, b, c in ((1, -mu, -mu * s3), (-mu, 1, -mu * s3), (-mu, -mu, s3)):
        for sign in (1, -1):
            points = _clipped(points, [sign * (a * x + b * y + c) - S for x, y in points])
    return points


def _clipped(points: list[Point], excess: list[float]) -> list[Point]:
    """The part of a polygon where the excess, linear between its corners, is not positive."""
    kept = []
    for n, corner in enumerate(points):
        before, now = excess[n - 1], excess[n]
        if before * now < 0:
            kept.append(between(points[n - 1], corner, before / (before - now)))
        if now <= 0:
            kept.append(corner)
    return kept
