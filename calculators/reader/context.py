"""Decides which words of a sentence describe which value, and how surely.

A value owns its tail ("mm thick", "in tension", "from the wall") and its head (the words that
lead up to it). It borrows, more weakly, from the values beside it and from the whole sentence.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from calculators.engine.quantities import kinds
from calculators.reader.english import (
    ASKING,
    FACET_OF,
    FACETS,
    JOINTS,
    LINKS,
    PREPOSITIONS,
    RELATIVES,
    USUAL_MEASURE,
)
from calculators.reader.numbers import Form, Value
from calculators.reader.tails import end_of_tail, joins_like_things
from calculators.reader.tokens import Sentence, Token, ideas_in

Weights = dict[str, float]

STRONG = 0.55
_REACH = 24
_PER_WORD, _PER_PHRASE, _PER_CLAUSE = 0.96, 0.8, 0.4
_BACKGROUND = 0.25
_CONNECTING = frozenset({",", "and", "×", "by", "to", "or", "is", "a", "at"})
_SYMBOL = re.compile(
    r"(?<![\w/])\(?([^\W\d][\w']{0,5}(?: ?/ ?\w{1,3})?|[στ] \w{1,3}|1/m)\)? ?"
    r"(=|is|of|as|:|(?<=[στμ]) ) ?$"
)


def describe(sentence: Sentence, text: str) -> list[tuple[int, int]]:
    """Gives each value its own words. Returns, for each, its place and where its tail ends."""
    places = [place for place, token in enumerate(sentence) if token.value]
    spans = [(place, end_of_tail(sentence, place)) for place in places]
    head_start = 0
    for place, tail_end in spans:
        value = sentence[place].value
        assert value
        value.symbols = _symbols(text, value.start)
        value.is_count = _is_count(sentence, place, value)
        _own(
            value, sentence[max(head_start, place - _REACH) : place], sentence[place + 1 : tail_end]
        )
        # A count does not interrupt: "the number of bolts in the two halves is six".
        # Nor does a ratio keep its tail: "half the ultimate strength of 1100 MPa".
        if not value.is_count:
            head_start = (
                place + 1
                if "ratio" in value.after
                and sentence[tail_end : tail_end + 1]
                and sentence[tail_end].text in ("of", "(")
                else tail_end
            )
    for (place, tail_end), (following, _) in pairwise(spans):
        count, size = sentence[place].value, sentence[following].value
        if count and size and following == tail_end == place + 1 and not count.unit:
            # "Three 10 mm rivets"
            count.after = tuple(idea for idea in size.after if FACET_OF.get(idea) != "measure")
            count.context |= dict.fromkeys(count.after, 1.0)
    return spans


def _is_count(sentence: Sentence, place: int, value: Value) -> bool:
    before = sentence[place - 1].text if place else ""
    after = sentence[place + 1 : place + 2]
    if "ratio" in (*value.after, *ideas_in(after)):
        return False
    if value.form in (Form.COUNT, Form.MULTIPLE):
        return True
    is_whole = not value.unit and value.number.is_integer() and value.number > 0
    has_noun = any(token.ideas or token.text == "at" for token in after)
    return is_whole and has_noun and before not in ("=", "is", "as", "are")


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
            gap.extend(sentence[done:place][: _REACH - len(gap)])
        if earlier := latest.get(value.is_count):
            yield earlier[0], value, earlier[1]
        latest[value.is_count] = (value, [])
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


def _own(value: Value, head: list[Token], tail: list[Token]) -> None:
    weights = dict.fromkeys(value.after, 1.0) | _tail_weights(value, tail)
    leading = _head_weights(head)
    value.after = tuple(weights)
    value.before = tuple(idea for idea, weight in leading.items() if weight >= STRONG)
    # In "the thickness of a 100 mm wide band" and "two bolts", the value belongs to what follows.
    is_adjective = bool(tail) and tail[0].text not in PREPOSITIONS and bool(tail[0].ideas)
    follows_article = bool(head) and head[-1].text in ("a", "an", "the")
    share = 0.45 if is_adjective and (follows_article or value.is_count) else 1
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
        return not joins_like_things(tokens, place)
    return text in JOINTS or text in ASKING or text == ";"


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
    return all(token.text in _CONNECTING for token in gap)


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
    """The last list of parts, which may hold an adjective: "shafts, key and clamping bolts"."""
    parts: list[str] = []
    for token, before in pairwise([*reversed(earlier), *earlier[:1]]):
        named = [idea for idea in token.ideas if idea in FACETS["part"]]
        is_listed = before.text in ("and", ",") and not token.value
        if parts and not named and (token.ideas or token.value) and not is_listed:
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
