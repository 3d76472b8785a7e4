"""The bolts of a coupling: fitted ones in shear, and clamping ones in tension."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calculators.engine.errors import InputError, need
from calculators.engine.formula import Expr, Symbol, degrees, pi, sin, sqrt, symbol
from calculators.engine.inputs import Choice, Inputs, OptionalQuantity
from calculators.engine.phrases import stating
from calculators.engine.problems.allowables import (
    Allowables,
    allowable_stresses,
    part_factor,
    part_strength,
)
from calculators.engine.problems.bolts.threads import THREAD_TABLE, THREADS, metric_sizes, thread_of
from calculators.engine.problems.couplings.shaft import Duty, stated_size
from calculators.engine.problems.keys.materials import SHEAR_AND_CRUSHING, STATED, Shaft
from calculators.engine.quantities.kinds import COUNT, FORCE, LENGTH, STRESS
from calculators.engine.rounding import NOISE, up
from calculators.engine.work import Work

_SMALLEST = 6
_MATERIAL = "Bolt material"
BOLT_SIZES = metric_sizes(smallest=_SMALLEST)
COUNT_WORDS = ("number of bolts", "bolts", "no. of bolts", "i")
CIRCLE_WORDS = ("pitch circle diameter", "PCD", "P.C.D.", "pitch circle of the bolts", "D_p")
When = dict[str, tuple[str | bool | None, ...]]


def bolt_stress(mode: str, letter: str, when: When | None = None) -> OptionalQuantity:
    """The input `bolt_allowable_MODE`, with `mode` as an adjective."""
    also = (f"{mode} stress for the bolts", f"{mode} stress in the bolts", f"bolt {mode} stress")
    label = f"Allowable {mode} stress of the bolts"
    return OptionalQuantity(
        label,
        letter,
        STRESS,
        also=also,
        group=_MATERIAL,
        when=when or {},
        hints=("allowable stress in the bolts",) if mode == "shear" else (),
    )


def shear_section(when: When | None = None) -> Choice:
    return Choice(
        "The bolts shear across",
        {"shank": "The shank", "core": "The core of the thread"},
        cues={"core": ("core diameter", "root diameter", "threads in the shear plane")},
        group=_MATERIAL,
        when=when or {},
        quiet=True,
    )


class Bolts(Inputs):
    bolt_diameter = stated_size("Bolt diameter", "d_b", "d_1", "size of the bolts", "bolts of")
    bolt_yield_strength = part_strength("bolt")
    bolt_factor_of_safety = part_factor("bolt")


class FittedBolts(Shaft, Bolts):
    bolt_allowable_shear = bolt_stress("shear", "τ_b")
    bolt_allowable_crushing = bolt_stress("crushing", "σ_cb")
    bolt_shear_section = shear_section()
    bolt_count = OptionalQuantity(
        "Number of bolts", "n", COUNT, limits=(3, 100), also=COUNT_WORDS, group=STATED
    )
    bolt_circle_diameter = stated_size("Bolt circle diameter", "D_1", *CIRCLE_WORDS)


def circle_ratio(usual: str) -> OptionalQuantity:
    return OptionalQuantity(
        "Bolt circle over shaft diameter",
        "k",
        limits=(1, 20),
        also=("times the shaft diameter", "times the diameter of the shaft"),
        help=f"Left empty, it is {usual}.",
        group=STATED,
    )


@dataclass(frozen=True)
class Bolt:
    db: Symbol
    # The diameter that carries the load: db itself, or the core of the thread.
    section: Symbol


def usual_bolt_count(work: Work, d: Symbol, counts: Sequence[tuple[float, int]]) -> Symbol:
    """The size `bolt_count`, from pairs of the largest shaft and its count."""
    count = next(count for largest, count in counts if d <= largest)
    lead = f"Usual for a {d} shaft"
    n = work.size(
        "bolt_count", "n", count, up(1, ""), kind=COUNT, label="Number of bolts", lead=lead
    )
    work.require(n >= 3, "A flange needs at least three bolts.", n)
    return n


def pitch_chord(circle: Expr, n: Symbol) -> Expr:
    """The distance between the centres of neighbouring bolts or pins."""
    return circle * sin(degrees(180) / n)


def fitted_bolts(
    work: Work, given: FittedBolts, duty: Duty, n: Symbol, D1: Symbol, tf: Symbol
) -> Symbol:
    """The steps that size and check the bolts of a flange."""
    T, steel, on_core = duty.T, duty.materials.steel, given.bolt_shear_section == "core"
    allowed = allowable_stresses(work, given, part="bolt", fallback=steel, modes=SHEAR_AND_CRUSHING)
    with work.step("Bolts in shear", why="The bolts fit their holes and share the torque equally."):
        loaded = symbol("d_c" if on_core else "d_b")
        tau = allowed.needed("shear")
        work.state(T, n * (pi / 4) * loaded**2 * tau * (D1 / 2))
        F = work.result("bolt_force", "F_b", 2 * T / (n * D1), FORCE, label="Force on each bolt")
        db = size_bolt(work, F, tau, on_core=on_core)
    with work.step("Check the bolts", why="Each may shear at the joint, or crush in its hole."):
        # A larger bolt has another core, so crushing is settled before the core is looked up.
        if on_core:
            bolt_in_crushing(work, F, db, tf, allowed)
        bolt_in_shear(work, F, bolt_with_section(work, db, on_core=on_core), allowed)
        if not on_core:
            bolt_in_crushing(work, F, db, tf, allowed)
    work.require(pitch_chord(D1, n) > db, "So many bolts would overlap on this circle.", n, D1, db)
    return db


def size_bolt(work: Work, F: Symbol, stress: Symbol, *, on_core: bool) -> Symbol:
    """The standard bolt whose shank, or core, carries F at this stress."""
    needed = sqrt(4 * F / (pi * stress))
    if not on_core:
        return work.size("bolt_diameter", "d_b", needed, BOLT_SIZES)
    core = work.result("required_core_diameter", "d_cr", needed, LENGTH)
    by_core = replace(BOLT_SIZES, rule="the first bolt with so large a core", apply=_bolt_with_core)
    return work.size(
        "bolt_diameter", "d_b", core, by_core, revision=BOLT_SIZES, lead="At the least"
    )


def _bolt_with_core(core: float) -> float:
    for thread in THREADS:
        if thread.diameter >= _SMALLEST and thread.core_diameter >= core * (1 - NOISE):
            return thread.diameter
    raise InputError.at("", "The bolts would be larger than M100. Use more of them.")


def bolt_with_section(work: Work, db: Symbol, *, on_core: bool) -> Bolt:
    if not on_core:
        return Bolt(db, db)
    if thread := thread_of(db.value):
        text = f"The core of {thread.name}."
        core = work.lookup(
            "core_diameter", "d_c", thread.core_diameter, LENGTH, text=text, table=THREAD_TABLE
        )
    else:
        core = work.result("core_diameter", "d_c", 0.84 * db, LENGTH, lead="Not a standard bolt")
    return Bolt(db, core)


def bolt_in_shear(work: Work, F: Symbol, bolt: Bolt, allowed: Allowables) -> Symbol:
    return work.stress(
        "bolt_shear_stress",
        "τ_bolt",
        4 * F / (pi * bolt.section**2),
        allowed.shear,
        label="Shear stress in the bolts",
        lead="Shear",
        advice="Use larger bolts, more of them, or a larger circle.",
    )


def bolt_in_crushing(work: Work, F: Symbol, db: Symbol, tf: Symbol, allowed: Allowables) -> Symbol:
    return work.stress(
        "bolt_crushing_stress",
        "σ_bolt",
        F / (db * tf),
        allowed.crushing,
        label="Crushing stress on the bolts",
        lead="Crushing",
        revise=db,
        advice="Use larger bolts or a thicker flange.",
    )


def bolt_in_tension(work: Work, F: Symbol, bolt: Bolt, allowed: Allowables) -> Symbol:
    return work.stress(
        "bolt_tensile_stress",
        "σ_bolt",
        4 * F / (pi * bolt.section**2),
        allowed.tension,
        label="Tensile stress in the bolts",
        advice="Use larger bolts, or more of them.",
    )


def bolts_in_tension(work: Work, F: Symbol, allowed: Allowables) -> Bolt:
    """The step that sizes and checks bolts that each pull with F."""
    message = "Give the allowable tensile stress of the bolts."
    sigma_t = need(allowed.tension, "bolt_allowable_tension", message)
    with work.step("Bolts in tension", why="The core of the thread must carry the pull."):
        work.state(F, pi / 4 * symbol("d_c") ** 2 * sigma_t)
        bolt = bolt_with_section(work, size_bolt(work, F, sigma_t, on_core=True), on_core=True)
        bolt_in_tension(work, F, bolt, allowed)
    return bolt


def circle_sentence(given: FittedBolts, ratio: Symbol | None) -> str:
    """For a question: what is stated of the number of bolts and their circle."""
    circle = stating(" on a {} circle", given.bolt_circle_diameter) or stating(
        " on a circle {} times the shaft's diameter", ratio
    )
    if given.bolt_count:
        return f"Use {given.bolt_count} bolts{circle}."
    return f"The bolts are{circle}." if circle else ""
