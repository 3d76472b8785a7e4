"""What every test shares: a throwaway data folder, seeded properties and a real browser."""

import atexit
import os
import shutil
import tempfile

import django
import pytest
from hypothesis import HealthCheck, settings

CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")

settings.register_profile(
    "quick",
    max_examples=40,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile(
    "thorough", settings.get_profile("quick"), max_examples=2000, derandomize=False
)
settings.load_profile("quick")


def pytest_configure():
    # Django starts here, not from pyproject.toml, so that it never sees the developer's own data.
    for name in list(os.environ):
        if name.startswith("DESIGNSITE_") or name == "DATABASE_URL":
            del os.environ[name]
    folder = tempfile.mkdtemp(prefix="designsite-tests-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    os.environ["DESIGNSITE_DATA"] = folder
    os.environ["DJANGO_SETTINGS_MODULE"] = "designsite.settings"
    # Playwright keeps an event loop running, which Django takes for async code.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"
    django.setup()


@pytest.fixture(scope="session")
def browser():
    """The system's Chromium, or the one that the CHROMIUM variable names."""
    from playwright.sync_api import sync_playwright

    names = [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else CHROMIUM_NAMES
    executable = next(filter(None, map(shutil.which, names)), None)
    if executable is None:
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up("No Chromium was found: install it, or set CHROMIUM to its path.")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A fresh tab, the size of a small phone."""
    context = browser.new_context(viewport={"width": 360, "height": 740})
    yield context.new_page()
    context.close()
