"""The same problem with other numbers, for class sets and for practice. It needs no Django."""

import copy
import itertools
import math
import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calculators.engine import InputError
from calculators.engine.formula import Symbol
from calculators.engine.given_data import Field, fields
from calculators.engine.inputs import QuantityInput
from calculators.engine.problem import Problem
from calculators.engine.quantities import Kind, Reading, kinds
from calculators.engine.solution import Solution
from calculators.engine.solving import work_out
from calculators.engine.typed_values import GivenReader

# How far a suggested range reaches on each side. Other kinds reach as far as `_LEAST_SPREAD`.
_LOADS = (kinds.FORCE, kinds.TORQUE, kinds.MOMENT, kinds.POWER, kinds.PRESSURE, kinds.MASS)
_DUTIES = (kinds.SPEED, kinds.VELOCITY, kinds.ENERGY, kinds.STIFFNESS, kinds.TIME)
_SPREAD = dict.fromkeys(_LOADS, 0.4) | dict.fromkeys(_DUTIES, 0.25) | {kinds.STRESS: 0.2}
_LEAST_SPREAD = 0.15
# Finer steps are offered only where coarse ones would give a class too few problems.
_STEPS_ON_EACH_SIDE = (5, 12, 40)
_ENOUGH_FOR_A_CLASS = 100
_WHOLE_MM_FROM = 10
_ENOUGH_COMBINATIONS = 300
_MOST_MISSES_IN_A_ROW = 400
MOST_VALUES_IN_A_RANGE = 10_000


class TooFewVariations(ValueError):
    """The ranges hold fewer sound problems than were asked for."""


@dataclass(frozen=True)
class Range:
    """The values from `low` to `high` by `step`, in `unit`. A row's name is `loads-0-position`."""

    name: str
    low: float
    high: float
    step: float
    unit: str

    @property
    def count(self) -> int:
        return math.floor((self.high - self.low) / self.step + 1e-9) + 1

    def pick(self, chance: random.Random) -> str:
        value = self.low + self.step * chance.randrange(self.count)
        return f"{value:.10g} {self.unit}".strip()


@dataclass(frozen=True)
class Suggestion:
    """`usual` marks the inputs that are varied unless the instructor says otherwise."""

    label: str
    kind: Kind
    range: Range
    usual: bool


def suggestions(problem: Problem[Any], given: Mapping[str, Any]) -> list[Suggestion]:
    """A range in round steps about each stated value, in the unit in which it was typed."""
    reader = GivenReader()
    stated = _stated(problem, given, reader)
    stated = [field for field in stated if reader.readings[field.name].number]
    for steps in _STEPS_ON_EACH_SIDE:
        ranges = {f.name: _range_about(f, reader.readings[f.name], steps) for f in stated}
        usual = _usually_varied(stated, ranges)
        if math.prod(ranges[name].count for name in usual) >= _ENOUGH_FOR_A_CLASS:
            break
    return [Suggestion(f.label, f.value.kind, ranges[f.name], f.name in usual) for f in stated]


def variations(
    problem: Problem[Any], given: Mapping[str, Any], ranges: Sequence[Range], seed: str
) -> Iterator[dict[str, Any]]:
    """Typed values that all differ and are each as sound as the original, the same for one seed.

    Raises TooFewVariations once no more can be found.
    """
    chance, seen = random.Random(seed), set()
    original = work_out(problem, given)
    order = _order_of_magnitudes(problem, given)
    misses = 0
    while misses < _MOST_MISSES_IN_A_ROW:
        picked = tuple(one.pick(chance) for one in ranges)
        misses += 1
        if picked in seen:
            continue
        seen.add(picked)
        varied = with_values(given, dict(zip((one.name for one in ranges), picked, strict=True)))
        if _is_sound(problem, varied, original, order):
            misses = 0
            yield varied
    raise TooFewVariations("These ranges give too few sound problems. Widen them, or vary more.")


def _stated(problem: Problem[Any], given: Mapping[str, Any], reader: GivenReader) -> list[Field]:
    found = fields(problem.inputs, reader.read(problem.given, given))
    return [field for field in found if field.stated and isinstance(field.value, Symbol)]


def _range_about(field: Field, reading: Reading, steps: int) -> Range:
    assert isinstance(field.declared, QuantityInput)
    kind, number, unit = field.value.kind, reading.number, reading.unit
    reach = abs(number) * _SPREAD.get(kind, _LEAST_SPREAD)
    step = _round_step(reach / steps)
    if kind.whole or (unit == "mm" and abs(number) >= _WHOLE_MM_FROM):
        step = max(1, math.floor(step))
    low, high = number - reach, number + reach
    if field.declared.limits:
        least, most = (limit * number / field.value.value for limit in field.declared.limits)
        low, high = max(low, least), min(high, most)
    ends = math.ceil(low / step - 1e-9) * step, math.floor(high / step + 1e-9) * step
    low, high = (float(f"{end:.10g}") for end in ends)
    return Range(field.name, low, max(low, high), step, unit)


def _round_step(largest: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is no more than this."""
    power = 10.0 ** math.floor(math.log10(largest) + 1e-9)
    return float(f"{max(m for m in (1, 2, 5) if m * power <= largest * 1.000001) * power:.10g}")


def _usually_varied(stated: list[Field], ranges: Mapping[str, Range]) -> set[str]:
    """Loads and stresses; lengths, often standard sizes, only where those give too little."""
    chosen = [field for field in stated if field.value.kind in _SPREAD]
    lengths = [field for field in stated if field.value.kind is kinds.LENGTH]
    for field in sorted(lengths, key=lambda field: -abs(field.value.value)):
        if math.prod(ranges[one.name].count for one in chosen) < _ENOUGH_COMBINATIONS:
            chosen.append(field)
    return {field.name for field in chosen or stated}


def with_values(given: Mapping[str, Any], values: Mapping[str, str]) -> dict[str, Any]:
    varied = copy.deepcopy(dict(given))
    for name, value in values.items():
        *row, column = name.split("-")
        (varied[row[0]][int(row[1])] if row else varied)[column] = value
    return varied


def _order_of_magnitudes(problem: Problem[Any], given: Mapping[str, Any]) -> set[tuple[str, str]]:
    """Pairs (smaller, larger) of stresses or lengths: shear must stay below tension, and so on."""
    stated = _stated(problem, given, GivenReader())
    ordered = [field for field in stated if field.value.kind in (kinds.STRESS, kinds.LENGTH)]
    return {
        (a.name, b.name)
        for a, b in itertools.permutations(ordered, 2)
        if a.value.kind is b.value.kind and a.value < b.value
    }


def _is_sound(
    problem: Problem[Any], given: Mapping[str, Any], original: Solution, order: set[tuple[str, str]]
) -> bool:
    try:
        solution = work_out(problem, given)
    except InputError:
        return False
    return (
        (solution.safe or not original.safe)
        and len(solution.warnings) <= len(original.warnings)
        and {result.name for result in original.answer} <= set(solution.results)
        and order <= _order_of_magnitudes(problem, given)
    )
