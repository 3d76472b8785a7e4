"""Tags for the templates of printed documents: `{% load printing %}`."""

from django import template
from django.utils.safestring import SafeString, mark_safe

from calculators.engine.formula.notation import Row
from calculators.sheets import pieces
from calculators.typeset import mathml, prose_html

register = template.Library()


@register.filter
def prose(text: str) -> SafeString:
    """For the engine's sentences only: users' text must not gain subscripts."""
    return mark_safe(prose_html(text))


@register.simple_tag(takes_context=True)
def formula(context: template.Context, row: Row) -> SafeString:
    """MathML in a browser, drawn lines in a PDF. A narrower column sets `column_mm`."""
    if context.get("in_browser"):
        return mark_safe(mathml(row))
    return mark_safe(pieces.formula_html(row, context.get("column_mm", pieces.COLUMN_MM)))
