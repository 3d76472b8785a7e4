"""Practice on a fresh question, and checking one's own working. The address is the whole state."""

import random
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import HttpResponseClientRedirect, replace_url

from calculators.engine.problem import Problem
from calculators.engine.registry import families
from calculators.forms import Attempt
from calculators.forms.exercise import Exercise
from calculators.links import problem_link
from calculators.practice.fresh import fresh_given
from calculators.practice.marking import TOLERANCE
from calculators.views.shared import FRAGMENT_HEADERS, entered_in, problem_or_404, wants_fragment
from calculators.views.turns import in_turn

_NUMBER = re.compile(r"[1-9][0-9]{0,8}")
_MOST_DRAWN = 9999
# Every check of an answer needs the same question again.
_given = lru_cache(maxsize=512)(fresh_given)


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "practice/index.html", {"families": families().items()})


@require_safe
@vary_on_headers(*FRAGMENT_HEADERS)
@in_turn
def question(request: HttpRequest, slug: str) -> HttpResponse:
    problem, number = problem_or_404(slug), request.GET.get("n", "")
    if not _NUMBER.fullmatch(number):
        return _another(request, problem)
    given = _given(problem, int(number))
    exercise = Exercise(problem, given, _values(request))
    context = {"number": number, "solved_address": problem_link(slug, given)}
    return _respond(request, exercise, "practice-question", {"n": number}, context)


@never_cache
def _another(request: HttpRequest, problem: Problem[Any]) -> HttpResponse:
    number = random.randint(1, _MOST_DRAWN)
    return redirect(problem_link(problem.slug, {"n": number}, "practice-question"))


@require_safe
@vary_on_headers(*FRAGMENT_HEADERS)
@in_turn
def own_question(request: HttpRequest, slug: str) -> HttpResponse:
    """The same flow for typed data. Data that cannot be solved go back to their form."""
    entered = entered_in(request, slug)
    if Attempt(entered, insists=True).solution is None:
        return redirect(problem_link(slug, entered.flat() | {"do": "solve"}, "problem-check"))
    exercise = Exercise(entered.problem, entered.given(), _values(request))
    entered.drop_working()
    data = entered.flat()
    context = {
        "typed_question": entered.heading.get("question", "").strip(),
        "solved_address": problem_link(slug, data),
        "data_address": problem_link(slug, data | exercise.working_so_far(), "problem-check"),
    }
    return _respond(request, exercise, "practice-own", data, context)


def _values(request: HttpRequest) -> dict[str, str]:
    return {name: str(text) for name, text in request.GET.items()}


def _respond(
    request: HttpRequest,
    exercise: Exercise,
    route: str,
    fixed: Mapping[str, str],
    context: Mapping[str, Any],
) -> HttpResponse:
    """`fixed` names the question. `do` names the button pressed, and never stays in the address."""
    action = request.GET.get("do", "")
    key = exercise.act(action)
    slug = exercise.problem.slug
    address = problem_link(slug, {**fixed, **exercise.flat()}, route)
    context = {
        **context,
        "exercise": exercise,
        "problem": exercise.problem,
        "solution": exercise.solution,
        "fixed": fixed,
        "tolerance": f"{100 * TOLERANCE:g}\N{NO-BREAK SPACE}%",
        "resume_address": problem_link(slug, {**fixed, **exercise.working_so_far()}, route),
    }
    if wants_fragment(request):
        if exercise.is_finished:
            return HttpResponseClientRedirect(address)
        return replace_url(render(request, "practice/_boxes.html", context), address)
    if action:
        return redirect(address + (f"#task-{key}" if key else ""))
    template = "practice/finished.html" if exercise.is_finished else "practice/question.html"
    return render(request, template, context)
