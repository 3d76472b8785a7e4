"""The ring seam of a boiler, once its plate and rivet are known."""

import math
from dataclasses import dataclass

from calculators.engine.errors import InputError
from calculators.engine.formula import Expr, Symbol, greatest, number, pi
from calculators.engine.inputs import OptionalQuantity
from calculators.engine.problems.allowables import Allowables
from calculators.engine.problems.rivets.boiler import Boiler
from calculators.engine.problems.rivets.seam import (
    LAYOUT,
    MOST_ROWS,
    ROW_NAMES,
    Layout,
    Seam,
    SeamSizes,
    arrangement_input,
    count_rivets,
    maximum_pitch,
    minimum_pitch,
    seam_efficiency,
    seam_strength,
)
from calculators.engine.problems.rivets.seam_design import check_pitch, space_rows
from calculators.engine.problems.rivets.strength import rivet_shear_value, rivet_value
from calculators.engine.quantities.kinds import COUNT, FORCE, FRACTION, LENGTH
from calculators.engine.rounding import Rounding, unrounded, up
from calculators.engine.work import Work

WHOLE = up(unit="")
ADVICE = "Use another row of rivets, or a thicker plate."


class RingJoint(Boiler):
    rows = OptionalQuantity(
        "Rows of rivets",
        "n_r",
        COUNT,
        limits=(1, MOST_ROWS),
        also=ROW_NAMES,
        help="Empty: two rows, or as many as the rivets need.",
        group=LAYOUT,
    )
    arrangement = arrangement_input()
    circumferential_joint_efficiency = OptionalQuantity(
        "Assumed efficiency of the circumferential joint",
        "η_c",
        FRACTION,
        limits=(0.01, 0.99),
        also=("efficiency of the lap joint", "circumferential efficiency", "ring joint efficiency"),
        help="If the question states one, the pitch starts from it.",
        group=LAYOUT,
    )


@dataclass(frozen=True)
class Ring:
    """The shell and its rivet, before the rivets are shared among rows."""

    t: Symbol
    d: Symbol
    F: Symbol  # the end thrust
    N: Symbol  # the rivets that it needs
    L: Symbol  # the circumference
    p_c: Symbol | None  # the pitch that gives the assumed efficiency


@dataclass(frozen=True)
class RingSeam:
    layout: Layout
    sizes: SeamSizes
    thrust: Symbol
    overlap: Symbol


def design_ring(
    work: Work, given: RingJoint, stresses: Allowables, t: Symbol, d: Symbol
) -> RingSeam:
    ring = rivets_for_thrust(work, given, stresses, t, d)
    rows = choose_rows(work, given, ring, stresses.tension)
    layout = Layout("lap", int(rows.value), chain=rows > 1 and given.arrangement == "chain")
    seam = count_rivets(work, layout, rows, None)
    p = pitch_round_the_shell(work, ring, seam, rows)
    back_pitch, _, margin = space_rows(work, layout, p, d, binding=False)
    with work.step("Overlap of the plates", why="It holds the rows, and a margin on each side."):
        length = (rows - 1) * back_pitch + 2 * margin if back_pitch else 2 * margin
        overlap = work.result("overlap", "l", length, LENGTH)

    sizes = SeamSizes(t, d, p, back_pitch, margin=margin)
    strength = seam_strength(work, seam, sizes, stresses)
    assert strength
    _, eta_t = seam_efficiency(work, sizes, strength, stresses.tension)
    work.note("Textbooks call η_t the efficiency of the circumferential joint.")
    if (assumed := given.circumferential_joint_efficiency) and eta_t < assumed:
        work.note(f"It is below the {assumed} that was assumed.")
    with work.step("Check the whole ring", why="All its pitch lengths together carry the thrust."):
        capacity = work.result("joint_capacity", "F_j", strength.value * ring.L / p, FORCE)
        work.check("joint_capacity", capacity, at_least=ring.F, advice=ADVICE)
    return RingSeam(layout, sizes, ring.F, overlap)


