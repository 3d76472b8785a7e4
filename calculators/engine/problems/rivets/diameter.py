"""The rivet and its hole: as the question states them, or from a standard series."""

from calculators.engine.formula import Expr, Symbol
from calculators.engine.inputs import Choice, OptionalQuantity
from calculators.engine.phrases import stating
from calculators.engine.problems.rivets.materials import RivetStresses
from calculators.engine.problems.rivets.tables import HOLE_TABLE, HOLES, RIVETS, STANDARDS
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.rounding import Rounding, series, unrounded, up
from calculators.engine.work import Work

STATED = "Sizes that the question states"
TEXTBOOK = "Textbook options"
When = dict[str, tuple[str | bool | None, ...]]


def rivet_diameter_input(when: When | None = None) -> OptionalQuantity:
    return OptionalQuantity(
        "Rivet diameter",
        "d_r",
        LENGTH,
        usual=(2, 60),
        also=("d", "diameter of the rivets", "nominal diameter", "size of rivet", "shank diameter"),
        help="With no hole diameter, the hole is taken to be the same.",
        group=STATED,
        when=when or {},
    )


def hole_diameter_input(when: When | None = None) -> OptionalQuantity:
    return OptionalQuantity(
        "Rivet hole diameter",
        "d",
        LENGTH,
        usual=(2, 60),
        also=("d_h", "diameter of the rivet hole", "gross diameter", "driven diameter"),
        help="A driven rivet fills its hole, so this is the diameter that counts.",
        group=STATED,
        when=when or {},
    )


def series_input(default: str, when: When | None = None) -> Choice:
    return Choice(
        "Standard rivet sizes",
        {
            "boiler": "Boiler rivets, IS 1928 (Khurmi & Gupta)",
            "structural": "Structural rivets, IS 1929 (Khurmi & Gupta)",
            "whole_mm": "Next whole mm (Bhandari)",
        },
        default=default,
        cues={
            "boiler": ("IS 1928",),
            "structural": ("IS 1929",),
            "whole_mm": ("Bhandari", "whole millimetres", "nearest millimetre"),
        },
        group=TEXTBOOK,
        when=when or {},
    )


class Riveted(RivetStresses):
    rivet_diameter = rivet_diameter_input()
    hole_diameter = hole_diameter_input()


class LooselyRiveted(Riveted):
    """A joint whose rivets the question may treat as smaller than their holes."""

    rivet_area_from = Choice(
        "Diameter in shear and crushing",
        {"hole": "The hole's, which the rivet fills", "rivet": "The rivet's own"},
        cues={
            "rivet": ("nominal diameter in shear", "clearance in the holes", "on the rivet shank")
        },
        help="Matters only if both diameters are given. GATE questions use the rivet's own.",
        group=TEXTBOOK,
    )


def states_diameter(given: Riveted) -> bool:
    return bool(given.rivet_diameter or given.hole_diameter)


def stated_diameters(work: Work, given: Riveted) -> tuple[Symbol, Symbol]:
    """The hole and the rivet, where the question states one or both."""
    rivet = given.rivet_diameter and work.keep(given.rivet_diameter)
    with work.step("Rivet diameter", why="A driven rivet fills its hole."):
        required = None if given.hole_diameter else rivet
        d = work.size("hole_diameter", "d", required, unrounded(), label="Rivet hole diameter")
    rivet = rivet or work.keep(d, "rivet_diameter")
    work.require(d >= rivet, "The hole cannot be smaller than its rivet.", d, rivet)
    return d, rivet


def working_diameter(given: LooselyRiveted, hole: Symbol, rivet: Symbol) -> Symbol:
    """The diameter in shear and crushing."""
    return rivet if rivet < hole and given.rivet_area_from == "rivet" else hole


def hole_rounding(rivet_series: str) -> Rounding:
    if rivet_series not in HOLES:
        return up()
    rule = f"the next standard hole of {STANDARDS[rivet_series]}"
    return series(HOLES[rivet_series], rule, beyond=up(), table=HOLE_TABLE)


def standard_hole(work: Work, required: Expr, rivet_series: str) -> Symbol:
    """Adopt the next hole of the series, and name the rivet that goes in it."""
    holes, rounding = HOLES.get(rivet_series, ()), hole_rounding(rivet_series)
    if holes and required > holes[-1]:
        work.warn(f"The standard holes end at {holes[-1]} mm, so the next whole mm is taken.")
        rounding = up()
    d = work.size("hole_diameter", "d", required, rounding, label="Rivet hole diameter")
    if round(d.value, 6) in holes:
        size, text = RIVETS[holes.index(round(d.value, 6))], "The rivet for this hole."
        rivet = work.lookup("rivet_diameter", "d_r", size, LENGTH, text=text, table=HOLE_TABLE)
        ours: float = size
    else:
        rivet, ours = work.keep(d, "rivet_diameter"), d.value
    if rivet.value != ours and not work.is_fixed(d):
        return _hole_to_suit(work, required, rivet, holes)
    work.require(d >= rivet, "The hole cannot be smaller than its rivet.", rivet, d)
    return d


def _hole_to_suit(work: Work, required: Expr, rivet: Symbol, holes: tuple[float, ...]) -> Symbol:
    """The hole follows a rivet that the user adopts: outside the series, it is the same size."""
    hole_for: dict[float, float] = dict(zip(RIVETS, holes, strict=False))
    hole = hole_for.get(round(rivet.value, 6), rivet.value)
    rounding = Rounding(f"to suit the {rivet} rivet", lambda _: hole)
    lead = "With the rivet adopted"
    return work.size(
        "hole_diameter", "d", required, rounding, label="Rivet hole diameter", lead=lead
    )


def rivets_phrase(given: Riveted) -> str:
    """For a question: "rivets of 20 mm diameter in 21 mm holes", or nothing."""
    rivets = stating("rivets of {} diameter", given.rivet_diameter)
    if rivets and given.hole_diameter:
        return f"{rivets} in {given.hole_diameter} holes"
    return rivets or stating("rivets in holes of {} diameter", given.hole_diameter)
