"""A power screw's thread, from whichever of its diameters and its pitch are stated."""

import math
from itertools import pairwise

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol
from calculators.engine.problems.screws import steps
from calculators.engine.problems.screws.power_inputs import PowerScrew
from calculators.engine.problems.screws.steps import Screw
from calculators.engine.problems.screws.tables import SQUARE, TRAPEZOIDAL, Series
from calculators.engine.quantities.kinds import ANGLE, LENGTH
from calculators.engine.work import Work

HALF_ANGLES = {"trapezoidal": 15, "acme": 14.5}
DIAMETERS = ("nominal_diameter", "mean_diameter", "core_diameter")
# In pitches. Clearance or a V form makes a real thread deeper than the textbooks' half.
SHALLOWEST, DEEPEST = 0.3, 0.9


def series_of(given: PowerScrew) -> Series:
    return SQUARE if given.thread_form == "square" else TRAPEZOIDAL


def diameters(work: Work, given: PowerScrew, chosen: Symbol | None) -> Screw:
    """`chosen` is the outside diameter, where the method has chosen it."""
    if sum(map(given.states, DIAMETERS)) > 1:
        return from_several(work, given)
    sizes, message = series_of(given), "Give the pitch."
    if stated := given.nominal_diameter:
        chosen = work.keep(stated)
        if stated.value not in sizes.pitches:
            need(given.pitch, "pitch", "Give the pitch: this diameter is not in the table.")
    if chosen:
        p = work.keep(given.pitch) if given.pitch else steps.standard_pitch(work, chosen, sizes)
        return steps.from_outside(work, chosen, p)
    p = work.keep(need(given.pitch, "pitch", message))
    if given.mean_diameter:
        dm = work.keep(given.mean_diameter)
        work.require(p < 2 * dm, "This pitch is too coarse to leave a core.", p, dm)
        dc = work.result("core_diameter", "d_c", dm - p / 2, LENGTH)
    else:
        dc = work.keep(need(given.core_diameter, "core_diameter", message))
        dm = work.result("mean_diameter", "d_m", dc + p / 2, LENGTH)
    return Screw(work.result("nominal_diameter", "d", dc + p, LENGTH), dm, dc, p)


def from_several(work: Work, given: PowerScrew) -> Screw:
    """Each stated diameter stands, and the mean lies midway between the other two."""
    stated = (given.nominal_diameter, given.mean_diameter, given.core_diameter)
    sizes = [size for size in stated if size]
    ordered = all(outer > inner for outer, inner in pairwise(sizes))
    message = "The outside diameter is the largest, the core the smallest, and the mean between."
    work.require(ordered, message, sizes[-1])
    d, dm, dc = (size and work.keep(size) for size in stated)
    if d and dc:
        dm = dm or work.result("mean_diameter", "d_m", (d + dc) / 2, LENGTH)
    elif d and dm:
        work.require(2 * dm > d, "This mean diameter leaves no core.", "mean_diameter")
        dc = work.result("core_diameter", "d_c", 2 * dm - d, LENGTH)
    elif dm and dc:
        d = work.result("nominal_diameter", "d", 2 * dm - dc, LENGTH)
    assert d is not None
    assert dm is not None
    assert dc is not None
    return Screw(d, dm, dc, pitch_for_depth(work, given.pitch, d - dc, sizes[-1]))


def pitch_for_depth(work: Work, p: Symbol | None, both_depths: Expr, culprit: Symbol) -> Symbol:
    if p is None:
        return work.result("pitch", "p", both_depths, LENGTH)
    depth = (both_depths / (2 * p)).value
    message = "These diameters do not suit the pitch: a thread is about half a pitch deep."
    work.require(SHALLOWEST <= depth <= DEEPEST, message, culprit)
    if not math.isclose(depth, 0.5):
        work.note("The stated diameters make this thread's depth differ, and they are used.")
    return work.keep(p)


def half_angle(work: Work, given: PowerScrew) -> Symbol | None:
    if given.thread_angle:
        return work.result("half_thread_angle", "β", given.thread_angle / 2, ANGLE)
    if beta := HALF_ANGLES.get(given.thread_form):
        text = f"Half of the thread's {2 * beta:g}°."
        return work.lookup("half_thread_angle", "β", beta, ANGLE, text=text)
    return None
