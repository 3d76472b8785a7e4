from playwright.sync_api import expect

QUESTION = """Design a knuckle joint for a load of 25 kN.
The allowable stresses are 56 MPa in tension, 40 MPa in shear and 70 MPa in crushing."""


def test_a_pasted_question_is_solved_and_its_marks_follow_the_form(visit):
    tab = visit("/")
    tab.fill("#question", QUESTION)
    tab.get_by_role("button", name="Read and solve").click()
    expect(tab.locator("#reading-title")).to_be_in_viewport()
    expect(tab.locator("#answer")).to_contain_text("d = 24 mm")
    tab.locator("#reading").get_by_text("25 kN").click()
    expect(tab.locator("#field-load")).to_be_focused()
    tab.fill("#field-load", "50 kN")
    expect(tab.locator("#unused")).to_contain_text("25 kN")
    expect(tab.locator("#reading .used mark")).to_contain_text(["56", "40", "70"])
