"""Hoist brake: shoes on a drum stop or hold a descending load."""

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, least
from calculators.engine.inputs import OptionalQuantity, Quantity
from calculators.engine.phrases import listed, sentences, stating
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.brakes import FAMILY
from calculators.engine.problems.brakes.drum import drum_radius
from calculators.engine.problems.brakes.hoist_figure import hoist_figure
from calculators.engine.problems.brakes.shoes import (
    SHOE,
    Shoes,
    shoe_friction,
    shoe_sentence,
    shoe_size,
    shoe_wanted,
)
from calculators.engine.problems.gravity import gravity
from calculators.engine.quantities import kinds
from calculators.engine.quantities.kinds import (
    COUNT,
    DISTANCE,
    ENERGY,
    FORCE,
    LENGTH,
    TIME,
    VELOCITY,
)
from calculators.engine.work import Work

LOAD = "Load and stop"


class Given(Shoes):
    mass = OptionalQuantity(
        "Mass of the load", "m", kinds.MASS, also=("mass of the elevator", "loaded cage", "lift")
    )
    load = OptionalQuantity(
        "Weight of the load",
        "W",
        FORCE,
        also=("weighs", "load"),
        help="In place of the mass.",
        group=LOAD,
    )
    velocity = OptionalQuantity(
        "Speed of descent",
        "v",
        VELOCITY,
        usual=(0.02, 25),
        also=("moving downwards at", "lowered at", "velocity of the load"),
    )
    stopping_distance = OptionalQuantity(
        "Stopping distance",
        "h",
        DISTANCE,
        also=("brought to rest in a distance", "stopped within"),
        hints=("stopped in", "stops within"),
        help="Leave this and the time empty for a load that is held or lowered steadily.",
    )
    stopping_time = OptionalQuantity(
        "Stopping time", "t", TIME, usual=(0.05, 300), also=("brought to rest in",), group=LOAD
    )
    rope_drum_diameter = Quantity(
        "Rope drum diameter",
        "d",
        LENGTH,
        usual=(50, 8000),
        also=("hoisting drum", "hoist drum", "cable drum", "winding drum", "barrel diameter"),
    )
    gear_ratio = Quantity(
        "Gear ratio",
        "i",
        default="1",
        usual=(0.2, 300),
        also=("speed reduction", "speed ratio"),
        help="The brake drum's speed over the rope drum's.",
        group=LOAD,
        quiet=True,
    )
    shoe_count = Quantity(
        "Number of shoes",
        "n",
        COUNT,
        default="1",
        limits=(1, 24),
        also=("brake shoes",),
        group=SHOE,
    )
    allowable_pv = OptionalQuantity(
        "Allowable pv value",
        "pv",
        kinds.PV,
        also=("product of pressure and rubbing velocity", "pv factor"),
        group=SHOE,
    )


def method(work: Work, given: Given) -> None:
    D, d, n = given.drum_diameter, given.rope_drum_diameter, given.shoe_count
    i = None if given.gear_ratio.value == 1 else given.gear_ratio
    work.assume("The inertia of the drums is neglected, and g = 9.81 m/s².")
    h, a = stop(work, given)
    m, W = rope_tension(work, given, a)

    with work.step("Braking torque", why="The brake holds the rope's pull on the rope drum."):
        T = work.result("braking_torque", "T_B", W * d / (2 * i if i else 2), kinds.TORQUE)

    shoe = shoe_friction(work, given, n)
    with work.step("Forces on each shoe", why="The shoes share the friction at the rim equally."):
        r = drum_radius(work, D)
        whole = work.result("total_friction_force", "F", T / r, FORCE)
        F = work.result("friction_force", "F_t", whole / n, FORCE)
        N = work.result("normal_force", "R_N", F / shoe.mu, FORCE, label="Normal force on a shoe")
    work.answer(T, N)

    # The rim of the brake drum moves this many times as fast as the load.
    gearing = (i * D if i else D) / d
    limit = rubbing(work, given, W, gearing)
    pressure = shoe_size(work, given, shoe, N, limit, n)
    if h and given.velocity:
        heat_of_stop(work, m, given.velocity, h)
    greatest_speed(work, given, pressure or limit, gearing)
    work.figure(
        hoist_figure, D=D, d=d, i=i, n=n, angle=given.contact_angle, m=m, W=W, v=given.velocity, h=h
    )


def stop(work: Work, given: Given) -> tuple[Symbol | None, Symbol | None]:
    """The stopping distance and the deceleration; a steady load has neither."""
    h = given.stopping_distance
    t = None if h else given.stopping_time
    with work.step(
        "Deceleration", why="The brake's torque is steady, so the load slows uniformly."
    ):
        if h is None and t is None:
            text = "The load is held, or lowered steadily."
            work.lookup("deceleration", "a", 0, kinds.ACCELERATION, text=text)
            return None, None
        v = need(given.velocity, "velocity", "Give the speed from which the load is stopped.")
        if t is not None:
            h = work.result("stopping_distance", "h", v * work.keep(t) / 2, DISTANCE, unit="m")
        elif h is not None:
            h = work.keep(h)
            work.result("stopping_time", "t", 2 * h.to("m") / v, TIME)
        assert h is not None
        return h, work.result("deceleration", "a", v**2 / (2 * h.to("m")), kinds.ACCELERATION)


