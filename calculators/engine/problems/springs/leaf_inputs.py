"""What a question on a leaf spring gives, and how it is worded."""

from calculators.engine.inputs import Choice, Flag, OptionalQuantity, Quantity
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.problems.springs import wording
from calculators.engine.problems.springs.inputs import InBending
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH

SECTION, CLAMP = "Section of the leaves", "Clamp and eyes"


class Given(InBending):
    load = OptionalQuantity(
        "Central load",
        "P",
        FORCE,
        usual=(100, 1e6),
        also=("2W", "2P", "load", "maximum force", "load at the centre"),
        help="On one spring. Leave it empty to find the safe load.",
    )
    span = Quantity(
        "Span between the eyes",
        "L_0",
        LENGTH,
        usual=(150, 3000),
        also=("2L_1", "overall length", "length of the spring", "distance between the eyes"),
        hints=(
            "supports apart",
            "spring is long",
            "centre to centre distance between the eyes",
            "effective length",
        ),
    )
    total_leaves = OptionalQuantity(
        "Number of leaves",
        "n",
        COUNT,
        limits=(1, 100),
        also=("total number of leaves", "number of plates", "plates", "leaves"),
        hints=("graduated leaves",),
        help="Full-length and graduated together. Leave it empty to find it.",
    )
    full_length_leaves = Quantity(
        "Full-length leaves",
        "n_f",
        COUNT,
        default="0",
        allow="zero",
        also=("extra full-length leaves", "full length leaves", "of which are full length"),
        hints=("full length",),
        help="Those that the question calls full-length or extra full-length.",
        quiet=True,
    )
    nipped = Flag(
        "Leaves are nipped to equal stress",
        also=("pre-stressed", "prestressed", "equally stressed", "nip", "equalised stress"),
        hints=("all the leaves are stressed to", "stresses in all leaves are same"),
        group=SECTION,
    )
    leaf_width = OptionalQuantity(
        "Width of the leaves", "b", LENGTH, usual=(10, 300), also=("wide", "breadth"), group=SECTION
    )
    leaf_thickness = OptionalQuantity(
        "Thickness of the leaves", "t", LENGTH, usual=(1, 50), also=("thick", "h"), group=SECTION
    )
    width_ratio = OptionalQuantity(
        "Width over thickness",
        "r",
        usual=(2, 30),
        also=("b/t", "ratio of width to thickness", "times the thickness"),
        hints=("times as wide as thick", "width times the thickness"),
        group=SECTION,
    )
    depth_ratio = OptionalQuantity(
        "Total depth over width",
        "q",
        usual=(0.3, 8),
        also=("nt/b", "ratio of total depth to width"),
        group=SECTION,
    )
    deflection = OptionalQuantity(
        "Central deflection",
        "δ",
        LENGTH,
        usual=(2, 400),
        also=("deflection", "maximum deflection", "permissible deflection"),
        help="Only if the question states it, to find the thickness.",
        group=SECTION,
    )
    band_width = Quantity(
        "Width of the band",
        "l",
        LENGTH,
        default="0 mm",
        allow="zero",
        also=("central band", "distance between the U-bolts", "ineffective length"),
        help="Or the spacing of the U-bolts.",
        group=CLAMP,
        quiet=True,
    )
    clamp = Choice(
        "Clamped by",
        {"band": "A central band", "u_bolts": "U-bolts"},
        cues={"band": ("central band",), "u_bolts": ("U-bolts", "U bolts", "U-clips")},
        group=CLAMP,
        quiet=True,
    )
    eye_diameter = OptionalQuantity(
        "Inside diameter of the eyes", "d", LENGTH, also=("eye diameter",), group=CLAMP
    )


def question(given: Given) -> str:
    n, nf, band = given.total_leaves, given.full_length_leaves, given.band_width
    clamp = f"U-bolts {band} apart" if given.clamp == "u_bolts" else f"a central band {band} wide"
    limited = given.allowable_bending or given.yield_strength
    wanted = listed(
        "the thickness of the leaves" * (not given.leaf_thickness),
        "the width of the leaves" * (not given.leaf_width),
        "the number of leaves" * (not n),
        ("the safe load" if limited else "the load") * (not given.load),
        "the bending stress",
        "the deflection" * (not given.deflection),
        "the nip, the load on the clamp that closes it" * given.nipped,
        "the length of the master leaf" * bool(given.eye_diameter),
        "the radius to which the leaves are bent",
    )
    return sentences(
        f"A semi-elliptic leaf spring spans {given.span}"
        f"{stating(' and carries {} at its centre', given.load)}.",
        stating("It has {} leaves" + (f", {nf} of full length." if nf.value else "."), n),
        f"Of its leaves, {nf} are of full length." if nf.value and not n else "",
        f"The leaves are held by {clamp}." if band.value else "",
        "They are nipped so that all are equally stressed." * given.nipped,
        facts(
            stating("each leaf is {} wide", given.leaf_width),
            stating("each leaf is {} thick", given.leaf_thickness),
            stating("the width is {} times the thickness", given.width_ratio),
            stating("the total depth is {} times the width", given.depth_ratio),
            stating("the deflection is to be {}", given.deflection),
            stating("the eyes have a bore of {}", given.eye_diameter),
        ),
        wording.bending_sentence(given),
        f"Find {wanted}.",
    )
