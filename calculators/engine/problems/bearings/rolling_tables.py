"""Deep groove ball bearings: their load factors, sizes and ratings."""

from typing import NamedTuple

from calculators.engine.tables import DataTable, grid

_THRUST_RATIOS = (0.025, 0.04, 0.07, 0.13, 0.25, 0.5)
LIMITS = tuple(zip(_THRUST_RATIOS, (0.22, 0.24, 0.27, 0.31, 0.37, 0.44), strict=True))
AXIAL_FACTORS = tuple(zip(_THRUST_RATIOS, (2.0, 1.8, 1.6, 1.4, 1.2, 1.0), strict=True))
RADIAL_FACTOR = 0.56

SERIES = {"extra_light": 60, "light": 62, "medium": 63, "heavy": 64}
_SMALL_BORE_CODES = {10: 0, 12: 1, 15: 2, 17: 3}
# By bore, for each series in turn: outer diameter and width in mm, then C and C0 in kN.
_RATINGS = {
    10: ((26, 8, 4.62, 1.96), (30, 9, 5.07, 2.24), (35, 11, 8.06, 3.75)),
    12: ((28, 8, 5.07, 2.24), (32, 10, 6.89, 3.10), (37, 12, 9.75, 4.65)),
    15: ((32, 9, 5.59, 2.50), (35, 11, 7.80, 3.55), (42, 13, 11.4, 5.40)),
    17: ((35, 10, 6.05, 2.80), (40, 12, 9.56, 4.50), (47, 14, 13.5, 6.55), (62, 17, 22.9, 11.8)),
    20: ((42, 12, 9.36, 4.50), (47, 14, 12.7, 6.20), (52, 15, 15.9, 7.80), (72, 19, 30.7, 16.6)),
    25: ((47, 12, 11.2, 5.60), (52, 15, 14.0, 6.95), (62, 17, 22.5, 11.4), (80, 21, 35.8, 19.6)),
    30: ((55, 13, 13.3, 6.80), (62, 16, 19.5, 10.0), (72, 19, 28.1, 14.6), (90, 23, 43.6, 24.0)),
    35: ((62, 14, 15.9, 8.50), (72, 17, 25.5, 13.7), (80, 21, 33.2, 18.0), (100, 25, 55.3, 31.0)),
    40: ((68, 15, 16.8, 9.30), (80, 18, 30.7, 16.6), (90, 23, 41.0, 22.4), (110, 27, 63.7, 36.5)),
    45: ((75, 16, 21.2, 12.2), (85, 19, 33.2, 18.6), (100, 25, 52.7, 30.0), (120, 29, 76.1, 45.5)),
    50: ((80, 16, 21.6, 13.2), (90, 20, 35.1, 19.6), (110, 27, 61.8, 36.0), (130, 31, 87.1, 52.0)),
    55: ((90, 18, 28.1, 17.0), (100, 21, 43.6, 25.0), (120, 29, 71.5, 41.5), (140, 33, 99.5, 63.0)),
    60: ((95, 18, 29.6, 18.3), (110, 22, 47.5, 28.0), (130, 31, 81.9, 48.0), (150, 35, 108, 69.5)),
    65: ((100, 18, 30.7, 19.6), (120, 23, 55.9, 34.0), (140, 33, 92.3, 56.0), (160, 37, 119, 78.0)),
    70: ((110, 20, 37.7, 24.5), (125, 24, 61.8, 37.5), (150, 35, 104, 63.0), (180, 42, 143, 104)),
    75: ((115, 20, 39.7, 26.0), (130, 25, 66.3, 40.5), (160, 37, 112, 72.0), (190, 45, 153, 114)),
    80: ((125, 22, 47.5, 31.5), (140, 26, 70.2, 45.0), (170, 39, 124, 80.0), (200, 48, 163, 125)),
    85: ((130, 22, 49.4, 33.5), (150, 28, 83.2, 53.0), (180, 41, 133, 90.0), (210, 52, 174, 134)),
    90: ((140, 24, 58.5, 39.0), (160, 30, 95.6, 62.0), (190, 43, 143, 98.0), (225, 54, 186, 146)),
    95: ((145, 24, 60.5, 41.5), (170, 32, 108, 69.5), (200, 45, 153, 110)),
    100: ((150, 24, 60.5, 41.5), (180, 34, 124, 78.0), (215, 47, 174, 132)),
}  # fmt: skip


class BallBearing(NamedTuple):
    number: str
    series: str
    bore: float
    outer_diameter: float
    width: float
    dynamic_capacity: float
    static_capacity: float


BALL_BEARINGS = tuple(
    BallBearing(
        f"{SERIES[series]}{_SMALL_BORE_CODES.get(bore, bore // 5):02}",
        series,
        bore,
        outer,
        width,
        round(1000 * dynamic),
        round(1000 * static),
    )
    for bore, row in _RATINGS.items()
    for series, (outer, width, dynamic, static) in zip(SERIES, row, strict=False)
)

FACTOR_TABLE = DataTable(
    slug="ball-bearing-factors",
    title="X and Y of single-row deep groove ball bearings",
    source="Khurmi & Gupta; Jindal. IS 3824 and ISO 281 differ a little",
    grid=grid(
        ("F_a/C_0", "e", "X", "Y"),
        ((x, e, RADIAL_FACTOR, Y) for (x, e), (_, Y) in zip(LIMITS, AXIAL_FACTORS, strict=True)),
    ),
    note="While F_a/(V F_r) is no more than e, X = 1 and Y = 0.",
    unconfirmed="e in the first four rows, and Y at 0.025, 0.04 and 0.13.",
)
BEARING_TABLE = DataTable(
    slug="ball-bearings",
    title="Deep groove ball bearings",
    source="Sizes of ISO 15 and IS 5669; ratings of the older SKF list in Bhandari and Jindal",
    grid=grid(
        ("Number", "Bore (mm)", "Outside (mm)", "Width (mm)", "C (N)", "C_0 (N)"),
        ((bearing.number, *bearing[2:]) for bearing in BALL_BEARINGS),
    ),
    note="The ratings are typical: makers and data books differ, and your own data book governs.",
    unconfirmed=(
        "All but the ratings of 6002 and 6308, C_0 of 6315, and the sizes of 6000 to 6006 and 6308."
    ),
)
TABLES = (FACTOR_TABLE, BEARING_TABLE)
