"""Gives each value to the field that fits it best, or to none."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from calculators.reader.context import STRONG
from calculators.reader.english import FACETS
from calculators.reader.evidence import belongs_to_general, evidence
from calculators.reader.numbers import Value
from calculators.reader.offers import Offer, offer
from calculators.reader.passage import Passage
from calculators.reader.slots import Slot
from calculators.reader.tokens import ideas_of
from calculators.reader.weights import Evidence, weigh

# In log-odds. A long shot is still placed: `trust` has the last word, once the form is solved.
LONG_SHOT, _HOPELESS = -1.0, -4.0
# No question has more; any beyond these are left unused, which bounds the time.
MOST_VALUES = 60
_SAME_WORDS = 0.8
_MOST_CHANGES, _NO_RIVAL = 3, 8.0


@dataclass(frozen=True, eq=False)
class Match:
    value: Value
    slot: Slot
    offer: Offer
    # Log-odds against the value's having no field at all, and the evidence that gives them.
    score: float
    reasons: Evidence = field(default_factory=dict)
    # What the best other arrangement would lose.
    margin: float = _NO_RIVAL
    # How much better the words name this field than the value's next best, whatever its size.
    lead_in_words: float = 1
    # The solver turned the value away from its likeliest field.
    is_displaced: bool = False
    # The value fills another field too.
    is_shared: bool = False

    @property
    def worth(self) -> float:
        return self.score - LONG_SHOT


def possibilities(
    passage: Passage, slots: list[Slot], chosen: Mapping[str, object]
) -> Iterator[tuple[Value, Slot, Offer, Evidence]]:
    """Each field that can take each value. `chosen` holds the options that the question picks."""
    for value in passage.values[:MOST_VALUES]:
        for slot in slots:
            if (offered := offer(value, slot)) and not belongs_to_general(slot, offered.context):
                found = evidence(value, slot, offered, passage)
                yield value, slot, offered, found | _conditions(slot, chosen)


def _conditions(slot: Slot, chosen: Mapping[str, object]) -> Evidence:
    needs = slot.declared.when.items()
    return {
        "excluded": any(name in chosen and chosen[name] not in one for name, one in needs),
        "option_missing": any(name not in chosen for name in slot.unusual_conditions),
    }


def rank_matches(passage: Passage, slots: list[Slot], chosen: Mapping[str, object]) -> list[Match]:
    found = [
        Match(value, slot, offered, weigh("field", reasons), reasons)
        for value, slot, offered, reasons in possibilities(passage, slots, chosen)
    ]
    return sorted((one for one in found if one.score > _HOPELESS), key=lambda one: -one.score)


def assign(ranked: list[Match]) -> list[Match]:
    """The surest first. A field takes one value; a column of rows takes any number."""
    ranked = [match for match in ranked if match.worth > 0]
    placed = _greedily(ranked)
    for _ in range(_MOST_CHANGES):
        best = max(_changes(placed, ranked), key=lambda change: change.gain, default=None)
        if best is None or best.gain < 0.01:
            break
        placed = _greedily([*best.new, *(m for m in placed if m not in best.old), *ranked])
    margins: dict[Value, float] = {}
    for change in _changes(placed, ranked):
        for match in change.old:
            margins[match.value] = min(margins.get(match.value, _NO_RIVAL), -change.gain)
    leads = _leads_in_words(placed, ranked)
    kept = [
        replace(one, margin=margins.get(one.value, _NO_RIVAL), lead_in_words=leads[one.value])
        for one in placed
    ]
    return kept + list(_shared(kept, ranked))


def _leads_in_words(placed: list[Match], ranked: list[Match]) -> dict[Value, float]:
    by_value = {match.value: match for match in placed}
    leads = dict.fromkeys(by_value, 1.0)
    for other in ranked:
        own = by_value.get(other.value)
        if own and own is not other and not _are_alike(own, other):
            lead = own.reasons["cover"] - other.reasons["cover"]
            leads[own.value] = min(leads[own.value], lead)
    return leads


def _greedily(ranked: list[Match]) -> list[Match]:
    by_value: dict[Value, Match] = {}
    by_slot: dict[Slot, Match] = {}
    for match in ranked:
        if match.value in by_value:
            continue
        holder = by_slot.get(match.slot)
        if holder is None or match.slot.table:
            by_value[match.value] = by_slot[match.slot] = match
        elif holder.offer.amount == match.offer.amount and not _has_other_field(match, ranked):
            # The question says it twice.
            by_value[match.value] = match
    return list(by_value.values())


def _has_other_field(match: Match, ranked: list[Match]) -> bool:
    return any(
        other.value is match.value and other is not match and other.score > max(0, match.score - 3)
        for other in ranked[:200]
    )


@dataclass(frozen=True)
class _Change:
    old: list[Match]
    new: list[Match]

    @property
    def gain(self) -> float:
        return sum(match.worth for match in self.new) - sum(match.worth for match in self.old)


def _changes(placed: list[Match], ranked: list[Match]) -> Iterator[_Change]:
    """Each value in each other field, whose holder goes to the best field that is then free."""
    by_value = {match.value: match for match in placed}
    by_slot = {match.slot: match for match in reversed(placed) if not match.slot.table}
    choices: dict[Value, list[Match]] = {}
    for match in ranked:
        choices.setdefault(match.value, []).append(match)
    for other in ranked:
        own, holder = by_value.get(other.value), by_slot.get(other.slot)
        if own and (own.slot is other.slot or (not holder and _are_alike(own, other))):
            continue
        if holder and holder.offer.amount == other.offer.amount:
            continue
        refuges = [
            one
            for one in (choices[holder.value] if holder else ())
            if one.slot not in by_slot or (own and one.slot is own.slot)
        ]
        yield _Change([match for match in (own, holder) if match], [other, *refuges[:1]])


def _are_alike(one: Match, other: Match) -> bool:
    """A part's stress and the general one stand in for each other, so neither is a rival."""
    is_general = one.slot.general is other.slot or other.slot.general is one.slot
    return is_general or _are_twins(one, other)


def _shared(kept: list[Match], ranked: list[Match]) -> Iterator[Match]:
    """One value for two parts: "40 MPa for the bolts and the key"."""
    filled = {match.slot for match in kept}
    holders = {match.value: match for match in kept}
    for other in ranked:
        held = holders.get(other.value)
        if held and other.slot not in filled and _are_twins(held, other):
            filled.add(other.slot)
            yield replace(held, slot=other.slot, offer=other.offer, is_shared=True)


def _are_twins(held: Match, other: Match) -> bool:
    """Whether the value's words name both fields: "60 mm in diameter and length"."""
    value, ours, theirs = held.value, held.slot.name_ideas, other.slot.name_ideas
    if held.slot is other.slot or held.slot.table or other.slot.table:
        return False
    common = set(held.slot.declared.hints) & set(other.slot.declared.hints)
    if any(all(value.weight(idea) >= STRONG for idea in ideas_of(hint)) for hint in common):
        return True
    if len(ours - theirs) != 1 or len(theirs - ours) != 1:
        return False
    if held.slot.general and held.slot.general is other.slot.general:
        return all(value.weight(idea) >= _SAME_WORDS for idea in ours ^ theirs)
    return ours ^ theirs == set(value.after[:2]) <= FACETS["measure"]
