"""For the instructors' pages: `{% load paper_tags %}`."""

from django import template
from django.forms import BoundField

from calculators.forms.entered import Entered
from calculators.links import problem_link
from calculators.papers.outline import marks_text

register = template.Library()
register.filter("marks", marks_text)

_CLASSES = {"checkbox": "form-check-input", "select": "form-select"}


@register.filter
def control(field: BoundField) -> str:
    classes = [
        _CLASSES.get(field.widget_type, "form-control"),
        field.field.widget.attrs.get("class"),
    ]
    return field.as_widget(attrs={"class": " ".join(filter(None, classes))})


@register.filter
def add_to_paper_link(entered: Entered) -> str:
    """With the given values, the adopted sizes and the typed question, but not who typed them."""
    private = entered.heading.keys() - {"question"}
    values = {name: text for name, text in entered.flat().items() if name not in private}
    return problem_link(entered.problem.slug, values, "add-problem")
