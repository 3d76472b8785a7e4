"""Words into ideas: "permissible", "safe" and "not to exceed" all mean `allowable`."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

_DATA = tomllib.loads(Path(__file__).with_name("english.toml").read_text(encoding="utf-8"))
_GRAMMAR = {name: frozenset(words.split()) for name, words in _DATA["grammar"].items()}
EMPTY, ARTICLES, PREPOSITIONS = _GRAMMAR["empty"], _GRAMMAR["articles"], _GRAMMAR["prepositions"]
JOINTS, VERBS, LINKS = _GRAMMAR["joints"], _GRAMMAR["verbs"], _GRAMMAR["links"]
RELATIVES = _GRAMMAR["relatives"]
ASKING, ASSEMBLIES = _GRAMMAR["asking"], _GRAMMAR["assemblies"]

COUNTS = {word: count for count, word in enumerate(_DATA["numbers"]["counts"].split())}
MULTIPLES: dict[str, int] = _DATA["numbers"]["multiples"]
RATIOS: dict[str, float] = _DATA["numbers"]["ratios"]
PARTS_OF_ONE: dict[str, int] = _DATA["numbers"]["parts"]

WORD = re.compile(r"[^\W\d_]+(?:_[^\W_]+|\d{1,2}(?![\w.]))?(?:'s?(?!\w))?|[⌀]")
_LONGEST_PHRASE = 5


def spelling(word: str) -> str:
    """Lower case, with no underscore or possessive: `S_yt` is `syt`."""
    return re.sub(r"_|'s?$", "", word.lower())


@lru_cache(maxsize=8192)
def stem(word: str) -> str:
    """A crude root, the same for "weld", "welds", "welded" and "welding"."""
    if len(word) > 3 and word not in _GRAMMAR["plurals_kept"]:
        word = re.sub(r"(?<=ss|ch|sh)es$|(?<=x)es$|(?<![su])s$", "", re.sub("ies$", "y", word))
    if word in _GRAMMAR["endings_kept"]:
        return word
    root = re.sub(r"(?<=al)ly$|(?<=\w{3})(?:ing|ed)$", "", word)
    if root != word:
        root = re.sub(r"([bgmnprt])\1$", r"\1", root)
    return re.sub(r"(?<=\w{3})e$", "", root).replace("iz", "is")


def idea(word: str) -> str:
    """The name of an idea as the rest of the reader writes it: its plain word, not a root."""
    root = stem(word)
    return _NAMED.get(root, root)


_NAMED: dict[str, str] = {
    stem(name): name
    for names in (*_DATA["thesaurus"], *_DATA["facets"].values(), *_DATA["ideas"].values())
    for name in names.split()
}
FACETS = {facet: frozenset(ideas.split()) for facet, ideas in _DATA["facets"].items()}
FACET_OF = {one: facet for facet, ideas in FACETS.items() for one in ideas}
MARKED = frozenset(_DATA["ideas"]["marked"].split())
USUAL_MEASURE = {
    thing: measure
    for measure in ("diameter", "thickness", "length")
    for thing in _DATA["ideas"][measure].split()
}
END_OF = {thing: end for end in ("driving", "driven") for thing in _DATA["ideas"][end].split()}
# These mean what the thesaurus says only as they are spelt there: "centres", but not "centre".
_EXACT = frozenset({"centres", "centers", "turns", "times", "working", "leaves", "bearings"})


def _key(words: Iterable[str]) -> tuple[str, ...]:
    return tuple(word if word in _EXACT else stem(word) for word in words)


_THESAURUS = {
    _key(phrase.split()): tuple(ideas.split())
    for ideas, phrases in _DATA["thesaurus"].items()
    for phrase in phrases.split(",")
}
KNOWN_WORDS = frozenset(WORD.findall(str(_DATA).replace("\\n", " ")))


def meanings(words: Sequence[str]) -> Iterator[tuple[int, int, tuple[str, ...]]]:
    """Cuts a run of spellings into phrases: where each starts and ends, and its ideas."""
    keys, start = _key(words), 0
    while start < len(words):
        for end in range(min(len(words), start + _LONGEST_PHRASE), start, -1):
            if ideas := _THESAURUS.get(keys[start:end]):
                break
        else:
            ideas = () if words[start] in EMPTY else (idea(words[start]),)
        yield start, end, ideas
        start = end
