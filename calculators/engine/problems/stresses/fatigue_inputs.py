"""What a question on fluctuating load states."""

from calculators.engine.inputs import Choice, OptionalChoice, OptionalQuantity
from calculators.engine.problems.allowables import STRENGTH
from calculators.engine.problems.stresses.endurance import ENDURANCE, Endurance
from calculators.engine.quantities import Kind
from calculators.engine.quantities.kinds import FORCE, LENGTH, MOMENT, STRESS, TORQUE


def _extreme(end: str, noun: str, letter: str, kind: Kind, *also: str) -> OptionalQuantity:
    short = end[:3].lower()
    return OptionalQuantity(
        f"{end} {noun}",
        f"{letter}_{short}",
        kind,
        allow="signed",
        also=also,
        help="If empty, the cycle is completely reversed." if short == "min" else "",
        group="The cycle",
    )


class Given(Endurance):
    maximum_load = _extreme("Maximum", "load", "W", FORCE, "P_max", "F_max", "reversed load")
    minimum_load = _extreme("Minimum", "load", "W", FORCE, "P_min", "F_min")
    maximum_stress = _extreme("Maximum", "stress", "σ", STRESS, "f_max", "reversed stress")
    minimum_stress = _extreme("Minimum", "stress", "σ", STRESS, "f_min")
    maximum_moment = _extreme("Maximum", "bending moment", "M", MOMENT, "reversed bending moment")
    minimum_moment = _extreme("Minimum", "bending moment", "M", MOMENT)
    maximum_torque = _extreme("Maximum", "torque", "T", TORQUE, "maximum twisting moment")
    minimum_torque = _extreme("Minimum", "torque", "T", TORQUE, "minimum twisting moment")
    span = OptionalQuantity(
        "Span",
        "L",
        LENGTH,
        also=("l", "length of the beam", "distance from the fixed end"),
        help="With a span, the load acts across the bar and bends it.",
        group="Beam",
        hints=("from the fillet", "from the free end", "cantilever long"),
    )
    support = Choice(
        "Support",
        {
            "cantilever": "Cantilever, end load",
            "simply_supported": "Simply supported, central load",
        },
        cues={
            "cantilever": ("cantilever", "free end"),
            "simply_supported": (
                "simply supported",
                "central load",
                "mid-span",
                "supported freely",
                "supported at its ends",
                "central concentrated",
            ),
        },
        group="Beam",
    )
    loading = OptionalChoice(
        "Loading",
        {
            "axial": "Axial",
            "bending": "Bending",
            "torsion": "Torsion",
            "bending_and_torsion": "Bending and torsion",
        },
        cues={
            "axial": ("axial load", "tensile load", "push-pull"),
            "bending": ("rotating beam",),
            "torsion": ("torsional stress", "reversed torsion"),
        },
        help="If empty: what the loads show, or bending for stresses.",
    )
    section = Choice(
        "Section",
        {"round": "Round", "square": "Square", "rectangle": "Rectangle"},
        cues={
            "round": ("circular", "rod", "shaft"),
            "square": ("square",),
            "rectangle": ("rectangular", "plate", "flat bar"),
        },
        group="Section",
    )
    diameter = OptionalQuantity(
        "Diameter",
        "d",
        LENGTH,
        also=("dia",),
        help="Leave it empty to find it.",
        group="Section",
        when={"section": ("round",)},
    )
    width = OptionalQuantity(
        "Width",
        "b",
        LENGTH,
        also=("w", "wide", "side"),
        help="Net of any hole.",
        group="Section",
        when={"section": ("square", "rectangle")},
    )
    thickness = OptionalQuantity(
        "Thickness",
        "t",
        LENGTH,
        also=("thick", "depth"),
        help="The depth in bending. Leave it empty to find it.",
        group="Section",
        when={"section": ("rectangle",)},
    )
    load_factor = OptionalQuantity(
        "Load factor",
        "K_l",
        limits=(0.01, 1.5),
        also=("load correction factor", "correction factor for the type of loading"),
        help="If empty: 1 in bending, 0.55 in torsion, and 0.8 for an axial load unless the "
        "endurance limit is given.",
        group=ENDURANCE,
    )
    shear_ratio = OptionalQuantity(
        "Shear to tensile yield ratio",
        "r_s",
        limits=(0.1, 1),
        help="0.5 if empty; 0.577 by distortion energy. If given, it is torsion's load factor too.",
        group=STRENGTH,
    )
    yield_ratio = OptionalQuantity(
        "Yield over ultimate strength",
        "r_y",
        limits=(0.05, 1),
        also=("yield strength is a fraction of the ultimate strength",),
        hints=("yield strength of the ultimate",),
        help="For finding the strength that a stress cycle needs.",
        group=STRENGTH,
    )
    combined_theory = Choice(
        "Theory for bending with torsion",
        {"tresca": "Maximum shear stress (Khurmi)", "von_mises": "Distortion energy (Bhandari)"},
        cues={"von_mises": ("von Mises", "distortion energy")},
    )
    cycles = OptionalQuantity(
        "Life wanted, in cycles",
        "N",
        usual=(1e3, 1e12),
        also=("number of cycles", "life of", "reversals", "cycles"),
        help="Leave it empty for an infinite life.",
    )
