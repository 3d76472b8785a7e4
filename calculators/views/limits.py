"""Middleware that refuses too large a request, before any of it is parsed."""

from http import HTTPStatus
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

MOST_FORM_BYTES = 1024 * 1024
# Room for the longest question in an Indian script, at nine bytes to a letter, and its data.
MOST_ADDRESS_BYTES = 64 * 1024
# Each of these has a smaller limit for its file, and tells of that beside the field.
UPLOAD_ROUTES = frozenset({"class-set-new", "paper-import", "paper-own"})


class RequestLimitsMiddleware(MiddlewareMixin):
    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        # A cookie can spell a NUL, which PostgreSQL refuses even to look for.
        request.COOKIES = {name: text for name, text in request.COOKIES.items() if "\0" not in text}
        if len(request.path) + len(request.META.get("QUERY_STRING", "")) <= MOST_ADDRESS_BYTES:
            return None
        fault = f"This address is too long: the limit is {MOST_ADDRESS_BYTES // 1024} kB."
        return _refusal(request, fault, HTTPStatus.REQUEST_URI_TOO_LONG)

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        route = request.resolver_match.url_name if request.resolver_match else ""
        most = settings.MAX_REQUEST_BYTES if route in UPLOAD_ROUTES else MOST_FORM_BYTES
        if _length(request) <= most:
            return None
        fault = f"This request is too large: the limit is {most // 2**20} MB."
        return _refusal(request, fault, HTTPStatus.REQUEST_ENTITY_TOO_LARGE)


def _length(request: HttpRequest) -> int:
    """Django reads no more of a body than this."""
    try:
        return int(request.META.get("CONTENT_LENGTH", 0))
    except ValueError:
        return 0


def _refusal(request: HttpRequest, fault: str, status: HTTPStatus) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"errors": {"": [fault]}}, status=status)
    return render(request, "too_large.html", {"fault": fault}, status=status)
