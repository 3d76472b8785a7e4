"""Ways to reduce stress concentration, each beside the shape that it improves."""

from collections.abc import Sequence

from calculators.engine.drawing import Figure, Point, View, arc_points
from calculators.theory.figures.curves import eased

_END = 30
_LEFT, _RIGHT = -36, 36


def shoulders() -> Figure:
    first, second = View(), View()
    sharp: list[Point] = [(-_END, 18), (0, 18), (0, 9), (_END, 9)]
    fillet = [*sharp[:2], *arc_points((8, 17), 8, 180, 270), sharp[-1]]
    undercut = [*sharp[:2], (0, 15), *arc_points((-2, 12), 3, 90, 270), sharp[-1]]
    grooved = [sharp[0], *_groove(-8, 18, 5, 3), *sharp[1:]]
    _bar(first, _LEFT, "Poor: sharp corner", sharp, [(-7, 18), (1, 9)])
    _bar(first, _RIGHT, "Better: large fillet", fillet, [(-18, 18), (12, 9)])
    _bar(second, _LEFT, "Better: undercut", undercut, [(-26, 18), (0, 9)])
    _bar(second, _RIGHT, "Better: relief groove", grooved, [(-27, 18), (2, 9)])
    return Figure("Shoulders. The thin lines are lines of force.", first, second)


def holes() -> Figure:
    view = View()
    for x, name, reach in ((_LEFT, "Poor: one hole", 11), (_RIGHT, "Better: extra holes", 29)):
        with view.placed((x, 0)):
            view.rect(-_END, -18, _END, 18)
            view.circle((0, 0), 7)
            with view.mirrored(y=0):
                for far, near in ((3, 9), (9, 12), (14, 15.3)):
                    knots = [(-_END, far), (-reach, far), (0, near), (reach, far), (_END, far)]
                    view.line(*eased(knots), pen="thin")
        view.label((x, -18), name, "below")
    for offset in (-13, 13):
        view.circle((_RIGHT + offset, 0), 3.5)
    return Figure("A hole in a plate in tension.", view)


def threads() -> Figure:
    first, second = View(), View(width=170)
    thread: list[Point] = [(2 * n, 10 if n % 2 else 14) for n in range(16)]
    grooved = [(-_END, 14), *_groove(-5, 14, 4.5, 4.5), *thread]
    waisted = [(-_END, 10), *eased([(-7, 10), (0, 14)]), *thread]
    _bar(first, _LEFT, "Poor: full shank", [(-_END, 14), *thread], [(-3, 14), (2, 10)])
    _bar(first, _RIGHT, "Better: rounded groove", grooved, [(-26, 14), (-4, 9.5)])
    _bar(second, 0, "Better: reduced shank", waisted, [(0, 10)])
    return Figure("The end of a thread.", first, second)


def notches_and_keyways() -> Figure:
    notches, keyways = View("Notches"), View("Keyways")
    sharp: list[Point] = [(-_END, 18), (-3, 18), (0, 10), (3, 18), (_END, 18)]
    grooves = [*_groove(-11, 18, 4, 2.5), *_groove(0, 18, 8, 4), *_groove(11, 18, 4, 2.5)]
    relieved = [sharp[0], *grooves, sharp[-1]]
    _bar(notches, _LEFT, "Poor: sharp notch", sharp, [(-7, 18), (0, 10), (7, 18)])
    _bar(notches, _RIGHT, "Better: rounded, relieved", relieved, [(-27, 18), (0, 10), (27, 18)])
    square: list[Point] = [(6, 12), (-6, 12)]
    filleted = arc_points((3.5, 14.5), 2.5, 0, -90) + arc_points((-3.5, 14.5), 2.5, 270, 180)
    for x, name, floor in (
        (_LEFT, "Poor: sharp corners", square),
        (_RIGHT, "Better: fillets, holes", filleted),
    ):
        with keyways.placed((x, 0)):
            keyways.polygon(arc_points((0, 0), 22, 105.8, 434.2) + floor, fill="hatch")
        keyways.label((x, -22), name, "below")
    for offset in (-12, 12):
        keyways.circle((_RIGHT + offset, 12.5), 2.6)
    keyways.same_scale_as(notches)
    return Figure("Notches and keyways.", notches, keyways)


def _groove(x: float, surface: float, depth: float, radius: float) -> list[Point]:
    root = arc_points((x, surface - depth + radius), radius, 180, 360)
    return [(x - radius, surface), *root, (x + radius, surface)]


def _bar(view: View, x: float, name: str, edge: Sequence[Point], flow: Sequence[Point]) -> None:
    """A symmetrical bar with this upper edge; `flow` bounds the band that carries the force."""
    band = eased([(-_END, flow[0][1]), *flow, (_END, flow[-1][1])])
    with view.placed((x, 0)):
        view.polygon([*edge, *((along, -up) for along, up in reversed(edge))])
        for share in (-0.8, -0.48, -0.16, 0.16, 0.48, 0.8):
            view.line(*((along, share * up) for along, up in band), pen="thin")
    view.label((x, -max(up for _, up in edge)), name, "below")
