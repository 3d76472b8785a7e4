import pytest
from axe_playwright_python.sync_playwright import Axe

from calculators.engine import problems
from calculators.links import problem_link

KNUCKLE = problem_link("knuckle-joint", problems()["knuckle-joint"].examples[0].given)
LONG_LINE = (
    "/problems/shaft/?bending_moment=12345678+N-mm&torque=9876543+N-mm&allowable_shear=42"
    "&bending_shock_factor=1.5&torsion_shock_factor=1.2"
)
PAGES = {
    "home": "/",
    "family": "/families/pin-joints/",
    "data book": "/data-book/",
    "missing": "/problems/nuckle/",
    "rows": "/problems/shaft-with-pulleys/",
    "unsafe": f"{KNUCKLE}&adopt.pin_diameter=10&adopt.eye_thickness=x&question={'W' * 300}",
    "refused": f"{KNUCKLE}&load={'x' * 90}&adopt.pin_diameter=10",
    "long line": LONG_LINE,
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
