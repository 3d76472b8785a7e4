"""Numerical questions as Moodle XML: a category for each, holding a cloze question for each set."""

import base64
import re
from collections.abc import Iterator
from html import escape
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from calculators.engine import InputError
from calculators.engine.quantities import friendly_unit
from calculators.engine.solution import Result
from calculators.papers.answer_key import in_unit
from calculators.papers.class_set import (
    ClassSet,
    ClassSetError,
    Progress,
    no_progress,
    numerical_items,
)
from calculators.papers.document import NumericalItem, Paper
from calculators.papers.entries import question_figure
from calculators.papers.solved import Values, in_one_line, solution_of
from calculators.papers.wording import question_html
from calculators.typeset import prose_html

TOLERANCE = 0.02
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_DESIGNATION = re.compile(r"[A-Z]{0,3} ?\d+[A-Z]?")


def moodle_xml(
    source: ClassSet | Paper, progress: Progress = no_progress, *, tolerance: float = TOLERANCE
) -> bytes:
    """`tolerance` is a fraction of each answer. No student is named. Raises ClassSetError."""
    paper = source.paper if isinstance(source, ClassSet) else source
    versions = {number: _versions(source, item) for number, item in numerical_items(paper).items()}
    if not versions:
        raise ClassSetError("This paper has no numerical question to give to Moodle.")
    quiz, done, total = Element("quiz"), 0, sum(map(len, versions.values()))
    for number, item in numerical_items(paper).items():
        # In a category's path, a slash is written twice.
        folder = paper.header.subject.replace("/", "//") or "Designsite"
        category = SubElement(quiz, "question", type="category")
        _text(category, "category", f"$course$/top/{folder}/Question {number}")
        for index, given in enumerate(versions[number], 1):
            progress(done, total)
            try:
                quiz.append(_question(f"Q{number}, set {index}", item, given, tolerance))
            except InputError as error:
                raise ClassSetError(f"Question {number}: {in_one_line(error)}") from None
            done += 1
    progress(total, total)
    ElementTree.indent(quiz)
    xml: bytes = ElementTree.tostring(quiz, encoding="UTF-8", xml_declaration=True)
    return xml


def _versions(source: ClassSet | Paper, item: NumericalItem) -> list[Values]:
    if isinstance(source, ClassSet) and item.id in source.varied:
        return [student.values[item.id] for student in source.students]
    return [item.given]


def _question(name: str, item: NumericalItem, given: Values, tolerance: float) -> Element:
    solution = solution_of(item, given)
    blanks = [blank for result in solution.answer if (blank := _blank(result, tolerance))]
    if not blanks:
        raise InputError.at("", "It has no answer that Moodle can mark.")
    # Moodle would take a brace in the wording for the start of a blank.
    wording = question_html(item, given).replace("{", "&#123;").replace("\n", "<br>")
    figure = question_figure(item, given)
    panels = dict(enumerate(figure.panels() if figure else (), 1))
    images = "".join(
        f'<img src="@@PLUGINFILE@@/figure-{n}.svg" alt="{escape(panel.title or "Figure")}" '
        f'width="{panel.width}" height="{panel.height}"> '
        for n, panel in panels.items()
    )
    paragraphs = filter(None, [wording, images, *_advice(solution.answer, tolerance), *blanks])
    question = Element("question", type="cloze")
    _text(question, "name", f"{name}: {solution.title}")
    body = _text(question, "questiontext", "".join(f"<p>{p}</p>" for p in paragraphs), "html")
    for n, panel in panels.items():
        file = SubElement(body, "file", name=f"figure-{n}.svg", path="/", encoding="base64")
        file.text = base64.b64encode(panel.svg.encode()).decode()
    answers = "<br>".join(prose_html(f"{one.label}: {one.text}") for one in solution.answer)
    _text(question, "generalfeedback", f"<p>{answers}</p>", "html")
    return question


def _advice(answer: list[Result], tolerance: float) -> Iterator[str]:
    yield f"Give numbers only, in the units shown, to within {100 * tolerance:g} %."
    if any(result.required is not None for result in answer):
        yield "For a size, give the value that you calculate or the size that you adopt."


def _blank(result: Result, tolerance: float) -> str:
    label = prose_html(result.label)
    if isinstance(result.value, bool):
        choices = "=Yes~No" if result.value else "Yes~=No"
        return f"{label}: {{1:MULTICHOICE:{choices}}}"
    if result.kind is None:
        # A finding in words has too many right spellings to be marked by a machine.
        known = _DESIGNATION.fullmatch(str(result.value))
        return f"{label}: {{1:SHORTANSWER:={result.value}}}" if known else ""
    unit = friendly_unit(float(result.value), result.kind)
    value = in_unit(float(result.value), result.kind, unit, exact=result.is_size)
    accepted = {value: 0.0 if result.kind.whole else abs(value) * tolerance or tolerance}
    if result.required is not None:
        required = in_unit(result.required, result.kind, unit, exact=False)
        accepted.setdefault(required, abs(required) * tolerance)
    answers = "~".join(f"={number}:{margin:.4g}" for number, margin in accepted.items())
    return f"{label}: {{1:NUMERICAL:{answers}}} {escape(unit)}".rstrip()


def _text(parent: Element, tag: str, text: str, text_format: str = "") -> Element:
    element = SubElement(parent, tag, {"format": text_format} if text_format else {})
    SubElement(element, "text").text = _NOT_XML.sub("", text)
    return element
