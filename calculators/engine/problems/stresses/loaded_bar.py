"""A solid round bar under pull, shear, bending and torque, by each theory of failure."""

from dataclasses import dataclass

from calculators.engine.drawing import Figure
from calculators.engine.formula import Expr, Symbol, cbrt, greatest, pi, sqrt, symbol, total
from calculators.engine.problems.stresses.bar_figure import bar_view
from calculators.engine.problems.stresses.theories import THEORIES, Theory, in_bar, shear_at_limit
from calculators.engine.quantities.kinds import FORCE, LENGTH, MOMENT, STRESS, TORQUE
from calculators.engine.work import Work


@dataclass(frozen=True)
class Loads:
    """A load that does not act is None."""

    F: Symbol | None
    V: Symbol | None
    M: Symbol | None
    T: Symbol | None
    peak_shear: bool

    @property
    def act(self) -> bool:
        return any((self.F, self.V, self.M, self.T))

    @property
    def pushed(self) -> bool:
        return self.F is not None and self.F < 0

    def normal_stress(self, square: Expr, cube: Expr) -> Expr:
        """Its magnitude, where `square` is π d² and `cube` is π d³."""
        F = self.F and (abs(self.F) if self.pushed else self.F)
        return total([F and 4 * F / square, self.M and 32 * self.M / cube])

    def shear_stress(self, square: Expr, cube: Expr) -> Expr:
        direct = self.V and (16 * self.V / (3 * square) if self.peak_shear else 4 * self.V / square)
        return total([direct, self.T and 16 * self.T / cube])

    def stresses(self, d: Symbol) -> tuple[Expr, Expr]:
        square, cube = pi * d**2, pi * d**3
        return self.normal_stress(square, cube), self.shear_stress(square, cube)


def design_diameter(
    work: Work, loads: Loads, allowable: Symbol, mu: Symbol, governing: list[Theory]
) -> Symbol:
    mixed = (loads.F or loads.V) and (loads.M or loads.T)
    found = (by_trial if mixed else in_closed_form)(work, loads, allowable, mu)
    why = "The largest satisfies every theory." if governing[1:] else "The chosen theory governs."
    with work.step("Diameter", why=why):
        d = work.size("diameter", "d", greatest(*(found[theory] for theory in governing)))
    work.answer(*found.values(), d)
    return d


def in_closed_form(work: Work, loads: Loads, allowable: Symbol, mu: Symbol) -> dict[Theory, Symbol]:
    power, kind, root = (2, FORCE, sqrt) if loads.F or loads.V else (3, MOMENT, cbrt)
    d = symbol("d")
    why = f"Each stress is a constant over d{'²' if power == 2 else '³'}."
    with work.step("Stresses in terms of the diameter", why=why):
        work.state(symbol("σ"), symbol("a") / d**power, lead="Normal")
        a = work.result("normal_coefficient", "a", loads.normal_stress(pi, pi), kind)
        work.state(symbol("τ"), symbol("b") / d**power, lead="Shear")
        b = work.result("shear_coefficient", "b", loads.shear_stress(pi, pi), kind)
    found = {}
    for theory in THEORIES:
        with work.step(theory.title, why=_criterion(theory)):
            work.state(allowable, in_bar(theory.key, symbol("σ"), symbol("τ"), mu))
            found[theory] = work.result(
                f"{theory.key}_diameter",
                f"d_{theory.subscript}",
                root(in_bar(theory.key, a, b, mu) / allowable),
                LENGTH,
                label=f"Diameter by {theory.author}",
            )
    return found


def by_trial(work: Work, loads: Loads, allowable: Symbol, mu: Symbol) -> dict[Theory, Symbol]:
    found = {}
    for theory in THEORIES:
        d = symbol(f"d_{theory.subscript}", LENGTH)
        with work.step(theory.title, why=_criterion(theory)):
            found[theory] = work.root(
                f"{theory.key}_diameter",
                d,
                in_bar(theory.key, *loads.stresses(d), mu),
                allowable,
                between=(1e-3, 1e6),
                label=f"Diameter by {theory.author}",
            )
    return found


def _criterion(theory: Theory) -> str:
    return f"The {theory.measure} may reach its value in simple tension at the allowable stress."


def bar_stresses(work: Work, loads: Loads, d: Symbol) -> tuple[Symbol, Symbol]:
    sigma, tau = loads.stresses(d)
    if loads.V and (loads.M or loads.T):
        work.assume("The greatest stress of each load is taken to act at one point, which is safe.")
    with work.step("Stresses in the bar", why="Stresses of one kind add at the worst point."):
        signed = -sigma if loads.pushed else sigma
        return (
            work.result("stress_x", "σ_x", signed, STRESS, label="Normal stress", lead="Normal"),
            work.result("shear_stress", "τ_xy", tau, STRESS, lead="Shear"),
        )


def torque_capacities(
    work: Work, d: Symbol, sx: Symbol, tau: Symbol, allowable: Symbol, mu: Symbol
) -> dict[Theory, Symbol]:
    sigma, found = abs(sx) if sx < 0 else sx, {}
    why = "A torque may add shear until the equivalent stress reaches the allowable."
    with work.step("Greatest torque by each theory", why=why):
        for theory in THEORIES:
            name, letter = f"{theory.key}_torque", f"T_{theory.subscript}"
            label, limit = (
                f"Torque by {theory.author}",
                shear_at_limit(theory.key, sigma, allowable, mu),
            )
            if sigma < allowable and limit > tau:
                spare = work.result("", f"τ_{theory.subscript}", limit, STRESS, lead=theory.author)
                torque = pi / 16 * d**3 * (spare - tau if tau.value else spare)
                found[theory] = work.result(name, letter, torque, TORQUE, label=label)
            else:
                text = "The other loads reach the allowable stress by themselves."
                found[theory] = work.lookup(name, letter, 0, TORQUE, text=text, label=label)
    work.answer(*found.values())
    return found


def bar_figure(loads: Loads, d: Symbol, torque: Symbol | None) -> Figure:
    view = bar_view(
        d,
        axial=loads.F or "",
        pushed=loads.pushed,
        shear=loads.V or "",
        moment=loads.M or "",
        torque=torque or "",
    )
    return Figure("The bar and its loads. Diameter in mm; the length is not to scale.", view)
