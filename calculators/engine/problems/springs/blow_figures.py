"""A wagon before its buffers, or a weight above its spring, and the energy that is stored."""

from calculators.engine.drawing import Figure, Plot, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.springs.blows import Blow
from calculators.engine.problems.springs.coil import Coil
from calculators.engine.problems.springs.helical_figures import load_axes, spring_view
from calculators.engine.problems.springs.lengths import Spring
from calculators.engine.problems.springs.winding import wind

# These views are diagrams, in their own units.
LENGTH, WIDTH, STROKE, TURNS = 84, 34, 30, 5


def buffer_figure(spring: Spring, blow: Blow, stroke: Symbol, count: Symbol, U: Symbol) -> Figure:
    duty = spring.duty
    start = duty.delta.value - stroke.value
    return Figure(
        "Buffer spring. Dimensions in mm.",
        blow_view(blow, blow.drop_height, stroke, spring_label(duty.k, count)),
        spring_view(spring),
        energy_plot(duty.k, start, duty.delta, duty.W, U),
    )


def impact_figure(
    blow: Blow,
    *,
    coil: Coil | None,
    k: Symbol,
    count: Symbol | None,
    drop: Symbol | None,
    delta: Symbol,
    W: Symbol,
    U: Symbol,
) -> Figure:
    sizes = f"\nd = {coil.d}\nD = {coil.D}" if coil else ""
    view = blow_view(blow, drop, delta, spring_label(k, count) + sizes)
    return Figure("A blow on a spring. Dimensions in mm.", view, energy_plot(k, 0, delta, W, U))


def spring_label(k: Symbol, count: Symbol | None) -> str:
    several = f"Springs z = {count}\n" if count and count > 1 else ""
    return f"{several}k = {k}"


def blow_view(blow: Blow, drop: Symbol | None, delta: Symbol, spring: str) -> View:
    body = blow.energy or blow.mass or blow.weight or ""
    if drop is None:
        return wagon_view(body, blow.velocity, delta, spring)
    return drop_view(body, drop, delta, spring)


def wagon_view(body: Symbol | str, speed: Symbol | None, delta: Symbol, spring: str) -> View:
    view, rail, face = View("Just before the blow (not to scale)"), -42, -LENGTH - 4
    view.ground((-235, rail), (0, rail))
    view.ground((0, rail), (0, 36), "right")
    with view.placed((0, 0), 90):
        wind(view, 5, WIDTH, TURNS, LENGTH, "squared_ground")
    view.rect(face, -24, -LENGTH, 24, fill="black")
    view.centre_line((face, 0), (0, 0))
    view.line((face + STROKE, -28), (face + STROKE, 28), pen="hidden")
    view.rect(-225, -24, -120, 26, fill="light")
    view.rect(-120, -4, -108, 4)
    view.rect(-108, -12, -104, 12, fill="black")
    for x in (-202, -143):
        view.circle((x, rail + 13), 13)
        view.dot((x, rail + 13))
    view.label((-172, 5), body, "centre")
    view.force((-200, 38), "right", speed or "", length=40)
    view.horizontal((face, -24), (face + STROKE, -28), delta)
    view.note((-28, WIDTH / 2), spring, 100)
    return view


def drop_view(body: Symbol | str, drop: Symbol, delta: Symbol, spring: str) -> View:
    view, top = View("Before the fall (not to scale)"), LENGTH + 4
    gap = min(max(STROKE * drop.value / delta.value, 20), 70) if drop.value else 0
    view.ground((-40, 0), (40, 0))
    wind(view, 5, WIDTH, TURNS, LENGTH, "squared_ground")
    view.rect(-26, LENGTH, 26, top, fill="black")
    view.rect(-22, top + gap, 22, top + gap + 28, fill="light")
    view.line((-30, top - STROKE), (30, top - STROKE), pen="hidden")
    view.centre_line((0, 0), (0, top + gap + 28))
    if gap:
        view.vertical((26, top), (22, top + gap), drop)
    view.vertical((30, top - STROKE), (26, top), delta)
    view.note((-14, top + gap + 14), body, 170)
    view.note((-WIDTH / 2, LENGTH / 3), spring, 180)
    return view


def energy_plot(k: Symbol, start: float, end: Symbol, W: Symbol, U: Symbol) -> Plot:
    plot, first = load_axes("The energy stored in one spring"), k.value * start
    plot.area([(start, 0), (start, first), (end, W), (end, 0)])
    plot.curve([(0, 0), (end, W)], k, at=0.4)
    plot.point((end, W), W, 160, guides=True)
    plot.label((0.3 * start + 0.7 * end.value, 0.25 * W.value), U, "centre")
    return plot
