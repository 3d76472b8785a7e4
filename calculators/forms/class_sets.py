"""The form that orders a class set: who is in the class, and what varies over which range."""

import dataclasses
from collections.abc import Mapping
from typing import Any

from django import forms
from django.core import signing
from django.core.exceptions import ValidationError

from calculators.engine import InputError
from calculators.engine.registry import find_problem
from calculators.papers import class_list, list_rows
from calculators.papers.class_list import ClassList, ClassListError, Student, read_class_list
from calculators.papers.class_set import numerical_items, range_faults, usual_ranges
from calculators.papers.document import NumericalItem, Paper
from calculators.papers.solved import fields_of
from calculators.papers.soundness import item_fault
from calculators.papers.wording import unfollowed_inputs
from calculators.variation import (
    MOST_VALUES_IN_A_RANGE,
    Range,
    Suggestion,
    suggestions,
    with_values,
)

Sent = Mapping[str, Any] | None

_USUAL_CLASS = 60
_ENDS = ("low", "high", "step")
_SALT = "class-list"


class StudentsForm(forms.Form):
    file = forms.FileField(
        label="A class list",
        help_text=class_list.LIMITS,
        required=False,
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"}),
    )
    pasted = forms.CharField(
        label="Or paste its rows",
        help_text="Roll numbers and names, one student to a line.",
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 3}),
    )
    count = forms.IntegerField(
        label="Or a number of students",
        help_text="The papers are then numbered, not named.",
        required=False,
        min_value=1,
        max_value=class_list.MOST_STUDENTS,
        widget=forms.TextInput({"inputmode": "numeric", "class": "count-box"}),
    )

    # A browser cannot be given a file back, so the list that was read rides in the page.
    kept = ""
    listed = ClassList([], [])

    def clean(self) -> None:
        given = [name for name in self.fields if str(self.cleaned_data.get(name) or "").strip()]
        if self.errors:
            return
        if len(given) > 1:
            self.add_error(given[-1], "Give the class in one way only: file, rows or number.")
        elif given == ["count"]:
            self.listed = ClassList([Student()] * self.cleaned_data["count"], [])
        elif given:
            self._read(given[0])
        else:
            self._take_kept()

    def _read(self, name: str) -> None:
        data = self.cleaned_data[name]
        try:
            is_file = name == "file"
            self.listed = read_class_list(data.read(list_rows.MOST_BYTES + 1) if is_file else data)
        except ClassListError as error:
            self.add_error(name, ValidationError(error.errors))
            return
        if is_file:
            self.kept = signing.dumps(dataclasses.astuple(self.listed), salt=_SALT, compress=True)

    def _take_kept(self) -> None:
        try:
            students, understood = signing.loads(self.data.get("kept", ""), salt=_SALT)
        except signing.BadSignature:
            self.add_error("file", "Choose a class list, paste one, or give a number of students.")
        else:
            self.kept = self.data["kept"]
            self.listed = ClassList([Student(*one) for one in students], understood)


def _number(label: str) -> forms.FloatField:
    return forms.FloatField(
        label=label,
        required=False,
        error_messages={"invalid": "Give a number, without its unit."},
        widget=forms.TextInput({"autocomplete": "off"}),
    )


class RangeForm(forms.Form):
    """One input of one question. Its boxes count only while it is ticked."""

    vary = forms.BooleanField(required=False)
    low = _number("From")
    high = _number("To")
    step = _number("Step")

    def __init__(self, sent: Sent, item: NumericalItem, offer: Suggestion, usual: Range | None):
        self.item, self.offer, self.name = item, offer, offer.range.name
        self.present = fields_of(item)[self.name].wording
        self.is_stuck = bool(unfollowed_inputs(item, [self.name]))
        prefix = f"{item.id}.{self.name}"
        ends = {end: f"{getattr(usual or offer.range, end):.10g}" for end in _ENDS}
        # An input that the paper has gained since the form was opened has sent nothing.
        data = sent if sent and f"{prefix}-step" in sent else None
        super().__init__(data, prefix=prefix, initial={"vary": bool(usual), **ends})

    @property
    def boxes(self) -> list[forms.BoundField]:
        return [self[end] for end in _ENDS]

    @property
    def chosen(self) -> Range | None:
        if not (self.is_valid() and self.cleaned_data["vary"]):
            return None
        return dataclasses.replace(self.offer.range, **{e: self.cleaned_data[e] for e in _ENDS})

    def clean(self) -> None:
        if not self.cleaned_data["vary"]:
            self.errors.clear()
            return
        if self.is_stuck:
            self.add_error("vary", "The wording would not follow this value. Edit it, or untick.")
        for end in _ENDS:
            if end not in self.errors and (fault := self._fault(end, self.cleaned_data[end])):
                self.add_error(end, fault)
        if self.errors:
            return
        low, high, step = (self.cleaned_data[end] for end in _ENDS)
        if high < low:
            self.add_error("high", f"This is below the start, {low:g}.")
        elif (high - low) / step >= MOST_VALUES_IN_A_RANGE:
            self.add_error("step", f"Too fine: a range holds {MOST_VALUES_IN_A_RANGE} values.")
        elif step > (high - low) * (1 + 1e-9) > 0:
            self.add_error("step", "This is larger than the range.")

    def _fault(self, end: str, number: float | None) -> str:
        if number is None:
            return "Give a number."
        if end == "step":
            if self.offer.kind.whole and number % 1:
                return "Give a whole number."
            return "" if number > 0 else "Give a step greater than zero."
        typed = f"{number:.10g} {self.offer.range.unit}"
        try:
            fields_of(self.item, with_values(self.item.given, {self.name: typed}))
        except InputError as error:
            return " ".join(error.errors.get(self.name, ()))
        return ""


class QuestionRanges:
    """The ranges of one numerical question, and what is wrong with them as a whole."""

    def __init__(self, sent: Sent, number: str, item: NumericalItem, usual: list[Range]) -> None:
        self.number, self.item, self.usual = number, item, usual
        problem, by_name = find_problem(item.problem), {one.name: one for one in usual}
        self.title = problem.title
        self.forms = [
            RangeForm(sent, item, offer, by_name.get(offer.range.name))
            for offer in suggestions(problem, item.given)
        ]
        self.ranges = [chosen for form in self.forms if (chosen := form.chosen)]
        self.faults: list[str] = []

    def suits(self, count: int) -> bool:
        """Ranges that were left as we offered them take finer steps for a large class."""
        if any(form.errors for form in self.forms):
            return False
        if count > _USUAL_CLASS and self.ranges and self.ranges == self.usual:
            self.ranges = usual_ranges(Paper(questions=[self.item]), count)[self.item.id]
        self.faults = range_faults(self.item, self.ranges, count) if self.ranges else []
        return not self.faults


def question_ranges(paper: Paper, sent: Sent) -> list[QuestionRanges]:
    """For each numerical question that can be solved."""
    usual = usual_ranges(paper, _USUAL_CLASS)
    return [
        QuestionRanges(sent, number, item, usual.get(item.id, []))
        for number, item in numerical_items(paper).items()
        if not item_fault(item, ())
    ]
