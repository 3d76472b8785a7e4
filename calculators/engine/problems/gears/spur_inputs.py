"""What a question on a pair of spur gears may state, and its wording."""

from calculators.engine.inputs import Choice, OptionalQuantity, Quantity
from calculators.engine.phrases import facts, listed, sentences
from calculators.engine.problems.drive import Drive, drive_phrase
from calculators.engine.problems.gears.standards import CUTS, SYSTEMS
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import COUNT, LENGTH, MODULUS, STRESS

SIZES, MATERIALS, TEETH = "Teeth and sizes", "Materials", "Form and finish of the teeth"
DYNAMIC, WEAR = "Dynamic load", "Wear"
_BENDING = ("allowable static stress", "safe static stress", "permissible bending stress")


def _ultimate(wheel: str) -> OptionalQuantity:
    return OptionalQuantity(
        f"Ultimate strength of the {wheel}",
        f"σ_u{wheel[0]}",
        STRESS,
        also=(f"ultimate tensile strength of the {wheel}", *(("S_ut",) * (wheel == "pinion"))),
        hints=("ultimate strength of both gears", "ultimate strength of pinion and gear"),
        help="A third of it is allowed in bending.",
        group=MATERIALS,
    )


def _modulus(wheel: str) -> Quantity:
    return Quantity(
        f"Elastic modulus of the {wheel}",
        f"E_{wheel[0]}",
        MODULUS,
        default="200 GPa",
        also=(f"modulus of elasticity of the {wheel}", f"Young's modulus for the {wheel}"),
        group=MATERIALS,
    )


