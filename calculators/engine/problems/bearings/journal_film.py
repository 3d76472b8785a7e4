"""The oil film of a journal bearing: its numbers, its friction, and what they can be solved for."""

from dataclasses import dataclass

from calculators.engine.errors import InputError, need
from calculators.engine.formula import Expr, Symbol, least, number, pi, symbol
from calculators.engine.problems.bearings.journal_inputs import Given
from calculators.engine.problems.bearings.journal_tables import (
    FILM_RATIOS,
    PERFORMANCE,
    RAIMONDI_BOYD,
)
from calculators.engine.problems.interpolation import Column, interpolated, read_table
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import FORCE, LENGTH, PRESSURE, VISCOSITY
from calculators.engine.work import Work

# Turns Z N/p in Pa·s, rpm and MPa into a number without dimension.
MIXED_UNITS = 60e6
_RATIO_TOLERANCE = 0.02


@dataclass(frozen=True)
class Journal:
    d: Symbol
    length: Symbol
    # The diametral clearance; None where the film plays no part.
    c: Symbol | None

    @property
    def slenderness(self) -> Expr:
        assert self.c is not None
        return self.d / self.c


def against_sommerfeld(journal: Journal) -> tuple[Column, Column, Column]:
    """The table's film ratio, friction variable and flow variable for this l/d."""
    for ratio, (S, friction, flow) in PERFORMANCE.items():
        if abs(journal.length / journal.d / ratio - 1) <= _RATIO_TOLERANCE:
            a, b, c = (list(zip(S, y, strict=True)) for y in (FILM_RATIOS, friction, flow))
            return a, b, c
    raise InputError.at("length", "Raimondi and Boyd's table has only l/d of 1, 0.5 and 0.25.")


def sommerfeld_for_film(work: Work, journal: Journal, h0: Symbol) -> Symbol:
    assert journal.c is not None
    column = [(film, S) for S, film in against_sommerfeld(journal)[0]]
    ratio = work.result("", "H", 2 * h0 / journal.c, lead="Film ratio")
    message = "The table covers films from 0.03 to 0.9 of the radial clearance."
    work.require(FILM_RATIOS[0] * 0.9999 <= ratio.value <= FILM_RATIOS[-1] * 1.0001, message, h0)
    return read_table(work, "sommerfeld_number_for_film", "S_0", column, ratio, RAIMONDI_BOYD)


def bearing_modulus(work: Work, given: Given) -> Symbol | None:
    if (advised := given.design_characteristic_number) is None:
        return None
    with work.step("Bearing modulus", why="The film breaks at a third of the advised ZN/p."):
        return work.result("bearing_modulus", "K", advised / 3)


def safe_load(
    work: Work, given: Given, journal: Journal, K: Symbol | None
) -> tuple[Symbol, Symbol]:
    """The load and the pressure, where the question gives neither."""
    Z, N, by_film, by_modulus = given.viscosity, given.speed, None, None
    message = "Give the load. To find it, give the speed and viscosity, or the allowable pressure."
    need(given.allowable_pressure or (Z and N), "load", message)
    with work.step("Safe load", why="The least of the limits on the pressure sets it."):
        if Z and N:
            h0 = given.minimum_film_thickness
            S0 = sommerfeld_for_film(work, journal, h0) if h0 else given.sommerfeld_number
            limit = Z * N / (MIXED_UNITS * S0) * journal.slenderness**2
            by_film = work.result("pressure_by_film", "p_S", limit, PRESSURE, lead="Sommerfeld")
            by_modulus = K and work.result("pressure_by_modulus", "p_K", Z * N / K, PRESSURE)
        lowest = least(given.allowable_pressure, by_modulus, by_film)
        p = work.result("bearing_pressure", "p", lowest, PRESSURE)
        W = work.result("safe_load", "W", p * journal.length * journal.d, FORCE)
    if given.friction_method == "petroff":
        work.conclude("Petroff's torque and power are the same at any load, so none is needed.")
    else:
        work.answer(W)
    return W, p


def greatest_speed(work: Work, given: Given, journal: Journal, W: Symbol, p: Symbol) -> Symbol:
    message = "Give the speed, or the heat that the bearing can dissipate."
    heat, mu = need(given.heat_dissipated, "speed", message), given.friction_coefficient
    with work.step("Greatest speed", why="Friction may make no more heat than can be shed."):
        if mu:
            speed = 60000 * heat / (mu * W * pi * journal.d)
            return work.result("speed", "N", speed, kinds.SPEED)
        message = "To find the speed, give the viscosity or the coefficient of friction."
        Z, N = need(given.viscosity, "viscosity", message), symbol("N", kinds.SPEED)

        def generated() -> Expr:
            return _friction(given, journal, Z * N / p) * W * (pi * journal.d * N / 60000)

        return work.root("speed", N, generated, heat, between=(1e-3, 1e7))


