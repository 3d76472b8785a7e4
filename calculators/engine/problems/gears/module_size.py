"""The least module at which the teeth carry the load in bending."""

from collections.abc import Callable

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, pi, symbol
from calculators.engine.problems.gears.spur_inputs import Given
from calculators.engine.problems.gears.standards import (
    CUTS,
    FEWEST_TEETH,
    MODULES,
    STANDARD_MODULE,
)
from calculators.engine.problems.gears.tooth_loads import stated_velocity_factor
from calculators.engine.problems.gears.wheels import Stresses, Teeth, form_factor
from calculators.engine.quantities.kinds import LENGTH, TORQUE
from calculators.engine.work import Work

_SMALLEST = 1e-3
_SCAN_STEPS = 50


def module_for_teeth(work: Work, given: Given, T: Symbol, teeth: Teeth) -> Symbol:
    m, sigma = symbol("m", LENGTH), teeth.sigma
    assert sigma is not None
    return _solve(work, given, T, m, m * teeth.pinion, lambda bm: sigma * bm * teeth.Y)


def module_for_centres(
    work: Work, given: Given, T: Symbol, i: Symbol, d0: Symbol, stresses: Stresses
) -> Symbol:
    """Here the diameters are fixed, so the teeth and their form factors vary with the module."""
    m = symbol("m", LENGTH)

    def weaker(bm: Expr) -> Expr:
        pinion = stresses[0] * bm * form_factor(given, d0 / m)
        gear = stresses[1] * bm * form_factor(given, i * d0 / m)
        return min(pinion, gear)

    return _solve(work, given, T, m, d0, weaker, d0.value / FEWEST_TEETH)


def _solve(
    work: Work,
    given: Given,
    T: Symbol,
    m: Symbol,
    diameter: Expr,
    strength: Callable[[Expr], Expr],
    largest: float = MODULES[-1],
) -> Symbol:
    """`strength` gives the beam strength from the product of face width and module."""
    b, FS = given.face_width, given.factor_of_safety
    bm = b * m if b else given.face_width_ratio * m**2
    Cv = stated_velocity_factor(given)
    if Cv is None:
        N = need(given.speed, "speed", "Give the pinion's speed, for the velocity factor.")
        Cv = CUTS[given.cut].factor(pi * diameter * N / 60000)
    why = (
        "By Lewis's equation, beam strength × velocity factor × pitch radius must match the "
        "torque; each is written in terms of the module."
    )
    with work.step("Module", why=why):
        if FS.value != 1:
            T = work.result("", "T_FS", FS * T, TORQUE)

        def capacity() -> Expr:
            return strength(bm) * Cv * (diameter / 2)

        def suffices(trial: float) -> bool:
            m.assign(trial)
            return capacity() >= T

        # With the diameter fixed, strength peaks before the teeth run out: take the first root.
        top = min(largest, MODULES[-1])
        trials = (top * n / _SCAN_STEPS for n in range(1, _SCAN_STEPS + 1))
        ample = next(filter(suffices, trials), None)
        field = "centre_distance" if given.centre_distance else "pinion_allowable_bending"
        message = "No module will do in bending. Use larger wheels, a wider face or stronger metal."
        ends = (_SMALLEST, need(ample, field, message))
        least = work.root("module_by_bending", m, capacity, T, between=ends)
        return work.size("module", "m", least, STANDARD_MODULE)
