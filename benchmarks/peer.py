"""The knuckle joint and the flange coupling in efficalc, line for line as Designsite works them.

The peer has the easier task. It reads no units, draws no figure and leaves typesetting to the
browser. Its words and its adopted sizes are handed to it, so it rounds and looks up nothing.
"""

import math
from typing import Any

from efficalc import (
    PI,
    Assumption,
    Calculation,
    Comparison,
    Heading,
    Input,
    Symbolic,
    TextBlock,
    Title,
    brackets,
    maximum,
    root,
    sqrt,
)
from efficalc.report_builder import ReportBuilder

from calculators.engine.lines import Calculation as OurCalculation
from calculators.engine.solution import Solution


def formulas(solution: Solution) -> list[tuple[str, list[str]]]:
    return [
        (line.name, [leaf.symbol for leaf in line.working.expr.leaves()])
        for step in solution.steps
        for line in step.lines
        if isinstance(line, OurCalculation) and line.working
    ]


class Report:
    """`lines` keeps each calculation under our name for it, so that the two can be compared."""

    def __init__(self, solution: Solution) -> None:
        self._solution = solution
        self._question = solution.question
        self._steps = iter(solution.steps)
        self.lines: dict[str, Any] = {}

    def html(self) -> str:
        return str(ReportBuilder(self._write).get_html_as_str())

    def check_agreement(self) -> None:
        """After `html`: raise unless it worked the same lines as ours, to the same values."""
        if self.lines.keys() != {name for name, _ in formulas(self._solution)}:
            raise RuntimeError(f"peer.py no longer has the lines of {self._solution.problem}")
        for name, line in self.lines.items():
            ours = self._solution.results[name]
            if not math.isclose(line.result(), float(ours.required or ours.value), rel_tol=1e-6):
                raise RuntimeError(f"efficalc has {line.result()} for {name}; we have {ours.text}")

    def _write(self) -> None:
        Title(self._solution.title)
        TextBlock(self._question)
        for assumption in self._solution.assumptions:
            Assumption(assumption)
        _METHODS[self._solution.problem](self)

    def given(self, name: str, symbol: str) -> Any:
        given = self._solution.given[name]
        return Input(symbol, given["value"], given["unit"], name.replace("_", " "))

    def step(self) -> None:
        step = next(self._steps)
        Heading(step.title)
        TextBlock(step.why)

    def line(self, name: str, symbol: str, formula: Any, unit: str = "mm") -> Any:
        self.lines[name] = Calculation(symbol, formula, unit)
        return self.lines[name]

    def size(self, name: str, symbol: str, formula: Any = None) -> Any:
        if formula is not None:
            self.line(name, symbol, formula)
        return Input(symbol, self._solution.results[name].value, "mm", "Adopt")

    def check(self, name: str, symbol: str, formula: Any, allowable: Any) -> Any:
        stress = self.line(name, symbol, formula, "MPa")
        Comparison(stress, "<=", allowable, "Safe", "Not safe")
        return stress


def _knuckle_joint(r: Report) -> None:
    P, tension = r.given("load", "P"), r.given("allowable_tension", r"\sigma_t")
    shear = r.given("allowable_shear", r"\tau")
    crushing = r.given("allowable_crushing", r"\sigma_c")
    r.step()
    Symbolic("P", r"\frac{\pi}{4} d^2 \sigma_t")
    d = r.size("rod_diameter", "d", sqrt(4 * P / (PI * tension)))
    stress = r.check("rod_stress", r"\sigma", 4 * P / (PI * d**2), tension)
    r.step()
    t, t1 = r.size("eye_thickness", "t", 1.25 * d), r.size("fork_thickness", "t_1", 0.75 * d)
    r.step()
    Symbolic("P", r"2 \frac{\pi}{4} d_1^2 \tau")
    least = r.line("pin_diameter_by_shear", "d_{1s}", sqrt(2 * P / (PI * shear)))
    M = r.line("pin_bending_moment", "M", P / 2 * brackets(t1 / 3 + t / 4), "N mm")
    d1 = r.size("pin_diameter", "d_1", maximum(d, least))
    r.step()
    r.check("pin_shear_stress", r"\tau_1", P / (2 * (PI / 4) * d1**2), shear)
    r.check("pin_bending_stress", r"\sigma_b", 32 * M / (PI * d1**3), tension)
    r.step()
    d2 = r.size("eye_diameter", "d_2", 2 * d1)
    df = r.line("fork_diameter", "d_f", d2)
    r.step()
    r.check("eye_tensile_stress", r"\sigma_{te}", P / (brackets(d2 - d1) * t), tension)
    r.check("eye_shear_stress", r"\tau_e", P / (brackets(d2 - d1) * t), shear)
    r.check("eye_crushing_stress", r"\sigma_{ce}", P / (d1 * t), crushing)
    r.step()
    r.check("fork_tensile_stress", r"\sigma_{tf}", P / (2 * brackets(df - d1) * t1), tension)
    r.check("fork_shear_stress", r"\tau_f", P / (2 * brackets(df - d1) * t1), shear)
    r.check("fork_crushing_stress", r"\sigma_{cf}", P / (2 * d1 * t1), crushing)
    r.step()
    r.size("pin_head_diameter", "d_3", 1.5 * d1)
    r.size("pin_head_thickness", "t_2", 0.5 * d)
    r.step()
    r.line("safe_load", "P_{safe}", P * tension / stress, "N")


