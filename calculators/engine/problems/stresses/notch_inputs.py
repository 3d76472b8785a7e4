"""What a question on stress concentration states."""

from calculators.engine.inputs import Choice, OptionalChoice, OptionalQuantity
from calculators.engine.problems.allowables import TensionAndShear
from calculators.engine.problems.drive import Drive
from calculators.engine.problems.stresses.strength import TensileMaterial
from calculators.engine.quantities.kinds import FORCE, LENGTH, MOMENT, STRESS

KT_NAMES = ("theoretical stress concentration factor", "form factor", "SCF")
_FLAT = ("plate_with_hole", "elliptical_hole", "flat_bar")


class Given(TensileMaterial, TensionAndShear, Drive):
    shape = Choice(
        "Part",
        {
            "plate_with_hole": "Plate with a round hole",
            "elliptical_hole": "Wide plate with an elliptical hole",
            "flat_bar": "Flat bar, notched or stepped",
            "round_bar": "Round bar, grooved or stepped",
        },
        cues={
            "plate_with_hole": ("circular hole", "central hole", "plate with a hole"),
            "elliptical_hole": ("elliptical", "ellipse"),
            "flat_bar": ("notched plate", "stepped plate", "notched bar", "filleted plate"),
            "round_bar": ("stepped shaft", "grooved shaft", "shoulder", "round bar", "shaft"),
        },
    )
    loading = OptionalChoice(
        "Loading",
        {"axial": "Axial", "bending": "Bending", "torsion": "Torsion"},
        cues={"bending": ("bending moment",), "torsion": ("torque", "twisting moment")},
        help="If empty: the one whose load is given, else axial.",
    )
    width = OptionalQuantity(
        "Width",
        "w",
        LENGTH,
        also=("b", "wide", "plate width"),
        help="Of a notched or stepped bar, at its narrowest.",
        when={"shape": _FLAT},
    )
    thickness = OptionalQuantity(
        "Thickness",
        "t",
        LENGTH,
        also=("h", "thick"),
        help="Leave it empty to find it.",
        when={"shape": _FLAT},
    )
    hole_diameter = OptionalQuantity(
        "Hole diameter", "d", LENGTH, also=("hole of",), when={"shape": ("plate_with_hole",)}
    )
    hole_width = OptionalQuantity(
        "Hole's axis across the load",
        "a",
        LENGTH,
        when={"shape": ("elliptical_hole",)},
        hints=("across the load", "perpendicular to the load"),
    )
    hole_length = OptionalQuantity(
        "Hole's axis along the load",
        "b",
        LENGTH,
        when={"shape": ("elliptical_hole",)},
        hints=("along the load", "parallel to the load"),
    )
    diameter = OptionalQuantity(
        "Least diameter",
        "d",
        LENGTH,
        also=("smaller diameter", "root diameter", "diameter at the groove"),
        help="Leave it empty to find it.",
        when={"shape": ("round_bar",)},
    )
    load = OptionalQuantity(
        "Axial load", "F", FORCE, also=("P", "W", "tensile load", "pull"), group="Load"
    )
    bending_moment = OptionalQuantity(
        "Bending moment",
        "M",
        MOMENT,
        also=("M_b",),
        help="On a flat bar, in the plane of its width.",
        group="Load",
        when={"shape": ("flat_bar", "round_bar")},
    )
    nominal_stress = OptionalQuantity(
        "Nominal stress",
        "σ_0",
        STRESS,
        also=("average stress", "applied stress", "σ_nom"),
        hints=("uniform tension", "uniform stress"),
        help="In place of the load and the section.",
        group="Load",
    )
    stress_concentration_factor = OptionalQuantity(
        "Stress concentration factor",
        "K_t",
        limits=(1, 100),
        also=KT_NAMES,
        help="From the question or a chart. For a hole, leave it empty to have it calculated.",
    )
    notch_sensitivity = OptionalQuantity(
        "Notch sensitivity",
        "q",
        allow="zero",
        limits=(0, 1),
        also=("notch sensitivity factor", "sensitivity index"),
        group="Fatigue",
    )
    fatigue_concentration_factor = OptionalQuantity(
        "Fatigue stress concentration factor",
        "K_f",
        limits=(1, 100),
        also=("fatigue notch factor", "strength reduction factor"),
        help="In place of the notch sensitivity, to find it.",
        group="Fatigue",
    )
