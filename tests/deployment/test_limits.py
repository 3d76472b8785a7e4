"""The limits that docs/running.md states."""

import sys
from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from tests.deployment.oversized import CASES, MB
from tests.instructors import PASSWORD, QUICK_HASHERS, fields, signed_in, store_small_paper


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")
def test_each_limit_holds_under_a_memory_cap(install):
    finished = install().python(
        "-m", "tests.deployment.oversized", DJANGO_SETTINGS_MODULE="designsite.settings"
    )
    assert finished.returncode == 0, finished.stdout + finished.stderr
    assert len(finished.stdout.splitlines()) == len(CASES)


@pytest.fixture
def owner(db, settings):
    settings.PASSWORD_HASHERS = QUICK_HASHERS
    return signed_in("owner")


def test_only_the_routes_that_take_a_file_take_more_than_a_megabyte(owner):
    paper = store_small_paper(owner.user).get_absolute_url()

    def refused(path, size):
        file = SimpleUploadedFile("file", bytes(size))
        return owner.post(path, {"file": file}).status_code == 413

    for path in ("/", "/accounts/login/", "/papers/new/", paper, f"{paper}header/"):
        assert refused(path, MB)
        assert not refused(path, MB - 1000)
    for path in ("/papers/import/", f"{paper}own/", f"{paper}sets/new/"):
        assert refused(path, 26 * MB)
        assert not refused(path, 25 * MB)


def test_sign_up_is_bounded_for_the_site_by_the_hour_and_never_by_address(owner, settings):
    settings.SIGN_UPS_AN_HOUR = 3

    def sign_up(name):
        form = {"username": name, "password1": PASSWORD, "password2": PASSWORD}
        return Client().post(reverse("sign-up"), form)

    assert [sign_up(name).status_code for name in "abc"] == [302, 302, 429]
    refusal = sign_up("kept")
    assert "Try again later" in refusal.text
    assert fields(refusal)["username"] == "kept"
    assert (
        Client().post(reverse("login"), {"username": "a", "password": PASSWORD}).status_code == 302
    )
    User.objects.update(date_joined=timezone.now() - timedelta(minutes=61))
    assert sign_up("c").status_code == 302
