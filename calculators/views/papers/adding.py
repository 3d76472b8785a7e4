"""“Add to a paper”, from a solution or a theory page. The address holds what is to be added."""

from http import HTTPStatus
from typing import Any, cast

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from calculators.forms import Attempt
from calculators.forms.papers import DestinationForm
from calculators.models import StaleRevision, StoredPaper
from calculators.papers import editing
from calculators.papers.document import Group, TheoryItem
from calculators.papers.editing import EditError
from calculators.papers.outline import marks_text, outline
from calculators.papers.wording import with_placeholders
from calculators.views.accounts.held_work import Typed
from calculators.views.papers.access import instructor_of, instructors_only
from calculators.views.papers.library import blank_paper
from calculators.views.papers.rows import summary_of
from calculators.views.papers.schemed import USUAL_NUMERICAL_MARKS, Schemed, answer_or_404, item_of
from calculators.views.problem import whole_page
from calculators.views.shared import entered_in

_NEW = "new"
_STALE = "That paper has changed since this page opened. Check the place, then press Add again."


@instructors_only
def problem(request: HttpRequest, slug: str) -> HttpResponse:
    attempt = Attempt(entered_in(request, slug), insists=True)
    item = item_of(attempt)
    if item is None or attempt.heading_errors:
        return whole_page(request, attempt, HTTPStatus.UNPROCESSABLE_ENTITY)
    question = attempt.entered.heading.get("question", "").replace("\r\n", "\n").strip()
    item.wording, item.marks = with_placeholders(question, item), USUAL_NUMERICAL_MARKS
    return _offer(request, item, {"own_sizes": attempt.own_sizes})


@instructors_only
def theory(request: HttpRequest, slug: str) -> HttpResponse:
    return _offer(request, TheoryItem(slug=slug, marks=answer_or_404(slug).marks), {})


def _offer(request: HttpRequest, item: Schemed, context: dict[str, Any]) -> HttpResponse:
    typed = Typed(request)
    papers = list(StoredPaper.objects.filter(owner=instructor_of(request), in_bin=False))
    form = DestinationForm(typed.values or None, initial={"marks": marks_text(item.marks)})
    place = cast(forms.ChoiceField, form.fields["place"])
    place.choices = [*((str(one), _places(one)) for one in papers), (_NEW, "A new paper")]
    status = HTTPStatus.UNPROCESSABLE_ENTITY if typed.is_sent else HTTPStatus.OK
    if typed.is_sent and form.is_valid():
        item.marks = form.cleaned_data["marks"]
        try:
            stored = _add(request, item, form.cleaned_data["place"], papers)
            messages.success(request, "The question has been added.")
            return redirect(f"{stored.get_absolute_url()}#node-{item.id}")
        except EditError as error:
            form.add_error("place", str(error))
        except StaleRevision:
            form.add_error("place", _STALE)
            status = HTTPStatus.CONFLICT
    context |= {"form": form, "typed": typed, "papers": papers, "summary": summary_of(item)}
    return render(request, "papers/add.html", context, status=status)


def _places(stored: StoredPaper) -> list[tuple[str, str]]:
    """Each names its paper, since a closed list does not show its headings."""
    groups = [one for one in outline(stored.paper) if isinstance(one.node, Group)]
    return [
        (f"{stored.pk}/", f"The end of {stored}"),
        *((f"{stored.pk}/{g.node.id}", f"Question {g.reference} of {stored}") for g in groups),
    ]


def _add(request: HttpRequest, item: Schemed, place: str, papers: list[StoredPaper]) -> StoredPaper:
    if place == _NEW:
        owner = instructor_of(request)
        return StoredPaper.start(owner, editing.insert(blank_paper(owner), [item]))
    paper_id, _, parent = place.partition("/")
    [stored] = [one for one in papers if str(one.pk) == paper_id]
    if request.POST.get(f"revision-{paper_id}") != str(stored.revision):
        raise StaleRevision
    stored.revise(stored.revision, editing.insert(stored.paper, [item], parent))
    return stored