def _flange_coupling(r: Report) -> None:
    P, N, Ks = r.given("power", "P"), r.given("speed", "N"), r.given("service_factor", "K_s")
    shear = r.given("allowable_shear", r"\tau")
    crushing = r.given("allowable_crushing", r"\sigma_c")
    iron = r.given("flange_allowable_shear", r"\tau_{ci}")
    r.step()
    mean = r.line("mean_torque", "T_{mean}", 60000 * P / (2 * PI * N), "N mm")
    T = r.line("design_torque", "T", Ks * mean, "N mm")
    r.step()
    Symbolic("T", r"\frac{\pi}{16} \tau d^3")
    d = r.size("shaft_diameter", "d", root(3, 16 * T / (PI * shear)))
    r.check("shaft_shear_stress", r"\tau_{sh}", 16 * T / (PI * d**3), shear)
    r.step()
    D = r.size("hub_diameter", "D", 2 * d)
    Symbolic("T", r"\frac{\pi}{16} \tau_{hub} \frac{D^4 - d^4}{D}")
    r.check("hub_shear_stress", r"\tau_{hub}", 16 * T * D / (PI * brackets(D**4 - d**4)), iron)
    r.step()
    _key(r, T, d, r.size("hub_length", "L", 1.5 * d), shear, crushing)
    r.step()
    Symbolic("T", r"\pi D t_f \tau_{ci} \frac{D}{2}")
    r.line("flange_thickness_by_shear", "t_{fs}", 2 * T / (PI * D**2 * iron))
    tf = r.size("flange_thickness", "t_f", 0.5 * d)
    r.check("flange_shear_stress", r"\tau_{fl}", 2 * T / (PI * D**2 * tf), iron)
    r.step()
    n, D1 = r.size("bolt_count", "n"), r.size("bolt_circle_diameter", "D_1", D + d)
    r.step()
    Symbolic("T", r"n \frac{\pi}{4} d_b^2 \tau \frac{D_1}{2}")
    F = r.line("bolt_force", "F_b", 2 * T / (n * D1), "N")
    db = r.size("bolt_diameter", "d_b", sqrt(4 * F / (PI * shear)))
    r.step()
    r.check("bolt_shear_stress", r"\tau_{bolt}", 4 * F / (PI * db**2), shear)
    r.check("bolt_crushing_stress", r"\sigma_{bolt}", F / (db * tf), crushing)
    r.step()
    D2 = r.size("flange_diameter", "D_2", 2 * D1 - D)
    r.line("spigot_diameter", "d_r", 1.5 * d)
    r.step()
    r.line("rim_diameter", "D_3", D2 + 2 * r.size("rim_thickness", "t_p", 0.25 * d))


def _key(r: Report, T: Any, d: Any, L: Any, shear: Any, crushing: Any) -> None:
    r.step()
    w = r.size("key_width", "w")
    t = r.size("key_thickness", "t", w)
    r.step()
    F = r.line("key_force", "F", 2 * T / d, "N")
    Symbolic("T", r"l w \tau \frac{d}{2}")
    r.line("key_length_by_shear", "l_s", F / (w * shear))
    Symbolic("T", r"l \frac{t}{2} \sigma_c \frac{d}{2}")
    r.line("key_length_by_crushing", "l_c", 2 * F / (t * crushing))
    r.step()
    l = r.line("key_length", "l", L)
    r.check("key_shear_stress", r"\tau_{key}", F / (w * l), shear)
    r.check("key_crushing_stress", r"\sigma_{key}", 2 * F / (t * l), crushing)


_METHODS = {"knuckle-joint": _knuckle_joint, "flange-coupling": _flange_coupling}
