"""Brakes."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="brakes",
    title="Brakes",
    summary="Block, band, disc and internal shoe brakes.",
    order=8,
    not_covered=(
        "long external shoes fixed to their levers, by integration of the pressure",
        "double block brakes worked through a bell crank or toggle linkage",
        "hinge reactions of internal shoes",
        "weight transfer and skidding of a braked vehicle",
        "cooling of a drum between stops",
        "dynamometers",
    ),
)
