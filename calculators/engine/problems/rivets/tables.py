"""Standard rivets and holes, the boiler pitch constant, and the efficiencies met in practice."""

from calculators.engine.tables import DataTable, grid

RIVETS = (12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 48)
HOLES = {
    "boiler": (13, 15, 17, 19, 21, 23, 25, 28.5, 31.5, 34.5, 37.5, 41, 44, 50),
    "structural": (13.5, 15.5, 17.5, 19.5, 21.5, 23.5, 25.5, 29, 32, 35, 38, 41, 44, 50),
}
STANDARDS = {"boiler": "IS 1928", "structural": "IS 1929"}

# By the number of rivets in a pitch length, from one.
PITCH_CONSTANTS = {
    "lap": (1.31, 2.62, 3.47, 4.17),
    "single_strap": (1.53, 3.06, 4.05),
    "double_strap": (1.75, 3.50, 4.63, 5.52, 6.00),
}

# Per cent, by the number of rows, from one.
USUAL_EFFICIENCIES = {
    "lap": ("45 to 60", "63 to 70", "72 to 80", None),
    "double_strap": ("55 to 60", "70 to 83", "80 to 90", "85 to 94"),
}

HOLE_TABLE = DataTable(
    slug="rivet-holes",
    title="Rivets and their holes",
    source="IS 1928 (boiler rivets) and IS 1929 (general purposes), as textbooks quote them",
    grid=grid(
        ("Rivet, mm", "Boiler hole, mm", "Structural hole, mm"),
        zip(RIVETS, HOLES["boiler"], HOLES["structural"], strict=True),
    ),
    note="A driven rivet fills its hole, so its strength is worked on the hole's diameter.",
    unconfirmed="Boiler holes for 24 and 39 mm rivets; structural holes for 14 mm and from 30 mm",
)
PITCH_TABLE = DataTable(
    slug="boiler-pitch-constant",
    title="Constant C for the greatest pitch of a boiler joint",
    source="Indian Boiler Regulations, as textbooks quote them",
    grid=grid(
        ("Rivets per pitch", "Lap", "Butt, one strap", "Butt, two straps"),
        (
            (n + 1, *(row[n] if n < len(row) else None for row in PITCH_CONSTANTS.values()))
            for n in range(5)
        ),
    ),
    note="The greatest pitch is C t + 41.28 mm. Below the end of a column, take its last value.",
)
EFFICIENCY_TABLE = DataTable(
    slug="boiler-joint-efficiencies",
    title="Usual efficiencies of boiler joints",
    source="Ranges for commercial joints, as machine design textbooks give them",
    grid=grid(
        ("Rows", "Lap, %", "Butt with two straps, %"),
        zip(range(1, 5), *USUAL_EFFICIENCIES.values(), strict=True),
    ),
    note="A guide to the efficiency to assume before the joint is designed.",
    unconfirmed="All rows",
)

TABLES = (HOLE_TABLE, PITCH_TABLE, EFFICIENCY_TABLE)
