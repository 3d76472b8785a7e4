"""The standard straight-sided splines."""

from typing import NamedTuple

from calculators.engine.tables import DataTable, grid


class SplineSize(NamedTuple):
    minor: int
    splines: int
    light: int | None
    medium: int
    width: float

    def major(self, series: str) -> int | None:
        return self.light if series == "light" else self.medium


SPLINES = tuple(
    SplineSize(*row)
    for row in (
        (11, 6, None, 14, 3), (13, 6, None, 16, 3.5), (16, 6, None, 20, 4), (18, 6, None, 22, 5),
        (21, 6, None, 25, 5), (23, 6, 26, 28, 6), (26, 6, 30, 32, 6), (28, 6, 32, 34, 7),
        (32, 8, 36, 38, 6), (36, 8, 40, 42, 7), (42, 8, 46, 48, 8), (46, 8, 50, 54, 9),
        (52, 8, 58, 60, 10), (56, 8, 62, 65, 10), (62, 8, 68, 72, 12), (72, 10, 78, 82, 12),
        (82, 10, 88, 92, 12), (92, 10, 98, 102, 14), (102, 10, 108, 112, 16),
        (112, 10, 120, 125, 18),
    )
)  # fmt: skip

SPLINE_TABLE = DataTable(
    slug="straight-sided-splines",
    title="Straight-sided splines",
    source="ISO 14; IS 2327",
    grid=grid(
        ("Minor d (mm)", "Splines n", "Major D, light (mm)", "Major D, medium (mm)", "Width (mm)"),
        SPLINES,
    ),
    note="A spline is named n × d × D, as in 8 × 52 × 60.",
    unconfirmed="The number of the Indian standard; the sizes were compared with ISO 14.",
)
TABLES = (SPLINE_TABLE,)
