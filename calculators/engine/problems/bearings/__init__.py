"""Journal bearings, and ball and roller bearings."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="bearings",
    title="Bearings",
    summary="Oil-film journal bearings, and the life and choice of ball and roller bearings.",
    order=17,
    not_covered=(
        "footstep, collar and hydrostatic bearings",
        "partial journal bearings",
        "bearing caps and their bolts",
        "pairs of taper roller or angular contact bearings",
    ),
)
