"""Tooth systems, modules, form factors and velocity factors."""

from collections.abc import Callable
from typing import NamedTuple

from calculators.engine.formula import Expr, sqrt
from calculators.engine.rounding import series
from calculators.engine.tables import DataTable, grid


class ToothSystem(NamedTuple):
    title: str
    pressure_angle: float
    # Lewis's y is rack_factor − teeth_term / z.
    rack_factor: float
    teeth_term: float
    # In modules.
    addendum: float
    dedendum: float
    least_teeth: int
    deformation_constant: float


SYSTEMS = {
    "full_depth_20": ToothSystem("20° full depth", 20, 0.154, 0.912, 1, 1.25, 18, 0.111),
    "full_depth_14_5": ToothSystem("14½° full depth", 14.5, 0.124, 0.684, 1, 1.157, 32, 0.107),
    "stub_20": ToothSystem("20° stub", 20, 0.175, 0.841, 0.8, 1, 14, 0.115),
}


class Cut(NamedTuple):
    title: str
    text: str
    factor: Callable[[Expr], Expr]
    top_speed: float | None


CUTS = {
    "ordinary": Cut("Ordinary cut", "3/(3 + v)", lambda v: 3 / (3 + v), 12.5),
    "careful": Cut("Carefully cut", "4.5/(4.5 + v)", lambda v: 4.5 / (4.5 + v), 12.5),
    "accurate": Cut("Accurately cut", "6/(6 + v)", lambda v: 6 / (6 + v), 20),
    "precision": Cut("Precision cut", "0.75/(0.75 + √v)", lambda v: 0.75 / (0.75 + sqrt(v)), 20),
    "ground": Cut("Ground", "5.6/(5.6 + √v)", lambda v: 5.6 / (5.6 + sqrt(v)), None),
    "non_metallic": Cut(
        "Non-metallic", "0.75/(1 + v) + 0.25", lambda v: 0.75 / (1 + v) + 0.25, None
    ),
}

FEWEST_TEETH = 10
MODULES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
_SECOND_CHOICE = (1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45)
FORM_FACTORS = (
    (10, 0.201), (11, 0.226), (12, 0.245), (13, 0.264), (14, 0.276), (15, 0.289), (16, 0.295),
    (17, 0.302), (18, 0.308), (19, 0.314), (20, 0.320), (22, 0.330), (24, 0.337), (26, 0.344),
    (28, 0.352), (30, 0.358), (32, 0.364), (34, 0.370), (36, 0.377), (38, 0.383), (40, 0.389),
    (45, 0.399), (50, 0.408), (55, 0.415), (60, 0.421), (65, 0.425), (70, 0.429), (75, 0.433),
    (80, 0.436), (90, 0.442), (100, 0.446), (150, 0.458), (200, 0.463), (300, 0.471),
)  # fmt: skip

SYSTEM_TABLE = DataTable(
    slug="tooth-systems",
    title="Involute tooth systems",
    source="Khurmi & Gupta; IS 2535 for the 20° full-depth proportions",
    grid=grid(
        ("System", "Lewis's y", "Addendum/m", "Dedendum/m", "Least teeth", "Buckingham's k"),
        ((s.title, f"{s.rack_factor} − {s.teeth_term}/z", *s[4:]) for s in SYSTEMS.values()),
    ),
    note="Y = π y. Some books have 0.95/z for stub teeth.",
    unconfirmed="The least teeth, and the addendum and dedendum of 14½° and stub teeth.",
)
CUT_TABLE = DataTable(
    slug="velocity-factors",
    title="Velocity factors of gears",
    source="Khurmi & Gupta; Bhandari for ground teeth",
    grid=grid(
        ("Teeth", "C_v", "Up to (m/s)"), ((c.title, c.text, c.top_speed) for c in CUTS.values())
    ),
    unconfirmed="The carefully cut, ground and non-metallic rows, and all the speed ranges.",
)
MODULE_TABLE = DataTable(
    slug="gear-modules",
    title="Standard modules",
    source="IS 2535 (ISO 54)",
    grid=grid(
        ("First choice (mm)", "Second choice (mm)"),
        zip(MODULES, (*_SECOND_CHOICE, None), strict=True),
    ),
    unconfirmed="All rows.",
)
FORM_FACTOR_TABLE = DataTable(
    slug="lewis-form-factors",
    title="Lewis form factors of 20° full-depth teeth",
    source="Boston Gear's table, as in Bhandari",
    grid=grid(("Teeth", "Y"), FORM_FACTORS),
    note="Above 300 teeth the last value is kept. A rack has 0.484.",
)
TABLES = (SYSTEM_TABLE, CUT_TABLE, MODULE_TABLE, FORM_FACTOR_TABLE)

STANDARD_MODULE = series(
    MODULES,
    "the next standard module",
    beyond="No standard module, up to 50 mm, is enough.",
    table=MODULE_TABLE,
)
