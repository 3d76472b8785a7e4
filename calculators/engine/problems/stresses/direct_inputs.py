"""What a question on direct stress states."""

from calculators.engine.inputs import Choice, OptionalChoice, OptionalQuantity, Quantity
from calculators.engine.problems.allowables import AllowableStresses
from calculators.engine.problems.stresses.strength import TensileMaterial
from calculators.engine.quantities.kinds import AREA, COUNT, FORCE, LENGTH, MODULUS

_FIND = "Leave it empty to find it."


class Given(TensileMaterial, AllowableStresses):
    stress_type = Choice(
        "Kind of stress",
        {
            "tension": "Tension",
            "compression": "Compression",
            "shear": "Shear",
            "crushing": "Crushing",
        },
        cues={
            "tension": ("tensile load", "pull", "tie rod", "elongation", "extension"),
            "compression": ("compressive load", "thrust", "short column", "shortening"),
            "shear": ("single shear", "double shear", "shear force", "punch", "sheared"),
            "crushing": ("crushing", "bearing stress", "bearing pressure"),
        },
    )
    section = OptionalChoice(
        "Section",
        {
            "round": "Solid round",
            "hollow": "Hollow round",
            "square": "Square",
            "rectangle": "Rectangle",
            "pin_in_plate": "Pin bearing on a plate",
            "punched_hole": "Hole punched in a plate",
            "given_area": "Area given",
        },
        cues={
            "round": ("rod", "wire", "circular bar"),
            "hollow": ("hollow", "tube", "pipe"),
            "square": ("square",),
            "rectangle": ("rectangular", "flat bar", "strip"),
            "pin_in_plate": ("projected area", "pin bears"),
            "punched_hole": ("punch", "punched", "blanking"),
            "given_area": ("cross-sectional area",),
        },
        help="If empty: solid round, or for crushing a pin in a plate.",
    )
    load = OptionalQuantity(
        "Load",
        "P",
        FORCE,
        also=("W", "F", "pull", "force", "axial load", "tensile load", "compressive load"),
        help=f"The whole load. {_FIND}",
    )
    diameter = OptionalQuantity(
        "Diameter",
        "d",
        LENGTH,
        also=("dia", "rod diameter", "pin diameter"),
        help=_FIND,
        when={"section": (None, "round", "pin_in_plate", "punched_hole")},
        hints=("punch a hole", "blank of diameter"),
    )
    outer_diameter = OptionalQuantity(
        "Outer diameter",
        "D",
        LENGTH,
        also=("d_o", "external diameter", "outside diameter"),
        when={"section": ("hollow",)},
    )
    inner_diameter = OptionalQuantity(
        "Inner diameter",
        "d",
        LENGTH,
        also=("d_i", "internal diameter", "inside diameter", "bore"),
        when={"section": ("hollow",)},
    )
    width = OptionalQuantity(
        "Width",
        "b",
        LENGTH,
        also=("w", "wide", "side", "breadth"),
        when={"section": ("square", "rectangle")},
        hints=("first of two sizes",),
    )
    thickness = OptionalQuantity(
        "Thickness",
        "t",
        LENGTH,
        also=("thick", "plate thickness"),
        help="Of a flat or a plate.",
        when={"section": (None, "rectangle", "pin_in_plate", "punched_hole")},
        hints=("second of two sizes",),
    )
    area = OptionalQuantity(
        "Area of one section",
        "A",
        AREA,
        also=("cross-sectional area",),
        when={"section": ("given_area",)},
    )
    hole_count = Quantity(
        "Holes across the width",
        "n_h",
        COUNT,
        default="0",
        allow="zero",
        also=("holes in a row", "rivets in a row"),
        group="Holes",
        when={"section": ("rectangle",)},
        quiet=True,
    )
    hole_diameter = OptionalQuantity(
        "Hole diameter", "d_h", LENGTH, group="Holes", when={"section": ("rectangle",)}
    )
    part_count = Quantity(
        "Parts that share the load",
        "z",
        COUNT,
        default="1",
        also=("number of bolts", "number of rivets", "number of rods", "number of pins"),
        hints=("rivets", "bolts", "rods", "pins"),
        quiet=True,
    )
    shear_planes = Quantity(
        "Shear planes",
        "i",
        COUNT,
        default="1",
        usual=(1, 2),
        help="1 for single shear, 2 for double shear.",
        when={"stress_type": ("shear",)},
        quiet=True,
        implied={"2": ("double shear",)},
    )
    length = OptionalQuantity(
        "Length",
        "L",
        LENGTH,
        also=("l", "long", "gauge length"),
        group="Change in length",
        when={"stress_type": ("tension", "compression")},
    )
    elastic_modulus = OptionalQuantity(
        "Modulus of elasticity",
        "E",
        MODULUS,
        also=("Young's modulus",),
        group="Change in length",
        when={"stress_type": ("tension", "compression")},
    )
