"""Engineering sketches and graphs as SVG. docs/figures.md describes them."""

from calculators.engine.drawing.axes import Axis
from calculators.engine.drawing.canvas import Fill, Pen
from calculators.engine.drawing.diagrams import BarChart, Beam
from calculators.engine.drawing.figure import Figure, Panel
from calculators.engine.drawing.geometry import (
    Point,
    arc_points,
    between,
    break_points,
    heading,
    polar,
    rect_points,
    tangent_points,
)
from calculators.engine.drawing.lettering import Label, bare_value
from calculators.engine.drawing.plot import Plot
from calculators.engine.drawing.view import View

__all__ = [
    "Axis",
    "BarChart",
    "Beam",
    "Figure",
    "Fill",
    "Label",
    "Panel",
    "Pen",
    "Plot",
    "Point",
    "View",
    "arc_points",
    "bare_value",
    "between",
    "break_points",
    "heading",
    "polar",
    "rect_points",
    "tangent_points",
]
