"""Known springs in series, in parallel or one inside another."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, least, total
from calculators.engine.inputs import Choice, Inputs, OptionalQuantity, Rows
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.springs import FAMILY, inputs, wording
from calculators.engine.problems.springs.coil import (
    TORSION,
    load_at_stress,
    shear_stress,
    stiffness,
    stress_factor,
)
from calculators.engine.problems.springs.combination_figure import Drawn, combination_figure
from calculators.engine.problems.springs.materials import allowable_shear
from calculators.engine.quantities.kinds import ENERGY, FORCE, LENGTH, MODULUS, STIFFNESS
from calculators.engine.work import Work

MOST_SPRINGS = 6


class Row(Inputs):
    stiffness = inputs.stiffness_input("k_#")
    wire_diameter = inputs.wire_input("d_#")
    mean_diameter = inputs.mean_diameter_input("D_#")
    active_coils = inputs.coils_input("n_#")
    shear_modulus = OptionalQuantity(
        "Modulus of rigidity", "G_#", MODULUS, usual=(2e4, 1.2e5), help="If it has its own."
    )
    shorter_by = OptionalQuantity(
        "Shorter than the longest by",
        "s_#",
        LENGTH,
        allow="zero",
        also=("shorter by", "difference in free length"),
        help="In parallel only.",
    )


class Given(inputs.WireInShear):
    arrangement = Choice(
        "Arrangement",
        {"parallel": "In parallel, or one inside another", "series": "In series"},
        cues={
            "parallel": ("in parallel", "side by side", "concentric", "one inside the other"),
            "series": ("in series", "end to end", "one above the other"),
        },
    )
    springs = Rows("Springs", Row, "spring", help="Give each one's stiffness, or its three sizes.")
    load = OptionalQuantity(
        "Total load", "W", FORCE, usual=inputs.USUAL_LOADS, also=inputs.LOAD_NAMES
    )
    deflection = OptionalQuantity(
        "Total deflection", "δ", LENGTH, also=inputs.DEFLECTION_NAMES, help="In place of the load."
    )


@dataclass(frozen=True)
class Member:
    i: int
    k: Symbol
    gap: Symbol | None  # how far the others deflect before it is touched
    wire: tuple[Symbol, Symbol, Symbol] | None  # K, D and d

    def works_at(self, x: Expr) -> bool:
        return self.gap is None or self.gap < x

    def load_at(self, x: Expr) -> Expr:
        return self.k * (x - self.gap if self.gap else x)


def method(work: Work, given: Given) -> None:
    count, in_series = len(given.springs), given.arrangement == "series"
    work.require(2 <= count <= MOST_SPRINGS, f"Give from 2 to {MOST_SPRINGS} springs.", "springs")
    stated, tau = inputs.one_of(given, "load", "deflection"), allowable_shear(work, given)
    members = [member(work, given, i, bool(stated or tau)) for i in range(1, count + 1)]
    message = "The longest spring is shorter by 0: leave this empty for it."
    work.require(not all(m.gap for m in members), message, "springs-0-shorter_by")

    k = combined_stiffness(work, members, in_series)
    safe = (
        safe_load(work, members, tau, in_series) if tau and all(m.wire for m in members) else None
    )
    message = "To find the safe load, give every spring's wire and coil diameters."
    work.require(bool(stated or safe or not tau), message, "springs")
    W, loads = None, []
    if stated or safe:
        W, delta = load_and_deflection(work, given, members, k, safe)
        loads = share_load(work, members, W, delta, in_series)
        check_stresses(work, members, loads, tau)
    drawn = [Drawn(m.k, m.gap, loads[m.i - 1] if loads else None) for m in members]
    work.figure(combination_figure, drawn, W, in_series=in_series)


def member(work: Work, given: Given, i: int, loaded: bool) -> Member:
    row, name, field = given.springs[i - 1], f"spring_stiffness_{i}", f"springs-{i - 1}-"
    d, D, label = row.wire_diameter, row.mean_diameter, f"Stiffness of spring {i}"
    inputs.one_of(row, "stiffness", "active_coils")
    if d or D or not row.stiffness:
        message = "Give the wire and coil diameters together, or else only the stiffness."
        d, D = need(d, f"{field}wire_diameter", message), need(D, f"{field}mean_diameter", message)
        work.require(d < D, "The coil must be larger than its wire.", D)
    wire = None
    with work.step(f"Spring {i}", why="Its own sizes fix how it behaves."):
        if d and D and not row.stiffness:
            n = need(row.active_coils, f"{field}active_coils", "Give this, or else the stiffness.")
            rate = stiffness(row.shear_modulus or given.shear_modulus, d, D, n)
            k = work.result(name, f"k_{i}", rate, STIFFNESS, label=label)
        else:
            k = work.keep(need(row.stiffness, f"{field}stiffness", "Give this."), name, label=label)
        if d and D and loaded:
            C = work.result(f"spring_index_{i}", f"C_{i}", D / d)
            wire = stress_factor(work, given.stress_correction, C, str(i)), D, d
    gap = row.shorter_by if given.arrangement == "parallel" else None
    return Member(i, k, gap if gap and gap.value else None, wire)


def combined_stiffness(work: Work, members: list[Member], in_series: bool) -> Symbol:
    if in_series:
        why = "In series each spring carries the whole load, and the deflections add."
        formula = 1 / total(1 / m.k for m in members)
    else:
        why = "In parallel the springs that are in contact move together, and their loads add."
        formula = total(m.k for m in members)
    with work.step("Combined stiffness", why=why):
        k = work.result("stiffness", "k", formula, STIFFNESS, label="Combined stiffness")
    work.answer(k)
    return k


def safe_load(work: Work, members: list[Member], tau: Symbol, in_series: bool) -> Symbol:
    with work.step("Safe load", why="The first spring to reach the allowable stress sets it."):
        limits = [
            work.result(f"safe_load_{m.i}", f"F_{m.i}", load_at_stress(tau, *m.wire), FORCE)
            for m in members
            if m.wire
        ]
        if in_series:
            reach: list[Expr] = list(limits)
            load = least(*limits)
        else:
            reach = [total((m.gap, F / m.k)) for m, F in zip(members, limits, strict=True)]
            x = work.result("safe_deflection", "δ_safe", least(*reach), LENGTH)
            load = total(m.load_at(x) for m in members if m.works_at(x))
        safe = work.result("safe_load", "W_safe", load, FORCE)
    first = min(members, key=lambda m: reach[m.i - 1].value)
    work.conclude(f"Spring {first.i} is the first to reach the allowable stress.")
    work.answer(safe)
    return safe


def load_and_deflection(
    work: Work, given: Given, members: list[Member], k: Symbol, safe: Symbol | None
) -> tuple[Symbol, Symbol]:
    staggered = any(m.gap for m in members)
    why = "The set acts as one spring of the combined stiffness."
    if staggered:
        why = "A shorter spring takes load only after its gap has closed."
    with work.step("Total load and deflection", why=why):
        if given.deflection:
            x = work.keep(given.deflection)
            load = total(m.load_at(x) for m in members if m.works_at(x)) if staggered else k * x
            W = work.result("load", "W", load, FORCE, label="Total load")
            work.answer(W)
            return W, x
        W = work.keep(need(given.load or safe, "load", "Give the load."), "load")
        formula = staggered_deflection(members, W) if staggered else W / k
        x = work.result("deflection", "δ", formula, LENGTH, label="Total deflection")
    work.answer(x)
    return W, x


def staggered_deflection(members: list[Member], W: Symbol) -> Expr:
    """Springs come into contact in order of length, until the load is held."""

    def closes(gap: Symbol) -> bool:
        return total(m.load_at(gap) for m in members if m.works_at(gap)) < W

    working = [m for m in members if m.gap is None or closes(m.gap)]
    return total((W, *(m.k * m.gap for m in working if m.gap))) / total(m.k for m in working)


def share_load(
    work: Work, members: list[Member], W: Symbol, x: Symbol, in_series: bool
) -> list[Symbol]:
    loads, stored = [], []
    with work.step("Each spring", why="Its load is its stiffness times its own deflection."):
        for m in members:
            name, text, label = f"spring_load_{m.i}", f"W_{m.i}", f"Load on spring {m.i}"
            if in_series or m.works_at(x):
                load = work.result(name, text, W if in_series else m.load_at(x), FORCE, label=label)
            else:
                load = work.lookup(name, text, 0, FORCE, text="It is not touched.", label=label)
            name, label = f"spring_deflection_{m.i}", f"Deflection of spring {m.i}"
            own = work.result(name, f"δ_{m.i}", load / m.k, LENGTH, label=label)
            work.answer(own if in_series else load)
            loads.append(load)
            stored.append(load * own)
        work.result("energy", "U", total(stored) / 2, ENERGY, unit="N·mm", lead="Energy stored")
    return loads


def check_stresses(
    work: Work, members: list[Member], loads: list[Symbol], tau: Symbol | None
) -> None:
    with work.step("Shear stresses", why=TORSION):
        for m, W in zip(members, loads, strict=True):
            if m.wire:
                K, D, d = m.wire
                stress = work.stress(
                    f"spring_stress_{m.i}",
                    f"τ_{m.i}",
                    shear_stress(K, W, D, d),
                    tau,
                    label=f"Stress in spring {m.i}",
                    advice="Reduce the load, or use a thicker wire.",
                )
                work.answer(stress)
            elif tau:
                work.warn(f"Spring {m.i} is not checked: its wire and coil are not given.")


def describe(i: int, row: Row, parallel: bool) -> str:
    has = listed(
        stating("a stiffness of {}", row.stiffness),
        stating("{} active coils", row.active_coils),
        stating("{} wire on a mean diameter of {}", row.wire_diameter, row.mean_diameter),
        stating("a modulus of rigidity of {}", row.shear_modulus),
    )
    shorter = stating("; it is {} shorter than the longest", row.shorter_by) if parallel else ""
    return f"Spring {i} has {has}{shorter}."


def question(given: Given) -> str:
    rows, parallel = given.springs, given.arrangement == "parallel"
    limited = bool(given.allowable_shear or given.ultimate_strength)
    loaded = bool(given.load or given.deflection or limited)
    stressed = loaded and any(row.wire_diameter for row in rows)
    modulus = any(row.active_coils and not row.shear_modulus for row in rows)
    wanted = listed(
        "the combined stiffness",
        "the safe load" * (limited and all(row.wire_diameter for row in rows)),
        ("the total load" if given.deflection else "the total deflection") * loaded,
        f"the {'load on' if parallel else 'deflection of'} each spring" * loaded,
        "the shear stresses" * stressed,
    )
    return sentences(
        f"A set of {len(rows)} helical springs works in {given.arrangement}.",
        *(describe(i, row, parallel) for i, row in enumerate(rows, 1)),
        stating("The set carries {}.", given.load),
        stating("The set is deflected by {}.", given.deflection),
        wording.shear_sentences(given, modulus=modulus, stress=stressed),
        f"Find {wanted}.",
    )


PROBLEM = Problem(
    slug="spring-combination",
    title="Springs in series and parallel",
    family=FAMILY,
    rank=9,
    summary="The combined stiffness of known springs, and the load and stress in each.",
    synonyms=(
        "springs in series",
        "springs in parallel",
        "composite spring",
        "compound spring",
        "equivalent stiffness",
        "load shared by each spring",
        "one spring inside the other",
    ),
    given=Given,
    main=("arrangement", "springs", "load", "deflection", "shear_modulus"),
    method=method,
    question=question,
    examples=(
        Example(
            "Two springs, one shorter",
            {
                "springs": [
                    {"wire_diameter": "10 mm", "mean_diameter": "80 mm", "active_coils": "9"},
                    {
                        "wire_diameter": "7 mm",
                        "mean_diameter": "50 mm",
                        "active_coils": "11",
                        "shorter_by": "12 mm",
                    },
                ],
                "load": "1.4 kN",
            },
        ),
        Example(
            "Three stiffnesses in series",
            {
                "arrangement": "series",
                "springs": [{"stiffness": f"{k} N/mm"} for k in (20, 30, 60)],
                "load": "450 N",
            },
        ),
        Example(
            "Safe load of two in series",
            {
                "arrangement": "series",
                "springs": [
                    {"wire_diameter": "8 mm", "mean_diameter": "64 mm", "active_coils": "10"},
                    {"wire_diameter": "6 mm", "mean_diameter": "42 mm", "active_coils": "14"},
                ],
                "allowable_shear": "320 MPa",
            },
        ),
    ),
)
