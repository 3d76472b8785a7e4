"""Particular awkward requests, most of them for PostgreSQL, which can store no NUL."""

import json
from urllib.parse import quote, urlencode

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from calculators.forms.accounts import SignUpForm
from calculators.models import StoredPaper
from calculators.papers.paper_file import write_paper_file
from calculators.papers.printing import model_answer_html
from calculators.papers.sample import sample_paper
from tests.instructors import KNUCKLE, PASSWORD, fields, png, small_paper

NUL = "a\0b"


def test_a_nul_in_an_imported_paper(site):
    paper = small_paper()
    paper.header.subject = "HERE"
    text = write_paper_file(paper, {"gib": png()}).replace(b'"HERE"', json.dumps(NUL).encode())
    with site.visit() as client:
        response = client.post("/papers/import/", {"file": SimpleUploadedFile("p.json", text)})
        assert response.status_code == 302
        assert site.user.papers.first().paper.header.subject == "ab"


def test_a_nul_in_a_question_that_is_added_to_a_paper(site):
    with site.visit() as client:
        path = f"{site.address('add-problem')}?{urlencode(KNUCKLE | {'question': NUL})}"
        assert client.post(path, {"place": "new", "marks": 8}).status_code == 302
        assert site.user.papers.first().paper.items()[0].wording == "ab"


@pytest.mark.parametrize("name", [NUL, "a" * 1000])
def test_an_impossible_username(site, name):
    response = Client().post("/accounts/login/", {"username": name, "password": PASSWORD})
    assert response.status_code == 200


@pytest.mark.parametrize("name", [NUL, "a" * 1000])
def test_a_failed_login_with_odd_fields(site, name):
    form = {"username": "owner", "password": "wrong", "next": name, "held": name}
    response = Client().post(f"/accounts/login/?x={quote(name)}", form)
    assert response.status_code == 200


@pytest.mark.parametrize("path", ["/accounts/reset/YQBi/a-b/", "/accounts/reset/MQ/%00/"])
def test_a_reset_link_with_a_nul(site, path):
    assert Client().get(path).status_code == 200


def test_a_nul_in_the_login_cookie(site):
    assert (
        Client().get("/papers/", headers={"Cookie": r'sessionid="abcdefgh\000"'}).status_code == 200
    )


@pytest.mark.parametrize("route", ["paper-numerical", "paper-own", "paper-header"])
def test_a_nul_in_each_field_of_a_form(site, route):
    path = site.address(route) + ("?node=own" if route == "paper-own" else "?node=joint")
    with site.visit() as client:
        form = fields(client.get(path))
    for name, value in form.items():
        with site.visit() as client:
            assert client.post(path, form | {name: value + "\0"}).status_code < 500


def test_a_stored_paper_prints_the_same_though_postgresql_reorders_its_keys(site):
    stored = StoredPaper.start(site.user, sample_paper())
    stored.refresh_from_db()
    assert model_answer_html(stored.paper, {}) == model_answer_html(sample_paper(), {})


def test_a_name_that_is_taken_between_its_check_and_its_save(site, monkeypatch):
    def save(form, commit):
        User.objects.create_user("twice")
        return form.instance

    monkeypatch.setattr(SignUpForm, "save", save)
    form = {"username": "twice", "password1": PASSWORD, "password2": PASSWORD}
    assert "has just been made" in Client().post("/accounts/sign-up/", form).text
