import pytest
from django.db import OperationalError, connection
from django.test import Client

from calculators.data_book import tables_by_slug
from calculators.engine import problems
from calculators.engine.registry import families
from calculators.typeset import prose_html


def test_the_home_page_lists_every_type_in_order_with_a_lazy_picture(client):
    html = client.get("/").text
    places = [html.index(f'href="/problems/{slug}/"') for slug in problems()]
    assert places == sorted(places)
    assert html.count('loading="lazy"') == len(problems())
    assert "<svg" not in html


def test_a_search_shows_matches_or_else_every_family(client):
    found = client.get("/", {"q": "knuckle"}, headers={"HX-Request": "true"}).text
    assert "/problems/knuckle-joint/" in found
    assert "<html" not in found
    nothing = client.get("/", {"q": "<zzzzqq>"}).text
    assert "Nothing matches “&lt;zzzzqq&gt;”" in nothing
    assert "/families/pin-joints/" in nothing


def test_a_thumbnail_is_cached(client):
    path = "/problems/knuckle-joint/thumbnail.svg"
    response = client.get(path)
    assert "max-age=86400" in response["Cache-Control"]
    assert client.get(path, headers={"If-None-Match": response["ETag"]}).status_code == 304


@pytest.mark.parametrize("family", families(), ids=lambda family: family.slug)
def test_a_family_page_has_its_types_and_what_it_does_not_cover(client, family):
    html = client.get(f"/families/{family.slug}/").text
    assert all(f"/problems/{problem.slug}/" in html for problem in families()[family])
    assert all(prose_html(t[0].upper() + t[1:]) in html for t in family.not_covered)


def test_the_data_book_has_each_table_once_with_its_source_and_doubts(client):
    html = client.get("/data-book/").text
    assert tables_by_slug()
    for slug, table in tables_by_slug().items():
        _, after = html.split(f'id="{slug}"')
        section = after.split("</section>")[0]
        assert prose_html(table.source) in section
        assert prose_html(table.grid.rows[-1][-1]) in section
        assert ("Unconfirmed:" in section) == bool(table.unconfirmed)


def test_a_mistyped_problem_suggests_the_nearest_with_its_values(client):
    response = client.get("/problems/nuckle-joint/?load=5")
    assert response.status_code == 404
    assert 'href="/problems/knuckle-joint/?load=5"' in response.text
    assert client.get("/families/none/").status_code == 404


def test_a_fault_of_ours_gives_a_helpful_page(monkeypatch):
    monkeypatch.setattr("calculators.views.browse.chapters", lambda: 1 / 0)
    response = Client(raise_request_exception=False).get("/data-book/")
    assert response.status_code == 500
    assert "on our side" in response.text


@pytest.mark.django_db
def test_health_follows_the_database(client, monkeypatch):
    def broken():
        raise OperationalError

    assert client.get("/healthz").json()["status"] == "ok"
    monkeypatch.setattr(connection.introspection, "table_names", broken)
    assert client.get("/healthz").status_code == 503
