from io import BytesIO

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfReader

from calculators.papers.editing import node_of
from tests.instructors import (
    PASSWORD,
    QUICK_HASHERS,
    png,
    run_tasks,
    signed_in,
    start_class_set,
    store_small_paper,
)


@pytest.fixture(autouse=True)
def _accounts(transactional_db, settings):
    settings.PASSWORD_HASHERS = QUICK_HASHERS


@pytest.fixture
def stored():
    return store_small_paper(signed_in("owner").user)


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).click()


def sign_in(tab):
    tab.get_by_label("Username").fill("owner")
    tab.get_by_label("Password", exact=True).fill(PASSWORD)
    press(tab, "Sign in")
    tab.wait_for_url(lambda url: "/accounts/" not in url)
    expect(tab.get_by_label("Username")).to_have_count(0)
    tab.wait_for_load_state()
    return tab


def add(tab, kind):
    tab.get_by_role("group", name="Add to question 1").get_by_role("link", name=kind).click()
    tab.wait_for_load_state()


def pdf_text(tab, name):
    address = tab.get_by_role("link", name=name).get_attribute("href")
    pages = PdfReader(BytesIO(tab.request.get(address, timeout=120_000).body())).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


@pytest.mark.parametrize("script", [True, False], ids=["with script", "without"])
def test_from_signing_up_to_both_pdfs(visit, script):
    tab = visit("/papers/", width=1280, java_script_enabled=script)
    tab.get_by_role("link", name="Create an account").click()
    tab.get_by_label("Username").fill("new")
    tab.get_by_label("Password", exact=True).fill(PASSWORD)
    tab.get_by_label("The same password again").fill(PASSWORD)
    press(tab, "Create the account")
    press(tab, "New paper")
    press(tab, "With parts a), b)…")

    add(tab, "Theory")
    tab.get_by_label("Find a theory question").fill("keyway")
    if not script:
        press(tab, "Search")
    expect(tab.get_by_text("Matches for")).to_be_visible()
    tab.locator("[value=keyway-effect]").check()
    press(tab, "Add the ticked questions")

    add(tab, "Numerical")
    tab.get_by_role("link", name="Knuckle joint", exact=True).click()
    tab.wait_for_load_state()
    tab.locator("[value='example:0']").click()
    expect(tab.locator("#printed-question")).to_contain_text("knuckle joint")
    tab.get_by_label("Axial load").fill("77 kN")
    tab.get_by_label("Marks", exact=True).fill("4")
    press(tab, "Add to the paper")

    add(tab, "Your own")
    tab.get_by_label("Question", exact=True).fill("Name the part shown.")
    tab.get_by_label("Model answer").fill("A gib-head key")
    picture = {"name": "key.png", "mimeType": "image/png", "buffer": png()}
    tab.get_by_label("Picture").set_input_files(picture)
    press(tab, "Add to the paper")

    expect(tab.locator("#total")).to_have_text("12 marks")
    tab.wait_for_load_state()
    tab.get_by_label("Choice in question 1").select_option("2")
    if not script:
        tab.locator(".change-choice").get_by_role("button").click()
    expect(tab.locator("#total")).to_have_text("8 marks")
    questions, answers = pdf_text(tab, "Question paper"), pdf_text(tab, "Model answer")
    for words in ("any TWO", "keyway", "77 kN", "Name the part shown."):
        assert words in questions
    assert "gib-head" not in questions
    assert "A gib-head key" in answers
    assert "Rod in tension" in answers
    make_a_class_set(tab)


def make_a_class_set(tab):
    tab.get_by_role("link", name="New class set").click()
    rows = 'Roll No.,Name of Student\r\n007,"Rao, K."\r\n008,Meena S\r\n'.encode("utf-8-sig")
    class_list = {"name": "class.csv", "mimeType": "text/csv", "buffer": rows}
    tab.get_by_label("A class list").set_input_files(class_list)
    press(tab, "Preview")
    expect(tab.get_by_role("row", name="007 Rao, K.")).to_be_visible()
    # A routed request waits while this thread is busy, and SQLite in memory would refuse it then.
    tab.route("**/sets/*/", lambda route: route.continue_())
    press(tab, "Start")
    expect(tab.get_by_role("progressbar")).to_be_visible()
    run_tasks()
    expect(tab.locator("#jobs-state")).to_have_text("Everything is ready.")
    for name, words in [("Question papers", "knuckle joint"), ("Model answers", "Rod in tension")]:
        with tab.expect_download() as download:
            tab.get_by_role("link", name=name).click()
        text = " ".join(page.extract_text() for page in PdfReader(download.value.path()).pages)
        for wanted in (words, "Rao, K.", "Meena S"):
            assert wanted in " ".join(text.split())


