"""The ring of lining on a plate or a cone: its four sizes, from any two facts about it."""

import math
from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, sin
from calculators.engine.problems.clutches.inputs import RATIOS, SIZES, FrictionClutch, lining_facts
from calculators.engine.quantities import show
from calculators.engine.quantities.kinds import LENGTH
from calculators.engine.work import Work

NO_BORE = "These sizes leave the lining no inner diameter."
# A question may round a fact about the lining that it need not have given.
AGREEMENT = 0.02


@dataclass(frozen=True)
class Faces:
    """The rubbing faces: `n` pairs of plates, or one cone of semi-angle `alpha`."""

    n: Symbol | None = None
    alpha: Symbol | None = None

    def times_count(self, value: Expr) -> Expr:
        return self.n * value if self.n else value

    def times_sine(self, value: Expr) -> Expr:
        return value * sin(self.alpha) if self.alpha else value

    def over_sine(self, value: Expr) -> Expr:
        return value / sin(self.alpha) if self.alpha else value


@dataclass(frozen=True)
class Ring:
    D: Symbol
    d: Symbol
    Dm: Symbol
    b: Symbol


def check_facts(work: Work, given: FrictionClutch) -> None:
    if lining_facts(given) == list(RATIOS):
        work.require(False, "Give one ratio only: each fixes the other.", "width_ratio")
    if (c := given.outer_to_inner_ratio) is not None:
        work.require(c > 1, "The outer diameter is the larger, so this must be above 1.", c)


def check_width_ratio(work: Work, faces: Faces, ratio: Symbol) -> None:
    work.require(faces.times_sine(1 / (2 * ratio)) < 1, NO_BORE, ratio)


def given_ring(work: Work, given: FrictionClutch, faces: Faces) -> Ring:
    """From the first two facts; any others must agree with them."""
    stated: dict[str, Symbol] = {name: getattr(given, name) for name in lining_facts(given)}
    first, spare = dict(list(stated.items())[:2]), list(stated.values())[2:]
    ring = ring_from_facts(work, faces, first)
    implied = (ring.D, ring.d, ring.Dm, ring.b, ring.D / ring.d, ring.Dm / (2 * ring.b))
    for fact in spare:
        value = implied[(*SIZES, *RATIOS).index(fact.name)].value
        message = f"The lining's other sizes make this {show(value, fact.kind)}. Leave it empty."
        work.require(math.isclose(fact.value, value, rel_tol=AGREEMENT), message, fact)
    return ring


def ring_from_facts(work: Work, faces: Faces, facts: dict[str, Symbol]) -> Ring:
    D, d, Dm, b = (work.keep(facts[name]) if name in facts else None for name in SIZES)
    c, ratio = map(facts.get, RATIOS)
    with work.step("Size of the lining", why="Two facts about the ring fix its other sizes."):
        if c is not None:
            if d is None:
                inner = D / c if D else 2 * Dm / (c + 1) if Dm else None
                inner = inner or faces.times_sine(2 * need(b, "face_width", NO_BORE)) / (c - 1)
                d = work.result("inner_diameter", "d", inner, LENGTH)
            D = D or work.result("outer_diameter", "D", c * d, LENGTH)
        elif ratio is not None:
            check_width_ratio(work, faces, ratio)
            if Dm is None:
                share = faces.times_sine(1 / (2 * ratio))
                mean = D / (1 + share) if D else d / (1 - share) if d else None
                mean = mean or 2 * ratio * need(b, "face_width", NO_BORE)
                Dm = work.result("mean_diameter", "D_m", mean, LENGTH)
            b = b or work.result("face_width", "b", Dm / (2 * ratio), LENGTH)
        return complete(work, faces, D=D, d=d, Dm=Dm, b=b)


def complete(
    work: Work,
    faces: Faces,
    *,
    D: Symbol | None = None,
    d: Symbol | None = None,
    Dm: Symbol | None = None,
    b: Symbol | None = None,
) -> Ring:
    """The other sizes from any two, as lines of the open step."""
    known = [size for size in (d, b, Dm, D) if size]
    radial = b and faces.times_sine(b)
    if D is None:
        outer = Dm + radial if Dm and radial else d + 2 * radial if d and radial else None
        if outer is None:
            assert Dm is not None
            assert d is not None
            outer = 2 * Dm - d
        D = work.result("outer_diameter", "D", outer, LENGTH)
    if d is None:
        inner = Dm - radial if Dm and radial else D - 2 * radial if radial else None
        inner = inner or 2 * need(Dm, "mean_diameter", NO_BORE) - D
        d = work.result("inner_diameter", "d", inner, LENGTH)
    work.require(d > 0, NO_BORE, *known)
    work.require(d < D, "The inner diameter must be less than the mean and the outer.", *known)
    Dm = Dm or work.result("mean_diameter", "D_m", (D + d) / 2, LENGTH)
    slope = 2 * sin(faces.alpha) if faces.alpha else 2
    return Ring(D, d, Dm, b or work.result("face_width", "b", (D - d) / slope, LENGTH))
