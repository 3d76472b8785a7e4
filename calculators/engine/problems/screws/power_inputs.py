"""What a question may state of a power screw, and how it is worded."""

from calculators.engine.inputs import Choice, OptionalChoice, OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problems.screws.material import ScrewMaterial, material_sentences
from calculators.engine.quantities.kinds import (
    ANGLE,
    COUNT,
    FORCE,
    LENGTH,
    PRESSURE,
    SPEED,
    STRESS,
    TORQUE,
    VELOCITY,
)

THREAD, COLLAR, DRIVE, NUT = "Thread", "Collar or pad", "Handle or drive", "Nut"
SCREW_SIZES, FRICTION = (5, 400), (0.02, 0.4)
COLLAR_THEORIES = {"uniform_wear": "Uniform wear", "uniform_pressure": "Uniform pressure"}
COLLAR_CUES: dict[str, tuple[str, ...]] = {
    "uniform_wear": ("uniform wear", "worn collar"),
    "uniform_pressure": ("uniform pressure", "new collar"),
}
COLLAR_FRICTION_WORDS = ("μ_1", "μ_2", "collar friction", "friction at the collar", "at the pad")
BEARING_WORDS = ("bearing pressure", "p_b", "S_b", "pressure on the threads", "thread pressure")
MACHINES = {"jack": "screw jack", "clamp": "C-clamp", "press": "screw press", "lead": "lead screw"}


