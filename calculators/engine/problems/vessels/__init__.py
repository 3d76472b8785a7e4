"""Thin and thick vessels under pressure."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="vessels",
    title="Pressure vessels",
    summary="Thin cylinders and spheres, and thick cylinders.",
    order=15,
    not_covered=(
        "compound and shrink-fitted cylinders",
        "wire-wound cylinders",
        "thick spheres",
        "cylinder heads, cover plates and dished ends",
        "buckling under external pressure",
    ),
)
