import json

import pytest
from django.test import Client

from calculators.engine import problems

ROUTE = "/api/v1/problems/knuckle-joint/"


def post(body, route=ROUTE):
    text = body if isinstance(body, str | bytes) else json.dumps(body)
    return Client(enforce_csrf_checks=True).post(route, text, content_type="application/json")


def test_every_type_is_listed_with_its_inputs_and_examples(client):
    listed = client.get("/api/v1/problems/").json()["problems"]
    assert [one["slug"] for one in listed] == list(problems())
    assert all(
        one["title"] and one["family"] and one["inputs"] and one["examples"] for one in listed
    )
    assert client.get(ROUTE).json() in listed


def test_a_problem_is_solved_with_no_token(given):
    results = post({"given": given, "adopt": {"rod_diameter": "3 cm"}}).json()["results"]
    required = pytest.approx(23.84, abs=0.005)
    assert results["rod_diameter"] == {"value": 30, "required": required, "unit": "mm"}


def test_bad_values_and_unknown_sizes_are_named(given):
    response = post({"given": given | {"load": "25 mm"}})
    assert (response.status_code, list(response.json()["errors"])) == (422, ["load"])
    errors = post({"given": given, "adopt": {"pin_diametre": 20}}).json()["errors"]
    assert "“pin_diameter”" in errors["pin_diametre"][0]


@pytest.mark.parametrize(
    ("body", "status", "words"),
    [
        pytest.param("{", 400, "not JSON", id="cut short"),
        pytest.param(b"\xff\xfe\xfd", 400, "not JSON", id="not text"),
        pytest.param("9" * 5000, 400, "not JSON", id="endless number"),
        pytest.param("[" * 9 + "]" * 9, 400, "8 levels", id="deep"),
        pytest.param("[" * 60_000, 400, "8 levels", id="very deep"),
        pytest.param(" " * 70_000, 413, "64 kB", id="large"),
        pytest.param([], 422, "Send an object", id="list"),
        pytest.param({"givens": {}}, 422, "“given”", id="misspelt"),
        pytest.param({"given": 3}, 422, "pairs", id="given"),
        pytest.param({"adopt": []}, 422, "pairs", id="adopt"),
    ],
)
def test_a_malformed_request_is_explained(body, status, words):
    response = post(body)
    assert response.status_code == status
    assert words in response.json()["errors"][""][0]


@pytest.mark.parametrize("route", ["/api/v1/problems/nuckle-joint/", "/api/v2/"])
def test_an_unknown_route_answers_in_json(route):
    response = post({}, route)
    assert response.status_code == 404
    assert response.json()["errors"][""]


def test_other_methods_are_refused(client):
    assert client.delete(ROUTE).status_code == 405
