"""Split a sentence or a label into upright words, italic symbols and their subscripts."""

import re
from typing import NamedTuple

_LETTER = "[A-Za-z\u0391-\u03a9\u03b1-\u03c9]"
_PRIMES = "['\u2032\u2033]*"
_SYMBOL = re.compile(
    rf"""
    (?<![^\W\d])(?<![A-Za-z]['\u2019])      # not inside a word: allowable_shear, it's
    (?P<delta>[\u0394\u03a3\u03b4](?={_LETTER}(?:_|\b)))?
    (?P<letter>[A-Z]{{2,3}}(?=_)|{_LETTER})(?P<primes>{_PRIMES})
    (?: _(?P<subscript>[^\W_]+(?:,[^\W_]+)*)(?!\w)(?P<late_primes>\u2032*|'+(?![a-z]))
      | (?=\ [=<>\u2264\u2265\u2248])
    )
    """,
    re.VERBOSE,
)
_WHOLE = re.compile(rf"([\d.]*[\u0394\u03a3]?)({_LETTER})({_PRIMES})")
_UNIT_BEFORE = re.compile(r"(?:\d |[\u00b7/\u00b0])$")
_UNIT_LETTERS = "NWJKCAmsgh"


class Run(NamedTuple):
    """A stretch of text in one style. A subscript is a run of its own, after its letter."""

    text: str
    italic: bool = False
    subscript: bool = False


def runs(text: str) -> list[Run]:
    """`"d_1 = 20"` gives an italic d, a subscript 1 and an upright " = 20"."""
    if whole := _WHOLE.fullmatch(text):
        found = [Run(whole[1]), Run(whole[2], italic=True), _primes(whole[3])]
        return [run for run in found if run.text]
    found, position = [], 0
    for match in _SYMBOL.finditer(text):
        if _is_unit(match):
            continue
        found += [
            Run(text[position : match.start("letter")]),
            # An abbreviation, as in FS_a, stays upright as it does in a formula.
            Run(match["letter"], italic=len(match["letter"]) == 1),
            _primes(match["primes"] + (match["late_primes"] or "")),
            Run(match["subscript"] or "", subscript=True),
        ]
        position = match.end()
    found.append(Run(text[position:]))
    return [run for run in found if run.text]


def _primes(marks: str) -> Run:
    return Run(marks.replace("'", "\u2032"))


def _is_unit(match: re.Match[str]) -> bool:
    """The N of "500 N = 0.5 kN" is newtons, not a symbol."""
    if match["subscript"] or match["letter"] not in _UNIT_LETTERS:
        return False
    return bool(_UNIT_BEFORE.search(match.string[max(0, match.start() - 2) : match.start()]))
