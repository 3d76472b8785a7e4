"""Springs."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="springs",
    title="Springs",
    summary="Helical, concentric, leaf and torsion springs.",
    order=6,
    not_covered=(
        "open-coiled, conical and square-wire helical springs",
        "flat spiral and disc springs",
        "the hooks of a tension spring",
        "the eye pin of a leaf spring",
    ),
)
