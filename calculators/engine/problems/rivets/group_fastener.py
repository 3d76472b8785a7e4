"""The rivet or bolt that carries the worst force of a group: its size, value and stresses."""

from dataclasses import dataclass, replace

from calculators.engine.formula import Expr, Symbol, greatest, pi, sqrt, symbol
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.bolts.threads import THREAD_TABLE, THREADS, metric_sizes, thread_of
from calculators.engine.problems.rivets.diameter import (
    standard_hole,
    stated_diameters,
    states_diameter,
)
from calculators.engine.problems.rivets.group_inputs import RivetGroup, noun
from calculators.engine.problems.rivets.strength import rivet_shear_value, rivet_value, shear_area
from calculators.engine.quantities.kinds import FORCE, LENGTH
from calculators.engine.rounding import NOISE, Rounding, series
from calculators.engine.work import Work

SMALLEST_BOLT, LARGEST_BOLT = 4, 48


@dataclass(frozen=True)
class Fastener:
    d: Symbol  # the hole, or the nominal bolt, which bears on the plate
    in_shear: Symbol
    planes: Symbol | None  # None in single shear


def has_diameter(given: RivetGroup) -> bool:
    return states_diameter(given) if given.fastener == "rivet" else bool(given.bolt_diameter)


def choose_fastener(
    work: Work, given: RivetGroup, stresses: Allowables, R: Symbol | None
) -> Fastener | None:
    """As stated, or sized for the force R. None if the data allow neither."""
    rivet = given.fastener == "rivet"
    if not (has_diameter(given) or (R and stresses.shear)):
        return None
    j = given.shear_planes if given.shear_planes > 1 else None
    if rivet and has_diameter(given):
        d, _ = stated_diameters(work, given)
        return Fastener(d, d, j)
    why = f"All are made alike, to suit the worst {noun(given)}."
    with work.step(f"Size of the {noun(given)}s", why=why):
        if R is None or has_diameter(given):
            d = work.size("bolt_diameter", "d", None, metric_sizes())
        else:
            by_shear, required = required_diameter(work, given, stresses, R, j)
            if rivet:
                d = standard_hole(work, required, given.rivet_series)
            else:
                core = by_shear.value if given.fastener == "bolt" else 0
                d = work.size("bolt_diameter", "d", required, _bolts_with_core(core))
        return Fastener(d, core_diameter(work, d) if given.fastener == "bolt" else d, j)


def required_diameter(
    work: Work, given: RivetGroup, stresses: Allowables, R: Symbol, j: Symbol | None
) -> tuple[Symbol, Expr]:
    """The diameter that shear needs, and the greater of that and the one for crushing."""
    tau, sigma_c, t = stresses.needed("shear"), stresses.crushing, given.plate_thickness
    work.state(R, shear_area(symbol("d_s"), j) * tau, lead="Shear")
    resisting = pi * j * tau if j else pi * tau
    sheared = work.result("diameter_by_shear", "d_s", sqrt(4 * R / resisting), LENGTH)
    crushed = None
    if t and sigma_c:
        bearing = R / (t * sigma_c)
        crushed = work.result("diameter_by_crushing", "d_b", bearing, LENGTH, lead="Crushing")
    return sheared, greatest(sheared, crushed)


def _bolts_with_core(core: float) -> Rounding:
    sizes = [
        thread.diameter
        for thread in THREADS
        if thread.preferred
        and SMALLEST_BOLT <= thread.diameter <= LARGEST_BOLT
        and thread.core_diameter >= core * (1 - NOISE)
    ]
    rule = "the first standard bolt whose core reaches d_s" if core else "the next standard bolt"
    beyond = f"The bolts would be larger than M{LARGEST_BOLT}. Use more of them, or spread them."
    return replace(metric_sizes(), rule=rule, apply=series(sizes, rule, beyond=beyond).apply)


def core_diameter(work: Work, d: Symbol) -> Symbol:
    thread = thread_of(d.value)
    work.require(thread is not None, f"There is no standard coarse thread of {d}.", d)
    assert thread
    text = f"The core of {thread.name}."
    return work.lookup(
        "core_diameter", "d_c", thread.core_diameter, LENGTH, text=text, table=THREAD_TABLE
    )


def safe_load(
    work: Work, given: RivetGroup, fastener: Fastener, stresses: Allowables, ratio: Symbol
) -> Symbol | None:
    why = f"It is the load that brings the worst {noun(given)} to its full strength."
    with work.step("Safe load", why=why):
        tau = stresses.shear
        in_shear = tau and rivet_shear_value(work, fastener.in_shear, fastener.planes, tau)
        value = rivet_value(work, in_shear, fastener.d, given.plate_thickness, stresses.crushing)
        return value and work.result("safe_load", "P_safe", value / ratio, FORCE)


def check_stresses(
    work: Work, given: RivetGroup, fastener: Fastener, stresses: Allowables, R: Symbol
) -> None:
    advice = f"Use larger {noun(given)}s, or more of them."
    with work.step(f"Stresses in the worst {noun(given)}", why="It carries the resultant R."):
        shear = R / shear_area(fastener.in_shear, fastener.planes)
        work.stress("shear_stress", "τ_i", shear, stresses.shear, lead="Shear", advice=advice)
        if t := given.plate_thickness:
            bearing, sigma_c = R / (fastener.d * t), stresses.crushing
            work.stress("crushing_stress", "σ_ci", bearing, sigma_c, lead="Crushing", advice=advice)
