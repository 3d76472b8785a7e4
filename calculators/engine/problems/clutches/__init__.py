"""Friction clutches."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="clutches",
    title="Clutches",
    summary="Plate, cone and centrifugal clutches, and the time and heat of an engagement.",
    order=14,
    not_covered=(
        "jaw clutches",
        "the loss of spring force as a lining wears",
        "engagement against a load torque, and the rise in temperature",
        "pivot and collar bearings",
    ),
)
