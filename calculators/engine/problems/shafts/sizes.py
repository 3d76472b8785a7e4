"""The diameters in which shafts are made."""

from calculators.engine.formula import Expr, Symbol
from calculators.engine.inputs import Choice, Inputs
from calculators.engine.rounding import Rounding, series, up
from calculators.engine.tables import DataTable, grid
from calculators.engine.work import Work

_USUAL = (*range(6, 23, 2), *range(25, 201, 5))
_STOCK = (*range(25, 61, 5), *range(70, 111, 10), 125, *range(140, 501, 20))

SHAFT_DIAMETERS = DataTable(
    slug="shaft-diameters",
    title="Shaft diameters",
    source="Khurmi & Gupta, A Textbook of Machine Design, chapter 14",
    grid=grid(
        ("Series", "Diameters (mm)"),
        (
            ("Usual sizes", f"{', '.join(map(str, _USUAL))}, then in steps of 20"),
            ("Stock transmission shafting", ", ".join(map(str, _STOCK))),
        ),
    ),
    note="Worked answers adopt the usual sizes; line shafting is sold in the stock sizes.",
    unconfirmed="The sizes below 25 mm.",
)
TABLES = (SHAFT_DIAMETERS,)

_ROUNDINGS = {
    "usual": series(_USUAL, "the next usual shaft size", beyond=up(20), table=SHAFT_DIAMETERS),
    "stock": series(_STOCK, "the next stock size", beyond=up(20), table=SHAFT_DIAMETERS),
    "whole_mm": up(),
}


class ShaftSizes(Inputs):
    shaft_series = Choice(
        "Round the shaft up to",
        {
            "usual": "The next usual size (5 mm steps from 25 mm)",
            "stock": "The next stock size of transmission shafting",
            "whole_mm": "A whole millimetre",
        },
        cues={"stock": ("stock size", "commercial shafting"), "whole_mm": ("nearest millimetre",)},
        quiet=True,
    )


def shaft_rounding(given: ShaftSizes) -> Rounding:
    return _ROUNDINGS[given.shaft_series]


def adopt_shaft_diameter(work: Work, given: ShaftSizes, required: Expr) -> Symbol:
    """The size `shaft_diameter`, as a line of the open step, with the stock size if it differs."""
    d = work.size("shaft_diameter", "d", required, shaft_rounding(given))
    stock = _ROUNDINGS["stock"].apply(d.value)
    if not work.is_fixed(d) and _STOCK[0] <= d.value != stock:
        work.note(f"The next stock size of transmission shafting is {stock:g} mm.")
    return d
