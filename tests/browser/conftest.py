"""The real site on a loopback port, and tabs that fail their test on any script or policy error."""

import threading
from wsgiref.simple_server import make_server

import pytest
from django.core.servers.basehttp import ThreadedWSGIServer
from django.core.wsgi import get_wsgi_application
from django.test.testcases import QuietWSGIRequestHandler
from playwright.sync_api import expect

expect.set_options(timeout=15_000)


@pytest.fixture(scope="session")
def site():
    application = get_wsgi_application()
    with make_server(
        "127.0.0.1", 0, application, ThreadedWSGIServer, QuietWSGIRequestHandler
    ) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


@pytest.fixture
def visit(browser, site):
    contexts, complaints = [], []

    def visit(path, width=360, **options):
        viewport = {"width": width, "height": 740}
        contexts.append(browser.new_context(base_url=site, viewport=viewport, **options))
        tab = contexts[-1].new_page()
        tab.on("pageerror", lambda error: complaints.append(str(error)))
        tab.on("console", lambda said: "Policy" in said.text and complaints.append(said.text))
        tab.on("request", lambda r: r.url.startswith(site) or complaints.append(r.url))
        tab.goto(path)
        return tab

    yield visit
    for context in contexts:
        context.close()
    assert complaints == []
