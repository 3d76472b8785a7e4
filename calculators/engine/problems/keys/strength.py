"""A key in shear and in crushing: its length, its stresses and the torque that it can carry."""

from dataclasses import dataclass
from typing import Protocol, Unpack

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, greatest, least, symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.drive import design_torque, drive_phrase, power_at_speed
from calculators.engine.problems.keys.materials import (
    STATED,
    KeyedShaft,
    Materials,
    design_shaft,
    find_materials,
    full_strength,
    part_sentence,
    shaft_sentences,
)
from calculators.engine.problems.shafts.torsion import shaft_torque_capacity
from calculators.engine.quantities.kinds import FORCE, LENGTH, TORQUE
from calculators.engine.rounding import up
from calculators.engine.work import Work
from calculators.engine.work.checks import Remedy

_LONGEST_USUAL_HUB = 1.5


class KeyProblem(KeyedShaft):
    key_length = OptionalQuantity(
        "Key length",
        "l",
        LENGTH,
        usual=(4, 1500),
        also=("L", "length of the key", "long", "hub length", "shaft extension"),
        hints=("shaft projects", "extension", "third of three sizes"),
        help="Leave it empty to find it.",
        group=STATED,
    )


class Key(Protocol):
    """The formulas of one kind of key. Stress × length is fixed by the force, so `in_shear` and
    `in_crushing` give either one from the other."""

    @property
    def d(self) -> Symbol: ...
    @property
    def w(self) -> Symbol: ...
    def force(self, T: Symbol) -> Expr: ...
    def in_shear(self, F: Symbol, other: Symbol) -> Expr: ...
    def in_crushing(self, F: Symbol, other: Symbol) -> Expr: ...
    def shear_torque(self, length: Symbol, tau: Symbol) -> Expr: ...
    def crushing_torque(self, length: Symbol, sigma_c: Symbol) -> Expr: ...


@dataclass(frozen=True)
class SunkKey:
    """Half in the shaft and half in the hub: it shears across w and bears on t/2."""

    d: Symbol
    w: Symbol
    t: Symbol

    def force(self, T: Symbol) -> Expr:
        return 2 * T / self.d

    def in_shear(self, F: Symbol, other: Symbol) -> Expr:
        return F / (self.w * other)

    def in_crushing(self, F: Symbol, other: Symbol) -> Expr:
        return 2 * F / (self.t * other)

    def shear_torque(self, length: Symbol, tau: Symbol) -> Expr:
        return length * self.w * tau * (self.d / 2)

    def crushing_torque(self, length: Symbol, sigma_c: Symbol) -> Expr:
        return length * (self.t / 2) * sigma_c * (self.d / 2)


def key_force(work: Work, key: Key, T: Symbol) -> Symbol:
    return work.result(
        "key_force", "F", key.force(T), FORCE, label="Force on the key", lead="Force"
    )


def lengths_needed(
    work: Work, key: Key, F: Symbol, allowed: Allowables
) -> tuple[Symbol | None, Symbol | None]:
    """The lengths that shear and crushing need, as lines of the open step."""
    by_shear = by_crushing = None
    if tau := allowed.shear:
        work.state(symbol("T"), key.shear_torque(symbol("l"), tau), lead="Shear")
        by_shear = work.result("key_length_by_shear", "l_s", key.in_shear(F, tau), LENGTH)
    if sigma_c := allowed.crushing:
        work.state(symbol("T"), key.crushing_torque(symbol("l"), sigma_c), lead="Crushing")
        length = key.in_crushing(F, sigma_c)
        by_crushing = work.result("key_length_by_crushing", "l_c", length, LENGTH)
    return by_shear, by_crushing


