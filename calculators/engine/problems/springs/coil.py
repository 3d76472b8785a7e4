"""The wire and the coil of a helical spring: its two relations, its diameters and its stress."""

from collections.abc import Callable
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cbrt, number, pi, sqrt, symbol
from calculators.engine.inputs import Inputs
from calculators.engine.problems.springs.inputs import CoilSize, HelicalDesign, one_of
from calculators.engine.problems.springs.tables import next_wire
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.work import Work

COIL_SIZES = ("spring_index", "mean_diameter", "outer_diameter", "inner_diameter")
USUAL_INDEX = 6
LEAST_INDEX, GREATEST_INDEX = 2, 1e4
TORSION = "The load twists the wire with a torque of W D/2."


@dataclass(frozen=True)
class Coil:
    d: Symbol  # the wire
    D: Symbol  # mean
    Do: Symbol  # outside
    Di: Symbol  # inside
    C: Symbol  # the spring index


def shear_stress(K: Expr, W: Expr, D: Expr, d: Expr) -> Expr:
    return K * (8 * W * D / (pi * d**3))


def load_at_stress(tau: Expr, K: Expr, D: Expr, d: Expr) -> Expr:
    return tau * pi * d**3 / (8 * K * D)


def stiffness(G: Expr, d: Expr, D: Expr, n: Expr) -> Expr:
    return G * d**4 / (8 * D**3 * n)


def coils_for_stiffness(G: Expr, d: Expr, D: Expr, k: Expr) -> Expr:
    return G * d**4 / (8 * D**3 * k)


def stated_rate(given: Inputs, G: Symbol, d: Symbol, D: Symbol) -> Symbol | None:
    """The active coils or else the stiffness, of a spring whose wire and coil are known."""

    def rate(stated: Symbol) -> float:
        return (stiffness(G, d, D, stated) if stated.name.endswith("coils") else stated).value

    return one_of(given, "active_coils", "stiffness", measure=rate)


def factor_formula(correction: str, C: Expr) -> Expr:
    if correction == "wahl":
        return (4 * C - 1) / (4 * C - 4) + 0.615 / C
    return 1 + 1 / (2 * C) if correction == "direct_shear" else number(1)


def stress_factor(work: Work, correction: str, C: Expr, row: str = "") -> Symbol:
    """K, as a line of the open step. `row` numbers it, where there are several springs."""
    suffix = f"_{row}" if row else ""
    name, K = f"stress_factor{suffix}", f"K{suffix}"
    if correction == "none":
        return work.lookup(name, K, 1, text="Direct shear and curvature are neglected.")
    label = "Wahl's factor" if correction == "wahl" else "Direct shear factor"
    return work.result(name, K, factor_formula(correction, C), label=label, lead=label)


def known_size(work: Work, given: CoilSize, d: Symbol) -> Symbol:
    """The size of the coil that the question states, where the wire is known."""
    message = "Give the mean, outside or inside diameter of the coil, or the spring index."
    size = one_of(given, *COIL_SIZES, measure=lambda size: _mean_diameter(size, d).value)
    return _checked(work, need(size, "mean_diameter", message))


def _mean_diameter(size: Symbol, d: Symbol) -> Expr:
    mean = {"spring_index": size * d, "outer_diameter": size - d, "inner_diameter": size + d}
    return mean.get(size.name, size)


def design_size(work: Work, given: CoilSize) -> Symbol:
    """The stated size of the coil, or else the usual index."""
    if size := one_of(given, *COIL_SIZES):
        return _checked(work, size)
    work.assume(f"No size of coil is given, so the usual spring index of {USUAL_INDEX} is taken.")
    return Symbol("C", USUAL_INDEX, name="spring_index", label="Spring index", exact=True)


def _checked(work: Work, size: Symbol) -> Symbol:
    size = work.keep(size)
    if is_index(size):
        work.require(size > 1, "The coil must be larger than its wire: C must exceed 1.", size)
    return size


def is_index(size: Symbol) -> bool:
    return size.name == "spring_index"


