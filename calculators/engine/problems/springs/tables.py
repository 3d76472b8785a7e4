"""Standard wires and leaves, the kinds of end, and the buckling factor."""

import math
from dataclasses import dataclass, replace

from calculators.engine.errors import InputError
from calculators.engine.formula import number
from calculators.engine.problems.interpolation import interpolated
from calculators.engine.rounding import NOISE, Rounding, series, unrounded, up
from calculators.engine.tables import DataTable, grid

# fmt: off
GAUGES = {
    12.7: "7/0", 11.786: "6/0", 10.973: "5/0", 10.16: "4/0", 9.449: "3/0", 8.839: "2/0",
    8.23: "0", 7.62: "1", 7.01: "2", 6.401: "3", 5.893: "4", 5.385: "5", 4.877: "6", 4.47: "7",
    4.064: "8", 3.658: "9", 3.251: "10", 2.946: "11", 2.642: "12", 2.337: "13", 2.032: "14",
    1.829: "15", 1.626: "16", 1.422: "17", 1.219: "18", 1.016: "19", 0.914: "20", 0.813: "21",
    0.711: "22", 0.61: "23", 0.559: "24", 0.508: "25", 0.457: "26", 0.417: "27", 0.376: "28",
    0.345: "29", 0.315: "30",
}
METRIC_WIRES = (
    0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.6, 4, 4.5, 5, 6, 7, 8,
)
# fmt: on
LEAF_THICKNESSES = (3.2, 4.5, 5, 6, 6.5, 7, 7.5, 8, 9, 10, 11, 12, 14, 16)
LEAF_WIDTHS = (32, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 125)
# For free lengths of 1, 2, … 8 mean diameters.
BUCKLING_FACTORS = {
    "hinged": (0.72, 0.63, 0.38, 0.20, 0.11, 0.07, 0.05, 0.04),
    "fixed": (0.72, 0.71, 0.68, 0.63, 0.53, 0.38, 0.26, 0.19),
}
MOST_SLENDER = 8
WIRE_KINDS = {"oil_tempered": "Oil-hardened and tempered", "cold_drawn": "Patented and cold-drawn"}
# The yield strength and the endurance limit in shear, as fractions of the ultimate strength.
FATIGUE_FRACTIONS = {"oil_tempered": (0.45, 0.22), "cold_drawn": (0.42, 0.21)}


@dataclass(frozen=True)
class Ends:
    """What the ends add to the n active coils: in all, and in wire diameters of solid length."""

    label: str
    extra_coils: int
    extra_solid: int


ENDS = {
    "squared_ground": Ends("Squared and ground ends", 2, 2),
    "squared": Ends("Squared ends", 2, 3),
    "plain_ground": Ends("Plain ground ends", 0, 0),
    "plain": Ends("Plain ends", 0, 1),
    "hooks": Ends("Hooks (a tension spring)", 1, 0),
}


def _plus(extra: int) -> str:
    return f"n + {extra}" if extra else "n"


GAUGE_TABLE = DataTable(
    "standard-wire-gauge",
    "Standard Wire Gauge",
    "BS 3737",
    grid(("SWG", "Diameter, mm"), ((gauge, size) for size, gauge in GAUGES.items())),
    note="Thicker wire goes in whole millimetres. Some books misprint 3/0 as 9.490 mm.",
)
METRIC_TABLE = DataTable(
    "metric-spring-wire",
    "Metric spring wire",
    "Sizes of IS 4454, as listed in Bhandari, Design of Machine Elements, Table 10.1",
    grid(("Diameter, mm",), ((size,) for size in METRIC_WIRES)),
    note="Thicker wire goes in whole millimetres.",
)
ENDS_TABLE = DataTable(
    "spring-ends",
    "Ends of helical springs",
    "Textbook convention",
    grid(
        ("Ends", "Total coils", "Solid length ÷ d"),
        ((e.label, _plus(e.extra_coils), _plus(e.extra_solid)) for e in ENDS.values()),
    ),
    note="For n active coils of wire diameter d.",
    unconfirmed="every row but squared and ground ends",
)
BUCKLING_TABLE = DataTable(
    "spring-buckling-factor",
    "Buckling factor of compression springs",
    "Khurmi & Gupta, A Textbook of Machine Design",
    grid(
        ("Free length ÷ D", "Hinged ends", "Fixed ends"),
        zip(range(1, MOST_SLENDER + 1), *BUCKLING_FACTORS.values(), strict=True),
    ),
    note="Values between rows are interpolated.",
    unconfirmed="all rows",
)
LEAF_TABLE = DataTable(
    "spring-leaves",
    "Leaves of laminated springs",
    "The textbook list, after IS 1135",
    grid(
        ("Size", "Standard values, mm"),
        (
            ("Thickness", ", ".join(map(str, LEAF_THICKNESSES))),
            ("Width", ", ".join(map(str, LEAF_WIDTHS))),
        ),
    ),
    note="Thicker leaves go in whole millimetres.",
    unconfirmed="all rows",
)
FATIGUE_TABLE = DataTable(
    "spring-wire-fatigue",
    "Strengths of spring wire in shear",
    "Bhandari, Design of Machine Elements",
    grid(
        ("Wire", "Yield ÷ ultimate", "Endurance limit ÷ ultimate"),
        ((WIRE_KINDS[kind], *fractions) for kind, fractions in FATIGUE_FRACTIONS.items()),
    ),
    note="The endurance limit is for a stress that repeats from zero to a maximum.",
    unconfirmed="the row for cold-drawn wire",
)
TABLES = (GAUGE_TABLE, METRIC_TABLE, ENDS_TABLE, BUCKLING_TABLE, FATIGUE_TABLE, LEAF_TABLE)

LEAF_ROUNDING = series(
    LEAF_THICKNESSES, "the next standard thickness", beyond=up(), table=LEAF_TABLE
)
_WIRES = {
    "swg": (tuple(GAUGES), GAUGE_TABLE),
    "metric": (METRIC_WIRES, METRIC_TABLE),
}


def next_wire(wire_series: str, required: float) -> Rounding:
    """Up to a standard wire. The `required` diameter only decides how the rule is worded."""
    if wire_series == "exact":
        return unrounded()
    sizes, table = _WIRES[wire_series]
    rule = "the next standard wire"
    if required > max(sizes):
        rule = f"rounded up to a whole mm, as the wire table ends at {max(sizes)} mm"
    designation = _gauge if wire_series == "swg" else None
    return series(sizes, rule, beyond=up(), table=table, designation=designation)


def wire_below(wire_series: str) -> Rounding:
    """Down to a standard wire, where space is the limit."""
    if wire_series == "exact":
        return replace(unrounded(), safe_side="down")
    sizes, _ = _WIRES[wire_series]

    def apply(value: float) -> float:
        room = value * (1 + NOISE)
        whole = [math.floor(room)] if room > max(sizes) else []
        fitting = [size for size in (*sizes, *whole) if size <= room]
        if not fitting:
            raise InputError.at("wire_series", "No wire of this series is thin enough to fit.")
        return max(fitting)

    rule = "the next standard wire below, so that it fits"
    return replace(next_wire(wire_series, 0), rule=rule, apply=apply, safe_side="down")


def buckling_factor(seating: str, slenderness: float) -> float:
    column = tuple(enumerate(BUCKLING_FACTORS[seating], 1))
    return round(interpolated(column, number(slenderness)).value, 4)


def _gauge(diameter: float) -> str:
    return f"SWG {GAUGES[diameter]}" if diameter in GAUGES else ""
