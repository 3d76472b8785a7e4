"""The equivalent load on a rolling bearing, steady or over a work cycle."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cbrt, number, total
from calculators.engine.problems.bearings.rolling_inputs import Given
from calculators.engine.problems.bearings.rolling_tables import (
    AXIAL_FACTORS,
    FACTOR_TABLE,
    LIMITS,
    RADIAL_FACTOR,
)
from calculators.engine.problems.factors import scaled
from calculators.engine.problems.interpolation import read_table
from calculators.engine.quantities.kinds import FORCE, SPEED
from calculators.engine.work import Work


@dataclass(frozen=True)
class Cycle:
    speed: Symbol | None
    # In proportion to the revolutions of each part; none for a steady load.
    weights: tuple[Symbol, ...] = ()


def raised(given: Given, base: Expr) -> Expr:
    """To the power of the load-life exponent."""
    return base**3 if given.bearing_type == "ball" else base ** (number(10) / 3)


def rooted(given: Given, base: Expr) -> Expr:
    return cbrt(base) if given.bearing_type == "ball" else base**0.3


def has_thrust(given: Given) -> bool:
    thrusts = [part.axial_load for part in given.duty] or [given.axial_load]
    return any(thrust.value for thrust in thrusts)


def work_cycle(work: Work, given: Given) -> Cycle:
    if not given.duty:
        return Cycle(given.speed)
    shares = [part.time_fraction for part in given.duty]
    speeds = [part.speed or given.speed for part in given.duty]
    if not any(speeds):
        work.assume("With no speeds given, the shares of the cycle are shares of its revolutions.")
        return Cycle(None, tuple(shares))
    with work.step("Mean speed", why="Each part counts by the revolutions that it makes."):
        whole = None if abs(total(shares) - 1) < 1e-9 else work.result("", "Σf", total(shares))
        weights = []
        for n, (share, speed) in enumerate(zip(shares, speeds, strict=True), 1):
            N = need(speed, f"duty-{n - 1}-speed", "Give a speed for every part, or for none.")
            turns = (share / whole if whole else share) * N
            weights.append(work.result(f"part_{n}_revolutions", f"n_{n}", turns, SPEED))
        work.require(total(weights) > 0, "The bearing must turn in some part of the cycle.", "duty")
        return Cycle(work.result("mean_speed", "N_m", total(weights), SPEED), tuple(weights))


def equivalent_load(work: Work, given: Given, cycle: Cycle, C0: Symbol | None) -> Symbol:
    why = "It is the steady radial load that would give the same life."
    if not given.duty:
        with work.step("Equivalent load", why=why):
            load = _combined(work, given, given.radial_load, given.axial_load, C0, 0)
            P = work.result("equivalent_load", "P", scaled(given.service_factor, load), FORCE)
        work.require(P > 0, "The bearing must carry some load.", "radial_load")
        return P
    loads = []
    with work.step("Load in each part", why="Each part of the cycle has its own equivalent load."):
        for n, part in enumerate(given.duty, 1):
            load = _combined(work, given, part.radial_load, part.axial_load, C0, n)
            load = scaled(part.service_factor or given.service_factor, load)
            if isinstance(load, Symbol):
                loads.append(work.keep(load, f"part_{n}_load"))
            else:
                loads.append(work.result(f"part_{n}_load", f"P_{n}", load, FORCE))
    with work.step("Equivalent load of the cycle", why=why):
        damage = total(n * raised(given, P) for n, P in zip(cycle.weights, loads, strict=True))
        mean = rooted(given, damage / (cycle.speed or total(cycle.weights)))
        P = work.result("equivalent_load", "P", mean, FORCE)
    work.require(P > 0, "The bearing must carry some load.", "duty")
    return P


def _combined(
    work: Work, given: Given, Fr: Symbol | None, Fa: Symbol, C0: Symbol | None, part: int
) -> Expr:
    """X V Fr + Y Fa, after the lines that find X and Y. `part` is 0 for a steady load."""
    radial = scaled(given.rotation_factor, Fr) if Fr and Fr.value else None
    if C0 and ((Fr and Fr > C0) or Fa > C0 / 2):
        work.warn("The load is high for the static capacity, which may govern instead of the life.")
    X = given.radial_factor
    if not Fa.value:
        if X and not has_thrust(given):
            return _with_stated_factors(work, X, radial, given.axial_factor, Fa, part)
        if not part:
            work.lookup("radial_factor", "X", 1, text="There is no thrust.")
            work.lookup("axial_factor", "Y", 0, text="For the same reason.")
        return radial or number(0)
    Y = given.axial_factor
    if X or Y or given.bearing_type == "roller":
        message = "With a thrust, give both X and Y."
        X, Y = need(X, "radial_factor", message), need(Y, "axial_factor", message)
        return _with_stated_factors(work, X, radial, Y, Fa, part)
    message = "With a thrust, give the static capacity, or else X and Y."
    X, Y = _factors(work, radial, Fa, need(C0, "static_capacity", message), part)
    return total((radial and X * radial, Y * Fa))


def _with_stated_factors(
    work: Work, X: Symbol, radial: Expr | None, Y: Symbol | None, Fa: Symbol, part: int
) -> Expr:
    if not part:
        X, Y = work.keep(X), Y and work.keep(Y)
    load = X * (radial or number(0))
    if Y and Fa.value:
        load = total((radial and load, Y * Fa))
    if radial and load < radial:
        work.warn(
            "These X and Y give less than the radial load alone, which overstates the life. "
            "With so little thrust, the standard takes X = 1 and Y = 0."
        )
    return load


def _factors(
    work: Work, radial: Expr | None, Fa: Symbol, C0: Symbol, part: int
) -> tuple[Symbol, Symbol]:
    prefix, n = (f"part_{part}_", f"_{part}") if part else ("", "")
    x = work.result(f"{prefix}thrust_to_static_ratio", f"s{n}", Fa / C0)
    e = read_table(work, f"{prefix}thrust_limit", f"e{n}", LIMITS, x, FACTOR_TABLE)
    ratio = radial and work.result(f"{prefix}thrust_to_radial_ratio", f"q{n}", Fa / radial)
    X_name, Y_name = f"{prefix}radial_factor", f"{prefix}axial_factor"
    if ratio and ratio <= e:
        text = f"As q{n} is no more than e{n}, the thrust does not count."
        X = work.lookup(X_name, f"X{n}", 1, text=text, table=FACTOR_TABLE)
        return X, work.lookup(Y_name, f"Y{n}", 0, text="For the same reason.")
    text = f"As q{n} is above e{n}, the thrust counts." if ratio else "The load is all thrust."
    X = work.lookup(X_name, f"X{n}", RADIAL_FACTOR, text=text, table=FACTOR_TABLE)
    return X, read_table(work, Y_name, f"Y{n}", AXIAL_FACTORS, x, FACTOR_TABLE)
