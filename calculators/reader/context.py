"""Decides which words of a sentence describe which value, and how surely.

A value owns its tail ("mm thick", "in tension", "from the wall") and its head (the words that
lead up to it). It borrows, more weakly, from the values beside it and from the whole sentence.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from calculators.engine.quantities import kinds
from calculators.reader.english import (
    ARTICLES,
    ASKING,
    FACET_OF,
    FACETS,
    JOINTS,
    LINKS,
    PREPOSITIONS,
    RELATIVES,
    USUAL_MEASURE,
    VERBS,
)
from calculators.reader.numbers import Form, Value
from calculators.reader.tokens import Sentence, Token

Weights = dict[str, float]

STRONG = 0.55
_REACH = 24
_LONGEST_TAIL = 14
_PER_WORD, _PER_PHRASE, _PER_CLAUSE = 0.96, 0.8, 0.4
_BACKGROUND = 0.25
_STOPS = frozenset(",;:()=×/±#")
_SYMBOL = re.compile(
    r"(?<![\w/])\(?([^\W\d][\w']{0,5}(?: ?/ ?\w{1,3})?|[στ] \w{1,3}|1/m)\)? ?(=|is|of|as|:|(?<=[στμ]) ) ?$"
)


def describe(sentence: Sentence, text: str) -> list[tuple[int, int]]:
    """Gives each value its own words. Returns, for each, its place and where its tail ends."""
    places = [place for place, token in enumerate(sentence) if token.value]
    spans = [(place, _tail_end(sentence, place)) for place in places]
    head_start = 0
    for place, tail_end in spans:
        value = sentence[place].value
        assert value
        value.symbols = _symbols(text, value.start)
        _own(
            value, sentence[max(head_start, place - _REACH) : place], sentence[place + 1 : tail_end]
        )
        # A count does not interrupt: "the number of bolts in the two halves is six".
        head_start = head_start if _is_count(value) else tail_end
    for (place, tail_end), (following, _) in pairwise(spans):
        count, size = sentence[place].value, sentence[following].value
        if count and size and following == tail_end == place + 1 and not count.unit:
            # "Three 10 mm rivets"
            count.after = tuple(idea for idea in size.after if FACET_OF.get(idea) != "measure")
            count.context |= dict.fromkeys(count.after, 1.0)
    return spans


def _is_count(value: Value) -> bool:
    return value.form in (Form.COUNT, Form.MULTIPLE) and "ratio" not in value.after


def borrow(sentence: Sentence, spans: list[tuple[int, int]]) -> None:
    """Passes words between neighbouring values, then from the sentence at large."""
    values = [token.value for token in sentence if token.value]
    neighbours = list(_neighbours(sentence, spans))
    for first, second, gap in neighbours:
        inherit(second, first.context, _kinship(first, second, gap))
    for first, second, gap in reversed(neighbours):
        # "60 mm diameter, 90 mm long journal"; but "a 600 mm pulley" has its own noun.
        if _is_bare(gap) and all(FACET_OF.get(idea, "part") != "part" for idea in first.after):
            inherit(first, dict.fromkeys(second.after, 1), 0.8 * _kinship(first, second, gap))
    latest: dict[object, Value] = {}
    for (place, _), value in zip(spans, values, strict=True):
        if earlier := latest.get(value.kind):
            inherit(value, earlier.context, 0.35)
        latest[value.kind] = value
        _add_usual_measure(value)
        _add_background(value, sentence[max(0, place - 2 * _REACH) : place])


def _neighbours(
    sentence: Sentence, spans: list[tuple[int, int]]
) -> Iterator[tuple[Value, Value, list[Token]]]:
    """Each value with the next and the words between. Counts and sizes pass each other by."""
    latest: dict[bool, tuple[Value, list[Token]]] = {}
    done = 0
    for place, tail_end in spans:
        value = sentence[place].value
        assert value
        for _, gap in latest.values():
            gap += sentence[done:place][: _REACH - len(gap)]
        if earlier := latest.get(_is_count(value)):
            yield earlier[0], value, earlier[1]
        latest[_is_count(value)] = (value, [])
        done = tail_end


def inherit(value: Value, weights: Mapping[str, float], share: float) -> None:
    """Takes over ideas, except in a facet where the value has a surer idea already."""
    surest: Weights = {}
    for idea, weight in value.context.items():
        if facet := FACET_OF.get(idea):
            surest[facet] = max(surest.get(facet, 0), weight)
    for idea, weight in weights.items():
        taken = weight * share
        if taken > 0.1 and surest.get(FACET_OF.get(idea, ""), 0) < min(taken, STRONG):
            value.context[idea] = max(value.weight(idea), taken)


def ideas_in(tokens: Iterable[Token]) -> tuple[str, ...]:
    return tuple(idea for token in tokens for idea in token.ideas)


def _own(value: Value, head: list[Token], tail: list[Token]) -> None:
    weights = dict.fromkeys(value.after, 1.0) | _tail_weights(value, tail)
    leading = _head_weights(head)
    value.after = tuple(weights)
    value.before = tuple(idea for idea, weight in leading.items() if weight >= STRONG)
    # In "the thickness of a 100 mm wide band" and "two bolts", the value belongs to what follows.
    is_adjective = bool(tail) and tail[0].text not in PREPOSITIONS and bool(tail[0].ideas)
    follows_article = bool(head) and head[-1].text in ("a", "an", "the")
    counts = _is_count(value) or (
        value.kind is kinds.NUMBER
        and not value.unit
        and "ratio" not in weights
        and not (head and head[-1].text in ("=", ":", "is", "as", "are"))
    )
    share = 0.45 if is_adjective and (follows_article or counts) else 1
    value.before = value.before if share == 1 else ()
    value.context = weights
    if value.kind is kinds.NUMBER or value.unit == "%":
        value.context = {idea: share * weight for idea, weight in leading.items()} | weights
    else:
        inherit(value, leading, share)


def _tail_weights(value: Value, tail: list[Token]) -> Weights:
    weights: Weights = {}
    weight, phrases = 1.0, 0
    for place, token in enumerate(tail):
        if token.text in PREPOSITIONS and place:
            phrases += 1
            weight *= 0.85 if phrases == 1 else 0.7
        for idea in token.ideas:
            weights.setdefault(idea, weight)
    opening = [token.text for token in tail[:2]]
    measured = any(FACET_OF.get(idea) == "measure" for idea in weights)
    if (
        value.kind is kinds.LENGTH
        and not measured
        and {"from", "beyond", "above", "below", "to"} & set(opening)
    ):
        weights["distance"] = 0.9
    if value.unit in ("", "%") and opening[:1] == ["of"] and value.form is Form.FIGURES:
        weights["ratio"] = 0.7
    return weights


def _head_weights(head: list[Token]) -> Weights:
    weights: Weights = {}
    weight = 1.0
    for place in reversed(range(len(head))):
        token = head[place]
        if _parts_clauses(head, place) and (weights or token.text in ",;"):
            is_slight = token.text in RELATIVES or (
                token.text == "and" and _is_within_phrase(head, place)
            )
            weight *= _PER_PHRASE if is_slight else _PER_CLAUSE
        for idea in token.ideas:
            rivals = FACETS.get(FACET_OF.get(idea, ""), frozenset()) - {idea}
            outranked = FACET_OF.get(idea) == "measure" and not rivals.isdisjoint(weights)
            weights.setdefault(idea, weight * (0.5 if outranked else 1))
        weight *= _PER_WORD if token.ideas else 1
    return weights


def _is_within_phrase(head: list[Token], place: int) -> bool:
    """As the "and" of "friction between rope and pulley is"."""
    earlier = {token.text for token in head[max(0, place - 5) : place]}
    is_short = len(ideas_in(head[place:])) <= 2 and head[-1].text in LINKS
    return "between" in earlier or (is_short and not earlier.isdisjoint({"of", "for"}))


def _parts_clauses(tokens: list[Token], place: int) -> bool:
    text = tokens[place].text
    if text in ("and", ",", "or"):
        return not _joins_like_things(tokens, place)
    return text in JOINTS or text in ASKING or text == ";"


def _joins_like_things(tokens: list[Token], place: int) -> bool:
    """As in "shaft, bolt and key" and "tension or compression"."""
    following = [token for token in tokens[place + 1 : place + 5] if token.ideas or token.value][:1]
    before = {FACET_OF.get(idea) for idea in ideas_in(tokens[max(0, place - 1) : place])}
    return bool(before & {FACET_OF.get(idea) for idea in ideas_in(following)} - {None})


def _tail_end(sentence: Sentence, place: int) -> int:
    window = sentence[place + 1 : place + 1 + _LONGEST_TAIL]
    texts = [token.text for token in window]
    if texts[:1] == ["("] and ")" in texts and not {"#", "="} & set(texts[: texts.index(")")]):
        return place + 2 + texts.index(")")
    # "Two of which are full length"
    end = _words_end(
        window, 3 if texts[:3] in (["of", "which", "are"], ["of", "them", "are"]) else 0
    )
    if end and _leads_to_value(window, 0, end, listed=sentence[place - 1].text in ("=", ":")):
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
        elif text in _STOPS or text in JOINTS or text in VERBS or text in ASKING:
            break
        elif text in PREPOSITIONS and not (end == start and text in ("inside", "outside")):
            break
        elif text in ("a", "an") and not start:
            break
        else:
            end += 1
    return end


def _continues_list(window: list[Token], place: int) -> bool:
    rest = [
        token for token in window[place + 1 :] if token.text not in ARTICLES | {"in", "material"}
    ]
    ends = len(rest) < 2 or rest[1].text in (",", ";", "and", ")", "respectively", "with")
    return ends and _joins_like_things(window, place)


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


def _leads_to_value(window: list[Token], start: int, end: int, *, listed: bool) -> bool:
    """As the words after "40 MPa" do in "shear = 40 MPa crushing stress for the key = 80 MPa"."""
    texts = [token.text for token in window[start:]]
    if "#" not in texts:
        return False
    gap = texts[: texts.index("#")]
    return (
        listed
        and gap[-1] in ("=", ":")
        and not {";", "("} & set(gap)
        and gap[end:][:1] not in ([","], ["and"])
    ) or gap[end:] == ["="]


def _symbols(text: str, start: int) -> tuple[str, ...]:
    """The symbols that are equated with a value: both, in "Syt = Syc = 400"."""
    found: list[str] = []
    while len(found) < 3 and (match := _SYMBOL.search(text[max(0, start - 18) : start])):
        if match[2] == "=" or not (
            match[1].isascii() and match[1].islower() and match[1].isalpha()
        ):
            found.append(match[1])
        start -= len(match[0])
        if match[2] != "=":
            break
    return tuple(found)


def _is_bare(gap: list[Token]) -> bool:
    return all(token.text in (",", "and", "×", "by", "to", "or", "is", "a") for token in gap)


def _kinship(first: Value, second: Value, gap: list[Token]) -> float:
    """How much of what describes one value also describes the next."""
    if first.kind is not second.kind or (first.form is Form.FIGURES) != (
        second.form is Form.FIGURES
    ):
        return 0
    if (first.unit == "%") != (second.unit == "%") and not first.shared_unit:
        return 0
    is_length = first.kind is kinds.LENGTH
    if gap and gap[-1].text in ("a", "an", "the") and second.after and is_length:
        # "... and a 400 mm pulley" begins afresh.
        return 0.3
    if _is_bare(gap):
        return 0.9
    facets = [{FACET_OF.get(idea) for idea in token.ideas} - {None} for token in gap if token.ideas]
    if len(facets) <= 3 and all(facets) and not any(token.text in ("with", "has") for token in gap):
        return 0.5 if is_length and {"part"} in facets else 0.75
    return 0.2 if first.kind is kinds.NUMBER else 0.4


def _add_usual_measure(value: Value) -> None:
    if value.kind is kinds.LENGTH and value.weight(*FACETS["measure"]) < STRONG:
        things = [idea for idea in (*value.after[:2], *value.before[:1]) if idea in USUAL_MEASURE]
        if things:
            value.context[USUAL_MEASURE[things[0]]] = 0.5


def _latest_parts(earlier: list[Token]) -> list[str]:
    parts: list[str] = []
    for token in reversed(earlier):
        named = [idea for idea in token.ideas if idea in FACETS["part"]]
        if parts and not named and (token.ideas or token.value):
            break
        parts += named
    return parts


def _add_background(value: Value, earlier: list[Token]) -> None:
    """The things that the sentence speaks of, the latest first; not how others are measured."""
    ideas = ideas_in(earlier)
    # "The nut is of bronze, for which ...": a stress belongs to the parts last named.
    inherit(
        value, dict.fromkeys(_latest_parts(earlier), 1), 0.7 if value.kind is kinds.STRESS else 0.45
    )
    for idea, following in zip(reversed(ideas), ("", *reversed(ideas)), strict=False):
        facet = FACET_OF.get(idea, "part")
        if facet == "part":
            value.context.setdefault(idea, _BACKGROUND)
        elif facet in ("axis", "run") and following != "load" and value.kind is kinds.LENGTH:
            # "Two vertical welds, each 150 mm long": the direction still holds.
            inherit(value, {idea: 1}, 0.8)
