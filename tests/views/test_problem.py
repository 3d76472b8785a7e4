import re
from dataclasses import replace
from html import escape

import pytest

from calculators.engine import solve
from calculators.engine.solution import NextProblem
from calculators.templatetags.working import next_links

PAGE = "/problems/knuckle-joint/"
HTMX = {"HX-Request": "true"}
MARKUP = '<img src="x.png"> {{ 7*7 }} </style></textarea> a_b'


def note_on(name, response):
    return re.search(f'id="note-{name}">(.*?)</div>', response.text, re.DOTALL)[1]


def test_a_blank_page_has_a_form_examples_and_a_sketch_but_no_complaint(client):
    html = client.get(PAGE).text
    assert 'name="load"' in html
    assert f'href="{PAGE}?load=' in html
    assert "<svg" in html
    assert "field-error" not in html


def test_a_solved_page_has_its_parts_in_an_examiners_order(client, given):
    html = client.get(PAGE, given).text
    parts = ['id="answer"', ">Question<", ">Given data<", "<figure", "<mn>23.84<", "final-answer"]
    places = [html.index(part) for part in parts]
    assert places == sorted(places)


def test_a_tracking_parameter_changes_nothing(client, given):
    assert client.get(PAGE, given | {"utm_source": "x"}).text == client.get(PAGE, given).text


@pytest.mark.parametrize(
    "typed", ["nan", "inf", "1e999", "9**9**9", "abc", "9" * 10_000, "0", "-5", "3 mm"], ids=len
)
def test_a_bad_value_is_refused_beside_its_field_and_all_is_kept(client, given, typed):
    response = client.get(PAGE, given | {"load": typed, "adopt.pin_diameter": "31"})
    assert "field-error" in note_on("load", response)
    assert "Read as 56" in note_on("allowable_tension", response)
    assert f'value="{typed}"' in response.text
    assert 'name="adopt.pin_diameter" form="problem-form" value="31"' in response.text
    assert 'id="answer"' not in response.text


def test_an_unsafe_size_is_kept_and_said_to_be_unsafe(client, given):
    html = client.get(PAGE, given | {"adopt.pin_diameter": "10"}).text
    assert re.search(r'class="verdict"[^>]*>Not safe', html)
    assert 'value="reset:pin_diameter"' in html


def test_an_unreadable_size_is_refused_on_its_line_in_the_working(client, given):
    html = client.get(PAGE, given | {"adopt.pin_diameter": "big"}).text
    assert (
        html.index("was not used") < html.index("23.84") < html.index('id="refused-pin_diameter"')
    )


def test_a_size_that_the_working_lacks_is_pointed_out(client, given):
    html = client.get(PAGE, given | {"adopt.wheel": "3"}).text
    assert "no such size" in html
    assert "23.84" in html


def test_without_javascript_a_button_leads_to_a_clean_address(client):
    response = client.get(PAGE, {"load": "5", "method": "", "adopt.a": "1", "do": "reset:a"})
    assert response.url == f"{PAGE}?load=5#adopt-a"


def test_htmx_gets_the_solution_alone_and_a_clean_address(client, given):
    response = client.get(PAGE, given | {"pin_bending": "", "do": "solve"}, headers=HTMX)
    assert "23.84" in response.text
    assert "<html" not in response.text
    assert 'name="load"' not in response.text
    assert response["HX-Push-Url"] == (
        f"{PAGE}?load=25+kN&allowable_tension=56&allowable_shear=40&allowable_crushing=70"
    )


@pytest.mark.parametrize("path", [PAGE, "/"])
def test_restoring_history_gets_a_whole_page_and_caches_are_told(client, path):
    response = client.get(path, headers=HTMX | {"HX-History-Restore-Request": "true"})
    assert "<html" in response.text
    assert {"HX-Request", "HX-History-Restore-Request"} <= set(response["Vary"].split(", "))


def test_the_guide_is_sent_while_it_is_open_and_shows_no_values(client, given):
    assert 'id="guide"' not in client.get(PAGE, given, headers=HTMX).text
    html = client.get(PAGE, given, headers=HTMX | {"Guide-Open": "true"}).text
    solution, guide = html.split('id="guide"')
    assert "Ø24" in solution
    assert "<svg" in guide
    assert "Ø24" not in guide


@pytest.mark.parametrize("name", ["question", "student", "load", "method", "adopt.pin_diameter"])
def test_typed_markup_stays_text(client, given, name):
    html = client.get(PAGE, given | {name: MARKUP}).text
    assert escape(MARKUP) in html
    assert '<img src="x.png"' not in html


def test_the_policy_allows_nothing_inline_and_nothing_from_elsewhere(client):
    policy = client.get(PAGE)["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert not re.search(r"unsafe|http|\*", policy)


def test_a_next_problem_is_linked_with_its_values_if_it_exists(given):
    following = [NextProblem(slug, "Go on", {"load": "5 kN"}) for slug in ("knuckle-joint", "no")]
    solution = replace(solve("knuckle-joint", given), next_problems=following)
    assert next_links(solution) == [("Go on", f"{PAGE}?load=5+kN")]


def test_a_post_is_refused(client):
    assert client.post(PAGE).status_code == 405
