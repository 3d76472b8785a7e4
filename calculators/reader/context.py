"""Decides which words of a sentence describe which value, and how surely.

A value owns its tail ("mm thick", "in tension", "from the wall") and its head (the words that
lead up to it).
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise, takewhile

from calculators.engine.quantities import kinds
from calculators.reader.english import (
    ASKING,
    END_OF,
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
REACH = 24
_PER_WORD, _PER_PHRASE, _PER_CLAUSE = 0.96, 0.8, 0.4
_LARGEST_COUNT = 200
_COPULAS = frozenset({"is", "be", "being"})
_QUALIFYING = frozenset({"having", "with", "at", "for", "when", "under"})
_SYMBOL = re.compile(
    r"(?<![\w/])\(?([^\W\d][\w']{0,5}(?: ?/ ?\w{1,3})?|[στ] \w{1,3}|1/m)\)? ?"
    r"(=|is|of|as|:|(?<=[στμ]) ) ?$"
)


def describe(sentence: Sentence, text: str) -> list[tuple[int, int]]:
    """Gives each value its own words. Returns, for each, its place and where its tail ends."""
    spans: list[tuple[int, int]] = []
    for place in [place for place, token in enumerate(sentence) if token.value]:
        spans.append((place, end_of_tail(sentence, place, spans[-1][1] if spans else 0)))
    head_start = 0
    earlier_head: list[Token] = []
    for place, tail_end in spans:
        value = sentence[place].value
        assert value
        value.symbols = _symbols(text, value.start)
        value.is_count = _is_count(sentence, place, value)
        head = sentence[max(head_start, place - REACH) : place]
        subject = _resumed_subject(earlier_head, head) if not value.is_count else []
        if value.kind is kinds.LENGTH and [token.text for token in head] == [","]:
            subject = _carrier(sentence[max(0, place - REACH) : place - 1])
        _own(value, [*subject, *head], sentence[place + 1 : tail_end])
        if not value.is_count:
            _add_predicate(value, sentence[tail_end : tail_end + 10])
            _add_role(
                value, sentence[max(0, place - REACH) : place], sentence[tail_end : tail_end + 3]
            )
        earlier_head = earlier_head if value.is_count else head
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
    _link_counts(sentence, spans)
    return spans


def _link_counts(sentence: Sentence, spans: list[tuple[int, int]]) -> None:
    """A count and a value next to it share their noun."""
    for (place, tail_end), (following, _) in pairwise(spans):
        first, second = sentence[place].value, sentence[following].value
        if first and second and following == tail_end == place + 1 and not first.unit:
            # "Three 10 mm rivets"
            first.after = tuple(idea for idea in second.after if FACET_OF.get(idea) != "measure")
            first.context |= dict.fromkeys(first.after, 1.0)
        elif first and second and second.is_count and first.kind is kinds.STRESS:
            # "40 MPa in the eight bolts"
            between = [token.text for token in sentence[tail_end : min(following, tail_end + 3)]]
            if between in (["in", "the"], ["for", "the"], ["in"], ["for"]):
                first.context |= dict.fromkeys(second.after, 1.0)


def _resumed_subject(earlier_head: list[Token], head: list[Token]) -> list[Token]:
    """Whose value it is in "the mean diameter of a screw having a pitch of 8 mm is 44 mm"."""
    words = [token.text for token in head]
    if ideas_in(head) or "and" in words or not _COPULAS.intersection(words):
        return []
    breaks = [at for at, token in enumerate(earlier_head) if token.text in _QUALIFYING]
    ends = [at for at, token in enumerate(earlier_head) if token.text == "of"][:1]
    return earlier_head[: max(breaks or ends, default=0)]


def _carrier(earlier: list[Token]) -> list[Token]:
    """What the length is of in "5 kN at the end of the short arm, 140 mm long"."""
    for at in reversed(range(len(earlier))):
        if force := earlier[at].value:
            is_placed = force.kind is kinds.FORCE and at + 1 < len(earlier)
            return [replace(earlier[at], ideas=("load",)), *earlier[at + 1 :]] if is_placed else []
    return []


def _add_predicate(value: Value, following: list[Token]) -> None:
    """What is said of a value that is a subject: "1.5 mm is added for corrosion"."""
    if following and following[0].text in _COPULAS:
        said = takewhile(lambda one: one.text not in JOINTS | {",", ";", "#"}, following)
        tokens = list(said)
        # Words that run up to another value are that value's.
        if [token.text for token in following[len(tokens) :][:1]] != ["#"]:
            ideas = [idea for idea in ideas_in(tokens) if FACET_OF.get(idea) != "measure"]
            inherit(value, dict.fromkeys(ideas, 1), 0.45 if value.before else 0.7)


def _add_role(value: Value, earlier: list[Token], following: list[Token]) -> None:
    """Which end of a drive it is at: "a 600 mm pulley drives a pump at 200 rpm"."""
    if value.kind not in (kinds.LENGTH, kinds.SPEED):
        return
    nearest_first = [*value.after, *reversed(ideas_in(earlier[-10:]))]
    if value.after and value.after[0] in END_OF:
        # "Driven by a 960 rpm motor"
        value.context |= dict.fromkeys(FACETS["end"], 0.0) | {END_OF[value.after[0]]: 0.8}
    elif [token.text for token in following if token.text not in RELATIVES][:1] == ["drives"]:
        inherit(value, {"driving": 1}, 0.8)
    elif any(token.text == "drives" for token in earlier[-5:]):
        inherit(value, {"driven": 1}, 0.8)
    elif ends := [END_OF[idea] for idea in nearest_first if idea in END_OF]:
        inherit(value, {ends[0]: 1}, 0.5)


def _is_count(sentence: Sentence, place: int, value: Value) -> bool:
    before = sentence[place - 1].text if place else ""
    after = sentence[place + 1 : place + 2]
    if "ratio" in (*value.after, *ideas_in(after)):
        return False
    if value.form in (Form.COUNT, Form.MULTIPLE):
        return True
    # Of all things counted, only coils come in halves.
    is_round = value.number % 1 == 0 or ideas_in(after) == ("coil",)
    is_whole = not value.unit and is_round and 0 < value.number <= _LARGEST_COUNT
    has_noun = any(token.ideas or token.text == "at" for token in after)
    return is_whole and has_noun and before not in ("=", "is", "as", "are")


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
    # "Its short arm, 140 mm long"
    is_measured = not FACETS["measure"].isdisjoint(weights) and FACETS["part"].isdisjoint(weights)
    follows_noun = len(head) > 1 and head[-1].text == "," and bool(head[-2].ideas)
    leading = _head_weights(head, in_apposition=is_measured and follows_noun)
    value.after = tuple(weights)
    value.before = tuple(idea for idea, weight in leading.items() if weight >= STRONG)
    # In "the thickness of a 100 mm wide band" and "two bolts", the value belongs to what follows.
    is_adjective = bool(tail) and tail[0].text not in PREPOSITIONS and bool(tail[0].ideas)
    follows_article = bool(head) and head[-1].text in ("a", "an", "the")
    is_adjective = is_adjective and tail[0].ideas != ("number",)
    names_thing = (
        value.kind is kinds.LENGTH
        and not USUAL_MEASURE.keys().isdisjoint(value.after[:1])
        and not (head and (head[-1].text in LINKS or FACETS["measure"] & set(head[-1].ideas)))
    )
    share = 0.45 if is_adjective and (follows_article or value.is_count or names_thing) else 1
    value.before = value.before if share == 1 else ()
    value.context = weights
    if value.kind is kinds.NUMBER or value.unit == "%":
        value.context = {idea: share * weight for idea, weight in leading.items()} | weights
    else:
        inherit(value, leading, share)
    if value.unit.lower() in ("bar", "bars", "atm"):
        value.context["pressure"] = 1
    if tail and tail[0].text == "from":
        # A distance has a part at each end: "the shoe is 200 mm from the lever's pivot".
        start = [idea for idea in value.before if idea in FACETS["part"]][:1]
        value.context |= {idea: leading[idea] for idea in start if idea not in value.context}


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


def _head_weights(head: list[Token], *, in_apposition: bool) -> Weights:
    weights: Weights = {}
    weight = 1.0
    for place in reversed(range(len(head))):
        token = head[place]
        if _closes_topic(head, place) or (in_apposition and place == len(head) - 1):
            weight *= _PER_PHRASE
        elif _parts_clauses(head, place) and (weights or token.text in ",;"):
            is_slight = token.text in RELATIVES or (
                token.text == "and" and _is_within_phrase(head, place)
            )
            weight *= _PER_PHRASE if is_slight else _PER_CLAUSE
        for idea in token.ideas:
            rivals = FACETS.get(FACET_OF.get(idea, ""), frozenset()) - {idea}
            outranked = FACET_OF.get(idea) in ("measure", "sort") and not rivals.isdisjoint(weights)
            weights.setdefault(idea, weight * (0.5 if outranked else 1))
        weight *= _PER_WORD if token.ideas else 1
    return weights


def _closes_topic(head: list[Token], place: int) -> bool:
    """As the comma of "; for the key, τ = 48 MPa" does."""
    words = [token.text for token in head[max(0, place - 5) : place]]
    if head[place].text != "," or "for" not in words or joins_like_things(head, place):
        return False
    opening = words.index("for")
    opens_clause = words[opening - 1] in (";", ",", "and") if opening else place <= 5
    return opens_clause and not FACETS["part"].isdisjoint(ideas_in(head[place - 2 : place]))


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
