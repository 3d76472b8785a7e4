"""What sits on a shaft: the inputs of one pulley, gear, load or coupling, and its wording."""

from calculators.engine.formula import Expr, Symbol, degrees
from calculators.engine.inputs import Choice, Inputs, OptionalChoice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.quantities.kinds import ANGLE, COUNT, FORCE, LENGTH, POWER

# Seen along the shaft, from straight down towards the right.
ANGLES = {"down": 0, "right": 90, "up": 180, "left": 270}
_DIRECTIONS = {
    "down": "Vertically down",
    "up": "Vertically up",
    "right": "Horizontally, to the right",
    "left": "Horizontally, to the left",
}
_PULLEY, _GEAR = {"kind": ("pulley",)}, {"kind": ("gear",)}
_FORCED = {"kind": ("pulley", "gear", "load")}


class Member(Inputs):
    kind = Choice(
        "What it is",
        {"pulley": "Pulley", "gear": "Gear", "load": "Plain load", "coupling": "Coupling"},
        cues={
            "pulley": ("pulley", "belt", "sheave"),
            "gear": ("gear", "pinion", "spur"),
            "load": ("load", "flywheel", "force"),
            "coupling": ("coupling", "coupled"),
        },
    )
    position = Quantity(
        "Distance from the left bearing",
        "x_#",
        LENGTH,
        allow="signed",
        also=("to the right of the left hand bearing", "overhang"),
        hints=(
            "from the right bearing",
            "to the left of the right bearing",
            "overhangs the bearing by",
            "beyond the bearing",
            "distance of the pulley from the bearing",
            "distance of the gear from the bearing",
            "mounted at a distance",
            "located to the left of",
            "located to the right of",
            "outside the wheel",
            "from the support",
            "from the left end",
            "from the right end",
            "from the nearest bearing",
            "from the centre line of the bearing",
            "centre of the pulley from the bearing",
            "overhangs by",
        ),
        help="Negative to the left of it. With no span, the overhang.",
    )
    diameter = OptionalQuantity(
        "Diameter",
        "D_#",
        LENGTH,
        usual=(15, 6000),
        also=("pitch circle diameter", "pulley diameter", "PCD"),
        hints=(
            "gear diameter",
            "pitch diameter of the gear",
            "diameter of the pinion",
            "diameter of the flywheel",
        ),
        when={"kind": ("pulley", "gear")},
    )
    direction = Choice(
        "Direction of the force",
        _DIRECTIONS,
        cues={
            "down": ("vertical", "below", "down", "vertically down"),
            "up": ("upwards", "above"),
            "right": ("horizontal",),
        },
        help="Of the belt pull, the tangential tooth force or the load, seen along the shaft.",
        when=_FORCED,
    )
    tight_tension = OptionalQuantity(
        "Tight side tension",
        "T_1,#",
        FORCE,
        also=("maximum belt tension", "P_1"),
        hints=("tension on the tight side", "maximum tension"),
        when=_PULLEY,
    )
    slack_tension = OptionalQuantity(
        "Slack side tension",
        "T_2,#",
        FORCE,
        also=("loose side tension", "P_2"),
        hints=("tension on the slack side", "minimum belt tension", "slack"),
        when=_PULLEY,
    )
    tension_ratio = OptionalQuantity(
        "Ratio of tensions",
        "r_#",
        usual=(1.1, 12),
        also=("T_1/T_2", "tension ratio"),
        hints=("ratio of belt tensions", "tight side times the slack side"),
        when=_PULLEY,
    )
    force = OptionalQuantity(
        "Force",
        "F_#",
        FORCE,
        also=("load", "tangential force"),
        hints=("central load", "concentrated load", "point load", "transverse load"),
        help="For a gear, the tangential force, and only if it is stated.",
        when={"kind": ("gear", "load")},
    )
    weight = OptionalQuantity(
        "Weight",
        "W_#",
        FORCE,
        allow="zero",
        also=("weighs", "weighing"),
        hints=("weight of the pulley", "weight of the gear", "flywheel weighing"),
    )
    angle = OptionalQuantity(
        "Angle from the downward vertical",
        "ψ_#",
        ANGLE,
        allow="signed",
        limits=(-360, 360),
        also=("inclined at",),
        help="For an inclined force, towards the right: 60° below the horizontal is 30°.",
        when=_FORCED,
    )
    power = OptionalQuantity(
        "Its share of the power",
        "P_#",
        POWER,
        also=("delivers", "takes off"),
        help="Only where three or more share the power.",
        when={"kind": ("pulley", "gear", "coupling")},
    )
    friction_coefficient = OptionalQuantity(
        "Coefficient of friction", "μ_#", limits=(0.01, 2), also=("f",), when=_PULLEY
    )
    lap_angle = Quantity(
        "Angle of lap",
        "θ_#",
        ANGLE,
        default="180°",
        limits=(10, 720),
        also=("angle of contact", "angle of wrap"),
        hints=("belts lap",),
        when=_PULLEY,
    )
    teeth = OptionalQuantity("Number of teeth", "z_#", COUNT, also=("teeth",), when=_GEAR)
    module = OptionalQuantity("Module", "m_#", LENGTH, usual=(0.5, 50), when=_GEAR)
    pressure_angle = Quantity(
        "Pressure angle",
        "φ_#",
        ANGLE,
        default="20°",
        allow="zero",
        limits=(0, 45),
        also=("involute", "α"),
        implied={"0\u00b0": ("tangential force only", "neglect the radial force")},
        hints=("spur gear", "tooth profile"),
        help="0 if the question counts the tangential force only.",
        when=_GEAR,
    )
    radial_direction = OptionalChoice(
        "Direction of the radial force",
        _DIRECTIONS,
        help="Away from the mating gear. Left empty: right, or down if the other is horizontal.",
        when=_GEAR,
    )


