"""The lining that carries a torque at the allowable pressure, from one fact about it or none."""

import math
from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, cbrt, pi, sqrt, symbol
from calculators.engine.problems.clutches.inputs import FrictionClutch
from calculators.engine.problems.clutches.lining import (
    NO_BORE,
    Faces,
    Ring,
    check_width_ratio,
    complete,
)
from calculators.engine.quantities import show
from calculators.engine.quantities.kinds import LENGTH, TORQUE
from calculators.engine.rounding import down
from calculators.engine.work import Work

# The number under each law's torque, when that is written in D and d.
DIVISORS = {"maximum": 8, "average": 16, "uniform": 12}
WHY = {
    "maximum": "Under uniform wear the pressure is greatest at the inner edge, and is p there.",
    "average": "Under uniform wear friction acts at the mean radius, where the pressure is p.",
    "uniform": "The whole face works at the allowable pressure.",
}
USUAL_CONE_RATIO = 3


@dataclass(frozen=True)
class Duty:
    """`law` says where the allowable pressure acts, and `grip` is n μ π p."""

    T: Symbol
    grip: Expr
    law: str
    faces: Faces

    def shape(self, D: Expr, d: Expr) -> Expr:
        if self.law == "uniform":
            return D**3 - d**3
        return d * (D**2 - d**2) if self.law == "maximum" else (D**2 - d**2) * (D + d)

    def torque(self, D: Expr, d: Expr) -> Expr:
        return self.faces.over_sine(self.grip * self.shape(D, d) / DIVISORS[self.law])

    def torque_by_width(self, Dm: Expr, b: Expr) -> Expr:
        radial = self.faces.times_sine(b)
        if self.law == "uniform":
            return self.grip * b * (3 * Dm**2 + radial**2) / 6
        return self.grip * b * (Dm**2 if self.law == "average" else Dm * (Dm - radial)) / 2

    @property
    def demand(self) -> Expr:
        """Over `grip`, this is what `shape` must come to."""
        return self.faces.times_sine(DIVISORS[self.law] * self.T)


def pressure_law(given: FrictionClutch) -> str:
    return "uniform" if given.theory == "uniform_pressure" else given.pressure_basis


def sized_ring(
    work: Work, given: FrictionClutch, faces: Faces, T: Symbol, mu: Symbol, p: Symbol
) -> Ring:
    duty = Duty(T, faces.times_count(mu) * pi * p, pressure_law(given), faces)
    with work.step("Size of the lining", why=WHY[duty.law]):
        if given.outer_diameter:
            ring = from_outer_diameter(work, duty, work.keep(given.outer_diameter))
        elif given.inner_diameter:
            ring = from_inner_diameter(work, duty, work.keep(given.inner_diameter))
        elif given.mean_diameter:
            ring = from_mean_diameter(work, duty, work.keep(given.mean_diameter))
        elif given.face_width:
            ring = from_face_width(work, duty, work.keep(given.face_width))
        elif given.width_ratio or (faces.alpha and not given.outer_to_inner_ratio):
            ring = from_width_ratio(work, duty, given.width_ratio or usual_width_ratio(work))
        else:
            ring = from_diameter_ratio(work, duty, given.outer_to_inner_ratio or best_ratio(work))
    sizes = ring.D, ring.d, ring.Dm, ring.b
    work.answer(*(size for size in sizes if not given.states(size.name)))
    return ring


def usual_width_ratio(work: Work) -> Symbol:
    work.assume("Nothing is given about the lining, so its mean diameter is six face widths.")
    return work.lookup("width_ratio", "λ", USUAL_CONE_RATIO, text="Mean radius over face width.")


def best_ratio(work: Work) -> Symbol:
    work.assume(
        "Nothing is given about the lining, so d = 0.577 D, the proportion with the most torque "
        "for its outer diameter under uniform wear."
    )
    return work.result("outer_to_inner_ratio", "c", sqrt(3))


def from_diameter_ratio(work: Work, duty: Duty, c: Symbol) -> Ring:
    work.state(duty.T, duty.torque(symbol("D"), symbol("d")))
    work.state(symbol("D"), c * symbol("d"), lead="Put")
    shape = {"maximum": c**2 - 1, "average": (c**2 - 1) * (c + 1), "uniform": c**3 - 1}[duty.law]
    d = work.size("inner_diameter", "d", cbrt(duty.demand / (duty.grip * shape)))
    return complete(work, duty.faces, d=d, D=work.size("outer_diameter", "D", c * d))


