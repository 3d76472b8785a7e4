"""Who may reach a page. A paper is secret: to anyone but its owner, it does not exist."""

from collections.abc import Callable
from functools import wraps
from http import HTTPStatus
from typing import Any, cast
from uuid import UUID

from django.contrib.auth.models import User
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache

from calculators.models import StoredPaper
from calculators.views.accounts.signing_in import login_page
from calculators.views.errors import not_found

View = Callable[..., HttpResponse]


def instructor_of(request: HttpRequest) -> User:
    return cast(User, request.user)


def unlisted(view: View) -> View:
    """Neither stored nor indexed, even when the answer is 404."""

    @never_cache
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            response = view(request, **arguments)
        except Http404 as error:
            response = not_found(request, error)
        response["X-Robots-Tag"] = "noindex, nofollow"
        return response

    return guarded


def instructors_only(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if request.user.is_authenticated:
            return view(request, **arguments)
        if request.method == "POST":
            return login_page(request, HTTPStatus.FORBIDDEN)
        return redirect_to_login(request.get_full_path())

    return _holding_typed_work(guarded)


def owner_only(view: View) -> View:
    """The route's `paper_id` reaches the view as the stored paper.

    A stranger's 404 is a login page, the same whether or not there is such a paper.
    """

    @wraps(view)
    def guarded(request: HttpRequest, paper_id: UUID, **arguments: Any) -> HttpResponse:
        if not request.user.is_authenticated:
            return login_page(request, HTTPStatus.NOT_FOUND)
        stored = get_object_or_404(StoredPaper, pk=paper_id, owner=request.user)
        return view(request, stored, **arguments)

    return _holding_typed_work(guarded)


def _holding_typed_work(view: View) -> View:
    """Marks the view for `csrf_failure`."""
    marked = unlisted(view)
    marked.holds_typed_work = True  # type: ignore[attr-defined]
    return marked
