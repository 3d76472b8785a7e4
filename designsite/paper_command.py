"""`designsite paper`: a paper file's PDFs and answer key, for one paper or a whole class."""

import sys
from collections.abc import Mapping
from pathlib import Path

import django

from calculators.papers import list_rows, paper_file
from calculators.papers.answer_key import key_csv
from calculators.papers.class_list import ClassListError, read_class_list
from calculators.papers.class_printing import model_answers, question_papers
from calculators.papers.class_set import (
    ClassSet,
    ClassSetError,
    Progress,
    make_class_set,
    numerical_items,
    usual_ranges,
)
from calculators.papers.document import Paper
from calculators.papers.outline import faults
from calculators.papers.paper_file import PaperFileError, read_paper_file
from calculators.papers.printing import model_answer, question_paper
from calculators.papers.sample import sample_paper
from calculators.papers.wording import unstated_values
from calculators.sheets import PdfUnavailable


def paper_command(
    file: str, out: Path, *, class_list: Path | None, key_only: bool, seed: str
) -> int:
    """Write the files and return the exit status: 2 for input that cannot be used."""
    try:
        paper, pictures = _paper(file)
        source = _class_set(paper, class_list, seed) if class_list else paper
        out.mkdir(parents=True, exist_ok=True)
        # Nothing is written until all is made, so a new key never lies beside old papers.
        files = {"answer-key.csv": key_csv(source, _progress("Answer key"))}
        if not key_only:
            files |= _pdfs(source, pictures)
        for name, content in files.items():
            (out / name).write_bytes(content)
            print(out / name)
    except (PaperFileError, ClassListError, ClassSetError) as error:
        _say(str(error))
        return 2
    except PdfUnavailable as error:
        _say(str(error))
        return 1
    except OSError as error:
        _say(f"Cannot write {error.filename or out}: {error.strerror}.")
        return 1
    except KeyboardInterrupt:
        _say("\nStopped.")
        return 130
    return 0


def _paper(file: str) -> tuple[Paper, dict[str, bytes]]:
    if file == "sample":
        return sample_paper(), {}
    paper, pictures = read_paper_file(_read(Path(file), paper_file.MOST_BYTES, PaperFileError))
    if not paper.items():
        raise PaperFileError("This paper has no questions yet.")
    for fault in faults(paper):
        _say(f"Warning: {fault}")
    for number, item in numerical_items(paper).items():
        for warning in unstated_values(item):
            _say(f"Warning: Question {number}: {warning}")
    return paper, pictures


def _class_set(paper: Paper, file: Path, seed: str) -> ClassSet:
    listed = read_class_list(_read(file, list_rows.MOST_BYTES, ClassListError))
    _say(" ".join([f"Students: {len(listed.students)}.", *listed.understood]))
    ranges = usual_ranges(paper, len(listed.students))
    for number, item in numerical_items(paper).items():
        if item.id not in ranges:
            _say(f"Warning: question {number} cannot vary, as its wording has no placeholders.")
    return make_class_set(paper, listed.students, ranges, seed, _progress("Numbers"))


def _pdfs(source: ClassSet | Paper, pictures: Mapping[str, bytes]) -> dict[str, bytes]:
    django.setup()
    if isinstance(source, ClassSet):
        questions = question_papers(source, pictures, _progress("Question papers"))
        answers = model_answers(source, pictures, _progress("Model answers"))
    else:
        _say("Printing the question paper")
        questions = question_paper(source, pictures)
        _say("Printing the model answer")
        answers = model_answer(source, pictures)
    return {"question-paper.pdf": questions, "model-answer.pdf": answers}


def _read(path: Path, most_bytes: int, refusal: type[ValueError]) -> bytes:
    """One byte more than the limit is enough for the reader to refuse it."""
    try:
        with path.open("rb") as file:
            return file.read(most_bytes + 1)
    except OSError as error:
        raise refusal(f"Cannot read {path}: {error.strerror}.") from None


def _progress(stage: str) -> Progress:
    """One line that counts up in a terminal; in a log, a line for each tenth."""

    def show(done: int, total: int) -> None:
        line = f"{stage}: {done} of {total}"
        if sys.stderr.isatty():
            print(f"\r{line}", end="\n" if done == total else "", file=sys.stderr, flush=True)
        elif done and 10 * done // total > 10 * (done - 1) // total:
            _say(line)

    return show


def _say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
