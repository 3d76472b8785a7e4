"""Standard square and trapezoidal threads."""

from dataclasses import dataclass

from calculators.engine.tables import DataTable, grid

_SQUARE = {
    5: (22, 24, 26, 28),
    6: (30, 32, 34, 36),
    7: (38, 40, 42, 44),
    8: (46, 48, 50, 52),
    9: (55, 58, 60, 62),
    10: (65, 68, 70, 72, 75, 78, 80, 82),
    12: (85, 88, 90, 92, 95, 98, 100, 105, 110),
    14: (115, 120, 125, 130, 135, 140, 145),
    16: (150, 155, 160, 165, 170, 175),
}
_SECOND_CHOICE = {34, 38, 42, 46, 58, 62, 68, 72, 78, 82, 88, 92, 98}
_SECOND_CHOICE |= {105, 115, 125, 135, 145, 155, 165, 175}
_TRAPEZOIDAL: dict[float, float] = {8: 1.5, 10: 2, 12: 3, 16: 4, 20: 4, 24: 5, 28: 5, 32: 6, 36: 6}
_TRAPEZOIDAL |= {40: 7, 44: 7, 48: 8, 52: 8, 60: 9, 70: 10, 80: 10, 90: 12, 100: 12, 120: 14}


@dataclass(frozen=True)
class Series:
    """`pitches` maps each nominal diameter, smallest first, to its pitch."""

    pitches: dict[float, float]
    table: DataTable

    @property
    def largest(self) -> float:
        return max(self.pitches)

    def at_or_above(self, diameter: float) -> float:
        return next((size for size in self.pitches if size >= diameter - 1e-6), self.largest)


SQUARE = Series(
    {d: pitch for pitch, sizes in _SQUARE.items() for d in sizes},
    DataTable(
        slug="square-threads",
        title="Square threads, normal series",
        source="IS 4694",
        grid=grid(
            ("Pitch p (mm)", "Nominal diameters d (mm)"),
            (
                (pitch, ", ".join(f"({d})" if d in _SECOND_CHOICE else str(d) for d in sizes))
                for pitch, sizes in _SQUARE.items()
            ),
        ),
        note="The core is d − p. Sizes in brackets are second choices.",
        unconfirmed="Every size but 22, 26, 36, 40, 46, 48, 50, 70 and 80 mm.",
    ),
)
TRAPEZOIDAL = Series(
    _TRAPEZOIDAL,
    DataTable(
        slug="trapezoidal-threads",
        title="ISO metric trapezoidal threads, first choice",
        source="IS 7008 and ISO 2902",
        grid=grid(("Nominal diameter d (mm)", "Pitch p (mm)"), _TRAPEZOIDAL.items()),
        note="Textbooks take the core as d − p. The true core is 0.3 to 2 mm less, for clearance.",
    ),
)
TABLES = (SQUARE.table, TRAPEZOIDAL.table)