def rope_tension(work: Work, given: Given, a: Symbol | None) -> tuple[Symbol, Symbol]:
    g = gravity()
    why = (
        "The rope carries the weight, and the force that slows the load."
        if a
        else "It is the weight of the load."
    )
    with work.step("Tension in the rope", why=why):
        m = given.mass
        if m is None:
            W = need(given.load, "mass", "Give the mass of the load, or its weight.")
            m = work.result("mass", "m", W / g, kinds.MASS)
        return m, work.result("rope_tension", "F_r", m * (g + a if a else g), FORCE)


def rubbing(work: Work, given: Given, W: Symbol, gearing: Expr) -> Symbol | None:
    """The rubbing speed and the rate of heating. Returns the pressure that the lining may bear."""
    v, p = given.velocity, given.allowable_pressure
    if v is None:
        return p
    with work.step(
        "Rubbing speed and heat", why="Both are greatest while the load is at full speed."
    ):
        v_r = work.result("rubbing_velocity", "v_r", v * gearing, VELOCITY)
        work.result("heat_rate", "H", W * v, kinds.POWER, label="Greatest rate of heating")
        if given.allowable_pv is None:
            return p
        limit = least(p, given.allowable_pv / v_r)
        return work.result(
            "pressure_limit", "p_lim", limit, kinds.PRESSURE, lead="Pressure allowed"
        )


def heat_of_stop(work: Work, m: Symbol, v: Symbol, h: Symbol) -> None:
    with work.step("Heat of one stop", why="The load loses both its speed and some height."):
        E_k = work.result("kinetic_energy", "E_k", m * v**2 / 2, ENERGY)
        E_p = work.result("potential_energy", "E_p", m * gravity() * h.to("m"), ENERGY)
        work.answer(work.result("total_energy", "E", E_k + E_p, ENERGY, label="Heat of one stop"))


def greatest_speed(work: Work, given: Given, p: Symbol | None, gearing: Expr) -> None:
    if p is None or (pv := given.allowable_pv) is None:
        return
    why = "Pressure times rubbing speed must stay within the lining's pv value."
    with work.step("Greatest speed of lowering", why=why):
        label = "Greatest speed of lowering"
        v_max = work.result("maximum_velocity", "v_max", pv / (p * gearing), VELOCITY, label=label)
        if given.velocity is not None:
            advice = "Lower the load more slowly, or use larger shoes."
            work.check("velocity", given.velocity, at_most=v_max, advice=advice)
    work.answer(v_max)


def question(given: Given) -> str:
    n, i = given.shoe_count, given.gear_ratio
    within = given.stopping_distance or given.stopping_time
    duty = stating("is descending at {} and must be stopped in {}", given.velocity, within)
    duty = duty or stating("is lowered steadily at {}", given.velocity) or "is held by a brake"
    shaft = "on the same shaft" if i.value == 1 else f"geared to turn {i} times as fast"
    wanted = listed(
        "the braking torque",
        "the normal force on a shoe",
        shoe_wanted(given),
        "the heat generated in one stop" if within else "",
        "the greatest speed of lowering" if given.allowable_pv else "",
    )
    return sentences(
        f"A load of {given.mass or given.load} on a hoist {duty}.",
        f"The rope drum is {given.rope_drum_diameter} in diameter. The brake drum, {shaft}, is "
        f"{given.drum_diameter} in diameter and has {n} shoe{'s' * (n > 1)}.",
        shoe_sentence(given),
        stating("The pv value is limited to {}.", given.allowable_pv),
        f"Find {wanted}.",
    )


PROBLEM = Problem(
    slug="hoist-brake",
    title="Hoist or lift brake",
    family=FAMILY,
    rank=7,
    summary="Torque, shoe size and heat of a shoe brake that stops or holds a descending load.",
    synonyms=("elevator brake", "lift brake", "rope drum", "crane brake", "winch brake"),
    given=Given,
    main=(
        "mass",
        "velocity",
        "stopping_distance",
        "rope_drum_diameter",
        "drum_diameter",
        "friction_coefficient",
        "shoe_count",
    ),
    method=method,
    question=question,
    examples=(
        Example(
            "Lift stopped by four shoes",
            {
                "mass": "1600 kg",
                "velocity": "2 m/s",
                "stopping_distance": "2.2 m",
                "rope_drum_diameter": "600 mm",
                "drum_diameter": "900 mm",
                "friction_coefficient": "0.25",
                "shoe_count": "4",
                "contact_angle": "50°",
                "allowable_pressure": "0.35 MPa",
            },
        ),
        Example(
            "Geared hoist: greatest speed of lowering",
            {
                "mass": "750 kg",
                "rope_drum_diameter": "320 mm",
                "drum_diameter": "450 mm",
                "gear_ratio": "5",
                "friction_coefficient": "0.3",
                "allowable_pressure": "0.8 MPa",
                "length_ratio": "1.5",
                "allowable_pv": "2 MPa·m/s",
            },
        ),
    ),
)
