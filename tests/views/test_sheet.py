import re
from html import unescape
from io import BytesIO

import pytest
from pypdf import PdfReader

from calculators.sheets import PdfUnavailable

PDF = "/problems/knuckle-joint/pdf/"


def test_the_pdf_has_the_typed_head_and_the_adopted_size(client, given):
    head = {"question": "Q. 3\x00 {{ 7*7 }}", "student": "K. Rao", "roll_number": "007"}
    response = client.get(PDF, given | head | {"adopt.rod_diameter": "27.5", "utm_source": "x"})
    assert response["Content-Disposition"] == 'inline; filename="knuckle-joint.pdf"'
    text = " ".join(page.extract_text() for page in PdfReader(BytesIO(response.content)).pages)
    assert all(part in text for part in ("{{ 7*7 }}", "K. Rao", "007", "27.5"))


@pytest.mark.parametrize("route", ["pdf", "print"])
@pytest.mark.parametrize(
    "fault", [{"load": "abc"}, {"adopt.pin_diameter": "abc"}, {"student": "abc" * 41}]
)
def test_what_cannot_be_printed_comes_back_as_the_form(client, given, route, fault):
    response = client.get(f"/problems/knuckle-joint/{route}/", given | fault)
    assert response.status_code == 422
    assert "field-error" in response.text
    assert 'value="abc' in response.text


def test_without_pango_the_link_says_what_to_install_and_offers_printing(
    client, given, monkeypatch
):
    def no_pango(html):
        raise PdfUnavailable

    monkeypatch.setattr("calculators.sheets.answer.render_pdf", no_pango)
    response = client.get(PDF, given | {"student": "K. Rao"})
    assert response.status_code == 503
    assert "apt install libpango" in response.text
    printable = client.get(unescape(re.search(r'href="([^"]*/print/[^"]*)"', response.text)[1]))
    assert "K. Rao" in printable.text
    assert "23.84" in printable.text
