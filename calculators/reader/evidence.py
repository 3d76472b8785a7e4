"""The evidence for and against putting one value into one field."""

import math
from collections.abc import Mapping

from calculators.engine.quantities import kinds
from calculators.reader.context import STRONG
from calculators.reader.english import FACETS, MARKED
from calculators.reader.numbers import Form, Value
from calculators.reader.offers import Offer
from calculators.reader.passage import Passage
from calculators.reader.slots import Slot, symbol_key
from calculators.reader.weights import Evidence

# A facet counts only for the kinds that it can describe.
_ONLY_FOR = {
    "measure": kinds.LENGTH,
    "level": kinds.STRESS,
    "sort": kinds.STRESS,
    "share": kinds.NUMBER,
}
# These are weighed one by one; the other facets are simple pairs, and are weighed as one.
_OWN_WEIGHT = ("measure", "mode", "level", "part", "order", "term", "sort")
_NAMED = 0.8


def evidence(value: Value, slot: Slot, offer: Offer, passage: Passage) -> Evidence:
    wording = _wording(value, slot, offer.context)
    parts = _parts(slot, offer.context, has_peer=value.has_peer)
    # One factor of safety serves several parts more often than one stress does.
    of_factor = "_of_factor" * slot.is_plain
    return (
        _standing(value, slot)
        | wording
        | _facets(slot, offer.context)
        | {f"{name}{of_factor}": amount for name, amount in parts.items()}
        | _noun(value, slot)
        | _size(slot, offer, is_named=wording["cover"] >= _NAMED)
        | _symbols(value, slot)
        | {"asked_for": any(thing in slot.phrases for thing in passage.asked)}
        | _topic(slot, passage)
    )


def _topic(slot: Slot, passage: Passage) -> Evidence:
    """A length that twists is unlikely in a question that never speaks of twist."""
    telling = slot.telling_ideas
    unsaid = len(telling - passage.places.keys()) / max(1, len(telling))
    return {"topic_unsaid_of_main" if slot.is_main else "topic_unsaid": unsaid}


def _standing(value: Value, slot: Slot) -> Evidence:
    """How likely the field is before any word is read."""
    kind = slot.declared.kind
    group = "plain" if slot.is_plain else "length" if slot.is_length else "other"
    return {
        f"kind_{group}": 1,
        "no_rival": group == "other" and not slot.rivals,
        "rivals": math.log1p(len(slot.rivals)),
        "main": slot.is_main,
        "required": slot.declared.required,
        "in_examples": slot.in_examples,
        "conditional": bool(slot.declared.when),
        "column": bool(slot.table),
        "in_words": value.form in (Form.COUNT, Form.MULTIPLE),
        "borrowed_unit": not slot.is_plain and not value.unit,
        "lends_unit": slot.is_plain and bool(value.shared_unit),
        "percentage": value.unit == "%" and kind is kinds.FRACTION,
    }


def _wording(value: Value, slot: Slot, context: Mapping[str, float]) -> Evidence:
    found = {idea: worth * context.get(idea, 0) for idea, worth in slot.importance.items()}
    matches = [
        (
            math.fsum(found[idea] for idea in phrase),
            math.fsum(slot.importance[idea] for idea in phrase),
        )
        for phrase in slot.phrases
    ]
    cover = max((matched / whole for matched, whole in matches), default=0)
    if slot.symbols.intersection(map(symbol_key, value.symbols)):
        cover = max(cover, 0.7)
    strong = [idea for idea, weight in context.items() if weight >= STRONG]
    own = [idea for idea in (*value.after, *value.before) if context.get(idea, 0) >= STRONG]
    foreign = [
        idea
        for idea in dict.fromkeys(own)
        if idea not in slot.vocabulary and any(idea in rival.name_ideas for rival in slot.rivals)
    ]
    if slot.general or slot.special_parts:
        # Which parts a material is for is weighed apart.
        foreign = [idea for idea in foreign if idea not in FACETS["part"]]
    counted = _counts(value, slot)
    return {
        "cover": cover,
        "cover_squared": cover**2,
        "cover_length": cover * slot.is_length,
        "cover_plain": cover * slot.is_plain,
        "unnamed": cover < 0.3 and (slot.is_plain or slot.is_length),
        "whole_phrase": any(phrase.issubset(strong) for phrase in slot.phrases),
        "best_phrase": min(2.5, max((m * m / whole for m, whole in matches), default=0)),
        "words": min(3, sum(found.values())),
        "name": math.fsum(context.get(idea, 0) for idea in slot.name_ideas)
        / max(1, len(slot.name_ideas)),
        "next_word": bool(slot.vocabulary.intersection(value.after[:1])),
        "last_word": bool(slot.vocabulary.intersection(value.before[:1])),
        "rivals_words": min(2, len(foreign)) * (cover < _NAMED),
        "rivals_words_too": min(2, len(foreign)) * (cover >= _NAMED),
        "marked_words": min(2, len(MARKED.intersection(own) - slot.vocabulary)),
        "other_mode_unsaid": slot.has_unusual_mode and value.weight(*FACETS["mode"]) < 0.3,
        "marked_field": len(
            [idea for idea in MARKED & slot.name_ideas if context.get(idea, 0) < 0.3]
        ),
        "counts_it": counted > 0,
        "counts_it_in_full": max(0, counted - 1),
        "counts_it_next": value.is_count * max(_opens_with(value.after, slot.counted), default=0),
        "counts_another": counted < 0,
        "ratio_mismatch": slot.is_plain
        and "ratio" in value.after
        and "ratio" not in slot.vocabulary,
    }


