"""Inputs that several kinds of spring share."""

import math
from collections.abc import Callable

from calculators.engine.errors import InputError
from calculators.engine.formula import Symbol
from calculators.engine.inputs import Choice, Inputs, OptionalQuantity, Quantity
from calculators.engine.phrases import in_sentence
from calculators.engine.problems.springs.tables import ENDS
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH, MODULUS, STIFFNESS, STRESS

COIL, MATERIAL, RATE = "Size of the coil", "Material", "Deflection, stiffness or coils"
LOADS, LENGTHS = "Loads", "Ends and free length"
USUAL_LOADS = (0.5, 2e6)
LOAD_NAMES = ("P", "F", "axial load", "maximum load", "maximum force", "W_2", "P_max")
DEFLECTION_NAMES = ("compression", "extension", "elongation", "axial deflection", "y", "x")


def agree(first: float, second: float) -> bool:
    """Whether two statements of one quantity differ by no more than a book's rounding."""
    return math.isclose(first, second, rel_tol=0.02)


def one_of(
    given: Inputs, *names: str, measure: Callable[[Symbol], float] | None = None
) -> Symbol | None:
    """The first of these alternatives that is stated. Another must agree with it by `measure`."""
    stated: list[Symbol] = [value for name in names if (value := getattr(given, name))]
    for other in stated[1:]:
        first, second = in_sentence(stated[0].label), in_sentence(other.label)
        if measure is None:
            raise InputError.at(other.name, f"Give the {first} or the {second}, not both.")
        if not agree(measure(stated[0]), measure(other)):
            raise InputError.at(other.name, f"This disagrees with the {first}: give only one.")
    return stated[0] if stated else None


def wire_input(symbol: str = "d") -> OptionalQuantity:
    also = ("diameter of the wire", "made of wire", "steel wire", "rod diameter", "size of wire")
    return OptionalQuantity(
        "Wire diameter", symbol, LENGTH, usual=(0.1, 120), also=also, group=COIL
    )


def mean_diameter_input(symbol: str = "D") -> OptionalQuantity:
    return OptionalQuantity(
        "Mean coil diameter",
        symbol,
        LENGTH,
        usual=(2, 1000),
        also=("D_m", "mean diameter", "coil diameter", "pitch diameter of the coils"),
        hints=("springs of diameter", "diameter of the spring", "mean radius of the coil"),
        help="Twice the coil radius.",
        group=COIL,
    )


COIL_NAMES = ("N", "i", "number of turns", "number of coils", "active turns", "effective turns")


def coils_input(symbol: str = "n") -> OptionalQuantity:
    return OptionalQuantity("Active coils", symbol, usual=(1, 500), also=COIL_NAMES, group=RATE)


def stiffness_input(symbol: str = "k") -> OptionalQuantity:
    also = ("spring rate", "spring constant", "rate", "s", "q")
    return OptionalQuantity(
        "Stiffness", symbol, STIFFNESS, also=also, help="Of one spring.", group=RATE
    )


def minimum_load_input() -> Quantity:
    return Quantity(
        "Minimum load",
        "W_min",
        FORCE,
        default="0 N",
        allow="zero",
        also=("W_1", "P_min", "initial load", "preload", "load ranging from", "varies from"),
        hints=("load when the valve is closed", "installed load", "load at the installed length"),
        group=LOADS,
        quiet=True,
    )


SPRING_COUNT_NAMES = ("number of springs", "buffers", "buffer springs", "springs in parallel")


def spring_count_input() -> Quantity:
    return Quantity(
        "Number of springs",
        "z",
        COUNT,
        default="1",
        usual=(1, 100),
        also=SPRING_COUNT_NAMES,
        help="Equal springs, side by side.",
        group=LOADS,
        quiet=True,
        hints=("helical springs",),
    )


def wire_series_input(default: str = "swg") -> Choice:
    return Choice(
        "Wire sizes",
        {"swg": "Standard Wire Gauge", "metric": "Metric sizes", "exact": "No rounding"},
        default=default,
        cues={
            "swg": ("SWG", "standard wire gauge"),
            "metric": ("metric wire", "IS 4454", "metric sizes"),
            "exact": ("exact wire diameter",),
        },
    )


INDEX_NAMES = ("D/d", "index", "ratio of mean coil diameter to wire diameter", "times the wire")
NO_CORRECTION_CUES = (
    "neglect stress concentration",
    "neglecting the effect of stress concentration",
    "torsion only",
    "neglect the effect of curvature and direct shear",
    "ignore Wahl's factor",
    "neglect Wahl's factor",
)


class CoilSize(Inputs):
    spring_index = OptionalQuantity(
        "Spring index",
        "C",
        usual=(2, 30),
        also=INDEX_NAMES,
        help="Or give one diameter of the coil instead.",
        group=COIL,
    )
    mean_diameter = mean_diameter_input()
    outer_diameter = OptionalQuantity(
        "Outside diameter of the coil",
        "D_o",
        LENGTH,
        usual=(2, 1000),
        also=("outer diameter", "external diameter", "outside diameter"),
        group=COIL,
    )
    inner_diameter = OptionalQuantity(
        "Inside diameter of the coil",
        "D_i",
        LENGTH,
        usual=(1, 1000),
        also=("inner diameter", "internal diameter", "inside diameter"),
        group=COIL,
    )


