"""What a question states of a tightened joint, and the table of gasket factors."""

from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problems.allowables import stresses_sentence
from calculators.engine.problems.bolts.inputs import (
    BORE_WORDS,
    COUNT_WORDS,
    PRESSURE_WORDS,
    SPANNER_TENSION,
    BoltInputs,
    size_request,
    tightening_input,
)
from calculators.engine.quantities.kinds import (
    COUNT,
    FORCE,
    LENGTH,
    MODULUS,
    PRESSURE,
    STIFFNESS,
    STRESS,
)
from calculators.engine.tables import DataTable, grid

GASKET_TABLE = DataTable(
    slug="gasket-factors",
    title="Gasket factor K: the bolt's share of an external load",
    source="Khurmi & Gupta, A Textbook of Machine Design",
    grid=grid(
        ("Joint", "K from", "K to"),
        (
            ("Metal to metal, through bolts", 0, 0.1),
            ("Hard copper gasket, through bolts", 0.25, 0.5),
            ("Soft copper gasket, through bolts", 0.5, 0.75),
            ("Soft packing, through bolts", 0.75, 1),
            ("Soft packing, studs", 1, 1),
        ),
    ),
    note="The book's examples take the lower figure.",
    unconfirmed="Every value but the 0.5 for soft copper.",
)
TABLES = (GASKET_TABLE,)
CYLINDER, PRELOAD = "Load from a pressure", "Preload"
STIFF, FATIGUE = "Stiffness, in place of the gasket factor", "Fluctuating load"


class Joint(BoltInputs):
    external_load = OptionalQuantity(
        "External load",
        "W",
        FORCE,
        usual=(100, 2e7),
        also=("P", "separating force", "external force", "applied load"),
        help="On the whole joint. Or give a cylinder's diameter and pressure.",
    )
    cylinder_diameter = OptionalQuantity(
        "Cylinder diameter", "D", LENGTH, usual=(30, 4000), also=BORE_WORDS, group=CYLINDER
    )
    pressure = OptionalQuantity(
        "Pressure", "p_i", PRESSURE, usual=(0.05, 50), also=(*PRESSURE_WORDS, "p"), group=CYLINDER
    )
    bolt_count = Quantity("Number of bolts", "n", COUNT, default="1", also=COUNT_WORDS, quiet=True)
    initial_tension = OptionalQuantity(
        "Initial tension of each bolt",
        "P_i",
        FORCE,
        also=("preload", "pre-load", "initial load", "tightening load", "F_i", "P_1"),
        group=PRELOAD,
    )
    initial_tension_ratio = OptionalQuantity(
        "Initial tension over the load per bolt",
        "r_i",
        usual=(0.3, 10),
        also=("times the steam load", "times the external load", "preload is"),
        group=PRELOAD,
    )
    tightening = tightening_input(PRELOAD, "Where the question gives no initial tension.")
    torque_coefficient = Quantity(
        "Torque coefficient",
        "C",
        default="0.2",
        usual=(0.08, 0.4),
        also=("nut factor", "torque factor"),
        group=PRELOAD,
    )
    stiffness_factor = OptionalQuantity(
        "Gasket factor",
        "K",
        allow="zero",
        limits=(0, 1),
        also=("stiffness factor", "joint constant", "gasket constant", "a/(1+a)"),
        help="The bolt's share: 0.25 for hard copper, 0.5 for soft, 1 for soft packing.",
    )
    bolt_stiffness = OptionalQuantity(
        "Stiffness of the bolt", "k_b", STIFFNESS, also=("spring rate of the bolt",), group=STIFF
    )
    member_stiffness = OptionalQuantity(
        "Stiffness of the clamped parts",
        "k_m",
        STIFFNESS,
        also=("k_c", "stiffness of the members", "stiffness of the parts"),
        help="For each bolt.",
        group=STIFF,
    )
    stiffness_ratio = OptionalQuantity(
        "Stiffness of the parts over the bolt's",
        "r_k",
        usual=(0.05, 30),
        also=("times the stiffness of the bolt", "k_c/k_b", "k_m/k_b"),
        hints=("parts times as stiff as the bolt",),
        group=STIFF,
    )
    bolt_modulus = OptionalQuantity(
        "Young's modulus of the bolt", "E_b", MODULUS, also=("E for steel",), group=STIFF
    )
    member_modulus = OptionalQuantity(
        "Young's modulus of the parts",
        "E_m",
        MODULUS,
        also=("E_c", "E for the plates", "E for aluminium", "E for cast iron"),
        group=STIFF,
    )
    member_diameter_ratio = Quantity(
        "Clamped diameter over the bolt's",
        "m",
        default="2",
        limits=(1.01, 20),
        help="The parts act as a sleeve of outside diameter m d.",
        group=STIFF,
    )
    endurance_limit = OptionalQuantity(
        "Endurance limit",
        "σ_e",
        STRESS,
        also=("S_e", "endurance strength", "fatigue limit"),
        help="For a load that comes and goes. It needs the yield strength and a factor of safety.",
        group=FATIGUE,
    )
    stress_concentration_factor = Quantity(
        "Fatigue stress concentration factor",
        "K_f",
        default="1",
        limits=(1, 20),
        also=("stress concentration factor", "K_t"),
        group=FATIGUE,
    )


def spanner_tension(given: Joint) -> int | None:
    """Newtons for each mm of the size. A preload that is stated wins over this rule of thumb."""
    if given.states("initial_tension") or given.states("initial_tension_ratio"):
        return None
    return SPANNER_TENSION.get(given.tightening)


def question(given: Joint) -> str:
    n = given.bolt_count
    bolts = f"{n} bolts" if n > 1 else "one bolt"
    load = stating("A joint held by {} carries an external load of {}.", bolts, given.external_load)
    load = load or (
        f"The head of a cylinder of {given.cylinder_diameter} bore is held by {bolts} "
        f"against a pressure of {given.pressure}."
    )
    preload = sentences(
        stating("The initial tension of a bolt is {}.", given.initial_tension),
        stating("A bolt is preloaded to {} times its external load.", given.initial_tension_ratio),
        stating("Tightening gives {} d newtons, with d in mm.", spanner_tension(given)),
    )
    ask = "Find how the bolt and the parts share the load."
    return sentences(
        load,
        preload,
        stiffness_sentence(given),
        stating(
            "The load comes and goes; the endurance limit is {} and the fatigue stress "
            "concentration factor is {}.",
            given.endurance_limit,
            given.stress_concentration_factor,
        ),
        stresses_sentence(given),
        size_request(given, single=n.value == 1) if preload else ask,
        f"Find the tightening torque, with a torque coefficient of {given.torque_coefficient}."
        if preload and (given.bolt_diameter or stresses_sentence(given))
        else "",
        "Does the joint stay closed?" if preload else "",
    )


def stiffness_sentence(given: Joint) -> str:
    return sentences(
        stating("The gasket factor is {}.", given.stiffness_factor),
        stating(
            "The stiffness of a bolt is {}, and that of the parts which it clamps {}.",
            given.bolt_stiffness,
            given.member_stiffness,
        ),
        stating("The clamped parts are {} times as stiff as the bolt.", given.stiffness_ratio),
        stating(
            "Young's modulus is {} for the bolt and {} for the parts, which act as a sleeve of "
            "{} times the bolt's diameter.",
            given.bolt_modulus,
            given.member_modulus,
            given.member_diameter_ratio,
        ),
    )
