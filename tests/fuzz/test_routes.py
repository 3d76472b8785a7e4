"""No request gives a server error, and every answer keeps to the Content-Security-Policy.

The routes come from the URLconf, so a new one is tried too.
"""

import json
from html.parser import HTMLParser
from urllib.parse import quote, urlencode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from calculators.address import HEADING_LIMITS, flattened
from calculators.engine import solve
from calculators.papers.paper_file import write_paper_file
from tests.fuzz import awkward
from tests.fuzz.site import ROUTES
from tests.instructors import KNUCKLE, fields, png, small_paper

POLICY = {
    *("default-src 'self'", "img-src 'self' data:", "object-src 'none'", "base-uri 'none'"),
    *("form-action 'self'", "frame-ancestors 'none'"),
}
NAMES = ["do", "q", "n", "node", "into", "next", "held", "slug", "marks", "attempt", "removal"]
ACTIONS = [
    *("", "save", "solve", "check", "finish", "reset", "preview", "start", "reword", "example:0"),
    *("up", "move", "duplicate", "delete", "undo", "group", "marks", "attempt", "copy", "cancel"),
]
# Each example undoes its own changes, so one database serves them all.
sharing_fixtures = settings(suppress_health_check=list(HealthCheck))
# Slow, and it reads nothing but its slug.
QUICK_ROUTES = sorted(ROUTES.keys() - {"family-pdf"})
OF_A_PROBLEM = ["problem", "problem-check", "problem-print", "practice-own", "add-problem"]
FORMS = ["paper", "paper-header", "paper-group", "paper-own", "paper-theory", "paper-numerical"]


class _Inline(HTMLParser):
    """Fails on whatever the policy would block."""

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        assert tag != "style"
        assert tag != "script" or attrs.get("src", "").startswith("/static/")
        assert not [name for name in attrs if name == "style" or name.startswith(("on", "hx-on"))]


def checked(response):
    assert response.status_code < 500
    assert set(response["Content-Security-Policy"].split("; ")) == POLICY
    if response["Content-Type"].startswith("text/html"):
        _Inline().feed(response.text)
    return response


def get(client, path, values=(), htmx=False):
    response = client.get(
        f"{path}?{urlencode(values)}", headers={"HX-Request": "true"} if htmx else {}
    )
    if response.status_code == 302:
        return checked(client.get(checked(response)["Location"]))
    return checked(response)


@pytest.mark.parametrize("route", QUICK_ROUTES)
def test_every_page_has_the_strict_policy_and_needs_nothing_inline(site, route):
    for signed_in in (False, True):
        with site.visit(signed_in) as client:
            get(client, site.address(route), KNUCKLE)


def test_so_do_the_pages_for_errors(site):
    client = Client(enforce_csrf_checks=True)
    assert get(client, "/nowhere/").status_code == 404
    assert checked(client.get("/", headers={"Host": "other.example"})).status_code == 400
    for path in ("/", "/accounts/logout/", "/papers/new/"):
        assert checked(client.post(path)).status_code == 403


@sharing_fixtures
@given(
    route=st.sampled_from(QUICK_ROUTES),
    query=awkward.edits(),
    changes=awkward.edits(),
    action=st.sampled_from(ACTIONS),
    signed_in=st.booleans(),
    htmx=st.booleans(),
)
def test_any_route(site, route, query, changes, action, signed_in, htmx):
    path, query = site.address(route), awkward.with_edits({}, query, NAMES)
    with site.visit(signed_in) as client:
        page = get(client, path, query, htmx)
        form = fields(page) if page["Content-Type"].startswith("text/html") else {}
        sent = awkward.with_edits(form | {"do": action}, changes, NAMES)
        checked(client.post(f"{path}?{urlencode(query)}", sent))


@sharing_fixtures
@given(route=st.sampled_from(QUICK_ROUTES), place=st.integers(1, 5), text=awkward.texts)
def test_mistyped_addresses(site, route, place, text):
    parts = site.address(route).split("/")
    parts[min(place, len(parts) - 1)] = quote(text, safe="") or "x"
    with site.visit() as client:
        get(client, "/".join(parts))


