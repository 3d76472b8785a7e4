"""The blow that a spring must absorb: an energy, a moving mass or a falling weight."""

from calculators.engine.errors import need
from calculators.engine.formula import Symbol
from calculators.engine.inputs import Inputs, OptionalQuantity
from calculators.engine.phrases import stating
from calculators.engine.problems.gravity import gravity
from calculators.engine.problems.springs.inputs import one_of
from calculators.engine.quantities.kinds import ENERGY, FORCE, LENGTH, MASS, VELOCITY
from calculators.engine.work import Work

BLOW = "The blow"
NO_BLOW = "Give the speed or the height of the drop, or else the energy."


class Blow(Inputs):
    mass = OptionalQuantity(
        "Mass", "m", MASS, also=("wagon of mass", "truck", "trolley", "tonnes"), group=BLOW
    )
    weight = OptionalQuantity(
        "Weight",
        "P",
        FORCE,
        also=("weighing", "falling load", "load dropped", "wagon of weight"),
        help="In place of the mass.",
        group=BLOW,
    )
    velocity = OptionalQuantity(
        "Speed",
        "v",
        VELOCITY,
        usual=(0.05, 40),
        also=("velocity", "moving at", "travelling at"),
        help="Of a body moving on the level.",
        group=BLOW,
    )
    drop_height = OptionalQuantity(
        "Height of the drop",
        "h",
        LENGTH,
        allow="zero",
        also=("falls from a height", "falls through", "dropped from", "height of fall"),
        hints=("falls", "dropped"),
        help="Above the spring; 0 for a suddenly applied load.",
        group=BLOW,
    )
    energy = OptionalQuantity(
        "Energy of the blow",
        "U",
        ENERGY,
        also=("E", "kinetic energy", "energy absorbed", "impact energy"),
        help="In place of the mass and its speed or drop.",
        group=BLOW,
    )


def is_whole(given: Blow) -> bool:
    """Whether the question says how hard the blow is, and not just what strikes."""
    return one_of(given, "velocity", "drop_height", "energy") is not None


def _body(given: Blow) -> Symbol:
    message = "Give the mass or the weight of the body, or else the energy of the blow."
    weights = {"mass": gravity().value, "weight": 1}
    # Books round g to 9.8 or 10, which the tolerance allows.
    body = one_of(given, *weights, measure=lambda body: body.value * weights[body.name])
    return need(body, "mass", message)


def weight_of(work: Work, given: Blow) -> Symbol:
    body = _body(given)
    return given.weight or work.result("weight", "P", body * gravity(), FORCE)


def falling_energy(work: Work, P: Symbol, h: Symbol, delta: Symbol) -> Symbol:
    label = "Energy of the blow"
    return work.result("energy", "U", P * (h + delta), ENERGY, unit="N·mm", label=label)


def level_energy(work: Work, given: Blow) -> Symbol:
    """The stated energy, or that of a body moving on the level."""
    if given.energy:
        return work.keep(given.energy)
    body, v = _body(given), need(given.velocity, "velocity", NO_BLOW)
    with work.step("Energy of the blow", why="The springs must take all the kinetic energy."):
        m = body if given.mass else work.result("mass", "m", body / gravity(), MASS)
        return work.result("energy", "U", m * v**2 / 2, ENERGY, label="Energy of the blow")


def blow_energy(work: Work, given: Blow, stroke: Symbol) -> Symbol:
    work.require(is_whole(given), NO_BLOW, "velocity")
    if given.drop_height is None:
        return level_energy(work, given)
    why = "The weight falls through its drop and then through the spring's deflection too."
    with work.step("Energy of the blow", why=why):
        return falling_energy(work, weight_of(work, given), given.drop_height, stroke)


def blow_phrase(given: Blow) -> str:
    """The subject of a sentence: "A body of mass 2 kg moving at 1 m/s"."""
    if given.energy:
        return f"A blow of {given.energy}"
    body = stating("A body of mass {}", given.mass) or f"A body weighing {given.weight}"
    if given.drop_height and not given.drop_height.value:
        return f"{body}, applied suddenly from a height of {given.drop_height},"
    motion = stating("moving at {}", given.velocity) or stating("falling {}", given.drop_height)
    return f"{body} {motion or 'falling from rest'}"
