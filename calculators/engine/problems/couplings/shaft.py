"""What every coupling starts from: the torque, the materials and the shaft."""

from dataclasses import dataclass

from calculators.engine.formula import Symbol
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.problems.drive import design_torque, drive_phrase, power_at_speed
from calculators.engine.problems.keys.materials import (
    STATED,
    Materials,
    Shaft,
    design_shaft,
    find_materials,
    full_strength,
    shaft_sentences,
)
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.work import Work


@dataclass(frozen=True)
class Duty:
    T: Symbol
    d: Symbol
    materials: Materials


def stated_size(label: str, symbol: str, *also: str) -> OptionalQuantity:
    """The input for a size that the method finds, unless the question fixes it."""
    return OptionalQuantity(label, symbol, LENGTH, usual=(1, 5000), also=also, group=STATED)


def coupled_shaft(work: Work, given: Shaft, *, keyed: bool = True) -> Duty:
    T = design_torque(work, given)
    materials = find_materials(work, given, keyed=keyed, assume=True)
    d = design_shaft(work, given, T, materials)
    if T is None:
        assert materials.shaft_shear is not None
        T = full_strength(work, given, d, materials.shaft_shear)
    if given.torque or not given.power:
        with work.step("Power transmitted", why="Power is torque times angular speed."):
            work.answer(power_at_speed(work, given, T, "transmitted_power"))
    work.answer(d)
    return Duty(T, d, materials)


def conclude_governing(work: Work) -> None:
    stress, allowable, mode = work.governing_stress()
    where = "furthest over" if stress > allowable * 1.000001 else "nearest"
    work.conclude(f"The {mode} is {where} its limit.")


def coupling_question(given: Shaft, coupling: str, *details: str) -> str:
    shafts = stating("two shafts of {} diameter", given.shaft_diameter) or "two steel shafts"
    drive = drive_phrase(given)
    duty = f" that transmit {drive}" if drive else ", for their full torsional strength"
    return sentences(
        f"Design {coupling} to connect {shafts}{duty}.",
        "" if drive else stating("Find the power at {}.", given.speed),
        shaft_sentences(given),
        *details,
    )
