"""Welded joints."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="welds",
    title="Welded joints",
    summary="Fillet and butt welds under direct, eccentric and fatigue loads.",
    order=2,
    not_covered=(
        "plug, slot and spot welds",
        "butt welds in shear",
        "intermittent welds of built-up girders",
        "groups whose welds differ in size",
        "unsymmetrical groups in bending",
        "fatigue with a mean load, or for a finite life",
    ),
)
