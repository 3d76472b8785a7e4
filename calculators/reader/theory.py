"""Finds the answers to a theory question."""

import math
from collections import Counter
from functools import cache

from calculators.engine.quantities import kinds
from calculators.reader.numbers import Form
from calculators.reader.passage import Passage
from calculators.reader.tokens import ideas_of
from calculators.theory import answers

_MOST = 4
_LEAST_LIKENESS = 0.3
# Words that any theory question may have.
_COMMANDS = ideas_of(
    "explain define state describe discuss list name write derive draw sketch neat briefly brief "
    "short note meant mean term understand give mention enlist different various help example"
)


def theory_slugs(passage: Passage) -> list[str]:
    if has_data(passage):
        return []
    asked = {idea for _, token, _ in passage.terms for idea in token.ideas} - _COMMANDS
    likeness = {slug: _likeness(asked, wordings) for slug, wordings in _wordings().items()}
    ranked = sorted(likeness, key=lambda slug: -likeness[slug])[:_MOST]
    least = max(_LEAST_LIKENESS, 0.6 * likeness[ranked[0]])
    return [slug for slug in ranked if likeness[slug] >= least]


def has_data(passage: Passage) -> bool:
    """A theory question may quote an angle or a percentage, but not the data of a problem."""
    figures = [value for value in passage.values if value.form is Form.FIGURES]
    return len(figures) > 3 or any(
        value.kind not in (kinds.NUMBER, kinds.ANGLE) for value in figures
    )


def _likeness(asked: set[str], wordings: list[frozenset[str]]) -> float:
    """The mean of its likeness to the nearest wording and to all of them together."""
    nearest = max(_cosine(asked, wording) for wording in wordings)
    everything = frozenset().union(*wordings)
    covered = _weight(asked & everything) / (_weight(asked) or 1)
    return (nearest + covered + _cosine(asked, wordings[0] | wordings[1])) / 3


def _cosine(asked: set[str], wording: frozenset[str]) -> float:
    return _weight(asked & wording) / (math.sqrt(_weight(asked) * _weight(wording)) or 1)


def _weight(ideas: set[str] | frozenset[str]) -> float:
    return math.fsum(math.log(len(_wordings()) / (_counts()[idea] or 1)) ** 1.5 for idea in ideas)


@cache
def _wordings() -> dict[str, list[frozenset[str]]]:
    return {
        slug: [ideas_of(text) - _COMMANDS for text in (one.title, one.question, *one.also)]
        for slug, one in answers().items()
    }


@cache
def _counts() -> Counter[str]:
    return Counter(idea for one in _wordings().values() for idea in frozenset().union(*one))
