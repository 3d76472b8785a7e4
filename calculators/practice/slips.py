"""Names a slip by making each usual one in the formula, and seeing which gives the same number."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from calculators.engine.formula import Expr, Symbol, pi
from calculators.engine.formula.arithmetic import calculate
from calculators.engine.formula.expression import Converted, Leaf, Operation
from calculators.engine.quantities import Kind, friendly_unit, kinds
from calculators.practice.rerun import Rerun, result_name

# Closer than the marking tolerance, so that a chance match is rare.
_MATCH = 0.004
# The slip may lie in a line just above that the student was not asked for.
_LINES_ABOVE = 2
_ROOTS = {"sqrt": "square root", "cbrt": "cube root", "root": "root"}
_UNIT, _HALVED, _SHEAR, _LEFT_OUT = "unit", "halved", "shear", "left out"
_SINGLE_SHEAR = "This is single shear, where it should be double."
_IN_DOUBLE_SHEAR = re.compile(r"double|\bpin|cotter")


@dataclass(frozen=True)
class Slip:
    """`wrong` takes the values of the node's operands (a leaf's own) and gives the slipped one."""

    sort: str
    message: str
    node: Expr
    wrong: Callable[[list[float]], float]


def likely_slip(run: Rerun, key: str, entered: float, kind: Kind) -> str:
    """A sentence on how this number probably came about; empty when unsure."""
    expected = run.value(key)
    if not isinstance(expected, float) or not expected or not entered:
        return ""
    if _same(entered, -expected):
        return "The size is right but the sign is not."
    matched: dict[str, list[str]] = {}
    for slip, value in _slipped_values(run, key, expected, kind):
        if _same(entered, value) and slip.message not in matched.get(slip.sort, ()):
            matched.setdefault(slip.sort, []).append(slip.message)
    if power := _power_of_ten(entered / expected):
        return (
            " ".join([power, *matched.get(_UNIT, [])]) if len(matched.get(_UNIT, [])) < 3 else power
        )
    if _SHEAR in matched or _HALVED in matched:
        matched.pop(_LEFT_OUT, None)
    messages = [message for found in matched.values() for message in found]
    if not messages and kind is kinds.ANGLE and _same(entered, math.radians(expected)):
        return "This is the angle in radians. Give it in degrees, or write rad after it."
    if len(messages) == 2:
        return f"{messages[0]} Or else: {messages[1][0].lower()}{messages[1][1:]}"
    return messages[0] if len(messages) == 1 else ""


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=_MATCH)


def _power_of_ten(ratio: float) -> str:
    power = round(math.log10(ratio)) if ratio > 0 else 0
    if not power or not _same(ratio, 10.0**power):
        return ""
    side = "large" if power > 0 else "small"
    return f"This is {10 ** abs(power)} times too {side}: a power of ten, so check the units."


def _slipped_values(
    run: Rerun, key: str, expected: float, kind: Kind
) -> Iterator[tuple[Slip, float]]:
    if (found := run.formula(key)) is None:
        return
    formula, factor = found
    tree = _Tree(run)
    # A later revision may have moved the symbols since this line was written.
    if not _same(tree.value(formula, None) * factor, expected):
        return
    found_line = run.line(key)
    about = f"{result_name(key)} {found_line[0].title if found_line else ''}".lower()
    for slip in [*tree.slips(formula, about), *_of_result(formula, about, kind)]:
        yield slip, tree.value(formula, slip) * factor


def _of_result(formula: Expr, about: str, kind: Kind) -> Iterator[Slip]:
    """Slips that show in the result, where the formula has been solved and its factors merged."""

    def scaled(sort: str, message: str, factor: float) -> Slip:
        whole = Operation("*", formula, factor)
        return Slip(sort, message, formula, lambda _: whole.value)

    name = about.split()[0]
    if kind is kinds.LENGTH and "diameter" in name:
        yield scaled(_HALVED, "This is the radius, where the diameter is wanted.", 0.5)
        if name.endswith("by_shear") and _IN_DOUBLE_SHEAR.search(about):
            yield scaled(_SHEAR, _SINGLE_SHEAR, math.sqrt(2))
    if kind is kinds.LENGTH and "radius" in name:
        yield scaled(_HALVED, "This is the diameter, where the radius is wanted.", 2)


class _Tree:
    """A formula with the unanswered results under it opened out."""

    def __init__(self, run: Rerun) -> None:
        self._work = run.work

    def value(self, node: Expr, slip: Slip | None, depth: int = _LINES_ABOVE) -> float:
        if isinstance(node, Operation):
            operands = [self.value(operand, slip, depth) for operand in node.operands]
            right = calculate(node.operator, operands)
        else:
            opened = self._opened(node, depth)
            right = self.value(opened[0], slip, depth - 1) * opened[1] if opened else node.value
            operands = [right]
        try:
            return slip.wrong(operands) if slip and slip.node is node else right
        except (ArithmeticError, ValueError):
            return math.nan

    def slips(self, node: Expr, about: str, depth: int = _LINES_ABOVE) -> Iterator[Slip]:
        if isinstance(node, Operation):
            yield from _of_operation(node, about)
            for operand in node.operands:
                yield from self.slips(operand, about, depth)
            return
        assert isinstance(node, Leaf)
        yield from _of_leaf(node)
        if opened := self._opened(node, depth):
            yield from self.slips(opened[0], about, depth - 1)

    def _opened(self, leaf: Expr, depth: int) -> tuple[Expr, float] | None:
        source = _source(leaf)
        found = self._work.formula_of(source) if source and depth else None
        if found is None:
            return None
        return found[0], found[1] / (leaf.factor if isinstance(leaf, Converted) else 1)


def _source(leaf: Expr) -> Symbol | None:
    return (
        leaf.source if isinstance(leaf, Converted) else leaf if isinstance(leaf, Symbol) else None
    )


def _of_leaf(leaf: Leaf) -> Iterator[Slip]:
    if (source := _source(leaf)) is None:
        return
    name, kind = leaf.symbol, source.kind
    used = leaf.factor if isinstance(leaf, Converted) else 1.0

    def scaled(sort: str, message: str, factor: float) -> Slip:
        return Slip(sort, message, leaf, lambda values: values[0] * factor)

    if kind is kinds.ANGLE and used != 1:
        yield scaled(_UNIT, f"{name} seems to be in degrees; this formula needs radians.", used)
    elif kind.unit and kind is not kinds.ANGLE:
        others = {friendly_unit(source.value, kind), kind.field_unit, kind.unit}
        for unit in sorted(others | ({"m"} if kind is kinds.LENGTH else set())):
            if (factor := used / kind.factor(unit)) != 1:
                message = f"{name} seems to have gone in as {unit} with no change of unit."
                yield scaled(_UNIT, message, factor)
    if kind is kinds.LENGTH and re.search("diameter|bore", source.label, re.IGNORECASE):
        yield scaled(_HALVED, f"A radius seems to stand in place of the diameter {name}.", 0.5)
    if kind is kinds.LENGTH and "radius" in source.label.lower():
        yield scaled(_HALVED, f"A diameter seems to stand in place of the radius {name}.", 2)


def _of_operation(node: Operation, about: str) -> Iterator[Slip]:
    operator = node.operator
    if operator in _ROOTS:
        yield Slip("root", f"The {_ROOTS[operator]} seems to be forgotten.", node, lambda v: v[0])
    if operator in ("cbrt", "root"):
        message = f"A square root seems to stand in place of the {_ROOTS[operator]}."
        yield Slip("root", message, node, lambda v: math.sqrt(v[0]))
    if operator == "**" and isinstance(base := node.operands[0], Leaf) and base.symbol:
        yield Slip(
            "power", f"The power on {base.symbol} seems to be forgotten.", node, lambda v: v[0]
        )
    if operator in ("sin", "cos", "tan"):
        message = "The calculator seems to be set to radians; this angle is in degrees."
        yield Slip("mode", message, node, lambda v: float(getattr(math, operator)(v[0])))
    if operator == "ln":
        message = "log₁₀ seems to stand in place of the natural logarithm."
        yield Slip("log", message, node, lambda v: math.log10(v[0]))
    if operator in ("*", "/"):
        yield from _factors_left_out(node, about)


def _factors_left_out(node: Operation, about: str) -> Iterator[Slip]:
    for position, factor in enumerate(node.operands):
        if not (name := _factor_name(factor)) or factor.value == 1:
            continue

        def without(values: list[float], position: int = position) -> float:
            return calculate(
                node.operator, [1 if i == position else v for i, v in enumerate(values)]
            )

        source = _source(factor)
        if _counts_shear_planes(factor, node, about):
            yield Slip(_SHEAR, _SINGLE_SHEAR, node, without)
        elif source is None or not source.kind.unit:
            yield Slip(_LEFT_OUT, f"The factor {name} seems to be left out.", node, without)
    if node.operator == "*" and _factor_name(node) == "2π":
        yield Slip(_LEFT_OUT, "The factor 2π seems to be left out.", node, lambda _: 1)


def _counts_shear_planes(factor: Expr, product: Operation, about: str) -> bool:
    if source := _source(factor):
        return "shear" in source.label.lower() and not source.kind.unit and 1.7 < source.value <= 2
    is_multiplier = product.operator == "*" and _factor_name(product) != "2π"
    in_double_shear = "shear" in about and bool(_IN_DOUBLE_SHEAR.search(about))
    return factor.value == 2 and is_multiplier and in_double_shear


def _factor_name(factor: Expr) -> str:
    if isinstance(factor, Leaf):
        return factor.symbol or f"{factor.value:.4g}"
    assert isinstance(factor, Operation)
    is_two_pi = factor.operator == "*" and factor.operands[1] is pi and factor.value == math.tau
    return "2π" if is_two_pi else ""
