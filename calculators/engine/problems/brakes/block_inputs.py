"""The single block brake's data, its geometry and its question."""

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
from calculators.engine.problems.brakes.shoes import Shoes, shoe_sentence, shoe_wanted
from calculators.engine.quantities.kinds import FORCE, LENGTH

LEVER = "Lever"


class Given(Shoes, Reversible, DrumBrake):
    shoe_distance = OptionalQuantity(
        "Fulcrum to the shoe",
        "x",
        LENGTH,
        usual=(10, 5000),
        also=("distance of the block from the fulcrum", "pivot to the centre of the shoe"),
        hints=(
            "centre of the block from the fulcrum",
            "fulcrum to the left of the shoe",
            "fulcrum to the right of the shoe",
        ),
        help="Along the lever, to the line through the drum's centre and the middle of the shoe.",
        group=LEVER,
    )
    lever_length = OptionalQuantity(
        "Fulcrum to the lever force",
        "l",
        LENGTH,
        usual=(30, 10000),
        also=("length of the lever", "lever length", "L"),
        hints=(
            "force is applied from the fulcrum",
            "end of the lever from the fulcrum",
            "operator pushes from the fulcrum",
            "effort from the fulcrum",
            "handle from the fulcrum",
        ),
        help="From the fulcrum: 200 mm to the shoe and 600 mm beyond it make 800 mm.",
        group=LEVER,
    )
    fulcrum_offset = Quantity(
        "Fulcrum to the friction line",
        "a",
        LENGTH,
        default="0 mm",
        allow="zero",
        also=("offset of the fulcrum", "distance of the fulcrum from the tangential force", "c"),
        hints=(
            "below the friction line",
            "above the friction line",
            "line of action of the friction force from the fulcrum",
            "below the contact",
        ),
        help="The friction line touches the drum at the middle of the shoe.",
        group=LEVER,
    )
    fulcrum_side = Choice(
        "Side of the fulcrum",
        {"left": "Left of the shoe", "right": "Right of the shoe"},
        cues={"left": ("to the left of",), "right": ("to the right of",)},
        help="Turn the page until the shoe sits on top of the drum.",
        group=LEVER,
    )
    fulcrum_level = Choice(
        "Level of the fulcrum",
        {"below": "Below the friction line", "above": "Above the friction line"},
        cues={"below": ("below the", "on the drum's side"), "above": ("above the",)},
        help="With the shoe on top, below is the drum's side of the line.",
        group=LEVER,
    )
    lever_force = OptionalQuantity(
        "Force on the lever",
        "P",
        FORCE,
        also=("operating force", "actuating force", "effort", "force at the end of the lever"),
        help="In place of the torque, to find the torque.",
        group=LEVER,
    )


def friction_helps(given: Given, direction: Direction) -> bool:
    """Whether the drum's drag turns the lever the same way as the force on it.

    Clockwise, the drag on the shoe is to the right. About a fulcrum below its line that is a
    clockwise moment, as is that of the force pressing down a lever hinged on the left.
    """
    drag_turns_clockwise = direction.clockwise == (given.fulcrum_level == "below")
    return drag_turns_clockwise == (given.fulcrum_side == "left")


def question(given: Given) -> str:
    return sentences(
        f"A single block brake acts on the top of a drum of {given.drum_diameter} diameter.",
        duty_sentence(given),
        _lever_sentences(given),
        shoe_sentence(given),
        asking(given, *_wanted(given), shoe_wanted(given)),
    )


def _lever_sentences(given: Given) -> str:
    if given.shoe_distance is None:
        return ""
    a, l, P = given.fulcrum_offset, given.lever_length, given.lever_force
    level = f"{a} {given.fulcrum_level}" if a > 0 else "on"
    force = stating("a force of {}", P) or "the operating force"
    return sentences(
        f"The lever's fulcrum is {given.shoe_distance} to the {given.fulcrum_side} of the middle "
        f"of the shoe, and {level} the line of the friction force.",
        facts(
            stating(f"{force} acts {{}} from the fulcrum", l) or stating(f"{force} is applied", P)
        ),
    )


def _wanted(given: Given) -> list[str]:
    torque = "" if is_driven(given) else "the braking torque"
    if given.shoe_distance is None or not (given.lever_length or given.lever_force):
        return [torque or "the normal force on the shoe"]
    force = "" if given.lever_force else "the operating force"
    if given.lever_length and given.lever_force and not torque:
        force = "the operating force needed"
    length = "" if given.lever_length else "the length of the lever"
    return [torque, length, force, f"the reaction at the fulcrum {rotation_phrase(given)}"]
