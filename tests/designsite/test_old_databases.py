"""A database that an earlier release wrote must still open. Add a dump here with each release."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.instructors import PASSWORD

REPORT = f"""
import json
from calculators.models import StoredPaper
from calculators.papers.answer_key import key_csv
from calculators.papers.soundness import broken_items
stored = StoredPaper.objects.get(share_token="kept-link")
stored.restore(stored.revision, stored.removals.get())
class_set = stored.class_sets.get()
print(json.dumps({{
    "students": [one.name for one in class_set.class_set.students],
    "same key": key_csv(class_set.class_set) == class_set.jobs.get(name="answer-key.csv").data,
    "signs in": stored.owner.check_password("{PASSWORD}"),
    "kinds": [item.kind for item in stored.paper.items()],
    "broken": broken_items(stored.paper, stored.picture_data()),
}}))
"""


@pytest.mark.parametrize(
    "dump", sorted(Path(__file__).with_name("databases").glob("*.sql")), ids=lambda dump: dump.stem
)
def test_its_account_paper_picture_deletion_and_class_set_survive_migrating(designsite, dump):
    designsite.data.mkdir()
    with closing(sqlite3.connect(designsite.data / "designsite.sqlite3")) as database:
        database.executescript(dump.read_text(encoding="utf-8"))
    assert designsite.run("manage", "migrate").returncode == 0
    finished = designsite.run("manage", "shell", "--no-imports", "-c", REPORT)
    assert finished.returncode == 0, finished.stderr
    expected = {"signs in": True, "kinds": ["theory", "own", "numerical"], "broken": []}
    expected |= {"students": ["Rao, K.", "Meena S"], "same key": True}
    assert json.loads(finished.stdout) == expected
