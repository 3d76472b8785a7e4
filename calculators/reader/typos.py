"""Mends a word that is one slip away from a word of the subject: "knukle", "diamter"."""

from functools import cache, lru_cache

from calculators.engine import problems
from calculators.reader.english import KNOWN_WORDS, WORD, spelling, stem
from calculators.reader.wording import declared_texts

_SHORTEST, _LONGEST = 5, 20
# Among shorter words, one changed letter too often makes another real word: "shift", "shaft".
_SHORTEST_CHANGED = 8


@lru_cache(maxsize=4096)
def mend(word: str) -> str:
    if not _SHORTEST <= len(word) <= _LONGEST or stem(word) in _stems():
        return word
    near = [known for known in _by_initial().get(word[0], ()) if _is_slip(word, known)]
    return near[0] if len(set(map(stem, near))) == 1 else word


def _is_slip(typed: str, known: str) -> bool:
    if abs(len(typed) - len(known)) > 1:
        return False
    same = next(
        (at for at, pair in enumerate(zip(typed, known, strict=False)) if pair[0] != pair[1]), None
    )
    if same is None:
        return len(typed) >= _SHORTEST_CHANGED
    ours, theirs = typed[same:], known[same:]
    swapped = ours[:2] == theirs[1::-1] and ours[2:] == theirs[2:]
    changed = len(typed) >= _SHORTEST_CHANGED and ours[1:] == theirs[1:]
    return swapped or changed or ours[1:] == theirs or ours == theirs[1:]


@cache
def _words() -> frozenset[str]:
    texts = [
        text
        for one in problems().values()
        for text in (one.title, *one.synonyms, *declared_texts(one))
    ]
    return KNOWN_WORDS | {spelling(word) for text in set(texts) for word in WORD.findall(text)}


@cache
def _stems() -> frozenset[str]:
    return frozenset(map(stem, _words()))


@cache
def _by_initial() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for word in sorted(_words()):
        if len(word) >= _SHORTEST:
            found.setdefault(word[0], []).append(word)
    return found
