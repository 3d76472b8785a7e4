import pytest
from playwright.sync_api import expect

# The rod needs √(4 × 25000 / (π × 56)) = 23.84 mm.
DATA = {
    "load": "25 kN",
    "allowable_tension": "56",
    "allowable_shear": "40",
    "allowable_crushing": "70",
}
CALCULATED, ADOPTED = "rod_diameter.required", "rod_diameter"


def part(tab, name, key):
    return tab.locator(f'[id="{name}-{key}"]')


def press(tab, name):
    tab.get_by_role("button", name=name).click()


def enter(tab, key, text):
    part(tab, "answer", key).fill(text)
    part(tab, "answer", key).press("Enter")


@pytest.mark.parametrize("scripts", [True, False])
def test_a_student_checks_their_own_working_on_a_phone(visit, scripts):
    tab = visit("/problems/knuckle-joint/", java_script_enabled=scripts)
    press(tab, "Check my working")
    expect(tab.locator("#waiting")).to_contain_text("stays hidden")
    for name, text in DATA.items():
        tab.fill(f"#field-{name}", text)
    tab.keyboard.press("Enter")
    expect(tab.locator("#waiting")).to_contain_text("The data are complete")
    expect(tab.locator("main")).not_to_contain_text("23.84")
    press(tab, "Enter my results")

    enter(tab, CALCULATED, "a lot")
    expect(part(tab, "verdict", CALCULATED)).to_contain_text("costs nothing")
    part(tab, "hint", CALCULATED).click()
    expect(part(tab, "hints", CALCULATED)).to_contain_text("Consider")
    enter(tab, CALCULATED, "2.38 cm")
    expect(part(tab, "verdict", CALCULATED)).to_contain_text("Right: 23.8 mm")
    expect(part(tab, "verdict", CALCULATED)).to_be_in_viewport()
    enter(tab, ADOPTED, "20")
    expect(part(tab, "verdict", ADOPTED)).to_contain_text("not safe")

    tab.reload()
    expect(part(tab, "answer", CALCULATED)).to_have_value("2.38 cm")
    expect(part(tab, "hints", CALCULATED)).to_be_visible()
    press(tab, "Finish")
    expect(tab.locator("#result")).to_contain_text("You earned 1 of")
    expect(tab.locator("#working")).to_contain_text("23.84")


def test_enter_moves_on_and_answers_outlast_a_visit_to_the_data(visit):
    tab = visit("/practice/knuckle-joint/own/?" + "&".join(map("=".join, DATA.items())))
    enter(tab, CALCULATED, "23.84")
    expect(part(tab, "answer", ADOPTED)).to_be_focused()
    tab.keyboard.type("24")
    tab.click("#edit-data")
    press(tab, "Enter my results")
    expect(part(tab, "verdict", ADOPTED)).to_contain_text("Right: 24 mm")


def test_progress_is_remembered_and_a_question_counts_once(visit):
    tab = visit("/practice/")
    tab.evaluate("localStorage.setItem('designsite.practice', '{spoilt')")
    tab.get_by_role("link", name="Knuckle joint").click()
    press(tab, "Finish")
    expect(tab.locator("[data-progress]")).to_contain_text("1 question done, 0")
    tab.reload()
    tab.get_by_role("link", name="Another question").click()
    expect(tab.locator("#score")).to_contain_text("0 of")
    tab.goto("/practice/")
    expect(tab.locator('[data-progress="knuckle-joint"]')).to_contain_text("1 question done")
    tab.on("dialog", lambda dialog: dialog.accept())
    press(tab, "Forget")
    expect(tab.locator("#progress")).to_be_hidden()
