"""The terms and the forms of screw threads."""

import math
from collections.abc import Sequence

from calculators.engine.drawing import Figure, Point, View

_PITCH = 20
_TEETH = 4


def thread_terms() -> Figure:
    return Figure("Terms of a single-start, right-hand thread.", _screw(), _profile())


def _screw() -> View:
    view = View("Screw", height=160)
    core, major, pitch = 22, 30, 10
    top = [(n * pitch / 2, major if n % 2 else core) for n in range(13)]
    bottom = [(n * pitch / 2, -core if n % 2 else -major) for n in range(13)]
    view.polygon(top + bottom[::-1])
    for n in range(12):
        view.line(top[n], bottom[n + 1], pen="outline" if n % 2 else "thin")
    for y in (-26, 0, 26):
        view.centre_line((0, y), (60, y))
    view.vertical((0, -core), (0, core), "Minor diameter d_c", "left")
    view.vertical((60, -26), (60, 26), "Pitch diameter d_p")
    view.vertical(bottom[-1], top[-2], "Major diameter d")
    view.horizontal(top[3], top[5], "Pitch p", "above")
    view.horizontal(top[7], bottom[8], "Slope")
    return view


def _profile() -> View:
    depth = 0.625 * _PITCH
    view = _form("Profile, enlarged", _tooth(60, depth, crest=_PITCH / 8), height=110)
    view.note((10, depth), "Crest", 110)
    view.note((20, 0), "Root", 90)
    view.note((35, 6), "Flank", 75)
    view.vertical((80, 0), (70, depth), "Depth h")
    _mark_angle(view, 60, crest=_PITCH / 8, depth=depth, label="Thread angle")
    return view


def fastening_threads() -> Figure:
    return Figure(
        "V threads.",
        _symmetrical("ISO metric", 60, depth=0.65, crest=1 / 8, radii=(2.8, 0)),
        _rounded_v("British Standard Whitworth", 55, radius=0.137),
        _rounded_v("British Association", 47.5, radius=0.18),
    )


def power_threads() -> Figure:
    half = _PITCH / 2
    square = _form("Square", _tooth(0, half, crest=half))
    square.vertical((80, 0), (75, half), "p/2")
    buttress = _form("Buttress", [(2.5, 0), (2.5, 15), (5, 15), (20, 0)])
    buttress.angle((62.5, -2.5), 90, 135, "45°", radius=40)
    knuckle = _form("Knuckle", _tooth(0, half, crest=half), radii=(half / 2, half / 2))
    for view, x, y in ((square, 5, half), (buttress, 2.5, 15), (knuckle, 10, half)):
        view.horizontal((x, y), (x + _PITCH, y), "p", "above")
    acme = _symmetrical("Acme", 29, depth=0.5, crest=0.3707)
    return Figure("Threads for power and for rough use.", square, acme, buttress, knuckle)


def _symmetrical(
    title: str, angle: float, *, depth: float, crest: float, radii: tuple[float, float] = (0, 0)
) -> View:
    """`depth` and `crest`, the width of the flat, are in pitches."""
    depth, crest = depth * _PITCH, crest * _PITCH
    view = _form(title, _tooth(angle, depth, crest=crest), radii=radii)
    view.horizontal((10, depth), (30, depth), "p", "above")
    _mark_angle(view, angle, crest=crest, depth=depth, label=f"{angle:g}°")
    return view


def _rounded_v(title: str, angle: float, *, radius: float) -> View:
    """Crest and root are rounded alike; `radius` is in pitches."""
    half, r = math.radians(angle / 2), radius * _PITCH
    flat = 2 * r * math.tan(math.pi / 4 - half / 2) / _PITCH
    depth = (0.5 - flat) / math.tan(half)
    return _symmetrical(title, angle, depth=depth, crest=flat, radii=(r, r))


def _tooth(angle: float, depth: float, *, crest: float) -> list[Point]:
    base = crest + 2 * depth * math.tan(math.radians(angle / 2))
    corners = ((-base, 0), (-crest, depth), (crest, depth), (base, 0))
    return [((_PITCH + x) / 2, y) for x, y in corners]


def _form(
    title: str, tooth: Sequence[Point], *, radii: tuple[float, float] = (0, 0), height: float = 90
) -> View:
    """A row of teeth in section; `radii` round the root and the crest."""
    view = View(title, width=270, height=height)
    end, (root, crest) = _TEETH * _PITCH, radii
    teeth = [(x + n * _PITCH, y) for n in range(_TEETH) for x, y in tooth]
    fillets = [root, crest, crest, root] * _TEETH
    view.polygon(
        [(-4, -6), (-4, 0), *teeth, (end + 4, 0), (end + 4, -6)],
        fill="hatch",
        radius=[0, 0, *fillets, 0, 0],
    )
    return view


def _mark_angle(view: View, angle: float, *, crest: float, depth: float, label: str) -> None:
    """In the third groove, on its flanks carried up past the crests."""
    slope, middle = math.tan(math.radians(angle / 2)), 3 * _PITCH
    mouth = (_PITCH - crest) / 2
    for side in (-1, 1):
        view.line(
            (middle + side * mouth, depth),
            (middle + side * (mouth + 6 * slope), depth + 6),
            pen="thin",
        )
    apex = (middle, depth - mouth / slope)
    reach = (mouth / slope + 4) / math.cos(math.radians(angle / 2))
    view.arc(apex, reach, 90 - angle / 2, 90 + angle / 2, pen="thin")
    view.label((middle, apex[1] + reach), label)
