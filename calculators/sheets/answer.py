"""The answer sheet of one solution."""

from dataclasses import dataclass

from django.template.loader import render_to_string

from calculators.engine.solution import Solution
from calculators.sheets.pdf import render_pdf


@dataclass(frozen=True)
class Heading:
    """What the user typed for the head of a sheet. It is printed as text, whatever it holds."""

    question: str = ""
    student: str = ""
    roll_number: str = ""
    institute: str = ""


def answer_sheet(solution: Solution, heading: Heading) -> bytes:
    """The sheet as an A4 PDF. Raises `PdfUnavailable` where there is no Pango."""
    context = {"solution": solution, "heading": heading}
    return render_pdf(render_to_string("sheets/answer_sheet.html", context))


def print_view(solution: Solution, heading: Heading) -> str:
    """The same sheet as a web page, for the browser to print."""
    context = {"solution": solution, "heading": heading, "in_browser": True}
    return render_to_string("sheets/answer_sheet.html", context)
