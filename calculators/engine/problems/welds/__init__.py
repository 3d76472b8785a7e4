"""Welded joints."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="welds",
    title="Welded joints",
    summary="Fillet and butt welds under direct, eccentric and fatigue loads.",
    order=2,
    not_covered=(),
)
