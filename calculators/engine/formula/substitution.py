"""A formula with the numbers that it held when it was worked, and how many figures to print."""

import math
from functools import cached_property

from calculators.engine.formula.expression import Expr, Leaf, pi
from calculators.engine.quantities import Numeral, exact_digits, numeral, round_figures

# A reader who keys in the printed numbers must get the printed result to within 0.1 %.
_AGREEMENT = 0.0008
_MOST_DIGITS = 15


class Substitution:
    """Later revisions change the symbols; this keeps the line as it was written."""

    def __init__(self, expr: Expr) -> None:
        self.expr = expr
        self.values = {
            leaf: leaf.value
            for leaf in expr.leaves()
            if leaf is not pi and not math.isnan(leaf.value)
        }
        self.value = expr.value

    @cached_property
    def numerals(self) -> dict[Leaf, Numeral]:
        """Four figures each, or as many more as the line needs to recompute."""
        for digits in range(4, _MOST_DIGITS + 1):
            shown = {leaf: self._numeral(leaf, digits) for leaf in self.values}
            if self._recomputes(shown):
                break
        return shown

    def _numeral(self, leaf: Leaf, digits: int) -> Numeral:
        value = self.values[leaf]
        return numeral(value, max(digits, exact_digits(value)) if leaf.exact else digits)

    def _recomputes(self, shown: dict[Leaf, Numeral]) -> bool:
        if not math.isfinite(self.value):
            return True
        keyed = self.expr.evaluate({leaf: float(text.plain) for leaf, text in shown.items()})
        return all(
            abs(keyed - target) <= _AGREEMENT * abs(target)
            for target in (self.value, round_figures(self.value))
        )
