"""Notices a question about something that its family lists as not covered: a Woodruff key."""

import re
from functools import cache
from itertools import pairwise

from calculators.engine.problem import Family
from calculators.engine.registry import families
from calculators.reader.passage import Passage
from calculators.reader.tokens import terms_of
from calculators.reader.wording import profiles


def is_not_covered(passage: Passage, family: Family) -> bool:
    said = [term for term, _, _ in passage.terms]
    return not _telltales(family).isdisjoint([*zip(said, strict=True), *pairwise(said)])


@cache
def _telltales(family: Family) -> frozenset[tuple[str, ...]]:
    """Each word of an uncovered topic that the family's types never use, with its noun."""
    known = {
        idea
        for one in families()[family]
        for idea in profiles()[one].naming | profiles()[one].others
    }
    found: set[tuple[str, ...]] = set()
    for topic in map(terms_of, family.not_covered):
        for term, following in pairwise(topic):
            found |= (
                set() if term in known or term.isdigit() else {(term, following), (term, topic[-1])}
            )
        found |= {topic} if len(topic) == 1 else set()
    compounds = re.findall(r"\w+-\w+", " ".join(family.not_covered))
    return frozenset(found | set(map(terms_of, compounds)))
