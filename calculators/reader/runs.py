"""Values that stand in a run: "75, 60 and 150 MPa", "from 2 to 5 kN", "100 mm × 12 mm"."""

import re
from collections.abc import Iterator
from itertools import pairwise

from calculators.engine.quantities import kinds
from calculators.reader.context import inherit
from calculators.reader.english import FACET_OF, FACETS
from calculators.reader.numbers import Form, Value
from calculators.reader.tokens import Sentence, Token, ideas_in

_REACH = 24
_OPPOSITES = ({"clockwise", "anticlockwise"}, {"down", "upward"})
_CONNECTORS = ([","], ["and"], [",", "and"], ["×"], ["by"], ["to"])


def read_runs(sentence: Sentence, spans: list[tuple[int, int]]) -> None:
    for places in _runs(sentence):
        values = [value for place in places if (value := sentence[place].value)]
        connector = sentence[places[-1] - 1].text
        _share_unit(values, connector)
        if connector in ("×", "by"):
            _read_sizes(values)
        elif connector != "to" and not _distribute(values, sentence, places):
            _read_pair(values)
            _share_tail(values)
    for (first, first_end), (second, _) in pairwise(spans):
        _read_range(sentence, first, first_end, second)
    _share_past_tails(sentence, spans)


def _share_tail(values: list[Value]) -> None:
    """Both are diameters in "the length of a belt over pulleys of 24 cm and 12 cm diameter"."""
    tail = dict.fromkeys(values[-1].after, 1.0)
    measures = FACETS["measure"] & values[-1].context.keys() & {*tail, "distance"}
    for value in values[:-1]:
        if measures and not FACETS["measure"].intersection(values[0].before[:2]):
            own = {idea: 0.9 * values[-1].weight(idea) for idea in sorted(measures)}
            value.context = _without(value.context, FACETS["measure"]) | own
            inherit(value, tail, 0.8)
        elif value.shared_unit:
            inherit(value, tail, 0.8)


def _share_past_tails(sentence: Sentence, spans: list[tuple[int, int]]) -> None:
    """As in "80 in tension, 60 in shear and 120 MPa in crushing", either way round."""
    neighbours = [
        (one, other)
        for (first, end), (second, _) in pairwise(spans)
        if [token.text for token in sentence[end : min(second, end + 3)]] in _CONNECTORS[:3]
        and (one := sentence[first].value)
        and (other := sentence[second].value)
    ]
    for lender, bare in (*neighbours, *(pair[::-1] for pair in reversed(neighbours))):
        facets = [{FACET_OF.get(idea) for idea in one.after[:1]} for one in (lender, bare)]
        is_alike = facets[0] == facets[1] and facets[0] <= {"mode", "measure", "side"}
        if is_alike and bare.after and bare.kind is kinds.NUMBER and bare.number > 5:
            bare.shared_unit, bare.is_count = lender.unit or lender.shared_unit, False


def _runs(sentence: Sentence) -> Iterator[list[int]]:
    run: list[int] = []
    for place, token in enumerate(sentence):
        if token.value is None or token.value.form is not Form.FIGURES:
            continue
        if run and not _continues(sentence, run[-1], place):
            yield from [run] if len(run) > 1 else []
            run = []
        run.append(place)
    yield from [run] if len(run) > 1 else []


def _continues(sentence: Sentence, last: int, place: int) -> bool:
    first, second = sentence[last].value, sentence[place].value
    assert first
    assert second
    between = [token.text for token in sentence[last + 1 : min(place, last + 4)]]
    if between not in _CONNECTORS:
        return False
    if first.unit or not second.unit:
        return first.kind is second.kind or between == ["×"]
    # A bare number takes the next one's unit, unless it has a name of its own: "μ = 0.3, 40 MPa".
    alike = abs(second.number) <= 12 * abs(first.number) <= 144 * abs(second.number)
    alike = alike or "respectively" in [token.text for token in sentence[place : place + 6]]
    return between in (["×"], ["to"], ["by"]) or (alike and sentence[last - 1].text != "=")


