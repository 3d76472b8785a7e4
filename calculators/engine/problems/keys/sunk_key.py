"""A rectangular or square sunk key: its section, length, stresses and torque."""

from calculators.engine.formula import Symbol, pi
from calculators.engine.inputs import Choice
from calculators.engine.phrases import sentences
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.keys import FAMILY
from calculators.engine.problems.keys.materials import Materials
from calculators.engine.problems.keys.sections import (
    SECTION_CUES,
    SECTION_RULE,
    SECTIONS,
    KeySection,
    key_section,
    section_is_stated,
    section_sentence,
)
from calculators.engine.problems.keys.strength import (
    KeyProblem,
    SunkKey,
    WorkedKey,
    key_question,
    loaded_shaft,
    work_key,
)
from calculators.engine.problems.keys.sunk_key_figure import sunk_key_figure
from calculators.engine.quantities.kinds import LENGTH, TORQUE
from calculators.engine.work import Work


class Given(KeyProblem, KeySection):
    key_section = Choice("Key section", SECTIONS, cues=SECTION_CUES, group=SECTION_RULE)


def method(work: Work, given: Given) -> None:
    materials, T, d = loaded_shaft(work, given)
    section = "" if section_is_stated(given) else given.key_section
    w, t = key_section(work, given, section, d, materials.key)
    key = SunkKey(d, w, t)
    work.answer(None if given.key_width else w, None if given.key_thickness else t)
    if T is None and given.key_length is None:
        work.answer(*keyway_factors(work, key))
        work.figure(sunk_key_figure, d=d, w=w, t=t, length=None, F=None)
        return

    worked = work_key(work, given, key, T, materials)
    if T and given.key_length:
        least_section(work, key, worked, materials.key)
    keyway_factors(work, key, materials.steel.shear, worked.torque_by_shear)
    if T:
        judge_slotted_shaft(work, given, T)
    if not all((given.key_width, given.key_thickness, given.key_length)):
        size = " × ".join(f"{side.value:g}" for side in (w, t, worked.length))
        work.conclude(f"The key is {size} mm (width × thickness × length).")
    work.figure(sunk_key_figure, d=d, w=w, t=t, length=worked.length, F=worked.F)
    if T:
        lead_to_coupling(work, given, key, T, materials)


def least_section(work: Work, key: SunkKey, worked: WorkedKey, allowed: Allowables) -> None:
    F, length, tau, sigma_c = worked.F, worked.length, allowed.shear, allowed.crushing
    with work.step("Least section", why="At this length, strength alone needs no more than this."):
        if tau:
            work.result("key_width_by_shear", "w_s", F / (length * tau), LENGTH, lead="Shear")
        if sigma_c:
            thickness = 2 * F / (length * sigma_c)
            work.result("key_thickness_by_crushing", "t_c", thickness, LENGTH, lead="Crushing")
        if tau and sigma_c:
            work.state(key.w / key.t, sigma_c / (2 * tau), lead="Equally strong both ways if")


def keyway_factors(
    work: Work,
    key: SunkKey,
    tau: Symbol | None = None,
    key_torque: Symbol | None = None,
) -> tuple[Symbol, Symbol]:
    """How much the keyway weakens the shaft, and how much more it lets it twist."""
    d, w = key.d, key.w
    why = "H. F. Moore's relations compare the slotted shaft with a plain one."
    with work.step("Effect of the keyway", why=why):
        h = work.result("keyway_depth", "h", key.t / 2, LENGTH, lead="Depth")
        strength, twist = 1 - 0.2 * (w / d) - 1.1 * (h / d), 1 + 0.4 * (w / d) + 0.7 * (h / d)
        e = work.result("keyway_strength_factor", "e", strength, lead="Strength")
        k = work.result("keyway_twist_factor", "k_θ", twist, lead="Twist")
        if tau:
            slotted = e * (pi / 16) * tau * d**3
            T_e = work.result("keyed_shaft_capacity", "T_e", slotted, TORQUE, lead="Slotted shaft")
            if key_torque:
                work.result("key_to_shaft_ratio", "r", key_torque / T_e, lead="Key over shaft")
    return e, k


def judge_slotted_shaft(work: Work, given: Given, T: Symbol) -> None:
    """The books check the plain shaft only, so a weak slotted one is not counted as a failure."""
    T_e = work.symbol_of("keyed_shaft_capacity")
    if T_e is None or T_e >= T:
        return
    if given.states("power") or given.states("torque"):
        work.warn(
            f"By Moore's factor the shaft carries only {T_e} at its keyway, less than the design "
            f"torque of {T}. The usual method leaves this to the margin in the allowable stress; "
            "to be sure, use a larger shaft."
        )
    else:
        work.conclude(f"The keyway leaves the shaft itself able to carry only {T_e}.")


def lead_to_coupling(
    work: Work, given: Given, key: SunkKey, T: Symbol, materials: Materials
) -> None:
    reduced = materials.shaft_shear is not materials.steel.shear
    work.lead_to(
        "flange-coupling",
        "Design a flange coupling for this shaft and key",
        torque=T,
        shaft_diameter=key.d,
        allowable_shear=materials.steel.shear if materials.stated else None,
        allowable_crushing=materials.steel.crushing,
        keyway_factor=given.keyway_factor if reduced else None,
        key_allowable_shear=materials.key.shear,
        key_allowable_crushing=materials.key.crushing,
        key_width=key.w,
        key_thickness=key.t,
    )


def question(given: Given) -> str:
    section = section_sentence(given, given.key_section)
    duty = ("power", "torque", "key_length", "key_allowable_shear", "allowable_shear")
    if not any(map(given.states, (*duty, "factor_of_safety", "yield_strength", "stress_basis"))):
        return sentences(
            f"A shaft of {given.shaft_diameter} diameter carries a sunk key.",
            section,
            "Find how much the keyway weakens the shaft and increases its twist.",
        )
    sizes = "length" if given.key_width and given.key_thickness else "section and length"
    return key_question(given, "a sunk key", section, f"the {sizes} of the key")


PROBLEM = Problem(
    slug="sunk-key",
    title="Sunk key",
    family=FAMILY,
    rank=1,
    summary="Section and length of a rectangular or square key, its stresses, or its torque.",
    synonyms=(
        "rectangular key",
        "square key",
        "parallel key",
        "flat key",
        "taper key",
        "gib head key",
        "feather key",
        "keyway",
        "length of the key",
        "design a key",
        "Moore's shaft strength factor",
        "key transmits a torque",
        "shear stress in the key",
        "key of width",
        "dimensions of the key",
        "stress in the key",
        "key required to mount a pulley",
    ),
    given=Given,
    main=(
        "shaft_diameter",
        "power",
        "speed",
        "key_allowable_shear",
        "key_allowable_crushing",
        "key_section",
        "key_length",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "As strong as a 60 mm shaft",
            {
                "shaft_diameter": "60 mm",
                "key_allowable_shear": "45 MPa",
                "key_allowable_crushing": "80 MPa",
            },
        ),
        Example(
            "Shaft and square key for 18 kW",
            {
                "power": "18 kW",
                "speed": "480 rpm",
                "yield_strength": "360 MPa",
                "factor_of_safety": "4",
                "key_section": "square",
            },
        ),
        Example(
            "Torque that a given key carries",
            {
                "shaft_diameter": "45 mm",
                "key_width": "14 mm",
                "key_thickness": "9 mm",
                "key_length": "65 mm",
                "speed": "600 rpm",
                "key_allowable_shear": "55 MPa",
                "key_allowable_crushing": "105 MPa",
            },
        ),
    ),
)
