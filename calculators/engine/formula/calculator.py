"""Writes a formula on one line, as a pocket calculator or Python takes it."""

import functools
import re
import unicodedata
from collections.abc import Mapping

from calculators.engine.formula.expression import Expr, Leaf, Operation
from calculators.engine.quantities import Numeral, exact_digits, numeral

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}


def key_in(expr: Expr, numerals: Mapping[Leaf, Numeral] | None = None) -> str:
    return _text(expr, numerals or {})[0]


@functools.lru_cache(maxsize=2048)
def ascii_name(symbol: str) -> str:
    """`σ_t` as `sigma_t`, `M'` as `M_prime`."""
    spelt = "".join(map(_spell, unicodedata.normalize("NFKC", symbol).replace("'", "_prime")))
    return re.sub(r"\W+", "_", spelt, flags=re.ASCII).strip("_")


def _spell(character: str) -> str:
    words = unicodedata.name(character, "").split()
    if words[:1] != ["GREEK"]:
        return character
    word = words[-1].replace("LAMDA", "LAMBDA")
    return word.capitalize() if character.isupper() else word.lower()


def _text(expr: Expr, numerals: Mapping[Leaf, Numeral]) -> tuple[str, int]:
    """The text, and how tightly it holds together."""
    if isinstance(expr, Leaf):
        if expr not in numerals and expr.symbol:
            return ascii_name(expr.symbol), _ATOM
        text = (numerals.get(expr) or numeral(expr.value, exact_digits(expr.value))).plain
        return (f"({text})" if text.startswith("-") else text), _ATOM
    assert isinstance(expr, Operation)
    name = expr.operator
    parts = [_text(operand, numerals) for operand in expr.operands]
    if name in _BINDING:
        binding = _BINDING[name]
        return _held(parts[0], binding) + name + _held(parts[1], binding + 1), binding
    if name == "**":
        return f"{_held(parts[0], _ATOM)}**{_held(parts[1], _ATOM)}", _POWER
    if name == "root":
        return f"{_held(parts[0], _ATOM)}**(1/{parts[1][0]})", _POWER
    if name == "neg":
        return f"(-{_held(parts[0], _ATOM)})", _ATOM
    return f"{name}({', '.join(text for text, _ in parts)})", _ATOM


def _held(part: tuple[str, int], binding: int) -> str:
    text, own = part
    return text if own >= binding else f"({text})"