class SpringSteel(Inputs):
    ultimate_strength = OptionalQuantity(
        "Ultimate tensile strength",
        "σ_u",
        STRESS,
        usual=(300, 3000),
        also=("S_ut", "UTS", "tensile strength"),
        help="In place of the strength in shear.",
        group=MATERIAL,
    )
    shear_modulus = Quantity(
        "Modulus of rigidity",
        "G",
        MODULUS,
        default="80 GPa",
        usual=(2e4, 1.2e5),
        also=("shear modulus", "rigidity modulus"),
        group=MATERIAL,
    )


class WireInShear(SpringSteel):
    allowable_shear = OptionalQuantity(
        "Allowable shear stress",
        "τ",
        STRESS,
        usual=(40, 1600),
        also=("f_s", "permissible shear stress", "maximum shear stress", "safe shear stress"),
        group=MATERIAL,
    )
    shear_fraction = Quantity(
        "Allowable shear over ultimate strength",
        "r_s",
        default="0.5",
        limits=(0.05, 1),
        also=("of the ultimate tensile strength", "of S_ut"),
        hints=("permissible shear stress of the ultimate strength", "allowed in shear"),
        help="For 30 % of the ultimate strength, enter 0.3.",
        group=MATERIAL,
    )
    stress_correction = Choice(
        "Stress factor",
        {
            "wahl": "Wahl's: direct shear and curvature",
            "direct_shear": "Direct shear only",
            "none": "None: torsion only",
        },
        cues={
            "wahl": ("Wahl's factor", "Wahl factor", "considering the effect of curvature"),
            "direct_shear": (
                "neglect the effect of curvature",
                "neglecting curvature",
                "neglect the curvature effect",
                "direct shear only",
            ),
            "none": NO_CORRECTION_CUES,
        },
    )


class Lengths(SpringSteel):
    wire_series = wire_series_input()
    end_type = Choice(
        "Ends",
        {name: ends.label for name, ends in ENDS.items()},
        cues={
            "squared_ground": ("squared and ground", "square and ground", "closed and ground"),
            "squared": ("squared ends", "square ends", "closed ends", "ends are squared"),
            "plain_ground": ("plain and ground", "plain ground ends"),
            "plain": ("plain ends", "open ends", "ends are plain"),
            "hooks": ("tension spring", "extension spring", "hooks", "loops", "Ramsbottom"),
        },
        group=LENGTHS,
    )
    coil_gap = OptionalQuantity(
        "Gap between coils",
        "c",
        LENGTH,
        allow="zero",
        usual=(0.05, 20),
        also=("clearance between adjacent coils", "gap between adjacent turns", "axial gap"),
        hints=("between turns",),
        help="At full load; if empty, 15 % of the deflection is left. With hooks: unloaded, 1 mm.",
        group=LENGTHS,
    )
    deflection_basis = Choice(
        "Free length allows for",
        {
            "specified": "The specified deflection (Khurmi & Gupta)",
            "actual": "The actual deflection (Bhandari)",
        },
        cues={"actual": ("actual deflection", "actual spring rate")},
        group=LENGTHS,
    )


class HelicalDesign(CoilSize, WireInShear, Lengths):
    """All that a helical spring needs besides its duty."""


class LoadRange(Inputs):
    load = Quantity(
        "Greatest load",
        "W",
        FORCE,
        usual=USUAL_LOADS,
        also=("load", *LOAD_NAMES),
        hints=("load when the valve is open",),
    )
    minimum_load = minimum_load_input()
    deflection = OptionalQuantity(
        "Deflection",
        "δ",
        LENGTH,
        usual=(0.5, 1500),
        also=(*DEFLECTION_NAMES, "travel", "lift", "deflection for the load range"),
        hints=(
            "length of the scale",
            "scale is long",
            "compressed by",
            "deflects",
            "deflection at the maximum load",
            "deflection corresponding to the maximum force",
            "stroke",
            "moves through",
        ),
        help="From the minimum load, if there is one, to the greatest.",
        group=RATE,
    )
    maximum_deflection = OptionalQuantity(
        "Deflection from free to the greatest load",
        "δ_max",
        LENGTH,
        usual=(0.5, 1500),
        also=("total deflection", "compression at the maximum load"),
        hints=("compressed at the greater load", "total deflection from the free length"),
        group=RATE,
    )
    stiffness = stiffness_input()


class InBending(Inputs):
    allowable_bending = OptionalQuantity(
        "Allowable bending stress",
        "σ",
        STRESS,
        usual=(40, 2000),
        also=("f_b", "σ_b", "permissible stress", "maximum bending stress", "design stress"),
        hints=("stress in the leaves",),
        group=MATERIAL,
    )
    yield_strength = OptionalQuantity(
        "Yield strength",
        "σ_y",
        STRESS,
        also=("S_yt", "yield point stress", "elastic limit"),
        help="With a factor of safety, in place of the allowable stress.",
        group=MATERIAL,
    )
    factor_of_safety = OptionalQuantity(
        "Factor of safety", "FS", usual=(1, 10), also=("FOS", "safety factor"), group=MATERIAL
    )
    elastic_modulus = Quantity(
        "Modulus of elasticity",
        "E",
        MODULUS,
        default="210 GPa",
        usual=(5e4, 2.5e5),
        also=("Young's modulus", "elastic modulus"),
        group=MATERIAL,
    )