def _share_unit(values: list[Value], connector: str) -> None:
    unit = next((value.unit for value in reversed(values) if value.unit), "")
    for value in values:
        if not value.unit:
            value.shared_unit = unit or ("mm" if connector == "×" else "")


def _read_sizes(values: list[Value]) -> None:
    if values[0].kind is not kinds.LENGTH or len(values) > 3:
        return
    is_thread = "bolt" in values[0].after
    # Of the two sides of a section, the greater is its width.
    sides = ("width", "thickness")[:: 1 if _magnitude(values[0]) >= _magnitude(values[1]) else -1]
    for place, value in enumerate(values):
        value.context[f"term{place + 1}of{len(values)}"] = 1
        inherit(value, dict.fromkeys(values[-1].after, 1), 1)
        if not FACETS["measure"].intersection(value.after):
            measure = (
                {"pitch": 1.0} if is_thread else {sides[place]: 0.6} if len(values) == 2 else {}
            )
            value.context = _without(value.context, FACETS["measure"]) | measure


def _read_pair(values: list[Value]) -> None:
    """Of two unnamed sizes, the greater is the outer; of two in a drive, the first drives."""
    if len(values) == 2 and values[0].kind is kinds.LENGTH and not _differ(*values):
        small, large = sorted(values, key=_magnitude)
        inherit(small, {"inner": 1}, 0.5)
        inherit(large, {"outer": 1}, 0.5)
        inherit(values[0], {"driving": 1}, 0.3)
        inherit(values[1], {"driven": 1}, 0.3)
    elif len(values) == 2 and values[0].kind is kinds.FORCE:
        small, large = sorted(values, key=_magnitude)
        inherit(small, {"minimum": 1, "slack": 1}, 0.5)
        inherit(large, {"maximum": 1, "tight": 1}, 0.5)


def _differ(first: Value, second: Value) -> bool:
    measures = [FACETS["measure"].intersection(ideas) for ideas in (first.before, second.after)]
    return all(measures) and measures[0] != measures[1]


def _magnitude(value: Value) -> float:
    unit = value.kind.find(value.unit or value.shared_unit)
    sign = -1 if "compression" in value.after else 1
    return sign * value.number * (unit.factor if unit else 1)


def _read_range(sentence: Sentence, first: int, first_end: int, second: int) -> None:
    one, other = sentence[first].value, sentence[second].value
    assert one
    assert other
    between = [token.text for token in sentence[first_end : min(second, first_end + 2)]]
    opening = sentence[first - 1].text
    is_range = between == ["to"] or (between == ["and"] and opening == "between")
    if not is_range or one.kind is not other.kind or one.form is not Form.FIGURES:
        return
    low, high = sorted((one, other), key=_magnitude)
    inherit(other, dict.fromkeys(one.before, 1), 1)
    low.is_reversed = any(pair <= {*one.after, *other.after} for pair in _OPPOSITES)
    ends = ("inner", "outer") if one.kind is kinds.LENGTH else ()
    for value, ideas in ((low, ("minimum", *ends[:1])), (high, ("maximum", *ends[1:]))):
        plain = _without(value.context, FACETS["extreme"] | {"vary"})
        value.context = plain | dict.fromkeys(ideas, 1.0)


