"""Writes a formula out as notation, in symbols or in numbers, bracketing where it must."""

import math
from collections.abc import Mapping
from functools import lru_cache

from calculators.engine.formula.expression import Expr, Leaf, Operation
from calculators.engine.formula.notation import (
    INVISIBLE_TIMES,
    Digits,
    Fenced,
    Fraction,
    Name,
    Node,
    Raised,
    Root,
    Row,
    Sign,
    Words,
    name_of,
)
from calculators.engine.quantities import Numeral, exact_digits, numeral, with_unit

_MINUS = Sign("−", breakable=False, prefix=True)
_PLUS, _LESS, _TIMES = Sign("+"), Sign("−"), Sign("×")
_BESIDE = Sign(INVISIBLE_TIMES, breakable=False)
_TRIGONOMETRIC = ("sin", "cos", "tan")


def write(expr: Expr, numerals: Mapping[Leaf, Numeral] | None = None) -> Row:
    """The formula with these numbers put in; every other leaf stays a symbol."""
    return _Writer(numerals or {}).row(expr)


@lru_cache(maxsize=256)
def write_number(shown: Numeral, suffix: str = "") -> Row:
    digits = shown.mantissa.removeprefix("-")
    sign = (_MINUS,) if digits != shown.mantissa else ()
    if not shown.exponent:
        return (*sign, Digits(digits + suffix))
    exponent: Row = (*([_MINUS] if shown.exponent < 0 else []), Digits(str(abs(shown.exponent))))
    factor = () if digits == "1" else (Digits(digits), Sign("×", breakable=False))
    return (*sign, *factor, Raised(Digits("10"), exponent), *([Words(suffix)] if suffix else []))


@lru_cache(maxsize=256)
def write_quantity(value: float, unit: str, digits: int = 4) -> Row:
    suffix = with_unit("", unit)
    return (*write_number(numeral(value, digits)), *([Words(suffix)] if suffix else []))


class _Writer:
    def __init__(self, numerals: Mapping[Leaf, Numeral], *, angle: bool = False) -> None:
        self.numerals = numerals
        self.angle = angle

    def row(self, expr: Expr) -> Row:
        if isinstance(expr, Leaf):
            return self._leaf(expr)
        assert isinstance(expr, Operation)
        first, last = expr.operands[0], expr.operands[-1]
        match expr.operator:
            case "+":
                return (*self.row(first), _PLUS, *_unless_negative(self.row(last)))
            case "-":
                return (*self.row(first), _LESS, *self._factor(last))
            case "neg":
                return (_MINUS, *self._factor(first))
            case "*":
                return self._product(first, last)
            case "/":
                return (self._fraction(first, last),)
            case "**":
                return (Raised(self._base(first), self._exponent(last)),)
            case _:
                return self._call(expr)

    def _leaf(self, leaf: Leaf) -> Row:
        shown = self.numerals.get(leaf)
        if shown is None and leaf.symbol:
            return (name_of(leaf.symbol),)
        if shown is None:
            shown = numeral(leaf.value, exact_digits(leaf.value) if leaf.exact else 4)
        marked = leaf.in_degrees and (self.angle or not leaf.symbol)
        return write_number(shown, "°" if marked else "")

    def _factor(self, expr: Expr) -> Row:
        row = self.row(expr)
        return (_fence(row),) if _is(expr, "+", "-") else _unless_negative(row)

    def _product(self, first: Expr, last: Expr) -> Row:
        left = self.row(first) if _is(first, "neg", "*") else self._factor(first)
        right = self._factor(last)
        side_by_side = not self.numerals and _may_adjoin(left, right)
        return (*left, _BESIDE if side_by_side else _TIMES, *right)

    def _fraction(self, top: Expr, bottom: Expr) -> Fraction:
        if isinstance(top, Operation) and top.operator == "/":
            return self._fraction(top.operands[0], top.operands[1] * bottom)
        return Fraction(self.row(top), self.row(bottom))

    def _base(self, expr: Expr) -> Node:
        row = self.row(expr)
        bare = len(row) == 1 and isinstance(row[0], Name | Digits | Fenced)
        return row[0] if bare else _fence(row)

    def _exponent(self, expr: Expr) -> Row:
        """A fraction in an exponent is written on one line, where it stays legible."""
        if isinstance(expr, Operation) and expr.operator == "/":
            top, bottom = expr.operands
            return (*self._factor(top), Sign("/", breakable=False), self._base(bottom))
        return self.row(expr)

    def _call(self, call: Operation) -> Row:
        name, argument = call.operator, call.operands[0]
        match name:
            case "sqrt" | "cbrt":
                return (Root(self.row(argument), 2 if name == "sqrt" else 3),)
            case "root":
                return (Root(self.row(argument), math.floor(call.operands[1].value)),)
            case "abs":
                return (Fenced(self.row(argument), "|", "|"),)
            case "exp":
                return (Raised(Name("e"), self._exponent(argument)),)
            case "asin" | "acos" | "atan":
                return (Raised(Words(name[1:]), (_MINUS, Digits("1"))), Fenced(self.row(argument)))
        writer = _Writer(self.numerals, angle=name in _TRIGONOMETRIC)
        listed = [node for operand in call.operands for node in (Sign(","), *writer.row(operand))]
        return (Words("log₁₀" if name == "log10" else name), Fenced(tuple(listed[1:])))


def _is(expr: Expr, *operators: str) -> bool:
    return isinstance(expr, Operation) and expr.operator in operators


def _unless_negative(row: Row) -> Row:
    return (_fence(row),) if row[0] is _MINUS else row


def _fence(row: Row) -> Fenced:
    nested = any(isinstance(node, Fenced) and node.opening == "(" for node in row)
    return Fenced(row, "[", "]") if nested else Fenced(row)


def _may_adjoin(left: Row, right: Row) -> bool:
    """Whether two factors read rightly without a × between them."""
    end, start = left[-1], right[0]
    if isinstance(start, Raised):
        start = start.base
    if isinstance(start, Digits | Fraction) or isinstance(end, Root):
        return False
    return all(node.italic for node in (end, start) if isinstance(node, Name))