class PowerScrew(ScrewMaterial):
    load = OptionalQuantity(
        "Axial load",
        "W",
        FORCE,
        usual=(50, 5e6),
        also=("thrust", "clamping force", "cutting force", "weight", "load to be raised"),
        help="Leave it empty to find it from a torque, or from the handle's force and length.",
    )
    thread_form = Choice(
        "Thread",
        {"square": "Square", "trapezoidal": "Trapezoidal, 30°", "acme": "Acme, 29°"},
        cues={"square": ("square thread",), "trapezoidal": ("trapezoidal",), "acme": ("acme",)},
    )
    nominal_diameter = OptionalQuantity(
        "Outside diameter",
        "d",
        LENGTH,
        usual=SCREW_SIZES,
        also=("nominal diameter", "major diameter", "external diameter", "d_o"),
        hints=("first of two sizes", "diameter of the screw"),
        help="Or the mean or core diameter. With none, the screw is sized for the load.",
    )
    pitch = OptionalQuantity(
        "Pitch",
        "p",
        LENGTH,
        usual=(1, 40),
        also=("pitch of the threads",),
        hints=("second of two sizes",),
    )
    friction_coefficient = Quantity(
        "Friction at the threads",
        "μ",
        allow="zero",
        limits=(0, 1),
        usual=FRICTION,
        also=("coefficient of friction", "thread friction", "between the screw and nut", "f"),
        hints=("coefficient of friction for the screw", "coefficient of friction for the threads"),
    )
    mean_diameter = OptionalQuantity(
        "Mean diameter",
        "d_m",
        LENGTH,
        usual=SCREW_SIZES,
        also=("pitch diameter",),
        hints=("mean diameter of the screw", "mean diameter of the threads"),
        group=THREAD,
    )
    core_diameter = OptionalQuantity(
        "Core diameter",
        "d_c",
        LENGTH,
        usual=SCREW_SIZES,
        also=("root diameter", "minor diameter"),
        group=THREAD,
    )
    starts = Quantity(
        "Number of starts",
        "i",
        COUNT,
        default="1",
        limits=(1, 12),
        also=("start", "double start", "two start", "triple threaded", "double threaded"),
        group=THREAD,
        quiet=True,
    )
    thread_angle = OptionalQuantity(
        "Included angle of any other thread",
        "θ",
        ANGLE,
        limits=(1, 120),
        also=("2β", "angle of the thread", "V thread", "angle of vee"),
        help="60° or 55° for a V thread; give its mean diameter.",
        group=THREAD,
    )
    collar_mean_radius = OptionalQuantity(
        "Mean radius of the collar",
        "R",
        LENGTH,
        also=("friction radius",),
        group=COLLAR,
        hints=("mean radius of the pad", "mean radius of the washer"),
    )
    collar_mean_diameter = OptionalQuantity(
        "Mean diameter of the collar",
        "D_m",
        LENGTH,
        also=("mean collar diameter", "mean diameter of the bearing surface"),
        group=COLLAR,
    )
    collar_outer_diameter = OptionalQuantity(
        "Outer diameter of the collar",
        "D_o",
        LENGTH,
        also=("outside diameter of the collar", "external diameter of the bearing surface"),
        hints=(
            "outer diameter of the ring",
            "outer diameter of the washer",
            "diameter of the flat end",
            "outside diameter of the pivot",
            "outer diameter of the flat surface",
        ),
        group=COLLAR,
    )
    collar_inner_diameter = OptionalQuantity(
        "Inner diameter of the collar",
        "D_i",
        LENGTH,
        allow="zero",
        also=("inside diameter of the collar", "internal diameter of the bearing surface"),
        hints=(
            "inner diameter of the ring",
            "inner diameter of the washer",
            "inner diameter of the flat surface",
        ),
        help="Leave it empty for a solid pad.",
        group=COLLAR,
    )
    collar_friction_coefficient = OptionalQuantity(
        "Friction at the collar",
        "μ_c",
        allow="zero",
        limits=(0, 1),
        also=COLLAR_FRICTION_WORDS,
        hints=(
            "coefficient of friction for the collar",
            "friction at the end",
            "friction at the bearing surface",
            "friction of the pad",
            "f_c",
            "μ_c",
        ),
        help="Left empty, it is that of the threads.",
        group=COLLAR,
    )
    collar_theory = Choice(
        "The collar has", COLLAR_THEORIES, cues=COLLAR_CUES, group=COLLAR, quiet=True
    )
    torque = OptionalQuantity(
        "Torque applied", "T", TORQUE, also=("turning moment", "M_t"), group=DRIVE
    )
    handle_force = OptionalQuantity(
        "Force of each hand",
        "F",
        FORCE,
        usual=(5, 5000),
        also=("effort", "force on the handle", "operator exerts", "force at the end of the lever"),
        group=DRIVE,
    )
    handle_length = OptionalQuantity(
        "Length of the handle",
        "L",
        LENGTH,
        usual=(30, 4000),
        also=("lever", "tommy bar", "spanner", "radius of the handwheel"),
        hints=("handle", "lever is long", "force at the end of a lever", "effort at a radius"),
        help="From the screw's axis; for a handwheel, its radius.",
        group=DRIVE,
    )
    hands = Quantity(
        "Hands on the handle",
        "n",
        COUNT,
        default="1",
        limits=(1, 2),
        also=("both hands", "each hand"),
        implied={"2": ("each hand", "both hands")},
        help="2 for a wheel or a bar turned with both hands.",
        group=DRIVE,
        quiet=True,
    )
    handle_overhang = OptionalQuantity(
        "Distance from nut to handle",
        "a",
        LENGTH,
        also=("overhang", "handle above the nut"),
        help="To find the bending of the screw.",
        group=DRIVE,
    )
    speed = OptionalQuantity("Speed of the screw", "N", SPEED, also=("rotates at",), group=DRIVE)
    velocity = OptionalQuantity(
        "Speed of the nut or load",
        "v",
        VELOCITY,
        unit="m/min",
        usual=(1e-4, 1),
        also=("feed", "cutting speed", "lifting speed", "moves at"),
        group=DRIVE,
    )
    lift = OptionalQuantity(
        "Lift",
        "H",
        LENGTH,
        also=("raised through", "travel", "stroke"),
        hints=("raises through", "lifted through a height", "through a distance", "through"),
        group=DRIVE,
    )
    nut_height = OptionalQuantity(
        "Height of the nut",
        "h",
        LENGTH,
        also=("length of the nut", "thickness of the nut", "depth of the nut"),
        hints=("nut",),
        group=NUT,
    )
    allowable_pressure = OptionalQuantity(
        "Allowable bearing pressure",
        "p_a",
        PRESSURE,
        usual=(0.5, 40),
        also=BEARING_WORDS,
        group=NUT,
    )
    nut_allowable_shear = OptionalQuantity(
        "Allowable shear stress of the nut", "τ_n", STRESS, also=("shear for the nut",), group=NUT
    )
    body_torque = Choice(
        "Torque in the loaded length",
        {
            "total": "The whole torque (the safe side)",
            "thread": "That of the threads, as in a jack",
            "collar": "That of the pad, as in a clamp",
        },
        cues={
            "thread": ("thread torque only",),
            "collar": ("below the nut", "between nut and pad"),
        },
    )
    arrangement = OptionalChoice(
        "Machine to draw",
        {key: name[0].upper() + name[1:] for key, name in MACHINES.items()},
        cues={
            "jack": ("jack",),
            "clamp": ("clamp",),
            "press": ("press", "handwheel", "valve", "sluice gate"),
            "lead": ("lead screw", "lathe", "broaching", "vice"),
        },
        help="It changes the figure and the wording, and no number.",
    )


