"""A long riveted seam, worked over one pitch length: its layout and its resistances."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, least
from calculators.engine.inputs import Choice, Inputs, Quantity
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.rivets.strength import (
    JOINTS,
    Strength,
    efficiency,
    joint_input,
    joint_strength,
    resistance,
    shear_area,
)
from calculators.engine.problems.rivets.tables import PITCH_CONSTANTS, PITCH_TABLE
from calculators.engine.quantities.kinds import COUNT, FORCE, FRACTION, LENGTH
from calculators.engine.work import Work

LAYOUT = "The joint"
MOST_ROWS = 4
RIVETED = ("single", "double", "triple", "quadruple")
ROW_NAMES = (*(f"{word} riveted" for word in RIVETED), "treble riveted", "number of rows")
ROWS_HELP = "“Double riveted” is 2. In a butt joint, count one side of the butt line."
OUTER_ROWS = {"full": "As many rivets as the inner rows", "half": "Alternate rivets left out"}
OUTER_ROW_CUES = {
    "half": (
        *("alternate rivets omitted", "outer row is twice", "twice the pitch"),
        *("half the number of rivets", "inner rows is half"),
    ),
    "full": ("same pitch in all rows",),
}
STRAPS = {"equal": "Of equal width", "unequal": "Unequal: the narrow one misses the outer row"}
STRAP_CUES = {
    "equal": ("equal straps", "equal cover plates", "equal width"),
    "unequal": ("unequal straps", "unequal cover", "unequal width", "wide and narrow straps"),
}


def arrangement_input() -> Choice:
    return Choice(
        "Riveting",
        {"zigzag": "Zig-zag", "chain": "Chain"},
        cues={"zigzag": ("zig-zag", "zig zag", "zigzag", "staggered"), "chain": ("chain",)},
        help="For two rows or more.",
        group=LAYOUT,
    )


class SeamLayout(Inputs):
    joint = joint_input("lap")
    rows = Quantity(
        "Rows of rivets",
        "n_r",
        COUNT,
        default="1",
        limits=(1, MOST_ROWS),
        also=ROW_NAMES,
        help=ROWS_HELP,
    )
    arrangement = arrangement_input()
    outer_row = Choice("Outer row", OUTER_ROWS, cues=OUTER_ROW_CUES, group=LAYOUT, quiet=True)
    straps = Choice(
        "Cover plates", STRAPS, cues=STRAP_CUES, group=LAYOUT, when={"joint": ("double_strap",)}
    )


@dataclass(frozen=True)
class Layout:
    joint: str
    rows: int
    chain: bool = False
    half: bool = False  # alternate rivets of the outer row are left out
    unequal: bool = False  # the narrow strap stops short of the outer row

    def __str__(self) -> str:
        riveting = "chain" if self.chain else "zig-zag"
        joint = JOINTS[self.joint]
        if self.unequal:
            joint = joint.replace("two", "two unequal")
        name = f"{RIVETED[self.rows - 1]} riveted {joint}"
        return f"{name} ({riveting} riveting)" if self.rows > 1 else name

    @property
    def has_two_full_rows(self) -> bool:
        """Of a seam with a half row: a lap has one at each edge, a butt joint only outside."""
        return self.rows >= (4 if self.joint == "lap" else 3)


@dataclass(frozen=True)
class Seam:
    layout: Layout
    n: Symbol  # rivets in a pitch length
    S: Symbol  # the single-shear sections that they are worth
    k: Symbol | None  # the double shear factor, if any rivet is in double shear


@dataclass(frozen=True)
class SeamSizes:
    t: Symbol
    d: Symbol
    p: Symbol
    back_pitch: Symbol | None = None
    inner_back_pitch: Symbol | None = None
    margin: Symbol | None = None
    strap: Symbol | None = None  # the wide one, if they differ
    narrow_strap: Symbol | None = None


def stated_layout(given: SeamLayout) -> Layout:
    rows = int(given.rows.value)
    straps_matter = rows > 1 or given.states("straps")
    return Layout(
        given.joint,
        rows,
        chain=rows > 1 and given.arrangement == "chain",
        half=given.outer_row == "half",
        unequal=given.joint == "double_strap" and straps_matter and given.straps == "unequal",
    )


def half_row_sentence(layout: Layout) -> str:
    return "The pitch in the outer row is twice that in the inner rows." if layout.half else ""


def count_rivets(work: Work, layout: Layout, rows: Symbol, k: Symbol | None) -> Seam:
    lap = layout.joint == "lap"
    fewest = "A lap joint needs three rows" if lap else "A butt joint needs two rows"
    enough = not layout.half or layout.rows >= (3 if lap else 2)
    work.require(enough, f"{fewest} for alternate rivets to be left out.", "outer_row")
    work.require(not layout.unequal or layout.rows > 1, "Unequal straps need two rows.", "straps")

    side = "" if lap else ", on one side of the butt"
    with work.step("Rivets in one pitch length", why=f"The seam is worked over one pitch{side}."):
        count = 2 * rows - (2 if lap else 1) if layout.half else rows
        n = work.result("rivets_per_pitch", "n", count, COUNT, lead="Rivets")
        if k is None:
            shear = "Every rivet is in single shear."
        elif layout.unequal:
            shear = "The outer rivet is in single shear, and the others in double shear."
        else:
            shear = "Every rivet is in double shear."
        work.note(shear)
        sections = n if k is None else 1 + k * (n - 1) if layout.unequal else k * n
        S = work.result("shear_sections", "S", sections, lead="Sections in shear")
    return Seam(layout, n, S, k)


def minimum_pitch(work: Work, layout: Layout, d: Symbol) -> Symbol:
    closest = (4 if layout.half else 2) * d
    return work.result("minimum_pitch", "p_min", closest, LENGTH, lead="Room for the heads")


def pitch_constant(joint: str, rivets: float) -> float:
    constants = PITCH_CONSTANTS[joint]
    return constants[min(int(rivets), len(constants)) - 1]


def leak_tight_pitch(C: Symbol | float, t: Symbol) -> Expr:
    return C * t + 41.28


def maximum_pitch(work: Work, seam: Seam, t: Symbol) -> Symbol:
    joint, n = seam.layout.joint, seam.n
    text = f"From the Indian Boiler Regulations (I.B.R.), for a {JOINTS[joint]} and n = {n}."
    if n > len(PITCH_CONSTANTS[joint]):
        text += " The table ends before this, so its last value is taken, which is the safe side."
    value = pitch_constant(joint, n.value)
    C = work.lookup("pitch_constant", "C", value, text=text, table=PITCH_TABLE)
    return work.result("maximum_pitch", "p_max", leak_tight_pitch(C, t), LENGTH, lead="Leak-tight")


def require_plate_between_holes(work: Work, layout: Layout, p: Symbol, d: Symbol) -> None:
    holes = "twice the hole diameter" if layout.half else "the hole diameter"
    message = f"The pitch must be more than {holes} ({d}), or no plate is left between the holes."
    work.require(p > (2 if layout.half else 1) * d, message, p, d, "rivet_diameter")


def seam_strength(
    work: Work, seam: Seam, sizes: SeamSizes, stresses: Allowables, shank: Symbol | None = None
) -> Strength | None:
    """Each resistance whose stress is known. `shank` is the diameter in shear, if not the hole."""
    t, d, p, shank = sizes.t, sizes.d, sizes.p, shank or sizes.d
    sigma_t, tau, sigma_c = stresses.tension, stresses.shear, stresses.crushing
    found = {}
    with work.step("Tearing of the plate", why="The plate may tear between the outer holes."):
        if sigma_t:
            found["tearing"] = resistance(work, "tearing", (p - d) * t * sigma_t)
    with work.step("Shearing of the rivets", why="Every rivet in the pitch length must shear."):
        if tau:
            found["shearing"] = resistance(work, "shearing", shear_area(shank, seam.S) * tau)
    with work.step("Crushing of the rivets", why="Each rivet bears on its projected area."):
        if sigma_c:
            found["crushing"] = resistance(work, "crushing", seam.n * shank * t * sigma_c)
    if seam.layout.half and sigma_t and tau:
        why = "It has twice the holes, but can tear only if the outer rivet gives way too."
        with work.step("Tearing at the second row", why=why):
            sheared = shear_area(shank, None if seam.layout.unequal else seam.k) * tau
            weaker = least(sheared, sigma_c and shank * t * sigma_c)
            outer = work.result("outer_rivet_strength", "R_o", weaker, FORCE, lead="Outer rivet")
            torn = (p - 2 * d) * t * sigma_t + outer
            found["inner_row_tearing"] = work.result("inner_row_resistance", "P_ti", torn, FORCE)
    if not found:
        return None
    with work.step("Strength of the joint", why="It is only as strong as its weakest mode."):
        return joint_strength(work, found, "Strength per pitch length")


def seam_efficiency(
    work: Work, sizes: SeamSizes, strength: Strength | None, sigma_t: Symbol | None
) -> tuple[Symbol | None, Symbol]:
    """The efficiency of the whole joint, if it can be found, and that of the plate in tearing."""
    t, d, p = sizes.t, sizes.d, sizes.p
    with work.step("Efficiency", why="The joint is compared with a plate that has no holes."):
        eta = efficiency(work, strength, p * t * sigma_t) if strength and sigma_t else None
        net = (p - d) / p
        return eta, work.result("tearing_efficiency", "η_t", net, FRACTION, lead="Tearing alone")
