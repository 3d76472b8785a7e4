"""The load cycle of a fatigue problem, and the stresses that it sets up in a section."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cbrt, pi, sqrt, symbol
from calculators.engine.problems.stresses.criteria import Swing
from calculators.engine.problems.stresses.fatigue_inputs import Given
from calculators.engine.quantities.kinds import MOMENT
from calculators.engine.work import Work

NOUNS = ("stress", "load", "moment", "torque")


@dataclass(frozen=True)
class Cycle:
    """`loading` is one kind: axial, bending or torsion."""

    loading: str
    noun: str
    swing: Swing
    high: Symbol
    low: Symbol


def stated_cycles(given: Given) -> list[str]:
    return [n for n in NOUNS if given.states(f"maximum_{n}") or given.states(f"minimum_{n}")]


def loadings(work: Work, given: Given) -> list[str]:
    """The kind of loading of each cycle: one, or bending and then torsion."""
    nouns, stated = stated_cycles(given), given.loading
    if not nouns or nouns == ["stress"]:
        if stated is None:
            work.assume("The loading is taken as bending.")
        message = "Bending with torsion needs a cycle of moments and one of torques."
        work.require(not nouns or stated != "bending_and_torsion", message, "loading")
        return (stated or "bending").split("_and_")
    transverse = "load" in nouns and given.span is not None
    kinds = {"load": "bending" if transverse else "axial", "moment": "bending", "torque": "torsion"}
    shown = [kinds.get(noun, "") for noun in nouns]
    message = "Give one cycle only; bending with torque is the one pair that can be combined."
    work.require(
        len(shown) == 1 or shown == ["bending", "torsion"], message, f"maximum_{nouns[-1]}"
    )
    if stated == "bending" and shown == ["axial"]:
        need(given.span, "span", "Give the span, to find the bending moment from the load.")
    message = f"The loads given make this {' and '.join(shown)} loading."
    work.require(stated in (None, "_and_".join(shown)), message, "loading")
    return shown


def read_cycle(work: Work, given: Given, noun: str, loading: str) -> Cycle:
    stated = need(getattr(given, f"maximum_{noun}"), f"maximum_{noun}", "Give the maximum too.")
    high: Symbol = stated
    low: Symbol | None = getattr(given, f"minimum_{noun}")
    letter = "τ" if noun == "stress" and loading == "torsion" else high.symbol[0]
    names = ("mean_stress", "stress_amplitude")
    if noun != "stress":
        names = (f"mean_{noun}", f"{noun}_amplitude")
    why = "The cycle is a steady part with a completely reversed part on top."
    with work.step(f"Mean {noun} and amplitude", why=why):
        if low is None:
            work.assume(f"No minimum {noun} is given, so the cycle is completely reversed.")
            low = work.result(f"minimum_{noun}", f"{high.symbol[0]}_min", -high, high.kind)
        work.require(low <= high, "The minimum cannot exceed the maximum.", f"minimum_{noun}")
        work.require(bool(high.value or low.value), "This cycle has no load.", f"maximum_{noun}")
        both = high + low
        if both < 0:
            work.assume("A negative mean is treated as a tensile one, which is on the safe side.")
        mean = work.result(
            names[0], f"{letter}_m", (abs(both) if both < 0 else both) / 2, high.kind
        )
        amplitude = work.result(names[1], f"{letter}_a", (high - low) / 2, high.kind)
    swing = Swing(mean, amplitude)
    if noun == "load" and given.span is not None:
        swing = beam_moments(work, swing, given.span, given.support == "cantilever")
    return Cycle(loading, noun, swing, high, low)


def beam_moments(work: Work, load: Swing, L: Symbol, cantilever: bool) -> Swing:
    def moment(W: Expr) -> Expr:
        return W * L if cantilever else W * L / 4

    where = "at the fixed end" if cantilever else "at mid-span, under the load"
    with work.step("Bending moments", why=f"The moment is greatest {where}."):
        return Swing(
            work.result("mean_moment", "M_m", moment(load.mean), MOMENT),
            work.result("moment_amplitude", "M_a", moment(load.amplitude), MOMENT),
        )


@dataclass(frozen=True)
class Bar:
    """A section with one dimension that may be sought: its diameter, side or thickness."""

    shape: str
    name: str
    letter: str
    # Of a rectangle.
    width: Symbol

    def stress(self, loading: str, load: Expr, size: Symbol) -> Expr:
        axial, b = loading == "axial", self.width
        if self.shape == "round":
            factor, power = {"axial": (4, 2), "bending": (32, 3), "torsion": (16, 3)}[loading]
            return factor * load / (pi * size**power)
        if self.shape == "square":
            return load / size**2 if axial else 6 * load / size**3
        return load / (b * size) if axial else 6 * load / (b * size**2)

    def size(self, loading: str, needed: Expr) -> Expr:
        """The dimension that gives this area, or section modulus (polar, in torsion)."""
        axial = loading == "axial"
        if self.shape == "round":
            factor = {"axial": 4, "bending": 32, "torsion": 16}[loading]
            return (sqrt if axial else cbrt)(factor / pi * needed)
        if self.shape == "square":
            return sqrt(needed) if axial else cbrt(6 * needed)
        return needed / self.width if axial else sqrt(6 / self.width * needed)


def read_bar(work: Work, given: Given, twisted: bool) -> Bar:
    shape = given.section
    work.require(shape == "round" or not twisted, "Torque needs a round section.", "section")
    if shape == "rectangle":
        return Bar(shape, "thickness", "t", need(given.width, "width", "Give the width."))
    name, letter = ("diameter", "d") if shape == "round" else ("width", "b")
    return Bar(shape, name, letter, symbol("b"))
