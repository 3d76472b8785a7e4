"""pytest may read this file before Django is set up, so models are imported inside fixtures."""

import pytest


@pytest.fixture(autouse=True)
def _accounts(db, settings):
    from tests.instructors import QUICK_HASHERS

    settings.PASSWORD_HASHERS = QUICK_HASHERS


@pytest.fixture
def owner():
    from tests.instructors import signed_in

    return signed_in("owner")


@pytest.fixture
def stored(owner):
    from tests.instructors import store_small_paper

    return store_small_paper(owner.user)


@pytest.fixture
def home(stored):
    return stored.get_absolute_url()


@pytest.fixture
def saved(owner, stored):
    """The paper as the database now has it."""
    return lambda: owner.user.papers.get(pk=stored.pk).paper


@pytest.fixture
def change(owner, stored, home):
    """Make a change in the builder, from the present revision unless another is given."""

    def change(do, node="", **values):
        revision = owner.user.papers.get(pk=stored.pk).revision
        return owner.post(home, {"do": do, "node": node, "revision": revision, **values})

    return change
