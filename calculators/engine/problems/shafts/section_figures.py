"""A length of shaft with its loads, and cross-sections."""

from collections.abc import Mapping

from calculators.engine.drawing import BarChart, Figure, Point, View, arc_points, polar
from calculators.engine.formula import Symbol

# A length of shaft is drawn this many diameters long.
_LENGTH = 4.5


def shaft_figure(
    d: Symbol,
    bore: Symbol | None,
    T: Symbol | None,
    M: Symbol | None,
    F: Symbol | None,
    *,
    thrust: bool,
) -> Figure:
    side = side_view("Loads on the shaft", d, bore, T, M)
    if F:
        side.force((_LENGTH * d.value, 0), "left" if thrust else "right", F.symbol, push=thrust)
        side.force((0, 0), "right" if thrust else "left", F.symbol, push=thrust)
        side.label((_LENGTH * d.value / 2, -d.value / 2), F, "below")
    return Figure("The shaft and its loads. Dimensions in mm.", side, cross_section(d, bore))


def side_view(
    title: str, d: Symbol, bore: Symbol | None, T: Symbol | None, M: Symbol | None
) -> View:
    view, r, length = View(title, height=120), d.value / 2, _LENGTH * d.value
    view.rod((0, 0), (length, 0), d, broken="both")
    if bore:
        with view.mirrored(y=0):
            view.line((0, bore.value / 2), (length, bore.value / 2), pen="hidden")
    view.centre_line((0, 0), (length, 0))
    if T:
        torque_arrow(view, 0.25 * length, r, T, down=True)
        torque_arrow(view, 0.75 * length, r, T.symbol, down=False)
    if M:
        view.moment((0, 0), "", clockwise=True, side="left", sweep=100, radius=14, around=r)
        view.moment((length, 0), "", clockwise=False, side="right", sweep=100, radius=14, around=r)
        view.label((0, -1.7 * r), M, "below")
        view.label((length, -1.7 * r), M.symbol, "below")
    return view


def torque_arrow(view: View, x: float, r: float, label: Symbol | str, *, down: bool) -> None:
    """An arrow that wraps round the near side of the shaft."""
    sense = 1 if down else -1
    arc = [(x + 0.45 * r * u, sense * 1.6 * r * v) for u, v in arc_points((0, 0), 1, 125, -75)]
    view.line(*arc[:-4], pen="thick")
    view.vector(arc[-6], (arc[-1][0] - 0.1 * r, arc[-1][1] - sense * 0.15 * r), "")
    view.label((x, 1.75 * r), label)


def cross_section(d: Symbol, bore: Symbol | None) -> View:
    view, r = View("Cross-section", height=110), d.value / 2
    draw_section(view, (0, 0), r, bore.value / 2 if bore else 0)
    view.horizontal((-r, 0), (r, 0), d, diameter=True)
    if bore:
        view.vertical((0, -bore.value / 2), (0, bore.value / 2), bore, diameter=True)
    return view


def draw_section(view: View, centre: Point, outer: float, inner: float) -> None:
    if inner:
        view.ring(centre, inner, outer, fill="hatch")
    else:
        view.circle(centre, outer, fill="hatch")
    view.centre_cross(centre, outer)


def capacity_figure(
    d: Symbol,
    bore: Symbol | None,
    T: Symbol | None,
    M: Symbol | None,
    torsional: Symbol | None,
    twist: Symbol | None,
) -> Figure:
    section = shear_distribution(d, bore, torsional) if torsional else cross_section(d, bore)
    side = twisted(d, T, twist) if T and twist else side_view("Loads on the shaft", d, bore, T, M)
    return Figure("The shaft's section and its loads. Dimensions in mm.", section, side)


def shear_distribution(d: Symbol, bore: Symbol | None, stress: Symbol) -> View:
    view = View("Shear stress from the torque", height=150)
    r, inner = d.value / 2, bore.value / 2 if bore else 0
    peak = 0.8 * r
    view.circle((0, 0), r, fill="light")
    if inner:
        view.circle((0, 0), inner)
    view.centre_cross((0, 0), r)
    view.line((0, 0), (peak, r), pen="hidden")
    view.polygon([(0, inner), (peak * inner / r, inner), (peak, r), (0, r)], pen="thin")
    count = 1 + int(4 * (r - inner) / r)
    for y in (r - (r - inner) * step / count for step in range(count)):
        view.vector((0, y), (peak * y / r, y), "")
    view.label((peak, r), stress, "right")
    view.horizontal((-r, 0), (r, 0), d, diameter=True)
    if bore:
        view.vertical((0, -inner), (0, inner), bore, "left", diameter=True)
    return view


def twisted(d: Symbol, T: Symbol, twist: Symbol) -> View:
    """A line on the surface before and after twisting, with the end face seen at a slant."""
    view, r, length = View("Twist (much enlarged)", height=120), d.value / 2, _LENGTH * d.value
    face = [(length + 0.5 * u, v) for u, v in arc_points((0, 0), r)]
    before, after = ((length + 0.5 * u, v) for u, v in (polar((0, 0), r, a) for a in (180, 230)))
    view.rect(0, -r, length, r)
    view.polygon(face)
    view.ground((0, -1.6 * r), (0, 1.6 * r), "left")
    view.line((0, 0), before, (length, 0), pen="hidden")
    view.line((0, 0), after, (length, 0))
    torque_arrow(view, 0.6 * length, r, T, down=True)
    view.note((length - 0.28 * r, -0.25 * r), twist, -70)
    return view


def comparison_figure(
    k: Symbol,
    s: Symbol,
    diameters: tuple[Symbol | None, Symbol | None, Symbol | None],
    ratios: Mapping[str, Symbol],
) -> Figure:
    solid, outer, inner = diameters
    view = View("Solid and hollow, to one scale", height=120)
    R, bore = s.value, k.value * s.value
    x = 1 + 1.6 * R
    draw_section(view, (0, 0), 1, 0)
    draw_section(view, (x, 0), R, bore)
    view.horizontal((-1, 0), (1, 0), solid or "d_s", diameter=bool(solid))
    view.horizontal(
        (x - R, 0),
        (x + R, 0),
        outer or ("d_o = d_s" if R == 1 else f"d_o = {s} d_s"),
        diameter=bool(outer),
    )
    view.vertical((x, -bore), (x, bore), inner or f"d_i = {k} d_o", diameter=bool(inner))
    bars = [(f"{name.capitalize()} ratio = {r}", r.value) for name, r in ratios.items()]
    chart = BarChart("Hollow ÷ solid", bars, limit=("Solid shaft = 1", 1))
    return Figure("A solid shaft and the hollow one. Dimensions in mm.", view, chart)
