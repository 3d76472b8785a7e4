"""What every bolt problem may state of its bolts, and the words in which a question says it."""

from calculators.engine.formula import Symbol
from calculators.engine.inputs import Choice, OptionalChoice, OptionalQuantity, Quantity
from calculators.engine.phrases import stating
from calculators.engine.problems.allowables import MODES, AllowableStresses
from calculators.engine.problems.bolts.threads import thread_of
from calculators.engine.quantities.kinds import LENGTH

THREAD = "Thread and sizing"
COUNT_WORDS = ("number of bolts", "number of studs", "no. of bolts", "bolts", "studs", "screws")
CIRCLE_WORDS = ("pitch circle diameter", "PCD", "P.C.D.", "bolt circle", "circle of diameter")
BORE_WORDS = ("effective diameter", "bore", "inside diameter", "diameter of the cylinder")
PRESSURE_WORDS = ("steam pressure", "gas pressure", "internal pressure", "maximum pressure")
# Newtons of tension for each mm of diameter, from tests on bolts tightened by hand.
SPANNER_TENSION = {"ordinary": 1420, "fluid_tight": 2840}


class BoltInputs(AllowableStresses):
    bolt_diameter = OptionalQuantity(
        "Bolt size",
        "d",
        LENGTH,
        usual=(3, 100),
        also=("M", "nominal diameter", "major diameter", "size of the bolts", "size of the studs"),
        help="M24 is 24 mm. Leave it empty to find the size.",
        group=THREAD,
    )
    bolt_area = OptionalChoice(
        "Area that carries the load",
        {
            "core": "The core, from the thread table",
            "stress_area": "The tensile stress area, from the table",
            "ratio": "The core, as a fraction of the size",
        },
        cues={
            "core": ("core area", "root area", "root of the thread"),
            "stress_area": ("stress area", "tensile stress area"),
            "ratio": (
                "0.84 d",
                "0.8 d",
                "0.84 times",
                "times the nominal diameter",
                "core as 0.84",
                "core as 0.8",
            ),
        },
        help="Left empty, it is the core; for a safe load, the stress area.",
        group=THREAD,
    )
    core_ratio = Quantity(
        "Core over nominal diameter",
        "k",
        default="0.84",
        limits=(0.5, 1),
        also=("d_c/d", "core diameter is", "times the nominal diameter"),
        help="Khurmi & Gupta take 0.84, and Bhandari 0.8.",
        group=THREAD,
    )
    size_series = Choice(
        "Sizes to choose from",
        {"all": "First and second choices", "first_choice": "First choices only"},
        cues={"first_choice": ("first choice", "preferred sizes")},
        group=THREAD,
        quiet=True,
    )
    theory = Choice(
        "Theory, for tension with shear",
        {
            "both": "Each allowable stress that is known",
            "rankine": "Maximum principal stress",
            "tresca": "Maximum shear stress",
        },
        cues={
            "rankine": ("maximum principal stress theory", "maximum normal stress", "Rankine"),
            "tresca": ("maximum shear stress theory", "Tresca", "Guest"),
        },
        group=THREAD,
        quiet=True,
    )


def tightening_input(group: str, help_text: str) -> Choice:
    return Choice(
        "Tightening by spanner",
        {
            "none": "Not counted",
            "ordinary": "Ordinary joint, 1420 d newtons",
            "fluid_tight": "Fluid-tight joint, 2840 d newtons",
        },
        cues={
            "ordinary": ("1420 d", "not fluid tight", "ordinary fastening"),
            "fluid_tight": ("2840 d", "fluid tight", "leak proof", "steam tight", "tightly"),
        },
        help=help_text,
        group=group,
        quiet=True,
    )


def size_in_words(d: Symbol | None) -> str:
    """As in "M20 (20 mm)"; nothing where no size is stated."""
    thread = thread_of(d.value) if d else None
    return f"{thread.name} ({d})" if thread else stating("{}", d)


def asks_factor(given: BoltInputs) -> bool:
    """A given bolt of given strength, with no factor of safety: that is what is asked."""
    known = given.states("bolt_diameter") and given.states("yield_strength")
    margins = ("factor_of_safety", *(f"allowable_{mode}" for mode in MODES))
    return known and not any(map(given.states, margins))


def size_request(given: BoltInputs, bolts: str = "bolts", *, single: bool = False) -> str:
    """The sentence that ends a question: the size, the stress, or only the load."""
    bolts, are, them = ("bolt", "is", "it") if single else (bolts, "are", "them")
    if d := given.bolt_diameter:
        factor = ", and the factor of safety" if asks_factor(given) else ""
        return f"The {bolts} {are} {size_in_words(d)}. Find the stress in {them}{factor}."
    if any(map(given.states, ("allowable_tension", "allowable_shear", "yield_strength"))):
        return f"Find the size of the {bolts}."
    return f"Find the greatest load on {'' if single else 'any of '}the {bolts}."
