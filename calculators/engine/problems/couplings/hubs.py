"""The cast iron parts of a coupling, and the key that holds them to the shaft."""

import math
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi, symbol
from calculators.engine.inputs import OptionalChoice, OptionalQuantity
from calculators.engine.phrases import sentences
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.couplings.shaft import Duty, stated_size
from calculators.engine.problems.keys.materials import KeyedShaft, assumed, part_sentence
from calculators.engine.problems.keys.sections import (
    SECTION_CUES,
    SECTION_RULE,
    SECTIONS,
    KeySection,
    key_section,
    section_sentence,
)
from calculators.engine.problems.keys.strength import (
    SunkKey,
    key_force,
    key_stresses,
    lengths_needed,
)
from calculators.engine.quantities.kinds import LENGTH, STRESS
from calculators.engine.rounding import Rounding, unrounded, up
from calculators.engine.work import Work

_ASSUMED_IRON_SHEAR = 14
_IRON = "Cast iron"


def iron_shear(part: str, *also: str) -> OptionalQuantity:
    return OptionalQuantity(
        f"Allowable shear stress of the {part}",
        "τ_ci",
        STRESS,
        usual=(2, 150),
        also=("shear stress for cast iron", "C.I.", "CI", f"shear stress for the {part}", *also),
        group=_IRON,
        hints=("allowable stress for cast iron",),
    )


def iron_strength(part: str) -> OptionalQuantity:
    also = ("ultimate strength of cast iron", "grey cast iron", "FG", f"S_ut of the {part}")
    label = f"Ultimate strength of the {part}"
    return OptionalQuantity(label, "σ_uci", STRESS, also=also, group=_IRON)


def iron_factor(part: str) -> OptionalQuantity:
    label, also = f"Factor of safety of the {part}", ("factor of safety for cast iron",)
    return OptionalQuantity(label, "FS_ci", usual=(1, 20), also=also, group=_IRON)


class KeyedCoupling(KeyedShaft, KeySection):
    key_section = OptionalChoice(
        "Key section",
        SECTIONS,
        cues=SECTION_CUES,
        help="Left empty: from the table, and square if crushing is allowed twice the shear.",
        group=SECTION_RULE,
    )
    key_length = stated_size("Key length in each shaft", "l", "length of the key")


class FlangedCoupling(KeyedCoupling):
    flange_allowable_shear = iron_shear("flange", "shear stress for the hub")
    flange_ultimate_strength = iron_strength("flange")
    flange_factor_of_safety = iron_factor("flange")
    hub_diameter = stated_size("Hub diameter", "D", "outside diameter of the hub", "d_h")
    hub_length = stated_size("Hub length", "L", "length of the hub", "l_h")
    flange_thickness = stated_size("Flange thickness", "t_f", "thickness of the flange")
    flange_diameter = stated_size("Flange diameter", "D_2", "outside diameter of the flange")


@dataclass(frozen=True)
class Hub:
    D: Symbol
    L: Symbol
    tf: Symbol
    key: SunkKey


def cast_iron_stress(work: Work, given: KeyedCoupling, part: str) -> Symbol:
    """The allowable shear stress of the muff or the flange. It never falls back on the steel's."""
    name = f"{part}_allowable_shear"
    if stated := getattr(given, name):
        return work.keep(stated)
    with work.step("Allowable stress of the cast iron", why=f"The {part} is weaker than steel."):
        if (strength := getattr(given, f"{part}_ultimate_strength")) is None:
            return assumed(work, name, "τ_ci", _ASSUMED_IRON_SHEAR, "cast iron in shear")
        factor = getattr(given, f"{part}_factor_of_safety") or given.factor_of_safety
        message = "Give a factor of safety to go with the ultimate strength."
        factor = need(factor, f"{part}_factor_of_safety", message)
        return work.result(name, "τ_ci", 0.5 * strength / factor, STRESS)


