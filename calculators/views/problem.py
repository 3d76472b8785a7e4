"""A problem's page: its form and its worked solution. The address is the whole state."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import push_url

from calculators.forms import Attempt, Entered, ProblemForm
from calculators.links import problem_link
from calculators.views import sketches
from calculators.views.shared import FRAGMENT_HEADERS, entered_in, wants_fragment
from calculators.views.turns import in_turn

_ROW_VERBS = ("add", "remove")
# Sent while the labelled sketch is unfolded.
_GUIDE_HEADER = "Guide-Open"


@require_safe
@vary_on_headers(*FRAGMENT_HEADERS, _GUIDE_HEADER)
@in_turn
def page(request: HttpRequest, slug: str, route: str = "problem") -> HttpResponse:
    """`do` names the button that was pressed, and never stays in the address.

    At the route "problem-check" it is the same form, with the solution kept back.
    """
    entered = entered_in(request, slug)
    action = request.GET.get("do", "")
    entered.act(action)
    if wants_fragment(request):
        return _fragment(request, Attempt(entered, insists=action == "solve"), action, route)
    if action not in ("", "solve"):
        return redirect(problem_link(slug, entered.flat(), route) + _anchor(entered, action))
    return whole_page(request, Attempt(entered, insists=action == "solve"), route=route)


def whole_page(
    request: HttpRequest, attempt: Attempt, status: int = 200, route: str = "problem"
) -> HttpResponse:
    problem = attempt.entered.problem
    examples = [
        (one.title, problem_link(problem.slug, one.given, route)) for one in problem.examples
    ]
    guide = sketches.guide(attempt, in_view=False)
    context = {"form": ProblemForm(attempt), "guide": guide, "examples": examples}
    return render(request, "problem/page.html", _context(attempt, route) | context, status=status)


def _fragment(request: HttpRequest, attempt: Attempt, action: str, route: str) -> HttpResponse:
    """The solution and the fields' notes. The form and the guide come only when needed."""
    entered, context = attempt.entered, _context(attempt, route)
    if action.partition(":")[0] in _ROW_VERBS:
        context["form"] = ProblemForm(attempt)
    if request.headers.get(_GUIDE_HEADER):
        context |= {"guide": sketches.guide(attempt, in_view=True), "with_guide": True}
    response = render(request, "problem/fragment.html", context)
    return push_url(response, problem_link(entered.problem.slug, entered.flat(), route))


def _context(attempt: Attempt, route: str) -> dict[str, Any]:
    entered = attempt.entered
    return {
        "problem": entered.problem,
        "attempt": attempt,
        "solution": attempt.solution,
        "route": route,
        "checking": route == "problem-check",
        "pasted": attempt.pasted,
        "other_types": attempt.pasted.others(route) if attempt.pasted else [],
        "size_boxes": attempt.size_boxes,
        "typed_question": entered.heading.get("question", "").strip(),
        "pdf_address": problem_link(entered.problem.slug, entered.flat(), "problem-pdf"),
    }


def _anchor(entered: Entered, action: str) -> str:
    """Where a browser without JavaScript should land after a button."""
    name = action.partition(":")[2].partition(":")[0]
    if name in entered.rows:
        return f"#add-{name}"
    return f"#adopt-{name}" if name.isidentifier() else "#solution"
