"""Mathematics as it is written, with every bracket decided. Typesetters draw it and add nothing."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

INVISIBLE_TIMES = "\u2062"
RELATIONS = frozenset("=≤≥<>≈")


@dataclass(frozen=True, slots=True)
class Name:
    """A symbol: one italic letter (perhaps primed) or an upright word, with its subscript."""

    base: str
    subscript: str = ""

    @property
    def italic(self) -> bool:
        return len(self.base.rstrip("′″")) == 1 or self.base[0] in "ΔΣ"


@dataclass(frozen=True, slots=True)
class Digits:
    """An unsigned number, perhaps ending in a degree sign."""

    text: str


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator: + − × / , a relation, or INVISIBLE_TIMES (a thin space).

    A line may break before a sign that is `breakable`. A `prefix` sign (the minus of a negative
    number) takes no space after it.
    """

    text: str
    breakable: bool = True
    prefix: bool = False


@dataclass(frozen=True, slots=True)
class Words:
    """Upright text: a function's name, or a unit with its leading no-break space."""

    text: str


@dataclass(frozen=True, slots=True)
class Fraction:
    numerator: Row
    denominator: Row


@dataclass(frozen=True, slots=True)
class Root:
    body: Row
    index: int = 2


@dataclass(frozen=True, slots=True)
class Raised:
    base: Node
    exponent: Row


@dataclass(frozen=True, slots=True)
class Fenced:
    """Brackets that grow with their contents: ( ), [ ] or | |."""

    body: Row
    opening: str = "("
    closing: str = ")"


Node = Name | Digits | Sign | Words | Fraction | Root | Raised | Fenced
Row = tuple[Node, ...]


@lru_cache(maxsize=1024)
def name_of(symbol: str) -> Name:
    """The written form of a symbol such as `σ_t` or `M'`."""
    base, _, subscript = symbol.replace("'", "′").partition("_")
    return Name(base, subscript)


def plain_text(row: Row) -> str:
    """The row on one line, for a terminal or a screen reader."""
    return "".join(_plain(node) for node in row)


def _plain(node: Node) -> str:
    match node:
        case Name(base, subscript):
            return f"{base}_{subscript}" if subscript else base
        case Digits(text) | Words(text) | Sign(text, prefix=True):
            return text
        case Sign(text):
            return {INVISIBLE_TIMES: " ", ",": ", ", "/": "/"}.get(text, f" {text} ")
        case Fraction(numerator, denominator):
            return f"{_grouped(numerator)}/{_grouped(denominator)}"
        case Root(body, index):
            return {2: "√", 3: "∛", 4: "∜"}.get(index, f"root{index}") + f"({plain_text(body)})"
        case Raised(base, exponent):
            return f"{_plain(base)}^{_grouped(exponent)}"
        case Fenced(body, opening, closing):
            return f"{opening}{plain_text(body)}{closing}"


def _grouped(row: Row) -> str:
    single = len(row) == 1 and not isinstance(row[0], Fraction)
    return plain_text(row) if single else f"({plain_text(row)})"