class Given(Drive):
    speed = OptionalQuantity(
        "Pinion speed",
        "N",
        kinds.SPEED,
        also=("N_p", "n_p", "pinion running at", "running at"),
        hints=("speed of the driving shaft",),
    )
    service_factor = Quantity(
        "Service factor",
        "C_s",
        default="1",
        usual=(1, 5),
        also=("overload factor", "starting torque over rated torque", "K_s"),
        group="Drive",
        quiet=True,
    )
    factor_of_safety = Quantity(
        "Factor of safety",
        "FS",
        default="1",
        usual=(1, 10),
        also=("FOS", "safety factor"),
        help="An allowable static stress already holds one.",
        group=MATERIALS,
        quiet=True,
    )
    pinion_teeth = OptionalQuantity(
        "Teeth on the pinion",
        "z_p",
        COUNT,
        usual=(10, 150),
        also=("T_p", "z_1", "number of teeth on the pinion", "pinion has", "teeth"),
    )
    gear_teeth = OptionalQuantity(
        "Teeth on the gear",
        "z_g",
        COUNT,
        usual=(10, 600),
        also=("T_g", "z_2", "number of teeth on the gear", "gear has", "teeth on the wheel"),
        group=SIZES,
    )
    speed_ratio = OptionalQuantity(
        "Speed ratio",
        "i",
        usual=(1, 12),
        also=("velocity ratio", "gear ratio", "speed reduction", "reduction ratio", "VR", "G"),
    )
    gear_speed = OptionalQuantity(
        "Gear speed", "N_g", kinds.SPEED, also=("output speed", "driven shaft at"), group="Drive"
    )
    centre_distance = OptionalQuantity(
        "Centre distance",
        "a",
        LENGTH,
        usual=(15, 5000),
        also=("distance between the shafts", "center distance", "apart"),
        help="To find the teeth. With the teeth, it fixes the module.",
        group=SIZES,
    )
    module = OptionalQuantity("Module", "m", LENGTH, usual=(0.3, 50), help="Empty, to find it.")
    face_width = OptionalQuantity(
        "Face width", "b", LENGTH, usual=(3, 800), also=("width of the face", "wide"), group=SIZES
    )
    face_width_ratio = Quantity(
        "Face width over module",
        "ψ",
        default="10",
        usual=(5, 25),
        also=("b/m", "times the module"),
        group=SIZES,
    )
    tooth_system = Choice(
        "Tooth system",
        {name: system.title for name, system in SYSTEMS.items()},
        cues={
            "full_depth_20": ("20° full depth", "20 degree full depth", "20° involute"),
            "full_depth_14_5": ("14½°", "14.5°", "14 1/2", "14.5 degree", "composite"),
            "stub_20": ("stub",),
        },
        group=TEETH,
    )
    pinion_allowable_bending = OptionalQuantity(
        "Allowable bending stress of the pinion",
        "σ_p",
        STRESS,
        also=(*_BENDING, "static stress for the pinion", "σ_o", "f_o"),
        help="The allowable static stress. Leave it empty to find the stress.",
    )
    gear_allowable_bending = OptionalQuantity(
        "Allowable bending stress of the gear",
        "σ_g",
        STRESS,
        also=tuple(f"{words} for the gear" for words in _BENDING),
        help="If empty, as for the pinion.",
        hints=("stress for both wheels",),
    )
    pinion_ultimate_strength = _ultimate("pinion")
    gear_ultimate_strength = _ultimate("gear")
    pinion_elastic_modulus = _modulus("pinion")
    gear_elastic_modulus = _modulus("gear")
    form_factor_method = Choice(
        "Form factor from",
        {"formula": "The formula (Khurmi & Gupta)", "table": "The table (Bhandari)"},
        cues={
            "formula": ("0.912", "0.684", "0.841"),
            "table": ("Bhandari", "from the table", "tabulated"),
        },
        group=TEETH,
    )
    form_factor = OptionalQuantity(
        "Lewis form factor",
        "Y",
        usual=(0.19, 0.6),
        also=("form factor", "tooth form factor", "Lewis factor"),
        help="Y = π y. If the question gives y (about 0.1), multiply it by π.",
        group=TEETH,
    )
    cut = Choice(
        "Finish of the teeth",
        {name: f"{cut.title}, {cut.text}" for name, cut in CUTS.items()},
        cues={
            "ordinary": ("ordinary cut", "commercially cut", "3/(3 + v)"),
            "careful": ("carefully cut", "4.5/(4.5 + v)"),
            "accurate": ("accurately cut", "hobbed", "generated", "6/(6 + v)"),
            "precision": ("precision cut", "0.75/(0.75 + √v)"),
            "ground": ("ground", "lapped", "shaved", "5.6/(5.6 + √v)"),
            "non_metallic": ("non-metallic", "rawhide", "bakelite", "nylon"),
        },
        group=TEETH,
    )
    velocity_factor = OptionalQuantity(
        "Velocity factor",
        "K_v",
        usual=(0.1, 10),
        also=("C_v", "dynamic factor", "Barth factor"),
        help="Only if the question gives its value. One above 1 is taken as 1/C_v.",
        group=TEETH,
    )
    deformation_factor = OptionalQuantity(
        "Deformation factor",
        "C",
        kinds.FORCE_PER_LENGTH,
        usual=(10, 3000),
        also=("dynamic load factor", "Buckingham's factor"),
        help="With the tooth error in it. Bhandari's C, in MPa, must be multiplied by the error.",
        group=DYNAMIC,
    )
    tooth_error = OptionalQuantity(
        "Tooth error",
        "e",
        LENGTH,
        usual=(0.002, 0.3),
        also=("error in action", "sum of the errors", "error between meshing teeth"),
        group=DYNAMIC,
    )
    flexural_endurance_limit = OptionalQuantity(
        "Flexural endurance limit",
        "σ_e",
        STRESS,
        also=("endurance strength", "elastic limit stress"),
        help="Of the weaker wheel.",
        group=DYNAMIC,
    )
    load_stress_factor = OptionalQuantity(
        "Load-stress factor",
        "K",
        STRESS,
        usual=(0.05, 15),
        also=("material combination factor", "wear factor"),
        group=WEAR,
    )
    surface_endurance_limit = OptionalQuantity(
        "Surface endurance limit", "σ_es", STRESS, also=("surface fatigue strength",), group=WEAR
    )
    hardness = OptionalQuantity(
        "Surface hardness (BHN)",
        "BHN",
        usual=(100, 750),
        also=("Brinell hardness", "hardness", "HB"),
        hints=("hardened to", "BHN hardness"),
        help="For steel on steel.",
        group=WEAR,
    )


