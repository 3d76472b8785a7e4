"""What every fillet weld shares: its size, its throat and the allowance at its ends."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, number
from calculators.engine.inputs import Inputs, OptionalQuantity, Quantity
from calculators.engine.problems.welds.tables import LEAST_FILLET_TABLE, least_fillet
from calculators.engine.quantities.kinds import FORCE_PER_LENGTH, LENGTH
from calculators.engine.rounding import unrounded, up
from calculators.engine.work import Work

WELD = "The weld"
_FILLET_SIZES = up().at_least(3, "and never below 3 mm")


class Fillet(Inputs):
    weld_size = OptionalQuantity(
        "Weld size",
        "s",
        LENGTH,
        usual=(2, 60),
        also=("size of the weld", "leg", "leg of the weld", "fillet size", "size of fillet", "h"),
        hints=("fillet weld", "fillet", "fillets"),
        help="The leg of the fillet, not its throat.",
        group=WELD,
    )
    throat_factor = Quantity(
        "Throat over leg",
        "f",
        default="0.707",
        limits=(0.3, 1),
        also=("throat factor",),
        help="sin 45° in machine design. IS 816 and structural papers use 0.7.",
        group=WELD,
        quiet=True,
        hints=("throat is times the size",),
    )


def allowable_per_length() -> OptionalQuantity:
    return OptionalQuantity(
        "Allowable load per mm of weld",
        "q",
        FORCE_PER_LENGTH,
        usual=(30, 6000),
        also=("allowable load per mm length", "permissible load per unit length", "weld strength"),
        help="In place of the allowable stresses of the weld.",
        group="Allowable stresses",
        hints=("per mm run",),
    )


def end_allowance(default: str, advice: str) -> Quantity:
    return Quantity(
        "Allowance for starting and stopping",
        "l_0",
        LENGTH,
        default=default,
        allow="zero",
        usual=(0, 50),
        also=("end allowance", "for starting and stopping of the weld run"),
        hints=("extra for starting and stopping",),
        help=advice,
        group=WELD,
    )


def throat_factor(given: Fillet) -> Expr:
    """The books write the number itself into their formulas."""
    return number(given.throat_factor)


def design_size(work: Work, required: Expr) -> Symbol:
    return work.size("weld_size", "s", required, _FILLET_SIZES)


def known_size(work: Work, given: Fillet, thickness: Symbol | None, part: str) -> Symbol:
    """The stated size, or else a fillet as large as the edge of the `part` that it runs along."""
    if given.weld_size:
        return work.size("weld_size", "s", None)
    t = need(thickness, "weld_size", f"Give the size of the weld, or the thickness of the {part}.")
    work.assume(f"No weld size is given, so the fillet is as large as the {part} is thick.")
    return work.size("weld_size", "s", t, unrounded())


def check_size(work: Work, s: Symbol, t: Symbol, part: str) -> None:
    advice = f"A fillet cannot be larger than the edge of the {part}: use smaller, longer welds."
    work.check("weld_size", s, at_most=t, label=f"Weld size against the {part}", advice=advice)
    if s < (least := least_fillet(t.value)):
        remark = f"For a part {t} thick, IS 816 asks for a fillet of at least {least} mm."
        work.note(remark, table=LEAST_FILLET_TABLE)
