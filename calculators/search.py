"""Find problem types by their names, their synonyms and what they ask for, forgiving typos."""

import difflib
import re
import unicodedata
from functools import cache
from typing import Any

from calculators.engine import problems
from calculators.engine.problem import Problem

MAX_QUERY_LENGTH = 200
_MAX_WORDS = 12
_FILLER = re.compile(r"a|an|and|by|design|find|for|in|of|on|or|problem|the|to|under|with|\d+")
_NAME_BONUS = 20


def search(query: str) -> list[Problem[Any]]:
    """The types that match the most words of the query, the closest first."""
    typed = _words(query[:MAX_QUERY_LENGTH])[:_MAX_WORDS]
    meanings = [_meanings(word) for word in typed]
    scored = []
    for problem, weights in _index().items():
        hits = [max((weights.get(word, 0) for word in words), default=0) for words in meanings]
        bonus = _NAME_BONUS * (typed in _names(problem)) + (typed == _words(problem.title))
        scored.append((sum(map(bool, hits)), sum(hits) + bonus, problem))
    most = max((matched for matched, _, _ in scored), default=0)
    best = [(score, problem) for matched, score, problem in scored if matched == most > 0]
    best.sort(key=lambda pair: -pair[0])
    # Where some types are named by the query, those that only mention its words are noise.
    return [problem for score, problem in best if score > most or best[0][0] <= most]


def _words(text: str) -> list[str]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    words = re.findall(r"[^\W_]+", re.sub(r"['’]s\b", "", plain.lower()))
    singular = (re.sub(r"(?<=ch|ss)es$|(?<=\w\w[^s])s$", "", word) for word in words)
    return [word for word in singular if not _FILLER.fullmatch(word)]


def _meanings(word: str) -> list[str]:
    """The known words that begin with this one or, failing that, look like it."""
    begun = [known for known in _vocabulary() if known.startswith(word)]
    return begun or difflib.get_close_matches(word, _vocabulary(), n=3, cutoff=0.8)


@cache
def _names(problem: Problem[Any]) -> list[list[str]]:
    return [_words(name) for name in (problem.title, problem.slug, *problem.synonyms)]


@cache
def _index() -> dict[Problem[Any], dict[str, int]]:
    return {problem: _weights(problem) for problem in problems().values()}


def _weights(problem: Problem[Any]) -> dict[str, int]:
    labels = [declared.label for declared in problem.inputs.values()]
    options = [o for one in problem.inputs.values() for o in getattr(one, "options", {}).values()]
    texts = {
        1: [*labels, *options],
        2: [problem.summary, problem.family.title],
        5: problem.synonyms,
        8: [problem.title, problem.slug],
    }
    return {word: weight for weight, parts in texts.items() for word in _words(" ".join(parts))}


@cache
def _vocabulary() -> list[str]:
    return sorted({word for weights in _index().values() for word in weights})
