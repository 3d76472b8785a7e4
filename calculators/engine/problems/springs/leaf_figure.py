"""A semi-elliptic spring from the side, its section at the clamp, and its nip."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, Point, View
from calculators.engine.formula import Symbol

MOST_LEAVES_DRAWN, SEGMENTS = 14, 24


@dataclass(frozen=True)
class Stack:
    span: Symbol
    band: Symbol
    clamp: str
    n: Symbol
    nf: Symbol
    b: Symbol
    t: Symbol

    @property
    def leaves(self) -> int:
        return max(1, min(round(self.n.value), MOST_LEAVES_DRAWN))

    @property
    def full(self) -> int:
        """Of the leaves drawn, those that run the whole span."""
        graduated = 1 if self.nf < self.n else 0
        return max(1, min(round(self.nf.value), self.leaves - graduated))

    @property
    def thickness(self) -> float:
        """Thickened, so that each leaf shows."""
        return self.span.value / 75

    def reach(self, leaf: int) -> float:
        """Half the length of a leaf, counted from the master leaf at 0."""
        half, held = self.span.value / 2, self.band.value / 2
        share = min((self.leaves - leaf) / (self.leaves - self.full + 1), 1)
        return held + (half - held) * share


def leaf_figure(
    stack: Stack, *, P: Symbol, W: Symbol, camber: Symbol, nip: Symbol | None
) -> Figure:
    views = [side_view(stack, P, W, camber), section_view(stack)]
    if nip:
        views.append(nip_view(stack, nip))
    caption = "Semi-elliptic leaf spring; leaves and camber are drawn enlarged. Dimensions in mm."
    return Figure(caption, *views)


def draw_leaf(view: View, stack: Stack, leaf: int, rise: float, drop: float = 0) -> None:
    """A leaf on a parabola that rises by `rise` at the eyes."""
    half, reach, t = stack.span.value / 2, stack.reach(leaf), stack.thickness
    along = [reach * (2 * step / SEGMENTS - 1) for step in range(SEGMENTS + 1)]
    upper = [(x, rise * (x / half) ** 2 - leaf * t - drop) for x in along]
    outline: list[Point] = [*upper, *((x, y - t) for x, y in reversed(upper))]
    view.polygon(outline, fill="light" if leaf < stack.nf.value else "white")


def side_view(stack: Stack, P: Symbol, W: Symbol, camber: Symbol) -> View:
    view, half, t = View("Unloaded shape, with its loads"), stack.span.value / 2, stack.thickness
    rise = min(max(camber.value, 0.2 * half), 0.4 * half)
    bottom, held = -(stack.leaves + 1) * t, stack.band.value / 2
    for leaf in range(stack.leaves):
        draw_leaf(view, stack, leaf, rise)
    with view.mirrored(x=0):
        view.ring((half, rise + 1.4 * t), 1.4 * t, 2.4 * t, fill="white")
        if held and stack.clamp == "u_bolts":
            view.rect(held - t / 2, bottom - t, held + t / 2, t, fill="black")
            view.rect(0, bottom, held + 1.5 * t, bottom + t, fill="grey")
    if not held or stack.clamp == "band":
        view.rect(-(held or t / 2), bottom, held or t / 2, t, fill="grey")
    view.centre_line((0, bottom), (0, rise))
    view.horizontal((-half, rise + 1.4 * t), (half, rise + 1.4 * t), stack.span)
    if held:
        view.aligned((-held, t), (held, t), stack.band, offset=12)
    view.force((-half, rise + 3.8 * t), "down", W.symbol, push=True, length=24)
    view.force((half, rise + 3.8 * t), "down", W.symbol, push=True, length=24)
    view.force((0, bottom), "up", P, push=True, length=26)
    view.note((-0.7 * half, 0.49 * rise - t / 2), "Master leaf", 70)
    view.line((0.3 * half, 0), (half, 0), pen="thin")
    view.aligned((half, 0), (half, rise), camber.symbol, offset=-16)
    return view


def section_view(stack: Stack) -> View:
    view, b, t = View("Section at the clamp", height=140), stack.b.value, stack.t.value
    for leaf in range(stack.leaves):
        view.rect(0, -(leaf + 1) * t, b, -leaf * t, fill="backhatch" if leaf % 2 else "hatch")
    depth = stack.leaves * t
    view.horizontal((0, -depth), (b, -depth), stack.b)
    view.vertical((b, -t), (b, 0), stack.t)
    full = f"\nFull-length n_f = {stack.nf}" if stack.nf.value else ""
    view.label((0, -depth / 2), f"Leaves n = {stack.n}{full}", "left")
    return view


def nip_view(stack: Stack, nip: Symbol) -> View:
    view, half, t = View("Before the clamp is tightened"), stack.span.value / 2, stack.thickness
    gap, rise = 3.5 * t, 0.12 * half
    # The graduated leaves are bent more, so the longest touches the leaf above at its ends.
    steeper = rise + gap * (half / stack.reach(stack.full)) ** 2
    for leaf in range(stack.leaves):
        if leaf < stack.full:
            draw_leaf(view, stack, leaf, rise)
        else:
            draw_leaf(view, stack, leaf, steeper, gap)
    under = -stack.full * t
    view.line((0, under), (0, under - gap), pen="thick")
    view.note((0, under - gap / 2), f"Nip C = {nip}", 60)
    view.note((-0.7 * half, 0.49 * rise - t / 2), "Full-length", 80)
    view.note((0, -(stack.leaves - 0.5) * t - gap), "Graduated", -30)
    return view
