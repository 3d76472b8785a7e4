"""The width and thickness of a sunk key: from the standard table, or by proportions."""

from dataclasses import replace

from calculators.engine.errors import need
from calculators.engine.formula import Symbol
from calculators.engine.inputs import Choice, Inputs, OptionalQuantity
from calculators.engine.phrases import listed, stating
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.keys.materials import STATED
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.rounding import up
from calculators.engine.tables import DataTable, grid
from calculators.engine.work import Work

# The largest shaft of each row, then the standard's width and thickness.
_STANDARD = (
    (6, 2, 2), (8, 2, 2), (10, 3, 3), (12, 4, 4), (17, 5, 5), (22, 6, 6), (30, 8, 7),
    (38, 10, 8), (44, 12, 8), (50, 14, 9), (58, 16, 10), (65, 18, 11), (75, 20, 12),
    (85, 22, 14), (95, 25, 14), (110, 28, 16), (130, 32, 18), (150, 36, 20), (170, 40, 22),
    (200, 45, 25), (230, 50, 28), (260, 56, 32), (290, 63, 32), (330, 70, 36), (380, 80, 40),
    (440, 90, 45), (500, 100, 50),
)  # fmt: skip
_SHAFTS = [row[0] for row in _STANDARD]
_SECTIONS = {
    "is_2048": [row[1:] for row in _STANDARD],
    # Khurmi & Gupta print each section one row higher than the standard does.
    "khurmi": [row[1:] for row in (*_STANDARD[1:], _STANDARD[-1])],
}
_SOURCES = {"khurmi": "Khurmi & Gupta's table", "is_2048": "IS 2048"}

KEY_TABLE = DataTable(
    slug="key-sections",
    title="Sections of parallel and taper keys",
    source="IS 2048 and IS 2292 (as ISO R773 and DIN 6885); Khurmi & Gupta, Table 13.1",
    grid=grid(
        ("Shaft up to (mm)", "Khurmi & Gupta, w × t (mm)", "IS 2048, w × t (mm)"),
        (
            (shaft, *("{} × {}".format(*_SECTIONS[table][row]) for table in _SOURCES))
            for row, shaft in enumerate(_SHAFTS)
        ),
    ),
    note="Most diploma answers follow Khurmi & Gupta, whose keys are one size above the standard.",
    unconfirmed=(
        "The 500 mm row of Khurmi & Gupta and the 6 mm row of IS 2048. The IS column was "
        "compared with DIN 6885 charts, not with the Indian standard itself."
    ),
)
TABLES = (KEY_TABLE,)

SECTION_RULE = "How the key's section is chosen"
SECTIONS = {
    "standard": "Standard, from the table",
    "standard_square": "Square, with the table's width",
    "rectangular": "Rectangular, d/4 × d/6",
    "square": "Square, d/4 × d/4",
    "equal_strength": "Equally strong in shear and crushing",
}
SECTION_CUES = {
    "standard": ("standard key", "from the table", "data book"),
    "standard_square": ("standard square key",),
    "rectangular": ("usual proportions", "gib head key", "gib-head key", "d/6"),
    "square": ("square key", "square sunk key", "key is square"),
    "equal_strength": ("equally strong in shear and crushing", "equally strong in shearing"),
}


class KeySection(Inputs):
    key_table = Choice(
        "Table of key sections",
        {"khurmi": "Khurmi & Gupta", "is_2048": "IS 2048"},
        cues={"is_2048": ("IS 2048", "IS: 2048", "Indian standard", "Bhandari")},
        group=SECTION_RULE,
    )
    key_width = OptionalQuantity(
        "Key width",
        "w",
        LENGTH,
        usual=(1, 200),
        also=("b", "width of the key", "wide", "breadth", "keyway width"),
        hints=(
            "first of two sizes",
            "side of the square key",
            "key of square section of side",
            "first of three sizes",
        ),
        group=STATED,
    )
    key_thickness = OptionalQuantity(
        "Key thickness",
        "t",
        LENGTH,
        usual=(1, 200),
        also=("h", "thickness of the key", "thick", "height of the key", "depth of the key"),
        hints=("second of two sizes", "second of three sizes"),
        help="Twice the depth of the keyway.",
        group=STATED,
    )


