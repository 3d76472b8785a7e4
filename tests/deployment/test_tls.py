from urllib.parse import urlencode

import pytest
from django.core.exceptions import ImproperlyConfigured

from designsite.tls import site_url
from tests.deployment.running import Visitor

HOST, SITE = "design.example", "https://design.example"
either_server = pytest.mark.parametrize("server", ["waitress", "gunicorn"])


def test_the_deployment_checks_are_clean_with_only_the_address_set(install):
    site = install(DESIGNSITE_SITE_URL=SITE)
    assert "no issues" in site.manage("check", "--deploy", "--fail-level", "WARNING")


@either_server
def test_behind_a_proxy(install, server):
    port = getattr(install(DESIGNSITE_SITE_URL=SITE), server)()
    plain = Visitor(port, Host=HOST)
    assert plain.get("/theory/?q=key").headers["Location"] == f"{SITE}/theory/?q=key"
    assert plain.get("/healthz").status == 200

    secure = Visitor(port, Host=HOST, X_Forwarded_Proto="https", Origin=SITE)
    assert secure.get("/").headers["Strict-Transport-Security"].startswith("max-age=2592000;")
    assert secure.sign_up().status == 302
    assert secure.cookies["sessionid"]["secure"]
    assert secure.cookies["csrftoken"]["secure"]

    long_address = "/problems/knuckle-joint/?" + urlencode({"question": "अ" * 4000})
    assert secure.send("GET", long_address, headers={"HX-Current-URL": long_address}).status == 200

    secure.headers["Origin"] = "https://other.example"
    assert not secure.post("/papers/new/").headers["Location"].removeprefix("/papers/new/")
    secure.headers["Host"] = "other.example"
    assert secure.get("/").status == 400


@either_server
def test_only_the_trusted_proxy_is_believed(install, server):
    site = install(DESIGNSITE_SITE_URL=SITE, DESIGNSITE_TRUSTED_PROXY="127.0.0.2")
    visitor = Visitor(getattr(site, server)(), Host=HOST, X_Forwarded_Proto="https")
    assert visitor.get("/").status == 301


@pytest.mark.parametrize(
    "typed", ["design.example", f"{SITE}/md", "https://", "ftp://a", f"{SITE}:x", "https://a@b"]
)
def test_an_address_that_would_not_work_is_refused(typed, monkeypatch):
    monkeypatch.setenv("DESIGNSITE_SITE_URL", typed)
    with pytest.raises(ImproperlyConfigured, match="a scheme and a host"):
        site_url()


def test_the_address_is_spelt_as_browsers_send_it(monkeypatch):
    monkeypatch.setenv("DESIGNSITE_SITE_URL", " HTTPS://Design.Example:443/")
    assert site_url() == SITE
