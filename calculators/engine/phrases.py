"""Small helpers for the sentences of a question or a solution."""

import re

_PROPER_NAME = re.compile(
    r"(Barlow|Bhandari|Birnie|Brinell|Buckingham|Clavarino|Euler|Gerber|Goodman|Guest|Khurmi|"
    r"Lam[eé]|Lewis|Moore|Poisson|Rankine|Soderberg|Sommerfeld|Tresca|Unwin|Wahl|Young)\b"
)


def in_sentence(label: str) -> str:
    """A label without its opening capital, unless it begins with a name or an abbreviation."""
    if _PROPER_NAME.match(label) or not label[1:2].islower():
        return label
    return label[0].lower() + label[1:]


def stating(template: str, *values: object) -> str:
    """The template filled in, or nothing if any value is None: `stating("at {}", given.speed)`."""
    return "" if any(value is None for value in values) else template.format(*values)


def listed(*items: str) -> str:
    """The items that are not empty, as in "a, b and c"."""
    *first, last = [item for item in items if item] or [""]
    return f"{', '.join(first)} and {last}" if first else last


def sentences(*parts: str) -> str:
    """The parts that are not empty, joined by spaces."""
    return " ".join(part for part in parts if part)


def facts(*clauses: str) -> str:
    """One sentence of the clauses that are not empty."""
    text = listed(*clauses)
    return f"{text[0].upper()}{text[1:]}." if text else ""
