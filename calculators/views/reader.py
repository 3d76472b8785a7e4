"""From a pasted question to its problem type with the form filled, or to its theory answer."""

from http import HTTPStatus

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from calculators.address import flattened
from calculators.forms.pasted import question_in, reading_link, readings_of
from calculators.links import theory_link
from calculators.reader import LONGEST_QUESTION, Reading, read_theory
from calculators.views.turns import in_turn


@require_safe
@in_turn
def read(request: HttpRequest) -> HttpResponse:
    question = question_in(request.GET.get("question", ""))
    context = {"question": question, "longest": LONGEST_QUESTION}
    if len(question) > LONGEST_QUESTION:
        context["too_long"] = True
        return render(request, "reader/page.html", context, status=HTTPStatus.UNPROCESSABLE_ENTITY)
    route = "problem-check" if request.GET.get("do") == "check" else "problem"
    if question and (address := _destination(question, route)):
        return redirect(address)
    return render(request, "reader/page.html", context)


def _destination(question: str, route: str) -> str:
    """A theory question names parts too, so a type wins only if it has found data."""
    readings, theory = readings_of(question), read_theory(question)
    if readings and (not theory or _has_numbers(readings[0])):
        return reading_link(readings[0], question, route)
    return theory_link(theory[0], question) if theory else ""


def _has_numbers(reading: Reading) -> bool:
    return any(character.isdigit() for character in "".join(flattened(reading.given).values()))
