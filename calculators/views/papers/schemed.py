"""Editing a numerical or a theory item: its data, wording, marks, split and note."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from pydantic import ValidationError

from calculators.address import flattened
from calculators.engine import InputError
from calculators.engine.problem import Problem
from calculators.forms import Attempt, Entered, ProblemForm
from calculators.forms.papers import SPLIT, SchemedForm, Split
from calculators.models import StoredPaper
from calculators.papers.document import LONGEST_TEXT, NumericalItem, TheoryItem
from calculators.papers.entries import question_figure
from calculators.papers.outline import marks_text
from calculators.papers.solved import in_one_line
from calculators.papers.soundness import item_fault
from calculators.papers.wording import (
    question_html,
    question_text,
    unstated_values,
    with_placeholders,
)
from calculators.theory import Answer, answers
from calculators.views import sketches
from calculators.views.papers.access import owner_only
from calculators.views.papers.draft import Draft
from calculators.views.papers.rows import scheme_of
from calculators.views.shared import problem_or_404, wants_fragment

USUAL_NUMERICAL_MARKS = 8
_WORDING = "item-wording"

Schemed = NumericalItem | TheoryItem


def answer_or_404(slug: str) -> Answer:
    if slug not in answers():
        raise Http404
    return answers()[slug]


def item_of(attempt: Attempt) -> NumericalItem | None:
    """None unless it solves with every size that was adopted."""
    if not attempt.solution or any(box.errors for box in attempt.own_sizes):
        return None
    entered = attempt.entered
    try:
        return NumericalItem(
            problem=entered.problem.slug, given=entered.given(), adopt=entered.adopt
        )
    except ValidationError:
        return None


@owner_only
def theory(request: HttpRequest, stored: StoredPaper, slug: str) -> HttpResponse:
    draft, answer = Draft(request, stored), answer_or_404(slug)
    item = draft.existing(TheoryItem)
    values = draft.typed.values or _values_of(item, answer.marks)
    editor = Editor(draft, values, TheoryItem(slug=slug))
    return editor.respond("theory", {"answer": answer})


@owner_only
def numerical(request: HttpRequest, stored: StoredPaper, slug: str) -> HttpResponse:
    draft, problem = Draft(request, stored), problem_or_404(slug)
    item = draft.existing(NumericalItem)
    values = draft.typed.values or _values_of(item, draft.usual_marks(USUAL_NUMERICAL_MARKS))
    attempt = Attempt(_entered(problem, values, draft.action), insists=draft.action == "save")
    context = {
        "problem": problem,
        "attempt": attempt,
        "solution": attempt.solution,
        "size_boxes": attempt.size_boxes,
        "data_form": ProblemForm(attempt),
        "guide": sketches.guide(attempt, in_view=False),
    }
    return Editor(draft, values, item_of(attempt)).respond("numerical", context)


class Editor:
    """`item` is the one that the form describes so far: None while its data do not solve."""

    def __init__(self, draft: Draft, values: dict[str, str], bare: Schemed | None) -> None:
        self.draft = draft
        self.values = _after_button(values, draft.action, bare)
        self.form = SchemedForm(self.values)
        self.form.full_clean()
        self.item = self._completed(bare) if bare else None
        self.split = Split(scheme_of(self.item).marks, self.values) if self.item else None

    def _completed(self, bare: Schemed) -> Schemed:
        item = bare.model_copy(update={"id": self.draft.node_id, **self.form.cleaned_data})
        if len(following := with_placeholders(item.wording, item)) <= LONGEST_TEXT:
            item.wording = following
        if fault := item_fault(item, ()):
            self.form.add_error("wording", fault)
        return item

    def respond(self, kind: str, context: dict[str, Any]) -> HttpResponse:
        draft, item, split = self.draft, self.item, self.split
        if draft.action == "save" and item and split and not (self.form.errors or split.error):
            item.split = split.own_marks()
            if draft.save_nodes(item):
                return draft.back_to_paper(item.id)
        kept = {name: text for name, text in self.values.items() if name.startswith(SPLIT)}
        context |= {"form": self.form, "split": split, "kept_split": kept, **self._preview()}
        fragment = "_" * wants_fragment(draft.request)
        return draft.page(f"papers/{fragment}{kind}.html", context)

    def _preview(self) -> dict[str, Any]:
        if not isinstance(item := self.item, NumericalItem):
            return {"question": item and question_html(item)}
        preview: dict[str, Any] = {"question": question_html(item), "doubts": unstated_values(item)}
        try:
            preview["figure"] = question_figure(item, None)
        except InputError as error:
            preview["doubts"].append(in_one_line(error))
        return preview


def _values_of(item: Schemed | None, usual_marks: float) -> dict[str, str]:
    """The form as it opens."""
    if item is None:
        return {"item-marks": marks_text(usual_marks)}
    values = {"item-marks": marks_text(item.marks), _WORDING: item.wording, "item-note": item.note}
    if item.split:
        parts = item.split if item_fault(item, ()) else scheme_of(item).marks
        values |= {SPLIT + key: marks_text(item.split.get(key, 0)) for key in parts}
    return values | (flattened(item.given, item.adopt) if isinstance(item, NumericalItem) else {})


def _entered(problem: Problem[Any], values: dict[str, str], action: str) -> Entered:
    examples = {f"example:{n}": one.given for n, one in enumerate(problem.examples)}
    entered = Entered(problem, flattened(examples[action]) if action in examples else values)
    entered.act(action)
    return entered


def _after_button(values: dict[str, str], action: str, bare: Schemed | None) -> dict[str, str]:
    if action == "reword" and bare:
        # Our prose marks subscripts with "_", which an instructor's wording would print.
        ours = question_text(bare).replace("_", "")
        return values | {_WORDING: with_placeholders(ours, bare)}
    if action == "our-wording":
        return values | {_WORDING: ""}
    if action == "our-split":
        return {name: text for name, text in values.items() if not name.startswith(SPLIT)}
    return values