def hollow_shaft(
    work: Work, duty: Duty, part: str, proportion: Expr, rounding: Rounding, tau: Symbol
) -> Symbol:
    """The outside diameter of a muff or a hub, and its check in torsion."""
    T, d = duty.T, duty.d
    why = f"Take the usual proportion, then check the {part} as a hollow shaft."
    with work.step(f"{part.capitalize()} diameter", why=why):
        D = work.size(f"{part}_diameter", "D", proportion, rounding, revision=up(5))
        work.require(D > d, f"The {part} must be larger than the shaft.", D, d)
        work.state(T, pi / 16 * symbol(f"τ_{part}") * ((D**4 - d**4) / D))
        work.stress(
            f"{part}_shear_stress",
            f"τ_{part}",
            16 * T * D / (pi * (D**4 - d**4)),
            tau,
            label=f"Shear stress in the {part}",
            revise=D,
            advice=f"Use a larger {part}.",
        )
    return D


def coupling_key(
    work: Work, given: KeyedCoupling, duty: Duty, L: Symbol, available: Expr
) -> tuple[SunkKey, Symbol]:
    """The key and its length on one shaft. `available` is the part of L that it may fill."""
    allowed = duty.materials.key
    section = given.key_section or _usual_section(allowed)
    key = SunkKey(duty.d, *key_section(work, given, section, duty.d, allowed))
    with work.step("Key length", why="Find the length that each mode of failure needs."):
        F = key_force(work, key, duty.T)
        lengths_needed(work, key, F, allowed)
    with work.step("Check the key", why="It must neither shear nor crush over its length."):
        if given.key_length:
            length = work.size("key_length", "l", None)
            work.require(length <= available, "The key is longer than its seat.", length, L)
        else:
            length = work.result("key_length", "l", available, LENGTH, label="Key length per shaft")
            if length > available:
                work.warn(f"A key of {length} is longer than its seat. Lengthen L to hold it.")
        revise = None if given.key_length else L
        advice = "Use a longer key or a larger section."
        key_stresses(work, key, F, length, allowed, revise=revise, advice=advice)
    return key, length


def _usual_section(key: Allowables) -> str:
    if key.shear and key.crushing and math.isclose(key.crushing, 2 * key.shear, rel_tol=0.01):
        return "standard_square"
    return "standard"


def seat_rounding(given: KeyedCoupling, rounding: Rounding, keys: int = 1) -> Rounding:
    """A hub or a muff is never shorter than the keys that the question puts in it."""
    if given.key_length is None:
        return rounding
    return rounding.at_least(keys * given.key_length.value, "and long enough for the key")


def flange_in_shear(
    work: Work, T: Symbol, D: Symbol, proportion: Expr, rounding: Rounding, tau: Symbol, root: str
) -> Symbol:
    """The flange's thickness, checked round the circle D where it joins its `root`."""
    with work.step("Flange thickness", why=f"The flange may shear off where it joins the {root}."):
        work.state(T, pi * D * symbol("t_f") * tau * (D / 2))
        needed = 2 * T / (pi * D**2 * tau)
        work.result("flange_thickness_by_shear", "t_fs", needed, LENGTH, lead="Least")
        tf = work.size("flange_thickness", "t_f", proportion, rounding, revision=up(), lead="Usual")
        work.stress(
            "flange_shear_stress",
            "τ_fl",
            2 * T / (pi * D**2 * tf),
            tau,
            label="Shear stress in the flange",
            revise=tf,
            advice="Use a thicker flange.",
        )
    return tf


def design_hub(work: Work, given: FlangedCoupling, duty: Duty) -> Hub:
    """Hub, key and flange, which rigid and flexible flange couplings have alike."""
    d, tau = duty.d, cast_iron_stress(work, given, "flange")
    D = hollow_shaft(work, duty, "hub", 2 * d, unrounded(), tau)
    with work.step("Hub length", why="The usual proportion serves if the key proves safe in it."):
        rounding = seat_rounding(given, unrounded("as found"))
        L = work.size("hub_length", "L", 1.5 * d, rounding, revision=up(5))
    key, length = coupling_key(work, given, duty, L, L)
    tf = flange_in_shear(work, duty.T, D, 0.5 * d, unrounded(), tau, "hub")
    work.answer(D, L, key.w, key.t, length, tf)
    return Hub(D, L, tf, key)


def key_sentences(given: KeyedCoupling) -> str:
    return sentences(part_sentence(given, "key", "key"), section_sentence(given, given.key_section))
