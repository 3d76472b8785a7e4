"""Where the friction of a circular disc-brake pad acts."""

from calculators.engine.formula import Expr, Symbol
from calculators.engine.problems import interpolation
from calculators.engine.tables import DataTable, grid
from calculators.engine.work import Work

# The pad's radius over its distance from the axis, and the friction radius over that distance.
FACTORS = {0: 1, 0.1: 0.9833, 0.2: 0.9693, 0.3: 0.9572, 0.4: 0.9467, 0.5: 0.9375}
LARGEST_RATIO = max(FACTORS)

TABLE = DataTable(
    slug="circular-pad-friction-radius",
    title="Friction radius of a circular pad",
    source="Bhandari, Design of Machine Elements, Table 12.1",
    grid=grid(("R/e", "δ"), FACTORS.items()),
    note="A pad of radius R, centred e from the disc's axis, has a friction radius of δ e. "
    "Interpolate linearly between rows.",
)
TABLES = (TABLE,)


def interpolated(ratio: Expr) -> Expr:
    return interpolation.interpolated(tuple(FACTORS.items()), ratio)


def radius_factor(work: Work, ratio: Symbol) -> Symbol:
    if (row := round(ratio.value, 9)) in FACTORS:
        text = f"From Bhandari's table, for R/e = {ratio}."
        return work.lookup("radius_factor", "δ", FACTORS[row], text=text, table=TABLE)
    work.note(f"R/e = {ratio} lies between two rows of Bhandari's table.", table=TABLE)
    return work.result("radius_factor", "δ", interpolated(ratio))
