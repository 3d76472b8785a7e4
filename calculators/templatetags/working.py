"""What the templates of a solution ask of the rest of the site: `{% load working %}`."""

from django import template

from calculators.engine import problems
from calculators.engine.solution import Solution
from calculators.links import problem_link

register = template.Library()


@register.filter
def next_links(solution: Solution) -> list[tuple[str, str]]:
    """The text and address of each problem that follows, with the values carried over."""
    following = [one for one in solution.next_problems if one.slug in problems()]
    return [(one.text, problem_link(one.slug, one.given)) for one in following]
