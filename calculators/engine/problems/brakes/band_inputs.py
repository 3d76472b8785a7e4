"""The data that the two band brakes share, and their question."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol
from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import facts, sentences, stating
from calculators.engine.problems.brakes.drum import (
    Direction,
    DrumBrake,
    Reversible,
    asking,
    duty_sentence,
    is_driven,
    rotation_phrase,
)
from calculators.engine.quantities.kinds import FORCE, LENGTH, STRESS

LEVER, BAND, TENSIONS = "Lever", "Band", "A tension, if it is given"


class BandLever(Reversible, DrumBrake):
    left_arm = Quantity(
        "Fulcrum to the left end",
        "a",
        LENGTH,
        default="0 mm",
        allow="zero",
        also=("one end of the band is attached at", "arm of the left end", "OA"),
        hints=("tight end from the fulcrum", "tight side attached from the fulcrum"),
        help="At right angles to the band; 0 for an end fixed at the fulcrum. With the band over "
        "the top of the drum, clockwise rotation makes the left end tight.",
        group=LEVER,
        quiet=True,
    )
    right_arm = Quantity(
        "Fulcrum to the right end",
        "b",
        LENGTH,
        default="0 mm",
        allow="zero",
        also=("the other end is attached at", "arm of the right end", "OB"),
        hints=(
            "slack end from the fulcrum",
            "other end to a pin from the fulcrum",
            "other end from the fixed pin",
            "slack side attached from the fulcrum",
        ),
        help="At right angles to the band. With no sketch, enter the slack end here and choose "
        "clockwise.",
        group=LEVER,
        quiet=True,
    )
    arrangement = Choice(
        "The two ends turn the lever",
        {"differential": "Opposite ways (differential)", "additive": "The same way (additive)"},
        cues={
            "differential": ("differential", "opposite sides of the fulcrum"),
            "additive": ("additive", "two-way", "two way", "same side of the fulcrum"),
        },
        help="It makes no difference when one end is fixed at the fulcrum.",
        group=LEVER,
        quiet=True,
    )
    lever_length = OptionalQuantity(
        "Fulcrum to the lever force",
        "l",
        LENGTH,
        usual=(30, 10000),
        also=("length of the lever", "lever length", "lever is long", "effort is applied at"),
        hints=(
            "operating force from the fulcrum",
            "force is applied at",
            "brake arm is long",
            "effort acts at",
        ),
        group=LEVER,
    )
    lever_force = OptionalQuantity(
        "Force on the lever",
        "P",
        FORCE,
        also=("operating force", "actuating force", "effort", "pull at the end of the lever"),
        help="In place of the torque, to find the torque.",
        group=LEVER,
        hints=("pull",),
    )
    tight_tension = OptionalQuantity(
        "Tight side tension",
        "T_1",
        FORCE,
        also=("P_1", "maximum tension in the band", "tension on the tight side"),
        group=TENSIONS,
        hints=("pull on the tight side",),
    )
    slack_tension = OptionalQuantity(
        "Slack side tension",
        "T_2",
        FORCE,
        also=("P_2", "tension on the slack side"),
        group=TENSIONS,
        hints=("pull on the slack side",),
    )
    allowable_tension = OptionalQuantity(
        "Allowable stress in the band",
        "σ_t",
        STRESS,
        also=("f_t", "permissible tensile stress", "safe stress for the band"),
        group=BAND,
    )
    band_width = OptionalQuantity(
        "Width of the band",
        "w",
        LENGTH,
        usual=(5, 1000),
        also=("band is wide",),
        hints=("first of two sizes",),
        group=BAND,
    )
    band_thickness = OptionalQuantity(
        "Thickness of the band",
        "t",
        LENGTH,
        usual=(0.3, 30),
        also=("band is thick",),
        hints=("second of two sizes",),
        group=BAND,
    )


@dataclass(frozen=True)
class Arms:
    """Where the two ends pull on the lever. An end fixed at the fulcrum has no arm."""

    left: Symbol | None
    right: Symbol | None
    opposed: bool

    @classmethod
    def of(cls, given: BandLever) -> "Arms":
        left, right = (arm if arm > 0 else None for arm in (given.left_arm, given.right_arm))
        return cls(left, right, given.arrangement == "differential" and bool(left and right))

    @property
    def exist(self) -> bool:
        return bool(self.left or self.right)

    @property
    def kind(self) -> str:
        if self.left and self.right:
            return "differential" if self.opposed else "additive"
        return "simple"

    def moment(self, way: Direction, tight: Expr, slack: Expr | None) -> Expr:
        """What the force on the lever balances. With no `slack`, for each unit of slack tension."""
        pulls = (tight, slack) if way.clockwise else (slack, tight)
        ends = [
            (arm, pull) for arm, pull in zip((self.left, self.right), pulls, strict=True) if arm
        ]
        if self.opposed:
            # Only pulling on the longer arm's end takes up the band.
            ends.sort(key=lambda end: -end[0].value)
        first, *other = [pull * arm if pull else arm for arm, pull in ends]
        if not other:
            return first
        return first - other[0] if self.opposed else first + other[0]


def band_question(given: BandLever, band: str, pressure: Symbol | None = None) -> str:
    """`band` says how the band lies on the drum."""
    arms = Arms.of(given)
    kind = f"{'An' if arms.kind == 'additive' else 'A'} {arms.kind}" if arms.exist else "A"
    return sentences(
        f"{kind} {band}",
        duty_sentence(given),
        _lever_sentences(given, arms),
        facts(
            f"the coefficient of friction is {given.friction_coefficient}",
            stating("the tight side tension is {}", given.tight_tension),
            stating("the slack side tension is {}", given.slack_tension),
            stating("the band is {} wide", given.band_width),
            stating("the band is {} thick", given.band_thickness),
            stating("the allowable stress in the band is {}", given.allowable_tension),
            stating("the lining pressure is limited to {}", pressure),
        ),
        asking(given, *_wanted(given, arms, pressure)),
    )


def _lever_sentences(given: BandLever, arms: Arms) -> str:
    if not arms.exist:
        return ""
    left, right = (
        stating("acts {} from the fulcrum", arm) or "is fixed at the fulcrum"
        for arm in (arms.left, arms.right)
    )
    sides = {"differential": ", on the opposite side", "additive": ", on the same side"}
    l, P = given.lever_length, given.lever_force
    force = stating("a force of {}", P) or "the operating force"
    return sentences(
        f"With the band over the top of the drum, its left end {left} of the lever and its right "
        f"end {right}{sides.get(arms.kind, '')}.",
        facts(
            stating(f"{force} acts {{}} from the fulcrum", l) or stating(f"{force} is applied", P)
        ),
    )


def _wanted(given: BandLever, arms: Arms, pressure: Symbol | None) -> list[str]:
    known = is_driven(given) or given.tight_tension or given.slack_tension
    wanted = ["the tensions in the band", "" if is_driven(given) else "the braking torque"]
    if arms.exist and given.lever_force and not given.lever_length:
        wanted.append(f"the length of lever needed {rotation_phrase(given)}")
    elif arms.exist and given.lever_force and not known:
        wanted[-1] += f" {rotation_phrase(given)}"
    elif arms.exist and given.lever_length:
        wanted.append(f"the operating force needed {rotation_phrase(given)}")
    if given.allowable_tension and not given.band_thickness:
        wanted.append("the thickness of the band")
    if (given.allowable_tension or pressure) and not given.band_width:
        wanted.append("the width of the band")
    return wanted
