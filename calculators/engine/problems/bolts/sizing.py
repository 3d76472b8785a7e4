"""From the forces on the worst bolt to its size and its stresses: how every bolt problem ends."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from calculators.engine.errors import AdoptionError, InputError, need
from calculators.engine.formula import Expr, Symbol, greatest, least, pi, sqrt, symbol
from calculators.engine.problems.allowables import Allowables, allowable_stresses
from calculators.engine.problems.bolts.inputs import BoltInputs, asks_factor
from calculators.engine.problems.bolts.threads import (
    THREAD_TABLE,
    THREADS,
    Thread,
    metric_sizes,
    thread_of,
)
from calculators.engine.quantities import Kind
from calculators.engine.quantities.kinds import AREA, FORCE, LENGTH, STRESS
from calculators.engine.rounding import NOISE, Rounding
from calculators.engine.work import Work

TOO_LARGE = "Even M100 cannot carry this load. Use more bolts, or check the load and its unit."
LARGER = "Use larger bolts, or more of them."
_BASES = {
    "core": "The load acts on the core of the thread, as in Khurmi & Gupta.",
    "stress_area": "The load acts on the table's tensile stress area, as in Bhandari and ISO 898.",
    "ratio": "The core is taken as a fixed fraction of the bolt, as when no table is at hand.",
    "shank": "The plain shank, not the thread, lies in the plane of shear.",
}


@dataclass(frozen=True)
class Bolt:
    d: Symbol
    dc: Symbol
    pitch: Symbol | None
    area: Symbol


@dataclass(frozen=True)
class Duty:
    """The forces on one bolt, their equivalents, and the stresses that they are held to."""

    tension: Symbol | None
    shear: Symbol | None
    equivalent_tension: Expr
    equivalent_shear: Expr
    limits: Allowables


def area_basis(given: BoltInputs, usual: str = "core") -> str:
    return given.bolt_area or usual


def bolt_allowables(work: Work, given: BoltInputs, *, sheared: bool) -> Allowables:
    in_tension = given.states("allowable_tension") or given.states("yield_strength")
    modes = ("tension",) if in_tension and not sheared else ("tension", "shear")
    return stated_allowables(work, given, modes)


def stated_allowables(work: Work, given: BoltInputs, modes: Iterable[str]) -> Allowables:
    return Allowables() if asks_factor(given) else allowable_stresses(work, given, modes=modes)


def factor_against_yield(work: Work, given: BoltInputs, normal: Expr, shear: Expr | None) -> None:
    """From the greatest normal and shear stresses, by the theory that is chosen."""
    sigma_y, margins = need(given.yield_strength, "yield_strength", "Give the strength."), []
    if shear is None or given.theory != "tresca":
        margins.append(sigma_y / normal)
    if shear is not None and given.theory != "rankine":
        margins.append(given.shear_ratio * sigma_y / shear)
    with work.step("Factor of safety", why="It is the yield strength over the working stress."):
        name, label = "actual_factor_of_safety", "Factor of safety"
        FS = work.result(name, "FS", least(*margins), label=label)
        work.check(name, FS, at_least=1, advice=LARGER)
    work.answer(FS)


def no_force(work: Work, name: str, kind: Kind = FORCE) -> None:
    """Report that a force, or its stress, is nil, with no line of working."""
    work.keep(Symbol("", 0, kind), name)


def design_bolt(
    work: Work,
    given: BoltInputs,
    duty: Duty,
    basis: str,
    at_least: Symbol | None = None,
) -> Bolt | None:
    """Choose the bolt and check it. None, with neither a size nor an allowable stress."""
    section = "shank" if basis == "shank" else "thread"
    with work.step("Size of the bolt", why=f"The {section} must have area enough for the load."):
        needed = required_area(work, duty)
        if needed or at_least:
            d: Symbol | None = choose_size(work, given, basis, needed, at_least)
        else:
            d = fixed_size(work, given)
    if d is None:
        work.conclude("Give an allowable stress to size the bolts, or a size to find the stress.")
        return None
    with work.step("Stress in the bolt", why="The adopted size is put back under the load."):
        work.answer(d)
        bolt = bolt_section(work, given, d, basis)
        check_stresses(work, duty, bolt)
    if asks_factor(given):
        sigma = work.symbol_of("maximum_principal_stress") or duty.equivalent_tension / bolt.area
        factor_against_yield(work, given, sigma, work.symbol_of("maximum_shear_stress"))
    return bolt


def bolt_duty(
    work: Work, given: BoltInputs, allowed: Allowables, Ft: Symbol | None, Fs: Symbol | None
) -> Duty:
    if Fs is None:
        assert Ft is not None
        no_force(work, "bolt_shear")
        limits = Allowables(allowed.tension, None if allowed.tension else allowed.shear)
        return Duty(Ft, None, Ft, Ft / 2, limits)
    limits = _by_theory(given, allowed)
    if Ft is None:
        no_force(work, "bolt_tension")
        if limits.tension and limits.shear and limits.shear <= limits.tension:
            limits = Allowables(shear=limits.shear)
        elif limits.tension and not allowed.shear:
            work.warn("No allowable shear stress is given. A steel bolt is weaker in shear.")
        return Duty(None, Fs, Fs, Fs, limits)
    why = "Tension and shear act together, so each theory of failure gives an equivalent load."
    with work.step("Equivalent loads", why=why):
        combined = sqrt(Ft**2 + 4 * Fs**2)
        pull = (Ft + combined) / 2
        Fte = work.result("equivalent_tensile_load", "F_te", pull, FORCE, lead="Principal stress")
        Fse = work.result("equivalent_shear_load", "F_se", combined / 2, FORCE, lead="Shear stress")
    return Duty(Ft, Fs, Fte, Fse, limits)


def _by_theory(given: BoltInputs, allowed: Allowables) -> Allowables:
    if given.theory == "both" or not (allowed.tension or allowed.shear):
        return Allowables(allowed.tension, allowed.shear)
    if given.theory == "rankine":
        return Allowables(tension=allowed.needed("tension"))
    return Allowables(shear=allowed.needed("shear"))


def required_area(work: Work, duty: Duty) -> Symbol | None:
    sigma_t, tau = duty.limits.tension, duty.limits.shear
    by_tension = duty.equivalent_tension / sigma_t if sigma_t else None
    by_shear = duty.equivalent_shear / tau if tau else None
    if by_tension and by_shear:
        by_tension = work.result("area_by_tension", "A_t", by_tension, AREA, lead="Tension")
        by_shear = work.result("area_by_shear", "A_s", by_shear, AREA, lead="Shear")
    elif sigma_t:
        work.state(duty.equivalent_tension, symbol("A_req") * sigma_t)
    elif tau:
        work.state(duty.equivalent_shear, symbol("A_req") * tau)
    else:
        return None
    return work.result("required_area", "A_req", greatest(by_tension, by_shear), AREA)


def usable_threads(given: BoltInputs) -> list[Thread]:
    return [thread for thread in THREADS if thread.preferred or given.size_series == "all"]


def standard_sizes(given: BoltInputs, rule: str) -> Rounding:
    sizes = metric_sizes(preferred_only=given.size_series == "first_choice")
    return replace(sizes, rule=rule, designation=_designation)


def _designation(diameter: float) -> str:
    thread = thread_of(diameter)
    return f"{thread.name} × {thread.pitch:g}" if thread else ""


def area_of(thread: Thread, given: BoltInputs, basis: str) -> float:
    """For searching the table. `bolt_section` shows the working for the size that is adopted."""
    if basis == "stress_area":
        return thread.stress_area
    if basis == "ratio":
        return math.pi / 4 * (given.core_ratio.value * thread.diameter) ** 2
    return math.pi / 4 * (thread.diameter if basis == "shank" else thread.core_diameter) ** 2


def required_diameter(work: Work, given: BoltInputs, needed: Symbol, basis: str) -> Symbol:
    """The least core or shank; with the core as a ratio, the least nominal size."""
    diameter = sqrt(4 * needed / pi)
    if basis == "shank":
        return work.result("required_shank_diameter", "d_req", diameter, LENGTH)
    core = work.result("required_core_diameter", "d_creq", diameter, LENGTH)
    if basis != "ratio" or work.symbol_of("estimated_diameter"):
        return core
    return work.result("estimated_diameter", "d_est", core / given.core_ratio, LENGTH)


def choose_size(
    work: Work, given: BoltInputs, basis: str, needed: Symbol | None, at_least: Symbol | None = None
) -> Symbol:
    """The first standard bolt with the area needed, and no thinner than `at_least`."""
    area, rule = 0.0, f"the first size of at least {at_least}"
    if needed:
        diameter = required_diameter(work, given, needed, basis)
        area, rule = math.pi / 4 * diameter.value**2, f"the first size of at least {diameter}"
        if basis == "core":
            rule = f"the first size whose core is at least {diameter}"
        elif basis == "stress_area":
            area, rule = needed.value, f"the first size whose stress area is at least {needed}"
        elif basis == "ratio":
            area *= given.core_ratio.value**2
    strong = [t for t in usable_threads(given) if area_of(t, given, basis) >= area * (1 - NOISE)]
    thick = [t for t in strong if t.diameter >= float(at_least or 0) * (1 - NOISE)]
    if thick != strong:
        rule = f"the first size of at least {at_least}, as crushing governs"
    return adopt_thread(work, given, thick[0] if thick else None, rule)


def adopt_thread(work: Work, given: BoltInputs, thread: Thread | None, rule: str) -> Symbol:
    """The size `bolt_diameter`. With no thread large enough, only a size of the user's will do."""
    if thread is None:
        return need(fixed_size(work, given), "", TOO_LARGE)
    rounding = standard_sizes(given, rule)
    return work.size(
        "bolt_diameter", "d", thread.diameter, rounding, label="Bolt size", lead="From the table"
    )


