"""Gears."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="gears",
    title="Gears",
    summary="Spur gear teeth in bending, under dynamic load and in wear.",
    order=16,
    not_covered=(
        "helical, bevel and worm gears",
        "internal gears and racks",
        "gear trains and gearboxes",
        "the arms, rim and hub of a wheel",
    ),
)