def key_stresses(
    work: Work, key: Key, F: Symbol, length: Symbol, allowed: Allowables, **remedy: Unpack[Remedy]
) -> tuple[Symbol, Symbol]:
    """Both induced stresses and their checks, as lines of the open step."""
    modes = [
        ("shear", "τ_key", key.in_shear(F, length), allowed.shear),
        ("crushing", "σ_key", key.in_crushing(F, length), allowed.crushing),
    ]
    overloads = [stress.value / limit.value if limit else 0 for *_, stress, limit in modes]
    # The worse failure goes first, so that one revision mends both.
    if remedy.get("revise") and overloads[1] > overloads[0] > 1:
        modes.reverse()
    found = {
        mode: work.stress(
            f"key_{mode}_stress",
            letter,
            stress,
            limit,
            label=f"{mode.capitalize()} stress in the key",
            lead=mode.capitalize(),
            **remedy,
        )
        for mode, letter, stress, limit in modes
    }
    return found["shear"], found["crushing"]


def loaded_shaft(work: Work, given: KeyProblem) -> tuple[Materials, Symbol | None, Symbol]:
    """The materials, the torque (None if it is to be found, or plays no part) and the shaft."""
    T = design_torque(work, given)
    materials = find_materials(work, given, rating=bool(T and given.key_length))
    d, tau = design_shaft(work, given, T, materials), materials.shaft_shear
    if T is None and given.key_length is None and (tau or materials.key.crushing):
        message = "Give the shear stress, or the torque (or power and speed)."
        T = full_strength(work, given, d, need(tau, "key_allowable_shear", message))
    elif tau:
        with work.step("Strength of the shaft", why="No key is of use beyond this torque."):
            shaft_torque_capacity(work, d, tau)
    work.answer(None if given.shaft_diameter else d)
    return materials, T, d


@dataclass(frozen=True)
class WorkedKey:
    F: Symbol
    length: Symbol
    torque_by_shear: Symbol | None


def work_key(
    work: Work, given: KeyProblem, key: Key, T: Symbol | None, materials: Materials
) -> WorkedKey:
    """From the section on: whichever of length, stresses and torque is wanted, then the rest."""
    allowed = materials.key
    if T is None:
        return _rate_key(work, given, key, materials)
    F, length = _key_length(work, given, key, T, allowed)
    with work.step("Stresses in the key", why="The key may shear through, or its side may crush."):
        advice = "Use a longer key, a larger section or a stronger steel."
        stresses = key_stresses(work, key, F, length, allowed, advice=advice)
    by_shear, capacity, power = _capacity(work, given, key, length, allowed)
    factor = _factor_of_safety(work, given, *stresses)
    if given.key_length:
        work.answer(*stresses, capacity, power, factor)
    else:
        work.answer(length)
    return WorkedKey(F, length, by_shear)


def _key_length(
    work: Work, given: KeyProblem, key: Key, T: Symbol, allowed: Allowables
) -> tuple[Symbol, Symbol]:
    message = "Give an allowable stress to find the key's length, or the length to find stresses."
    need(allowed.shear or allowed.crushing or given.key_length, "key_allowable_shear", message)
    with work.step("Key length", why="The torque acts as a force at the surface of the shaft."):
        F = key_force(work, key, T)
        needed = lengths_needed(work, key, F, allowed)
        rounding = up(5).at_least(key.w.value, "and no shorter than the key is wide")
        length = work.size("key_length", "l", greatest(*needed) if any(needed) else None, rounding)
        if length > _LONGEST_USUAL_HUB * key.d and not given.key_length:
            work.note(
                "This is longer than a usual hub (1.5 d). A thicker key, a second key or splines "
                "would be shorter."
            )
    return F, length


