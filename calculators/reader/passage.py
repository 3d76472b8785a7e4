"""A question, taken apart once for all the problem types that it is tried against."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from calculators.reader.borrowing import borrow
from calculators.reader.cleaning import Cleaned, clean
from calculators.reader.comparing import compare
from calculators.reader.context import describe, inherit
from calculators.reader.english import ASKING, ASSEMBLIES, FACET_OF, FACETS
from calculators.reader.numbers import Value
from calculators.reader.runs import read_runs
from calculators.reader.tokens import Sentence, Token, sentences_of, terms, terms_of

_ENDS_ASKING = frozenset({"if", "when", "for", "with", "take", "taking", "assume", "assuming", "#"})
_SLACK = 3


@dataclass(frozen=True)
class Occurrence:
    """Where a phrase stands, as places in `Passage.terms`. `exact`: word for word."""

    first: int
    last: int
    exact: bool


@dataclass(frozen=True)
class Passage:
    cleaned: Cleaned
    sentences: list[Sentence]

    @cached_property
    def values(self) -> list[Value]:
        return [token.value for one in self.sentences for token in one if token.value]

    @cached_property
    def terms(self) -> list[tuple[str, Token, int]]:
        """Each term in order, with its token and the number of its sentence."""
        return [
            (term, token, number)
            for number, sentence in enumerate(self.sentences)
            for token in sentence
            for term in terms(token)
        ]

    @cached_property
    def places(self) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for place, (term, _, _) in enumerate(self.terms):
            found.setdefault(term, []).append(place)
        return found

    @cached_property
    def asked(self) -> frozenset[frozenset[str]]:
        """The ideas of each thing that the question asks for."""
        things: list[set[str]] = []
        for sentence in self.sentences:
            asking = False
            for token in sentence:
                asking = token.text in ASKING or (asking and token.text not in _ENDS_ASKING)
                if asking and (token.text in ASKING or token.text in (",", ";", "and")):
                    things.append(set())
                elif asking:
                    things[-1].update(token.ideas)
        return frozenset(frozenset(thing) for thing in things if thing)

    def find(self, phrase: str) -> list[Occurrence]:
        """Where all of a phrase's terms stand close together in one sentence, in any order."""
        wanted = terms_of(phrase)
        if not wanted or any(term not in self.places for term in wanted):
            return []
        anchor = min(wanted, key=lambda term: len(self.places[term]))
        found = (self._around(place, wanted) for place in self.places[anchor])
        return [occurrence for occurrence in found if occurrence]

    def _around(self, place: int, wanted: tuple[str, ...]) -> Occurrence | None:
        anchor, _, sentence = self.terms[place]
        reach = len(wanted) + _SLACK
        near = range(max(0, place - reach), min(len(self.terms), place + reach))
        near_terms = {at: self.terms[at][0] for at in near if self.terms[at][2] == sentence}
        start = place - wanted.index(anchor)
        if all(near_terms.get(start + step) == term for step, term in enumerate(wanted)):
            return Occurrence(start, start + len(wanted) - 1, exact=True)
        nearest = {near_terms[at]: at for at in sorted(near_terms, key=lambda at: -abs(at - place))}
        if any(term not in nearest for term in wanted):
            return None
        spread = [nearest[term] for term in wanted]
        return (
            Occurrence(min(spread), max(spread), exact=False)
            if max(spread) - min(spread) < reach
            else None
        )


def parse(text: str, mend: Callable[[str], str]) -> Passage:
    cleaned = clean(text)
    passage = Passage(cleaned, sentences_of(cleaned.text, mend))
    subject: dict[str, float] = {}
    for sentence in map(_without_assemblies, passage.sentences):
        spans = describe(sentence, cleaned.text)
        read_runs(sentence, spans)
        borrow(sentence, spans)
        # "Its width is 14 mm" speaks of the parts of the sentence before.
        for token in sentence:
            if token.value:
                inherit(token.value, subject, 0.15)
        parts = [idea for token in sentence for idea in token.ideas if FACET_OF.get(idea) == "part"]
        subject = dict.fromkeys(parts, 1.0) or subject
    compare(passage.values)
    return passage


def _without_assemblies(sentence: Sentence) -> Sentence:
    """The stresses of "a cotter joint" are not those of its cotter."""
    parts = FACETS["part"] - {"castiron"}
    naming = {
        token
        for token, following in pairwise(one for one in sentence if one.text != ")")
        if following.text in ASSEMBLIES and not parts.isdisjoint(token.ideas[-1:])
    }
    return [replace(one, ideas=("assembly",)) if one in naming else one for one in sentence]
