"""A ball or roller bearing: its life, the capacity that it needs, or the load that it can carry."""

import math

from calculators.engine.errors import InputError, need
from calculators.engine.formula import Expr, Symbol, ln, symbol
from calculators.engine.phrases import listed
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.bearings import FAMILY
from calculators.engine.problems.bearings.rolling_figure import Sizes, bearing_figure, life_figure
from calculators.engine.problems.bearings.rolling_inputs import (
    Given,
    asks_equivalent_load,
    question,
)
from calculators.engine.problems.bearings.rolling_loads import (
    Cycle,
    equivalent_load,
    has_thrust,
    raised,
    rooted,
    work_cycle,
)
from calculators.engine.problems.bearings.rolling_tables import (
    BALL_BEARINGS,
    BEARING_TABLE,
    BallBearing,
)
from calculators.engine.problems.factors import scaled
from calculators.engine.quantities import show
from calculators.engine.quantities.kinds import FORCE, LENGTH, TIME
from calculators.engine.rounding import Rounding, up
from calculators.engine.work import Work

MILLION = 1e6
_RATED_RELIABILITY = 0.9
_TRIALS_SHOWN = 6


def method(work: Work, given: Given) -> None:
    ball = given.bearing_type == "ball"
    work.assume(f"Life goes inversely as load to the power {'3' if ball else '10/3'}.")
    cycle = work_cycle(work, given)
    a = life_factor(work, given)
    wanted, L10 = life_wanted(work, given, cycle.speed, a)
    C, sizes, radial = given.dynamic_capacity, None, None
    if not (given.duty or given.radial_load or has_thrust(given)):
        P, radial = safe_load(work, given, L10)
    else:
        bearing = select(work, given, cycle, L10) if ball and C is None else None
        sizes, C0 = list_bearing(work, bearing) if bearing else (None, given.static_capacity)
        P = equivalent_load(work, given, cycle, C0)
        work.answer(P if asks_equivalent_load(given) else None)
        if L10:
            C = capacity_needed(work, given, P, L10, bearing)
        elif bearing:
            with work.step("Dynamic capacity", why="The table rates each bearing."):
                C = _tabled(work, bearing, "dynamic_capacity", "C")
        if C:
            life_given(work, given, C, P, a, cycle.speed, wanted)
    thrust = ("F_a" if given.duty else given.axial_load) if has_thrust(given) else None
    load = "F_r" if given.duty else radial or given.radial_load
    work.figure(bearing_figure, roller=not ball, radial=load, axial=thrust, sizes=sizes)
    if C:
        work.figure(life_figure, C, P, 3 if ball else 10 / 3)


def life_factor(work: Work, given: Given) -> Symbol | None:
    """The life at the stated reliability over the rating life; None where they are the same."""
    R = given.reliability
    work.require(R < 1, "No bearing is certain to survive: give less than 100 %.", R)
    if math.isclose(R.value, _RATED_RELIABILITY):
        work.keep(Symbol("a", 1, exact=True), "life_factor")
        work.assume("The life is the rating life, which 90 % of bearings reach.")
        return None
    why = "Lives scatter by Weibull's law, with the slope 1.17 of Bhandari and Khurmi & Gupta."
    with work.step("Reliability", why=why):
        rated = Symbol("R_90", _RATED_RELIABILITY, exact=True)
        slope = Symbol("b", 1.17, exact=True)
        return work.result("life_factor", "a", (ln(1 / R) / ln(1 / rated)) ** (1 / slope))


def life_wanted(
    work: Work, given: Given, N: Symbol | None, a: Symbol | None
) -> tuple[Symbol | None, Symbol | None]:
    """In revolutions: the life asked for, and the rating life that gives it."""
    with work.step("Life wanted", why="Bearings are rated by revolutions, at 90 % reliability."):
        if given.life_revolutions:
            L = work.keep(given.life_revolutions)
            if N and not given.states("life"):
                work.result("life", "L_h", L / (60 * N), TIME, unit="h", label="Life wanted")
        elif given.life:
            N = need(N, "speed", "Give the speed, to turn the hours into revolutions.")
            turns = 60 * N * given.life.to("h")
            L = work.result("life_revolutions", "L", turns, label="Life in revolutions")
        else:
            return None, None
        if a is None:
            return L, work.keep(L, "rating_life_revolutions")
        return L, work.result("rating_life_revolutions", "L_10", L / a)


