"""Simple and combined stresses, theories of failure, stress concentration and fatigue."""

from calculators.engine.problem import Family

FAMILY = Family(
    slug="stresses",
    title="Stresses, failure and fatigue",
    summary="Direct and principal stresses, theories of failure, notches and fluctuating loads.",
    order=9,
    not_covered=(
        "composite bars and thermal stresses",
        "impact loads",
        "curved beams and crane hooks",
        "the Coulomb-Mohr theories for unequal strengths in tension and compression",
        "an axial load that fluctuates together with bending or torque",
        "cumulative fatigue damage (Miner's rule)",
    ),
)
