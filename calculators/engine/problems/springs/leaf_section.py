"""The leaves of a laminated spring: whichever of thickness, width and number is unknown."""

from dataclasses import dataclass

from calculators.engine.errors import need
from calculators.engine.formula import Expr, Symbol, cbrt, sqrt, symbol
from calculators.engine.problems.springs.inputs import one_of
from calculators.engine.problems.springs.leaf_inputs import Given
from calculators.engine.problems.springs.tables import LEAF_ROUNDING, LEAF_TABLE, LEAF_WIDTHS
from calculators.engine.quantities.kinds import NUMBER
from calculators.engine.rounding import up
from calculators.engine.work import Work

FEWEST_LEAVES = 2


@dataclass(frozen=True)
class Cantilever:
    """Half of the spring. The leaves' stress is `factor` × W L / (`leaves` × b t²)."""

    L: Symbol
    n: Symbol
    ng: Symbol
    nf: Symbol
    nipped: bool

    @property
    def equally_stressed(self) -> bool:
        return self.nipped or not self.nf.value

    @property
    def weighted(self) -> Expr:
        return 2 * self.ng + 3 * self.nf

    @property
    def factor(self) -> int:
        return 6 if self.equally_stressed else 18

    @property
    def leaves(self) -> Expr:
        return self.n if self.equally_stressed else self.weighted

    def stress(self, W: Expr, b: Expr, t: Expr) -> Expr:
        return self.factor * W * self.L / (self.leaves * b * t**2)

    def flexure(self, E: Expr, b: Expr, t: Expr) -> tuple[int, Expr]:
        """The deflection is the first × W L³ over the second."""
        if self.nf.value:
            return 12, self.weighted * E * b * t**3
        return 6, self.n * E * b * t**3


def _design_data(W: Symbol | None, sigma: Symbol | None) -> tuple[Symbol, Symbol]:
    return (
        need(W, "load", "Give the load, or the number of leaves and their whole section."),
        need(sigma, "allowable_bending", "Give the allowable stress, to design the leaves."),
    )


def _thickness(work: Work, required: Expr) -> Symbol:
    t = work.size("leaf_thickness", "t", required, LEAF_ROUNDING)
    work.answer(t)
    return t


def _width(work: Work, required: Expr) -> Symbol:
    b = work.size("leaf_width", "b", required)
    stock = next((width for width in LEAF_WIDTHS if width >= b.value), None)
    if stock and stock != b.value:
        work.note(f"The next standard width, if one is wanted, is {stock} mm.", table=LEAF_TABLE)
    work.answer(b)
    return b


def section(
    work: Work, given: Given, half: Cantilever, W: Symbol | None, sigma: Symbol | None
) -> tuple[Symbol, Symbol]:
    """The width and thickness, where the number of leaves is known."""
    b, t = given.leaf_width, given.leaf_thickness
    if b and t:
        return work.keep(b), work.keep(t)
    ratio = None if b else one_of(given, "width_ratio", "depth_ratio")
    why = "The full-length leaves carry 50 % more stress than the rest, so they govern."
    if half.equally_stressed:
        why = "Every leaf carries the same bending stress."
    with work.step("Section of the leaves", why=why):
        work.state(symbol("σ"), half.stress(symbol("W"), symbol("b"), symbol("t")))
        if t:
            t = work.keep(t)
        elif W is None and sigma and given.deflection:
            t = _thickness(work, _thickness_for_deflection(given, half, sigma, given.deflection))
        else:
            t = _thickness(work, _required_thickness(given, half, ratio, *_design_data(W, sigma)))
        if b:
            return work.keep(b), t
        if ratio:
            return _width(work, ratio * t if given.width_ratio else half.n * t / ratio), t
        W, sigma = _design_data(W, sigma)
        return _width(work, half.factor * W * half.L / (half.leaves * sigma * t**2)), t


def _required_thickness(
    given: Given, half: Cantilever, ratio: Symbol | None, W: Symbol, sigma: Symbol
) -> Expr:
    moment = half.factor * W * half.L
    if given.leaf_width:
        return sqrt(moment / (half.leaves * given.leaf_width * sigma))
    if ratio and given.width_ratio:
        return cbrt(moment / (half.leaves * ratio * sigma))
    if ratio:
        leaves = half.n**2 if half.equally_stressed else half.n * half.leaves
        return cbrt(moment * ratio / (leaves * sigma))
    message = "Give the width, the thickness, a ratio between them, or the deflection."
    return _thickness_for_deflection(
        given, half, sigma, need(given.deflection, "leaf_width", message)
    )


def _thickness_for_deflection(given: Given, half: Cantilever, sigma: Symbol, delta: Symbol) -> Expr:
    L, E = half.L, given.elastic_modulus
    if not half.nf.value:
        return sigma * L**2 / (E * delta)
    if half.nipped:
        return 2 * half.n * sigma * L**2 / (half.weighted * E * delta)
    return 2 * sigma * L**2 / (3 * E * delta)


def section_and_number(
    work: Work, given: Given, L: Symbol, W: Symbol | None, sigma: Symbol | None
) -> tuple[Symbol, Symbol, Symbol]:
    """The width, thickness and number of the leaves."""
    W, sigma = _design_data(W, sigma)
    why = "Graduated leaves bend to one arc, so the stress and the deflection fix the thickness."
    if given.leaf_thickness:
        why = "The width is in the given ratio to the thickness."
    with work.step("Section of the leaves", why=why):
        if given.leaf_thickness:
            t = work.keep(given.leaf_thickness)
        else:
            message = "Give the number of leaves, their thickness, or the deflection."
            delta, E = need(given.deflection, "total_leaves", message), given.elastic_modulus
            work.state(delta, sigma * L**2 / (E * symbol("t")))
            t = _thickness(work, sigma * L**2 / (E * delta))
        if given.leaf_width:
            b = work.keep(given.leaf_width)
        else:
            message = "To find the number of leaves, give their width or width over thickness."
            b = _width(work, need(given.width_ratio, "leaf_width", message) * t)
    return b, t, _number(work, given, W * L, (b, t), sigma)


def _number(
    work: Work, given: Given, moment: Expr, leaf: tuple[Symbol, Symbol], sigma: Symbol
) -> Symbol:
    (b, t), nf, unknown = leaf, given.full_length_leaves, symbol("n")
    if given.nipped or not nf.value:
        why = "The leaves share the bending moment equally."
        stress, required = 6 * moment / (unknown * b * t**2), 6 * moment / (sigma * b * t**2)
    else:
        why = "The full-length leaves govern, and 2 n_g + 3 n_f is 2 n + n_f."
        stress = 18 * moment / ((2 * unknown + nf) * b * t**2)
        required = (18 * moment / (sigma * b * t**2) - nf) / 2
        message = "Fewer leaves than this would carry the load. Give the total number of leaves."
        work.require(required > 0, message, nf)
    fewest = max(FEWEST_LEAVES, round(nf.value) + given.nipped)
    rounding = up(unit="").at_least(fewest, f"and at least {fewest}")
    with work.step("Number of leaves", why=why):
        work.state(sigma, stress)
        n = work.size(
            "total_leaves", "n", required, rounding, kind=NUMBER, label="Number of leaves"
        )
        work.require(n.value.is_integer(), "This must be a whole number.", n)
        work.require(n >= nf + int(given.nipped), "This leaves too few graduated leaves.", n)
    work.answer(n)
    return n
