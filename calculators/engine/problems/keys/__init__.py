"""Keys and splines."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="keys",
    title="Keys and splines",
    summary="Sunk keys, Kennedy keys and splines.",
    order=4,
    not_covered=("Woodruff keys", "saddle keys", "round keys and pins", "involute splines"),
)
