"""Tags for the templates of printed documents: `{% load printing %}`."""

from django import template
from django.utils.safestring import SafeString, mark_safe

from calculators.engine.drawing import Panel
from calculators.engine.formula.notation import Row
from calculators.sheets import pieces
from calculators.templatetags.notation import math, prose

register = template.Library()
register.filter(prose)
register.filter(pieces.paired)


@register.simple_tag(takes_context=True)
def formula(context: template.Context, row: Row) -> SafeString:
    """MathML in a browser, drawn lines in a PDF. A narrower column sets `column_mm`."""
    if context.get("in_browser"):
        return math(row)
    return mark_safe(pieces.formula_html(row, context.get("column_mm") or pieces.COLUMN_MM))


@register.simple_tag(takes_context=True)
def drawn(context: template.Context, panel: Panel) -> SafeString:
    """SVG in a browser, drawn lines in a PDF."""
    return mark_safe(panel.svg if context.get("in_browser") else pieces.panel_html(panel))
