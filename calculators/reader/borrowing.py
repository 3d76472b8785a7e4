"""What a value borrows, more weakly than its own words, from its neighbours and its sentence."""

from collections.abc import Iterator
from itertools import pairwise

from calculators.engine.quantities import kinds
from calculators.reader.context import REACH, STRONG, inherit
from calculators.reader.english import (
    FACET_OF,
    FACETS,
    USUAL_MEASURE,
)
from calculators.reader.numbers import Form, Value
from calculators.reader.tokens import Sentence, Token, ideas_in

_BACKGROUND = 0.25
_CONNECTING = frozenset({",", "and", "×", "by", "to", "or", "is", "a", "at"})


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
        _add_background(value, sentence[max(0, place - 2 * REACH) : place])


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
            gap.extend(sentence[done:place][: REACH - len(gap)])
        if earlier := latest.get(value.is_count):
            yield earlier[0], value, earlier[1]
        latest[value.is_count] = (value, [])
        done = tail_end


def _is_bare(gap: list[Token]) -> bool:
    return all(token.text in _CONNECTING for token in gap)


def _kinship(first: Value, second: Value, gap: list[Token]) -> float:
    """How much of what describes one value also describes the next."""
    if (first.kind, second.kind) == (kinds.ANGLE, kinds.LENGTH):
        # "A twist of 1° in 2 m"
        return 0.9 * (len(gap) <= 4 and [token.text for token in gap[:1]] in (["in"], ["over"]))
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
        is_figure = token.value and not token.value.is_count
        if parts and not named and (token.ideas or is_figure) and not is_listed:
            break
        parts += named
    return parts


def _add_background(value: Value, earlier: list[Token]) -> None:
    """The things that the sentence speaks of, the latest first; not how others are measured."""
    ideas = ideas_in(earlier)
    # "The nut is of bronze, for which ...": a stress belongs to the parts last named.
    of_material = value.kind is kinds.STRESS or value.weight("safety") >= STRONG
    inherit(value, dict.fromkeys(_latest_parts(earlier), 1), 0.7 if of_material else 0.45)
    for idea, following in zip(reversed(ideas), ("", *reversed(ideas)), strict=False):
        facet = FACET_OF.get(idea, "part")
        if facet == "part":
            value.context.setdefault(idea, _BACKGROUND)
        elif facet in ("axis", "run") and following != "load" and value.kind is kinds.LENGTH:
            # "Two vertical welds, each 150 mm long": the direction still holds.
            inherit(value, {idea: 1}, 0.8)
