"""Ordering a class set: the form, the preview of its students, and the start."""

import secrets

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from calculators.forms.class_sets import QuestionRanges, StudentsForm, question_ranges
from calculators.jobs import orders
from calculators.models import StoredPaper
from calculators.papers.editing import EditError
from calculators.papers.outline import faults
from calculators.papers.soundness import broken_items
from calculators.papers.wording import unstated_values
from calculators.views.papers.access import owner_only
from calculators.views.papers.class_sets import ranges_in_words
from calculators.views.papers.draft import Draft

_NOT_CARRIED = ("csrfmiddlewaretoken", "do", "revision", "kept", "seed", "file")


@owner_only
def new_class_set(request: HttpRequest, stored: StoredPaper) -> HttpResponse:
    draft = Draft(request, stored)
    sent = draft.typed.values if draft.typed else None
    students = StudentsForm(sent, request.FILES if draft.typed else None)
    questions = question_ranges(draft.paper, sent)
    broken = broken_items(draft.paper, stored.picture_data())
    students.is_valid()
    context = {
        "students": students,
        "questions": questions,
        "broken": broken,
        "most_sets": settings.MOST_CLASS_SETS,
        "most_under_way": orders.MOST_SETS_UNDER_WAY,
    }
    # Trying no change tells whether the paper is still the one that the form was opened on.
    is_asked = draft.action in ("preview", "start") and draft.attempt(lambda: None)
    if not (is_asked and _is_sound(draft, students, questions) and not broken):
        return draft.page("papers/class_set_new.html", context)
    ranges = {one.item.id: one.ranges for one in questions if one.ranges}
    seed = draft.typed.values.get("seed", "")
    if draft.action == "start" and seed.isalnum() and len(seed) <= 32:
        try:
            return redirect(orders.start(stored, students.listed.students, ranges, seed))
        except EditError as error:
            draft.error = str(error)
    context |= {
        "seed": secrets.token_hex(8),
        "carried": {k: v for k, v in draft.typed.values.items() if k not in _NOT_CARRIED},
        "varied": ranges_in_words(draft.paper, ranges),
        "warnings": faults(draft.paper) + _wording_warnings(questions),
    }
    return draft.page("papers/class_set_preview.html", context)


def _is_sound(draft: Draft, students: StudentsForm, questions: list[QuestionRanges]) -> bool:
    # Every question is asked, so that all the faults show at once.
    suited = [one.suits(len(students.listed.students)) for one in questions]
    if not (students.is_valid() and all(suited)):
        draft.error = "See the messages below."
    elif not any(one.ranges for one in questions):
        draft.error = "Tick at least one input to vary."
    return not draft.error


def _wording_warnings(questions: list[QuestionRanges]) -> list[str]:
    return [f"Question {q.number}: {text}" for q in questions for text in unstated_values(q.item)]
