"""The engine's sentences and formulas in a web page: `{% load notation %}`."""

from django import template
from django.utils.safestring import SafeString, mark_safe

from calculators.engine.formula.notation import Row
from calculators.typeset import mathml, prose_html

register = template.Library()


@register.filter
def prose(text: str) -> SafeString:
    """For the engine's sentences only: users' text must not gain subscripts."""
    return mark_safe(prose_html(text))


@register.filter
def math(row: Row) -> SafeString:
    return mark_safe(mathml(row))
