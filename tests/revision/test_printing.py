import re

import pypdfium2
import pytest

from calculators.engine.registry import families
from calculators.theory import by_topic


def letters(text):
    return re.sub(r"[^A-Za-z]", "", text)


@pytest.mark.parametrize("family", families(), ids=lambda family: family.slug)
def test_a_family_prints_its_questions_and_then_its_formulas(client, family):
    response = client.get(f"/families/{family.slug}/pdf/")
    assert response["Content-Type"] == "application/pdf"
    with pypdfium2.PdfDocument(response.content) as pdf:
        text = letters("".join(page.get_textpage().get_text_range() for page in pdf))
    theory, formulas = text.split("Formulasheet")
    answers = [answer for _, answers in by_topic(family.slug) for answer in answers]
    wanted = [text for a in answers for text in (a.question, *(p.own.title for p in a.points))]
    assert [text for text in wanted if letters(text) not in theory] == []
    assert [one.slug for one in families()[family] if letters(one.title) not in formulas] == []
    assert theory.count("languagemodel") == bool(answers)