def _distribute(values: list[Value], sentence: Sentence, places: list[int]) -> bool:
    """Pairs the values, in order, with a list of as many things before or after them."""
    before = _until_value(sentence[max(0, places[0] - _REACH) : places[0]][::-1])[::-1]
    after = _until_value(sentence[places[-1] + 1 : places[-1] + _REACH])
    shared = values[0].context | dict.fromkeys(values[-1].after, 1.0)
    _distribute_symbols(values, before)
    lists = (_like_items(before[::-1], len(values))[::-1], _like_items(after[:12], len(values)))
    items = min(filter(None, lists), key=_is_of_parts, default=[])
    is_paired = "respectively" in [token.text for token in (*before, *after)] or (
        "are" in [token.text for token in before[-1:]] and values[0].kind is not kinds.LENGTH
    )
    if not items and is_paired:
        items = _listed_items(before, len(values)) or _listed_items(after, len(values))
    if not items:
        return False
    named = {idea for item in items for idea in item}
    opening = max((at for at, token in enumerate(before) if items[0][0] in token.ideas), default=0)
    if named <= set(ideas_in(before)):
        listing = ideas_in(before[max(0, opening - 2) :])
        shared |= {idea: max(0.8, shared.get(idea, 0)) for idea in listing}
    for value, item in zip(values, items, strict=True):
        value.context = dict.fromkeys(item, 1.0)
        value.after = value.before = item
        inherit(value, _without(shared, frozenset(named)), 1)
        # So that no neighbour lends it another item's idea.
        value.context |= dict.fromkeys(named - set(item), 0.0)
    return True


def _is_of_parts(items: list[tuple[str, ...]]) -> bool:
    return all(FACETS["part"].intersection(item) for item in items)


def _distribute_symbols(values: list[Value], before: list[Token]) -> None:
    """As in "the factors Km and Kt are 1.5 and 1"."""
    words = " ".join(token.text for token in before)
    symbol = r"(?!the\b|pin\b|key\b|nut\b)\w{1,3}"
    if listed := re.search(rf"\b{' (?:,|and) '.join([f'({symbol})'] * len(values))}\b", words):
        for value, written in zip(values, listed.groups(), strict=True):
            value.symbols = (written, written.upper())


def _until_value(tokens: list[Token]) -> list[Token]:
    ends = [
        place
        for place, token in enumerate(tokens)
        if token.value and token.value.form is Form.FIGURES
    ]
    return tokens[: ends[0]] if ends else tokens


def _like_items(tokens: list[Token], count: int) -> list[tuple[str, ...]]:
    """The nearest list of `count` ideas of one facet: "tension, shear and crushing"."""
    lists: dict[str, list[tuple[int, Token]]] = {}
    for place, token in enumerate(tokens):
        for facet in dict.fromkeys(FACET_OF[idea] for idea in token.ideas if idea in FACET_OF):
            if all(token.ideas != other.ideas for _, other in lists.setdefault(facet, [])):
                lists[facet].append((place, token))
    # "The shear and crushing stresses for shaft and key" is a list of stresses, not of parts.
    for facet in sorted(lists, key=lambda facet: facet == "part"):
        found = lists[facet][:count]
        gaps = [tokens[a:b] for (a, _), (b, _) in pairwise(found)]
        parted = [bool({"and", ","} & {t.text for t in gap}) and len(gap) < 8 for gap in gaps]
        # Commas are often left out: "tensile compressive and shear".
        is_list = all(
            is_parted or len(gap) == 1 for is_parted, gap in zip(parted, gaps, strict=True)
        )
        if len(found) == count and is_list and any(parted):
            return [token.ideas for _, token in found]
    return []


def _listed_items(tokens: list[Token], count: int) -> list[tuple[str, ...]]:
    """The last `count` pieces between commas and "and": "the index and the factor of safety"."""
    pieces: list[list[Token]] = [[]]
    for token in tokens:
        if token.text in (",", "and"):
            pieces.append([])
        elif token.ideas:
            pieces[-1].append(token)
    items = [piece for piece in pieces if piece][-count:]
    if len(items) < count:
        return []
    shortest = min(map(len, items))
    items[0], items[-1] = items[0][-shortest - 1 :], items[-1][: max(2, shortest)]
    return [ideas_in(item) for item in items]


def _without(weights: dict[str, float], ideas: frozenset[str]) -> dict[str, float]:
    return {idea: weight for idea, weight in weights.items() if idea not in ideas}
