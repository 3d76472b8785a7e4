"""The answer sheet of one solution."""

from dataclasses import dataclass

from django.template.loader import render_to_string

from calculators.engine.solution import Solution
from calculators.sheets.pdf import render_pdf
from calculators.sheets.placement import figure_places


@dataclass(frozen=True)
class Heading:
    """What the user typed for the head of a sheet. It is printed as text, whatever it holds."""

    question: str = ""
    student: str = ""
    roll_number: str = ""
    institute: str = ""


def answer_sheet(solution: Solution, heading: Heading) -> bytes:
    """The sheet as an A4 PDF. Raises `PdfUnavailable` where there is no Pango."""
    return render_pdf(_html(solution, heading, in_browser=False))


def print_view(solution: Solution, heading: Heading) -> str:
    """The same sheet as a web page, for the browser to print."""
    return _html(solution, heading, in_browser=True)


def _html(solution: Solution, heading: Heading, *, in_browser: bool) -> str:
    head_lines = bool(heading.institute) + bool(heading.student or heading.roll_number)
    places = figure_places(solution, heading.question.strip() or solution.question, head_lines)
    context = {
        "solution": solution,
        "heading": heading,
        "in_browser": in_browser,
        "placed_figures": list(zip(places, solution.figures, strict=True)),
    }
    return render_to_string("sheets/answer_sheet.html", context)
