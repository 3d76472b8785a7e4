"""The standard values for welds."""

from calculators.engine.tables import DataTable, grid

# The place of the stress raiser, and its factor.
CONCENTRATION = {
    "butt": ("Reinforced butt weld", 1.2),
    "transverse": ("Toe of a transverse fillet weld", 1.5),
    "parallel": ("End of a parallel fillet weld", 2.7),
    "tee": ("T-butt joint with sharp corners", 2.0),
}
CONCENTRATION_TABLE = DataTable(
    slug="weld-stress-concentration",
    title="Stress concentration factors of welds",
    source="Textbook values (Bhandari; Khurmi & Gupta)",
    grid=grid(("Weld", "Factor K"), CONCENTRATION.values()),
    note="For fatigue only. Under a static load every factor is 1.",
)

# The thicker part joined, and the least fillet for it, in mm.
LEAST_FILLET = ((10, 3), (20, 5), (32, 6), (50, 10))
LEAST_FILLET_TABLE = DataTable(
    slug="least-fillet-sizes",
    title="Least size of a fillet weld",
    source="IS 816",
    grid=grid(("Thicker part up to, mm", "Least size, mm"), LEAST_FILLET),
    unconfirmed="All rows",
)

TABLES = (CONCENTRATION_TABLE, LEAST_FILLET_TABLE)


def least_fillet(thickness: float) -> int:
    return next((size for limit, size in LEAST_FILLET if thickness <= limit), LEAST_FILLET[-1][1])
