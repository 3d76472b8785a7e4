"""A bar or a shaft that stands out from a wall at x = 0, and its welds seen from the end."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View, polar
from calculators.engine.formula import Symbol
from calculators.engine.problems.welds.group_shapes import dimension_welds, draw_welds, extent_of
from calculators.engine.problems.welds.patterns import Pattern
from calculators.engine.problems.welds.shapes import drawn, fillet
from calculators.engine.quantities import show


@dataclass(frozen=True)
class Actions:
    """What loads the bar, as far as it shows from the side."""

    load: Symbol | None
    distance: Symbol | None
    moment: Symbol | None
    pull: Symbol | None

    def arm(self, depth: float) -> float:
        e = self.distance
        return drawn(e, 0.4 * depth, 3.5 * depth) if self.load and e and e.value else 0

    def reach(self, depth: float) -> float:
        return max(self.arm(depth) + 0.15 * depth, 1.5 * depth)


def draw_actions(view: View, actions: Actions, bottom: float, top: float) -> None:
    depth, middle = top - bottom, (top + bottom) / 2
    arm, end = actions.arm(depth), actions.reach(depth)
    if actions.load:
        view.force((arm or 0.2 * depth, top), "down", actions.load, push=True, length=32)
    if arm and actions.distance:
        view.horizontal((0, bottom), (arm, bottom), actions.distance)
    if actions.moment:
        view.moment((end, middle), actions.moment, clockwise=True, side="right", sweep=150)
    if actions.pull:
        view.force((end, middle), "right", actions.pull, length=44)


def bending_figure(
    *, pattern: Pattern, y_G: Symbol, actions: Actions, s: Symbol | None, bending: Symbol | None
) -> Figure:
    views = bar_view(pattern, actions, s), pattern_view(pattern, y_G, bending)
    return Figure("Bar welded to a wall and loaded in bending. Dimensions in mm.", *views)


def bar_view(pattern: Pattern, actions: Actions, s: Symbol | None) -> View:
    view, box = View("Side view", height=120), extent_of(pattern)
    depth = box.top - box.bottom
    leg = drawn(s, 0.09 * depth, 0.25 * depth)
    view.ground((0, box.bottom - 0.35 * depth), (0, box.top + 0.35 * depth), "left")
    view.rect(0, box.bottom, actions.reach(depth), box.top)
    for (_, y1), (_, y2) in pattern.lines:
        if y1 != y2:
            view.rect(0, min(y1, y2), leg, max(y1, y2), fill="crosshatch")
        else:
            fillet(view, (0, y1), leg, leg if y1 > box.bottom + depth / 2 else -leg)
    draw_actions(view, actions, box.bottom, box.top)
    if s:
        (_, y1), (_, y2) = pattern.lines[0]
        view.note((leg / 3, max(y1, y2) + (leg if y1 == y2 else -leg) / 3), s, 55)
    return view


def pattern_view(pattern: Pattern, y_G: Symbol | None, bending: Symbol | None) -> View:
    """With a `bending` stress or load, its diagram stands beside the welds."""
    view, box = View("The welds, looking at the wall", height=130), extent_of(pattern)
    if pattern.name != "custom" and box.right > box.left:
        view.rect(*box, fill="light", pen="thin")
    draw_welds(view, pattern)
    dimension_welds(view, pattern)
    if y_G is None:
        return view
    axis, y = box.right + 0.65 * box.size, y_G.value
    view.centre_line((box.left, y), (axis + 0.3 * box.size, y))
    view.label((axis + 0.36 * box.size, y), "Neutral\naxis", "right")
    if bending:
        farthest = box.top if box.top - y >= 0.999 * (y - box.bottom) else box.bottom
        slope = 0.3 * box.size / abs(farthest - y)
        for edge in (box.top, box.bottom):
            view.polygon([(axis, y), (axis, edge), (axis + slope * (edge - y), edge)], fill="hatch")
        view.label((axis, farthest), bending, "above" if farthest > y else "below")
    return view


def ring_figure(
    *, D: Symbol, s: Symbol | None, actions: Actions, T: Symbol | None, a: Symbol | None
) -> Figure:
    depth, radius = D.value, D.value / 2
    leg, end = drawn(s, 0.08 * depth, 0.4 * depth), actions.reach(depth)
    plate = radius + leg + 0.3 * depth

    side = View("Side view", height=130)
    side.rect(-0.25 * depth, -plate, 0, plate, fill="hatch")
    side.rect(0, -radius, end, radius)
    if a:
        arm = actions.arm(depth) or 0.2 * depth
        side.rect(arm - 0.1 * depth, -radius, arm + 0.1 * depth, radius, fill="light")
    with side.mirrored(y=0):
        fillet(side, (0, radius), leg, leg)
    side.centre_line((-0.25 * depth, 0), (end, 0))
    side.vertical((0, -radius), (0, radius), D, "left", diameter=True)
    draw_actions(side, actions, -radius, radius)
    if s:
        side.horizontal((0, radius + leg), (leg, radius), s, "above")
    caption = "Shaft fillet welded all round to a plate. Dimensions in mm."
    return Figure(caption, side, end_view(radius, leg, actions.load, T, a))


def end_view(
    radius: float, leg: float, load: Symbol | None, T: Symbol | None, a: Symbol | None
) -> View:
    view, plate = View("End view", height=130), 1.6 * radius + leg
    view.rect(-plate, -plate, plate, plate)
    view.ring((0, 0), radius, radius + leg, fill="crosshatch")
    if a and load:
        arm, tip = drawn(a, 1.5 * radius, 7 * radius), 0.3 * radius
        lever = [(0, radius), (0, -radius), (arm + tip, -tip), (arm + tip, tip)]
        view.polygon(lever, fill="light")
        view.force((arm, tip), "down", load, push=True)
        view.horizontal((0, 0), (arm, 0), a)
    elif load:
        view.force((0, radius), "down", load.symbol, push=True, length=46)
    view.circle((0, 0), radius)
    view.centre_cross((0, 0), radius + leg)
    if T:
        view.moment(
            (0, 0), T, clockwise=True, side="left", sweep=120, around=radius + leg, radius=8
        )
    view.note(polar((0, 0), radius + leg / 2, 125), "Ring of weld", 110)
    return view


def loads_figure(*, normal: list[Symbol], shear: list[Symbol], q: Symbol, halved: bool) -> Figure:
    """Seen from the side, so the normal load points away from the wall and the shear along it."""
    view = View("At the worst point, to scale", width=300, height=130)
    across, down = sum(map(float, normal)), sum(map(float, shear))
    x = across / 2 if halved else across
    view.line((x, 0), (x, -down), (0, -down), pen="hidden")
    view.line((0, 0), (across, 0), pen="thin")
    view.dot((0, 0))
    view.vector((0, 0), (x, -down), q, pen="thick")
    view.vector((0, 0), (across, 0), _summed(normal))
    view.vector((0, 0), (0, -down), _summed(shear))
    if halved:
        view.dot((x, 0), fill="white")
    how = (
        "Half the normal load, to the open dot, combines with the shear"
        if halved
        else "They add as vectors"
    )
    return Figure(f"Loads on each mm of weld. {how}.", view)


def _summed(loads: list[Symbol]) -> str:
    total = show(sum(map(float, loads)), loads[0].kind)
    return f"{' + '.join(load.symbol for load in loads)} = {total}"
