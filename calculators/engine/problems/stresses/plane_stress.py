"""The stresses at a point, as inputs and in a question's words."""

from calculators.engine.formula import Symbol
from calculators.engine.inputs import Inputs, Quantity
from calculators.engine.phrases import listed
from calculators.engine.quantities.kinds import STRESS

# A question that names no axes gives x first.
_IN_ORDER = {
    "σ_x": ("first-mentioned stress",),
    "σ_y": ("second-mentioned stress", "tensile stress"),
    "σ_3": ("third-mentioned stress",),
}


def signed_stress(label: str, symbol: str, also: tuple[str, ...], hint: str) -> Quantity:
    return Quantity(
        label,
        symbol,
        STRESS,
        default="0",
        allow="signed",
        also=also,
        hints=_IN_ORDER.get(symbol, ()),
        help=hint,
        group="Stresses at the point",
        quiet=True,
    )


class PointStresses(Inputs):
    stress_x = signed_stress(
        "Normal stress along x",
        "σ_x",
        ("f_x", "p_1", "direct stress", "tensile stress", "stress in the x direction"),
        "Tension is positive, compression negative.",
    )
    stress_y = signed_stress(
        "Normal stress along y",
        "σ_y",
        ("f_y", "p_2", "stress at right angles", "stress in the y direction"),
        "Tension is positive, compression negative.",
    )
    shear_stress = signed_stress(
        "Shear stress",
        "τ_xy",
        ("τ", "q", "f_s", "shearing stress", "tangential stress"),
        "Positive if it acts upwards on the right-hand face.",
    )


def stresses_phrase(*stresses: Symbol) -> str:
    return listed(*(f"{stress.symbol} = {stress}" for stress in stresses if stress.value))
