"""What the joints between two rods share: the load, the stresses, the rod and the safe load."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi, sqrt, symbol
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import listed, stating
from calculators.engine.problems.allowables import MODES, Allowables, AllowableStresses
from calculators.engine.quantities.kinds import FORCE, LENGTH
from calculators.engine.rounding import Rounding, up
from calculators.engine.work import Work

STATED_SIZES = "Sizes that the question states"


class RodJoint(AllowableStresses):
    load = OptionalQuantity(
        "Axial load",
        "P",
        FORCE,
        usual=(200, 1e7),
        also=("pull", "axial pull", "tensile load", "tensile force", "force", "F", "W"),
    )
    rod_diameter = OptionalQuantity(
        "Rod diameter",
        "d",
        LENGTH,
        also=("diameter of the rods",),
        help="Only if the question states it. With no load, the joint is as strong as this rod.",
        group=STATED_SIZES,
    )
    size_step = Quantity(
        "Round sizes up to a multiple of",
        "Δ",
        LENGTH,
        default="1 mm",
        limits=(0.1, 50),
        quiet=True,
        hints=("multiples of",),
    )


@dataclass(frozen=True)
class Duty:
    """What the joint must carry, and with what materials."""

    P: Symbol
    rods: Allowables
    # The pin or the cotter.
    fastener: Allowables
    rounding: Rounding

    @property
    def crushing(self) -> Symbol | None:
        """Where the fastener presses on another part, the softer of the two gives way."""
        return min(filter(None, (self.rods.crushing, self.fastener.crushing)), default=None)


def size_rounding(given: RodJoint) -> Rounding:
    return up(given.size_step.value)


def design_rod(work: Work, given: RodJoint, rods: Allowables) -> tuple[Symbol, Symbol]:
    """The load and the diameter of a round rod."""
    sigma_t = rods.tension if given.load and given.rod_diameter else rods.needed("tension")
    with work.step("Rod in tension", why="The solid rod must carry the whole pull."):
        if sigma_t:
            work.state(symbol("P"), pi / 4 * symbol("d") ** 2 * sigma_t)
        if sigma_t is None:
            assert given.load
            P, d = work.keep(given.load), work.size("rod_diameter", "d", None)
        elif given.load is None:
            rod = need(given.rod_diameter, "load", "Give the load, or the diameter of the rod.")
            work.assume("With no load given, the joint is made as strong as the rod.")
            P = work.result("load", "P", pi / 4 * rod**2 * sigma_t, FORCE)
            d = work.size("rod_diameter", "d", None)
        else:
            P = work.keep(given.load)
            d = work.size("rod_diameter", "d", sqrt(4 * P / (pi * sigma_t)), size_rounding(given))
        stress, advice = 4 * P / (pi * d**2), "It needs a larger rod."
        work.stress("rod_stress", "σ", stress, sigma_t, label="Tension in the rod", advice=advice)
    return P, d


def check_stress(
    work: Work,
    part: str,
    mode: str,
    letter: str,
    formula: Expr,
    allowable: Symbol | None,
    revise: Symbol | None,
    *,
    unless: str = "",
) -> Symbol:
    """The stress `PART_MODE_stress`. With advice in `unless`, an excess is only a warning."""
    link = "of" if mode in ("crushing", "bending") else "in"
    return work.stress(
        f"{part}_{'tensile' if mode == 'tension' else mode}_stress",
        letter,
        formula,
        allowable,
        label=f"{mode.capitalize()} {link} the {part.replace('_', ' ')}",
        lead=mode.capitalize(),
        revise=revise,
        binding=not unless,
        advice=unless or stating("It needs a larger {}.", revise and revise.symbol),
    )


def safe_load(work: Work, P: Symbol) -> Symbol:
    stress, allowable, mode = work.governing_stress()
    with work.step("Safe load", why=f"The stress nearest its limit is {mode}."):
        load = work.result("safe_load", "P_safe", P * allowable / stress, FORCE)
    work.conclude(f"The governing mode is {mode}.")
    return load


def rods_and_load(given: RodJoint) -> str:
    """For a question: "two round rods under an axial load of 30 kN"."""
    rods = stating("two rods of {} diameter", given.rod_diameter) or "two round rods"
    if given.load is None:
        return f"{rods}, making it as strong as the rods"
    return f"{rods} under an axial load of {given.load}"


def fastener_sentence(given: RodJoint, part: str) -> str:
    """For a question: what is stated about the material of the "pin" or the "cotter"."""

    def own(name: str) -> Symbol | None:
        return getattr(given, f"{part}_{name}", None)

    text = listed(
        *(stating(f"the allowable stress in {m} is {{}}", own(f"allowable_{m}")) for m in MODES),
        stating("the yield strength is {}", own("yield_strength")),
        stating("the factor of safety is {}", own("factor_of_safety")),
    )
    return f"For the {part}, {text}." if text else ""


def rounding_sentence(given: RodJoint) -> str:
    stated = given.states("size_step")
    return f"Round the sizes up to multiples of {given.size_step}." if stated else ""