def viscosity_needed(work: Work, given: Given, journal: Journal, p: Symbol, N: Symbol) -> Symbol:
    h0 = given.minimum_film_thickness
    with work.step("Viscosity needed", why="The oil must give the Sommerfeld number of this film."):
        S0 = sommerfeld_for_film(work, journal, h0) if h0 else given.sommerfeld_number
        Z = MIXED_UNITS * S0 * p / (N * journal.slenderness**2)
        return work.result("viscosity", "Z", Z, VISCOSITY)


def characteristic_number(
    work: Work, ratio: Expr, K: Symbol | None, revise: Symbol | None
) -> Symbol:
    why = "ZN/p, in Pa·s, rpm and MPa, tells whether a full film forms."
    with work.step("Bearing characteristic number", why=why):
        label = "Bearing characteristic number ZN/p"
        found = work.result("characteristic_number", "λ", ratio, label=label)
        advice = "The film will break: use a thicker oil or a larger bearing."
        full = work.check("full_film", found, at_least=K, revise=revise, advice=advice)
        if K and full:
            margin = ", though short of the advised 3 K" if found < 3 * K else ""
            work.note(f"The film is hydrodynamic{margin}.")
        work.note("Some papers call ZN/p itself the bearing modulus.")
    return found


def film_numbers(work: Work, journal: Journal, lam: Symbol, p: Symbol, ZN: Expr) -> Symbol:
    """The Sommerfeld number, which is returned, and the critical pressure."""
    d, length, slenderness = journal.d, journal.length, journal.slenderness
    with work.step("Sommerfeld number", why="It joins ZN/p and the clearance in one number."):
        lead = "As Khurmi & Gupta write it"
        mixed = work.result("", "S_K", lam * slenderness**2, lead=lead)
        S = work.result("sommerfeld_number", "S", mixed / MIXED_UNITS, lead="Without dimension")
    with work.step("Critical pressure", why="By an empirical rule, the film breaks down here."):
        formula = ZN / 4.75e6 * slenderness**2 * (length / (d + length))
        critical = work.result("critical_pressure", "p_c", formula, PRESSURE)
        advice = "The rule is rough, and textbook designs often exceed it."
        work.check("critical_pressure", p, at_most=critical, binding=False, advice=advice)
    return S


def _friction(given: Given, journal: Journal, lam: Expr) -> Expr:
    slenderness = journal.slenderness
    if given.friction_method == "mckee":
        return 33 / number(10) ** 8 * lam * slenderness + given.leakage_factor
    if given.friction_method == "petroff":
        return 2 * pi**2 * (lam / MIXED_UNITS) * slenderness
    S = lam / MIXED_UNITS * slenderness**2
    return interpolated(against_sommerfeld(journal)[1], S) / slenderness


def friction_by_equation(work: Work, given: Given, journal: Journal, lam: Symbol) -> Symbol:
    why = "McKee's equation, as in Khurmi & Gupta, adds k for the leakage at the ends."
    if given.friction_method == "petroff":
        why = "Petroff's equation takes the journal as concentric with its bush."
    with work.step("Coefficient of friction", why=why):
        friction, label = _friction(given, journal, lam), "Coefficient of friction"
        return work.result("friction_coefficient", "μ", friction, label=label)


def raimondi_boyd(
    work: Work, given: Given, journal: Journal, S: Symbol, p: Symbol, N: Symbol
) -> Symbol:
    """The film, flow and temperature rise from the table, and the coefficient of friction."""
    d, length, c = journal.d, journal.length, journal.c
    assert c is not None
    films, frictions, flows = against_sommerfeld(journal)
    low, high = films[0][0], films[-1][0]
    message = f"The Sommerfeld number is {S}, outside the table ({low:g} to {high:g})."
    work.require(0.9999 * low <= S.value <= 1.0001 * high, message, "friction_method")
    why = "As in Bhandari, the table gives the film ratio, friction and flow at this S."
    with work.step("Raimondi and Boyd's variables", why=why):
        H = read_table(work, "film_ratio", "H", films, S, RAIMONDI_BOYD)
        friction = read_table(work, "friction_variable", "CFV", frictions, S, RAIMONDI_BOYD)
        flow = read_table(work, "flow_variable", "FV", flows, S, RAIMONDI_BOYD)
    with work.step("Friction, film and oil flow", why="Each follows from its own variable."):
        mu = given.friction_coefficient or work.result(
            "friction_coefficient", "μ", friction * c / d, label="Coefficient of friction"
        )
        stated = given.minimum_film_thickness
        h0 = work.result("minimum_film_thickness", "h_min" if stated else "h_0", H * c / 2, LENGTH)
        work.check("film_thickness", h0, at_least=stated, advice="Use a thicker oil.")
        Q = work.result("oil_flow", "Q", flow * (d / 2) * (c / 2) * (N / 60) * length, kinds.FLOW)
        rise = 8.3 * p * friction / flow
        warming = work.result("film_temperature_rise", "Δt_f", rise, kinds.TEMPERATURE_RISE)
    work.answer(None if stated else h0, Q, warming)
    return mu
