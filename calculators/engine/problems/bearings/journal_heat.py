"""The heat that a journal bearing makes, and how it is shed."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, greatest, pi
from calculators.engine.problems.bearings.journal_film import Journal
from calculators.engine.problems.bearings.journal_inputs import Given
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import MASS_FLOW, POWER, TEMPERATURE
from calculators.engine.work import Work


def friction_torque(work: Work, mu: Symbol, W: Symbol, d: Symbol) -> Symbol:
    return work.result("friction_torque", "T_f", mu * W * d / 2, kinds.TORQUE)


def heat_generated(work: Work, mu: Symbol, W: Symbol, d: Symbol, N: Symbol) -> Symbol:
    with work.step("Heat generated", why="All the power lost in friction turns to heat."):
        V = work.result("rubbing_velocity", "V", pi * d * N / 60000, kinds.VELOCITY)
        friction_torque(work, mu, W, d)
        label = "Heat generated (power lost)"
        return work.result("heat_generated", "Q_g", mu * W * V, POWER, label=label)


def heat_balance(work: Work, given: Given, journal: Journal, generated: Symbol) -> None:
    shed = given.heat_dissipated and work.keep(given.heat_dissipated)
    if shed is None and (C := given.heat_transfer_coefficient):
        shed = _housing(work, given, journal, C, generated)
    cooling = None
    if shed and given.speed:
        with work.step("Artificial cooling", why="It must take away what the housing cannot."):
            excess = generated - shed if generated > shed else greatest(generated - shed, 0)
            cooling = work.result("artificial_cooling", "Q_c", excess, POWER)
        work.answer(None if given.heat_dissipated else shed, cooling)
        work.conclude("The bearing needs cooling." if cooling > 0 else "No cooling is needed.")
    if rise := given.oil_temperature_rise:
        per_kilogram = given.specific_heat * rise
        with work.step("Cooling oil", why="The oil carries heat away as it warms."):
            part = cooling and work.result("oil_mass_flow", "m", cooling / per_kilogram, MASS_FLOW)
            flow, lead = generated / per_kilogram, "If the oil takes all the heat"
            whole = work.result("oil_mass_flow_for_all_heat", "m_all", flow, MASS_FLOW, lead=lead)
        work.answer(part or whole)


def _housing(
    work: Work, given: Given, journal: Journal, C: Symbol, generated: Symbol
) -> Symbol | None:
    """The heat shed at a stated oil temperature; with none stated, the temperatures instead."""
    message = "Give the ambient temperature as well, for the heat balance."
    ta, to = need(given.ambient_temperature, "ambient_temperature", message), given.oil_temperature
    ratio, projected = given.area_ratio, journal.length * journal.d
    why = "The housing, midway in temperature between oil and air, sheds heat to the air."
    with work.step("Heat dissipated" if to else "Temperature of the bearing", why=why):
        area = projected if ratio.value == 1 else ratio * projected
        A = work.result("cooling_area", "A", area, kinds.AREA).to("m²")
        if to is None:
            tb = work.result("bearing_temperature", "t_b", ta + generated / (C * A), TEMPERATURE)
            work.answer(tb, work.result("oil_temperature", "t_o", 2 * tb - ta, TEMPERATURE))
            return None
        work.require(to > ta, "The oil must be warmer than the air around the bearing.", to)
        tb = work.result("bearing_temperature", "t_b", ta + (to - ta) / 2, TEMPERATURE)
        return work.result("heat_dissipated", "Q_d", C * A * (tb - ta), POWER)
