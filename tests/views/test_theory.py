import pytest

from calculators.engine.registry import families
from calculators.sheets import PdfUnavailable
from calculators.theory import answers
from calculators.typeset import prose_html


@pytest.mark.parametrize("slug", answers())
def test_every_answer_is_whole_on_screen(client, slug):
    answer, response = answers()[slug], client.get(f"/theory/{slug}/")
    html, points = response.text, answer.points
    lines = [line for p in points for step in (p.own, *p.procedure) for line in step.lines]
    texts = [answer.question, answer.common_mistake, *(point.own.title for point in points)]
    assert [t for t in texts + [line.text for line in lines] if prose_html(t) not in html] == []
    assert html.count('class="marks"') == len(points) + 1
    assert html.count('<div class="line">') == sum(bool(line.math) for line in lines)
    assert html.count("<figure") == sum(len(point.figures) for point in points)
    assert all(f'href="/problems/{problem}/"' in html for problem in answer.problems)
    assert html.count("language model") == 1
    assert not response.cookies


def test_the_index_and_the_families_list_every_answer(client):
    by_family = "".join(client.get(f"/families/{one.slug}/").text for one in families())
    for html in (client.get("/theory/").text, by_family):
        assert [slug for slug in answers() if f'href="/theory/{slug}/"' not in html] == []


def test_previous_and_next_stop_at_the_ends(client):
    first, second, *_, last = answers()
    assert f'rel="next" href="/theory/{second}/"' in client.get(f"/theory/{first}/").text
    assert 'rel="prev"' not in client.get(f"/theory/{first}/").text
    assert 'rel="next"' not in client.get(f"/theory/{last}/").text
    assert client.get("/theory/none/").status_code == 404


def test_a_borrowed_sketch_loses_its_sizes_and_a_plot_keeps_its_numbers(client):
    assert "=\xa0Ø" not in client.get("/theory/knuckle-joint-proportions/").text
    assert ">1.4<" in client.get("/theory/wahl-factor/").text


def test_a_solution_and_a_search_lead_to_theory(client, given):
    solved = client.get("/problems/knuckle-joint/", given).text
    assert 'href="/theory/knuckle-joint-proportions/"' in solved
    assert 'href="/theory/creep/"' in client.get("/", {"q": "what is creep"}).text


def test_without_pango_the_revision_notes_offer_their_print_view(client, monkeypatch):
    def unavailable(family):
        raise PdfUnavailable

    monkeypatch.setattr("calculators.views.theory.revision_pdf", unavailable)
    response = client.get("/families/keys/pdf/")
    assert response.status_code == 503
    assert 'href="/families/keys/print/"' in response.text
    assert "<math" in client.get("/families/keys/print/").text