def safe_load(work: Work, given: Given, L10: Symbol | None) -> tuple[Symbol, Symbol]:
    message = "Give the load, or both the dynamic capacity and the life to find it from."
    C, L10 = need(given.dynamic_capacity, "radial_load", message), need(L10, "radial_load", message)
    with work.step("Load for this life", why="The load-life relation is solved for the load."):
        work.state(L10, MILLION * raised(given, C / symbol("P")))
        P = work.result("equivalent_load", "P", C / rooted(given, L10 / MILLION), FORCE)
        Ks, V = given.service_factor, given.rotation_factor
        load = P if Ks.value == V.value == 1 else P / scaled(Ks, V)
        radial = work.result("radial_load", "F_r", load, FORCE, lead="If purely radial")
    work.answer(radial)
    return P, radial


def _capacity(given: Given, P: Symbol, L10: Symbol) -> Expr:
    return P * rooted(given, L10 / MILLION)


def candidates(work: Work, given: Given) -> list[BallBearing]:
    """The table's bearings of the stated bore and series, the weakest first."""
    bore, series = given.bore, given.series
    if not (bore or series):
        if not has_thrust(given) or any(map(given.states, _FACTOR_INPUTS)):
            return []
        series = "medium"
        work.assume("X and Y depend on the bearing, so one of the medium series is selected.")
    in_series = [bearing for bearing in BALL_BEARINGS if series in (None, bearing.series)]
    found = [b for b in in_series if bore is None or math.isclose(b.bore, bore.value)]
    bores = listed(*dict.fromkeys(f"{bearing.bore:g}" for bearing in in_series))
    work.require(bool(found), f"The table has no such bearing. Its bores are {bores} mm.", "bore")
    return sorted(found, key=lambda bearing: bearing.dynamic_capacity)


_FACTOR_INPUTS = ("radial_factor", "axial_factor", "static_capacity")


def select(work: Work, given: Given, cycle: Cycle, L10: Symbol | None) -> BallBearing | None:
    if L10 is None:
        named = given.states("bore") and given.states("series")
        return candidates(work, given)[0] if named else None
    rows = []
    for bearing in candidates(work, given):
        C0 = Symbol("C_0", bearing.static_capacity, FORCE)
        # Only the chosen bearing is worked in full on the page.
        P = equivalent_load(Work(given, {}), given, cycle, C0)
        needed, rated = _capacity(given, P, L10), bearing.dynamic_capacity
        rows.append((bearing.number, C0, P, needed, rated, "yes" if needed <= rated else "no"))
        if needed <= rated:
            why = "Each bearing is tried with its own C_0; the first to serve is worked below."
            with work.step("Trials", why=why):
                headings = ("Bearing", "C_0 (N)", "P (N)", "C needed (N)", "C (N)", "Enough?")
                work.tabulate(headings, rows[-_TRIALS_SHOWN:])
            return bearing
    if rows:
        raise InputError.at(
            "bore" if given.bore else "series",
            f"No such tabled bearing is enough: {bearing.number} has {show(rated, FORCE)} and "
            f"would need {show(needed.value, FORCE)}. Try a larger bore, a heavier series or a "
            "roller bearing.",
        )
    return None


def _tabled(work: Work, bearing: BallBearing, name: str, letter: str) -> Symbol:
    kind, text = FORCE if name.endswith("capacity") else LENGTH, f"Of bearing {bearing.number}."
    return work.lookup(name, letter, getattr(bearing, name), kind, text=text, table=BEARING_TABLE)