def has_wear_data(given: Given) -> bool:
    return any(map(given.states, ("load_stress_factor", "surface_endurance_limit", "hardness")))


def has_dynamic_data(given: Given) -> bool:
    return given.states("deformation_factor") or given.states("tooth_error")


def finds_module(given: Given) -> bool:
    """Whether strength sets the module: it is not stated, nor fixed by the teeth and centres."""
    teeth = given.states("pinion_teeth") or given.states("gear_teeth")
    return not (given.states("module") or (teeth and given.states("centre_distance")))


def question(given: Given) -> str:
    def stated(template: str, name: str) -> str:
        return template.format(getattr(given, name)) if given.states(name) else ""

    drive, teeth = drive_phrase(given), f"has {SYSTEMS[given.tooth_system].title} teeth"
    duty = f"transmits {drive}" if drive else stated("runs at {}", "speed")
    in_modules = not given.face_width and (given.states("face_width_ratio") or finds_module(given))
    geometry = facts(
        stated("the pinion has {} teeth", "pinion_teeth"),
        stated("the gear has {} teeth", "gear_teeth"),
        stated("the speed ratio is {}", "speed_ratio"),
        stated("the gear runs at {}", "gear_speed"),
        stated("the centres are {} apart", "centre_distance"),
        stated("the module is {}", "module"),
        stated("the face width is {}", "face_width"),
        f"the face width is {given.face_width_ratio} times the module" if in_modules else "",
    )
    materials = facts(
        stated("the pinion's allowable static stress is {}", "pinion_allowable_bending"),
        stated("the pinion's ultimate strength is {}", "pinion_ultimate_strength"),
        stated("the gear's allowable static stress is {}", "gear_allowable_bending"),
        stated("the gear's ultimate strength is {}", "gear_ultimate_strength"),
        stated("the service factor is {}", "service_factor"),
        stated("the factor of safety is {}", "factor_of_safety"),
    )
    surface = facts(
        stated("the deformation factor is {}", "deformation_factor"),
        stated("the tooth error is {}", "tooth_error"),
        stated("the flexural endurance limit is {}", "flexural_endurance_limit"),
        stated("the load-stress factor is {}", "load_stress_factor"),
        stated("the surface endurance limit is {}", "surface_endurance_limit"),
        stated("the surface hardness is {} BHN", "hardness"),
    )
    tabled = given.form_factor_method == "table" and not given.form_factor
    barth = given.speed and not given.velocity_factor
    checks = listed("dynamic load" * has_dynamic_data(given), "wear" * has_wear_data(given))
    return sentences(
        f"The pinion of a spur gear drive {listed(teeth, duty)}.",
        geometry,
        materials,
        surface,
        "Read the form factor from the table." if tabled else "",
        f"The velocity factor is {CUTS[given.cut].text}." if barth else "",
        f"Find {_wanted(given, driven=bool(drive))}"
        + (checks and f", allowing for {checks}")
        + ".",
    )


def _wanted(given: Given, *, driven: bool) -> str:
    if finds_module(given):
        width = "" if given.face_width else "the face width"
        teeth = "" if given.pinion_teeth and given.gear_teeth else "the numbers of teeth"
        return listed("the module", width, teeth, "the pitch diameters")
    return listed("" if given.module else "the module", _wanted_of_a_pair(given, driven=driven))


def _wanted_of_a_pair(given: Given, *, driven: bool) -> str:
    strong = given.pinion_allowable_bending or given.pinion_ultimate_strength
    if not (strong or given.gear_allowable_bending or given.gear_ultimate_strength):
        return "the bending stress in the teeth" if driven else "the sizes of the wheels"
    if not driven:
        return "the power that it can transmit" if given.speed else "the beam strength of a tooth"
    sized = given.face_width or given.states("face_width_ratio")
    return "the bending stress and the factor of safety" if sized else "the face width"
