"""Reads choices, yes-or-no fields and implied numbers from the phrases that cue them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from calculators.engine.inputs import ChoiceInput, FlagInput, Input, QuantityInput
from calculators.reader.passage import Occurrence, Passage
from calculators.reader.tokens import terms_of

_BREAK = re.compile(r"[;:]|, |\d ?mm")
# What a thing is compared with is not chosen: "twice as strong as in single shear".
_COMPARING = re.compile(r"\b(?:than|strong as|that|times|resistance)(?: \w+)? in $")
_TELLING = ("from", "to", "at", "each", "with")
_EVERY = ("all", "both")
_NEGATION_REACH = 4
_NEGATIONS = frozenset({"neglect", "not"})


@dataclass(frozen=True)
class Cue:
    """Words of the question that pick an option."""

    option: str
    at: Occurrence
    strength: float
    # Another option was cued too.
    contested: bool = False


def read_options(passage: Passage, inputs: Mapping[str, Input[Any]]) -> dict[str, Cue]:
    found = {name: _chosen(passage, declared) for name, declared in inputs.items()}
    return {name: cue for name, cue in found.items() if cue}


def cues_in(passage: Passage, cues: Mapping[str, tuple[str, ...]]) -> list[Cue]:
    """Every cue that is neither denied nor part of a stronger one, in the order of the text."""
    found = [
        Cue(option, at, len(terms_of(phrase)) * (1 if at.exact else 0.7))
        for option, phrases in cues.items()
        for phrase in phrases
        for at in _occurrences(passage, phrase)
        if _is_negative(phrase) or not _is_denied(passage, at)
    ]
    taken: set[int] = set()
    kept = []
    for cue in sorted(found, key=lambda cue: -cue.strength):
        places = range(cue.at.first, cue.at.last + 1)
        if 2 * len(taken.intersection(places)) < len(places):
            kept.append(cue)
            taken.update(places)
    return sorted(kept, key=lambda cue: cue.at.first)


def _occurrences(passage: Passage, phrase: str) -> Iterator[Occurrence]:
    for at in passage.find(phrase):
        if _reads_alike(passage, phrase, at) and (at.exact or _is_close(passage, phrase, at)):
            yield at


def _reads_alike(passage: Passage, phrase: str, at: Occurrence) -> bool:
    """Terms leave out small words and punctuation, which can change the sense."""
    start, end = passage.terms[at.first][1].start, passage.terms[at.last][1].end
    text, words = passage.cleaned.text, phrase.split()
    nearby = text[max(0, start - 12) : end].lower().split()
    if any(word in words and word not in nearby for word in _TELLING):
        return False
    # "The length of the shoe" is not "a long shoe".
    if " of " in text[start:end] and len(words) == 2 and not _is_negative(phrase):
        return False
    return not _BREAK.search(text[start:end]) or bool(_BREAK.search(phrase))


def _is_close(passage: Passage, phrase: str, at: Occurrence) -> bool:
    """Loosely placed words count only where they are unlikely to have met by chance."""
    wanted = terms_of(phrase)
    ends = (passage.terms[at.first][0], passage.terms[at.last][0])
    in_order = ends == (wanted[0], wanted[-1])
    spare = at.last - at.first + 1 - len(wanted)
    if _is_negative(phrase):
        return spare <= 3
    if any(term[0].isdigit() for term in wanted[1:]):
        return False
    return spare <= (2 if in_order else 1) if len(wanted) > 2 else in_order and spare <= 1


def _is_negative(phrase: str) -> bool:
    return not _NEGATIONS.isdisjoint(terms_of(phrase))


def _is_denied(passage: Passage, at: Occurrence) -> bool:
    _, token, number = passage.terms[at.first]
    if _COMPARING.search(passage.cleaned.text[max(0, token.start - 24) : token.start]):
        return True
    earlier = passage.terms[max(0, at.first - _NEGATION_REACH) : at.first]
    for place, (term, denial, sentence) in enumerate(earlier):
        between = passage.cleaned.text[denial.end : token.start]
        adjacent = place == len(earlier) - 1
        if term in _NEGATIONS and sentence == number and not set(between) & set(",;()0123456789"):
            return adjacent or denial.text not in ("no", "not")
    later = passage.terms[at.last + 1 : at.last + 2]
    return any(token.text in ("neglected", "ignored", "negligible") for _, token, _ in later)


def _chosen(passage: Passage, declared: Input[Any]) -> Cue | None:
    if isinstance(declared, FlagInput):
        return _flag(passage, declared)
    if isinstance(declared, ChoiceInput):
        cue = _strongest(cues_in(passage, declared.cues), declared)
        return None if cue and declared.default in _EVERY and _is_listed(passage, cue) else cue
    if isinstance(declared, QuantityInput) and declared.implied:
        return _strongest(cues_in(passage, declared.implied), declared)
    return None


def _is_listed(passage: Passage, cue: Cue) -> bool:
    """Whether it is one of several that are wanted, of which only the last is named in full."""
    words = [token.text for token in passage.sentences[passage.terms[cue.at.first][2]]]
    last = passage.terms[cue.at.last][1]
    return last.text == "theories" or (last.text == "theory" and words.count(";") > 2)


def _strongest(cues: list[Cue], declared: Input[Any]) -> Cue | None:
    best: dict[str, Cue] = {}
    # What is usual goes without saying, so its words yield to those of an exception.
    cues = [
        replace(cue, strength=cue.strength * (0.6 if cue.option == declared.default else 1))
        for cue in cues
    ]
    for cue in sorted(cues, key=lambda cue: -cue.strength):
        best.setdefault(cue.option, cue)
    ranked = list(best.values())
    if len(ranked) < 2:
        return ranked[0] if ranked else None
    # A question that names several theories wants them all, and "all" is then the default.
    if declared.default in _EVERY or ranked[0].strength == ranked[1].strength:
        return None
    is_exception = ranked[1].option == declared.default and len(ranked) == 2
    return replace(ranked[0], contested=not (is_exception and ranked[0].at.exact))


def _flag(passage: Passage, declared: Input[Any]) -> Cue | None:
    for phrase in (*declared.also, *declared.hints):
        for at in _occurrences(passage, phrase):
            denied = not _is_negative(phrase) and _is_denied(passage, at)
            return Cue("false" if denied else "true", at, 1, contested=not at.exact)
    return None
