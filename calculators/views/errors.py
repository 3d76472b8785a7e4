"""The page for an address that leads nowhere."""

from http import HTTPStatus

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from calculators.links import problem_link
from calculators.search import search


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    """A mistyped problem suggests the nearest ones, and hands its values on to them."""
    if request.path.startswith("/api/"):
        errors = {"": ["There is no such route. The problem types are at /api/v1/problems/."]}
        return JsonResponse({"errors": errors}, status=HTTPStatus.NOT_FOUND)
    nearest = search(request.path.removesuffix("/pdf/").rstrip("/").rpartition("/")[2])[:4]
    suggestions = [(one.title, problem_link(one.slug, request.GET.dict())) for one in nearest]
    return render(request, "404.html", {"suggestions": suggestions}, status=HTTPStatus.NOT_FOUND)
