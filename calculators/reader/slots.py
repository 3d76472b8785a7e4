"""What the reader knows of each numeric field, drawn from its declaration alone."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from calculators.engine import problems
from calculators.engine.inputs import Input, QuantityInput, Rows
from calculators.engine.problem import Problem
from calculators.engine.quantities import UnreadableValue, kinds
from calculators.engine.typed_values import read_field
from calculators.reader.english import FACETS
from calculators.reader.tokens import ideas_of, terms_of

_SYMBOL = re.compile(r"\S*[_/α-ω]\S*|\w{1,2}|[A-Z]{3}")
_PLAIN = (kinds.NUMBER, kinds.COUNT, kinds.FRACTION)
# Words that a unit or a bare number makes needless.
_UNDERSTOOD = ideas_of("number stress load speed angle coefficient total size")


@dataclass(eq=False)
class Slot:
    """A field that takes a number, or a column of the rows named `table`."""

    declared: QuantityInput[Any]
    table: str
    phrases: tuple[frozenset[str], ...]
    symbols: frozenset[str]
    is_main: bool
    # The choices that must be changed from their defaults for it to apply.
    unusual_conditions: tuple[str, ...]
    # Its place in the form.
    order: int
    in_examples: bool
    # For a count: the ideas, in order, of each phrase that may follow the number.
    counted: tuple[tuple[str, ...], ...]
    # Its default, and its values in the examples of any type, in base units.
    examples: tuple[float, ...]
    # Its own name's ideas, and those of all its phrases.
    name_ideas: frozenset[str]
    vocabulary: frozenset[str]
    # The type's other fields of the same dimension.
    rivals: list["Slot"] = field(default_factory=list, repr=False)
    # How well each idea tells it from its rivals.
    importance: dict[str, float] = field(default_factory=dict)
    # `key_allowable_shear` has `allowable_shear` as its general field.
    general: "Slot | None" = field(default=None, repr=False)

    @property
    def name(self) -> str:
        return self.declared.name

    @property
    def is_length(self) -> bool:
        return self.declared.kind.units is kinds.LENGTH.units

    @property
    def is_plain(self) -> bool:
        return self.declared.kind in _PLAIN

    @cached_property
    def has_unusual_mode(self) -> bool:
        """Where a question names no mode, it means that of the type's first main stress."""
        modes = [
            (one.order, one.name_ideas & FACETS["mode"])
            for one in (self, *self.rivals)
            if one.is_main
        ]
        usual = min((pair for pair in modes if pair[1]), default=(0, frozenset[str]()))[1]
        return bool(usual) and bool(self.name_ideas & FACETS["mode"] - usual)

    @cached_property
    def telling_ideas(self) -> frozenset[str]:
        """The ideas of its name that a question about it could hardly leave out."""
        return self.name_ideas - _UNDERSTOOD - FACETS["measure"] - {"allowable", "count", "ratio"}

    @cached_property
    def special_parts(self) -> frozenset[str]:
        """The parts that have fields of their own in place of this general one."""
        return frozenset().union(*(one.own_parts for one in self.rivals if one.general is self))

    @cached_property
    def own_parts(self) -> frozenset[str]:
        """The parts that set it apart from its general field."""
        return (
            self.vocabulary & FACETS["part"] - self.general.vocabulary
            if self.general
            else frozenset()
        )


def symbol_key(symbol: str) -> str:
    """Case tells D from d, but not Km from km."""
    plain = re.sub(r"[_ ,′']", "", symbol)
    return plain if len(plain) == 1 else plain.lower()


@cache
def slots_of(problem: Problem[Any]) -> list[Slot]:
    slots = list(_slots(problem, problem.inputs, ""))
    for slot in slots:
        slot.rivals = [other for other in slots if other is not slot and _alike(slot, other)]
        shared = Counter(idea for rival in slot.rivals for idea in rival.vocabulary)
        slot.importance = {
            idea: (0.3 if idea in _UNDERSTOOD else 1) / math.sqrt(1 + 0.5 * shared[idea])
            for idea in sorted(slot.vocabulary)
        }
        part, _, rest = slot.name.partition("_")
        if ideas_of(part) & FACETS["part"]:
            slot.general = next((rival for rival in slot.rivals if rival.name == rest), None)
    return slots


def _alike(one: Slot, other: Slot) -> bool:
    return one.declared.kind.units is other.declared.kind.units or (one.is_plain and other.is_plain)


def _slots(problem: Problem[Any], inputs: Mapping[str, Input[Any]], table: str) -> Iterator[Slot]:
    for name, declared in inputs.items():
        if isinstance(declared, QuantityInput):
            yield _slot(problem, declared, table)
        elif isinstance(declared, Rows) and not declared.when:
            yield from _slots(problem, declared.row.declared(), name)


def _slot(problem: Problem[Any], declared: QuantityInput[Any], table: str) -> Slot:
    wordings = (*declared.also, *declared.hints)
    symbols = [declared.symbol, *filter(_SYMBOL.fullmatch, wordings)]
    name = ideas_of(declared.name.replace("_", " "))
    label = re.sub(r"\bover\b", "ratio", declared.label.partition(", if")[0])
    spelt = [ideas_of(wording) for wording in wordings if not _SYMBOL.fullmatch(wording)]
    if "strength" in name and name.isdisjoint(FACETS["mode"]):
        # A strength is the tensile one unless it says otherwise.
        spelt.append(name | {"tension"})
    phrases = tuple(dict.fromkeys(filter(None, (name, ideas_of(label), *spelt))))
    own_examples = list(_example_values(problem, declared, table))
    return Slot(
        declared=declared,
        table=table,
        phrases=phrases,
        symbols=frozenset(map(symbol_key, symbols)),
        is_main=(table or declared.name) in problem.main,
        unusual_conditions=tuple(
            name
            for name, allowed in declared.when.items()
            if not table and problem.inputs[name].default not in (None, *allowed)
        ),
        order=list(problem.inputs).index(table or declared.name),
        in_examples=bool(own_examples),
        examples=tuple({*own_examples, *_namesakes()[_namesake_key(problem, declared)]}),
        counted=tuple(filter(None, map(_counted, (declared.label, *wordings)))),
        name_ideas=name,
        vocabulary=frozenset().union(*phrases),
    )


def _counted(phrase: str) -> tuple[str, ...]:
    return tuple(term for term in terms_of(phrase) if term != "number" and not term[0].isdigit())


def _namesake_key(problem: Problem[Any], declared: QuantityInput[Any]) -> tuple[str, ...]:
    """`shaft_diameter` is the same thing in any family, but a bare `diameter` is not."""
    return (declared.kind.name, declared.name, "" if "_" in declared.name else problem.family.slug)


@cache
def _namesakes() -> defaultdict[tuple[str, ...], list[float]]:
    found: defaultdict[tuple[str, ...], list[float]] = defaultdict(list)
    for problem in problems().values():
        for declared in problem.inputs.values():
            if isinstance(declared, QuantityInput):
                values = found[_namesake_key(problem, declared)]
                values += _example_values(problem, declared, "")
                if declared.default:
                    values.append(read_field(declared, declared.default).value)
    return found


def _example_values(
    problem: Problem[Any], declared: QuantityInput[Any], table: str
) -> Iterator[float]:
    for example in problem.examples:
        for given in example.given.get(table, ()) if table else [example.given]:
            try:
                yield read_field(declared, given.get(declared.name)).value
            except UnreadableValue:
                continue
