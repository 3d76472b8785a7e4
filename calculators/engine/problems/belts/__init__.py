"""Belt and rope drives."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="belts",
    title="Belt drives",
    summary="Flat belts, V-belts and ropes: speeds, length, tensions and power.",
    order=13,
    not_covered=(
        "choosing a belt from a maker's power ratings",
        "the rim, arms and hub of a pulley",
        "stepped pulleys, idlers and creep of the belt",
        "chain drives and wire ropes",
    ),
)
