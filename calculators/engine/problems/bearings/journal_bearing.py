"""A full journal bearing: its size, film, friction and heat."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, sqrt, symbol
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.bearings import FAMILY
from calculators.engine.problems.bearings import journal_film as film
from calculators.engine.problems.bearings.journal_figure import friction_figure, journal_figure
from calculators.engine.problems.bearings.journal_film import Journal
from calculators.engine.problems.bearings.journal_heat import (
    friction_torque,
    heat_balance,
    heat_generated,
)
from calculators.engine.problems.bearings.journal_inputs import Given, has_film, question
from calculators.engine.quantities.kinds import FORCE, LENGTH, PRESSURE
from calculators.engine.rounding import unrounded, up
from calculators.engine.work import Work

_USUAL_RATIOS = (0.25, 3)


def method(work: Work, given: Given) -> None:
    K = film.bearing_modulus(work, given)
    d = journal_diameter(work, given)
    # A length in proportion must follow a revised diameter, so those steps are worked again.
    again = not (given.length or given.diameter) and given.viscosity and given.speed
    shown = ("length", "bearing_pressure", "characteristic_number")
    trials = work.trials(d, until=["full_film"], tabulate=shown, limit=2000) if again else [d]
    for trial in trials:
        journal, free = bearing_length(work, given, trial)
        W, p = load_and_pressure(work, given, journal, K)
        N, Z = speed_and_viscosity(work, given, journal, W, p)
        revise = free if given.viscosity and given.speed else None
        lam = film.characteristic_number(work, Z * N / p, K, revise) if Z and N else None
    if not _USUAL_RATIOS[0] <= (journal.length / d).value <= _USUAL_RATIOS[1]:
        work.warn("The length is outside the usual 0.25 to 3 diameters.")
    work.figure(journal_figure, journal, W, N)
    mu = given.friction_coefficient and work.keep(given.friction_coefficient)
    if lam and Z and N:
        S = film.film_numbers(work, journal, lam, p, Z * N)
        if given.friction_method == "raimondi_boyd":
            mu = film.raimondi_boyd(work, given, journal, S, p, N)
        elif mu is None:
            mu = film.friction_by_equation(work, given, journal, lam)
            intercept = given.leakage_factor.value if given.friction_method == "mckee" else 0
            work.figure(friction_figure, lam, mu, intercept, K)
    if mu and N:
        generated = heat_generated(work, mu, W, d, N)
        if given.friction_method == "petroff" and not (given.load or given.bearing_pressure):
            # With no load stated, μ belongs to a load that the question never had.
            work.answer("friction_torque", generated)
        else:
            work.answer(None if given.friction_coefficient else mu, generated)
        heat_balance(work, given, journal, generated)
    elif mu:
        with work.step("Friction torque", why="Friction acts at the surface of the journal."):
            work.answer(friction_torque(work, mu, W, d))
    else:
        work.answer(p)
        work.warn("Friction is not found: it needs the speed, and the viscosity or μ.")


def design_pressure(given: Given) -> Symbol | None:
    """The pressure for which a missing size is found, if there is a load to find it from."""
    return given.load and (given.bearing_pressure or given.allowable_pressure)


def journal_diameter(work: Work, given: Given) -> Symbol:
    if given.diameter:
        return work.keep(given.diameter)
    length, ratio = given.length, given.length_ratio
    with work.step("Journal diameter", why="The projected area l d carries the load."):
        if length and ratio:
            d = work.size("diameter", "d", length / ratio, unrounded())
        else:
            message = "Give the diameter, or the load and the allowable pressure to find it from."
            p, W = need(design_pressure(given), "diameter", message), given.load
            assert W is not None
            work.state(W, p * symbol("l") * symbol("d"))
            needed = W / (p * length) if length else sqrt(W / (p * ratio) if ratio else W / p)
            d = work.size("diameter", "d", needed, up(5))
    work.answer(d)
    return d


def bearing_length(work: Work, given: Given, d: Symbol) -> tuple[Journal, Symbol | None]:
    """The journal, and the one size of it that may be raised by itself to keep a film."""
    free, W, c = None, given.load, None
    with work.step("Length and clearance", why="They go by the diameter and the load."):
        if given.length:
            length = work.keep(given.length)
            free = None if given.length_ratio and not given.diameter else d
        elif ratio := given.length_ratio:
            length = work.size("length", "l", ratio * d, unrounded())
        elif given.diameter and W and (p := design_pressure(given)):
            free = length = work.size("length", "l", W / (p * d))
        else:
            tell = work.warn if given.diameter else work.assume
            tell("No length or l/d is given, so the bearing is taken as long as its diameter.")
            length = work.size("length", "l", d, unrounded())
        if has_film(given):
            c = given.diametral_clearance or work.result(
                "diametral_clearance", "c", given.clearance_ratio * d, LENGTH
            )
            work.require(c < d / 5, "The clearance is far too large for this journal.", c, d)
    work.answer(None if given.length else length)
    return Journal(d, length, c), free


def load_and_pressure(
    work: Work, given: Given, journal: Journal, K: Symbol | None
) -> tuple[Symbol, Symbol]:
    area, allowed = journal.length * journal.d, given.allowable_pressure
    advice = "Use a longer or a larger bearing."
    with work.step("Bearing pressure", why="It is the load over the projected area."):
        if W := given.load:
            letter = "p_b" if given.states("bearing_pressure") else "p"
            p = work.result("bearing_pressure", letter, W / area, PRESSURE)
        elif given.bearing_pressure:
            p = work.keep(given.bearing_pressure)
            work.answer(W := work.result("load", "W", p * area, FORCE))
        if W:
            work.check("bearing_pressure", p, at_most=allowed, advice=advice)
            return W, p
    return film.safe_load(work, given, journal, K)


def speed_and_viscosity(
    work: Work, given: Given, journal: Journal, W: Symbol, p: Symbol
) -> tuple[Symbol | None, Symbol | None]:
    N, Z = given.speed, given.viscosity
    if N is None and (given.heat_dissipated or (journal.c and not given.friction_coefficient)):
        work.answer(N := film.greatest_speed(work, given, journal, W, p))
    if N and Z is None and has_film(given):
        work.answer(Z := film.viscosity_needed(work, given, journal, p, N))
    return N, Z


PROBLEM = Problem(
    slug="journal-bearing",
    title="Journal bearing",
    family=FAMILY,
    rank=1,
    summary="Size, ZN/p, friction, power lost, oil film and cooling of a full journal bearing.",
    synonyms=(
        "hydrodynamic bearing",
        "sliding contact bearing",
        "sleeve bearing",
        "plain bearing",
        "bearing characteristic number",
        "Sommerfeld number",
        "bearing modulus",
        "artificial cooling",
    ),
    given=Given,
    main=("load", "speed", "diameter", "length", "viscosity", "diametral_clearance"),
    method=method,
    question=question,
    examples=(
        Example(
            "Friction and power lost",
            {
                "load": "9 kN",
                "speed": "1440 rpm",
                "diameter": "80 mm",
                "length": "120 mm",
                "viscosity": "0.02 Pa·s",
                "diametral_clearance": "0.08 mm",
            },
        ),
        Example(
            "Design for a pump, with cooling",
            {
                "load": "15 kN",
                "speed": "1200 rpm",
                "length_ratio": "1.5",
                "allowable_pressure": "1.3 MPa",
                "viscosity": "0.022 Pa·s",
                "design_characteristic_number": "28",
                "oil_temperature": "65 °C",
                "ambient_temperature": "25 °C",
                "heat_transfer_coefficient": "900",
                "oil_temperature_rise": "12 °C",
            },
        ),
        Example(
            "Film and oil flow, by Raimondi and Boyd",
            {
                "load": "4 kN",
                "speed": "1500 rpm",
                "diameter": "50 mm",
                "length": "50 mm",
                "viscosity": "25 cP",
                "diametral_clearance": "0.08 mm",
                "friction_method": "raimondi_boyd",
            },
        ),
    ),
)
