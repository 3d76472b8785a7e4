"""The whole database as one file, which SQLite and PostgreSQL can each write and read.

It is gzipped JSON Lines: a heading that lists the migrations, then a line for each row.
"""

import datetime
import gzip
import json
import os
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from django.apps import apps
from django.contrib.auth import get_user_model
from django.core import serializers
from django.core.management.color import no_style
from django.core.serializers.base import DeserializationError
from django.core.serializers.json import DjangoJSONEncoder
from django.db import DatabaseError, connection, migrations, models, transaction
from django.db.migrations.loader import MigrationLoader

FORMAT = "designsite-backup"
# A row may hold a whole class's PDF.
_ROWS_AT_A_TIME = 10
_LONGEST_HEADING = 1024 * 1024
_DAMAGE = (EOFError, zlib.error, gzip.BadGzipFile, ValueError, DeserializationError)


class BackupError(Exception):
    """The message is for whoever runs the site."""


class _ExactEncoder(DjangoJSONEncoder):
    """Django's own rounds times to the millisecond."""

    def default(self, o: Any) -> Any:
        return o.isoformat() if isinstance(o, datetime.datetime) else super().default(o)


def back_up(path: Path) -> None:
    """Written aside and then moved, so that a failure leaves an earlier backup as it was."""
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".backup-") as folder:
        draft = Path(folder, path.name)
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            with gzip.open(file, "wt", compresslevel=3, encoding="ascii") as lines, _snapshot():
                _write(lines)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)


def restore(path: Path, *, overwrite: bool) -> None:
    """All or nothing: if the file turns out to be damaged, the database stays as it was."""
    with gzip.open(path, "rt", encoding="ascii") as lines:
        _check_release(_migrations_in(lines))
        try:
            with transaction.atomic():
                if not overwrite and get_user_model().objects.exists():
                    raise BackupError(
                        "This database has accounts already. Add --overwrite to replace all of it."
                    )
                _replace_rows(lines)
        except (*_DAMAGE, DatabaseError) as error:
            reason = str(error.__cause__ or error)[:200]
            raise BackupError(f"Nothing was changed. The backup cannot be read: {reason}") from None


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every table as it was at one moment, while saves go on."""
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    # atomic() would take SQLite's write lock.
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _write(lines: IO[str]) -> None:
    loader = MigrationLoader(connection)
    if not loader.applied_migrations:
        raise BackupError("This database is empty. Check DESIGNSITE_DATA and DATABASE_URL.")
    if set(loader.applied_migrations) != set(loader.disk_migrations):
        raise BackupError("This database is of another release. Back it up with that one.")
    print(json.dumps({"format": FORMAT, "migrations": sorted(loader.disk_migrations)}), file=lines)
    serializers.serialize("jsonl", _rows(), stream=lines, cls=_ExactEncoder, ensure_ascii=True)


def _rows() -> Iterator[models.Model]:
    for model in apps.get_models():
        # Whoever holds a backup must not find live logins in it.
        if model._meta.app_label != "sessions":
            yield from model._base_manager.order_by("pk").iterator(_ROWS_AT_A_TIME)


def _migrations_in(lines: IO[str]) -> set[tuple[str, str]]:
    try:
        heading = json.loads(lines.readline(_LONGEST_HEADING))
        if heading["format"] == FORMAT:
            return {(app, name) for app, name in heading["migrations"]}
    except (*_DAMAGE, LookupError, TypeError):
        pass
    raise BackupError("This is not a Designsite backup, or it is damaged.")


def _check_release(theirs: set[tuple[str, str]]) -> None:
    """An older backup fits the present tables, unless a later migration rewrites rows."""
    ours = MigrationLoader(None).disk_migrations
    if theirs - ours.keys():
        raise BackupError("This backup is from a newer Designsite. Upgrade, then restore it.")
    their_apps = {app for app, _ in theirs}
    later = (ours[key] for key in ours.keys() - theirs if key[0] in their_apps)
    rewriting = (migrations.RunPython, migrations.RunSQL)
    if any(isinstance(step, rewriting) for migration in later for step in migration.operations):
        raise BackupError("Restore this backup with the release that made it, then upgrade.")


def _replace_rows(lines: IO[str]) -> None:
    tables = connection.introspection.django_table_names()
    connection.ops.execute_sql_flush(connection.ops.sql_flush(no_style(), tables))
    for row in serializers.deserialize("jsonl", lines):
        row.save()
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), apps.get_models()):
            cursor.execute(statement)
