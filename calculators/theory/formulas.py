"""Reads a formula as a lecturer types it, `τ = 16 * T / (π * d^3)`, into the engine's notation."""

import ast
import re

from calculators.engine.formula import Expr, degrees, number, pi, symbol
from calculators.engine.formula.arithmetic import OPERATORS
from calculators.engine.formula.expression import Operation
from calculators.engine.formula.notation import Row, Sign
from calculators.engine.formula.writing import write

_RELATION = re.compile(r"\s([=≤≥<>≈±])\s")
# Words in quotes; a symbol, perhaps primed, with its subscript; an angle in degrees.
_TERM = re.compile(r'"[^"]+"|(?<![\w.])[^\W\d]\w*(?:,\w+)?[\'′]*(?:_\w+)?|\d[\d.]*°')
_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}


def read_formula(text: str) -> Row:
    """Raises ValueError, naming the text, if it is no formula."""
    parts = _RELATION.split(text.replace("−", "-").replace("×", "*").replace("^", "**"))
    try:
        rows = [(Sign(part),) if i % 2 else write(_side(part)) for i, part in enumerate(parts)]
    except (SyntaxError, KeyError, TypeError) as error:
        raise ValueError(f"Cannot read the formula: {text}") from error
    return tuple(node for row in rows for node in row)


def _side(text: str) -> Expr:
    terms: dict[str, Expr] = {}

    def stand_in(match: re.Match[str]) -> str:
        term = match[0]
        if term in OPERATORS:
            return term
        name = f"term{len(terms)}"
        terms[name] = _leaf(term)
        return name

    return _tree(ast.parse(_TERM.sub(stand_in, text).strip(), mode="eval").body, terms)


def _leaf(term: str) -> Expr:
    if term in ("π", "pi"):
        return pi
    return degrees(float(term[:-1])) if term.endswith("°") else symbol(term.strip('"'))


def _tree(node: ast.expr, terms: dict[str, Expr]) -> Expr:
    match node:
        case ast.Name(id=name):
            return terms[name]
        case ast.Constant(value=int() | float() as value):
            return number(value)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_tree(operand, terms)
        case ast.BinOp(left=left, op=operator, right=right):
            return Operation(_BINARY[type(operator)], _tree(left, terms), _tree(right, terms))
        case ast.Call(func=ast.Name(id=name), args=arguments) if name in OPERATORS:
            return Operation(name, *(_tree(argument, terms) for argument in arguments))
    raise TypeError(ast.dump(node))