@sharing_fixtures
@given(
    route=st.sampled_from(OF_A_PROBLEM),
    case=awkward.examples,
    changes=awkward.edits(),
    working=awkward.edits(most=2),
    action=st.sampled_from(ACTIONS[:6]),
    htmx=st.booleans(),
)
def test_problems_and_practice(site, route, case, changes, working, action, htmx):
    problem, data = case
    results = solve(problem.slug, data).to_dict()["results"]
    of_results = [f"{kind}.{name}" for name in results for kind in ("adopt", "answer", "hint")]
    values = awkward.with_edits(flattened(data), changes, [*problem.inputs, "question", "pasted"])
    values |= awkward.with_edits({"do": action}, working, of_results)
    with site.visit() as client:
        get(client, site.address(route, problem.slug), values, htmx)


@sharing_fixtures
@given(case=awkward.examples, number=st.integers(1, 999_999_999), changes=awkward.edits())
def test_fresh_practice_questions(site, case, number, changes):
    path, client = site.address("practice-question", case[0].slug), Client()
    form = fields(get(client, path, {"n": number}))
    get(client, path, awkward.with_edits(form, changes) | {"do": "finish"})


@given(case=awkward.examples, changes=awkward.edits(most=5))
def test_reading_and_searching(case, changes):
    question = awkward.spliced(solve(case[0].slug, case[1]).question, changes)
    get(Client(), reverse("read"), {"question": question})
    get(Client(), reverse("home"), {"q": awkward.spliced(case[0].title, changes)})


@settings(max_examples=settings().max_examples // 5)
@given(st.dictionaries(st.sampled_from(list(HEADING_LIMITS)), awkward.texts, min_size=2))
def test_the_head_of_a_pdf(head):
    response = get(Client(), "/problems/knuckle-joint/pdf/", KNUCKLE | head)
    assert response.status_code in (414, 422) or response.content.startswith(b"%PDF")


@given(case=awkward.examples, changes=awkward.edits(awkward.json_values))
def test_the_api(case, changes):
    body = json.loads(json.dumps({"given": dict(case[1]), "adopt": {}}))
    text = json.dumps(awkward.with_json_edits(body, changes))
    response = checked(Client().post(f"/api/v1/problems/{case[0].slug}/", text, "application/json"))
    assert ("errors" in response.json()) == (response.status_code != 200)
    json.dumps(response.json(), allow_nan=False)


@sharing_fixtures
@given(
    route=st.sampled_from([*FORMS, "class-set-new"]),
    changes=awkward.edits(),
    action=st.just("save") | st.sampled_from(ACTIONS),
)
def test_whatever_a_form_saves_can_be_shown(site, route, changes, action):
    node = {"paper-group": "one", "paper-own": "own", "paper-theory": "theory"}.get(route, "joint")
    path = site.address(route)
    with site.visit() as client:
        form = fields(get(client, path, {"node": node})) | {"node": node, "do": action}
        if route == "class-set-new":
            form |= {"pasted": "1,Asha\n2,Binu", "do": "start", "seed": "1"}
        checked(client.post(f"{path}?node={node}", awkward.with_edits(form, changes)))
        for shown in ("papers", "paper", "paper-export", "paper-document"):
            assert get(client, site.address(shown)).status_code == 200


@sharing_fixtures
@given(changes=awkward.edits(awkward.texts | awkward.json_values, most=2))
def test_whatever_is_imported_can_be_shown(site, changes):
    document = json.loads(write_paper_file(small_paper(), {"gib": png()}))
    awkward.with_json_edits(document["paper"], changes)
    file = SimpleUploadedFile("paper.json", json.dumps(document).encode())
    with site.visit() as client:
        response = checked(client.post(reverse("paper-import"), {"file": file}))
        if response.status_code == 302:
            for page in ("", "export/", "model-answer.html", "sets/new/"):
                assert get(client, response["Location"] + page).status_code == 200