def _rate_key(work: Work, given: KeyProblem, key: Key, materials: Materials) -> WorkedKey:
    """The torque that a key of stated length can carry."""
    with work.step("Key length", why="The question fixes the length."):
        length = work.size("key_length", "l", None)
    by_shear, capacity, power = _capacity(work, given, key, length, materials.key)
    message = "Give an allowable stress to find the torque, or the drive to find the stresses."
    T = work.keep(need(capacity, "key_allowable_shear", message), "design_torque")
    with work.step("Stresses at that torque", why="One of them just reaches its limit."):
        F = key_force(work, key, T)
        _factor_of_safety(work, given, *key_stresses(work, key, F, length, materials.key))
    shaft = work.results().get("shaft_torque_capacity")
    if shaft and float(shaft.value) < T.value:
        work.warn(f"The shaft is weaker than the key: it can carry only {shaft.text}.")
    work.answer(capacity, power)
    return WorkedKey(F, length, by_shear)


def _capacity(
    work: Work, given: KeyProblem, key: Key, length: Symbol, allowed: Allowables
) -> tuple[Symbol | None, Symbol | None, Symbol | None]:
    """The torque by shear, the lesser torque, and its power."""
    tau, sigma_c = allowed.shear, allowed.crushing
    if not (tau or sigma_c):
        return None, None, None
    with work.step("Torque that the key can carry", why="The weaker mode sets the limit."):
        by_shear = tau and work.result(
            "torque_by_shear", "T_s", key.shear_torque(length, tau), TORQUE, lead="Shear"
        )
        by_crushing = sigma_c and work.result(
            "torque_by_crushing",
            "T_c",
            key.crushing_torque(length, sigma_c),
            TORQUE,
            lead="Crushing",
        )
        capacity = work.result("torque_capacity", "T_max", least(by_shear, by_crushing), TORQUE)
        power = power_at_speed(work, given, capacity)
    work.conclude(_governing_mode(by_shear, by_crushing))
    return by_shear, capacity, power


def _governing_mode(by_shear: Symbol | None, by_crushing: Symbol | None) -> str:
    if by_shear is None or by_crushing is None:
        known, unknown = ("shear", "crushing") if by_shear else ("crushing", "shear")
        return f"Only {known} of the key is considered, as no {unknown} stress is given."
    if abs(by_shear / by_crushing - 1) < 0.001:
        return "The key is equally strong in shear and in crushing."
    return f"{'Shear' if by_shear < by_crushing else 'Crushing'} of the key governs."


def _factor_of_safety(
    work: Work, given: KeyProblem, shear: Symbol, crushing: Symbol
) -> Symbol | None:
    own_stress = given.key_allowable_shear or given.key_allowable_crushing
    strength = given.key_yield_strength or (None if own_stress else given.yield_strength)
    if strength is None:
        return None
    r_c = given.crushing_ratio
    in_crushing = strength if r_c.value == 1 else r_c * strength
    factor = least(given.shear_ratio * strength / shear, in_crushing / crushing)
    with work.step(
        "Factor of safety", why="It is the strength over the stress, in the worse mode."
    ):
        return work.result("actual_factor_of_safety", "FS_a", factor)


def key_question(given: KeyProblem, keys: str, section: str, to_design: str) -> str:
    """`keys` reads "a sunk key"; `section` is a sentence; `to_design` names the sizes to find."""
    drive, length = drive_phrase(given), given.key_length
    shaft = stating("A shaft of {} diameter", given.shaft_diameter) or "A shaft"
    keys += stating(" {} long", length)
    if not length:
        asked = f"Find {'' if given.shaft_diameter else 'the shaft diameter and '}{to_design}"
        asked += "." if drive else " for the full torsional strength of the shaft."
    elif drive:
        asked = "Find the shear and crushing stresses in the key"
        rated = given.states("key_yield_strength") or given.states("yield_strength")
        asked += ", and its factor of safety." if rated else "."
    else:
        power = stating(", and the power at {}", given.speed)
        asked = f"Find the torque that can be transmitted without a key failing{power}."
    return sentences(
        f"{shaft} transmits {drive} through {keys}." if drive else f"{shaft} carries {keys}.",
        section,
        shaft_sentences(given),
        part_sentence(given, "key", "key"),
        asked,
    )
