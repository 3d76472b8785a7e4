"""The files that a class set gives. Each is a job of its own, so that workers can share a set."""

from collections.abc import Callable
from typing import NamedTuple

from calculators.papers.answer_key import key_csv, key_xlsx
from calculators.papers.class_printing import model_answers, question_papers
from calculators.papers.class_set import ClassSet, Progress
from calculators.papers.moodle import moodle_xml
from calculators.papers.printing import Pictures

Maker = Callable[[ClassSet, Pictures, Progress], bytes]


class Output(NamedTuple):
    title: str
    content_type: str
    make: Maker


def _without_pictures(make: Callable[[ClassSet, Progress], bytes]) -> Maker:
    return lambda class_set, _, progress: make(class_set, progress)


_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

# By file name, in the order in which they are made.
OUTPUTS = {
    "question-papers.pdf": Output("Question papers (PDF)", "application/pdf", question_papers),
    "answer-key.csv": Output(
        "Answer key (CSV)", "text/csv; charset=utf-8", _without_pictures(key_csv)
    ),
    "answer-key.xlsx": Output("Answer key (xlsx)", _XLSX, _without_pictures(key_xlsx)),
    "moodle.xml": Output("Moodle XML", "application/xml", _without_pictures(moodle_xml)),
    "model-answers.pdf": Output("Model answers (PDF)", "application/pdf", model_answers),
}
