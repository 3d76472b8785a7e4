"""The form of a problem, built from its declared inputs. The engine does the validating."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from crispy_forms.helper import FormHelper
from django import forms

from calculators.address import HEADING_LIMITS
from calculators.engine.inputs import ChoiceInput, Input, Rows
from calculators.engine.phrases import sentences
from calculators.engine.quantities import with_unit
from calculators.forms.attempt import Attempt, Note
from calculators.forms.entered import Slot, is_option, option_value

_USUAL_COLUMNS = 9
_OTHER_NAMES = 2
_YES_OR_NO = {True: "Yes", False: "No"}
_HEADING_LABELS = {
    "question": "The question, in your paper’s words",
    "student": "Name",
    "roll_number": "Roll number",
    "institute": "Institute",
}


@dataclass(frozen=True)
class Box:
    """All that `forms/field.html` shows of one field. `options` are (value, label, selected)."""

    name: str
    label: str
    text: str
    notes: tuple[Note, ...]
    hidden: bool = False
    symbol: str = ""
    unit: str = ""
    placeholder: str = ""
    hint: str = ""
    options: tuple[tuple[str, str, bool], ...] = ()
    # Set for the head of the sheet, whose boxes stand outside the form's element.
    limit: int = 0

    @property
    def invalid(self) -> bool:
        return any(note.tone == "error" for note in self.notes)


class BoxField(forms.Field):
    def __init__(self, box: Box) -> None:
        super().__init__(label=box.label, required=False)
        self.box = box


@dataclass
class Row:
    """The fields of one row. In a long row, those declared last are folded away."""

    usual: list[forms.BoundField] = field(default_factory=list)
    folded: list[forms.BoundField] = field(default_factory=list)
    is_open: bool = False


@dataclass(frozen=True)
class RowSet:
    box: Box
    table: Rows[Any]
    rows: list[Row]

    @property
    def is_full(self) -> bool:
        return len(self.rows) >= self.table.limit


@dataclass
class Fold:
    title: str
    items: list[forms.BoundField | RowSet] = field(default_factory=list)
    is_open: bool = False


class ProblemForm(forms.Form):
    """`main` holds the inputs of a usual question, `folds` the rest, `heading` the sheet's head."""

    helper = FormHelper()
    helper.field_template = "forms/field.html"

    def __init__(self, attempt: Attempt) -> None:
        super().__init__(attempt.entered.flat(), auto_id="field-%s")
        self._attempt = attempt
        self.main: list[forms.BoundField | RowSet] = []
        self._folds: dict[str, Fold] = {}
        for slot in attempt.slots.values():
            if not slot.row:
                self._place(slot)
        self.heading = [self._bind(box) for box in self._heading_boxes()]

    @property
    def folds(self) -> list[Fold]:
        return list(self._folds.values())

    def _place(self, slot: Slot) -> None:
        is_main = slot.name in self._attempt.entered.problem.main
        box = self._box(slot, is_prominent=is_main)
        item = self._row_set(box) if isinstance(slot.declared, Rows) else self._bind(box)
        if is_main:
            self.main.append(item)
            return
        fold = self._folds.setdefault(slot.declared.group, Fold(slot.declared.group))
        fold.items.append(item)
        has_rows = any(self._attempt.entered.rows.get(slot.name, ()))
        fold.is_open |= slot.applies and bool(slot.text or box.notes or has_rows)

    def _row_set(self, box: Box) -> RowSet:
        entered = self._attempt.entered
        table, count = entered.table(box.name), len(entered.rows[box.name])
        return RowSet(box, table, [self._row(table, index) for index in range(count)])

    def _row(self, table: Rows[Any], index: int) -> Row:
        row = Row()
        for place, name in enumerate(table.row.declared()):
            slot = self._attempt.slots[f"{table.name}-{index}-{name}"]
            box = self._box(slot, is_prominent=not place)
            if place < _USUAL_COLUMNS:
                row.usual.append(self._bind(box))
            else:
                row.folded.append(self._bind(box))
                row.is_open |= slot.applies and bool(slot.text or box.notes)
        return row

    def _bind(self, box: Box) -> forms.BoundField:
        self.fields[box.name] = BoxField(box)
        return self[box.name]

    def _box(self, slot: Slot, *, is_prominent: bool) -> Box:
        declared = slot.declared
        return Box(
            slot.name,
            declared.label,
            slot.text,
            tuple(self._attempt.notes.get(slot.name, ())),
            hidden=not slot.applies,
            symbol=getattr(declared, "numbered_symbol", "").replace("#", str(slot.row)),
            unit=with_unit("", getattr(declared, "unit", "")).strip(),
            placeholder=str(declared.default or ""),
            hint=declared.help if slot.row else _hint(declared),
            options=tuple(_options(slot, is_prominent)) if is_option(declared) else (),
        )

    def _heading_boxes(self) -> Iterator[Box]:
        for name, label in _HEADING_LABELS.items():
            text = self._attempt.entered.heading.get(name, "")
            notes = tuple(self._attempt.notes.get(name, ()))
            yield Box(name, label, text, notes, limit=HEADING_LIMITS[name])


@cache
def _hint(declared: Input[Any]) -> str:
    """Its help, its other symbols and its first few other names."""
    symbols = [name for name in declared.also if len(name) < 3 or "_" in name]
    names = [name for name in declared.also if name not in symbols][:_OTHER_NAMES]
    others = [] if is_option(declared) else [*symbols, *names]
    return sentences(declared.help, f"Also: {', '.join(others).rstrip('.')}." if others else "")


def _options(slot: Slot, is_prominent: bool) -> list[tuple[str, str, bool]]:
    """A default that was folded away and left alone is sent as empty, so it counts as assumed."""
    declared, current = slot.declared, option_value(slot.declared, slot.text)
    labels: dict[Any, str] = {None: "Not stated"} if declared.default is None else {}
    labels.update(declared.options if isinstance(declared, ChoiceInput) else _YES_OR_NO)
    labels.setdefault(current, slot.text)
    chosen_outright = is_prominent or (bool(slot.text) and current == declared.default)

    def sent(value: str | bool | None) -> str:
        if value is None or (value == declared.default and not chosen_outright):
            return ""
        return value if isinstance(value, str) else str(value).lower()

    return [
        (sent(value), label.replace("_", ""), value == current) for value, label in labels.items()
    ]