def section_is_stated(given: KeySection) -> bool:
    """Whether the question fixes both sides and names no rule to compare them with."""
    # A form always sends its first choice, so "standard" yields to stated sides.
    rule = getattr(given, "key_section", None) if given.states("key_section") else None
    return bool(given.key_width and given.key_thickness) and rule in (None, "standard")


def key_section(
    work: Work, given: KeySection, section: str, d: Symbol, key: Allowables
) -> tuple[Symbol, Symbol]:
    """The step that gives the sizes `key_width` and `key_thickness`."""
    if section_is_stated(given):
        with work.step("Key section", why="The question fixes the section."):
            w, t = work.size("key_width", "w", None), work.size("key_thickness", "t", None)
    elif section.startswith("standard"):
        w, t = _from_table(work, given.key_table, d, square=section == "standard_square")
    else:
        w, t = _by_proportions(work, section, d, key)
    work.require(w < d, "The key must be narrower than the shaft.", w, d)
    work.require(t < d, "The key must be thinner than the shaft.", t, d, w)
    return w, t


def _from_table(work: Work, table: str, d: Symbol, *, square: bool) -> tuple[Symbol, Symbol]:
    message = "The table of keys ends at a 500 mm shaft. Choose a section by proportions."
    work.require(d <= _SHAFTS[-1], message, "key_section")
    row = next(row for row, largest in enumerate(_SHAFTS) if d <= largest)
    width, thickness = _SECTIONS[table][row]
    tabled = replace(up(), rule=f"from {_SOURCES[table]} for a {d} shaft", table=KEY_TABLE)
    why = "A key's section goes by the diameter of its shaft."
    if square:
        why = "A square key suits a steel that is twice as strong in crushing as in shear."
    with work.step("Key section", why=why):
        w = work.size("key_width", "w", width, tabled)
        if square:
            t = work.size("key_thickness", "t", w)
        else:
            t = work.size("key_thickness", "t", thickness, tabled)
        for other, sections in _SECTIONS.items():
            if sections[row] != (width, thickness):
                work.note(
                    "For this shaft {} gives {} × {} mm.".format(_SOURCES[other], *sections[row])
                )
    return w, t


def _by_proportions(work: Work, section: str, d: Symbol, key: Allowables) -> tuple[Symbol, Symbol]:
    with work.step("Key section", why="The usual key is a quarter as wide as its shaft."):
        w = work.size("key_width", "w", d / 4)
        if section != "equal_strength":
            return w, work.size("key_thickness", "t", w if section == "square" else d / 6)
        message = "A key of equal strength needs both its shear and its crushing stress."
        tau = need(key.shear, "key_allowable_shear", message)
        sigma_c = need(key.crushing, "key_allowable_crushing", message)
        return w, work.size("key_thickness", "t", 2 * w * tau / sigma_c, lead="Equal strength")


def section_sentence(given: KeySection, section: str | None) -> str:
    """For a question: the sizes that are stated, and the rule for the others."""
    sizes = listed(stating("{} wide", given.key_width), stating("{} thick", given.key_thickness))
    from_table = given.states("key_section") and not section_is_stated(given)
    rules = {
        "standard_square": "square, of standard width",
        "rectangular": "rectangular, of the usual proportions",
        "square": "square, of the usual proportions",
        "equal_strength": "equally strong in shear and crushing",
        "standard": "of standard section" if from_table else "",
    }
    text = ", ".join(filter(None, (rules.get(section or ""), sizes)))
    return f"The key is {text}." if text else ""
