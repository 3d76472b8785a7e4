from urllib.parse import urlencode

import pytest


def test_a_hidden_value_is_dropped_before_solving_but_kept_in_the_address(enter):
    entered = enter("span=1&section=solid&lined=true&lining=3")
    assert entered.given() == {"span": "1", "section": "solid"}
    assert entered.flat()["lining"] == "3"
    assert enter("section=Hollow&lined=yes&lining=3").given()["lining"] == "3"


def test_each_row_hides_its_own_inputs(enter):
    entered = enter("loads-0-force=1&loads-0-diameter=2&loads-1-kind=pulley&loads-1-diameter=3")
    assert entered.given()["loads"] == [{"force": "1"}, {"kind": "pulley", "diameter": "3"}]


def test_an_added_row_survives_in_the_address_and_is_not_solved_while_blank(enter):
    entered = enter("loads-0-force=1")
    entered.act("add:loads")
    again = enter(urlencode(entered.flat()))
    assert again.rows["loads"] == [{"force": "1"}, {}]
    assert again.given() == {"loads": [{"force": "1"}]}


def test_removing_a_row_renumbers_those_after_it(enter):
    entered = enter("loads-0-force=1&loads-1-force=2&loads-7-force=3")
    entered.act("remove:loads:1")
    assert entered.flat() == {"loads-0-force": "1", "loads-1-force": "3"}


def test_no_row_is_added_past_the_limit(enter):
    entered = enter("&".join(f"loads-{n}-force=1" for n in range(40)))
    entered.act("add:loads")
    assert len(entered.rows["loads"]) == 40


@pytest.mark.parametrize("action", ["add:span", "remove:loads:x", "remove:loads:9", "add", ":", ""])
def test_a_meaningless_button_changes_nothing(enter, action):
    entered = enter("loads-0-force=1&adopt.depth=2")
    entered.act(action)
    assert entered.flat() == {"loads-0-force": "1", "adopt.depth": "2"}


def test_sizes_are_reset_one_at_a_time_or_together(enter):
    entered = enter("adopt.a=1&adopt.b=2&adopt.c=3&adopt.d=")
    entered.act("reset:b")
    assert entered.adopt == {"a": "1", "c": "3"}
    entered.act("reset")
    assert entered.adopt == {}


def test_an_untouched_form_is_blank(enter):
    assert enter("span=+&section=solid&loads-0-kind=force&utm_source=x").is_blank
    assert not enter("section=hollow").is_blank


def test_names_of_the_wrong_shape_are_passed_over(enter):
    assert enter("loads=3&span-0-x=1&loads-0-colour=red").given() == {}


def test_a_misspelt_name_is_pointed_out_and_a_tracker_is_not(enter):
    (remark,) = enter("powr=3&utm_source=x&fbclid=y").misspelt()
    assert "“power”" in remark
