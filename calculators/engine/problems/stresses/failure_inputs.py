"""What a question on the theories of failure states."""

from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.problems.allowables import STRENGTH
from calculators.engine.problems.drive import Drive
from calculators.engine.problems.stresses.plane_stress import PointStresses, signed_stress
from calculators.engine.problems.stresses.strength import TensileMaterial, poisson_ratio
from calculators.engine.problems.stresses.theories import THEORIES
from calculators.engine.quantities.kinds import FORCE, LENGTH, MOMENT, STRESS

_BAR = "Loads on a round bar"


class Given(PointStresses, TensileMaterial, Drive):
    # Here σ_y is the stress along y.
    yield_strength = OptionalQuantity(
        "Yield strength",
        "S_yt",
        STRESS,
        also=("σ_yt", "f_y", "yield point stress", "elastic limit", "yield stress"),
        group=STRENGTH,
    )
    stress_z = signed_stress(
        "Third principal stress",
        "σ_3",
        ("σ_z", "stress in the z direction"),
        "Three principal stresses go in as σ_x, σ_y and this one.",
    )
    axial_load = Quantity(
        "Axial load",
        "F",
        FORCE,
        default="0",
        allow="signed",
        also=("P", "axial pull", "tensile load", "direct load", "axial thrust"),
        help="A pull is positive, a thrust negative.",
        group=_BAR,
        quiet=True,
    )
    shear_load = Quantity(
        "Transverse shear load",
        "V",
        FORCE,
        default="0",
        allow="zero",
        also=("P_s", "Q", "shear force", "transverse shear force"),
        group=_BAR,
        quiet=True,
    )
    bending_moment = Quantity(
        "Bending moment",
        "M",
        MOMENT,
        default="0",
        allow="zero",
        also=("M_b", "BM"),
        group=_BAR,
        quiet=True,
    )
    diameter = OptionalQuantity(
        "Diameter",
        "d",
        LENGTH,
        also=("shaft diameter", "bolt diameter", "core diameter"),
        help="Leave it empty to find it. Give it with no torque to find the greatest torque.",
        group=_BAR,
    )
    transverse_shear = Choice(
        "Transverse shear stress",
        {"average": "Average, V/A", "peak": "Peak, 4V/3A"},
        cues={"peak": ("parabolic", "4/3")},
        group=_BAR,
    )
    poisson_ratio = poisson_ratio()
    theory = Choice(
        "Theory that governs",
        {"all": "The safest of all five"} | {theory.key: theory.title for theory in THEORIES},
        cues={
            "all": ("all the theories", "various theories", "different theories"),
            "rankine": (
                "Rankine",
                "maximum principal stress theory",
                "normal stress theory",
                "principal stress theory",
            ),
            "tresca": (
                "Tresca",
                "Guest",
                "Coulomb",
                "maximum shear stress theory",
                "shear stress theory",
            ),
            "saint_venant": ("Venant", "principal strain theory", "maximum strain theory"),
            "haigh": ("Haigh", "Beltrami", "total strain energy", "maximum strain energy"),
            "von_mises": (
                "Mises",
                "Hencky",
                "distortion energy",
                "shear strain energy",
                "distortion strain energy",
            ),
        },
        help="All five are always worked.",
    )
