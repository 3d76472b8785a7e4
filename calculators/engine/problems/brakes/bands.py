"""The working of a band brake once its ratio of tensions is known: tensions, lever and section."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, greatest, least, symbol
from calculators.engine.problems.brakes.band_figure import Lap, band_lever_figure
from calculators.engine.problems.brakes.band_inputs import Arms, BandLever
from calculators.engine.problems.brakes.drum import (
    Direction,
    braking_torque,
    check_force,
    directions,
    heat_and_stop,
    report_locking,
    warn_if_wide,
)
from calculators.engine.problems.brakes.shoes import WIDTH_ROUNDING
from calculators.engine.quantities.kinds import FORCE, LENGTH, PRESSURE, TORQUE
from calculators.engine.rounding import up
from calculators.engine.work import Work

TIGHT, SLACK = "Tight side tension", "Slack side tension"
MOMENTS = "Moments about the fulcrum"


@dataclass(frozen=True)
class Band:
    """`D` and `r` are measured to the band, and `k` is the ratio of its tensions."""

    D: Symbol
    r: Symbol
    k: Symbol
    lap: Lap
    allowable_pressure: Symbol | None = None


def work_band(work: Work, given: BandLever, band: Band, T: Symbol | None) -> None:
    arms = Arms.of(given)
    work.require(band.k > 1, "The ratio of tensions must be above 1.", band.k)
    if arms.opposed and given.left_arm.value == given.right_arm.value:
        message = "With equal arms a differential lever cannot tighten the band. Is it additive?"
        work.require(False, message, "right_arm")
    if given.lever_force and not (T or given.tight_tension or given.slack_tension):
        found = from_lever_force(work, given, band, arms, given.lever_force)
    else:
        found = from_tensions(work, given, band, arms, T)
    if found is not None:
        T1, T_B = found
        band_section(work, given, band, T1)
        heat_and_stop(work, given, T_B)


def from_tensions(
    work: Work, given: BandLever, band: Band, arms: Arms, T: Symbol | None
) -> tuple[Symbol, Symbol]:
    with work.step("Tensions in the band", why="Their difference, at the rim, is the torque."):
        T1, T2 = tensions(work, given, band, T)
        T_B = braking_torque(work, T, (T1 - T2) * band.r)
    work.answer(T1, T2, None if T else T_B)
    if arms.exist:
        self_locking(work, given, band, arms)
        if given.lever_length or given.lever_force:
            lever_forces(work, given, band, arms, T1, T2)
        else:
            work.warn("The force on the lever is not found: it needs the length of the lever.")
    return T1, T_B


def tensions(work: Work, given: BandLever, band: Band, T: Symbol | None) -> tuple[Symbol, Symbol]:
    r, k = band.r, band.k
    if T is not None:
        work.state(T, (symbol("T_1") - symbol("T_2")) * r)
        T2 = work.result("slack_tension", "T_2", T / (r * (k - 1)), FORCE, label=SLACK)
    elif given.tight_tension is None and given.slack_tension is not None:
        T2 = work.keep(given.slack_tension)
    else:
        stated = given.tight_tension
        T1 = work.keep(stated) if stated else greatest_tension(work, given, band)
        return T1, work.result("slack_tension", "T_2", T1 / k, FORCE, label=SLACK)
    return work.result("tight_tension", "T_1", k * T2, FORCE, label=TIGHT), T2


def greatest_tension(work: Work, given: BandLever, band: Band) -> Symbol:
    sigma, p = given.allowable_tension, band.allowable_pressure
    w, t = given.band_width, given.band_thickness
    by_stress = sigma * w * t if sigma and w and t else None
    by_pressure = p * band.r * w if p and w else None
    message = "Give the torque, a tension, the force on the lever, or the band's size and stress."
    need(by_stress or by_pressure, "torque", message)
    lead = "The most that the band may carry"
    limit = least(by_stress, by_pressure)
    return work.result("tight_tension", "T_1", limit, FORCE, label=TIGHT, lead=lead)


def self_locking(work: Work, given: BandLever, band: Band, arms: Arms) -> list[Direction]:
    """Returns the directions in which the brake does not lock."""
    locks = {way: arms.moment(way, band.k, None) <= 0 for way in directions(given)}
    if arms.opposed:
        short, long = sorted((given.left_arm, given.right_arm))
        why = "A tight end on the shorter arm helps the lever, and may hold the band on unaided."
        with work.step("Self-locking", why=why):
            side = "left" if long is given.left_arm else "right"
            work.note(f"The lever force must pull the {side} end, whose arm is the longer.")
            lead = "It just locks with a shorter arm of"
            work.result(
                "self_locking_short_arm", f"{short.symbol}_0", long / band.k, LENGTH, lead=lead
            )
            lead = "Or with a longer arm of"
            work.result(
                "self_locking_long_arm", f"{long.symbol}_0", band.k * short, LENGTH, lead=lead
            )
            for way, locked in locks.items():
                verdict = f"the tight end is on the shorter arm, and at {short} it "
                verdict += "locks" if locked else "does not lock"
                if way.clockwise == (side == "left"):
                    verdict = "the tight end is on the longer arm, so it cannot lock"
                work.note(f"{way.title}: {verdict}.")
        if not any(locks.values()):
            work.conclude("The brake is not self-locking.")
    for way, locked in locks.items():
        report_locking(work, way, locked)
    return [way for way, locked in locks.items() if not locked]


def lever_forces(
    work: Work, given: BandLever, band: Band, arms: Arms, T1: Symbol, T2: Symbol
) -> None:
    l = given.lever_length or lever_length(work, given, arms, T1, T2)
    forces = {}
    for way in directions(given):
        label, letter, moment = (
            f"Force on the lever, {way.name}",
            way.symbol("P"),
            arms.moment(way, T1, T2),
        )
        with work.step(label, why=tight_end(way)):
            work.state(symbol(letter) * l, moment, lead=MOMENTS)
            P = work.result(f"{way.name}_lever_force", letter, moment / l, FORCE, label=label)
            if P <= 0:
                work.note("No force is needed. A negative one is the pull that frees the band.")
        forces[way] = P
        work.answer(P)
        work.figure(band_lever_figure, arms, band.lap, way, P=P, T1=T1, T2=T2)
    if len({P.value for P in forces.values()}) > 1:
        easier = min(forces, key=lambda way: forces[way].value)
        work.conclude(f"{easier.title} rotation needs the least force.")
    if given.lever_length and given.lever_force:
        with work.step("Check the force applied", why="It must be no less than the force needed."):
            check_force(work, "lever_force", given.lever_force, greatest(*forces.values()))


def lever_length(work: Work, given: BandLever, arms: Arms, T1: Symbol, T2: Symbol) -> Symbol:
    P = need(given.lever_force, "lever_length", "Give the length of the lever.")
    way = max(directions(given), key=lambda way: arms.moment(way, T1, T2).value)
    moment = arms.moment(way, T1, T2)
    message = "The brake locks by itself, so no length of lever follows. Give the length."
    work.require(moment > 0, message, "lever_length")
    why = f"The force given must be enough for {way.name} rotation."
    with work.step("Length of the lever", why=why):
        work.state(P * symbol("l"), moment, lead=MOMENTS)
        l = work.result("lever_length", "l", moment / P, LENGTH)
    work.answer(l)
    return l


def from_lever_force(
    work: Work, given: BandLever, band: Band, arms: Arms, P: Symbol
) -> tuple[Symbol, Symbol] | None:
    work.require(arms.exist, "Give the arm at which the lever pulls the band.", "right_arm")
    l = need(given.lever_length, "lever_length", "Give the length of the lever, or the torque.")
    free = self_locking(work, given, band, arms)
    if not free:
        work.conclude("The brake locks, so the force on the lever sets no limit to its torque.")
        return None
    found = []
    for way in free:
        prefix = f"{way.name}_" if len(free) > 1 else ""
        tight, slack, torque = (way.symbol(s) if prefix else s for s in ("T_1", "T_2", "T_B"))
        label = f"Braking torque, {way.name}"
        with work.step(label, why=tight_end(way)):
            work.state(P * l, arms.moment(way, symbol(tight), symbol(slack)), lead=MOMENTS)
            pull = P * l / arms.moment(way, band.k, None)
            T2 = work.result(f"{prefix}slack_tension", slack, pull, FORCE, label=SLACK)
            T1 = work.result(f"{prefix}tight_tension", tight, band.k * T2, FORCE, label=TIGHT)
            T = work.result(f"{way.name}_torque", torque, (T1 - T2) * band.r, TORQUE, label=label)
        found.append((T, T1, T2, way))
        work.answer(T)
        work.figure(band_lever_figure, arms, band.lap, way, P=P, T1=T1, T2=T2)
    T, T1, T2, way = max(found, key=lambda one: one[0].value)
    if len(found) > 1:
        T1, T2 = (
            work.keep(T1, "tight_tension", label=TIGHT),
            work.keep(T2, "slack_tension", label=SLACK),
        )
        if found[0][0].value != found[1][0].value:
            work.conclude(f"The torque is greater {way.name}, so that direction governs.")
    work.answer(T1, T2)
    return T1, work.keep(T, "braking_torque")


def tight_end(way: Direction) -> str:
    towards, tight = ("right", "left") if way.clockwise else ("left", "right")
    return f"The drum drags the band over to the {towards}, so the {tight} end is the tight one."


def band_section(work: Work, given: BandLever, band: Band, T1: Symbol) -> None:
    sigma, p, r = given.allowable_tension, band.allowable_pressure, band.r
    w, t = given.band_width, given.band_thickness
    with work.step("Section of the band", why="The tight end is the most heavily loaded."):
        if sigma is not None:
            work.state(T1, sigma * symbol("w") * symbol("t"))
        if sigma is not None and t is None:
            needed, lead = (T1 / (sigma * w), "") if w else (0.005 * band.D, "By usual proportion")
            t = work.size("band_thickness", "t", needed, up(0.5), lead=lead)
            work.answer(t)
        elif t is not None:
            t = work.keep(t)
        if w is not None:
            w = work.keep(w)
        elif sigma or p:
            by_stress = T1 / (sigma * t) if sigma and t else None
            w = work.size(
                "band_width", "w", greatest(by_stress, p and T1 / (p * r)), WIDTH_ROUNDING
            )
            warn_if_wide(work, w, band.D)
            work.answer(w)
        if w and t:
            work.stress("band_stress", "σ", T1 / (w * t), sigma, advice="Use a larger section.")
        # A band that lies on blocks does not press on the drum itself.
        if w and isinstance(band.lap, Symbol):
            work.stress(
                "maximum_pressure",
                "p_max",
                T1 / (r * w),
                p,
                kind=PRESSURE,
                lead="Lining pressure",
                advice="Use a wider band or a larger drum.",
            )