def from_width_ratio(work: Work, duty: Duty, ratio: Symbol) -> Ring:
    check_width_ratio(work, duty.faces, ratio)
    work.state(duty.T, duty.torque_by_width(symbol("D_m"), symbol("b")))
    work.state(symbol("b"), symbol("D_m") / (2 * ratio), lead="Put")
    share, grip = duty.faces.times_sine(1 / (2 * ratio)), duty.grip
    if duty.law == "uniform":
        cube = 12 * ratio * duty.T / (grip * (3 + share**2))
    else:
        cube = 4 * ratio * duty.T / (grip if duty.law == "average" else grip * (1 - share))
    Dm = work.size("mean_diameter", "D_m", cbrt(cube))
    return complete(work, duty.faces, Dm=Dm, b=work.size("face_width", "b", Dm / (2 * ratio)))


def from_outer_diameter(work: Work, duty: Duty, D: Symbol) -> Ring:
    peak = D * {"maximum": 1 / math.sqrt(3), "average": 1 / 3, "uniform": 0}[duty.law]
    require_within(work, duty, duty.torque(D, peak), D)
    if duty.law == "uniform":
        work.state(duty.T, duty.torque(D, symbol("d")))
        needed = cbrt(D**3 - duty.demand / duty.grip)
    else:
        d, other = symbol("d", LENGTH), symbol("d'", LENGTH)
        name = "inner_diameter_by_torque"
        needed = work.root(name, d, duty.torque(D, d), duty.T, between=(peak, D))
        if duty.torque(D, 0 * D) < duty.T:
            name, lead = "other_inner_diameter", "The other root"
            work.root(name, other, duty.torque(D, other), duty.T, between=(0, peak), lead=lead)
            work.note("The larger root is taken: it needs less lining and less axial force.")
    return complete(work, duty.faces, D=D, d=work.size("inner_diameter", "d", needed, down()))


def from_inner_diameter(work: Work, duty: Duty, d: Symbol) -> Ring:
    D, demand, grip = symbol("D", LENGTH), duty.demand, duty.grip
    needed: Expr
    if duty.law == "average":
        span = d, d + 2 * cbrt(demand / grip)
        needed = work.root("outer_diameter_by_torque", D, duty.torque(D, d), duty.T, between=span)
    else:
        work.state(duty.T, duty.torque(D, d))
        worn = duty.law == "maximum"
        needed = sqrt(d**2 + demand / (grip * d)) if worn else cbrt(d**3 + demand / grip)
    return complete(work, duty.faces, d=d, D=work.size("outer_diameter", "D", needed))


def from_mean_diameter(work: Work, duty: Duty, Dm: Symbol) -> Ring:
    T, b, faces = duty.T, symbol("b", LENGTH), duty.faces
    widest = faces.over_sine(Dm / 2 if duty.law == "maximum" else Dm)
    require_within(work, duty, duty.torque_by_width(Dm, widest), Dm)
    torque = duty.torque_by_width(Dm, b)
    needed: Expr
    if duty.law == "uniform":
        needed = work.root("face_width_by_torque", b, torque, T, between=(0, widest))
    elif duty.law == "average":
        work.state(T, torque)
        needed = 2 * T / (duty.grip * Dm**2)
    else:
        work.state(T, torque)
        work.note("This is a quadratic in b, and the smaller root needs less lining.")
        needed = faces.over_sine((Dm - sqrt(Dm**2 - duty.demand / (duty.grip * Dm))) / 2)
    return complete(work, faces, Dm=Dm, b=work.size("face_width", "b", needed))


def from_face_width(work: Work, duty: Duty, b: Symbol) -> Ring:
    T, radial, grip = duty.T, duty.faces.times_sine(b), duty.grip * b
    message = f"{NO_BORE} Use a narrower face."
    work.require(duty.torque_by_width(radial, b) < T, message, b)
    work.state(T, duty.torque_by_width(symbol("D_m"), b))
    needed = {
        "maximum": (radial + sqrt(radial**2 + 8 * T / grip)) / 2,
        "average": sqrt(2 * T / grip),
        "uniform": sqrt(2 * T / grip - radial**2 / 3),
    }[duty.law]
    return complete(work, duty.faces, b=b, Dm=work.size("mean_diameter", "D_m", needed))


def require_within(work: Work, duty: Duty, most: Expr, size: Symbol) -> None:
    remedy = "Use a larger one" + ("." if duty.faces.alpha else ", or more plates.")
    message = f"A lining of this diameter carries at most {show(most.value, TORQUE)}. {remedy}"
    work.require(duty.T < most, message, size)
