"""The revision notes as a PDF, and as a page for a browser to print."""

from functools import cache
from pathlib import Path
from typing import Any

from django.contrib.staticfiles import finders
from django.template.loader import render_to_string

from calculators.engine.problem import Family
from calculators.engine.registry import families
from calculators.papers.entries import Part, Sketch
from calculators.papers.outline import marks_text
from calculators.revision.formula_sheet import formula_sheet
from calculators.sheets import render_pdf
from calculators.sheets.pieces import COLUMN_MM
from calculators.theory import Answer, by_topic

# These follow revision.css: the margin for marks, and the formulas' share of a row.
_MARKS_MM = 13
_FORMULA_MM = 126


@cache
def revision_pdf(family: Family) -> bytes:
    """Takes seconds and never changes, so is kept. Raises `PdfUnavailable` without Pango."""
    return render_pdf(revision_html(family, in_browser=False))


def revision_html(family: Family, *, in_browser: bool = True) -> str:
    context = {
        "family": family,
        "topics": [
            (topic, [_entry(answer) for answer in answers])
            for topic, answers in by_topic(family.slug)
        ],
        "sheets": [formula_sheet(problem) for problem in families()[family]],
        "in_browser": in_browser,
        "column_mm": COLUMN_MM - _MARKS_MM - 5,
        "formula_mm": _FORMULA_MM,
        "styles": Path(str(finders.find("sheets/revision.css"))).read_text(encoding="utf-8"),
    }
    return render_to_string("sheets/revision.html", context)


def _entry(answer: Answer) -> dict[str, Any]:
    """In the shape that a model answer prints."""
    parts = [
        Part(
            point.own,
            marks_text(point.marks),
            point.procedure,
            [Sketch(figure.caption, figure.panels()) for figure in point.figures],
        )
        for point in answer.points
    ]
    return {"answer": answer, "marks": marks_text(answer.marks), "parts": parts}
