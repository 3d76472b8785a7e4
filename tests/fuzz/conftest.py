"""pytest may read this file before Django is set up, so models are imported inside fixtures."""

import pytest


@pytest.fixture
def site(db, settings):
    from tests.fuzz.site import Site
    from tests.instructors import QUICK_HASHERS

    settings.PASSWORD_HASHERS = QUICK_HASHERS
    return Site()
