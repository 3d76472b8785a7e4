"""Springs end to end, or side by side under one plate."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View
from calculators.engine.formula import Symbol

# A diagram, in its own units.
LENGTH, WIDTH, SPACING, GREATEST_GAP = 90, 24, 80, 26
MOST_LABELLED_BELOW = 3


@dataclass(frozen=True)
class Drawn:
    k: Symbol
    gap: Symbol | None
    load: Symbol | None

    @property
    def label(self) -> str:
        return "\n".join(f"{value.symbol} = {value}" for value in (self.k, self.load) if value)


def combination_figure(springs: list[Drawn], W: Symbol | None, *, in_series: bool) -> Figure:
    if in_series:
        return Figure("Springs in series (not to scale).", series_view(springs, W))
    caption = "Springs in parallel, or nested ones drawn side by side (not to scale). Gaps in mm."
    return Figure(caption, parallel_view(springs, W))


def series_view(springs: list[Drawn], W: Symbol | None) -> View:
    view, top = View("End to end", height=max(170, 60 * len(springs))), 0.0
    view.ground((-WIDTH, 0), (WIDTH, 0))
    for spring in springs:
        view.coil((0, top), (0, top + LENGTH), 1.4 * WIDTH, 5)
        view.rect(-WIDTH, top + LENGTH, WIDTH, top + LENGTH + 4, fill="black")
        view.label((WIDTH, top + LENGTH / 2), spring.label, "right")
        top += LENGTH + 4
    view.force((0, top), "down", W or "W", push=True)
    return view


def parallel_view(springs: list[Drawn], W: Symbol | None) -> View:
    view, last = View("Side by side, unloaded"), SPACING * (len(springs) - 1)
    widest = max((spring.gap.value for spring in springs if spring.gap), default=1)
    crowded = len(springs) > MOST_LABELLED_BELOW
    view.ground((-WIDTH, 0), (last + WIDTH, 0))
    view.rect(-WIDTH, LENGTH, last + WIDTH, LENGTH + 6, fill="grey")
    for place, spring in enumerate(springs):
        x, top = place * SPACING, float(LENGTH)
        if spring.gap:
            top -= GREATEST_GAP * max(spring.gap.value / widest, 0.5)
            view.line((x - WIDTH / 2, top), (x + WIDTH / 2, top), pen="thick")
            gap = spring.gap.symbol if crowded else spring.gap
            view.aligned((x + WIDTH / 2, top), (x + WIDTH / 2, LENGTH), gap, offset=-6)
        view.coil((x, 0), (x, top), WIDTH, 6)
        view.label((x, -8), spring.k.symbol if crowded else spring.label, "below")
    view.force((last / 2, LENGTH + 6), "down", W or "W", push=True)
    return view
