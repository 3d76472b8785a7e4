import json

import pytest
from pypdf import PdfReader

from calculators.address import given_and_adopted
from designsite.cli import main

# The rod needs √(4 × 25000 / (π × 56)) = 23.84 mm.
KNUCKLE = [
    "solve",
    "knuckle-joint",
    "load=25 kN",
    "allowable_tension=56",
    "allowable_shear=40",
    "allowable_crushing=70",
]


def test_solve_prints_the_working_as_text(capsys):
    assert main(KNUCKLE) == 0
    text = capsys.readouterr().out
    parts = [text.index(part) for part in ("\nGiven\n", "\n1. ", "= 23.84 mm", "\nAnswer\n")]
    assert parts == sorted(parts)


def test_solve_prints_json_that_follows_an_adopted_size(capsys):
    assert main([*KNUCKLE, "--json", "adopt.rod_diameter=30"]) == 0
    rod = json.loads(capsys.readouterr().out)["results"]["rod_diameter"]
    assert rod == {"value": 30, "required": pytest.approx(23.84, abs=0.005), "unit": "mm"}


def test_solve_writes_a_pdf_with_the_students_name(tmp_path):
    assert main([*KNUCKLE, "student=K. Rao", "--pdf", str(tmp_path / "sheet.pdf")]) == 0
    assert "K. Rao" in PdfReader(tmp_path / "sheet.pdf").pages[0].extract_text()


def test_a_pdf_that_cannot_be_written_is_reported(tmp_path, capsys):
    assert main([*KNUCKLE, "--pdf", str(tmp_path / "missing" / "sheet.pdf")]) == 1
    assert "Cannot write" in capsys.readouterr().err


def test_bad_input_is_named_and_fails(capsys):
    assert main([*KNUCKLE, "load=25 mm", "--json"]) == 2
    printed = capsys.readouterr()
    assert printed.err.startswith("load: This is a length")
    assert list(json.loads(printed.out)["errors"]) == ["load"]


def test_a_misspelt_type_suggests_the_nearest(capsys):
    assert main(["solve", "nuckle-joint"]) == 2
    assert "“knuckle-joint”" in capsys.readouterr().err


def test_solve_alone_lists_the_types(capsys):
    assert main(["solve"]) == 0
    assert "knuckle-joint" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["solve", "shaft", "power=15", "kW"], "Quote a value"), (["--port", "70000"], "0 to 65535")],
)
def test_a_malformed_command_line_is_explained(arguments, message, capsys):
    with pytest.raises(SystemExit):
        main(arguments)
    assert message in capsys.readouterr().err


def test_rows_are_gathered_in_the_order_of_their_numbers():
    values = {"loads-10-at": "c", "loads-2-at": "a", "loads-2-force": "b", "span": "1 m"}
    given = {"span": "1 m", "loads": [{"at": "a", "force": "b"}, {"at": "c"}]}
    assert given_and_adopted(values | {"adopt.diameter": "40"}) == (given, {"diameter": "40"})


def test_the_working_survives_a_pipe_that_is_not_unicode(designsite):
    assert "π" in designsite.run(*KNUCKLE, PYTHONIOENCODING="cp1252").stdout


def test_manage_runs_djangos_commands(designsite):
    finished = designsite.run("manage", "check")
    assert "no issues" in finished.stdout, finished.stderr
