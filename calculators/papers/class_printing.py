"""A class set's question papers and model answers, printed student by student and then joined."""

from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from io import BytesIO

from pypdf import PdfReader, PdfWriter

from calculators.papers.class_set import ClassSet, Progress, no_progress
from calculators.papers.print_pool import printed
from calculators.papers.printing import Copy, Pictures, model_answer, question_paper


def student_copy(class_set: ClassSet, number: int, only: frozenset[str] | None = None) -> Copy:
    """Set `number`, from 1, for the functions of `printing`: to reprint one student's paper."""
    student = class_set.students[number - 1]
    return Copy(student.name, student.roll_number, number, student.values, only)


def question_papers(
    class_set: ClassSet,
    pictures: Pictures,
    progress: Progress = no_progress,
    *,
    two_sided: bool = True,
) -> bytes:
    """With `two_sided`, a blank page follows an odd one, so that no two students share a sheet."""
    copies = [student_copy(class_set, n + 1) for n in range(len(class_set.students))]
    return _joined(
        copies, partial(question_paper, class_set.paper, dict(pictures)), progress, two_sided
    )


def model_answers(
    class_set: ClassSet,
    pictures: Pictures,
    progress: Progress = no_progress,
    *,
    two_sided: bool = True,
) -> bytes:
    """The notes and the answers that hold for everyone come once, then each student's own."""
    paper, varied = class_set.paper, class_set.varied
    copies = [student_copy(class_set, n + 1, varied) for n in range(len(class_set.students))]
    common = frozenset(item.id for item in paper.items()) - varied
    if common or paper.notes_to_examiners:
        copies.insert(0, Copy(only=common))
    return _joined(copies, partial(model_answer, paper, dict(pictures)), progress, two_sided)


def _joined(
    copies: Sequence[Copy], render: Callable[[Copy], bytes], progress: Progress, two_sided: bool
) -> bytes:
    writer = PdfWriter()
    with closing(printed(render, copies)) as pdfs:
        for done, copy in enumerate(copies):
            progress(done, len(copies))
            if two_sided and len(writer.pages) % 2:
                writer.add_blank_page()
            _append(writer, next(pdfs), _bookmark(copy))
    # Each copy brought the same formula fonts and pictures.
    writer.compress_identical_objects()
    file = BytesIO()
    writer.write(file)
    progress(len(copies), len(copies))
    return file.getvalue()


def _append(writer: PdfWriter, pdf: bytes, bookmark: str) -> None:
    reader, first = PdfReader(BytesIO(pdf)), len(writer.pages)
    if not first:
        writer.add_metadata(dict(reader.metadata or {}))
    for page in reader.pages:
        writer.add_page(page)
    writer.add_outline_item(title=bookmark, page_number=first)
    # The writer would otherwise keep every student's reader alive.
    writer.reset_translation(reader)


def _bookmark(copy: Copy) -> str:
    if not copy.set_number:
        return "For every student"
    return " · ".join(filter(None, [f"Set {copy.set_number}", copy.roll_number, copy.name]))
