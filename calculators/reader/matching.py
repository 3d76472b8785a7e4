"""Gives each value to the field that fits it best, or to none."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from calculators.reader.context import STRONG
from calculators.reader.english import FACETS
from calculators.reader.evidence import belongs_to_general, evidence
from calculators.reader.numbers import Value
from calculators.reader.offers import Offer, offer
from calculators.reader.passage import Passage
from calculators.reader.slots import Slot
from calculators.reader.tokens import ideas_of
from calculators.reader.weights import Evidence, weigh

# Margins of log-odds over the next possibility: below the first a value is left unused, below
# the second the student is asked to confirm it.
TOSS_UP, SURE = 0.5, 2.0
# No question has more; any beyond these are left unused, which bounds the time.
MOST_VALUES = 60
_NAMED, _SAME_WORDS = 0.55, 0.8


@dataclass(frozen=True)
class Match:
    value: Value
    slot: Slot
    offer: Offer
    # Log-odds against the value's having no field at all.
    score: float
    doubtful: bool = False


def possibilities(
    passage: Passage, slots: list[Slot], chosen: Mapping[str, object]
) -> Iterator[tuple[Value, Slot, Offer, Evidence]]:
    """Each field that can take each value. `chosen` holds the options that the question picks."""
    for value in passage.values[:MOST_VALUES]:
        for slot in slots:
            if (offered := offer(value, slot)) and not belongs_to_general(slot, offered.context):
                found = evidence(value, slot, offered, passage.asked)
                yield value, slot, offered, found | _conditions(slot, chosen)


def _conditions(slot: Slot, chosen: Mapping[str, object]) -> Evidence:
    needs = slot.declared.when.items()
    return {
        "excluded": any(name in chosen and chosen[name] not in one for name, one in needs),
        "option_missing": any(name not in chosen for name in slot.unusual_conditions),
    }


def rank_matches(passage: Passage, slots: list[Slot], chosen: Mapping[str, object]) -> list[Match]:
    found = [
        Match(value, slot, offered, weigh("field", reasons), _is_guess(slot, reasons))
        for value, slot, offered, reasons in possibilities(passage, slots, chosen)
    ]
    return sorted((match for match in found if match.score > -SURE), key=lambda match: -match.score)


def _is_guess(slot: Slot, reasons: Evidence) -> bool:
    """A size or a plain number that is placed by its magnitude more than by its words."""
    return (slot.is_length or slot.is_plain) and reasons["cover"] < _NAMED


def assign(ranked: list[Match]) -> list[Match]:
    """The surest first. A field takes one value; a column of rows takes any number."""
    by_value: dict[Value, Match] = {}
    by_slot: dict[Slot, Match] = {}
    for match in ranked:
        if match.score <= 0 or match.value in by_value:
            continue
        holder = by_slot.get(match.slot)
        if holder is None or match.slot.table:
            by_value[match.value] = by_slot[match.slot] = match
        elif holder.offer.amount == match.offer.amount and not _has_other_field(match, ranked):
            # The question says it twice.
            by_value[match.value] = match
    margins = _margins(by_value, by_slot, ranked)
    kept = [
        replace(match, doubtful=match.doubtful or margins[value] < SURE)
        for value, match in by_value.items()
        if margins[value] >= TOSS_UP
    ]
    return kept + list(_shared(kept, ranked))


def _has_other_field(match: Match, ranked: list[Match]) -> bool:
    return any(
        other.value is match.value and other is not match and other.score > max(0, match.score - 3)
        for other in ranked[:200]
    )


def _margins(
    by_value: Mapping[Value, Match], by_slot: Mapping[Slot, Match], ranked: list[Match]
) -> dict[Value, float]:
    """What is lost by the best change to each match: dropping it, moving it, or an exchange."""
    scores = {(match.value, match.slot): match.score for match in ranked}
    margins = {value: match.score for value, match in by_value.items()}
    for other in ranked:
        own = by_value.get(other.value)
        holder = None if other.slot.table else by_slot.get(other.slot)
        if own and (own.slot is other.slot or (not holder and _are_twins(own, other))):
            continue
        if own and holder and own.offer.amount == holder.offer.amount:
            continue
        if (
            own
            and not holder
            and (own.slot.general is other.slot or other.slot.general is own.slot)
        ):
            # A part's stress and the general one stand in for each other: doubt, but keep it.
            margins[own.value] = min(margins[own.value], max(TOSS_UP, own.score - other.score))
            continue
        now = sum(match.score for match in (own, holder) if match)
        exchanged = max(0, scores.get((holder.value, own.slot), 0)) if own and holder else 0
        for match in (own, holder):
            if match:
                margins[match.value] = min(margins[match.value], now - other.score - exchanged)
    return margins


def _shared(kept: list[Match], ranked: list[Match]) -> Iterator[Match]:
    """One value for two parts: "40 MPa for the bolts and the key"."""
    filled = {match.slot for match in kept}
    holders = {match.value: match for match in kept}
    for other in ranked:
        held = holders.get(other.value)
        if held and other.slot not in filled and _are_twins(held, other):
            filled.add(other.slot)
            yield replace(other, score=0, doubtful=held.doubtful)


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
