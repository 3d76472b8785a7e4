"""Judges from its words alone which problem types a question may be."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cache
from typing import Any

from calculators.engine import problems
from calculators.engine.inputs import ChoiceInput, Rows
from calculators.engine.problem import Problem
from calculators.reader.numbers import Form, unit_kinds
from calculators.reader.passage import Passage
from calculators.reader.slots import slots_of
from calculators.reader.tokens import ideas_of, terms_of
from calculators.reader.weights import Evidence

# A question names its subject within this many terms; later names may be of other things.
_OPENING = 6


@dataclass(frozen=True)
class Profile:
    """A type's ideas, by where it declares them."""

    names: tuple[str, ...]
    title: frozenset[str]
    slug: frozenset[str]
    # The ideas that most of its names have: "weld", "spring".
    keynote: frozenset[str]
    family: frozenset[str]
    synonyms: frozenset[str]
    others: frozenset[str]

    @property
    def naming(self) -> frozenset[str]:
        return self.title | self.family | self.synonyms


def wording_evidence(passage: Passage, problem: Problem[Any]) -> Evidence:
    profile, present = profiles()[problem], passage.places.keys()
    opening = {term for term, _, sentence in passage.terms[:14] if not sentence}
    named = sorted(_phrase_worths(passage, profile), reverse=True)
    slug = problem.slug.replace("-", " ")
    title = _worth(profile.title & present)
    return {
        "title_words": title,
        "title_share": title / _worth(profile.title),
        "title_missing": max((_rarity()[idea] for idea in profile.title - present), default=0),
        "slug_missing": 0
        if named
        else max((_rarity()[idea] for idea in profile.slug - present), default=0),
        "slug_unsaid": _worth(profile.slug - present),
        "slug_said": bool(passage.find(slug)) * _worth(profile.slug),
        "slug_exact": any(at.exact for at in passage.find(slug)) * _is_unmistakable(profile),
        "subjects_known": _worth(_subjects() & present & (profile.naming | profile.others)),
        "keynote_missing": bool(profile.keynote) and profile.keynote.isdisjoint(present),
        "wordiness": math.log(len(profile.naming | profile.others) / 80)
        * math.log1p(len(present))
        / 3,
        "family_named": bool(profile.family & present),
        "opening_words": _worth(profile.naming & opening),
        "synonym_words": _worth(profile.synonyms & present - profile.title),
        "other_words": _worth(profile.others & present - profile.naming, everywhere=True),
        "best_name": named[0] if named else 0,
        "other_names": sum(named[1:4]),
        "opening_name": max(_phrase_worths(passage, profile, before=_OPENING), default=0),
        "any_name": bool(named),
        "rank": math.log(problem.rank),
    } | _unit_evidence(passage, problem)


def _is_unmistakable(profile: Profile) -> bool:
    """As "knuckle joint" is, and "riveted joint" is not."""
    return len(profile.slug) > 1 and any(_rarity()[idea] > 0.85 for idea in profile.slug)


def _phrase_worths(passage: Passage, profile: Profile, before: float = math.inf) -> list[float]:
    worths = []
    for name in profile.names:
        if found := [at for at in passage.find(name) if at.last < before]:
            closeness = 1 if any(at.exact for at in found) else 0.6
            sharing = _sharing()[frozenset(terms_of(name))]
            worths.append(closeness * min(2.5, _worth(ideas_of(name)) + 0.3) / math.sqrt(sharing))
    return worths


def _unit_evidence(passage: Passage, problem: Problem[Any]) -> Evidence:
    """Units that the type has no field for, and main fields whose unit the question lacks."""
    slots = slots_of(problem)
    taken = {id(slot.declared.kind.units) for slot in slots}
    units = {value.unit for value in passage.values if value.unit and value.form is Form.FIGURES}
    stated = {unit: {id(kind.units) for kind in unit_kinds(unit)} for unit in units}
    every = set().union(*stated.values())
    lacking = [
        slot for slot in slots if not slot.is_plain and id(slot.declared.kind.units) not in every
    ]
    return {
        "foreign_units": sum(map(taken.isdisjoint, stated.values())),
        "main_units_lacking": len({slot.declared.kind for slot in lacking if slot.is_main}),
        "needed_units_lacking": len(
            {slot.declared.kind for slot in lacking if slot.declared.required}
        ),
    }


def _worth(ideas: frozenset[str] | set[str], *, everywhere: bool = False) -> float:
    rarity = _rarity(everywhere)
    return math.fsum(rarity[idea] for idea in ideas)


@cache
def _rarity(everywhere: bool = False) -> dict[str, float]:
    """From 1 for an idea of one type to 0 for an idea of all: in names, or anywhere at all."""
    known = profiles().values()
    named = Counter(idea for one in known for idea in one.naming)
    anywhere = Counter(idea for one in known for idea in one.naming | one.others)
    counts = (
        anywhere
        if everywhere
        else {idea: n + (anywhere[idea] - n) / 4 for idea, n in named.items()}
    )
    return {idea: 1 - math.log(count) / math.log(len(known) + 1) for idea, count in counts.items()}


@cache
def _subjects() -> frozenset[str]:
    """What the types are about: "weld", "key", "knuckle"."""
    return frozenset().union(*(one.keynote | one.family for one in profiles().values()))


@cache
def _sharing() -> Counter[frozenset[str]]:
    return Counter(frozenset(terms_of(name)) for one in profiles().values() for name in one.names)


@cache
def profiles() -> dict[Problem[Any], Profile]:
    return {problem: _profile(problem) for problem in problems().values()}


def declared_texts(problem: Problem[Any]) -> list[str]:
    """All that a type says of its inputs."""
    inputs = list(problem.inputs.values())
    inputs += [c for one in inputs if isinstance(one, Rows) for c in one.row.declared().values()]
    cues = [
        cue
        for one in inputs
        if isinstance(one, ChoiceInput)
        for cues in one.cues.values()
        for cue in cues
    ]
    return [
        problem.summary,
        *cues,
        *(text for one in inputs for text in (one.label, *one.also, *one.hints)),
    ]


def _profile(problem: Problem[Any]) -> Profile:
    slug = problem.slug.replace("-", " ")
    names = {frozenset(terms_of(name)): name for name in (*problem.synonyms, problem.title, slug)}
    spread = Counter(idea for name in names.values() for idea in ideas_of(name))
    return Profile(
        names=tuple(names.values()),
        title=ideas_of(slug) | ideas_of(problem.title),
        slug=ideas_of(slug),
        keynote=frozenset(idea for idea, count in spread.items() if 2 * count > len(names)),
        family=ideas_of(problem.family.title),
        synonyms=frozenset().union(*map(ideas_of, problem.synonyms)),
        others=frozenset().union(*map(ideas_of, declared_texts(problem))),
    )
