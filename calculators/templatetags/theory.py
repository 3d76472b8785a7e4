"""What the templates of theory answers need: `{% load theory %}`."""

from itertools import groupby

from django import template

from calculators.engine.lines import Line
from calculators.papers.outline import marks_text
from calculators.theory import related_to

register = template.Library()
register.filter("related_theory", related_to)


@register.filter
def in_marks(marks: float) -> str:
    return f"{marks_text(marks)} {'marks' if marks > 1 else 'mark'}"


@register.filter
def runs_of_items(lines: list[Line]) -> list[tuple[bool, list[Line]]]:
    """Neighbouring lines together, and whether they are the items of a list."""
    return [(listed, list(run)) for listed, run in groupby(lines, lambda one: one.role == "item")]