def fixed_size(work: Work, given: BoltInputs) -> Symbol | None:
    """The size that the question gives or the user adopts, if there is one."""
    try:
        return work.size("bolt_diameter", "d", None, standard_sizes(given, ""), label="Bolt size")
    except AdoptionError:
        raise
    except InputError:
        return None


def bolt_section(work: Work, given: BoltInputs, d: Symbol, basis: str) -> Bolt:
    thread, pitch = thread_of(d.value), None
    if thread:
        text = f"{thread.name}, coarse series."
        pitch = work.lookup("pitch", "p", thread.pitch, LENGTH, text=text, table=THREAD_TABLE)
    else:
        work.warn(f"{d} is not a standard coarse size, so its core is estimated.")
        basis = "shank" if basis == "shank" else "ratio"
    work.assume(_BASES[basis])
    if thread and basis != "ratio":
        core, text = thread.core_diameter, f"The core of {thread.name}."
        dc = work.lookup("core_diameter", "d_c", core, LENGTH, text=text, table=THREAD_TABLE)
    else:
        dc = work.result("core_diameter", "d_c", given.core_ratio * d, LENGTH)
    if thread and basis == "stress_area":
        text = f"The tensile stress area of {thread.name}."
        area = work.lookup("area", "A", thread.stress_area, AREA, text=text, table=THREAD_TABLE)
    else:
        area = work.result("area", "A", pi / 4 * (d if basis == "shank" else dc) ** 2, AREA)
    return Bolt(d, dc, pitch, area)