def machine_of(given: PowerScrew) -> str:
    """The arrangement that is stated, or else the one that the data suggest."""
    if given.arrangement:
        return given.arrangement
    if given.body_torque == "collar" or given.states("handle_overhang"):
        return "clamp"
    if given.states("speed") or given.states("velocity"):
        return "lead"
    return "press" if given.states("hands") and given.hands > 1 else "jack"


def question(given: PowerScrew) -> str:
    machine = machine_of(given)
    form = stating("threads of {} included angle", given.thread_angle)
    form = form or f"{given.thread_form.replace('acme', 'Acme')} threads"
    sizes = listed(
        stating("{} outside diameter", given.nominal_diameter),
        stating("{} mean diameter", given.mean_diameter),
        stating("{} core diameter", given.core_diameter),
        stating("{} pitch", given.pitch),
    )
    starts = f", with {given.starts} starts" if given.starts > 1 else ""
    load = {"jack": "It raises {}.", "lead": "It works against {}."}.get(machine, "It exerts {}.")
    return sentences(
        f"A {MACHINES[machine]} has {form}{' of ' if sizes else ''}{sizes}{starts}.",
        stating(load, given.load),
        f"The coefficient of friction at the threads is {given.friction_coefficient}.",
        collar_sentence(given, "pad" if machine == "clamp" else "collar"),
        drive_sentences(given),
        stating("The nut is {} long.", given.nut_height),
        stating("The bearing pressure is limited to {}.", given.allowable_pressure),
        material_sentences(given),
        stating("The nut may carry {} in shear.", given.nut_allowable_shear),
        {
            "thread": "Only the threads' torque twists the loaded length.",
            "collar": "Only the pad's friction twists the loaded length.",
        }.get(given.body_torque, ""),
        f"Find {listed(*unknowns(given))}. Is the screw self-locking?",
    )


def collar_sentence(given: PowerScrew, collar: str) -> str:
    sizes = listed(
        stating("a mean radius of {}", given.collar_mean_radius),
        stating("a mean diameter of {}", given.collar_mean_diameter),
        stating("an outer diameter of {}", given.collar_outer_diameter),
        stating("an inner diameter of {}", given.collar_inner_diameter),
    )
    if not sizes:
        return ""
    friction = stating(", and its coefficient of friction is {}", given.collar_friction_coefficient)
    theory = COLLAR_THEORIES[given.collar_theory].lower()
    assumed = f" Assume {theory}." if given.collar_outer_diameter else ""
    return f"The {collar} has {sizes}{friction}.{assumed}"


def drive_sentences(given: PowerScrew) -> str:
    both = given.hands > 1
    return sentences(
        stating("A torque of {} is applied.", given.torque),
        "The handle is turned with two hands." if both else "",
        stating(f"{'Each hand' if both else 'The operator'} exerts {{}}.", given.handle_force),
        stating("The effort acts {} from the axis.", given.handle_length),
        stating("The handle is {} from the nut.", given.handle_overhang),
        stating("The screw turns at {}.", given.speed),
        stating("The load moves at {}.", given.velocity),
        stating("The load is moved through {}.", given.lift),
    )


def unknowns(given: PowerScrew) -> list[str]:
    sized = given.nominal_diameter or given.mean_diameter or given.core_diameter
    F, L = given.handle_force, given.handle_length
    asked = {
        "the size of the screw": not sized,
        "the torque needed in each direction": given.load,
        "the axial load": not given.load,
        "the length of the handle": F and not L,
        "the effort": L and not F,
        "the power": given.speed or given.velocity,
        "the work done": given.lift,
        "the efficiency": True,
        "the greatest shear stress in the screw": True,
        "the bearing pressure on the threads": given.nut_height,
        "the height of the nut": given.allowable_pressure and not given.nut_height,
    }
    return [words for words, wanted in asked.items() if wanted]
