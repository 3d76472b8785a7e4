"""One thing that a design must satisfy. It is judged afresh whenever a size is revised."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol
from calculators.engine.formula.substitution import Substitution
from calculators.engine.lines import Comparison
from calculators.engine.phrases import sentences
from calculators.engine.quantities import Kind
from calculators.engine.rounding import NOISE


@dataclass(eq=False, kw_only=True)
class Criterion:
    name: str
    label: str
    value: Expr
    limit: Expr
    at_most: bool
    kind: Kind
    revise: Symbol | None = None
    advice: str = ""
    # One that is not binding earns a warning in place of a failure.
    binding: bool = True
    # A stress below zero means that its section has no area left.
    is_stress: bool = False

    @property
    def passed(self) -> bool:
        value, limit = self.value.value, self.limit.value
        slack = 10 * NOISE * abs(limit)
        if self.is_stress and value < 0:
            return False
        return value <= limit + slack if self.at_most else value >= limit - slack

    def depends_on(self, symbols: set[Symbol]) -> bool:
        return not symbols.isdisjoint([*self.value.symbols(), *self.limit.symbols()])

    def line(self) -> Comparison:
        passed = self.passed
        if self.binding:
            text = "Safe." if passed else sentences("Not safe.", self.advice)
        else:
            text = "Within the limit." if passed else sentences("Outside the limit.", self.advice)
        return Comparison(
            role="check",
            name=self.name,
            sides=(Substitution(self.value), Substitution(self.limit)),
            relation=("≤>" if self.at_most else "≥<")[not passed],
            kind=self.kind,
            passed=passed if self.binding else None,
            text=text,
        )