def _opens_with(ideas: tuple[str, ...], phrases: tuple[tuple[str, ...], ...]) -> list[int]:
    return [min(2, len(phrase)) for phrase in phrases if ideas[: len(phrase)] == phrase]


def _counts(value: Value, slot: Slot) -> int:
    """For "four bolts": how much of the field's phrase follows; -1 if none, 0 if no count."""
    if not slot.is_plain or not (value.is_count or slot.declared.kind.whole):
        return 0
    stated = (
        value.before if value.weight("number") >= 0.3 and value.form is not Form.MULTIPLE else ()
    )
    nouns, leading = {*value.after, *stated}, {*value.after[:3], *stated}
    fitting = [len(one) for one in slot.counted if one[0] in leading and nouns.issuperset(one)]
    return min(3, max(fitting, default=-1))


def _facets(slot: Slot, context: Mapping[str, float]) -> Evidence:
    found: Evidence = {}
    for facet, ideas in FACETS.items():
        if facet in _ONLY_FOR and slot.declared.kind.units is not _ONLY_FOR[facet].units:
            continue
        own = ideas & slot.vocabulary
        agrees = max((context.get(idea, 0) for idea in own), default=0)
        differs = max(
            (weight for idea, weight in context.items() if idea in ideas and idea not in own),
            default=0,
        )
        name = facet if facet in _OWN_WEIGHT else "pair"
        name = "order_of_sizes" if name == "order" and slot.is_length else name
        if own:
            found[f"agrees_{name}"] = found.get(f"agrees_{name}", 0) + agrees
            found[f"differs_{name}"] = found.get(f"differs_{name}", 0) + max(0, differs - agrees)
    return found


def _parts(slot: Slot, context: Mapping[str, float], *, has_peer: bool) -> Evidence:
    """A part's own field needs that part named, and no other that shares the general field."""
    named = {idea for idea in FACETS["part"] if context.get(idea, 0) >= STRONG}
    if slot.general is None:
        special = [rival for rival in slot.rivals if rival.general is slot]
        own = slot.special_parts
        main = not slot.is_main and any(one.is_main and one.own_parts & own for one in slot.rivals)
        return {
            "general_for_part": bool(named) and any(named <= rival.own_parts for rival in special),
            "general_for_part_with_peer": has_peer and bool(named) and named <= own,
            "general_for_several": bool(special) and len(named) > 1,
            "general_not_main": main and not named - own,
            # With one material there is no call for a part's own field.
            "general_alone": bool(special) and not has_peer and not main,
            "general_not_main_alone": main and not has_peer,
        }
    surest = max((context.get(idea, 0) for idea in slot.own_parts), default=0)
    return {
        "part_named": surest * (not named - slot.vocabulary),
        "part_unnamed": (1 - surest) * (slot.general.is_main or not slot.is_main),
        "part_with_peer": surest * has_peer,
        "part_among_others": bool(named - slot.vocabulary),
    }


def belongs_to_general(slot: Slot, context: Mapping[str, float]) -> bool:
    """A stress "for the shaft and key" is the general one, on which the key's falls back."""
    if slot.general is None or not slot.general.is_main:
        return False
    own = max((context.get(idea, 0) for idea in slot.own_parts), default=0)
    fieldless = FACETS["part"] - slot.vocabulary - slot.general.special_parts
    return any(context.get(idea, 0) >= max(STRONG, 0.85 * own) for idea in fieldless)


def _noun(value: Value, slot: Slot) -> Evidence:
    """Whether the part that the value measures, "a 40 mm shaft", is the field's own."""
    nearest = [idea for idea in (*value.after[:3], *value.before[:3]) if idea in FACETS["part"]][:1]
    if not nearest or not slot.is_length:
        return {}
    has_part = not slot.name_ideas.isdisjoint(FACETS["part"])
    return {
        "noun": nearest[0] in slot.name_ideas,
        "noun_differs": has_part and nearest[0] not in slot.vocabulary,
    }


def _size(slot: Slot, offer: Offer, *, is_named: bool) -> Evidence:
    size = abs(offer.amount)
    low, high = slot.declared.usual or slot.declared.kind.usual or (0, math.inf)
    gaps = [abs(math.log10(size / abs(one))) for one in slot.examples if one and size]
    # Size tells fields apart; where there is only one, any size will do.
    distance = min(gaps, default=0.4) * bool(slot.rivals)
    # Words that name the field in full outweigh its size.
    named = "_though_named" * is_named
    return {
        f"unusual{named}": bool(size) and not low <= size <= high,
        # An example's very number is no likelier than its neighbours.
        f"unlike_examples{named}": min(0.4, max(0, distance - 0.15)),
        f"unlike_any_example{named}": min(1, max(0, distance - 0.55)),
        "converted": offer.converted,
        "stretched_unit": offer.stretched,
    }


def _symbols(value: Value, slot: Slot) -> Evidence:
    keys = set(map(symbol_key, value.symbols))
    own = bool(keys & slot.symbols)
    return {
        "symbol": own,
        # A single letter may stand for many things; only the field's own is telling.
        "own_symbol": symbol_key(slot.declared.symbol) in keys
        or any(key[1:] for key in keys & slot.symbols),
        "rivals_symbol": not own and any(keys & rival.symbols for rival in slot.rivals),
    }
