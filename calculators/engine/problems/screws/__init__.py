"""Screws that turn a torque into a thrust."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="screws",
    title="Power screws",
    summary="Jacks, presses, clamps and lead screws: torque, efficiency, stresses and the nut.",
    order=11,
    not_covered=(
        "the toggle jack",
        "differential and compound screws",
        "ball screws",
        "the frame of a clamp or press",
        "buckling of any screw but a jack's",
    ),
)
