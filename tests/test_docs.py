import re

import pytest

from tools import problem_list

PAGES = [problem_list.ROOT / "README.md", *sorted(problem_list.PAGE.parent.glob("*.md"))]


def test_the_list_of_types_is_up_to_date():
    assert problem_list.PAGE.read_text(encoding="utf-8") == problem_list.page()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
