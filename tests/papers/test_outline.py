import pytest
from pydantic import ValidationError

from calculators.papers.document import Group, OwnItem, Paper
from calculators.papers.outline import faults, marks_text, outline, total_marks


def items(*marks):
    return [OwnItem(text="Explain.", marks=one) for one in marks]


def test_a_choice_counts_only_what_can_be_attempted():
    first = Group(
        parts=[Group(attempt=3, parts=items(4, 4, 4, 4)), Group(attempt=1, parts=items(6, 6))]
    )
    second = Group(attempt=2, parts=[*items(8, 8), Group(parts=items(4, 4))])
    paper = Paper(questions=[first, second])
    assert total_marks(paper) == 18 + 16
    assert faults(paper) == []
    assert [placed.reference for placed in outline(paper)][4:7] == ["1(a)(iii)", "1(a)(iv)", "1(b)"]


@pytest.mark.parametrize(
    ("group", "fault"),
    [
        (Group(), "no parts"),
        (Group(attempt=3, parts=items(4, 4)), "offers only 2"),
        (Group(attempt=1, parts=items(4, 6)), "different marks"),
    ],
)
def test_a_faulty_choice_is_named(group, fault):
    (found,) = faults(Paper(questions=[group]))
    assert fault in found


def test_questions_nest_three_deep_at_most():
    with pytest.raises(ValidationError, match="three deep"):
        Paper(questions=[Group(parts=[Group(parts=[Group()])])])


def test_marks_come_in_halves():
    assert [marks_text(marks) for marks in (0, 0.5, 2.5, 4)] == ["0", "½", "2½", "4"]
    with pytest.raises(ValidationError):
        items(2.25)
