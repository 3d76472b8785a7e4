"""What the cotter joints share: the cotter's material, a slotted rod end and the tube round it."""

from calculators.engine.formula import Expr, Symbol, greatest, pi, sqrt, symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import stating
from calculators.engine.problems.allowables import (
    Allowables,
    allowable_stresses,
    part_factor,
    part_strength,
    part_stress,
)
from calculators.engine.problems.pin_joints.rods import STATED_SIZES, Duty, RodJoint, check_stress
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.work import Work

TAPER = "One edge of the cotter tapers by 1 in 48 to 1 in 24, so that it holds itself tight."


class CotterJoint(RodJoint):
    cotter_thickness = OptionalQuantity(
        "Cotter thickness",
        "t",
        LENGTH,
        also=("thickness of the cotter",),
        help="Only if the question states it.",
        group=STATED_SIZES,
    )
    cotter_allowable_tension = part_stress("cotter", "tension", "σ_tc")
    cotter_allowable_shear = part_stress("cotter", "shear", "τ_c")
    cotter_allowable_crushing = part_stress("cotter", "crushing", "σ_cc")
    cotter_yield_strength = part_strength("cotter")
    cotter_factor_of_safety = part_factor("cotter")


def materials(
    work: Work, given: CotterJoint, *, bends: bool = False
) -> tuple[Allowables, Allowables]:
    """The stresses of the rods, and of the cotter, whose tension counts only if it `bends`."""
    rods = allowable_stresses(work, given)
    modes = ("tension", "shear", "crushing") if bends else ("shear", "crushing")
    return rods, allowable_stresses(work, given, part="cotter", fallback=rods, modes=modes)


def slotted_end(work: Work, duty: Duty, part: str, t: Symbol | None) -> tuple[Symbol, Symbol]:
    """The diameter of the "spigot" or the "rod_end", and the thickness of the cotter."""
    P, sigma_t, sigma_c = duty.P, duty.rods.needed("tension"), duty.crushing
    words, unknown = part.replace("_", " "), symbol("d_2")
    why = "The slot weakens it in tension, and the cotter presses on the slot's end."
    with work.step(f"Diameter of the {words}", why=why):
        if t is None:
            work.note("Take the cotter's thickness as t = d_2 / 4.")
            torn, crushed = sqrt(4 * P / ((pi - 1) * sigma_t)), sigma_c and sqrt(4 * P / sigma_c)
        else:
            torn = 2 / pi * (t + sqrt(t**2 + pi * P / sigma_t))
            crushed = sigma_c and P / (t * sigma_c)
        work.state(P, _slotted_area(unknown, symbol("t")) * sigma_t, lead="Tension")
        torn = work.result(f"{part}_diameter_by_tension", "d_2t", torn, LENGTH)
        if sigma_c and crushed:
            work.state(P, unknown * symbol("t") * sigma_c, lead="Crushing")
            crushed = work.result(f"{part}_diameter_by_crushing", "d_2c", crushed, LENGTH)
        d2 = work.size(f"{part}_diameter", "d_2", greatest(torn, crushed), duty.rounding)
        t = t or work.size("cotter_thickness", "t", d2 / 4)

    cut = "The slot cuts the rod through: the cotter must be thinner, or the rod end larger."
    work.require(_slotted_area(d2, t) > 0 or not work.is_fixed(d2), cut, d2, t)
    with work.step(f"Check the {words}", why="The sizes have been rounded since they were found."):
        tension = P / _slotted_area(d2, t)
        check_stress(work, part, "tension", "σ_t2", tension, sigma_t, d2)
        check_stress(work, part, "crushing", "σ_c2", P / (d2 * t), sigma_c, d2)
    return d2, t


def _slotted_area(d2: Symbol, t: Symbol) -> Expr:
    return pi / 4 * d2**2 - d2 * t


def tube_area(d1: Symbol, d2: Symbol, t: Symbol) -> Expr:
    """Of a socket or a sleeve, across the slot."""
    return pi / 4 * (d1**2 - d2**2) - (d1 - d2) * t


def tube_diameter_by_tension(work: Work, duty: Duty, part: str, d2: Symbol, t: Symbol) -> Symbol:
    """Lines of the open step, for the "socket" or the "sleeve"."""
    P, sigma_t = duty.P, duty.rods.needed("tension")
    work.state(P, tube_area(symbol("d_1"), d2, t) * sigma_t, lead="Tension")
    diameter = 2 / pi * (t + sqrt((pi * d2 / 2 - t) ** 2 + pi * P / sigma_t))
    name, lead = f"{part}_diameter_by_tension", "The root of this quadratic"
    return work.result(name, "d_1t", diameter, LENGTH, lead=lead)


def thickness_sentence(given: CotterJoint) -> str:
    return stating("The cotter is {} thick.", given.cotter_thickness)
