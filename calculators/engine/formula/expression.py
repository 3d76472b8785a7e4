"""The expression tree. Its value is worked out when asked for, so it follows a revised size."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

from calculators.engine.formula.arithmetic import calculate
from calculators.engine.quantities import Kind, exact_digits, friendly_unit, kinds, show


class Expr:
    """Builds a larger formula under + − * / ** and abs(), and compares by value."""

    __slots__ = ()

    @property
    def value(self) -> float:
        return self.evaluate({})

    def evaluate(self, values: Mapping[Leaf, float]) -> float:
        """The value with these numbers in place of the leaves' own."""
        raise NotImplementedError

    def leaves(self) -> Iterator[Leaf]:
        raise NotImplementedError

    def symbols(self) -> Iterator[Symbol]:
        for leaf in self.leaves():
            if isinstance(leaf, Converted):
                yield leaf.source
            elif isinstance(leaf, Symbol):
                yield leaf

    def __float__(self) -> float:
        return float(self.value)

    def __add__(self, other: Operand) -> Expr:
        return Operation("+", self, other)

    def __radd__(self, other: float) -> Expr:
        return Operation("+", other, self)

    def __sub__(self, other: Operand) -> Expr:
        return Operation("-", self, other)

    def __rsub__(self, other: float) -> Expr:
        return Operation("-", other, self)

    def __mul__(self, other: Operand) -> Expr:
        return Operation("*", self, other)

    def __rmul__(self, other: float) -> Expr:
        return Operation("*", other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return Operation("/", self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return Operation("/", other, self)

    def __pow__(self, other: Operand) -> Expr:
        return Operation("**", self, other)

    def __rpow__(self, other: float) -> Expr:
        return Operation("**", other, self)

    def __neg__(self) -> Expr:
        return Operation("neg", self)

    def __abs__(self) -> Expr:
        return Operation("abs", self)

    def __lt__(self, other: Operand) -> bool:
        return self.value < float(other)

    def __le__(self, other: Operand) -> bool:
        return self.value <= float(other)

    def __gt__(self, other: Operand) -> bool:
        return self.value > float(other)

    def __ge__(self, other: Operand) -> bool:
        return self.value >= float(other)


Operand = Expr | float


class Operation(Expr):
    __slots__ = ("operands", "operator")

    def __init__(self, operator: str, *operands: Operand) -> None:
        self.operator = operator
        self.operands = tuple(map(as_expr, operands))

    def evaluate(self, values: Mapping[Leaf, float]) -> float:
        return calculate(self.operator, [operand.evaluate(values) for operand in self.operands])

    def leaves(self) -> Iterator[Leaf]:
        for operand in self.operands:
            yield from operand.leaves()


class Leaf(Expr):
    """One number of a formula. An `exact` one was typed or adopted, and is printed in full."""

    __slots__ = ("_value", "exact", "in_degrees", "symbol")

    def __init__(self, symbol: str, value: float, *, exact: bool, in_degrees: bool = False) -> None:
        self.symbol = symbol
        self._value = float(value)
        self.exact = exact
        self.in_degrees = in_degrees

    @property
    def value(self) -> float:
        return self._value

    def evaluate(self, values: Mapping[Leaf, float]) -> float:
        return values.get(self, self.value)

    def leaves(self) -> Iterator[Leaf]:
        yield self


class Symbol(Leaf):
    """A given value or a result, in its kind's base unit. In a sentence it reads "25 kN"."""

    __slots__ = ("kind", "label", "name")

    def __init__(
        self,
        symbol: str,
        value: float,
        kind: Kind = kinds.NUMBER,
        *,
        name: str = "",
        label: str = "",
        exact: bool = False,
    ) -> None:
        super().__init__(symbol, value, exact=exact, in_degrees=kind is kinds.ANGLE)
        self.kind = kind
        self.name = name
        self.label = label

    def assign(self, value: float) -> None:
        """Give the symbol a new value in every formula that holds it. For the engine's own use."""
        self._value = float(value)

    def to(self, unit: str) -> Converted:
        """The same symbol with its number in another unit, as in `r.to("m")` or `θ.to("rad")`."""
        return Converted(self, self.symbol, self.kind.factor(unit))

    def called(self, symbol: str) -> Converted:
        """The same value under another symbol."""
        return Converted(self, symbol, 1.0)

    def __str__(self) -> str:
        shown = self.value / self.kind.factor(friendly_unit(self.value, self.kind))
        return show(self.value, self.kind, exact_digits(shown) if self.exact else 4)

    def __repr__(self) -> str:
        return f"<{self.symbol} = {self.value!r} {self.kind.unit}>"


class Converted(Leaf):
    __slots__ = ("factor", "source")

    def __init__(self, source: Symbol, symbol: str, factor: float) -> None:
        in_degrees = source.in_degrees and factor == 1
        super().__init__(symbol, math.nan, exact=source.exact, in_degrees=in_degrees)
        self.source = source
        self.factor = factor

    @property
    def value(self) -> float:
        return self.source.value / self.factor


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Leaf("", operand, exact=True)


def number(value: Operand) -> Leaf:
    """A number with no symbol. `number(2) / 3` stays a fraction, where `2 / 3` would be 0.6667."""
    return Leaf("", float(value), exact=not isinstance(value, Leaf) or value.exact)


def degrees(value: float) -> Leaf:
    """A fixed angle, such as the 180° of `sin(degrees(180) / n)`."""
    return Leaf("", value, exact=True, in_degrees=True)


def symbol(text: str, kind: Kind = kinds.NUMBER) -> Symbol:
    """A symbol with no value yet: the unknown of an equation."""
    return Symbol(text, math.nan, kind)


pi = Leaf("π", math.pi, exact=True)
