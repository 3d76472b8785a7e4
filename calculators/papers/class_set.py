"""A paper with other numbers for each student. It keeps the values, so a reprint is the same."""

import dataclasses
import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from calculators.engine import InputError
from calculators.engine.formula import Symbol
from calculators.engine.phrases import in_sentence, listed
from calculators.engine.registry import find_problem
from calculators.papers.class_list import MOST_STUDENTS, Student
from calculators.papers.document import Given, Identifier, NumericalItem, Paper, ShortText, Strict
from calculators.papers.entries import question_figure
from calculators.papers.outline import outline
from calculators.papers.solved import Values, fields_of, solution_of
from calculators.papers.soundness import item_fault
from calculators.papers.wording import unfollowed_inputs
from calculators.variation import (
    MOST_VALUES_IN_A_RANGE,
    Range,
    TooFewVariations,
    suggestions,
    variations,
)

# Called with the work done and the whole of it. It may raise, to cancel.
Progress = Callable[[int, int], None]

# Many combinations prove unsound, and the last few of the rest are slow to find.
_COMBINATIONS_PER_STUDENT = 4
_MOST_REJECTED_IN_A_ROW = 100
_VALUE_WITH_UNIT = re.compile(r"(?<![\d.])\d+(?:\.\d+)?(?: [^\s,;.)]+|°)")


def no_progress(done: int, total: int) -> None:
    """For a caller that shows none."""


class ClassSetError(ValueError):
    """The message is for the instructor, and names the question at fault."""


class StudentSet(Strict):
    roll_number: ShortText = ""
    name: ShortText = ""
    # By item id, every given value of each item that varies.
    values: dict[Identifier, Given] = Field(default_factory=dict)


class ClassSet(Strict):
    """`paper` is a snapshot. `ranges`, by item id, and `seed` only record how it was made."""

    paper: Paper
    students: Annotated[list[StudentSet], Field(min_length=1, max_length=MOST_STUDENTS)]
    ranges: dict[Identifier, list[Range]] = Field(default_factory=dict)
    seed: ShortText = ""

    @property
    def varied(self) -> frozenset[str]:
        """The ids of the items whose numbers differ from student to student."""
        return frozenset(self.students[0].values)

    @model_validator(mode="after")
    def _values_fit_the_paper(self) -> Self:
        numerical = {item.id for item in numerical_items(self.paper).values()}
        if self.varied - numerical or any(set(s.values) != self.varied for s in self.students):
            raise ValueError("The students' values do not match the paper's questions.")
        return self


def numerical_items(paper: Paper) -> dict[str, NumericalItem]:
    """By their numbers, such as "1(b)(ii)"."""
    return {p.reference: p.node for p in outline(paper) if isinstance(p.node, NumericalItem)}


def usual_ranges(paper: Paper, count: int) -> dict[str, list[Range]]:
    """By item id, the ranges that we would choose, in steps fine enough for so many students."""
    chosen = {}
    for item in numerical_items(paper).values():
        if item_fault(item, ()):
            continue
        offered = suggestions(find_problem(item.problem), item.given)
        stuck = unfollowed_inputs(item, [one.range.name for one in offered])
        offered = [one for one in offered if one.range.name not in stuck]
        if offered := [one for one in offered if one.usual] or offered:
            whole = {one.range.name for one in offered if one.kind.whole}
            chosen[item.id] = _fine_enough([one.range for one in offered], whole, count)
    return chosen


def range_faults(item: NumericalItem, ranges: Sequence[Range], count: int) -> list[str]:
    """What can be told at once, before any set is solved."""
    if fault := item_fault(item, ()):
        return [fault]
    found = fields_of(item)
    faults = []
    for one in ranges:
        field = found.get(one.name)
        if field is None or not isinstance(field.value, Symbol):
            return [f"It has no given number named “{one.name[:60]}”."]
        if fault := _range_fault(one, field.value):
            faults.append(f"{field.label}: {fault}")
    if len({one.name for one in ranges}) < len(ranges):
        faults.append("An input has two ranges.")
    if stuck := unfollowed_inputs(item, [one.name for one in ranges]):
        labels = listed(*(in_sentence(found[name].label) for name in stuck))
        wanted = listed(*(f"{{{name}}}" for name in stuck))
        faults.append(f"Its wording would not follow the {labels}. Write {wanted} for the values.")
    if not faults and (room := math.prod(one.count for one in ranges)) < count:
        faults.append(
            f"Its ranges give {room} sets, for {count} students. Widen them, or vary more."
        )
    return faults


