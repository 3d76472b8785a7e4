"""The section of a lever's arm, sized in bending."""

from dataclasses import dataclass

from calculators.engine.drawing import View, arc_points
from calculators.engine.formula import Symbol, cbrt, pi, symbol
from calculators.engine.inputs import Choice, Inputs, Quantity
from calculators.engine.quantities.kinds import LENGTH, SECTION_MODULUS
from calculators.engine.work import Work


class ArmSection(Inputs):
    arm_section = Choice(
        "Section of the arm",
        {"rectangle": "Rectangle", "ellipse": "Ellipse"},
        cues={
            "rectangle": ("rectangular",),
            "ellipse": ("elliptical", "major axis", "minor axis", "elliptical in section"),
        },
        group="Arm",
    )
    width_ratio = Quantity(
        "Width over thickness of the arm",
        "k",
        default="3",
        limits=(0.2, 20),
        also=("times the thickness", "depth to thickness", "b/t", "h/t", "times the minor axis"),
        help="The width (or depth) lies in the plane of bending. For an ellipse, 2 to 2.5.",
        group="Arm",
    )


@dataclass(frozen=True)
class Arm:
    thickness: Symbol
    width: Symbol
    elliptical: bool


def size_arm(work: Work, given: ArmSection, M: Symbol, sigma_t: Symbol, letter: str = "t") -> Arm:
    """The step that sizes the arm for the moment M; `letter` is the symbol of its thickness."""
    k, elliptical = given.width_ratio, given.arm_section == "ellipse"
    why = "The arm is a cantilever, and its width B = k × thickness lies in the plane of bending."
    with work.step("Section of the arm", why=why):
        t, B = symbol(letter), symbol("B")
        work.state(M, sigma_t * (pi * t * B**2 / 32 if elliptical else t * B**2 / 6))
        cube = 32 * M / (pi * k**2 * sigma_t) if elliptical else 6 * M / (k**2 * sigma_t)
        t = work.size("arm_thickness", letter, cbrt(cube), label="Thickness of the arm")
        B = work.result("arm_width", "B", k * t, LENGTH, label="Width of the arm")
        modulus = pi * t * B**2 / 32 if elliptical else t * B**2 / 6
        Z = work.result("arm_section_modulus", "Z", modulus, SECTION_MODULUS)
        label, advice = "Bending stress in the arm", "Use a thicker arm."
        work.stress("arm_bending_stress", "σ_b", M / Z, sigma_t, label=label, advice=advice)
    return Arm(t, B, elliptical)


def arm_sentence(given: ArmSection) -> str:
    if given.arm_section == "ellipse":
        return f"The arm is elliptical, its major axis {given.width_ratio} times the minor."
    return f"The arm is rectangular, its width {given.width_ratio} times its thickness."


def arm_view(arm: Arm) -> View:
    view = View("Section of the arm", height=110)
    x, y = arm.thickness.value / 2, arm.width.value / 2
    if arm.elliptical:
        view.polygon([(x * u, y * v) for u, v in arc_points((0, 0), 1)], fill="hatch")
    else:
        view.rect(-x, -y, x, y, fill="hatch")
    view.centre_line((-x, 0), (x, 0))
    view.centre_line((0, -y), (0, y))
    side, top = (0, 0) if arm.elliptical else (x, y)
    view.horizontal((-x, -top), (x, -top), arm.thickness)
    view.vertical((side, -y), (side, y), arm.width)
    return view
