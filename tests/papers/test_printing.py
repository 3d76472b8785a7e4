from io import BytesIO

import pypdf
import pytest

from calculators.papers.document import Group, Header, OwnItem, Paper, TheoryItem
from calculators.papers.printing import (
    model_answer,
    model_answer_html,
    question_paper,
    question_paper_html,
)
from calculators.papers.soundness import broken_items

AWKWARD = "<img src=x> {{ 7*7 }} </style> a_b"


@pytest.mark.parametrize("printed", [question_paper, model_answer])
def test_a_picture_reaches_the_pdf_with_its_caption(class_test, page_texts, printed):
    pdf = printed(*class_test)
    pages = pypdf.PdfReader(BytesIO(pdf)).pages
    assert {one.image.size for page in pages for one in page.images} == {(360, 140)}
    assert "Fig. 1, Q. 2(b)" in " ".join(page_texts(pdf))


def test_the_question_paper_gives_no_answer_away(class_test, page_texts):
    [questions] = page_texts(question_paper(*class_test))
    answers = " ".join(page_texts(model_answer(*class_test)))
    for text in ("A tie rod pulls with 25 kN.", "Attempt any ONE", "Maximum marks: 11½"):
        assert text in questions
        assert text in answers
    # The rod needs √(4 × 25000 / (π × 56)) = 23.84 mm.
    for text in ("23.84", "At mid-span", "Accept any larger rod.", "Mark step by step."):
        assert text in answers
        assert text not in question_paper_html(*class_test)


@pytest.mark.parametrize(
    ("printed", "viewed", "times"),
    [(question_paper, question_paper_html, 6), (model_answer, model_answer_html, 8)],
)
def test_an_instructors_text_stays_text(joint, page_texts, printed, viewed, times):
    joint.wording = AWKWARD
    parts = [OwnItem(text=AWKWARD, answer=AWKWARD, note=AWKWARD)]
    parts += [TheoryItem(slug="factor-of-safety", wording=AWKWARD), joint]
    paper = Paper(
        header=Header(subject=AWKWARD, subject_code="X"),
        instructions=[AWKWARD],
        notes_to_examiners=[AWKWARD],
        questions=[Group(text=AWKWARD, parts=parts)],
    )
    assert " ".join(page_texts(printed(paper, {}))).count(AWKWARD) == times
    assert "<img src=x>" not in viewed(paper, {})


@pytest.mark.parametrize("printed", [question_paper, model_answer])
def test_an_item_that_no_longer_solves_is_named(joint, page_texts, printed):
    joint.given = joint.given | {"load": "-1 kN"}
    paper = Paper(questions=[OwnItem(text="Sound"), Group(parts=[TheoryItem(slug="gone"), joint])])
    assert [fault.split(":")[0] for fault in broken_items(paper, {})] == [
        "Question 2(a)",
        "Question 2(b)",
    ]
    [text] = page_texts(printed(paper, {}))
    assert "Question 2(b) cannot be printed. load: This must be greater than zero." in text


@pytest.mark.parametrize("printed", [question_paper, model_answer])
def test_nothing_is_lost_from_a_question_longer_than_a_page(page_texts, printed):
    long = OwnItem(text="\n".join(f"line {n}." for n in range(120)))
    text = " ".join(page_texts(printed(Paper(questions=[Group(), long]), {})))
    assert all(f"line {n}." in text for n in range(120))


@pytest.mark.parametrize("printed", [question_paper, model_answer])
def test_an_empty_paper_prints_its_head(page_texts, printed):
    [text] = page_texts(printed(Paper(), {}))
    assert "Maximum marks: 0" in text
