"""Screwed joints."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="bolts",
    title="Bolted joints",
    summary="Bolts and studs in tension, in shear and under eccentric loads.",
    order=10,
    not_covered=(),
)
