"""A solution as an answer sheet: a PDF, or a page for the browser to print."""

from http import HTTPStatus

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from calculators.forms import Attempt
from calculators.links import problem_link
from calculators.sheets import Heading, PdfUnavailable, answer_sheet, print_view
from calculators.views.problem import whole_page
from calculators.views.shared import entered_in


@require_safe
def pdf(request: HttpRequest, slug: str) -> HttpResponse:
    entered = entered_in(request, slug)
    attempt = Attempt(entered, insists=True)
    if attempt.printable is None:
        return whole_page(request, attempt, HTTPStatus.UNPROCESSABLE_ENTITY)
    try:
        sheet = answer_sheet(attempt.printable, Heading(**entered.heading))
    except PdfUnavailable as error:
        context = {
            "advice": str(error),
            "print_address": problem_link(slug, entered.flat(), "problem-print"),
            "page_address": problem_link(slug, entered.flat()),
        }
        return render(
            request, "problem/no_pdf.html", context, status=HTTPStatus.SERVICE_UNAVAILABLE
        )
    headers = {"Content-Disposition": content_disposition_header(False, f"{slug}.pdf")}
    return HttpResponse(sheet, content_type="application/pdf", headers=headers)


@require_safe
def printable(request: HttpRequest, slug: str) -> HttpResponse:
    attempt = Attempt(entered_in(request, slug), insists=True)
    if attempt.printable is None:
        return whole_page(request, attempt, HTTPStatus.UNPROCESSABLE_ENTITY)
    return HttpResponse(print_view(attempt.printable, Heading(**attempt.entered.heading)))
