import pytest

from calculators.engine import problems
from calculators.papers.document import NumericalItem, OwnItem
from calculators.papers.soundness import item_fault
from calculators.papers.wording import (
    question_html,
    question_text,
    unfollowed_inputs,
    unstated_values,
    with_placeholders,
)


@pytest.fixture
def spring():
    given = {"load": "1.5 kN", "deflection": "40 mm", "spring_index": "6", "allowable_shear": "450"}
    return NumericalItem(problem="helical-spring", given=given)


def test_our_question_follows_other_numbers(joint):
    assert "25\xa0kN" in question_text(joint)
    assert "31\xa0kN" in question_text(joint, joint.given | {"load": "31000 N"})


def test_placeholders_are_filled_and_all_other_text_is_left_alone(joint):
    joint.wording = "Pull {load} = {load:N}; {{ 7*7 }} {0} {load.real} {x} %s <img src=x> σ_t"
    rest = "{{ 7*7 }} {0} {load.real} {x} %s"
    assert question_text(joint) == f"Pull 25\xa0kN = 25000\xa0N; {rest} <img src=x> σ_t"
    assert question_html(joint).endswith(f"{rest} &lt;img src=x&gt; σ_t")
    assert question_html(OwnItem(text="d_1 <b>")) == "d_1 &lt;b&gt;"


@pytest.mark.parametrize(
    ("typed", "saved"),
    [
        ("A load of 1.5 kN.", "A load of {load}."),
        ("A load of 1.5KN, and 40mm", "A load of {load}, and {deflection}"),
        ("A load of 1,500 N (at 450 N/mm2).", "A load of {load:N} (at {allowable_shear:N/mm²})."),
        ("The index is 6. See Fig. 6.", "The index is {spring_index}. See Fig. 6."),
        ("A gap of 6 mm; K = 6C − 1; 140 mm; 40 kN", None),
        ("It deflects 40 mm inside a 40 mm bore.", None),
        ("{load}, that is 1.5 kN", None),
    ],
)
def test_values_become_placeholders_where_there_is_no_doubt(spring, typed, saved):
    assert with_placeholders(typed, spring) == (saved or typed)


def test_a_value_that_two_inputs_share_is_left_and_reported(joint):
    joint.given = joint.given | {"allowable_crushing": "56"}
    joint.wording = with_placeholders("25 kN; 56 MPa in tension and 56 MPa in crushing", joint)
    assert joint.wording == "{load}; 56 MPa in tension and 56 MPa in crushing"
    assert unfollowed_inputs(joint, ["load", "allowable_tension"]) == ["allowable_tension"]


def test_a_value_repeated_beside_its_placeholder_is_not_followed(joint):
    assert unfollowed_inputs(joint, ["load"]) == []
    joint.wording = "It pulls with {load}. Sketch the 25000 N load."
    assert unfollowed_inputs(joint, ["load"]) == ["load"]


def test_a_wording_that_disagrees_with_the_given_values_is_named(joint):
    joint.wording = "Design for 30 kN at {allowable_tension}, 40 MPa and 70 MPa."
    [warning] = unstated_values(joint)
    assert "25\xa0kN" in warning
    assert "{load}" in warning


def test_a_placeholder_with_no_value_stops_the_item_being_printed(joint):
    joint.wording = "Take {yield_strength}, {load:mm} and the set {a}."
    assert "{yield_strength} and {load:mm}," in item_fault(joint, ())


@pytest.mark.parametrize("slug", problems())
def test_saving_our_own_question_as_a_wording_changes_nothing_printed(slug):
    for example in problems()[slug].examples:
        item = NumericalItem(problem=slug, given=example.given)
        ours = question_text(item)
        item.wording = with_placeholders(ours, item)
        assert question_text(item).split() == ours.split()
        assert unstated_values(item) == []


def test_a_count_in_words_that_no_longer_holds_is_named():
    given = problems()["riveted-joint"].examples[0].given
    item = NumericalItem(problem="riveted-joint", given={**given, "rows": "3"})
    item.wording = with_placeholders(question_text(item), item) + " Sketch two views."
    item.given = {**given, "rows": "2"}
    [warning] = unstated_values(item)
    assert "{rows}" in warning