def test_changes_in_quick_succession_all_land_and_a_deletion_is_undone(visit, stored):
    tab = sign_in(visit(stored.get_absolute_url()))
    tab.get_by_label("Marks for question 1(b)").fill("6")
    tab.get_by_label("Move question 2 up").click()
    expect(tab.locator("#questions > li").first).to_have_id("node-joint")
    expect(tab.locator("#total")).to_have_text("14 marks")
    expect(tab.locator("#faults")).to_contain_text("different marks")
    tab.get_by_label("More for question 1", exact=True).click()
    press(tab, "Delete")
    expect(tab.locator("#total")).to_have_text("6 marks")
    press(tab, "Undo")
    expect(tab.locator("#total")).to_have_text("14 marks")
    tab.get_by_label("Marks for question 1", exact=True).fill("9")
    tab.get_by_label("Edit question 1", exact=True).click()
    expect(tab.get_by_label("Marks", exact=True)).to_have_value("9")


def test_a_stale_builder_offers_its_change_again(visit, stored):
    tab = sign_in(visit(stored.get_absolute_url()))
    stored.remove(1, "own")
    tab.get_by_label("Marks for question 2").fill("10")
    tab.keyboard.press("Tab")
    expect(tab.locator("#waiting")).to_contain_text("changed in another tab")
    press(tab, "Do that now")
    expect(tab.locator("#total")).to_have_text("14 marks")


def test_an_item_follows_its_form_and_survives_the_end_of_a_login(visit, stored):
    tab = sign_in(visit(f"{stored.get_absolute_url()}numerical/knuckle-joint/?node=joint"))
    press(tab, "Edit the wording")
    tab.get_by_label("Your wording").fill("A tie carries {load}.")
    tab.get_by_label("Axial load").fill("31 kN")
    expect(tab.locator("#printed-question")).to_have_text("A tie carries 31 kN.")
    expect(tab.get_by_label("Axial load")).to_be_focused()
    tab.context.clear_cookies()
    tab.get_by_label("Note to examiners").fill("Typed last")
    expect(tab.get_by_text("Your login has ended.")).to_be_visible()
    sign_in(tab)
    tab.get_by_role("button", name="Save").dblclick()
    expect(tab.locator("#node-joint")).to_contain_text("A tie carries 31 kN.")
    stored.refresh_from_db()
    assert node_of(stored.paper, "joint").note == "Typed last"


def test_rows_are_added_and_removed_in_an_items_form(visit, stored):
    tab = sign_in(visit(f"{stored.get_absolute_url()}numerical/shaft-with-pulleys/"))
    rows = tab.locator(".input-row")
    tab.locator("[value='example:0']").click()
    expect(tab.locator("#printed-question")).to_be_visible()
    count, question = rows.count(), tab.inner_text("#printed-question")
    tab.locator("[value^='add:']").first.click()
    expect(rows).to_have_count(count + 1)
    tab.locator(".remove-row").last.click()
    expect(rows).to_have_count(count)
    press(tab, "Add to the paper")
    expect(tab.locator("#questions > li").last).to_contain_text(question)


def test_every_page_fits_a_phone_and_is_clean_under_axe(visit, stored):
    stored.share()
    stored.remove(1, "theory")
    stored.refresh_from_db()
    home, tab, faults = stored.get_absolute_url(), visit("/papers/"), {}

    def inspect(*paths):
        for path in paths:
            assert tab.goto(path).ok, path
            results = Axe().run(tab)
            if tab.evaluate("document.documentElement.scrollWidth > innerWidth"):
                faults[path] = "It scrolls sideways."
            elif results.violations_count:
                faults[path] = results.generate_report()

    inspect("/papers/", "/papers/sample/", f"/papers/shared/{stored.share_token}/")
    inspect("/accounts/sign-up/", "/accounts/reset/", "/accounts/login/")
    sign_in(tab)
    inspect("/papers/", "/papers/import/", "/accounts/password/", "/papers/add/theory/wahl-factor/")
    pages = ["", "header/", "own/?node=own", "theory/", "theory/wahl-factor/", "numerical/"]
    inspect(*(home + page for page in [*pages, "numerical/knuckle-joint/?node=joint"]))
    class_set = start_class_set(stored).get_absolute_url()
    run_tasks(3)
    inspect(f"{home}group/?node=one", f"{home}sets/new/", class_set)
    assert not faults, "\n".join(f"{path}: {fault}" for path, fault in faults.items())
