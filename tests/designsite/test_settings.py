import json
import os

import pytest
from django.core.exceptions import ImproperlyConfigured

from designsite.data_folder import data_folder, stored_secret_key

REPORT = """
import json
from django.conf import settings
from django.db import connection
print(json.dumps({
    "debug": settings.DEBUG, "key": settings.SECRET_KEY, "hosts": settings.ALLOWED_HOSTS,
    "journal": connection.cursor().execute("PRAGMA journal_mode").fetchone()[0],
    "transactions": connection.transaction_mode,
}))
"""


def report(designsite, **env):
    finished = designsite.python("-c", REPORT, DJANGO_SETTINGS_MODULE="designsite.settings", **env)
    assert finished.returncode == 0, finished.stderr
    return json.loads(finished.stdout)


def test_the_defaults_are_safe(designsite):
    assert report(designsite) == {
        "debug": False,
        "key": (designsite.data / "secret-key").read_text(),
        "hosts": ["localhost", "127.0.0.1", "[::1]"],
        "journal": "wal",
        "transactions": "IMMEDIATE",
    }


def test_the_environment_overrides_the_defaults(designsite, tmp_path):
    database = tmp_path / "elsewhere.sqlite3"
    found = report(
        designsite,
        DESIGNSITE_DEBUG="true",
        DESIGNSITE_SECRET_KEY="chosen",
        DESIGNSITE_ALLOWED_HOSTS="a.example, b.example",
        DATABASE_URL=f"sqlite:///{database.as_posix()}",
    )
    assert (found["debug"], found["key"], found["journal"]) == (True, "chosen", "wal")
    assert found["hosts"][-2:] == ["a.example", "b.example"]
    assert database.exists()
    assert list(designsite.data.iterdir()) == []


def test_the_secret_key_is_made_once_and_kept_private(tmp_path):
    key = stored_secret_key(tmp_path)
    assert len(key) >= 50
    assert stored_secret_key(tmp_path) == key
    assert os.name == "nt" or (tmp_path / "secret-key").stat().st_mode & 0o077 == 0


def test_a_data_folder_that_cannot_be_made_is_named(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("DESIGNSITE_DATA", str(tmp_path / "file" / "data"))
    with pytest.raises(ImproperlyConfigured, match="Set DESIGNSITE_DATA"):
        data_folder()