def make_class_set(
    paper: Paper,
    students: Sequence[Student] | int,
    ranges: Mapping[str, Sequence[Range]],
    seed: str,
    progress: Progress = no_progress,
) -> ClassSet:
    """`ranges` are by item id; an item with none is the same for all. Raises ClassSetError."""
    count = students if isinstance(students, int) else len(students)
    if not 1 <= count <= MOST_STUDENTS:
        raise ClassSetError(f"A class set is for 1 to {MOST_STUDENTS} students.")
    people = [Student()] * count if isinstance(students, int) else students
    varied = _items_to_vary(paper, ranges, count)
    streams = {
        number: _sound_variations(item, ranges[item.id], f"{seed}:{number}")
        for number, item in varied.items()
    }
    sets: list[StudentSet] = []
    for person in people:
        progress(len(sets), count)
        values = {varied[n].id: _next(stream, n, len(sets), count) for n, stream in streams.items()}
        sets.append(StudentSet(roll_number=person.roll_number, name=person.name, values=values))
    progress(count, count)
    kept = {item.id: list(ranges[item.id]) for item in varied.values()}
    return ClassSet(paper=paper.model_copy(deep=True), students=sets, ranges=kept, seed=seed)


def _items_to_vary(
    paper: Paper, ranges: Mapping[str, Sequence[Range]], count: int
) -> dict[str, NumericalItem]:
    items = numerical_items(paper)
    if {name for name in ranges if ranges[name]} - {item.id for item in items.values()}:
        raise ClassSetError("A question that was to vary is no longer in the paper.")
    faults = [
        f"Question {number}: {fault}"
        for number, item in items.items()
        for fault in range_faults(item, ranges.get(item.id, ()), count * bool(ranges.get(item.id)))
    ]
    if faults:
        raise ClassSetError("\n".join(faults))
    if varied := {number: item for number, item in items.items() if ranges.get(item.id)}:
        return varied
    raise ClassSetError("A class set needs a numerical question with at least one input to vary.")


def _range_fault(one: Range, value: Symbol) -> str:
    if not all(map(math.isfinite, (one.low, one.high, one.step))) or one.step <= 0:
        return "the step must be a number greater than zero."
    if one.high < one.low:
        return "the highest value is below the lowest."
    if (one.high - one.low) / one.step >= MOST_VALUES_IN_A_RANGE:
        return f"a range can hold {MOST_VALUES_IN_A_RANGE} values at most. Take a larger step."
    if one.unit and value.kind.find(one.unit) is None:
        return f"“{one.unit[:20]}” is not a unit of {value.kind.name}."
    return ""


def _fine_enough(ranges: list[Range], whole: set[str], count: int) -> list[Range]:
    while math.prod(one.count for one in ranges) < _COMBINATIONS_PER_STUDENT * count:
        divisible = [one for one in ranges if one.name not in whole and 1 < one.count < 1000]
        if not divisible:
            break
        coarsest = min(divisible, key=lambda one: one.count)
        step = coarsest.step / (5 if f"{coarsest.step:e}".startswith("5") else 2)
        ranges[ranges.index(coarsest)] = dataclasses.replace(coarsest, step=step)
    return ranges


def _next(stream: Iterator[dict[str, Any]], number: str, made: int, count: int) -> dict[str, Any]:
    try:
        return next(stream)
    except TooFewVariations:
        raise ClassSetError(
            f"Question {number}: only {made} sound sets were found, for {count} students. "
            "Widen its ranges, or vary more of its inputs."
        ) from None


def _sound_variations(
    item: NumericalItem, ranges: Sequence[Range], seed: str
) -> Iterator[dict[str, Any]]:
    """Variations that can be drawn, that read differently, and that the wording agrees with."""
    shared = _values_in(item.wording) & _values_in(solution_of(item).question)
    seen, rejected = set(), 0
    for given in variations(find_problem(item.problem), item.given, ranges, seed):
        question = solution_of(item, given).question
        # Our question may quote a value derived from a varied one, which a wording cannot follow.
        if question not in seen and shared <= _values_in(question) and _is_drawn(item, given):
            seen.add(question)
            rejected = 0
            yield given
        elif (rejected := rejected + 1) > _MOST_REJECTED_IN_A_ROW:
            raise TooFewVariations


def _values_in(text: str) -> set[str]:
    return set(_VALUE_WITH_UNIT.findall(" ".join(text.split())))


def _is_drawn(item: NumericalItem, given: Values) -> bool:
    try:
        question_figure(item, given)
    except InputError:
        return False
    return True
