"""The theory answers, and each family's revision notes."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculators.engine import problems
from calculators.forms.pasted import question_in
from calculators.links import theory_link
from calculators.reader import LONGEST_QUESTION, read_theory
from calculators.revision import revision_html, revision_pdf
from calculators.sheets import PdfUnavailable
from calculators.theory import answers, by_topic
from calculators.views.shared import family_or_404
from calculators.views.sheet import pdf_response, print_view_offer


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "theory/index.html", {"topics": by_topic(), "count": len(answers())})


@require_safe
def answer(request: HttpRequest, slug: str) -> HttpResponse:
    if slug not in answers():
        raise Http404
    found = answers()[slug]
    in_order = [None, *answers().values(), None]
    place = in_order.index(found)
    context = {
        "answer": found,
        "problems": [problems()[one] for one in found.problems],
        "previous": in_order[place - 1],
        "next": in_order[place + 1],
    }
    return render(request, "theory/answer.html", context | _pasted(request, slug))


def _pasted(request: HttpRequest, slug: str) -> dict[str, Any]:
    """The question that led here, with the other answers that it may want."""
    question = question_in(request.GET.get("question", ""))
    slugs = read_theory(question) if 0 < len(question) <= LONGEST_QUESTION else []
    if slug not in slugs:
        return {}
    others = [(answers()[one].title, theory_link(one, question)) for one in slugs if one != slug]
    return {"pasted": question, "others": others}


@require_safe
def family_pdf(request: HttpRequest, slug: str) -> HttpResponse:
    try:
        return pdf_response(revision_pdf(family_or_404(slug)), f"{slug}-revision.pdf")
    except PdfUnavailable as error:
        printable, back = (reverse(route, args=[slug]) for route in ("family-print", "family"))
        return print_view_offer(request, error, printable, back)


@require_safe
def family_printable(request: HttpRequest, slug: str) -> HttpResponse:
    return HttpResponse(revision_html(family_or_404(slug)))
