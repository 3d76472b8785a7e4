import pytest

from tests.deployment.running import Installation
from tests.postgresql import SECRET_KEY


@pytest.fixture
def install(pytestconfig, tmp_path_factory, request):
    """Make an installation with a disk of its own. Its processes end with the test."""

    def install(database="sqlite", **env):
        if database == "postgresql":
            url = request.getfixturevalue("postgresql_cluster").new_database()
            env |= {"DATABASE_URL": url, "DESIGNSITE_SECRET_KEY": SECRET_KEY}
        made = Installation(pytestconfig.rootpath, tmp_path_factory.mktemp("site"), env)
        request.addfinalizer(made.stop)
        return made

    return install
