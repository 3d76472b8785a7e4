"""A type's formulas and the meaning of their symbols, taken from its first example's working."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calculators.engine.formula.expression import Converted, Leaf, Symbol
from calculators.engine.lines import Calculation, Comparison, Equation, Line
from calculators.engine.problem import Problem
from calculators.engine.solution import Solution, Step
from calculators.theory.answer import Formula
from calculators.theory.procedure import in_symbols, worked_example


@dataclass(frozen=True)
class FormulaSheet:
    title: str
    # Constants such as the 2 of double shear hold for this case only, so the sheet names it.
    question: str
    steps: list[Step]
    # Each symbol with its meaning and unit.
    symbols: list[tuple[str, str]]


def formula_sheet(problem: Problem[Any]) -> FormulaSheet:
    solution = worked_example(problem.slug)
    lines = [line for step in solution.steps for line in step.lines if line.math_in_symbols]
    units = {line.math_in_symbols: _other_units(line) for line in reversed(lines)}
    steps = [
        Step(
            step.title.removesuffix(" (first trial)"),
            "",
            [
                Formula(role="calculation", lead=one.lead, row=one.math, text=units[one.math])
                for one in step.lines
            ],
        )
        for step in in_symbols(solution)
        if step.lines
    ]
    return FormulaSheet(problem.title, solution.question, steps, _meanings(solution, lines))


def _leaves(line: Line) -> Iterator[Leaf]:
    match line:
        case Calculation(working=working) if working:
            yield from working.expr.leaves()
        case Equation(left=left, right=right) | Comparison(sides=(left, right)):
            yield from left.expr.leaves()
            yield from right.expr.leaves()


def _other_units(line: Line) -> str:
    """Such as "(T in N·m)": each symbol that this line does not take in its listed unit."""
    units = {}
    if isinstance(line, Calculation) and line.kind.factor(line.unit) != 1:
        units[line.symbol] = line.unit
    for leaf in _leaves(line):
        if isinstance(leaf, Converted) and leaf.factor != 1:
            units[leaf.symbol] = _unit_of(leaf)
    listed = ", ".join(f"{symbol} in {unit}" for symbol, unit in units.items())
    return f"({listed})" if listed else ""


def _unit_of(leaf: Converted) -> str:
    """The usual units come first: N·m and kN·mm have the same factor."""
    kind = leaf.source.kind
    units = [kind.field_unit, *(u for _, u in kind.shown), *(u.name for u in kind.units.values())]
    return next(unit for unit in units if kind.factor(unit) == leaf.factor)


def _meanings(solution: Solution, lines: list[Line]) -> list[tuple[str, str]]:
    """In the order of use. A symbol with no name of its own is explained by its formula."""
    results = {one.symbol: (one.label, one.unit) for one in solution.results.values()}
    found: dict[str, tuple[str, str]] = {}
    for line in lines:
        if isinstance(line, Calculation) and line.symbol in results:
            found.setdefault(line.symbol, results[line.symbol])
        for leaf in _leaves(line):
            source = leaf.source if isinstance(leaf, Converted) else leaf
            if isinstance(source, Symbol) and source.label:
                found.setdefault(leaf.symbol, (source.label, source.kind.unit))
            elif leaf.symbol in results:
                found.setdefault(leaf.symbol, results[leaf.symbol])
    return [
        (symbol, f"{label} ({unit})" if unit else label)
        for symbol, (label, unit) in found.items()
        if symbol and symbol != label
    ]