def check_stresses(work: Work, duty: Duty, bolt: Bolt) -> None:
    Ft, Fs, A, limits = duty.tension, duty.shear, bolt.area, duty.limits

    def stress(name: str, letter: str, load: Expr, limit: Symbol | None) -> Symbol:
        if work.is_fixed(bolt.d):
            work.answer(name)
        if limit:
            return work.stress(name, letter, load / A, limit, advice=LARGER)
        return work.result(name, letter, load / A, STRESS)

    if Ft:
        sigma = stress("tensile_stress", "σ", Ft, None if Fs else limits.tension)
        if not Fs:
            work.keep(sigma, "maximum_principal_stress")
            no_force(work, "shear_stress", STRESS)
    if Fs:
        tau = stress("shear_stress", "τ_s", Fs, None if Ft else limits.shear)
        if not Ft:
            work.keep(tau, "maximum_shear_stress")
            no_force(work, "tensile_stress", STRESS)
    if Fs and (Ft or limits.tension):
        stress("maximum_principal_stress", "σ_max", duty.equivalent_tension, limits.tension)
    if Ft and (Fs or limits.shear):
        stress("maximum_shear_stress", "τ_max", duty.equivalent_shear, limits.shear)


def name_governing_mode(work: Work) -> None:
    """Call it once the stresses are checked, and before any check of another sort."""
    if any(check.name != "actual_factor_of_safety" for check in work.checks()):
        stress, limit, mode = work.governing_stress()
        work.conclude(f"The {mode} governs: {stress} against {limit} allowed.")