def fails_with(given: RingJoint, stresses: Allowables, t: Symbol, hole: float) -> bool:
    """Whether the seam, designed on a spare page with this hole, would fail a check."""
    spare = Work(given, {})
    try:
        design_ring(spare, given, stresses, t, Symbol("d", hole, LENGTH, exact=True))
    except InputError:
        return True
    return not all(check.passed for check in spare.checks())


def rivets_for_thrust(
    work: Work, given: RingJoint, stresses: Allowables, t: Symbol, d: Symbol
) -> Ring:
    D, eta_c = given.inner_diameter, given.circumferential_joint_efficiency
    with work.step("End thrust", why="The steam on the end plate pulls the shell rings apart."):
        F = work.result("end_thrust", "F", pi / 4 * D**2 * given.pressure, FORCE)
    with work.step("Number of rivets", why="The rivets of the lap share the thrust equally."):
        in_shear = rivet_shear_value(work, d, None, stresses.needed("shear"))
        value = rivet_value(work, in_shear, d, t, stresses.crushing) or in_shear
        N = work.size("rivet_count", "N", F / value, WHOLE, kind=COUNT, label="Rivets needed")
    with work.step("Length of the seam", why="It runs round the mean circle of the shell."):
        L = work.result("circumference", "L", pi * (D + t), LENGTH)
        p_c = None
        if eta_c:
            lead = "Pitch for the assumed efficiency"
            p_c = work.result("efficiency_pitch", "p_c", d / (1 - eta_c), LENGTH, lead=lead)
    return Ring(t, d, F, N, L, p_c)


def choose_rows(work: Work, given: RingJoint, ring: Ring, sigma_t: Symbol | None) -> Symbol:
    if given.rows:
        rows = work.keep(given.rows)
    else:
        first: Expr = ring.N / (ring.L / ring.p_c) if ring.p_c else number(2)
        why = "Each row holds L / p_c rivets." if ring.p_c else "A double riveted lap is usual."
        with work.step("Number of rows", why=why):
            rounding = _row_rounding(ring, sigma_t, first.value)
            rows = work.size("rows", "n_r", first, rounding, kind=COUNT, label="Rows of rivets")
    work.require(rows <= MOST_ROWS, f"A seam has at most {MOST_ROWS} rows.", rows)
    return rows


def _row_rounding(ring: Ring, sigma_t: Symbol | None, first: float) -> Rounding:
    def too_few(rows: float) -> bool:
        in_row = math.ceil(ring.N.value / rows)
        tears = sigma_t is not None and (ring.L - in_row * ring.d) * ring.t * sigma_t < ring.F
        return tears or ring.L / in_row < 2 * ring.d

    def enough(required: float) -> float:
        rows = min(max(WHOLE.apply(required), 1), MOST_ROWS)
        while rows < MOST_ROWS and too_few(rows):
            rows += 1
        return rows

    if first > MOST_ROWS:
        return Rounding("the most that a seam has", enough)
    if enough(first) > WHOLE.apply(first):
        return Rounding("as fewer rows would crowd the rivets or let the plate tear", enough)
    return Rounding(WHOLE.rule, enough)


def pitch_round_the_shell(work: Work, ring: Ring, seam: Seam, rows: Symbol) -> Symbol:
    L, why = ring.L, "A row must carry its share, and be close enough not to leak."
    with work.step("Rivets in each row", why=why):
        p_min, p_max = minimum_pitch(work, seam.layout, ring.d), maximum_pitch(work, seam, ring.t)
        fewest = greatest(ring.N / rows, L / p_max, ring.p_c and L / ring.p_c)
        in_row = work.size("rivets_per_row", "N_1", fewest, WHOLE, kind=COUNT)
        work.result("total_rivets", "N_t", rows * in_row, COUNT, label="Rivets in the joint")
    with work.step("Pitch", why="It is not rounded, for a whole number of rivets must go round."):
        p = work.size("pitch", "p", L / in_row, unrounded())
        message = f"The {in_row} holes of a row leave no plate between them. {ADVICE}"
        work.require(p > ring.d, message, p, in_row, rows, ring.d, "pressure")
        check_pitch(work, p, p_min, p_max, ADVICE)
    return p
