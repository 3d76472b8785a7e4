"""A paper to read or print: the owner's, the sample, and one that a link shares."""

from collections.abc import Callable, Mapping
from http import HTTPStatus

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.http import content_disposition_header
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.models import StoredPaper
from calculators.papers import printing
from calculators.papers.document import Paper
from calculators.papers.entries import choice_words, entries
from calculators.papers.outline import total_marks
from calculators.papers.sample import sample_paper
from calculators.sheets import PdfUnavailable
from calculators.views.papers.access import owner_only, unlisted

Pictures = Mapping[str, bytes]

_QUESTIONS = "question-paper"
_PDF: dict[str, Callable[[Paper, Pictures], bytes]] = {
    _QUESTIONS: printing.question_paper,
    "model-answer": printing.model_answer,
}
_HTML: dict[str, Callable[[Paper, Pictures], str]] = {
    _QUESTIONS: printing.question_paper_html,
    "model-answer": printing.model_answer_html,
}


@require_safe
@never_cache
def sample(request: HttpRequest) -> HttpResponse:
    context = _reading(sample_paper(), {}) | {"sign_up_open": settings.SIGN_UP_OPEN}
    return render(request, "papers/sample.html", context)


@require_safe
def sample_document(request: HttpRequest, document: str, form: str) -> HttpResponse:
    return _document(request, sample_paper(), {}, document, form)


@owner_only
@require_safe
def own_document(
    request: HttpRequest, stored: StoredPaper, document: str, form: str
) -> HttpResponse:
    return _document(request, stored.paper, stored.picture_data(), document, form)


@unlisted
@require_safe
def shared(request: HttpRequest, token: str) -> HttpResponse:
    stored = _shared_by(token)
    context = _reading(stored.paper, stored.picture_data()) | {"stored": stored}
    return render(request, "papers/shared.html", context)


@unlisted
@require_safe
def shared_document(request: HttpRequest, token: str, document: str, form: str) -> HttpResponse:
    stored = _shared_by(token)
    if document != _QUESTIONS and not stored.answers_released:
        raise Http404
    return _document(request, stored.paper, stored.picture_data(), document, form)


def _shared_by(token: str) -> StoredPaper:
    return get_object_or_404(StoredPaper, share_token=token, in_bin=False)


def _reading(paper: Paper, pictures: Pictures) -> dict[str, object]:
    return {
        "paper": paper,
        "entries": entries(paper, pictures, {}),
        "total": total_marks(paper),
        "choice": choice_words(paper.attempt, paper.questions),
    }


def _document(
    request: HttpRequest, paper: Paper, pictures: Pictures, document: str, form: str
) -> HttpResponse:
    if document not in _PDF or form not in ("pdf", "html"):
        raise Http404
    if form == "html":
        return HttpResponse(_HTML[document](paper, pictures))
    try:
        pdf = _PDF[document](paper, pictures)
    except PdfUnavailable as error:
        context = {"advice": str(error), "print_address": f"{document}.html", "page_address": "./"}
        status = HTTPStatus.SERVICE_UNAVAILABLE
        return render(request, "problem/no_pdf.html", context, status=status)
    headers = {"Content-Disposition": content_disposition_header(False, f"{document}.pdf")}
    return HttpResponse(pdf, content_type="application/pdf", headers=headers)
