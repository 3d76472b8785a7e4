"""The sleeve and key that solid and split muffs have alike."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol
from calculators.engine.problems.couplings.hubs import (
    KeyedCoupling,
    cast_iron_stress,
    coupling_key,
    hollow_shaft,
    iron_factor,
    iron_shear,
    iron_strength,
    seat_rounding,
)
from calculators.engine.problems.couplings.shaft import Duty, stated_size
from calculators.engine.problems.keys.strength import SunkKey
from calculators.engine.rounding import up
from calculators.engine.work import Work


class MuffCoupling(KeyedCoupling):
    muff_allowable_shear = iron_shear("muff", "shear stress for the sleeve")
    muff_ultimate_strength = iron_strength("muff")
    muff_factor_of_safety = iron_factor("muff")
    muff_diameter = stated_size("Muff diameter", "D", "outside diameter of the sleeve")
    muff_length = stated_size("Muff length", "L", "length of the sleeve", "length of the muff")


@dataclass(frozen=True)
class Muff:
    D: Symbol
    L: Symbol
    key: SunkKey
    key_length: Symbol


def design_muff(work: Work, given: MuffCoupling, duty: Duty, proportion: Expr) -> Muff:
    tau = cast_iron_stress(work, given, "muff")
    D = hollow_shaft(work, duty, "muff", proportion, up(5), tau)
    with work.step("Muff length", why="Take the usual proportion; half of it covers each shaft."):
        L = work.size("muff_length", "L", 3.5 * duty.d, seat_rounding(given, up(5), keys=2))
    key, length = coupling_key(work, given, duty, L, L / 2)
    work.answer(D, L, key.w, key.t, length)
    return Muff(D, L, key, length)
