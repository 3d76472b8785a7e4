"""A figure: a caption and its views, each of which becomes an SVG panel."""

from itertools import combinations
from typing import NamedTuple

from calculators.engine.drawing.canvas import Canvas
from calculators.engine.drawing.view import View

_WIDEST_ON_A_PHONE = 345


class Panel(NamedTuple):
    svg: str
    width: int
    height: int
    title: str


class Figure:
    def __init__(self, caption: str, *views: View) -> None:
        if not views:
            raise ValueError("A figure needs a view")
        for view in views:
            view.check()
        self.caption = caption
        self._views = views
        self._panels: dict[bool, list[Panel]] = {}

    def panels(self, symbols_only: bool = False) -> list[Panel]:
        if symbols_only not in self._panels:
            self._panels[symbols_only] = [
                self._panel(view.paint(symbols_only=symbols_only), view.title)
                for view in self._views
            ]
        return self._panels[symbols_only]

    def _panel(self, canvas: Canvas, title: str) -> Panel:
        heading = ": ".join(filter(None, (self.caption.rstrip("."), title)))
        labels = "; ".join(text.text.replace("\n", " ") for text in canvas.texts)
        description = ". ".join(filter(None, (heading, labels))).replace("_", " ")
        frame = canvas.frame
        return Panel(canvas.svg(description), int(frame.width), int(frame.height), title)

    def thumbnail(self) -> str:
        """The outlines of the first view, within 120 × 80 px."""
        return self._views[0].paint(bare=True).thumbnail()

    def faults(self) -> list[str]:
        """Labels that overlap or leave the frame, and panels too wide to read on a phone."""
        return [
            f"{view.title or self.caption}: {fault}"
            for view in self._views
            for fault in _faults(view.paint())
        ]


def _faults(canvas: Canvas) -> list[str]:
    frame = canvas.frame
    faults = [
        f"{one.text!r} overlaps {other.text!r}"
        for one, other in combinations(canvas.texts, 2)
        if one.box.grown(-0.1).overlaps(other.box)
    ]
    faults += [f"{t.text!r} leaves the frame" for t in canvas.texts if frame.joined(t.box) != frame]
    if frame.width > _WIDEST_ON_A_PHONE:
        faults.append(f"the panel is {frame.width} px wide")
    return faults
