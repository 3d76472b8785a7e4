"""Formulas as MathML for the screen. `paragraph.set_formula` measures and breaks them for print."""

from calculators.typeset.prose import prose_html
from calculators.typeset.screen import mathml

__all__ = ["mathml", "prose_html"]
