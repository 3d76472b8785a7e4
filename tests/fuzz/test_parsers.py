"""Whatever a parser is given, it returns something sound or raises its own error.

At length: pytest tests/fuzz --hypothesis-profile thorough
"""

import io
import json
import math
import zipfile

import openpyxl
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from calculators.engine import solve
from calculators.engine.quantities import UnreadableValue, kinds, read_quantity
from calculators.papers.class_list import MOST_STUDENTS, ClassListError, read_class_list
from calculators.papers.paper_file import PaperFileError, read_paper_file, write_paper_file
from calculators.papers.pictures import PictureError, clean_picture
from calculators.papers.printing import model_answer_html
from calculators.reader import LONGEST_QUESTION, read_question, read_theory
from tests.fuzz import awkward
from tests.instructors import png, small_paper

ROWS = [["Sr. No.", "Roll No.", "Name"], [1, "007", "Rao, K."], [2, 8, "அனில்"]]
LIST = 'Sr. No.,Roll No.,Name\r\n1,007,"Rao, K."\r\n2,8,அனில்\r\n'


@given(awkward.texts, st.sampled_from(kinds.ALL))
def test_values(text, kind):
    try:
        assert math.isfinite(read_quantity(text, kind).value)
    except UnreadableValue as error:
        assert str(error)  # noqa: PT017


@given(awkward.examples, awkward.edits(most=6))
def test_questions(example, changes):
    problem, data = example
    question = awkward.spliced(solve(problem.slug, data).question, changes)[:LONGEST_QUESTION]
    assert all(isinstance(reading.given, dict) for reading in read_question(question))
    assert len(read_theory(question)) <= 4


def check_class_list(data):
    try:
        students = read_class_list(data).students
    except ClassListError as error:
        assert error.errors  # noqa: PT017
    else:
        assert 0 < len(students) <= MOST_STUDENTS
        assert "\0" not in "".join(one.roll_number + one.name for one in students)


@given(awkward.edits(most=6), st.sampled_from([None, "utf-8-sig", "utf-16", "cp1252"]))
def test_class_lists(changes, encoding):
    text = awkward.spliced(LIST, changes)
    check_class_list(text.encode(encoding, "replace") if encoding else text)


@given(st.integers(0, 20), awkward.edits(), awkward.edits(st.binary(max_size=3), most=1))
def test_workbooks(part, changes_within, changes_outside):
    book, sound, damaged = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for row in ROWS:
        book.active.append(row)
    book.save(sound)
    with zipfile.ZipFile(sound) as old, zipfile.ZipFile(damaged, "w") as new:
        names = old.namelist()
        chosen = names[part] if part < len(names) else "xl/worksheets/sheet1.xml"
        for name in names:
            changes = changes_within if name == chosen else []
            new.writestr(name, awkward.spliced(old.read(name).decode(), changes))
    check_class_list(awkward.spliced(damaged.getvalue(), changes_outside))


@given(awkward.edits(awkward.json_values, most=2), awkward.edits(most=1))
def test_paper_files(changes, changes_of_text):
    document = json.loads(write_paper_file(small_paper(), {"gib": png()}))
    text = awkward.spliced(json.dumps(awkward.with_json_edits(document, changes)), changes_of_text)
    try:
        paper, pictures = read_paper_file(text.encode())
    except PaperFileError as error:
        assert str(error).encode()  # noqa: PT017
    else:
        assert read_paper_file(write_paper_file(paper, pictures))[0] == paper
        assert model_answer_html(paper, pictures).encode()


@given(st.sampled_from(["PNG", "JPEG", "GIF", "WEBP", "BMP"]), awkward.edits(st.binary(max_size=4)))
def test_pictures(file_format, changes):
    file = io.BytesIO()
    Image.open(io.BytesIO(png())).save(file, file_format)
    try:
        cleaned = clean_picture(awkward.spliced(file.getvalue(), changes), 4_000_000)
    except PictureError as error:
        assert str(error)  # noqa: PT017
    else:
        assert Image.open(io.BytesIO(cleaned)).format in ("PNG", "JPEG")
