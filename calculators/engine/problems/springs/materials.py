"""The stress that a spring may carry."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol
from calculators.engine.problems.springs.inputs import InBending, WireInShear
from calculators.engine.quantities.kinds import STRESS
from calculators.engine.work import Work


def allowable_shear(work: Work, given: WireInShear) -> Symbol | None:
    if given.allowable_shear:
        return work.keep(given.allowable_shear)
    if given.ultimate_strength is None:
        return None
    why = "Spring wire is worked at a fraction of its tensile strength."
    with work.step("Allowable shear stress", why=why):
        stress = given.shear_fraction * given.ultimate_strength
        return work.result("allowable_shear", "τ", stress, STRESS, label="Allowable shear stress")


def design_shear(work: Work, given: WireInShear) -> Symbol:
    message = "Give the allowable shear stress, or the ultimate strength of the wire."
    return need(allowable_shear(work, given), "allowable_shear", message)


def allowable_bending(work: Work, given: InBending) -> Symbol | None:
    if given.allowable_bending:
        return work.keep(given.allowable_bending)
    if given.yield_strength is None:
        return None
    message = "Give a factor of safety to go with the yield strength."
    stress = given.yield_strength / need(given.factor_of_safety, "factor_of_safety", message)
    why = "A working stress is the strength over the factor of safety."
    with work.step("Allowable stress", why=why):
        return work.result("allowable_bending", "σ", stress, STRESS, label="Allowable stress")
