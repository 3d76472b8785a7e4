"""Shapes that the figures of welded joints share."""

from calculators.engine.drawing import Label, Point, View, break_points
from calculators.engine.formula import Symbol


def drawn(length: Symbol | float | None, shortest: float, longest: float) -> float:
    """A length as it is drawn: to scale, unless that would spoil the figure."""
    return min(max(float(length or 0), shortest), longest)


def broken_plate(view: View, end: float, broken: float, bottom: float, top: float) -> None:
    """A plate from its square `end` to where it is broken off."""
    edge = break_points((broken, bottom), (broken, top))
    view.polygon([(end, top), (end, bottom), *edge])


def fillet(view: View, root: Point, along: float, up: float) -> None:
    """A fillet in section, with its two legs signed."""
    x, y = root
    view.polygon([root, (x + along, y), (x, y + up)], fill="black")


def fillet_section(s: Label, throat: Label) -> View:
    view = View("The fillet, enlarged", height=110)
    view.rect(-1.7, -0.5, 1.2, 0, fill="hatch")
    view.rect(0, 0, 1.2, 1, fill="backhatch")
    view.polygon([(0, 0), (-1, 0), (0, 1)], fill="light")
    view.horizontal((-1, 0), (0, 0), s)
    view.vertical((-1, 0), (0, 1), s, "left")
    view.aligned((0, 0), (-0.5, 0.5), "", offset=0)
    view.note((-0.3, 0.3), throat, 110)
    return view
