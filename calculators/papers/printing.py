"""The question paper and the model answer: as PDFs, and as pages for a browser to print.

An item that cannot be printed is replaced by a notice; `soundness.broken_items` lists them.
The PDFs raise `PdfUnavailable` where there is no Pango.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from django.contrib.staticfiles import finders
from django.template.loader import render_to_string

from calculators.papers.document import Paper
from calculators.papers.entries import Entry, add_answer, choice_words, entries
from calculators.papers.outline import marks_text, total_marks
from calculators.papers.solved import Values
from calculators.sheets import render_pdf

Pictures = Mapping[str, bytes]

# This follows paper.css: the answer column, less its padding and the indent of a step's lines.
_COLUMN_MM = 182 - 10 - 14 - 15 - 5 - 4.5


@dataclass(frozen=True)
class Copy:
    """One student's copy. `values` holds, by item id, the given values that are theirs alone.

    In a model answer, `only` keeps just the items with these ids.
    """

    name: str = ""
    roll_number: str = ""
    set_number: int = 0
    values: Mapping[str, Values] = field(default_factory=dict)
    only: frozenset[str] | None = None


_PLAIN = Copy()


def question_paper(paper: Paper, pictures: Pictures, copy: Copy = _PLAIN) -> bytes:
    return render_pdf(_question_html(paper, pictures, copy, in_browser=False))


def model_answer(paper: Paper, pictures: Pictures, copy: Copy = _PLAIN) -> bytes:
    return render_pdf(_answer_html(paper, pictures, copy, in_browser=False))


def question_paper_html(paper: Paper, pictures: Pictures, copy: Copy = _PLAIN) -> str:
    return _question_html(paper, pictures, copy, in_browser=True)


def model_answer_html(paper: Paper, pictures: Pictures, copy: Copy = _PLAIN) -> str:
    return _answer_html(paper, pictures, copy, in_browser=True)


def _question_html(paper: Paper, pictures: Pictures, copy: Copy, *, in_browser: bool) -> str:
    context = _context(paper, copy, in_browser=in_browser)
    context["entries"] = entries(paper, pictures, copy.values)
    return render_to_string("sheets/papers/question_paper.html", context)


def _answer_html(paper: Paper, pictures: Pictures, copy: Copy, *, in_browser: bool) -> str:
    rows = entries(paper, pictures, copy.values)
    if copy.only is not None:
        rows = _keeping(rows, copy.only)
    for row in rows:
        add_answer(row, copy.values.get(row.placed.node.id))
    context = _context(paper, copy, in_browser=in_browser) | {"entries": rows}
    return render_to_string("sheets/papers/model_answer.html", context)


def _keeping(rows: list[Entry], ids: frozenset[str]) -> list[Entry]:
    """These items, under the headings of the groups that hold them."""
    paths = [row.placed.path for row in rows if row.placed.node.id in ids]
    kept = {path[:level] for path in paths for level in range(1, len(path) + 1)}
    return [row for row in rows if row.placed.path in kept]


def _context(paper: Paper, copy: Copy, *, in_browser: bool) -> dict[str, Any]:
    return {
        "header": paper.header,
        "instructions": [text.strip() for text in paper.instructions if text.strip()],
        "notes": [text.strip() for text in paper.notes_to_examiners if text.strip()],
        "choice": choice_words(paper.attempt, paper.questions),
        "total": marks_text(total_marks(paper)),
        "copy": copy,
        "in_browser": in_browser,
        "column_mm": _COLUMN_MM,
        "styles": _styles(),
    }


@cache
def _styles() -> str:
    return Path(str(finders.find("sheets/paper.css"))).read_text(encoding="utf-8")
