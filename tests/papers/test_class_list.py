import zipfile
from io import BytesIO

import openpyxl
import pytest

from calculators.papers.class_list import ClassListError, Student, read_class_list

STUDENTS = [Student("007", "Rao, K."), Student("008", "அனில்"), Student("21ME9", "=1+1")]
PLAIN = 'Roll No.,Name\n007,"Rao, K."\n008,அனில்\n21ME9,=1+1\n'
TABBED = "Roll No.\tName\n007\tRao, K.\n008\tஅனில்\n21ME9\t=1+1\n"


def workbook():
    book = openpyxl.Workbook()
    sheet = book.create_sheet("Div A")
    sheet.append(["Government Polytechnic"])
    sheet.append([])
    sheet.append([None, "Sr. No.", "Name of Student", "ENROLLMENT NO"])
    for number, (roll, student) in enumerate(zip([7, "008", "21ME9"], STUDENTS, strict=True), 1):
        sheet.append([None, number, student.name, roll])
    sheet["D4"].number_format, sheet["C6"].data_type = "000", "s"
    file = BytesIO()
    book.save(file)
    return file.getvalue()


def zipped(content):
    file = BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", content)
    return file.getvalue()


SAVED = {
    "excel utf-8": PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": TABBED.encode("utf-16"),
    "utf-16 unmarked": TABBED.encode("utf-16-le"),
    "old mac": PLAIN.replace("\n", "\r").encode(),
    "semicolons": ("sep=;\n" + TABBED.replace("\t", ";")).encode(),
    "pasted": TABBED,
    "no header": PLAIN.partition("\n")[2],
    "no header, semicolons": TABBED.replace("\t", ";").partition("\n")[2],
    "no header, serials": "Polytechnic\n1\tRao, K.\t007\n2\tஅனில்\t008\n3\t=1+1\t21ME9",
    "typed": "007 Rao, K.\n008  அனில்\n21ME9 =1+1",
    "title and footer": f"Name:,Polytechnic 2026\n,\n{PLAIN},,\n\nTotal,3\nSignature of HOD\n",
    "header repeated": PLAIN.replace("008", "Roll No.,Name\n008"),
    "unknown header": PLAIN.replace("Roll No.,Name", "क्रमांक,नाव"),
    "half-known header": PLAIN.replace("Roll No.", "Ticket"),
    "kept as text": PLAIN.replace("007", '"=""007"""').replace("=1+1", "'=1+1"),
    "other columns": (
        "Sr. No.;Father's Name;Name of the Student;Seat No;Roll no\n"
        "1;X;Rao, K.;91;007\n2;Y;அனில்;92;008\n3;Z;=1+1;93;21ME9"
    ),
    "workbook": workbook(),
}


@pytest.mark.parametrize("way", SAVED)
def test_every_way_of_saving_gives_the_same_students(way):
    assert read_class_list(SAVED[way]).students == STUDENTS


def test_windows_1252_is_read_and_said_to_be():
    listed = read_class_list("Roll,Name\n1,José D’Souza".encode("cp1252"))
    assert listed.students == [Student("1", "José D’Souza")]
    assert "Windows-1252" in listed.understood[0]


def test_the_preview_says_what_was_understood_and_left_out():
    assert read_class_list(SAVED["workbook"]).understood == [
        "Sheet “Div A” of a workbook; its other sheets were not used.",
        "Roll numbers come from “ENROLLMENT NO”. Names come from “Name of Student”.",
        "Line 1 was left out: “Government Polytechnic”.",
    ]


@pytest.mark.parametrize(
    ("text", "students"),
    [
        ("Rao, K.\nDas, P.", [Student("", "Rao, K."), Student("", "Das, P.")]),
        ("Name\nRao, K.\nDate, P.", [Student("", "Rao, K."), Student("", "Date, P.")]),
        ("Sr. No.,Name\n1,Rao", [Student("", "Rao")]),
        ("007\n008", [Student("007", ""), Student("008", "")]),
        ("Last name,First name,ID number\nRao,Kiran,7", [Student("7", "Kiran Rao")]),
        ("Name,Roll\nDate Sunil,4\nRao,5", [Student("4", "Date Sunil"), Student("5", "Rao")]),
        ("Roll,Name\n4,Date Sunil", [Student("4", "Date Sunil")]),
    ],
)
def test_other_layouts(text, students):
    assert read_class_list(text).students == students


def test_each_fault_is_named_with_its_line():
    text = "Roll,Name\n\n7,A\n8,\n,C\n7,D\n2.11E+11,E\n9,????\n10,Rao, K.\n"
    with pytest.raises(ClassListError) as refusal:
        read_class_list(text)
    errors = refusal.value.errors
    assert [error.split(":")[0] for error in errors] == [f"Line {n}" for n in range(4, 10)]
    assert errors[2] == "Line 6: roll number 7 is already on line 3."


def test_an_open_quote_does_not_swallow_the_students_after_it():
    with pytest.raises(ClassListError, match=r"Line 2.*quot"):
        read_class_list('Roll,Name\n1,"Rao\n2,Das\n3,Roy\n')


def test_a_thousand_students_are_the_most():
    rows = [f"{n},Student" for n in range(1001)]
    assert len(read_class_list("\n".join(rows[1:])).students) == 1000
    with pytest.raises(ClassListError, match="1001 students; the limit is 1000"):
        read_class_list("\n".join(rows))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"", "empty"),
        (lambda: b"Roll,Name\r\n", "No students"),
        (lambda: b"1,A\n" * 600_000, "2 MB"),
        (lambda: b"1,A\n" * 6000, "5000 lines"),
        (lambda: "1,A\n2,Иванов".encode("cp1251"), "Line 2: .* unknown encoding"),
        (lambda: "1,José\n".encode() + b"2,Zo\xeb", "Line 1: .* unknown encoding"),
        (lambda: b"x" * 200_000, "too long"),
        (lambda: zipped(bytes(9 * 2**20)), "unpacks to more than 8 MB"),
        (lambda: zipped("not a sheet"), "not an .xlsx workbook"),
        (lambda: workbook()[:900], "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1", "old .xls"),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "cannot be read as a list"),
    ],
)
def test_refusals(make, message):
    with pytest.raises(ClassListError, match=message):
        read_class_list(make())
