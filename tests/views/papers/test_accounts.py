import re
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.core.management import call_command, get_commands
from django.test import Client
from django.utils import timezone

from tests.instructors import PASSWORD, fields, signed_in, small_paper

LOGIN = "/accounts/login/"
NEW_PASSWORD = {"new_password1": "cotter-pin-77", "new_password2": "cotter-pin-77"}
WORK = "An hour’s <work>\nover two lines"


def sign_in(client, name="owner", password=PASSWORD, page=None):
    typed = fields(page or client.get(LOGIN)) | {"username": name, "password": password}
    return client.post(LOGIN, typed, follow=True)


def is_signed_in(client):
    return "Your papers" in client.get("/papers/").text


@pytest.fixture
def tab(owner):
    """A browser that checks CSRF tokens, signed in as the owner."""
    client = Client(enforce_csrf_checks=True)
    sign_in(client)
    return client


@pytest.mark.parametrize("htmx", [False, True])
@pytest.mark.parametrize("ending", ["session expired", "cookies cleared"])
def test_typed_work_survives_the_end_of_a_login(tab, home, saved, ending, htmx):
    path = f"{home}numerical/knuckle-joint/?node=joint"
    typed = fields(tab.get(path)) | {"item-note": WORK, "load": "30 kN"}
    Session.objects.all().delete()
    if ending == "cookies cleared":
        tab.cookies.clear()
    login = tab.post(path, typed, headers={"HX-Request": "true"} if htmx else {})
    assert login.text.startswith("<!doctype html>")
    assert "Your login has ended" in login.text
    assert login.get("HX-Retarget") == ("body" if htmx else None)
    back = sign_in(tab, page=sign_in(tab, password="wrong", page=login))
    assert "Not saved yet" in back.text
    assert saved() == small_paper()
    tab.post(path, fields(back))
    assert (saved().questions[1].note, saved().questions[1].given["load"]) == (WORK, "30 kN")


def test_a_stale_token_after_signing_in_again_keeps_the_work_unsaved(tab, home, saved):
    typed = fields(tab.get(f"{home}own/")) | {"item-text": WORK}
    sign_in(tab)
    back = tab.post(f"{home}own/", typed, follow=True)
    assert fields(back)["item-text"] == WORK
    assert saved() == small_paper()
    assert fields(tab.get(f"{home}own/"))["item-text"] == ""


def test_a_click_in_the_builder_is_offered_again_after_signing_in(tab, home, saved):
    tab.cookies.clear()
    back = sign_in(tab, page=tab.post(home, {"do": "delete", "node": "own", "revision": 1}))
    assert "You asked to delete question 1(b)" in back.text
    assert saved() == small_paper()


def test_a_login_page_that_has_itself_gone_stale_still_holds_the_work(tab, home):
    tab.cookies.clear()
    login = tab.post(f"{home}own/", {"item-text": WORK, "revision": 1})
    tab.cookies.clear()
    again = sign_in(tab, page=login)
    assert PASSWORD not in again.text
    assert fields(sign_in(tab, page=again))["item-text"] == WORK


@pytest.mark.parametrize("held", ["{", "[]", '{"path": "/papers/import/", "fields": 3}'])
def test_damaged_held_work_is_passed_over(client, owner, held):
    typed = {"username": "owner", "password": PASSWORD, "held": held, "next": "/papers/import/"}
    assert "Import a paper" in client.post(LOGIN, typed, follow=True).text


def test_five_wrong_passwords_lock_the_name_but_not_the_address(client, owner):
    signed_in("colleague")
    statuses = [sign_in(client, password="wrong").status_code for _ in range(5)]
    assert statuses == [200, 200, 200, 200, 429]
    elsewhere = Client(REMOTE_ADDR="192.0.2.7")
    assert "locked for up to 15 minutes" in sign_in(elsewhere).text
    assert not is_signed_in(elsewhere)
    assert "Your papers" in sign_in(client, "colleague").text
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert "Your papers" in sign_in(elsewhere).text


def test_without_mail_the_page_names_commands_that_exist(client, owner):
    named = re.findall(r"designsite manage (\w+)", client.get("/accounts/reset/").text)
    assert named == ["changepassword", "axes_reset_username"]
    assert set(named) <= get_commands().keys()
    for _ in range(5):
        sign_in(client, password="wrong")
    call_command("axes_reset_username", "owner")
    assert "Your papers" in sign_in(client).text


def test_a_reset_by_mail_uses_the_sites_address_and_lifts_a_lock(
    client, owner, settings, mailoutbox
):
    settings.SENDS_MAIL, settings.SITE_URL = True, "https://design.example"
    owner.post("/accounts/email/", {"email": "owner@design.example"})
    for _ in range(5):
        sign_in(client, password="wrong")
    client.post("/accounts/reset/", {"email": "owner@design.example"})
    path = re.search(r"https://design\.example(/\S+)", mailoutbox[0].body)[1]
    client.post(client.get(path)["Location"], NEW_PASSWORD)
    assert "Your papers" in sign_in(client, password="cotter-pin-77").text
    assert "has been used" in Client().get(path, follow=True).text


def test_changing_the_password_ends_other_logins(owner, tab):
    owner.post("/accounts/password/", {"old_password": PASSWORD, **NEW_PASSWORD})
    assert (is_signed_in(owner), is_signed_in(tab)) == (True, False)


def test_sign_up_refuses_a_weak_password_and_a_way_off_the_site(client):
    weak = {"username": "new", "password1": "password", "password2": "password"}
    assert "too common" in client.post("/accounts/sign-up/", weak).text
    good = weak | {"password1": PASSWORD, "password2": PASSWORD, "next": "//elsewhere.example/"}
    assert client.post("/accounts/sign-up/", good)["Location"] == "/papers/"
    client.post("/accounts/logout/")
    assert not is_signed_in(client)


def test_sign_up_can_be_closed(client, settings):
    settings.SIGN_UP_OPEN = False
    typed = {"username": "new", "password1": PASSWORD, "password2": PASSWORD}
    assert client.post("/accounts/sign-up/", typed).status_code == 403
    assert not User.objects.exists()
    for path in ("/papers/", "/papers/sample/", LOGIN):
        assert "sign-up" not in client.get(path).text
