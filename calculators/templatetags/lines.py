"""The parts of a solution that a page has dozens of: `{% load lines %}`.

As templates they took a quarter of the page's time. All their text is the engine's own.
"""

from collections.abc import Iterable
from functools import lru_cache

from django import template
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe

from calculators.data_book import tables_by_slug
from calculators.engine.lines import Line
from calculators.engine.solution import Datum, Result, Step
from calculators.forms.attempt import SizeBox
from calculators.typeset import mathml, prose_html

register = template.Library()

_OUTCOMES = {True: " passed", False: " failed", None: ""}


@register.filter
def value_list(values: Iterable[Datum | Result]) -> SafeString:
    return mark_safe(f'<dl class="values">{"".join(map(_value, values))}</dl>')


def _value(value: Datum | Result) -> str:
    assumed = " <small>(assumed)</small>" if isinstance(value, Datum) and value.assumed else ""
    symbol = f"{prose_html(value.symbol)} = " if value.symbol else ""
    label, text = prose_html(value.label), prose_html(value.text)
    return f"<div><dt>{label}{assumed}</dt><dd>{symbol}{text}</dd></div>"


@register.simple_tag(takes_context=True)
def step_lines(context: template.Context, step: Step) -> SafeString:
    """With `size_boxes` in the context, each size can be changed on its line."""
    boxes, parts = context.get("size_boxes"), []
    for line in step.lines:
        parts.append(_line(line))
        if line.grid:
            table = {"grid": line.grid, "title": line.lead or step.title}
            parts.append(render_to_string("solution/_grid.html", table))
        if line.adjustable and boxes:
            parts.append(_size_box(boxes[line.name]))
    return mark_safe("".join(parts))


def _line(line: Line) -> str:
    lead = f'<span class="line-lead">{prose_html(line.lead)}:</span> ' if line.lead else ""
    remark = f' <span class="remark">{prose_html(line.text)}</span>' if line.text else ""
    return (
        f'<div class="line {line.role}-line{_OUTCOMES[line.passed]}">'
        f"{lead}{mathml(line.math)}{remark}{_table_link(line.table)}</div>\n"
    )


def _table_link(slug: str) -> str:
    if not (table := tables_by_slug().get(slug)):
        return ""
    address, title = f"{reverse('data-book')}#{slug}", prose_html(table.title)
    return f' <a class="table-link screen-only" href="{address}">Table: {title}</a>'


def _size_box(box: SizeBox) -> str:
    """An empty box looks the same to everyone, so it is rendered once."""
    render = _render_box if box.text or box.errors else _render_empty_box
    symbol = box.result.symbol if box.result else ""
    return render(box.name, box.label, symbol, box.unit, box.text, tuple(box.errors))


def _render_box(
    name: str, label: str, symbol: str, unit: str, text: str, errors: tuple[str, ...]
) -> str:
    box = {"name": name, "label": label, "unit": unit, "text": text, "errors": errors}
    return render_to_string("problem/_size_box.html", {"box": box, "symbol": symbol})


_render_empty_box = lru_cache(maxsize=1024)(_render_box)
