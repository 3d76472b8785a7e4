import pytest
from django.core.exceptions import ValidationError

from calculators.forms.papers import read_marks


@pytest.mark.parametrize("text", ["2.5", "2,5", " 2½ ", "2 ½", "2 1/2", "2.50"])
def test_half_marks_are_read_as_people_write_them(text):
    assert read_marks(text) == 2.5


@pytest.mark.parametrize(("text", "marks"), [("½", 0.5), ("1/2", 0.5), (".5", 0.5), ("4.0", 4)])
def test_a_half_alone_and_a_whole_number(text, marks):
    assert read_marks(text) == marks


@pytest.mark.parametrize("text", ["", ".", "0", "-1", "2.25", "21/2", "201", "nan", "1e2"])
def test_other_marks_are_refused(text):
    with pytest.raises(ValidationError):
        read_marks(text)
