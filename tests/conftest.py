"""What every test shares: throwaway data, seeded properties and a real browser."""

import atexit
import os
import shutil
import tempfile
from contextlib import ExitStack

import django
import pytest
from hypothesis import HealthCheck, settings

from tests import postgresql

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


def pytest_addoption(parser):
    parser.addoption(
        "--postgresql",
        action="store_true",
        help="run only the tests that use Django's database, on a throwaway PostgreSQL",
    )


def pytest_configure(config):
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
    if config.getoption("postgresql"):
        _use_postgresql(config)
    django.setup()
    os.environ.pop("DATABASE_URL", None)


def _use_postgresql(config):
    if not postgresql.programs():
        raise pytest.UsageError(postgresql.MISSING)
    running = ExitStack()
    config.add_cleanup(running.close)
    os.environ["DATABASE_URL"] = running.enter_context(postgresql.cluster()).new_database()
    os.environ["DESIGNSITE_SECRET_KEY"] = postgresql.SECRET_KEY


def pytest_collection_modifyitems(config, items):
    if config.getoption("postgresql"):
        items[:] = filter(_uses_the_database, items)


def _uses_the_database(item):
    return item.get_closest_marker("django_db") or {"db", "transactional_db"} & {*item.fixturenames}


def _lacking(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def postgresql_cluster():
    if not postgresql.programs():
        _lacking(postgresql.MISSING)
    with postgresql.cluster() as cluster:
        yield cluster


@pytest.fixture(scope="session")
def browser():
    """The system's Chromium, or the one that the CHROMIUM variable names."""
    from playwright.sync_api import sync_playwright

    names = [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else CHROMIUM_NAMES
    executable = next(filter(None, map(shutil.which, names)), None)
    if executable is None:
        _lacking("No Chromium was found: install it, or set CHROMIUM to its path.")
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
