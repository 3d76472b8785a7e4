import gzip
import json
import os

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command

from calculators.models import StoredPaper
from tests.instructors import PASSWORD, store_small_paper

FILL = """
from calculators.jobs import orders
from calculators.papers.class_list import Student
from designsite.database import migrate
from tests.instructors import signed_in, store_small_paper
migrate()
for name in ("gone", "राव"):
    stored = store_small_paper(signed_in(name).user)
stored.remove(1, "theory")
stored.share()
class_set = orders.start(stored, [Student("007", "அனில்\\u2028")], {}, "seed")
class_set.jobs.create(name="answer-key.csv", state="done", data=bytes(range(256)))
type(stored.owner).objects.filter(username="gone").delete()
"""
EVERY_ROW = """
import json
from django.apps import apps
shown = lambda value: bytes(value).hex() if isinstance(value, bytes | memoryview) else str(value)
tables = {m.__name__: list(m._base_manager.order_by("pk").values()) for m in apps.get_models()}
print(json.dumps(tables, default=shown))
"""
CARRY_ON = """
from tests.instructors import signed_in, store_small_paper
print(store_small_paper(signed_in("new").user).owner_id)
"""
# Another connection saves, after the papers have been read and before their pictures are.
SAVE_MIDWAY = """
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from django.db.models.signals import post_init
from calculators.backup import back_up
from calculators.models import StoredPaper
from tests.instructors import signed_in, store_small_paper

def save(**_):
    post_init.disconnect(save, StoredPaper)
    ThreadPoolExecutor().submit(lambda: store_small_paper(signed_in("late").user)).result()

post_init.connect(save, StoredPaper)
back_up(Path("{}"))
assert StoredPaper.objects.count() == 2
"""


@pytest.mark.parametrize("route", ["sqlite postgresql", "postgresql sqlite"])
def test_a_backup_made_during_a_save_restores_every_row_of_one_moment(install, route, tmp_path):
    old, new = map(install, route.split())
    file = tmp_path / "site.backup"
    before = json.loads(old.shell(FILL + EVERY_ROW + SAVE_MIDWAY.format(file.as_posix())))
    assert all(before[name] for name in ("User", "Picture", "Removal", "StoredClassSet", "Job"))
    assert new.manage("restore", file) == "Restored. Accounts: 1. Papers: 1.\n"
    after, next_account = map(json.loads, new.shell(EVERY_ROW + CARRY_ON).splitlines())
    assert after == before | {"Session": []}
    assert next_account > before["User"][0]["id"]


def test_a_database_that_was_never_used_is_not_backed_up(install):
    site = install()
    assert "This database is empty" in site.run("manage", "backup", "file").stderr
    assert list(site.folder.iterdir()) == [site.data]


@pytest.fixture
def backup(transactional_db, tmp_path):
    """Of one account, after which a second has signed up."""
    store_small_paper(User.objects.create_user("first", password=PASSWORD))
    call_command("backup", tmp_path / "backup")
    store_small_paper(User.objects.create_user("second"))
    return tmp_path / "backup"


def test_nothing_is_overwritten_unless_asked(backup):
    content = backup.read_bytes()
    assert os.name == "nt" or backup.stat().st_mode & 0o077 == 0
    for command in ("backup", "restore"):
        with pytest.raises(CommandError, match="--overwrite"):
            call_command(command, backup)
    assert (backup.read_bytes(), User.objects.count()) == (content, 2)
    call_command("restore", backup, "--overwrite")
    assert StoredPaper.objects.get().owner.check_password(PASSWORD)


def with_migrations(change):
    def rewritten(content):
        heading, rows = gzip.decompress(content).split(b"\n", 1)
        heading = json.loads(heading)
        heading["migrations"] = change(heading["migrations"])
        return gzip.compress(json.dumps(heading).encode() + b"\n" + rows)

    return rewritten


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda content: content[:-200], "damaged|Nothing was changed"),
        (lambda content: content[:-8] + bytes(8), "Nothing was changed"),
        (lambda content: gzip.compress(gzip.decompress(content) + b"{}\n"), "Nothing was changed"),
        (lambda _: b"", "not a Designsite backup"),
        (lambda _: b"%PDF-1.7", "not a Designsite backup"),
        (with_migrations(lambda old: [*old, ["calculators", "9999_later"]]), "newer Designsite"),
        (with_migrations(lambda _: [["auth", "0001_initial"]]), "the release that made it"),
    ],
)
def test_a_backup_that_cannot_be_used_changes_nothing(backup, spoil, message):
    backup.write_bytes(spoil(backup.read_bytes()))
    with pytest.raises(CommandError, match=message):
        call_command("restore", backup, "--overwrite")
    assert StoredPaper.objects.count() == 2


@pytest.mark.parametrize(("command", "message"), [("backup", "write"), ("restore", "read")])
def test_a_missing_folder_is_named(transactional_db, tmp_path, command, message):
    with pytest.raises(CommandError, match=f"Cannot {message} .*missing"):
        call_command(command, tmp_path / "missing" / "backup")
