"""Find problem types and theory answers by their names and what they cover, forgiving typos."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Generic, NamedTuple, TypeVar

from calculators.engine import problems
from calculators.engine.problem import Problem
from calculators.theory import Answer, answers

MAX_QUERY_LENGTH = 200
_MAX_WORDS = 12
_MAX_ANSWERS = 12
_FILLER = re.compile(
    r"a|an|and|are|by|define|design|explain|find|for|in|is|of|on|or|problem|the|to|under|what|with"
    r"|\d+"
)
_NAME_BONUS = 20

T = TypeVar("T")


@dataclass(frozen=True)
class Found:
    problems: list[Problem[Any]]
    answers: list[Answer]
    theory_first: bool

    def __len__(self) -> int:
        return len(self.problems) + len(self.answers)


def search(query: str) -> list[Problem[Any]]:
    """The types that match the most words of the query, the closest first."""
    return [hit.item for hit in _problem_index().hits(query)]


def search_site(query: str) -> Found:
    """Types and theory. Theory that matches fewer words than the types do is left out."""
    types, theory = _problem_index().hits(query), _theory_index().hits(query)[:_MAX_ANSWERS]
    if types and theory and theory[0].matched < types[0].matched:
        theory = []
    theory_first = bool(theory) and (not types or theory[0].closeness > types[0].closeness)
    return Found([hit.item for hit in types], [hit.item for hit in theory], theory_first)


class _Hit(NamedTuple, Generic[T]):
    item: T
    matched: int
    score: int

    @property
    def closeness(self) -> tuple[int, int]:
        return self.matched, self.score


class _Entry(Generic[T]):
    """`names` begin with the title. `texts` are by weight, the lightest first."""

    def __init__(self, item: T, names: Iterable[str], texts: Mapping[int, Sequence[str]]) -> None:
        self.item = item
        self.names = [_words(name) for name in names]
        self.weights = {w: weight for weight, text in texts.items() for w in _words(" ".join(text))}

    def hit(self, typed: list[str], meanings: list[list[str]]) -> _Hit[T]:
        hits = [max((self.weights.get(w, 0) for w in words), default=0) for words in meanings]
        bonus = _NAME_BONUS * (typed in self.names) + (typed == self.names[0])
        return _Hit(self.item, sum(map(bool, hits)), sum(hits) + bonus)


class _Index(Generic[T]):
    def __init__(self, entries: list[_Entry[T]]) -> None:
        self._entries = entries
        self._vocabulary = sorted({word for entry in entries for word in entry.weights})

    def hits(self, query: str) -> list[_Hit[T]]:
        typed = _words(query[:MAX_QUERY_LENGTH])[:_MAX_WORDS]
        meanings = [self._meanings(word) for word in typed]
        hits = [entry.hit(typed, meanings) for entry in self._entries]
        most = max((hit.matched for hit in hits), default=0)
        best = sorted((hit for hit in hits if hit.matched == most > 0), key=lambda hit: -hit.score)
        # Where some are named by the query, those that only mention its words are noise.
        return [hit for hit in best if hit.score > most or best[0].score <= most]

    def _meanings(self, word: str) -> list[str]:
        """The known words that begin with this one or, failing that, look like it."""
        begun = [known for known in self._vocabulary if known.startswith(word)]
        return begun or difflib.get_close_matches(word, self._vocabulary, n=3, cutoff=0.8)


def _words(text: str) -> list[str]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    words = re.findall(r"[^\W_]+", re.sub(r"['’]s\b", "", plain.lower()))
    singular = (re.sub(r"(?<=ch|ss)es$|(?<=\w\w[^s])s$", "", word) for word in words)
    return [word for word in singular if not _FILLER.fullmatch(word)]


@cache
def _problem_index() -> _Index[Problem[Any]]:
    return _Index([_problem_entry(problem) for problem in problems().values()])


@cache
def _theory_index() -> _Index[Answer]:
    return _Index([_theory_entry(answer) for answer in answers().values()])


def _problem_entry(problem: Problem[Any]) -> _Entry[Problem[Any]]:
    labels = [declared.label for declared in problem.inputs.values()]
    options = [o for one in problem.inputs.values() for o in getattr(one, "options", {}).values()]
    texts = {
        1: [*labels, *options],
        2: [problem.summary, problem.family.title],
        5: problem.synonyms,
        8: [problem.title, problem.slug],
    }
    return _Entry(problem, (problem.title, problem.slug, *problem.synonyms), texts)


def _theory_entry(answer: Answer) -> _Entry[Answer]:
    """Its title weighs a little less than a type's, so that a part's name finds the type first."""
    texts = {
        1: [answer.topic.title, *(point.own.title for point in answer.points)],
        2: [answer.question],
        5: answer.also,
        7: [answer.title, answer.slug],
    }
    return _Entry(answer, (answer.title, answer.slug), texts)
