"""The stress element, the same element on its principal planes, and Mohr's circle."""

from dataclasses import dataclass

from calculators.engine.drawing import Axis, Figure, Plot, View, heading, polar
from calculators.engine.formula import Symbol


@dataclass(frozen=True)
class PlaneStress:
    x: Symbol
    y: Symbol
    shear: Symbol


@dataclass(frozen=True)
class Circle:
    centre: Symbol
    radius: Symbol
    major: Symbol
    minor: Symbol
    angle: Symbol  # of the major principal plane


@dataclass(frozen=True)
class Oblique:
    angle: Symbol
    normal: Symbol
    shear: Symbol
    clockwise_shear: float


def element_figure(state: PlaneStress, circle: Circle, plane: Oblique | None) -> Figure:
    view = element_view(state, "Given stresses")
    views = [view, _principal_element(circle)]
    if plane:
        along = plane.angle.value + 90
        reach = 1 / max(abs(part) for part in polar((0, 0), 1, along))
        view.line(polar((0, 0), reach, along), polar((0, 0), -reach, along), pen="thick")
        view.line((0, -1), (0, 1), pen="hidden")
        view.angle((0, 0), 90, 90 + _within_half_turn(plane.angle.value), "θ", radius=28)
        views.append(_oblique_element(plane))
    return Figure("The stress element. Each arrow shows the true sense of its stress.", *views)


def element_view(state: PlaneStress, title: str) -> View:
    view = View(title, height=105)
    _square(view, 0)
    _normal_pair(view, 0, state.x)
    _normal_pair(view, 90, state.y)
    for face in (0, 90, 180, 270):
        anticlockwise = state.shear.value * (1 if face % 180 == 0 else -1)
        _shear_arrow(view, face, anticlockwise, state.shear if face == 0 else None)
    return view


def _within_half_turn(angle: float) -> float:
    return 90 - (90 - angle) % 180 if abs(angle) >= 180 else angle


def _square(view: View, angle: float) -> None:
    with view.placed((0, 0), angle):
        view.rect(-1, -1, 1, 1, fill="light")


def _normal_pair(view: View, face: float, stress: Symbol) -> None:
    if stress.value == 0:
        return
    pushes = stress.value < 0
    for side in (face, face + 180):
        label = stress if side == face else stress.symbol
        view.force(polar((0, 0), 1.3, side), side + 180 * pushes, label, push=pushes, length=26)


def _shear_arrow(view: View, face: float, anticlockwise: float, label: Symbol | None) -> None:
    if anticlockwise == 0:
        return
    middle, along = polar((0, 0), 1.16, face), face + (90 if anticlockwise > 0 else -90)
    view.vector(polar(middle, -0.75, along), polar(middle, 0.75, along))
    if label:
        view.label(polar(middle, 0.7, along), label, face)


def _principal_element(circle: Circle) -> View:
    view, angle = View("Principal planes", height=115), circle.angle.value
    _square(view, angle)
    _normal_pair(view, angle, circle.major)
    _normal_pair(view, angle + 90, circle.minor)
    view.line((0, 0), (2.2, 0), pen="thin")
    view.line((0, 0), polar((0, 0), 1.3, angle), pen="centre")
    view.angle((0, 0), 0, angle, "", radius=24)
    view.label((2.2, 0), circle.angle, -60 if angle > 0 else 60)
    return view


def _oblique_element(plane: Oblique) -> View:
    """The wedge that the oblique plane cuts off, between an x face and a y face."""
    view, angle = View("Oblique plane", height=105), plane.angle.value
    a, b = polar((0, 0), 1.3, angle + 90), polar((0, 0), 1.3, angle - 90)
    if abs((angle + 45) % 90 - 45) < 5:
        view.polygon([a, b, polar(b, -1, angle), polar(a, -1, angle)], fill="light")
    else:
        normal = polar((0, 0), 1, angle)
        corners = ((a[0], b[1]), (b[0], a[1]))
        behind = min(corners, key=lambda at: at[0] * normal[0] + at[1] * normal[1])
        view.polygon([a, b, behind], fill="light")
    view.line(a, b, pen="thick")
    if plane.normal.value:
        pushes = plane.normal.value < 0
        view.force(polar((0, 0), 0.3, angle), angle + 180 * pushes, plane.normal, push=pushes)
    if plane.clockwise_shear:
        middle = polar((0, 0), 0.16, angle)
        along = angle + (-90 if plane.clockwise_shear > 0 else 90)
        view.vector(polar(middle, -0.9, along), polar(middle, 0.9, along), plane.shear)
    return view


def mohr_figure(state: PlaneStress, circle: Circle, plane: Oblique | None) -> Figure:
    c, R, tau = circle.centre.value, circle.radius.value, state.shear.value
    room = 1.45 * R or abs(c) / 2
    plot = Plot(
        "Mohr's circle",
        Axis("Normal stress σ", "MPa", include=(0, c - room, c + room)),
        Axis("Shear stress τ, clockwise", "MPa", include=(-0.85 * room, 0.85 * room)),
        equal=True,
    )
    if R == 0:
        plot.point((c, 0), circle.major)
        return Figure("Mohr's circle shrinks to a point: no plane carries shear.", plot)
    X, Y = (state.x.value, -tau), (state.y.value, tau)
    plot.circle((c, 0), R, fill="none")
    plot.line(X, Y, pen="thin")
    plot.line((c, 0), (c, R), pen="hidden")
    plot.point(X, "X", heading((c, 0), X) - 40 * (tau == 0))
    plot.point(Y, "Y", heading((c, 0), Y) - 40 * (tau == 0))
    plot.point((c + R, 0), "σ_1", 35, fill="white")
    plot.point((c - R, 0), "σ_2", 145, fill="white")
    plot.point((c, R), f"R = {circle.radius}", 90, fill="white")
    plot.point((c, 0), "C", 250 if circle.angle.value > 0 else 290)
    if circle.angle.value:
        plot.angle((c, 0), -2 * circle.angle.value, 0, "2θ_p", radius=18)
    caption = (
        f"Mohr's circle, to scale: centre C at {circle.centre}, σ_1 = {circle.major}, "
        f"σ_2 = {circle.minor}. X and Y stand for the planes of σ_x and σ_y"
    )
    if plane:
        P = (plane.normal.value, plane.clockwise_shear)
        plot.line((c, 0), P, pen="dashed")
        plot.point(P, "P", heading((c, 0), P))
        caption += "; P, at 2θ anticlockwise from X, for the oblique plane"
    return Figure(f"{caption}.", plot)
