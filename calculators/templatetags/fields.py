"""Fields of a problem's form: `{% load fields %}`."""

from crispy_forms.templatetags.crispy_forms_filters import as_crispy_field
from django import template
from django.forms import BoundField

from calculators.forms.problem_form import Box, BoxField

register = template.Library()

# The declared inputs bound its size, since it holds nothing that was typed.
_untouched: dict[Box, str] = {}


@register.filter
def crispy_box(field: BoundField) -> str:
    """Most of a form's fields are empty and look the same to everyone, so are rendered once."""
    assert isinstance(field.field, BoxField)
    box = field.field.box
    html: str = _untouched.get(box) or as_crispy_field(field)
    if not box.text and not box.notes:
        _untouched[box] = html
    return html
