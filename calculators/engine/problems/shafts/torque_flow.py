"""How the torque passes along a shaft between its members."""

from dataclasses import dataclass

from calculators.engine.formula import Symbol, greatest, total
from calculators.engine.problems.shafts.member_forces import SAME_TORQUE, Station
from calculators.engine.quantities.kinds import TORQUE
from calculators.engine.work import Work


@dataclass(frozen=True)
class Flow:
    greatest: Symbol
    # Where torque comes in (positive) or leaves (negative), as (position, N·mm).
    changes: list[tuple[float, float]]


def torque_flow(work: Work, T: Symbol, stations: list[Station], ends: tuple[float, float]) -> Flow:
    carriers = {station: station.torque for station in stations if station.torque}
    if all((1 + SAME_TORQUE) * torque < T for torque in carriers.values()):
        changes = [(ends[0], T.value), *((s.x.value, -t.value) for s, t in carriers.items())]
        if sum(change for _, change in changes) < -SAME_TORQUE * T.value:
            work.warn("The members together take more than the whole power. Check their shares.")
        return Flow(work.keep(T, "shaft_torque"), _balanced(changes, ends[1]))

    feeder = max(carriers, key=lambda station: carriers[station].value)
    fed = carriers.pop(feeder)
    left = [torque for station, torque in carriers.items() if station.x < feeder.x]
    right = [torque for station, torque in carriers.items() if station.x >= feeder.x]
    changes = [(feeder.x.value, fed.value), *((s.x.value, -t.value) for s, t in carriers.items())]
    # What no member takes off goes the way of the greater torque, or else to the farther end.
    to_left = (total(left).value, feeder.x.value - ends[0]) > (
        total(right).value,
        ends[1] - feeder.x.value,
    )
    changes = _balanced(changes, ends[0] if to_left else ends[1])
    if len(carriers) < 2 and fed <= T:
        return Flow(work.keep(T, "shaft_torque"), changes)

    message = (
        f"The others take more torque than {feeder.name} brings. Give each its share of the power."
    )
    work.require(total(left + right) <= (1 + SAME_TORQUE) * fed, message, feeder.field("power"))
    why = f"The torque of {feeder.name} is shared among the others, on one side or on both."
    with work.step("Greatest torque in the shaft", why=why):
        torque = greatest(*(total(side) for side in (left, right) if side)) if carriers else fed
        if carriers and total(left + right) < fed * (1 - 1e-9):
            lesser = right if to_left else left
            torque = fed - total(lesser) if lesser else fed
        return Flow(work.result("shaft_torque", "T_s", torque, TORQUE), changes)


def _balanced(changes: list[tuple[float, float]], end: float) -> list[tuple[float, float]]:
    return sorted([*changes, (end, -sum(change for _, change in changes))])
