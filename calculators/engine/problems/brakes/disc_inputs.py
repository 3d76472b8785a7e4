"""The disc brake's data and its question."""

from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import facts, listed, sentences, stating
from calculators.engine.problems.brakes.circular_pads import LARGEST_RATIO
from calculators.engine.problems.brakes.drum import (
    BrakeDrive,
    Friction,
    duty_sentence,
    is_driven,
)
from calculators.engine.quantities.kinds import ANGLE, AREA, COUNT, FORCE, LENGTH, PRESSURE

PAD, NO_SHAPE = "Pads", "If the pad's shape is not given"
ANNULAR, CIRCULAR = {"pad_shape": ("annular",)}, {"pad_shape": ("circular",)}


class Given(Friction, BrakeDrive):
    pad_shape = Choice(
        "Shape of the pads",
        {"annular": "Annular sector", "circular": "Circular"},
        cues={
            "annular": ("annular", "sector"),
            "circular": ("circular pad", "button", "round pad"),
        },
        quiet=True,
    )
    outer_radius = OptionalQuantity(
        "Outer radius of the pad",
        "R_o",
        LENGTH,
        also=("r_o", "outside radius", "r_1"),
        when=ANNULAR,
    )
    inner_radius = OptionalQuantity(
        "Inner radius of the pad", "R_i", LENGTH, also=("r_i", "inside radius", "r_2"), when=ANNULAR
    )
    pad_angle = OptionalQuantity(
        "Angle of the pad",
        "θ",
        ANGLE,
        usual=(5, 360),
        also=("angular dimension of the pad", "pad subtends"),
        help="Leave it empty to find it from the allowable pressure.",
        group=PAD,
        when=ANNULAR,
    )
    theory = Choice(
        "Theory",
        {"uniform_pressure": "Uniform pressure", "uniform_wear": "Uniform wear"},
        cues={
            "uniform_pressure": ("uniform pressure", "new pads"),
            "uniform_wear": ("uniform wear", "worn"),
        },
        group=PAD,
        when=ANNULAR,
    )
    pad_radius = OptionalQuantity(
        "Radius of the pad",
        "R",
        LENGTH,
        also=("pad radius",),
        help="Leave it empty to find it from the allowable pressure.",
        group=PAD,
        when=CIRCULAR,
    )
    pad_distance = OptionalQuantity(
        "Disc axis to the pad's centre",
        "e",
        LENGTH,
        also=("distance of the pad centre from the axis", "eccentricity"),
        group=PAD,
        when=CIRCULAR,
    )
    radius_ratio = Quantity(
        "Pad radius over its distance",
        "λ",
        default="0.2",
        limits=(0, LARGEST_RATIO),
        also=("R/e", "ratio of pad radius to distance"),
        help="Used when the distance is not given.",
        group=PAD,
        when=CIRCULAR,
    )
    pad_count = Quantity(
        "Number of pads",
        "n",
        COUNT,
        default="2",
        limits=(1, 48),
        also=("pads",),
        help="On both faces together: each caliper has two.",
        group=PAD,
    )
    pad_force = OptionalQuantity(
        "Force on each pad",
        "F",
        FORCE,
        also=("P", "actuating force", "clamping force", "axial force"),
        help="In place of the torque, to find the torque.",
        group=PAD,
    )
    allowable_pressure = OptionalQuantity(
        "Allowable pad pressure",
        "p_a",
        PRESSURE,
        usual=(0.05, 20),
        also=("average pressure", "permissible pressure", "maximum pressure"),
        help="It limits the average pressure; under uniform wear, the greatest.",
    )
    friction_radius = OptionalQuantity(
        "Friction radius", "R_f", LENGTH, also=("effective radius", "mean radius"), group=NO_SHAPE
    )
    pad_area = OptionalQuantity("Area of one pad", "A", AREA, also=("pad area",), group=NO_SHAPE)


def question(given: Given) -> str:
    n = given.pad_count
    pads, unknown = _pads(given)
    wanted = listed(
        "" if is_driven(given) else "the braking torque",
        "the force needed on each pad" if is_driven(given) or not given.pad_force else "",
        unknown if given.allowable_pressure else "",
    )
    return sentences(
        f"A caliper disc brake has {n} {pads.replace('pads', 'pad') if n.value == 1 else pads}.",
        duty_sentence(given),
        facts(
            f"the coefficient of friction is {given.friction_coefficient}",
            stating("each pad is pressed on with {}", given.pad_force),
            stating("the pressure on a pad is limited to {}", given.allowable_pressure),
        ),
        "Assume uniform wear." if given.theory == "uniform_wear" else "",
        f"Find {wanted}.",
    )


def _pads(given: Given) -> tuple[str, str]:
    """The pads in words, and the size of theirs that is left to find."""
    if given.friction_radius:
        area = stating(" of {} each", given.pad_area)
        text = f"pads{area}, acting at a friction radius of {given.friction_radius}"
        return text, "" if area else "the area of a pad"
    if given.pad_shape == "annular":
        angle = stating(", each subtending {}", given.pad_angle)
        text = f"annular pads of {given.inner_radius} inner and {given.outer_radius} outer radius"
        return text + angle, "" if angle else "the angle that a pad must subtend"
    radius = stating(" of {} radius", given.pad_radius)
    place = stating("centred {} from the axis", given.pad_distance)
    place = place or f"whose radius is {given.radius_ratio} times their distance from the axis"
    return f"circular pads{radius}, {place}", "" if radius else "the radius of the pads"
