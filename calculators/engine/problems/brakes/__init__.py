"""Brakes."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="brakes",
    title="Brakes",
    summary="Block, band, disc and internal shoe brakes.",
    order=8,
    not_covered=(),
)
