import csv
import os
import subprocess
import sys

import pytest

from designsite.cli import main


def test_a_class_gets_its_three_files_with_no_database(version_1, tmp_path, pytestconfig):
    students, out = tmp_path / "class.csv", tmp_path / "new" / "out"
    students.write_text("Roll No.;Name\n007;Rao, K.\n008;Das", encoding="utf-16")
    arguments = ["paper", str(version_1), "--class-list", str(students)]
    done = subprocess.run(
        [sys.executable, "-m", "designsite", *arguments, "--out", out],
        cwd=pytestconfig.rootpath,
        env=os.environ | {"DESIGNSITE_DATA": str(tmp_path / "data")},
        capture_output=True,
        check=True,
    )
    assert b"Question papers: 2 of 2" in done.stderr
    assert not list(tmp_path.rglob("*.sqlite3"))
    names = {file.name for file in out.iterdir()}
    assert names == {"question-paper.pdf", "model-answer.pdf", "answer-key.csv"}
    key = (out / "answer-key.csv").read_text(encoding="utf-8-sig")
    assert [row["roll_number"] for row in csv.DictReader(key.splitlines())] == ["007", "008"]

    # A key made later must fit the papers that were handed out.
    assert main([*arguments, "--key-only", "--out", str(tmp_path / "key")]) == 0
    [again] = (tmp_path / "key").iterdir()
    assert again.read_text(encoding="utf-8-sig") == key


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["missing.json"], 2, "Cannot read missing.json"),
        (["twice.csv"], 2, "not a Designsite paper file"),
        (["sample", "--class-list", "twice.csv"], 2, "Line 2: roll number 7 is already on line 1"),
        (["sample", "--out", "twice.csv"], 1, "Cannot write twice.csv"),
    ],
)
def test_errors_are_plain(tmp_path, monkeypatch, capsys, arguments, status, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "twice.csv").write_text("7,Rao\n7,Das")
    assert main(["paper", "--out", "out", *arguments]) == status
    assert message in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
