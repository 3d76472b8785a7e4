import re
from html import unescape

import pytest
from django.http import HttpResponse

from calculators.sheets import pdf, render_pdf
from calculators.sheets.pool import PdfBusy, Pool
from calculators.sheets.worker import PdfFailed
from calculators.views.pdf_queue import PdfQueueMiddleware

PDF = "/problems/knuckle-joint/pdf/"


@pytest.fixture(autouse=True)
def served(settings):
    settings.PDF_WORKERS = 1


def failing_with(error):
    def fail(pool, html):
        raise error

    return fail


def test_a_full_queue_gives_a_page_that_retries_and_offers_printing(client, given, monkeypatch):
    monkeypatch.setattr(Pool, "print", failing_with(PdfBusy()))
    response = client.get(PDF, given | {"student": "K. Rao"})
    assert response.status_code == 503
    assert 1 <= int(response["Retry-After"]) == int(response["Refresh"]) <= 10
    assert "no-store" in response["Cache-Control"]
    printable = client.get(unescape(re.search(r'href="([^"]*/print/[^"]*)"', response.text)[1]))
    assert "K. Rao" in printable.text


def test_a_document_that_failed_says_why_and_is_not_retried_unasked(client, given, monkeypatch):
    monkeypatch.setattr(Pool, "print", failing_with(PdfFailed("It took too long.")))
    response = client.get(PDF, given)
    assert (response.status_code, response["Retry-After"]) == (503, "60")
    assert "It took too long." in response.text
    assert "Refresh" not in response


def test_a_post_is_not_repeated_as_a_get(rf):
    response = PdfQueueMiddleware(HttpResponse).process_exception(rf.post("/"), PdfBusy())
    assert "Retry-After" in response
    assert "Refresh" not in response


def test_only_a_request_prints_through_the_workers(rf, monkeypatch):
    monkeypatch.setattr(Pool, "print", lambda pool, html: b"by a worker")
    monkeypatch.setattr(pdf, "print_here", lambda html: b"here")
    middleware = PdfQueueMiddleware(lambda request: HttpResponse(render_pdf("")))
    assert middleware(rf.get("/")).content == b"by a worker"
    assert render_pdf("") == b"here"
