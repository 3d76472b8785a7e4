"""Cuts a text into sentences of words, marks and values."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import groupby

from calculators.reader.english import WORD, meanings, spelling
from calculators.reader.numbers import Form, Value, find_values

# A full stop before one of these closes an abbreviation, not a sentence.
_RUNS_ON = "and|are|at|by|from|in|is|of|on|or|to|with"
_PIECE = re.compile(
    rf"""(?P<word>{WORD.pattern})
    |(?P<stop>[?!]|\.(?=\ ?$|\ (?!(?:{_RUNS_ON})\b)[\w;]))|(?P<mark>[,;:()=×*/±])""",
    re.VERBOSE,
)
_ABBREVIATION = re.compile(r"\b(?:[A-Z]\.[A-Z]|(?i:no|approx|max|min|diam?|coeff?|perm|temp))$")


@dataclass(frozen=True)
class Token:
    """A value, a mark, a word, or a few words with one meaning. `text` is in lower case."""

    text: str
    start: int
    end: int
    ideas: tuple[str, ...] = ()
    value: Value | None = None


Sentence = list[Token]


def sentences_of(text: str, mend: Callable[[str], str] = str) -> list[Sentence]:
    """`mend` corrects the spelling of a word."""
    found: list[Sentence] = [[]]
    for is_word, run in groupby(_pieces(text), key=lambda piece: piece[0]):
        tokens = [token for _, token in run]
        for token in _phrases(tokens, mend) if is_word else tokens:
            if token.text == ".":
                found.append([])
            else:
                found[-1].append(token)
    return [sentence for sentence in found if sentence]


def terms(token: Token) -> tuple[str, ...]:
    """What a token counts as when phrases are compared. "Two", "double" and "2" are alike."""
    return (f"{token.value.number:g}",) if token.value else token.ideas


@cache
def terms_of(phrase: str) -> tuple[str, ...]:
    return tuple(term for one in sentences_of(phrase) for token in one for term in terms(token))


@cache
def ideas_of(phrase: str) -> frozenset[str]:
    """The ideas of a declared phrase, without its numbers."""
    words = [spelling(word) for word in WORD.findall(phrase)]
    found = {idea for _, _, ideas in meanings(words) for idea in ideas}
    numbers = [value for value in find_values(phrase) if value.form is not Form.FIGURES]
    spelt = {
        idea
        for one in numbers
        for *_, ideas in meanings([phrase[one.start : one.end].lower()])
        for idea in ideas
    }
    return frozenset(found - spelt)


def _pieces(text: str) -> Iterator[tuple[bool, Token]]:
    """Each token, and whether it is a word."""
    done = 0
    for value in find_values(text):
        yield from _between(text, done, value.start)
        yield False, Token("#", value.start, value.end, value=value)
        done = value.end
    yield from _between(text, done, len(text))


def _between(text: str, start: int, end: int) -> Iterator[tuple[bool, Token]]:
    # One character more, to see whether a full stop is followed by a number.
    for match in _PIECE.finditer(text, start, end + 1):
        if match.start() >= end:
            return
        word = spelling(text[match.start() : min(match.end(), end)])
        if word in ("x", "×", "*") and not text[start : match.start()].strip() and start:
            yield False, Token("×", *match.span())
        elif match["word"]:
            yield True, Token(word, match.start(), min(match.end(), end))
        elif match["mark"]:
            yield False, Token(word, *match.span())
        elif not _ABBREVIATION.search(text[max(start, match.start() - 7) : match.start()]):
            yield False, Token(".", *match.span())


def _phrases(words: list[Token], mend: Callable[[str], str]) -> Iterator[Token]:
    spellings = [mend(word.text) for word in words]
    for start, end, ideas in meanings(spellings):
        yield Token(" ".join(spellings[start:end]), words[start].start, words[end - 1].end, ideas)


def ideas_in(tokens: Iterable[Token]) -> tuple[str, ...]:
    return tuple(idea for token in tokens for idea in token.ideas)
