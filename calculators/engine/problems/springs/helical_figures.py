"""A helical spring with its dimensions, and its load-deflection line."""

from calculators.engine.drawing import Axis, Figure, Plot, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.springs.coil import Coil
from calculators.engine.problems.springs.lengths import Spring
from calculators.engine.problems.springs.winding import MOST_TURNS_DRAWN, hook_reach, wind

# Drawn where the number of coils is unknown, or too great to show at a readable scale.
SOME_TURNS, MOST_TURNS_SKETCHED = 5, 12


def spring_figure(spring: Spring) -> Figure:
    kind = "tension" if spring.ends == "hooks" else "compression"
    caption = f"Helical {kind} spring. Dimensions in mm."
    return Figure(caption, spring_view(spring), load_line(spring))


def spring_view(spring: Spring) -> View:
    coil, share = spring.coil, min(MOST_TURNS_DRAWN / spring.n.value, 1)
    length, title = share * spring.Lf.value, "Section of the spring, unloaded"
    view = View(title if share == 1 else f"{title} (drawn shortened)", height=250)
    centres = wind(view, coil.d, coil.D, share * spring.n.value, length, spring.ends)
    middle = 2 * (len(centres) // 4)
    view.vertical(centres[middle - 2], centres[middle], spring.p)
    view.vertical((-coil.D.value / 2, 0), (-coil.D.value / 2, length), spring.Lf, "left")
    dimension_coil(view, coil, length, spring.ends)
    load_ends(view, coil, length, spring.ends, spring.duty.W)
    x, y = centres[2 * ((len(centres) - 2) // 2)]
    view.note((x, y), f"Wire {coil.d.symbol} = {coil.d}\nn' = {spring.total} coils", 20)
    return view


def dimension_coil(view: View, coil: Coil, length: float, ends: str) -> None:
    reach, mean, outer = hook_reach(coil.d, coil.D, ends), coil.D.value / 2, coil.Do.value / 2
    view.centre_line((0, -reach), (0, length + reach))
    view.horizontal((-mean, 0), (mean, 0), coil.D, diameter=True)
    view.horizontal((-outer, 0), (outer, 0), coil.Do, diameter=True)


def load_ends(view: View, coil: Coil, length: float, ends: str, W: Symbol) -> None:
    reach = hook_reach(coil.d, coil.D, ends)
    if ends == "hooks":
        view.force((0, length + reach), "up", W)
        view.dot((0, -reach + 1.3 * coil.d.value), fill="white")
        view.note((0, -reach + 1.3 * coil.d.value), "Anchor", 0)
    else:
        view.ground((-0.7 * coil.Do.value, 0), (0.7 * coil.Do.value, 0))
        view.line((-coil.Do.value / 2, length), (coil.Do.value / 2, length), pen="thick")
        view.force((0, length), "down", W, push=True)


def load_line(spring: Spring) -> Plot:
    k, duty = spring.k.value, spring.duty
    plot = load_axes("Load against deflection, as made")
    full = duty.W.value / k
    solid = None if spring.ends == "hooks" else spring.Lf.value - spring.Ls.value
    end = max(full, solid or 1.1 * full)
    plot.curve([(0, 0), (end, k * end)], f"{spring.k.symbol} = {spring.k}", at=0.25)
    plot.point((full, duty.W), duty.W, 150, guides=True)
    if duty.W_min:
        plot.point((duty.W_min.value / k, duty.W_min), duty.W_min, -30, guides=True)
    if solid:
        plot.point((solid, k * solid), "Solid", 150, fill="white")
    return plot


def load_axes(title: str) -> Plot:
    return Plot(title, Axis("Deflection", "mm", include=[0]), Axis("Load", "N", include=[0]))


def coil_figure(coil: Coil, W: Symbol, *, hooks: bool) -> Figure:
    view, ends = View("Section of the spring"), "hooks" if hooks else "squared_ground"
    length = coil.d.value * SOME_TURNS * (1.1 if hooks else 2.4)
    centres = wind(view, coil.d, coil.D, SOME_TURNS, length, ends)
    dimension_coil(view, coil, length, ends)
    view.note(centres[4], f"Wire d = {coil.d}", 20)
    load_ends(view, coil, length, ends, W)
    return Figure("Helical spring; the number of coils is not fixed. Dimensions in mm.", view)


def free_and_loaded_figure(
    coil: Coil, n: Symbol | None, W: Symbol | None, delta: Symbol | None
) -> Figure:
    turns = min(max(n.value, 2), MOST_TURNS_SKETCHED) if n else SOME_TURNS
    closed = (1.3 * turns + 2) * coil.d.value
    travel = turns * coil.d.value * 0.8
    if n and delta:
        travel = min(max(delta.value * turns / n.value, 0.15 * closed), 2 * closed)
    free, ends, outer = closed + travel, "squared_ground", coil.Do.value
    view = View("Free, and under the load" if W else "Section of the spring")
    centres = wind(view, coil.d, coil.D, turns, free, ends)
    dimension_coil(view, coil, free, ends)
    x = 1.7 * outer if W else 0
    view.ground((-0.7 * outer, 0), (x + 0.7 * outer, 0))
    coils = f"\nn = {n} coils" if n else ""
    view.note(centres[5], f"Wire d = {coil.d}{coils}", 160)
    if W:
        with view.placed((x, 0)):
            wind(view, coil.d, coil.D, turns, closed, ends)
            view.line((-outer / 2, closed), (outer / 2, closed), pen="thick")
        view.centre_line((x, 0), (x, closed))
        view.line((0, free), (x + outer / 2, free), pen="thin")
        view.force((x, closed), "down", W, push=True)
        view.vertical((x + outer / 2, closed), (x + outer / 2, free), delta or "δ")
    return Figure("Close-coiled helical spring; its length is not to scale. Sizes in mm.", view)
