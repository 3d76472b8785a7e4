"""The given data as a solution reports them: in its table, in JSON, and as a question."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calculators.engine.formula import Symbol
from calculators.engine.inputs import ChoiceInput, Input, Inputs, Rows
from calculators.engine.phrases import in_sentence
from calculators.engine.problem import Problem
from calculators.engine.quantities import Reading, exact_digits, kinds, numeral, with_unit
from calculators.engine.solution import Datum

_MORE_DIGITS = re.compile(r"\.?\d")
COUNT_WORDS = {
    "1": ("one", "single"),
    "2": ("two", "double"),
    "3": ("three", "triple"),
    "4": ("four", "quadruple"),
}


@dataclass(frozen=True)
class Field:
    """One input that has a value, perhaps inside a row."""

    name: str
    label: str
    declared: Input[Any]
    owner: Inputs

    @property
    def value(self) -> Any:
        return self.owner.values_by_name[self.declared.name]

    @property
    def stated(self) -> bool:
        return self.owner.states(self.declared.name)

    @property
    def consulted(self) -> bool:
        return self.declared.name in self.owner.consulted

    @property
    def wording(self) -> str:
        if isinstance(self.declared, ChoiceInput):
            return self.declared.options[self.value]
        return {True: "Yes", False: "No"}.get(self.value) or str(self.value)


def fields(
    inputs: Mapping[str, Input[Any]], given: Inputs, prefix: str = "", row: str = ""
) -> Iterator[Field]:
    for name, declared in inputs.items():
        value = given.values_by_name[name]
        if isinstance(declared, Rows):
            for index, one in enumerate(value):
                title = f"{declared.noun.capitalize()} {index + 1}"
                yield from fields(one.declared(), one, f"{name}-{index}-", title)
        elif value is not None:
            label = f"{row}: {in_sentence(declared.label)}" if row else declared.label
            yield Field(prefix + name, label, declared, given)


def matters(field: Field, in_working: set[Symbol]) -> bool:
    """Whether a reader needs this value: it was stated, or is a default that the working used."""
    if field.stated:
        return field.consulted
    if field.declared.quiet or not field.consulted:
        return False
    return field.value in in_working if isinstance(field.value, Symbol) else bool(field.value)


def datum(field: Field, reading: Reading | None) -> Datum:
    if reading is None:
        return Datum(field.name, field.label, "", field.wording, assumed=not field.stated)
    kind = field.value.kind
    text = _in_full(reading.value, kind.unit)
    if kind is kinds.FRACTION:
        text = f"{field.value} = {text}"
    elif (typed := _in_full(reading.number, reading.unit)) != text and reading.unit:
        same = reading.number == reading.value
        text = text if same else f"{typed} = {text}"
    return Datum(field.name, field.label, field.value.symbol, text, assumed=not field.stated)


def as_json(given: Inputs) -> dict[str, Any]:
    """What was stated, and the defaults that the method consulted."""
    found = {}
    for name, value in given.values_by_name.items():
        if value is None or not (given.states(name) or name in given.consulted):
            continue
        if isinstance(value, Symbol):
            found[name] = {"value": value.value, "unit": value.kind.unit}
        else:
            plain = [as_json(row) for row in value] if isinstance(value, list) else value
            found[name] = {"value": plain, "unit": ""}
    return found


def word_question(
    problem: Problem[Any], read_afresh: Callable[[], Inputs], needed: set[str]
) -> str:
    """The type's own wording, then every needed value that it left out, so that it is complete."""
    given = read_afresh()
    text = problem.question(given)
    numbers, options = [], []
    for field in fields(problem.inputs, given):
        if field.name not in needed:
            continue
        if isinstance(field.value, Symbol):
            if not (field.consulted and _is_worded(field, text)):
                numbers.append(f"{in_sentence(field.label)} = {field.wording}")
        elif not field.consulted and field.value != field.declared.default:
            options.append(f"{field.label}: {in_sentence(field.wording)}.")
    return " ".join([text, *([f"Take {'; '.join(numbers)}."] if numbers else []), *options])


def _is_worded(field: Field, text: str) -> bool:
    """Whether the text holds this value whole ("2" is not in "25"), or a small count as a word."""
    wording, text = field.wording, text.lower()
    # No pattern is built from the value: compiling one for each would cost more than solving.
    return any(
        not _MORE_DIGITS.match(text, start + len(form))
        for form in (wording.removeprefix("−").lower(), *COUNT_WORDS.get(wording, ()))
        for start in _starts(form, text)
    )


def _starts(form: str, text: str) -> Iterator[int]:
    """Where the form stands in the text, other than in the middle of a number."""
    start = -1
    while (start := text.find(form, start + 1)) >= 0:
        if not (start and text[start - 1] in "0123456789."):
            yield start


def _in_full(value: float, unit: str) -> str:
    return with_unit(str(numeral(value, exact_digits(value))), unit)
