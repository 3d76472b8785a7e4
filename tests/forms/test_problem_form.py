import pytest

from calculators.forms import Attempt, ProblemForm


@pytest.fixture
def form(enter):
    return lambda query: ProblemForm(Attempt(enter(query)))


def test_main_inputs_come_first_with_symbol_unit_and_other_names(form):
    span, loads = form("").main
    box = span.field.box
    assert (box.symbol, box.unit, box.hint) == ("L", "mm", "Also: l, distance between bearings.")
    assert [field.name for field in loads.rows[0].usual][:2] == ["loads-0-kind", "loads-0-force"]
    assert loads.rows[0].usual[1].field.box.symbol == "W_1"


@pytest.mark.parametrize(
    ("query", "unfolded"),
    [("span=9", []), ("power=5", ["Drive"]), ("section=hollow", ["Section"]), ("lining=3", [])],
)
def test_a_fold_is_open_if_it_shows_a_value(form, query, unfolded):
    assert [fold.title for fold in form(query).folds if fold.is_open] == unfolded


def test_a_folded_default_is_sent_as_empty_unless_it_was_stated(form):
    assert form("").fields["section"].box.options[0] == ("", "Solid", True)
    assert form("section=solid").fields["section"].box.options[0] == ("solid", "Solid", True)


def test_an_unknown_option_is_kept_and_refused(form):
    box = form("section=oval").fields["section"].box
    assert box.options[-1] == ("oval", "oval", True)
    assert box.invalid
