"""The two kinds of weld in a lap joint, and what each can carry."""

import functools
import operator
from dataclasses import dataclass, replace

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, number, symbol, total
from calculators.engine.problems.welds.fatigue import concentration_factor
from calculators.engine.problems.welds.fillets import throat_factor
from calculators.engine.problems.welds.lap_inputs import LapJoint
from calculators.engine.problems.welds.material import (
    GIVE_SHEAR,
    Material,
    with_shear,
    with_tension,
)
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.work import Work

# A transverse fillet shears most on the plane at 67.5°, as if this were its throat over its leg.
_STEEPEST_SHEAR = 0.828
_ASSUMED = {
    "tension": "A transverse fillet is judged by tension on its throat, as in Khurmi & Gupta.",
    "shear": "A transverse fillet is judged by shear on its throat.",
    "maximum_shear": "A transverse fillet is judged by shear at 67.5°, on a section of 0.828 s.",
}


@dataclass(frozen=True)
class Welds:
    """The equal welds of one kind: "transverse" or "parallel"."""

    kind: str
    count: int
    # Effective, of each weld; None while it is the unknown.
    length: Symbol | None
    throat_factor: Expr
    # A stress, or a load per mm of weld; None if only the stress is to be found.
    allowable: Symbol | None
    per_length: bool = False

    @property
    def letter(self) -> str:
        return self.kind[0]

    @property
    def stated_length(self) -> Symbol:
        return self.length or symbol(f"l_{self.letter}")

    def times(self, *factors: Expr | None) -> Expr:
        """The product of the factors, for all the welds together."""
        count = number(self.count) if self.count > 1 else None
        return functools.reduce(operator.mul, filter(None, (count, *factors)))

    def strength(self, s: Symbol | None, length: Symbol | None) -> Expr:
        """What they carry. With `s` or `length` None, what they carry for each mm of it."""
        allowable = need(self.allowable, "allowable_shear", GIVE_SHEAR)
        if self.per_length:
            return self.times(length, allowable)
        return self.times(self.throat_factor, s, length, allowable)


def joint_strength(joint: list[Welds], s: Symbol | None) -> Expr:
    return total(welds.strength(s, welds.stated_length) for welds in joint)


def welds_of(work: Work, given: LapJoint, material: Material) -> list[Welds]:
    """The transverse welds, then the parallel ones, with their strength under a static load."""
    n_t, n_p = int(given.transverse_welds.value), int(given.parallel_welds.value)
    q, f = given.allowable_per_length, throat_factor(given)
    basis = ""
    if n_t and q is None:
        basis = given.transverse_basis or ("tension" if material.tension else "shear")
        if material.tension or material.shear or basis == "maximum_shear":
            work.assume(_ASSUMED[basis])
    if basis == "tension":
        material = with_tension(work, given, material)
    if q is None and (n_p or basis != "tension"):
        material = with_shear(work, given, material)

    joint = []
    if n_t:
        stress = material.tension if basis == "tension" else material.shear
        factor = number(_STEEPEST_SHEAR) if basis == "maximum_shear" else f
        length = _transverse_length(work, given)
        joint.append(Welds("transverse", n_t, length, factor, q or stress, bool(q)))
    if n_p:
        length = work.keep(given.parallel_length) if given.parallel_length else None
        joint.append(Welds("parallel", n_p, length, f, q or material.shear, bool(q)))
    return joint


def _transverse_length(work: Work, given: LapJoint) -> Symbol | None:
    if given.transverse_length:
        return work.keep(given.transverse_length)
    if not given.parallel_welds.value:
        return None
    message = "Give the width of the plate, or the length of the transverse weld."
    b = need(given.plate_width, "plate_width", message)
    length: Expr = b
    why = "As in Bhandari, the whole width carries load."
    if not given.full_width_transverse:
        l_0 = given.end_allowance
        work.require(b > l_0, f"The plate must be wider than the end allowance of {l_0}.", b)
        length = b - l_0
        why = "It spans the plate; as in Khurmi & Gupta, its start and stop carry nothing."
    with work.step("Length of the transverse weld", why=why):
        return work.result("transverse_length", "l_t", length, LENGTH)


def under_fatigue(work: Work, joint: list[Welds]) -> list[Welds]:
    """The same welds, each weakened by its stress concentration."""
    weakened = []
    why = "A repeated load starts cracks where stress gathers, so each allowable value is reduced."
    with work.step("Allowing for fatigue", why=why):
        for welds in joint:
            kind, letter = welds.kind, welds.letter
            static = need(welds.allowable, "allowable_shear", GIVE_SHEAR)
            K = concentration_factor(work, kind, f"{kind}_concentration_factor", f"K_{letter}")
            name, mark = f"{kind}_fatigue_allowable", f"{static.symbol[0]}_f{letter}"
            reduced = work.result(name, mark, static / K, static.kind)
            weakened.append(replace(welds, allowable=reduced))
    return weakened
