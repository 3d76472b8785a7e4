"""Walks the URLconf, so that a new route under /papers/ is tested or fails these tests."""

import re
import uuid

import pytest
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from calculators.links import problem_link
from calculators.models import Job, StoredClassSet, StoredPaper
from tests.instructors import KNUCKLE, signed_in, start_class_set

OPEN_TO_ALL = {"papers", "sample", "sample-document"}
BY_LINK = {"shared", "shared-document"}
ANY_INSTRUCTOR = {"paper-new", "paper-import", "add-problem", "add-theory"}
ARGUMENTS = {"document": "question-paper", "form": "html", "key": "gib", "name": "moodle.xml"}
SECRET = "Secret subject"


def routes(patterns, prefix=""):
    for one in patterns:
        if isinstance(one, URLResolver):
            yield from routes(one.url_patterns, prefix + str(one.pattern))
        elif (route := prefix + str(one.pattern)).startswith("papers/"):
            yield one.name, re.findall(r"(\w+)>", route)


def everything():
    return [list(model.objects.values()) for model in (StoredPaper, StoredClassSet, Job)]


ROUTES = dict(routes(get_resolver().url_patterns))
OWNERS_ONLY = sorted(ROUTES.keys() - OPEN_TO_ALL - BY_LINK - ANY_INSTRUCTOR)


@pytest.fixture
def address(stored):
    class_set = start_class_set(stored)
    class_set.jobs.create(name="moodle.xml", state="done", data=SECRET.encode())

    def address(name, **others):
        stored.refresh_from_db()
        slug = "keyway-effect" if "theory" in name else "knuckle-joint"
        known = ARGUMENTS | {"paper_id": stored.pk, "token": stored.share_token, "slug": slug}
        known["set_id"] = class_set.pk
        path = reverse(name, kwargs={key: (known | others)[key] for key in ROUTES[name]})
        return problem_link(slug, KNUCKLE, name) if name == "add-problem" else path

    return address


@pytest.mark.parametrize("name", OWNERS_ONLY)
def test_the_owner_reaches_it_and_nothing_is_cached(owner, address, name):
    response = owner.get(address(name))
    assert response.status_code in (200, 302)
    assert "login" not in response.get("Location", "")
    assert "no-store" in response["Cache-Control"]


@pytest.mark.parametrize("who", ["another instructor", "a stranger"])
@pytest.mark.parametrize("name", OWNERS_ONLY)
def test_to_anyone_else_it_does_not_exist(address, stored, name, who):
    client = Client() if who == "a stranger" else signed_in("other")
    before = everything()
    sent = {"do": "delete", "node": "one", "revision": 1}
    for path in (address(name), address(name, paper_id=uuid.uuid4())):
        for response in (client.get(path), client.post(path, sent)):
            assert response.status_code == 404
            assert "no-store" in response["Cache-Control"]
            assert SECRET not in response.text
    assert everything() == before


@pytest.mark.parametrize("name", sorted(ANY_INSTRUCTOR))
def test_a_stranger_is_asked_to_sign_in(client, owner, address, name):
    assert client.get(address(name))["Location"].startswith("/accounts/login/?next=/papers/")
    assert client.post(address(name)).status_code == 403
    assert owner.get(address(name), follow=True).status_code == 200
    assert SECRET not in signed_in("other").get(address(name), follow=True).text


@pytest.mark.parametrize("name", sorted(OPEN_TO_ALL))
def test_the_open_pages_show_nobody_elses_paper(client, owner, address, name):
    assert owner.get(address(name)).status_code == 200
    for visitor in (client, signed_in("other")):
        response = visitor.get(address(name))
        assert response.status_code == 200
        assert SECRET not in response.text
    assert not client.cookies


@pytest.mark.parametrize("name", sorted(BY_LINK))
def test_a_link_works_until_it_is_revoked(client, owner, address, name):
    manage = address("paper-manage")
    owner.post(manage, {"do": "share"})
    link = address(name)
    for visitor in (client, owner, signed_in("other")):
        response = visitor.get(link)
        assert "Name this part." in response.text
        assert "A gib" not in response.text
        assert "noindex" in response["X-Robots-Tag"]
        assert "no-store" in response["Cache-Control"]
    assert not client.cookies
    owner.post(manage, {"do": "revoke"})
    assert client.get(link).status_code == 404
    owner.post(manage, {"do": "share"})
    assert address(name) != link
    assert client.get(link).status_code == 404


def test_a_link_shows_the_answers_only_while_they_are_released(client, owner, address):
    def after(action):
        owner.post(address("paper-manage"), {"do": action})
        return client.get(address("shared-document", document="model-answer"))

    assert after("share").status_code == 404
    pdf = address("shared-document", document="model-answer", form="pdf")
    assert client.get(pdf).status_code == 404
    assert "A gib" in after("release").text
    assert after("delete").status_code == 404
    assert after("restore").status_code == 200
    assert after("withhold").status_code == 404
    after("release")
    owner.post(address("paper-manage"), {"do": "revoke"})
    assert after("share").status_code == 404


@pytest.mark.parametrize("name", [name for name in ROUTES if "set_id" in ROUTES[name]])
def test_a_class_set_is_not_reached_through_another_paper(address, name):
    other = signed_in("other")
    other.post("/papers/new/")
    path = address(name, paper_id=other.user.papers.get().pk)
    assert other.get(path).status_code == 404


def test_a_picture_is_not_reached_through_another_paper(address):
    other = signed_in("other")
    theirs = other.post("/papers/new/")["Location"]
    assert other.get(f"{theirs}pictures/gib/").status_code == 404


@pytest.mark.parametrize(
    "path", ["/", "/theory/keyway-effect/", problem_link("knuckle-joint", KNUCKLE), "/nowhere/"]
)
def test_a_students_page_needs_no_session(owner, path, django_assert_num_queries):
    with django_assert_num_queries(0):
        response = owner.get(path)
    assert not response.cookies
    assert "Cookie" not in response.get("Vary", "")
