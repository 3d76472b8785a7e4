"""Riveted joints."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="rivets",
    title="Riveted joints",
    summary="Lap and butt joints, boiler seams, tie-bars and rivet groups.",
    order=1,
    not_covered=(),
)
