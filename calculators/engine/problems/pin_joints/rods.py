"""What the joints between two rods share: the load, the stresses, the rod and the safe load."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, pi, sqrt, symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.problems.allowables import Allowables, AllowableStresses
from calculators.engine.quantities.kinds import FORCE, LENGTH
from calculators.engine.rounding import Rounding, up
from calculators.engine.work import Work


class RodJoint(AllowableStresses):
    load = OptionalQuantity(
        "Axial load", "P", FORCE, usual=(200, 1e7), also=("pull", "tensile load", "force", "W")
    )
    rod_diameter = OptionalQuantity(
        "Rod diameter",
        "d",
        LENGTH,
        also=("diameter of the rods",),
        help="Only if the question states it. With no load, the joint is as strong as this rod.",
        group="Sizes that the question states",
    )
    size_step = Quantity(
        "Round sizes up to a multiple of", "Δ", LENGTH, default="1 mm", limits=(0.1, 50), quiet=True
    )


def size_rounding(given: RodJoint) -> Rounding:
    return up(given.size_step.value)


def design_rod(work: Work, given: RodJoint, rods: Allowables) -> tuple[Symbol, Symbol]:
    """The load and the diameter of a round rod."""
    sigma_t = rods.needed("tension")
    with work.step("Rod in tension", why="The solid rod must carry the whole pull."):
        work.state(symbol("P"), pi / 4 * symbol("d") ** 2 * sigma_t)
        if given.load is None:
            rod = need(given.rod_diameter, "load", "Give the load, or the diameter of the rod.")
            work.assume("With no load given, the joint is made as strong as the rod.")
            P = work.result("load", "P", pi / 4 * rod**2 * sigma_t, FORCE)
            d = work.size("rod_diameter", "d", None)
        else:
            P = work.keep(given.load)
            d = work.size("rod_diameter", "d", sqrt(4 * P / (pi * sigma_t)), size_rounding(given))
        work.stress("rod_stress", "σ", 4 * P / (pi * d**2), sigma_t, label="Tension in the rod")
    return P, d


def safe_load(work: Work, P: Symbol) -> Symbol:
    stress, allowable, mode = work.governing_stress()
    with work.step("Safe load", why=f"The stress nearest its limit is {mode}."):
        load = work.result("safe_load", "P_safe", P * allowable / stress, FORCE)
    work.conclude(f"The governing mode is {mode}.")
    return load
