"""What the engine remembers of a result, so that it can be overridden, revised and reported."""

from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol
from calculators.engine.rounding import Rounding
from calculators.engine.solution import Result


@dataclass(eq=False)
class Entry:
    symbol: Symbol
    # The formula and the unit that it yields; a looked-up or given value has none.
    formula: Expr | None
    unit: str
    computed: float
    lead: str = ""
    overridden: bool = False
    # Whether it is worked again when a size under it is revised.
    follows: bool = True

    def recompute(self) -> None:
        assert self.formula is not None
        self.computed = self.formula.value * self.symbol.kind.factor(self.unit)
        if not self.overridden:
            self.symbol.assign(self.computed)

    def result(self) -> Result:
        symbol = self.symbol
        return Result(
            symbol.name,
            symbol.label,
            symbol.symbol,
            symbol.value,
            symbol.kind,
            str(symbol),
            self.computed,
            overridden=self.overridden,
        )


@dataclass(eq=False, kw_only=True)
class SizeEntry(Entry):
    """`overridden` here means that the user or the question fixed it: it is never revised."""

    required: float | None
    rounding: Rounding
    revision: Rounding

    @property
    def text(self) -> str:
        """The size with its designation, as in "20 mm (M20)"."""
        designate = self.rounding.designation
        name = designate(self.symbol.value) if designate else ""
        return f"{self.symbol} ({name})" if name else str(self.symbol)

    def result(self) -> Result:
        symbol = self.symbol
        return Result(
            symbol.name,
            symbol.label,
            symbol.symbol,
            symbol.value,
            symbol.kind,
            self.text,
            self.computed,
            is_size=True,
            required=self.required,
            overridden=self.overridden,
        )
