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
        printable = problem_link(slug, entered.flat(), "problem-print")
        return print_view_offer(request, error, printable, problem_link(slug, entered.flat()))
    return pdf_response(sheet, f"{slug}.pdf")


@require_safe
def printable(request: HttpRequest, slug: str) -> HttpResponse:
    attempt = Attempt(entered_in(request, slug), insists=True)
    if attempt.printable is None:
        return whole_page(request, attempt, HTTPStatus.UNPROCESSABLE_ENTITY)
    return HttpResponse(print_view(attempt.printable, Heading(**attempt.entered.heading)))


def pdf_response(content: bytes, filename: str) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(False, filename)}
    return HttpResponse(content, content_type="application/pdf", headers=headers)


def print_view_offer(
    request: HttpRequest, error: PdfUnavailable, print_address: str, page_address: str
) -> HttpResponse:
    context = {"advice": str(error), "print_address": print_address, "page_address": page_address}
    return render(request, "problem/no_pdf.html", context, status=HTTPStatus.SERVICE_UNAVAILABLE)
