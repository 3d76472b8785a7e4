"""Screwed joints."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="bolts",
    title="Bolted joints",
    summary="Bolts and studs in tension, in shear and under eccentric loads.",
    order=10,
    not_covered=(
        "fine threads",
        "set screws",
        "the thickness of a cover or its flange",
        "the safe load of a bracket with given bolts",
        "Goodman's line for a preloaded bolt",
    ),
)
