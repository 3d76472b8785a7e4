import pytest
from axe_playwright_python.sync_playwright import Axe

from calculators.engine import problems
from calculators.links import problem_link
from calculators.theory import answers

KNUCKLE = problem_link("knuckle-joint", problems()["knuckle-joint"].examples[0].given)
LONG_LINE = (
    "/problems/shaft/?bending_moment=12345678+N-mm&torque=9876543+N-mm&allowable_shear=42"
    "&bending_shock_factor=1.5&torsion_shock_factor=1.2"
)
MARKED = "/practice/knuckle-joint/?n=1&answer.rod_diameter.required=30&answer.rod_diameter=30"
PAGES = {
    "home": "/",
    "family": "/families/pin-joints/",
    "data book": "/data-book/",
    "missing": "/problems/nuckle/",
    "rows": "/problems/shaft-with-pulleys/",
    "unsafe": f"{KNUCKLE}&adopt.pin_diameter=10&adopt.eye_thickness=x&question={'W' * 300}",
    "refused": f"{KNUCKLE}&load={'x' * 90}&adopt.pin_diameter=10",
    "long line": LONG_LINE,
    "search": "/?q=knuckle",
    "theory": "/theory/",
    "procedure": "/theory/muff-coupling-design-procedure/",
    "comparison": "/theory/coupling-versus-clutch/?question=Compare+a+coupling+with+a+clutch",
    "revision": "/families/keys/print/",
    "practice": "/practice/",
    "marked": f"{MARKED}&answer.pin_diameter=abc&hint.rod_diameter.required=3",
    "finished": f"{MARKED}&finished=1",
    "checking": KNUCKLE.replace("/?", "/check/?"),
    "read": "/read/?question=Design+a+knuckle+joint+for+25+kN+at+300+rpm",
    "not read": "/read/?question=zzz",
}
OVERHANG = "document.documentElement.scrollWidth - innerWidth"


@pytest.mark.parametrize("path", PAGES.values(), ids=PAGES)
def test_a_page_fits_a_phone_and_is_clean_under_axe(visit, path):
    tab = visit(path)
    assert tab.evaluate(OVERHANG) <= 0
    results = Axe().run(tab)
    assert results.violations_count == 0, results.generate_report()


def test_a_long_line_wraps_on_a_phone(visit):
    tab = visit(LONG_LINE)
    widths = tab.locator(".line").evaluate_all("all => all.map(e => e.scrollWidth - e.clientWidth)")
    assert max(widths) <= 1
    assert "not used" not in tab.inner_text("#solution").lower()


def test_no_types_first_example_scrolls_sideways_on_a_phone(visit):
    tab, too_wide = visit("/"), []
    for slug, problem in problems().items():
        tab.goto(problem_link(slug, problem.examples[0].given))
        too_wide += [slug] * (tab.evaluate(OVERHANG) > 0)
    assert too_wide == []


def test_no_theory_answer_or_its_table_scrolls_sideways_on_a_phone(visit):
    tab, too_wide = visit("/"), []
    hidden = "all => all.some(e => e.scrollWidth > e.clientWidth + 1)"
    for slug in answers():
        tab.goto(f"/theory/{slug}/")
        if tab.evaluate(OVERHANG) > 0 or tab.locator(".scrolls, .line").evaluate_all(hidden):
            too_wide.append(slug)
    assert too_wide == []
