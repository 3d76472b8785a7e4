"""Riveted joints."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="rivets",
    title="Riveted joints",
    summary="Lap and butt joints, boiler seams, tie-bars and rivet groups.",
    order=1,
    not_covered=(
        "a bracket whose load pulls the rivets out of the plane of the joint",
        "groups of rivets of unequal size",
        "the spacing or eccentricity of a group as the unknown",
        "seams of more than four rows",
        "shearing or splitting of the margin, which the rule of 1.5 d is taken to prevent",
    ),
)
