import base64
import csv
import io
import math
import multiprocessing
import re
from xml.etree import ElementTree

import openpyxl
import pytest

from calculators.papers.answer_key import key_csv, key_rows, key_xlsx
from calculators.papers.class_list import Student
from calculators.papers.class_printing import model_answers, question_papers
from calculators.papers.class_set import ClassSet, ClassSetError, make_class_set, usual_ranges
from calculators.papers.document import Paper
from calculators.papers.moodle import moodle_xml
from calculators.papers.sample import sample_paper
from calculators.papers.solved import solution_of
from calculators.variation import Range

STUDENTS = [Student("007", "Rao, K."), Student("008", "=1+1"), Student("009", "<b>Das</b>")]
LOADS = Range("load", 60, 100, 5, "kN")


@pytest.fixture
def made(class_test):
    return make_class_set(class_test[0], STUDENTS, {"joint": [LOADS]}, "seed")


def loads(made):
    return [int(student.values["joint"]["load"].split()[0]) for student in made.students]


def rod(load):
    """The diameter at which this load, in kN, sets up 56 MPa."""
    return math.sqrt(4000 * load / (math.pi * 56))


def test_each_student_has_other_numbers_and_a_seed_repeats_them(class_test, made):
    assert len(set(loads(made))) == 3
    assert set(loads(made)) <= set(range(60, 101, 5))
    assert make_class_set(class_test[0], STUDENTS, {"joint": [LOADS]}, "seed") == made
    assert loads(make_class_set(class_test[0], 3, {"joint": [LOADS]}, "other")) != loads(made)


def test_a_stored_set_owes_nothing_to_later_edits(class_test, made):
    stored = made.model_dump_json()
    class_test[0].questions[0].marks = 2
    assert ClassSet.model_validate_json(stored) == made


def test_the_originals_adopted_rod_does_not_carry_to_other_loads(made):
    item = made.paper.questions[0]
    assert solution_of(item).results["rod_diameter"].value == 30
    for load, student in zip(loads(made), made.students, strict=True):
        solution = solution_of(item, student.values["joint"])
        assert solution.safe
        assert solution.results["rod_diameter"].value == math.ceil(rod(load))


def test_the_usual_ranges_grow_finer_for_a_large_class(joint):
    joint.wording = "It pulls with {load}. Take 56 MPa, 40 MPa and 70 MPa."
    paper = Paper(questions=[joint])
    assert [one.name for one in usual_ranges(paper, 60)["joint"]] == ["load"]
    assert len(make_class_set(paper, 60, usual_ranges(paper, 60), "").students) == 60


@pytest.mark.parametrize(
    ("count", "ranges", "message"),
    [
        (0, [LOADS], "1 to 1000 students"),
        (1001, [LOADS], "1 to 1000 students"),
        (3, [], "at least one input to vary"),
        (10, [LOADS], "Question 1: Its ranges give 9 sets, for 10 students"),
        (3, [Range("load", 60, 100, 0, "kN")], "greater than zero"),
        (3, [Range("load", 60, 50, 1, "kN")], "below the lowest"),
        (3, [Range("load", 60, 100, 1e-9, "kN")], "larger step"),
        (3, [Range("load", 60, 100, 1, "mm")], "not a unit of force"),
        (3, [Range("pull", 60, 100, 1, "kN")], "no given number named “pull”"),
        (3, [Range("load", -20, 10, 10, "kN")], "Question 1: only 1 sound sets"),
        (3, [Range("allowable_shear", 30, 50, 1, "MPa")], r"not follow .*\{allowable_shear\}"),
    ],
)
def test_refusals(joint, count, ranges, message):
    joint.wording = "It pulls with {load}. Take 56 MPa, 40 MPa and 70 MPa."
    with pytest.raises(ClassSetError, match=message):
        make_class_set(Paper(questions=[joint]), count, {"joint": ranges}, "")


def test_each_question_paper_is_named_and_starts_on_a_new_sheet(class_test, made, page_texts):
    pages = page_texts(question_papers(made, class_test[1]))
    assert pages[1::2] == ["", ""]
    for page, student, load in zip(pages[::2], STUDENTS, loads(made), strict=True):
        assert f"Roll no.: {student.roll_number} Name: {student.name}" in page
        assert f"pulls with {load} kN" in page
        assert "Page 1 of 1" in page
    assert len(page_texts(question_papers(made, class_test[1], two_sided=False))) == 3


