"""Couplings."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="couplings",
    title="Couplings",
    summary="Muff, clamp, flange, flexible and universal couplings.",
    order=5,
    not_covered=(
        "the Oldham coupling",
        "gear and chain couplings",
        "the speed ratio of a Hooke joint",
    ),
)
