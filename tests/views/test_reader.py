import re

import pytest

from calculators.reader import LONGEST_QUESTION, Mark, Reading

QUESTION = "<img src=x> {{ 7*7 }} A_b joint: 25 kN,\n56 MPa, 40 MPa, 70 MPa and 333 bananas."
VALUES = {
    "load": "25 kN",
    "allowable_tension": "56 MPa",
    "allowable_shear": "40 MPa",
    "allowable_crushing": "70 MPa",
}


def reading(problem, given, doubtful=(), confident=False):
    def span(text):
        return QUESTION.index(text), QUESTION.index(text) + len(text)

    marks = [Mark(*span(text), name) for name, text in given.items()]
    return Reading(problem, given, marks, ["333"], [span("333")], list(doubtful), confident)


@pytest.fixture
def landing(client, monkeypatch):
    """The page that a fixed pair of readings leads to."""

    def readings(question):
        assert question == QUESTION
        return [
            reading("knuckle-joint", VALUES, ["allowable_shear"], confident=True),
            reading("cotter-joint", {"load": "25 kN"}),
        ]

    for module in ("views.reader", "forms.pasted"):
        monkeypatch.setattr(f"calculators.{module}.readings_of", readings)
    return client.get("/read/", {"question": QUESTION.replace("\n", "\r\n")}).url


def test_each_value_is_tied_to_its_field_and_the_unused_stand_above_the_answer(client, landing):
    html = client.get(landing).text
    for name, text in VALUES.items():
        assert f'href="#field-{name}"><mark>{text}</mark>' in html
    assert html.index("Not used: 333.") < html.index('id="doubtful"') < html.index('id="answer"')
    assert "23.84" in html
    assert html.count("it is a guess") == 1


def test_the_question_stays_text_and_goes_on_the_sheet(client, landing):
    for address in (landing, landing.replace("/?", "/print/?")):
        html = client.get(address).text
        assert "&lt;img src=x&gt; {{ 7*7 }} A_b joint" in html
        assert "<img src=x" not in html


def test_the_marks_follow_the_students_corrections(client, landing):
    edited = f"{landing}&allowable_shear=333"
    response = client.get(edited, headers={"HX-Request": "true"})
    assert "Not used: 40 MPa." in response.text
    assert 'href="#field-allowable_shear"><mark>333</mark>' in response.text
    assert 'id="doubtful"' not in response.text
    assert "pasted=1" in response["HX-Push-Url"]


def test_the_next_likeliest_type_asks_for_what_is_missing(client, landing):
    other = re.search(r'href="(/problems/cotter-joint/\?[^"]+)"', client.get(landing).text)[1]
    html = client.get(other.replace("&amp;", "&")).text
    assert "Is this the right type?" in html
    assert "Still needed" in html


def test_a_student_who_wants_to_check_is_not_shown_the_answer(client, landing):
    html = client.get("/read/", {"question": QUESTION, "do": "check"}, follow=True).text
    assert "The data are complete" in html
    assert "23.84" not in html


def test_a_real_question_is_read_and_solved(client):
    question = (
        "Design a knuckle joint for a load of 25 kN. The allowable stresses are 56 MPa in tension,"
        " 40 MPa in shear and 70 MPa in crushing."
    )
    response = client.get("/read/", {"question": question}, follow=True)
    assert response.request["PATH_INFO"] == "/problems/knuckle-joint/"
    assert "23.84" in response.text
    assert not response.cookies


def test_a_theory_question_leads_to_its_answer(client):
    response = client.get("/read/", {"question": "Define factor of safety."}, follow=True)
    assert response.request["PATH_INFO"] == "/theory/factor-of-safety/"
    assert ">Define factor of safety.</q>" in response.text


def test_anything_else_is_kept_and_offered_the_search(client):
    html = client.get("/read/", {"question": "</textarea> Who won the cup?"}).text
    assert "not recognised" in html
    assert 'role="search"' in html
    assert "&lt;/textarea&gt; Who won the cup?</textarea>" in html
    assert "not recognised" not in client.get("/read/").text


def test_too_long_a_text_is_refused_and_kept(client):
    text = "x" * (LONGEST_QUESTION + 1)
    response = client.get("/read/", {"question": text})
    assert response.status_code == 422
    assert f"{text}</textarea>" in response.text
    assert f"the limit is {LONGEST_QUESTION}" in response.text
    assert client.get("/problems/shaft/", {"question": text, "pasted": 1}).status_code == 200