def coil_diameters(work: Work, size: Symbol, d: Symbol) -> Coil:
    """The other diameters and the index, as lines of the open step."""

    def found(name: str, text: str, formula: Expr, label: str) -> Symbol:
        if size.name == name:
            return size
        return work.result(name, text, formula, LENGTH, label=label, lead=label.split()[0])

    mean = _mean_diameter(size, d)
    message = "The mean diameter of the coil must be larger than the wire."
    work.require(mean > d, message, size, d)
    D = found("mean_diameter", "D", mean, "Mean coil diameter")
    work.require(d < D, message, D, d)
    Do = found("outer_diameter", "D_o", D + d, "Outside diameter of the coil")
    Di = found("inner_diameter", "D_i", D - d, "Inside diameter of the coil")
    C = size if is_index(size) else work.result("spring_index", "C", D / d, lead="Index")
    work.require(C > 1, message, C)
    advise_on_index(work, C)
    return Coil(d, D, Do, Di, C)


def advise_on_index(work: Work, C: Symbol) -> None:
    if C < 4:
        work.warn(f"A spring index of {C} is below the usual 4 to 12: it is hard to coil.")
    elif C > 12:
        work.warn(f"A spring index of {C} is above the usual 4 to 12: such springs tangle.")


def adopt_wire(work: Work, wire_series: str, required: Expr) -> Symbol:
    return work.size("wire_diameter", "d", required, next_wire(wire_series, required.value))


def wires_across(size: Symbol, C: Expr) -> Expr:
    """The stated diameter of the coil, in wire diameters."""
    return {"outer_diameter": C + 1, "inner_diameter": C - 1}.get(size.name, C)


def index_over_wire_squared(size: Symbol, C: Expr) -> Expr:
    """C / d², which is D / d³, with d written through the stated diameter."""
    if size.name == "mean_diameter":
        return C**3 / size**2
    return C * wires_across(size, C) ** 2 / size**2


def require_room(work: Work, size: Symbol, stress: Expr, limit: Expr) -> None:
    message = "This coil is too small: even at an index of 2 its wire is overstressed."
    work.require(stress <= limit, message, size)


def wire_by_trial(work: Work, size: Symbol, stress: Callable[[Expr], Expr], limit: Expr) -> Expr:
    """The wire for a coil of a stated diameter, from its `stress` at any index."""
    require_room(work, size, stress(number(LEAST_INDEX)), limit)
    work.note("The stress factor depends on the wire, so find by trial the index C_0 that suits.")
    trial = symbol("C_0")
    work.state(symbol("d"), size / wires_across(size, trial), lead="Put")
    C0 = work.root(
        "trial_index", trial, stress(trial), limit, between=(LEAST_INDEX, GREATEST_INDEX)
    )
    work.require(C0 > 1, "The index must exceed 1.", C0)
    return size / wires_across(size, C0)


def design_coil(
    work: Work, given: HelicalDesign, size: Symbol, W: Symbol, tau: Symbol
) -> tuple[Coil, Symbol]:
    """The wire, the coil and its stress factor, checked at the load W."""
    correction, K = given.stress_correction, None
    with work.step("Wire diameter", why=TORSION):
        work.state(tau, shear_stress(symbol("K"), W, symbol("D"), symbol("d")))
        if is_index(size):
            K = stress_factor(work, correction, size)
            required = sqrt(8 * K * W * size / (pi * tau))
        else:
            required = _wire_for_diameter(work, correction, size, W, tau)
        d = adopt_wire(work, given.wire_series, required)
    with work.step("Coil diameters", why="They follow from the wire that was adopted."):
        coil = coil_diameters(work, size, d)
    with work.step("Check the stress", why="It is greatest on the inside of the coil."):
        K = K or stress_factor(work, correction, coil.C)
        check_shear(work, coil, K, W, tau, "Use a thicker wire.")
    return coil, K


def _wire_for_diameter(work: Work, correction: str, size: Symbol, W: Symbol, tau: Symbol) -> Expr:
    def stress(C: Expr) -> Expr:
        plain = 8 * W / pi * index_over_wire_squared(size, C)
        return plain if correction == "none" else factor_formula(correction, C) * plain

    if correction == "none" and size.name == "mean_diameter":
        require_room(work, size, stress(number(LEAST_INDEX)), tau)
        return cbrt(8 * W * size / (pi * tau))
    return wire_by_trial(work, size, stress, tau)


def check_shear(
    work: Work, coil: Coil, K: Symbol, W: Symbol, tau: Symbol | None, advice: str
) -> Symbol:
    stress = shear_stress(K, W, coil.D, coil.d)
    label = "Shear stress in the wire"
    return work.stress("shear_stress", "τ_max", stress, tau, label=label, advice=advice)
