"""What welds share that hold a bar out from a wall: normal and shear loads, combined."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, sqrt, symbol, total
from calculators.engine.inputs import Choice, Flag, OptionalQuantity
from calculators.engine.phrases import sentences
from calculators.engine.problems.welds import group_sizing as sizing
from calculators.engine.problems.welds.absent import report_nil
from calculators.engine.problems.welds.cantilever_figure import loads_figure
from calculators.engine.problems.welds.group_sizing import GroupWeld, Section
from calculators.engine.problems.welds.material import Material
from calculators.engine.quantities.kinds import (
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    MOMENT,
    SECTION_MODULUS,
    STRESS,
)
from calculators.engine.work import Work

OTHER_LOADS = "Other loads"
_COMBINATIONS = {
    "tresca": "Maximum shear stress (Khurmi & Gupta, Bhandari)",
    "resultant": "Vector sum (Shigley, structural practice)",
}
_WHY_COMBINED = {
    "tresca": "As in Khurmi & Gupta and Bhandari, the maximum shear stress theory combines them.",
    "resultant": "As in Shigley, they add as vectors, and the sum counts as shear on the throat.",
}


class Cantilever(GroupWeld):
    load_distance = OptionalQuantity(
        "Distance of the load",
        "e",
        LENGTH,
        allow="zero",
        also=("eccentricity", "overhang", "from the weld", "from the support", "cantilever length"),
        help="From the plane of the welds.",
    )
    bending_moment = OptionalQuantity(
        "Bending moment",
        "M_0",
        MOMENT,
        also=("M", "M_b", "bending couple"),
        help="Only if the question states it. It adds to that of the load.",
        group=OTHER_LOADS,
    )
    axial_load = OptionalQuantity(
        "Axial pull",
        "F",
        FORCE,
        also=("axial load", "axial force", "tensile force", "direct pull"),
        group=OTHER_LOADS,
    )
    direct_shear = Flag(
        "Count the direct shear",
        default=True,
        also=("direct shear", "primary shear", "transverse shear"),
        help="Turn it off where the question says to neglect it.",
        quiet=True,
    )
    combination = Choice(
        "Combine the stresses by",
        _COMBINATIONS,
        cues={
            "tresca": ("maximum shear stress theory", "principal shear stress"),
            "resultant": ("resultant stress", "vector sum", "vectorially"),
        },
    )


@dataclass(frozen=True)
class Loads:
    """For each mm of weld, at the worst point. None is a load that does not act."""

    direct: Symbol | None = None
    torsion: Symbol | None = None
    bending: Symbol | None = None
    axial: Symbol | None = None

    @property
    def shear(self) -> Expr | None:
        return sum_of(self.direct, self.torsion)

    @property
    def normal(self) -> Expr | None:
        return sum_of(self.bending, self.axial)


def sum_of(*terms: Expr | None) -> Expr | None:
    return total(terms) if any(terms) else None


def nonzero(distance: Symbol | None) -> Symbol | None:
    return distance if distance and distance.value else None


def combined(given: Cantilever, normal: Expr | None, shear: Expr | None) -> Expr:
    """The load that counts as shear on the throat."""
    if normal and given.combination == "tresca":
        normal = normal / 2
    return sqrt(normal**2 + shear**2) if normal and shear else total([normal, shear])


def bending_moment(work: Work, given: Cantilever, P: Symbol | None) -> Symbol | None:
    e = nonzero(given.load_distance) if P else None
    if P and not (given.load_distance or given.bending_moment):
        work.assume("No distance is given, so the load acts in the plane of the welds.")
    moment = sum_of(P * e if P and e else None, given.bending_moment)
    if moment is None:
        report_nil(work, "moment", "M", MOMENT)
        return None
    with work.step("Bending moment", why="It is greatest at the welds, where the bar is held."):
        return work.result("moment", "M", moment, MOMENT, label="Bending moment")


def per_length(work: Work, kind: str, formula: Expr | None) -> Symbol | None:
    name, mark, lead = f"{kind}_per_length", f"q_{kind[0]}", kind.capitalize()
    if formula is None:
        report_nil(work, name, mark, FORCE_PER_LENGTH)
        return None
    return work.result(name, mark, formula, FORCE_PER_LENGTH, lead=lead)


def loads_per_length(
    work: Work,
    given: Cantilever,
    L: Symbol,
    P: Symbol | None,
    *,
    bending: Expr | None,
    torsion: Expr | None = None,
) -> Loads:
    if P and not given.direct_shear:
        work.assume("The direct shear is neglected.")
    why = "A force is shared evenly; a moment loads most the weld farthest from its axis."
    with work.step("Loads on each mm of weld", why=why):
        loads = Loads(
            per_length(work, "direct", P / L if P and given.direct_shear else None),
            per_length(work, "torsion", torsion),
            per_length(work, "bending", bending),
            per_length(work, "axial", given.axial_load and given.axial_load / L),
        )
    require_some(work, loads.normal, loads.shear)
    return loads


def require_some(work: Work, normal: Expr | None, shear: Expr | None) -> None:
    message = "With the direct shear neglected and no arm, nothing loads the weld."
    work.require(bool(normal or shear), message, "load_distance")


def resultant(work: Work, given: Cantilever, loads: Loads) -> Symbol:
    why = _WHY_COMBINED[given.combination] if loads.normal else "The weld is in shear alone."
    label = "Greatest load per mm of weld"
    with work.step("Combined load", why=why):
        q = combined(given, loads.normal, loads.shear)
        q = work.result("resultant_per_length", "q", q, FORCE_PER_LENGTH, label=label)
        if loads.direct and loads.torsion:
            work.note("The two shears are added outright, which errs on the safe side.")
        if loads.axial and not (loads.bending or loads.shear) and given.combination == "tresca":
            work.note(
                "Under a pull alone this theory lets the throat carry twice the allowable shear "
                "stress. A book that holds it to that stress is using the vector sum."
            )
    return q


def stresses(
    work: Work, material: Material, section: Section, L: Symbol, Z: Symbol, loads: Loads, q: Symbol
) -> Symbol:
    t = section.t

    def stress(kind: str, mark: str, load: Symbol | None) -> Symbol | None:
        if load is None:
            report_nil(work, f"{kind}_stress", mark, STRESS)
        return load and work.result(
            f"{kind}_stress", mark, load / t, STRESS, lead=kind.capitalize()
        )

    with work.step("Stresses on the throat", why="Each is its load per mm over the throat."):
        sizing.throat_area(work, section, L)
        work.result("section_modulus", "Z", t * Z, SECTION_MODULUS)
        tau = sum_of(
            stress("direct", "τ_d", loads.direct), stress("torsional", "τ_t", loads.torsion)
        )
        sigma = sum_of(stress("bending", "σ_b", loads.bending), stress("axial", "σ_a", loads.axial))
        principal = total([sigma, tau])
        if sigma and tau:
            principal = sigma / 2 + sqrt((sigma / 2) ** 2 + tau**2)
        normal = work.result("maximum_principal_stress", "σ_max", principal, STRESS)
        greatest = sizing.greatest_stress(work, material, section, q)
        if material.tension and normal > material.tension:
            advice = "The weld is sized for shear; use a larger one if tension also limits it."
            work.check(normal.name, normal, at_most=material.tension, binding=False, advice=advice)
    return greatest


def finish(
    work: Work,
    given: Cantilever,
    material: Material,
    section: Section | None,
    *,
    L: Symbol,
    Z: Symbol,
    loads: Loads,
    q: Symbol,
    sole_load: Symbol | None,
) -> Section | None:
    """The size, unless `section` is already rated for a safe load, and then the stresses.

    `sole_load` is the transverse load, if nothing else acts.
    """
    rated = section is not None
    section = section or sizing.sized_section(work, given, material, q)
    if section is None:
        return None
    stress = stresses(work, material, section, L, Z, loads, q)
    where = ", at the weld farthest from the neutral axis" if loads.bending else ""
    work.conclude(f"Shear on the throat governs{where}.")
    if rated:
        return section
    if given.weld_size and loads.normal:
        work.answer("maximum_principal_stress")
    sizing.report_stress(work, given, material, stress)
    if material.shear and sole_load:
        with work.step("Safe load", why="The stress grows in step with the load."):
            sizing.safe_load(work, sole_load * material.shear / stress, sole_load.symbol)
    return section


def safe_load(
    work: Work,
    given: Cantilever,
    section: Section,
    tau: Symbol,
    *,
    mark: str,
    normal: Expr | None,
    shear: Expr | None,
) -> Symbol:
    """`normal` and `shear` are the loads per mm of weld for each newton of the load `mark`."""
    require_some(work, normal, shear)
    per_newton = combined(given, normal, shear)
    why = f"Every load on the weld is in proportion to {mark}; combined, they may just reach τ t."
    with work.step("Safe load", why=why):
        work.state(tau * section.t, symbol(mark) * per_newton)
        capacity = sizing.safe_load(work, tau * section.t / per_newton, mark)
        work.note("The working below puts this load back in.")
    work.answer(capacity)
    return work.keep(capacity, "load")


def safe_bending_moment(
    work: Work, given: Cantilever, section: Section, tau: Symbol, Z: Symbol
) -> Symbol:
    moment, why = tau * section.t * Z, "Acting alone, it may bring the bending stress up to τ."
    if given.combination == "tresca":
        moment = 2 * tau * section.t * Z
        why = "Acting alone, it gives a maximum shear stress of half the bending stress."
    with work.step("Safe bending moment", why=why):
        return work.result("safe_bending_moment", "M_safe", moment, MOMENT)


def draw_loads(work: Work, given: Cantilever, loads: Loads, q: Symbol) -> None:
    """The vectors at the worst point, where a normal load and a shear both act."""
    normal = [load for load in (loads.bending, loads.axial) if load]
    shear = [load for load in (loads.direct, loads.torsion) if load]
    if normal and shear:
        halved = given.combination == "tresca"
        work.figure(loads_figure, normal=normal, shear=shear, q=q, halved=halved)


def method_sentences(given: Cantilever) -> str:
    return sentences(
        "" if given.direct_shear else "Neglect the direct shear.",
        "Combine the stresses as vectors." if given.combination == "resultant" else "",
    )
