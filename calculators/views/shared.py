"""What several views need."""

from typing import Any

from django.http import Http404, HttpRequest

from calculators.engine import problems
from calculators.engine.problem import Family, Problem
from calculators.engine.registry import families
from calculators.forms import Entered


def problem_or_404(slug: str) -> Problem[Any]:
    try:
        return problems()[slug]
    except KeyError:
        raise Http404 from None


def family_or_404(slug: str) -> Family:
    for family in families():
        if family.slug == slug:
            return family
    raise Http404


def entered_in(request: HttpRequest, slug: str) -> Entered:
    return Entered(problem_or_404(slug), {name: str(text) for name, text in request.GET.items()})


def wants_fragment(request: HttpRequest) -> bool:
    """htmx also announces itself when it restores history, and then needs the whole page."""
    htmx = request.htmx  # type: ignore[attr-defined]
    return bool(htmx) and not htmx.history_restore_request


FRAGMENT_HEADERS = ("HX-Request", "HX-History-Restore-Request")
