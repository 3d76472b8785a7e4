"""Which database to use, and bringing its tables up to date."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import environ
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import OperationalError, connection, connections
from filelock import FileLock

SQLITE = "django.db.backends.sqlite3"
_OPTIONS: dict[str, dict[str, object]] = {
    # Readers never wait for a writer, and writers queue instead of failing as "locked".
    # FULL: a save is on the disk before it is acknowledged, should a laptop's battery die.
    SQLITE: {
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
    },
    "django.db.backends.postgresql": {"connect_timeout": 5},
}
# Any number will do, so long as every server uses the same.
_MIGRATION_LOCK = 0xDE5167


def database_settings(url: str, folder: Path) -> dict[str, Any]:
    default = {"ENGINE": SQLITE, "NAME": folder / "designsite.sqlite3"}
    database: dict[str, Any] = environ.Env.db_url_config(url) if url else default
    if database.get("ENGINE") not in _OPTIONS:
        raise ImproperlyConfigured("DATABASE_URL must start with postgres:// or sqlite://")
    return database | {"OPTIONS": _OPTIONS[database["ENGINE"]] | database.get("OPTIONS", {})}


def migrate() -> None:
    """Of servers and workers that start together, one migrates while the others wait."""
    try:
        with _alone():
            call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
    except OperationalError as error:
        raise ImproperlyConfigured(f"Cannot use the database: {error}") from error
    finally:
        connections.close_all()


@contextmanager
def _alone() -> Iterator[None]:
    if connection.vendor == "postgresql":
        # Held until the connection closes.
        connection.cursor().execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
        yield
    else:
        with FileLock(settings.DATA_DIR / "migrate.lock"):
            yield
