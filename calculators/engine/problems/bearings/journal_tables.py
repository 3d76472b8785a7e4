"""Design values for journal bearings, and the Raimondi and Boyd solutions."""

from calculators.engine.tables import DataTable, grid

FILM_RATIOS = (0.03, 0.1, 0.2, 0.4, 0.6, 0.8, 0.9)
# By l/d, at each film ratio: the Sommerfeld number, the friction variable and the flow variable.
PERFORMANCE = {
    1.0: (
        (0.00474, 0.0188, 0.0446, 0.121, 0.264, 0.631, 1.33),
        (0.514, 1.05, 1.70, 3.22, 5.79, 12.8, 26.4),
        (4.82, 4.74, 4.62, 4.33, 3.99, 3.59, 3.37),
    ),
    0.5: (
        (0.00609, 0.0313, 0.0923, 0.319, 0.779, 2.03, 4.31),
        (0.610, 1.60, 3.26, 8.10, 17.0, 40.9, 85.6),
        (5.88, 5.69, 5.41, 4.85, 4.29, 3.72, 3.43),
    ),
    0.25: (
        (0.0101, 0.0736, 0.261, 1.07, 2.83, 7.57, 16.2),
        (0.922, 3.50, 8.80, 26.7, 61.1, 153, 322),
        (6.12, 5.91, 5.60, 4.99, 4.37, 3.76, 3.45),
    ),
}

RAIMONDI_BOYD = DataTable(
    slug="raimondi-boyd",
    title="Performance of full journal bearings",
    source="Raimondi and Boyd, as tabulated by Bhandari and by Jindal",
    grid=grid(
        ("l/d", "2 h_0/c", "Sommerfeld number", "Friction variable", "Flow variable"),
        (
            (ratio, *row)
            for ratio, columns in PERFORMANCE.items()
            for row in zip(FILM_RATIOS, *columns, strict=True)
        ),
    ),
    note="The friction variable is μ d/c and the flow variable 4 Q/(d c n l), with c diametral.",
    unconfirmed="The rows for l/d of 0.5 and 0.25, and the last flow variable for l/d = 1.",
)

PRACTICE = DataTable(
    slug="journal-bearing-practice",
    title="Design values for journal bearings",
    source="Khurmi & Gupta, chapter 26",
    grid=grid(
        ("Machine", "Allowable p (MPa)", "Z (Pa·s)", "ZN/p", "c/d", "l/d"),
        (
            ("Generators, motors, centrifugal pumps", "0.7 to 1.4", 0.025, 28, 0.0013, "1 to 2"),
            ("Steam turbines", "0.7 to 2", "0.002 to 0.016", "14 to 28", 0.001, "1 to 2"),
            ("Light transmission shafts", 0.175, "0.025 to 0.06", 7, 0.001, "2 to 3"),
            ("Heavy transmission shafts", 1.05, "0.025 to 0.06", 2.1, 0.001, "2 to 3"),
            ("Railway axles", 3.5, 0.1, 7, 0.001, "1.8 to 2"),
        ),
    ),
    note="A guide to the inputs: no solution reads this table.",
    unconfirmed="All but ZN/p, c/d and l/d of the first row.",
)
TABLES = (PRACTICE, RAIMONDI_BOYD)
