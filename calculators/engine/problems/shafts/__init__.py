"""Shafts."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="shafts",
    title="Shafts",
    summary="Solid and hollow shafts in torsion and bending, for strength and stiffness.",
    order=3,
    not_covered=(
        "lateral deflection and critical speed",
        "shafts on three or more bearings",
        "distributed loads, and the thrust of helical and bevel gears",
        "stepped and compound shafts",
    ),
)
