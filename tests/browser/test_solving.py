import re

import pytest
from playwright.sync_api import expect

PAGE = "/problems/knuckle-joint/"
# The rod needs √(4 × 25000 / (π × 56)) = 23.84 mm, and 33.72 mm for 50 kN.
SOLVED = f"{PAGE}?load=25+kN&allowable_tension=56&allowable_shear=40&allowable_crushing=70"
with_and_without_javascript = pytest.mark.parametrize("scripts", [True, False])


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).click()


@with_and_without_javascript
def test_on_a_phone_the_answer_is_in_view_after_solving(visit, scripts):
    tab = visit(PAGE, java_script_enabled=scripts)
    values = {"load": "25 KN", "allowable_tension": "56 N/mm2", "allowable_shear": "40"}
    for name, text in (values | {"allowable_crushing": "70"}).items():
        tab.fill(f"#field-{name}", text)
    press(tab, "Solve")
    expect(tab.locator("#answer")).to_be_in_viewport(ratio=0.5)
    expect(tab.locator("#answer")).to_contain_text("d = 24 mm")
    expect(tab.locator("#note-allowable_tension")).to_have_text("Read as 56 MPa")
    assert "load=25+KN" in tab.url


def test_an_update_takes_neither_focus_nor_typing(visit):
    tab = visit(SOLVED, 1280)
    tab.fill("#field-load", "50")
    expect(tab.locator("#note-load")).to_contain_text("Read as 50 N")
    tab.keyboard.type(" kN")
    expect(tab.locator("#working")).to_contain_text("33.72")
    expect(tab.locator("#field-load")).to_be_focused()
    expect(tab.locator("#field-load")).to_have_value("50 kN")
    expect(tab).to_have_url(re.compile(r"load=50\+kN"))


def test_a_bad_value_takes_the_old_answer_away_and_gets_the_focus(visit):
    tab = visit(SOLVED)
    tab.fill("#field-load", "25 mm")
    press(tab, "Solve")
    expect(tab.locator("#note-load")).to_contain_text("length")
    expect(tab.locator("#field-load")).to_be_focused()
    expect(tab.locator("#answer")).to_have_count(0)


@with_and_without_javascript
def test_a_size_is_changed_in_place_and_reset(visit, scripts):
    tab = visit(SOLVED, java_script_enabled=scripts)
    tab.fill("#adopt-pin_diameter", "10")
    tab.locator("#size-pin_diameter").get_by_text("Use").click()
    expect(tab.locator("#answer")).to_contain_text("Not safe")
    expect(tab.locator("#adopt-pin_diameter")).to_be_in_viewport()
    press(tab, "Reset")
    expect(tab.locator("#answer")).to_contain_text("Safe")
    expect(tab.locator("#adopt-pin_diameter")).to_have_value("")
    assert "adopt." not in tab.url


def test_what_has_the_focus_is_updated_like_the_rest(visit):
    tab = visit(SOLVED)
    tab.fill("#adopt-rod_diameter", "41")
    tab.locator("#working").evaluate("element => { element.tabIndex = 0; element.focus(); }")
    expect(tab.locator("#answer")).to_contain_text("d = 41 mm")


def test_the_guide_shows_symbols_when_it_is_unfolded(visit):
    tab = visit(SOLVED)
    with tab.expect_response(re.compile("do=guide")):
        tab.get_by_text("Which size is which").click()
    expect(tab.locator("#guide svg").first).to_be_visible()
    expect(tab.locator("#guide")).not_to_contain_text("24")


def test_back_gives_a_whole_page_that_matches_its_address(visit):
    tab = visit(SOLVED, 1280)
    tab.fill("#field-load", "50 kN")
    press(tab, "Solve")
    expect(tab.locator("#working")).to_contain_text("33.72")
    tab.fill("#adopt-rod_diameter", "41")
    tab.keyboard.press("Enter")
    expect(tab).to_have_url(re.compile("adopt.rod_diameter=41"))
    expect(tab.locator("#adopt-rod_diameter")).to_be_focused()
    tab.goto("/problems/shaft/")
    tab.evaluate("sessionStorage.clear(); localStorage.clear()")
    for load, rod in [("50 kN", 41), ("50 kN", 34), ("25 kN", 24)]:
        tab.evaluate("history.back()")
        expect(tab.locator("#answer")).to_contain_text(f"d = {rod} mm")
        expect(tab.locator("#field-load")).to_have_value(load)
        expect(tab.locator(".masthead")).to_have_count(1)
        assert ("adopt" in tab.url) == (rod == 41)
        tab.wait_for_load_state()


@with_and_without_javascript
def test_rows_are_added_and_removed_and_survive_in_the_address(visit, scripts):
    tab = visit("/problems/shaft-with-pulleys/", java_script_enabled=scripts)
    tab.fill("#field-loads-0-position", "111")
    tab.click("#add-loads")
    tab.fill("#field-loads-1-position", "222")
    tab.click("#add-loads")
    expect(tab.locator(".input-row")).to_have_count(3)
    tab.locator(".remove-row").first.click()
    expect(tab.locator(".input-row")).to_have_count(2)
    expect(tab.locator("#field-loads-0-position")).to_have_value("222")
    expect(tab.locator("#field-loads-1-position")).to_have_value("")
    assert "loads-0-position=222" in tab.url
    expect(visit(tab.url).locator(".input-row")).to_have_count(2)


def test_a_choice_shows_only_the_inputs_that_apply(visit):
    tab = visit("/problems/shaft-with-pulleys/")
    tab.select_option("#field-loads-0-kind", "gear")
    expect(tab.locator('[data-field="loads-0-pressure_angle"]')).to_have_js_property(
        "hidden", False
    )
    tab.select_option("#field-loads-0-kind", "pulley")
    expect(tab.locator('[data-field="loads-0-pressure_angle"]')).to_have_js_property("hidden", True)


def test_a_typed_question_shows_with_the_solution_and_goes_to_the_pdf(visit):
    tab = visit(SOLVED)
    tab.get_by_text("Put your name on it").click()
    tab.keyboard.type("Rao")
    tab.fill("#field-question", "Join <b>two</b> rods.")
    expect(tab.locator(".question")).to_have_text("Join <b>two</b> rods.")
    expect(tab.get_by_text("Answer sheet (PDF)")).to_have_attribute("href", re.compile("=Rao"))


def test_a_lost_connection_is_said_and_loses_nothing(visit):
    tab = visit(SOLVED, 1280)
    tab.context.set_offline(True)
    tab.fill("#field-load", "50 kN")
    expect(tab.locator("#connection-lost")).to_be_visible()
    tab.context.set_offline(False)
    press(tab, "Solve")
    expect(tab.locator("#working")).to_contain_text("33.72")
    expect(tab.locator("#connection-lost")).to_be_hidden()


def test_the_search_narrows_the_list_as_one_types(visit):
    tab = visit("/")
    tab.fill("#search", "knuckle pin")
    expect(tab.locator(".type-card").first).to_contain_text("Knuckle joint")
    expect(tab.locator("#search")).to_be_focused()
