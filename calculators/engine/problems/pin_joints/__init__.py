"""Knuckle and cotter joints."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="pin-joints",
    title="Knuckle and cotter joints",
    summary="Joints between two rods under an axial load.",
    order=7,
    not_covered=("the cottered foundation bolt", "the piston rod and crosshead", "the turnbuckle"),
)
