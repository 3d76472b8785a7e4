"""Finds where the words that follow a value stop describing it: "75 MPa in tension | and"."""

from calculators.reader.english import (
    ARTICLES,
    ASKING,
    FACET_OF,
    FACETS,
    JOINTS,
    PREPOSITIONS,
    VERBS,
)
from calculators.reader.tokens import Sentence, Token, ideas_in

_LONGEST_TAIL = 14
_PROPERTIES = frozenset({"stress", "strength", "factor", "coefficient"})
_STOPS = frozenset(",;:()=×/±#")


def end_of_tail(sentence: Sentence, place: int, head_start: int) -> int:
    """`head_start` is where the tail of the value before ends."""
    window = sentence[place + 1 : place + 1 + _LONGEST_TAIL]
    texts = [token.text for token in window]
    if texts[:1] == ["("] and ")" in texts and not {"#", "="} & set(texts[: texts.index(")")]):
        return place + 2 + texts.index(")")
    if texts[:2] == ["respectively", "from"]:
        return place + 1 + max(1, _phrase_end(window, 1))
    # "Two of which are full length"
    end = _words_end(
        window, 3 if texts[:3] in (["of", "which", "are"], ["of", "them", "are"]) else 0
    )
    if end and _leads_to_value(window, end, listed=sentence[place - 1].text in ("=", ":")):
        return place + 1
    if _names_next_value(sentence[max(head_start, place - _LONGEST_TAIL) : place], window, end):
        return place + 1
    while (further := _phrase_end(window, end)) > end:
        end = further
    return place + 1 + end


def _words_end(window: list[Token], start: int) -> int:
    """Where a run of plain words ends. It passes the "and" of "for shaft and key"."""
    end = start
    while end < len(window):
        text = window[end].text
        if text in ("and", ",", "or") and end > start and _continues_list(window, end):
            end += 1
        elif (
            text in _STOPS
            or text in JOINTS
            or (text in VERBS and not _is_adjective(window, end))
            or text in ASKING
            or (text in PREPOSITIONS and not (end == start and text in ("inside", "outside")))
            or (text in ("a", "an") and not start)
        ):
            break
        else:
            end += 1
    return end


def _is_adjective(window: list[Token], place: int) -> bool:
    """As in "on the driven shaft" and "two driven plates"."""
    if place:
        return window[place - 1].text in ("the", "a")
    return window[0].text == "driven" and bool(ideas_in(window[1:2]))


def _continues_list(window: list[Token], place: int) -> bool:
    rest = [
        token for token in window[place + 1 :] if token.text not in ARTICLES | {"in", "material"}
    ]
    ends = len(rest) < 2 or rest[1].text in (",", ";", "and", ")", "respectively", "with")
    return ends and joins_like_things(window, place)


def _phrase_end(window: list[Token], start: int) -> int:
    """Where a phrase such as "in tension" ends, unless it leads to the next value."""
    if start >= len(window) or window[start].text not in PREPOSITIONS:
        return start
    end = _words_end(window, start + 1)
    if not ideas_in(window[start:end]):
        return start
    following = [token.text for token in window[end : end + 4]]
    is_place = window[start].text in ("from", "than", "to", "above", "below", "beyond")
    is_mode = window[start].text == "in" and window[start + 1].text not in ("a", "an")
    leads_on = following[:1] == ["#"] or following[:2] in (["of", "#"], ["=", "#"], ["is", "#"])
    if following[:2] == ["of", "#"] and window[start].text == "to":
        return start
    if not is_place and not is_mode and (leads_on or window[start + 1].text in ("a", "an")):
        return start
    return end


def _leads_to_value(window: list[Token], end: int, *, listed: bool) -> bool:
    """As the words after "40 MPa" do in "shear = 40 MPa crushing stress for the key = 80 MPa"."""
    texts = [token.text for token in window]
    if "#" not in texts:
        return False
    gap = texts[: texts.index("#")]
    runs_on = not {";", "("} & set(gap) and gap[end : end + 1] not in ([","], ["and"])
    return (listed and gap[-1] in ("=", ":") and runs_on) or gap[end:] == ["="]


def _names_next_value(head: list[Token], window: list[Token], end: int) -> bool:
    """As in a list without commas: "tension 75 MPa shear stress in the pin is 60 MPa"."""
    texts = [token.text for token in window]
    if "#" not in texts or not (_STOPS | JOINTS).isdisjoint(texts[: texts.index("#")]):
        return False
    ours, theirs = set(ideas_in(head)), set(ideas_in(window[:end]))
    if ours & FACETS["mode"] and theirs & FACETS["mode"]:
        return True
    return bool(ours & _PROPERTIES and theirs & _PROPERTIES)


def joins_like_things(tokens: list[Token], place: int) -> bool:
    """As in "shaft, bolt and key" and "tension or compression"."""
    following = [token for token in tokens[place + 1 : place + 5] if token.ideas or token.value][:1]
    before = {FACET_OF.get(idea) for idea in ideas_in(tokens[max(0, place - 1) : place])}
    return bool(before & {FACET_OF.get(idea) for idea in ideas_in(following)} - {None})
