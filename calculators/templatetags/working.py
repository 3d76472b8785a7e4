"""What the templates of a solution ask of the rest of the site: `{% load working %}`."""

from collections.abc import Mapping
from typing import Any

from django import template
from django.urls import reverse

from calculators.data_book import tables_by_slug
from calculators.engine import problems
from calculators.engine.solution import Solution
from calculators.links import problem_link

register = template.Library()


@register.filter
def named(items: Mapping[str, Any] | None, name: str) -> Any:
    return items.get(name) if items else None


@register.filter
def data_book_entry(slug: str) -> dict[str, str] | None:
    """The title and address of a table, if the data book holds it."""
    table = tables_by_slug().get(slug)
    return {"title": table.title, "address": f"{reverse('data-book')}#{slug}"} if table else None


@register.filter
def next_links(solution: Solution) -> list[tuple[str, str]]:
    """The text and address of each problem that follows, with the values carried over."""
    following = [one for one in solution.next_problems if one.slug in problems()]
    return [(one.text, problem_link(one.slug, one.given)) for one in following]
