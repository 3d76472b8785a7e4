"""The torque on a shaft, stated or found from power and speed."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol, pi
from calculators.engine.inputs import Inputs, OptionalQuantity, Quantity
from calculators.engine.phrases import sentences, stating
from calculators.engine.quantities.kinds import POWER, SPEED, TORQUE
from calculators.engine.work import Work


class Drive(Inputs):
    power = OptionalQuantity(
        "Power", "P", POWER, also=("power transmitted", "rated power", "motor"), group="Drive"
    )
    speed = OptionalQuantity("Speed", "N", SPEED, also=("n", "running at"), group="Drive")
    torque = OptionalQuantity(
        "Torque",
        "T",
        TORQUE,
        also=("M_t", "twisting moment", "torsional moment"),
        hints=("torsion",),
        help="In place of power and speed.",
        group="Drive",
    )
    service_factor = Quantity(
        "Service factor",
        "K_s",
        default="1",
        usual=(1, 5),
        also=("overload factor", "maximum torque over mean torque"),
        hints=(
            "maximum torque greater than the mean torque",
            "maximum torque more than the full load torque",
            "overload",
            "greater than the mean",
            "starting torque times the rated torque",
            "maximum torque times the mean torque",
            "design torque times the rated torque",
            "load factor",
            "application factor",
        ),
        help="For a maximum torque 25 % above the mean, enter 1.25.",
        group="Drive",
        quiet=True,
    )


def design_torque(work: Work, given: Drive) -> Symbol | None:
    """The step that gives `mean_torque` and `design_torque`; None if there is no drive."""
    if given.torque is None and given.power is None:
        return None
    factor = given.service_factor
    plain = factor.value == 1
    why = "Power is torque times angular speed."
    if given.torque is not None:
        why = "The design must carry the greatest torque, not the mean."
    with work.step("Torque", why=why):
        mean = _mean_torque(work, given, "T" if plain else "T_mean")
        if plain:
            return work.keep(mean, "design_torque")
        return work.result("design_torque", "T", factor * mean.called("T_mean"), TORQUE)


def _mean_torque(work: Work, given: Drive, symbol: str) -> Symbol:
    P, N, T = given.power, given.speed, given.torque
    if T is not None:
        if P is not None:
            work.warn("Both torque and power are given: the working uses the torque.")
        return work.keep(T, "mean_torque")
    assert P is not None
    N = need(N, "speed", "Give the speed as well, to find the torque from the power.")
    return work.result("mean_torque", symbol, 60 * P / (2 * pi * N), TORQUE, unit="N·m")


def power_at_speed(
    work: Work, given: Drive, torque: Symbol, name: str = "power_capacity"
) -> Symbol | None:
    """The power that a design torque stands for, as a line of the open step; None with no speed."""
    N, factor = given.speed, given.service_factor
    if N is None:
        return None
    divisor = 60 if factor.value == 1 else 60 * factor
    symbol = "P_max" if given.states("power") else "P"
    return work.result(name, symbol, 2 * pi * N * torque.to("N·m") / divisor, POWER)


def drive_phrase(given: Drive) -> str:
    """For a question: "15 kW at 900 rpm" or "a torque of 250 N·m"; empty with no drive."""
    load = stating("a torque of {}", given.torque) or stating("{}", given.power)
    return sentences(load, stating("at {}", given.speed)) if load else ""
