"""Springs."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="springs",
    title="Springs",
    summary="Helical, concentric, leaf and torsion springs.",
    order=6,
    not_covered=(),
)