def test_a_class_printed_on_several_cores_keeps_its_order(joint, page_texts):
    paper = Paper(questions=[joint])
    made = make_class_set(paper, 10, {"joint": [Range("load", 20, 60, 1, "kN")]}, "")
    pages = page_texts(question_papers(made, {}, two_sided=False))
    for number, (page, load) in enumerate(zip(pages, loads(made), strict=True), 1):
        assert f"Set {number} " in page
        assert f"load of {load} kN" in page
    assert not multiprocessing.active_children()


def test_model_answers_give_the_common_part_once_and_each_students_own(
    class_test, made, page_texts
):
    pages = page_texts(model_answers(made, class_test[1]))
    assert " ".join(pages).count("At mid-span") == 1
    for number, load in enumerate(loads(made), 1):
        own = " ".join(page for page in pages if f"Set {number} ·" in page)
        assert f"pulls with {load} kN" in own
        assert f"{rod(load):.4g}" in own


def test_the_key_as_csv(made):
    rows = list(csv.DictReader(io.StringIO(key_csv(made).decode("utf-8-sig"))))
    assert [row["roll_number"] for row in rows] == ["007", "008", "009"]
    assert [row["name"] for row in rows] == ["Rao, K.", "'=1+1", "<b>Das</b>"]
    for row, load in zip(rows, loads(made), strict=True):
        assert row["Q1 given axial load (kN)"] == str(load)
        assert row["Q1 rod diameter, calculated (mm)"] == f"{rod(load):.4g}"
        assert row["Q1 rod diameter (mm)"] == str(math.ceil(rod(load)))


def test_the_key_as_a_workbook_keeps_text_as_text(made):
    sheet = openpyxl.load_workbook(io.BytesIO(key_xlsx(made))).active
    assert [(sheet[at].value, sheet[at].data_type) for at in ("B2", "C3", "D2")] == [
        ("007", "s"),
        ("=1+1", "s"),
        (loads(made)[0], "n"),
    ]


def test_a_plain_papers_key_has_one_row_with_its_adopted_size(class_test):
    headings, row = key_rows(class_test[0])
    assert "name" not in headings
    assert row[headings.index("Q1 rod diameter (mm)")] == 30


def test_moodle_takes_the_calculated_or_the_adopted_size(made):
    made.paper.questions[0].wording += " <i> {1:NUMERICAL:=7} \x07"
    category, *questions = ElementTree.fromstring(moodle_xml(made))
    assert category.findtext("category/text") == "$course$/top/Machine Design/Question 1"
    for question, load in zip(questions, loads(made), strict=True):
        text = question.findtext("questiontext/text")
        assert question.get("type") == "cloze"
        assert "&lt;i&gt; &#123;1:NUMERICAL:=7}" in text
        blank = re.search(r"Rod diameter: \{1:NUMERICAL:=(.+?):.+?~=(.+?):(.+?)\} mm", text)
        expected = [math.ceil(rod(load)), rod(load), 0.02 * rod(load)]
        assert list(map(float, blank.groups())) == pytest.approx(expected, rel=1e-3)


def test_moodle_questions_carry_their_figures():
    shaft = ElementTree.fromstring(moodle_xml(sample_paper())).find("question/questiontext")
    file = shaft.find("file")
    assert f"@@PLUGINFILE@@/{file.get('name')}" in shaft.findtext("text")
    figure = ElementTree.fromstring(base64.b64decode(file.text))
    assert figure.tag == "{http://www.w3.org/2000/svg}svg"


@pytest.mark.parametrize(
    "work",
    [
        lambda made, progress: make_class_set(made.paper, 3, made.ranges, "", progress),
        lambda made, progress: question_papers(made, {}, progress),
        lambda made, progress: model_answers(made, {}, progress),
        key_csv,
        key_xlsx,
        moodle_xml,
    ],
)
def test_long_work_reports_its_progress_and_can_be_cancelled(made, work):
    seen = []

    def progress(done, total):
        seen.append(done)
        if done == 1:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        work(made, progress)
    assert seen == [0, 1]
