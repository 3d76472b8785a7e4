"""Single block brake: one shoe pressed on a drum by a lever."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, greatest, sqrt, symbol
from calculators.engine.problem import Example, Problem
from calculators.engine.problems.brakes import FAMILY
from calculators.engine.problems.brakes.block_figure import block_figure, block_lever_figure
from calculators.engine.problems.brakes.block_inputs import Given, friction_helps, question
from calculators.engine.problems.brakes.drum import (
    Direction,
    braking_torque,
    check_force,
    directions,
    drum_radius,
    heat_and_stop,
    report_locking,
)
from calculators.engine.problems.brakes.shoes import (
    Shoe,
    force_at_allowable_pressure,
    shoe_friction,
    shoe_size,
)
from calculators.engine.problems.drive import design_torque
from calculators.engine.quantities.kinds import FORCE, LENGTH, TORQUE
from calculators.engine.work import Work


@dataclass(frozen=True)
class Lever:
    """The lever for one direction of the drum."""

    direction: Direction
    x: Symbol
    # None when the friction line passes through the fulcrum.
    a: Symbol | None
    mu: Symbol
    helped: bool

    def moment(self, N: Expr, F: Expr) -> Expr:
        """What the force on the lever must balance about the fulcrum."""
        if self.a is None:
            return N * self.x
        return N * self.x - F * self.a if self.helped else N * self.x + F * self.a

    @property
    def arm(self) -> Expr:
        """That moment for each unit of normal force."""
        if self.a is None:
            return self.x
        return self.x - self.mu * self.a if self.helped else self.x + self.mu * self.a

    @property
    def locks(self) -> bool:
        return self.arm <= 0

    @property
    def reason(self) -> str:
        drag = f"The drum drags the shoe to the {'right' if self.direction.clockwise else 'left'}"
        if self.a is None:
            return f"{drag}, but along a line through the fulcrum, so friction has no moment."
        effect = "helps to press it on" if self.helped else "tends to lift it off"
        return f"{drag}, which about this fulcrum {effect}."


def method(work: Work, given: Given) -> None:
    T = design_torque(work, given)
    shoe = shoe_friction(work, given)
    work.figure(block_figure, given)
    if T is None and given.lever_force is not None:
        found = from_lever_force(work, given, shoe, given.lever_force)
    else:
        found = from_shoe_forces(work, given, shoe, T)
    if found is not None:
        N, T_B = found
        shoe_size(work, given, shoe, N, given.allowable_pressure)
        heat_and_stop(work, given, T_B)


def from_shoe_forces(
    work: Work, given: Given, shoe: Shoe, T: Symbol | None
) -> tuple[Symbol, Symbol]:
    why = "Friction at the rim makes the torque, and is μ times the normal force."
    with work.step("Forces on the shoe", why=why):
        r = drum_radius(work, given.drum_diameter)
        if T is not None:
            work.state(T, symbol("F_t") * r)
            F = work.result("friction_force", "F_t", T / r, FORCE)
            N = work.result("normal_force", "R_N", F / shoe.mu, FORCE)
        else:
            N = force_at_allowable_pressure(work, given, shoe, "normal_force", "R_N")
            F = work.result("friction_force", "F_t", shoe.mu * N, FORCE)
        T_B = braking_torque(work, T, F * r)
    work.answer(None if T else T_B)
    if given.shoe_distance is None:
        work.answer(N, F)
        return N, T_B
    levers = self_locking(work, given, given.shoe_distance, shoe)
    if given.lever_length is None and given.lever_force is None:
        work.warn("The force on the lever is not found: it needs the length of the lever.")
        work.answer(N, F)
    else:
        lever_forces(work, given, levers, N, F)
    return N, T_B


def self_locking(work: Work, given: Given, x: Symbol, shoe: Shoe) -> list[Lever]:
    a = given.fulcrum_offset if given.fulcrum_offset > 0 else None
    levers = [Lever(one, x, a, shoe.mu, friction_helps(given, one)) for one in directions(given)]
    why = "Where friction helps the lever, a large enough offset lets it hold the shoe on unaided."
    with work.step("Self-locking", why=why):
        label = "Offset at which it would lock"
        limit = work.result("self_locking_offset", "a_0", x / shoe.mu, LENGTH, label=label)
        for lever in levers:
            way, energising = lever.direction, lever.helped and a is not None
            verdict = "friction does not help the lever, so the brake cannot lock."
            if energising and lever.locks:
                verdict = f"friction helps, and a = {a} is not below {limit}: it is self-locking."
            elif energising:
                verdict = f"friction helps, but a = {a} is below {limit}: it does not lock."
                work.conclude(f"{way.title}, the brake is self-energising but not self-locking.")
            name, label = f"{way.name}_self_energising", f"Self-energising, {way.name}"
            work.finding(name, energising, f"{way.title}: {verdict}", label=label)
            report_locking(work, way, lever.locks)
    return levers


def lever_forces(work: Work, given: Given, levers: list[Lever], N: Symbol, F: Symbol) -> None:
    l = given.lever_length or lever_length(work, given, levers, N, F)
    forces = []
    for lever in levers:
        way = lever.direction
        with work.step(f"Force on the lever, {way.name}", why=lever.reason):
            letter, label = way.symbol("P"), f"Force on the lever, {way.name}"
            work.state(symbol(letter) * l, lever.moment(N, F), lead="Moments about the fulcrum")
            P = work.result(
                f"{way.name}_lever_force", letter, lever.moment(N, F) / l, FORCE, label=label
            )
            if lever.locks:
                work.note("No force is needed. A negative one is the pull that frees the shoe.")
            work.answer(P, hinge_reaction(work, way, N, F, P))
        forces.append(P)
        work.figure(block_lever_figure, given, way, P=P, N=N, F=F, l=l)
    if given.lever_length and given.lever_force:
        with work.step("Check the force applied", why="It must be no less than the force needed."):
            check_force(work, "lever_force", given.lever_force, greatest(*forces))


def lever_length(work: Work, given: Given, levers: list[Lever], N: Symbol, F: Symbol) -> Symbol:
    P = need(given.lever_force, "lever_length", "Give the length of the lever.")
    worst = max(levers, key=lambda lever: lever.arm.value)
    message = "The brake locks by itself, so no length of lever follows. Give the length."
    work.require(not worst.locks, message, "lever_length")
    why = f"The force given must be enough for {worst.direction.name} rotation."
    with work.step("Length of the lever", why=why):
        l = work.result("lever_length", "l", worst.moment(N, F) / P, LENGTH)
    work.answer(l)
    return l


def from_lever_force(
    work: Work, given: Given, shoe: Shoe, P: Symbol
) -> tuple[Symbol, Symbol] | None:
    message = "Give this distance, to find the torque from the force on the lever."
    x = need(given.shoe_distance, "shoe_distance", message)
    l = need(given.lever_length, "lever_length", message)
    levers = [lever for lever in self_locking(work, given, x, shoe) if not lever.locks]
    if not levers:
        work.conclude("The brake locks, so the force on the lever sets no limit to its torque.")
        return None
    found: list[tuple[Symbol, Symbol, Symbol, Direction]] = []
    for lever in levers:
        way, alone = lever.direction, len(levers) == 1
        with work.step(f"Braking torque, {way.name}", why=lever.reason):
            if not found:
                r = drum_radius(work, given.drum_diameter)
            N, F, T = torque_of_lever(work, lever, P, l, r, alone=alone)
            work.answer(T, hinge_reaction(work, way, N, F, P))
        found.append((T, N, F, way))
        work.figure(block_lever_figure, given, way, P=P, N=N, F=F, l=l)
    T, N, F, way = max(found, key=lambda one: one[0].value)
    if len(found) > 1:
        work.keep(F, "friction_force")
        N = work.keep(N, "normal_force")
        if given.fulcrum_offset > 0:
            work.conclude(f"The torque is greater {way.name}, so that direction governs.")
    return N, work.keep(T, "braking_torque")


def torque_of_lever(
    work: Work, lever: Lever, P: Symbol, l: Symbol, r: Symbol, *, alone: bool
) -> tuple[Symbol, Symbol, Symbol]:
    """The normal force, the friction and the torque. A direction that is `alone` needs no marks."""
    way = lever.direction
    prefix = "" if alone else f"{way.name}_"
    normal, friction, torque = (s if alone else way.symbol(s) for s in ("R_N", "F_t", "T_B"))
    moment = lever.moment(symbol(normal), symbol(friction))
    work.state(P * l, moment, lead="Moments about the fulcrum")
    N = work.result(f"{prefix}normal_force", normal, P * l / lever.arm, FORCE)
    F = work.result(f"{prefix}friction_force", friction, lever.mu * N, FORCE)
    T = work.result(
        f"{way.name}_torque", torque, F * r, TORQUE, label=f"Braking torque, {way.name}"
    )
    return N, F, T


def hinge_reaction(work: Work, way: Direction, N: Symbol, F: Symbol, P: Symbol) -> Symbol:
    work.assume(
        "The lever force is parallel to the normal force, on the shoe's side of the fulcrum."
    )
    return work.result(
        f"{way.name}_hinge_reaction",
        way.symbol("R"),
        sqrt(F**2 + (N - P) ** 2),
        FORCE,
        lead="Reaction at the fulcrum",
        label=f"Reaction at the fulcrum, {way.name}",
    )


PROBLEM = Problem(
    slug="block-brake",
    title="Single block brake",
    family=FAMILY,
    rank=1,
    summary="Lever force or torque both ways round, hinge reaction, self-locking and shoe size.",
    synonyms=("single shoe brake", "shoe brake", "block brake", "short shoe", "self-energising"),
    given=Given,
    main=(
        "torque",
        "lever_force",
        "drum_diameter",
        "friction_coefficient",
        "shoe_distance",
        "lever_length",
        "fulcrum_offset",
    ),
    method=method,
    question=question,
    question_figure=block_figure,
    examples=(
        Example(
            "Lever force for 300 N·m, both ways",
            {
                "torque": "300 N·m",
                "drum_diameter": "320 mm",
                "friction_coefficient": "0.32",
                "shoe_distance": "240 mm",
                "lever_length": "720 mm",
                "fulcrum_offset": "40 mm",
            },
        ),
        Example(
            "Torque of a long shoe",
            {
                "lever_force": "600 N",
                "drum_diameter": "280 mm",
                "friction_coefficient": "0.3",
                "contact_angle": "80°",
                "shoe_distance": "220 mm",
                "lever_length": "520 mm",
                "fulcrum_offset": "70 mm",
                "fulcrum_side": "right",
                "fulcrum_level": "above",
            },
        ),
        Example(
            "Size of the block, and the heat",
            {
                "torque": "180 N·m",
                "speed": "150 rpm",
                "drum_diameter": "360 mm",
                "friction_coefficient": "0.35",
                "shoe_distance": "250 mm",
                "lever_length": "600 mm",
                "fulcrum_offset": "45 mm",
                "rotation": "clockwise",
                "allowable_pressure": "0.8 MPa",
                "length_ratio": "2",
            },
        ),
    ),
)
