import pytest

from calculators.forms import Attempt


def notes(attempt, name):
    return [(note.tone, note.text.replace("\xa0", " ")) for note in attempt.notes[name]]


@pytest.mark.parametrize(
    ("name", "typed", "read"),
    [
        ("power", "15 H.P.", "11.19 kW"),
        ("span", "160 cm", "1600 mm"),
        ("span", "1234.56", "1234.56 mm"),
        ("loads-0-force", "1,20,000", "120 kN"),
    ],
)
def test_a_field_says_how_it_was_read(enter, name, typed, read):
    assert notes(Attempt(enter(f"{name}={typed}")), name)[0] == ("reading", f"Read as {read}")


def test_a_doubtful_unit_is_questioned_beside_its_field(enter):
    reading, doubt = notes(Attempt(enter("span=900 m")), "span")
    assert (reading[0], doubt[0]) == ("reading", "warning")
    assert "Was 900 mm meant?" in doubt[1]


def test_an_empty_field_is_an_error_only_once_solve_is_pressed(enter):
    assert not Attempt(enter("")).errors
    assert notes(Attempt(enter("power=1")), "span")[0][0] == "needed"
    assert notes(Attempt(enter(""), insists=True), "span")[0][0] == "error"


def test_a_fault_in_a_row_names_its_row(enter):
    (fault,) = Attempt(enter("span=900&loads-0-force=1&loads-1-force=abc")).faults
    assert (fault.field, fault.label) == ("loads-1-force", "Force (row 2)")


def test_too_many_rows_are_refused_with_the_limit(enter):
    attempt = Attempt(enter("span=900&" + "&".join(f"loads-{n}-force=1" for n in range(99))))
    assert attempt.solution is None
    assert "40" in notes(attempt, "loads")[0][1]


def test_a_refused_size_leaves_the_working_but_no_sheet(enter):
    attempt = Attempt(enter("span=900&adopt.depth=-3"))
    assert attempt.solution.results["depth"].value == 900 / 30
    assert attempt.size_boxes["depth"].text == "-3"
    assert attempt.size_boxes["depth"].errors
    assert attempt.printable is None


def test_sizes_keep_a_box_while_the_data_are_wrong(enter):
    (box,) = Attempt(enter("span=abc&adopt.depth=35")).stray_sizes
    assert (box.name, box.text) == ("depth", "35")
