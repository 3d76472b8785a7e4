import pytest

from calculators.papers.outline import total_marks
from calculators.papers.paper_file import (
    MOST_BYTES,
    PaperFileError,
    read_paper_file,
    write_paper_file,
)


def test_a_file_of_version_1_opens(class_test):
    paper, pictures = class_test
    assert [item.kind for item in paper.items()] == ["numerical", "theory", "own"]
    assert total_marks(paper) == 8 + 3.5
    assert pictures["beam"].startswith(b"\x89PNG")


def test_a_paper_comes_back_as_it_left_without_unused_pictures(class_test):
    paper, pictures = class_test
    paper.header.subject = 'அனில் "[[[[[[[[[[[[[[[[[[[[[[[[" \\'
    assert read_paper_file(write_paper_file(paper, pictures | {"old": b"x"})) == (paper, pictures)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_notepad_opens(version_1, class_test, encoding):
    text = version_1.read_text(encoding="utf-8").replace("\n", "\r\n")
    assert read_paper_file(text.encode(encoding)) == class_test


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 2', "version 2, from a newer Designsite"),
        ('"version": 1', '"version": true', "whole number"),
        ('"version": 1', '"version": 1, "version": 1', "given twice"),
        ('"version": 1', f'"version": {"9" * 5000}', "enormous"),
        ("designsite-paper", "other", "not a Designsite paper"),
        ('"knuckle-joint"', '"knuckle"', "Question 1: .*Did you mean “knuckle-joint”"),
        ('"factor-of-safety"', '"gone"', r"Question 2\(a\): There is no theory question"),
        ('"25 kN"', '"25 mm"', "Question 1: load: This is a length"),
        ('"picture": "beam"', '"picture": "other"', r"Question 2\(b\): Its picture is missing"),
        ('"beam": "iVBOR', '"beam": "AAAAA', "Picture “beam”"),
        ('"marks": 8.0', '"marks": 8.2', "questions › 1 › numerical › marks"),
        ('"marks": 8.0', '"marks": NaN', "marks"),
        ('"pictures": {', '"pictures": ', "damaged or cut short at line"),
    ],
    ids=lambda value: value[:20],
)
def test_a_damaged_file_is_refused_in_plain_words(version_1, old, new, message):
    text = version_1.read_text(encoding="utf-8")
    assert old in text
    with pytest.raises(PaperFileError, match=message):
        read_paper_file(text.replace(old, new).encode())


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b" ", "empty"),
        (lambda: b"[]", "not a Designsite paper"),
        (lambda: b"%PDF-1.7 \xe2\xe3", "not a Designsite paper"),
        (lambda: b"[" * 50_000, "nested more than 20"),
        (lambda: b"[]," * 200_000, "far more than a paper"),
        (lambda: b" " * (MOST_BYTES + 1), "25 MB"),
    ],
)
def test_other_files_are_refused(make, message):
    with pytest.raises(PaperFileError, match=message):
        read_paper_file(make())
