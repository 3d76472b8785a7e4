"""Levers on a fulcrum pin or keyed to a shaft."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="levers",
    title="Levers",
    summary="Bell cranks, safety valve levers, and hand and foot levers.",
    order=12,
    not_covered=(
        "the cranked lever, whose handle twists the arm",
        "the rocker arm and other arms of I-section",
        "compound levers",
        "forces that are not square to their arms",
    ),
)