def list_bearing(work: Work, bearing: BallBearing) -> tuple[Sizes, Symbol]:
    with work.step(f"Bearing {bearing.number}", why="The table gives its sizes and its ratings."):
        work.finding("bearing_number", bearing.number)
        d = _tabled(work, bearing, "bore", "d")
        D = _tabled(work, bearing, "outer_diameter", "D")
        B = _tabled(work, bearing, "width", "B")
        C0 = _tabled(work, bearing, "static_capacity", "C_0")
    work.answer("bearing_number", d, D, B)
    work.conclude("The table's ratings are typical. If your data book differs, it governs.")
    return (d, D, B), C0


def capacity_needed(
    work: Work, given: Given, P: Symbol, L10: Symbol, bearing: BallBearing | None
) -> Symbol:
    rounding = up(100, "N")
    if bearing:
        rated, rule = bearing.dynamic_capacity, f"the rating of bearing {bearing.number}"
        rounding = Rounding(rule, lambda _: rated, table=BEARING_TABLE)
    with work.step("Dynamic capacity", why="It is the load that gives a million revolutions."):
        work.state(L10, MILLION * raised(given, symbol("C") / P))
        C = work.size("dynamic_capacity", "C", _capacity(given, P, L10), rounding, kind=FORCE)
    work.answer(None if given.dynamic_capacity else C)
    return C


def life_given(
    work: Work,
    given: Given,
    C: Symbol,
    P: Symbol,
    a: Symbol | None,
    N: Symbol | None,
    wanted: Symbol | None,
) -> None:
    """The life that this capacity gives, checked against the life wanted if there is one."""
    life = MILLION * raised(given, C / P)
    with work.step("Life of the bearing", why="A little less load gives a much longer life."):
        if wanted:
            L = work.result(
                "expected_life_revolutions",
                "L_e",
                a * life if a else life,
                label="Expected life in revolutions",
            )
        else:
            label = "Rating life in revolutions"
            L = work.result("rating_life_revolutions", "L_10", life, label=label)
            name, label = "life_revolutions", "Life in revolutions"
            L = work.result(name, "L", a * L, label=label) if a else work.keep(L, name, label=label)
        name, letter = ("expected_life", "L_eh") if wanted else ("life", "L_h")
        hours = N and work.result(name, letter, L / (60 * N), TIME, unit="h")
        advice = "Use a bearing of greater capacity."
        work.check("life", L, at_least=wanted, label="Life", advice=advice)
    if given.dynamic_capacity or not wanted:
        work.answer(L, hours)


PROBLEM = Problem(
    slug="rolling-bearing",
    title="Ball or roller bearing",
    family=FAMILY,
    rank=2,
    summary="Equivalent load, life and dynamic capacity, and the choice of a ball bearing.",
    synonyms=(
        "ball bearing",
        "roller bearing",
        "deep groove ball bearing",
        "rolling contact bearing",
        "antifriction bearing",
        "dynamic load rating",
        "dynamic load capacity",
        "rating life",
    ),
    given=Given,
    main=("bearing_type", "radial_load", "axial_load", "speed", "life", "dynamic_capacity"),
    method=method,
    question=question,
    examples=(
        Example(
            "Capacity for 12 000 hours",
            {"radial_load": "4 kN", "speed": "960 rpm", "life": "12000 h"},
        ),
        Example(
            "Select a bearing for a 50 mm shaft",
            {
                "radial_load": "5 kN",
                "axial_load": "2.2 kN",
                "speed": "720 rpm",
                "life": "10000 h",
                "bore": "50 mm",
            },
        ),
        Example(
            "Life of a roller bearing over a work cycle",
            {
                "bearing_type": "roller",
                "dynamic_capacity": "48 kN",
                "reliability": "95 %",
                "duty": [
                    {"time_fraction": "0.3", "radial_load": "9 kN", "speed": "500 rpm"},
                    {"time_fraction": "0.5", "radial_load": "6 kN", "speed": "900 rpm"},
                    {"time_fraction": "0.2", "radial_load": "3 kN", "speed": "1400 rpm"},
                ],
            },
        ),
    ),
)
