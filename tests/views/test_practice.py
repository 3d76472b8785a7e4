import re
from html import unescape

import pytest

from calculators.engine import problems, solve
from calculators.forms.exercise import Exercise
from calculators.practice.fresh import fresh_given
from calculators.typeset import prose_html

OWN = "/practice/knuckle-joint/own/"
HTMX = {"HX-Request": "true"}
# 15 kW at 720 rpm is 198.9 N·m. A student's 398 N·m needs ∛(16 × 398000 / (42π)) = 36.41 mm.
SHAFT = {"power": "15 kW", "speed": "720 rpm", "allowable_shear": "42 MPa"}


def words(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", "", html)).split())


@pytest.mark.parametrize("slug", problems())
def test_every_type_can_be_practised_to_the_end(client, slug):
    problem, path = problems()[slug], f"/practice/{slug}/"
    for number in range(1, len(problem.examples) + 1):
        given = fresh_given(problem, number)
        solution, boxes = solve(slug, given), Exercise(problem, given, {}).boxes
        hints = {f"hint.{box.task.key}": 3 for box in boxes}
        asked = client.get(path, {"n": number} | hints)
        assert prose_html(solution.question) in asked.text
        assert asked.text.count('class="hints"') == len(boxes) > 0
        assert asked.text.count("<figure") <= (problem.question_figure is not None)
        assert 'id="working"' not in asked.text
        assert not asked.cookies
    finished = client.get(path, {"n": number, "finished": 1}).text
    assert f"You earned 0 of {len(boxes)} mark" in finished
    assert 'id="working"' in finished


def test_the_index_links_every_type(client):
    html = client.get("/practice/").text
    assert [slug for slug in problems() if f'href="/practice/{slug}/"' not in html] == []


@pytest.mark.parametrize("number", ["", "0", "x", "-1", "²", "9" * 5000])
def test_an_address_with_no_usable_number_draws_one(client, number):
    response = client.get("/practice/knuckle-joint/", {"n": number})
    assert re.fullmatch(r"/practice/knuckle-joint/\?n=\d{1,4}", response.url)
    assert "no-store" in response["Cache-Control"]


def test_the_number_fixes_the_question(client):
    def question(number):
        html = client.get("/practice/knuckle-joint/", {"n": number}).text
        return re.search(r'class="question">(.*)</p>', html)[1]

    assert question(7) == question(7) != question(8)


def test_a_slip_costs_one_mark_and_the_hints_follow_it(client):
    working = {"answer.mean_torque": "398 N-m", "hint.shaft_diameter.required": 3}
    html = client.get("/practice/shaft/own/", SHAFT | working).text
    assert "Not right: 398 N·m" in words(html)
    assert "16×398×10" in words(html).replace(" ", "")
    working |= {"answer.shaft_diameter.required": "36.4", "finished": 1}
    end = words(client.get("/practice/shaft/own/", SHAFT | working).text)
    assert "Followed through: 36.4 mm" in end
    assert "You earned 1 of" in end


def test_hints_come_one_at_a_time(client, given):
    key, address = "rod_diameter.required", client.get(OWN, given | {"do": "check"}).url
    for title in ("Consider:", "The formula:", "With the numbers:"):
        assert title not in client.get(address).text
        address = client.get(f"{address}&do=hint:{key}").url.partition("#")[0]
        assert title in client.get(address).text
    assert f'id="hint-{key}"' not in client.get(address).text


def test_an_unreadable_entry_is_kept_and_queried_before_the_end(client, given):
    typed = given | {"answer.rod_diameter": "<b>about", "do": "finish"}
    response = client.get(OWN, typed, follow=True)
    assert response.redirect_chain[0][0].endswith("#task-rod_diameter")
    assert 'value="&lt;b&gt;about"' in response.text
    assert "costs nothing" in response.text
    assert "<b>about" not in response.text
    assert 'id="working"' not in response.text


@pytest.mark.parametrize("path", [OWN, "/problems/knuckle-joint/check/"])
@pytest.mark.parametrize("headers", [{}, HTMX])
def test_checking_shows_no_result(client, given, path, headers):
    html = client.get(path, given | {"adopt.pin_diameter": "31"}, headers=headers).text
    shown = words(re.sub(r"<(svg|select).*?</\1>", "", html, flags=re.DOTALL))
    assert "results" in shown or "0 of" in shown
    assert not re.search(r"23\.84|24 mm|Safe:", shown)


def test_data_that_cannot_be_solved_go_back_to_their_form_with_the_answers(client, given):
    typed = given | {"load": "heavy", "answer.rod_diameter": "24"}
    response = client.get(OWN, typed, follow=True)
    assert response.request["PATH_INFO"] == "/problems/knuckle-joint/check/"
    assert re.search(r'value="heavy"[^>]*aria-invalid="true"', response.text)
    assert 'name="answer.rod_diameter" value="24"' in response.text


def test_a_step_is_not_titled_with_its_answer():
    problem = problems()["rolling-bearing"]
    boxes = [b for one in problem.examples for b in Exercise(problem, one.given, {}).boxes]
    assert any(re.search(r"\d{4}", box.task.step) for box in boxes)
    assert not any(re.search(r"\d{4}", box.step) for box in boxes)
