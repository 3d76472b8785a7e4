"""Middleware that hands every request's PDFs to worker processes, and answers when they cannot."""

import random
from collections.abc import Callable
from http import HTTPStatus

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

from calculators.links import problem_link
from calculators.sheets.pdf import print_here, printing_with
from calculators.sheets.pool import PdfBusy, Pool
from calculators.sheets.worker import PdfFailed, Worker

_MEGABYTE = 1024 * 1024
# Spread out, so that those who were turned away together do not come back together.
_SECONDS_TO_RETRY = (3, 8)
_SECONDS_AFTER_A_FAILURE = 60


class PdfQueueMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        if settings.PDF_WORKERS < 1:
            raise MiddlewareNotUsed
        self._get_response = get_response
        seconds, memory = settings.PDF_SECONDS, settings.PDF_MEMORY_MB * _MEGABYTE
        self._pool = Pool(
            [Worker(print_here, seconds, memory) for _ in range(settings.PDF_WORKERS)],
            # Each of these holds a thread of the server. A third are always left for pages.
            places=max(1, settings.SERVER_THREADS * 2 // 3),
            patience=seconds / 2,
            cache_bytes=settings.PDF_CACHE_MB * _MEGABYTE,
        )

    def __call__(self, request: HttpRequest) -> HttpResponse:
        with printing_with(self._pool.print):
            return self._get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, PdfBusy | PdfFailed):
            return None
        is_busy = isinstance(error, PdfBusy)
        seconds = random.randint(*_SECONDS_TO_RETRY) if is_busy else _SECONDS_AFTER_A_FAILURE
        # A browser would repeat a POST as a GET, without its data.
        retries = is_busy and request.method == "GET"
        context = {
            "fault": str(error),
            "seconds": seconds,
            "retries": retries,
            "print_address": _print_address(request),
        }
        response = render(request, "pdf_queue.html", context, status=HTTPStatus.SERVICE_UNAVAILABLE)
        response["Retry-After"] = seconds
        if retries:
            response["Refresh"] = seconds
        add_never_cache_headers(response)
        return response


def _print_address(request: HttpRequest) -> str:
    route = request.resolver_match
    if route and route.url_name == "problem-pdf":
        return problem_link(route.kwargs["slug"], request.GET.dict(), "problem-print")
    return ""
