"""A tightened joint in section, and its diagram of force against extension."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure, View
from calculators.engine.formula import Symbol
from calculators.engine.problems.bolts.bolt_figure import size_label
from calculators.engine.problems.bolts.sizing import Bolt


@dataclass(frozen=True)
class Shares:
    P: Symbol
    K: Symbol
    bolt: Symbol
    members: Symbol


@dataclass(frozen=True)
class Forces:
    initial: Symbol
    clamping: Symbol
    tension: Symbol


def preload_figure(shares: Shares, forces: Forces | None, bolt: Bolt | None) -> Figure:
    caption = "One bolt, not to scale. Under load it stretches, and the parts spring back."
    return Figure(caption, joint_section(shares.P, bolt), joint_diagram(shares, forces))


def joint_section(P: Symbol, bolt: Bolt | None) -> View:
    view = View("Section", height=140)
    view.rect(-2.4, 0.1, 2.4, 1.2, fill="hatch")
    view.rect(-2.4, -1.2, 2.4, -0.1, fill="backhatch")
    view.rect(-2.4, -0.1, 2.4, 0.1, fill="grey")
    view.rect(-0.58, -1.2, 0.58, 1.2)
    view.bolt((0, -1.2), (0, 1.2), 1)
    for x in (-1.7, 1.7):
        view.force((x, 1.2), "up", f"{P.symbol}/2")
        view.force((x, -1.2), "down", f"{P.symbol}/2")
    view.note((2.3, 0), "Joint face", 0)
    view.note((-0.3, 0.5), size_label(bolt), 180)
    return view


def joint_diagram(shares: Shares, forces: Forces | None) -> View:
    """The bolt's final tension is drawn one unit high."""
    view = View("Joint diagram", height=170)
    closed = forces is None or forces.clamping > 0
    preload = forces.initial.value / shares.P.value if forces else 1.5
    # A line that is upright or level, or a load too small to see, is eased for drawing.
    K = min(max(shares.K.value, 0.12), 0.88)
    preload = min(max(preload, 1.05 * (1 - K)), 4) if closed else min(preload, 0.95 * (1 - K))
    top = max(preload + K, 1)
    Pi, low = preload / top, max(preload - (1 - K), 0) / top
    width = 1.5 / max(Pi, 1 - K)
    knee, end, x = width * (1 - K) * Pi, width * Pi, width * (1 - K)
    view.vector((0, 0), (0, 1.15), "")
    view.vector((0, 0), (1.7, 0), "")
    view.label((0, 1.15), "Force")
    view.label((1.5, 0), "Extension", "below")
    view.line((0, 0), (x, 1), pen="thick")
    view.line((knee, Pi), (end, 0), pen="thick")
    view.line((0, Pi), (knee, Pi), pen="hidden")
    view.line((0, 1), (x, 1), pen="hidden")
    view.line((x, low), (x, 1))
    for point in ((knee, Pi), (x, 1), (x, low)):
        view.dot(point)
    view.label((0, Pi), forces.initial if forces else "P_i", "left")
    if forces:
        view.label((0, 1), forces.tension, "left")
    if closed:
        view.line((knee, Pi), (x, Pi), pen="hidden")
        view.line((0, low), (x, low), pen="hidden")
        view.label((x, (1 + Pi) / 2), shares.bolt, "right")
        view.label((x, (low + Pi) / 2), shares.members, "right")
        if forces:
            view.label((0, low), forces.clamping, "left")
    else:
        view.label((x, 0.5), "Open", "right")
    view.label((knee * 0.3, Pi * 0.3), "Bolt", -20)
    view.label((end - 0.15 * (end - knee), 0.15 * Pi), "Parts", 30)
    return view