def force_angle(member: Member) -> Expr:
    return member.angle or degrees(ANGLES[member.direction])


def radial_angle(member: Member) -> Expr:
    if member.radial_direction:
        return degrees(ANGLES[member.radial_direction])
    tangential = force_angle(member)
    if tangential.value % 90:
        return tangential + degrees(90)
    return degrees(ANGLES["down" if tangential.value % 180 else "right"])


def member_sentences(member: Member, number: int, *, overhung: bool) -> str:
    """For a question: all that is stated about one member."""
    x, kind = member.position, member.kind
    distance = Symbol("", abs(x.value), LENGTH, exact=True)
    place = f"is {distance} to the {'left' if x < 0 else 'right'} of bearing A"
    place += f" (at {x})" if x < 0 else ""
    facts = listed(
        stating("is {} in diameter", member.diameter),
        stating("has {} teeth of module {}", member.teeth, member.module),
        stating("weighs {}", member.weight),
        stating("transmits {}", member.power),
        f"overhangs the bearing by {x}" if overhung else place,
    )
    return sentences(f"{kind.capitalize()} {number} {facts}.", _force_sentence(member))


def direction_words(angle: Expr) -> str:
    for name, value in ANGLES.items():
        if angle.value % 360 == value:
            return _DIRECTIONS[name].lower().replace(",", "")
    turned = Symbol("", angle.value, ANGLE, exact=True)
    return f"at {turned} from the downward vertical, measured towards the right"


def _force_sentence(member: Member) -> str:
    way = direction_words(force_angle(member))
    if member.kind == "pulley":
        friction = "a coefficient of friction of {} over a lap of {}"
        belt = listed(
            stating("a tight side tension of {}", member.tight_tension),
            stating("a slack side tension of {}", member.slack_tension),
            stating("a ratio of tensions of {}", member.tension_ratio),
            stating(friction, member.friction_coefficient, member.lap_angle),
        )
        return f"Its belt pulls {way}, with {belt}."
    if member.kind == "gear":
        radial = direction_words(radial_angle(member)) if member.pressure_angle.value else ""
        forces = listed(
            sentences("Its tangential force", stating("of {}", member.force), f"acts {way}"),
            f"its radial force acts {radial}" if radial else "",
            f"the pressure angle is {member.pressure_angle}",
        )
        return f"{forces}."
    return stating(f"It is a force of {{}}, acting {way}.", member.force)
