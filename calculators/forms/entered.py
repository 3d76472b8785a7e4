"""What a student has entered for one problem: the whole state of its page."""

import difflib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calculators.address import ANSWER, HEADING_LIMITS, HINT, PASTED, flattened, given_and_adopted
from calculators.engine.inputs import ChoiceInput, FlagInput, Input, Rows
from calculators.engine.problem import Problem
from calculators.engine.quantities import UnreadableValue
from calculators.engine.typed_values import read_option

MAX_ADOPTED = 60

Declared = Mapping[str, Input[Any]]
Texts = dict[str, str]


@dataclass(frozen=True)
class Slot:
    """One box of the form. `row` counts from 1, and is 0 outside rows."""

    name: str
    declared: Input[Any]
    text: str
    applies: bool
    row: int = 0

    @property
    def label(self) -> str:
        return self.declared.label + (f" (row {self.row})" if self.row else "")

    @property
    def wording(self) -> str:
        """Its text or, for an option, the words that the form shows."""
        value = option_value(self.declared, self.text)
        words = getattr(self.declared, "options", {True: "Yes", False: "No"})
        return str(words.get(value, self.text)) if is_option(self.declared) else self.text


class Entered:
    """Names that the problem does not know, such as a link's `utm_source`, are passed over."""

    def __init__(self, problem: Problem[Any], values: Mapping[str, str]) -> None:
        self.problem = problem
        given, adopted = given_and_adopted(values)
        self.texts = _texts(problem.inputs, given)
        self.rows = {
            name: _rows(declared, given.get(name))
            for name, declared in problem.inputs.items()
            if isinstance(declared, Rows)
        }
        self.adopt = dict([pair for pair in adopted.items() if pair[1].strip()][:MAX_ADOPTED])
        self.heading = {n: values[n] for n in HEADING_LIMITS if values.get(n, "").strip()}
        # What has no box in the form, and yet must last through it.
        self.carried = {
            name: text
            for name, text in values.items()
            if text and (name == PASTED or name.startswith((ANSWER, HINT)))
        }
        self._strangers = [n for n in given if n not in problem.inputs and n not in self.carried]

    @property
    def is_blank(self) -> bool:
        rows = (_without_trailing_blanks(self.table(name), r) for name, r in self.rows.items())
        return _is_blank(self.problem.inputs, self.texts) and not any(rows)

    def table(self, name: str) -> Rows[Any]:
        declared = self.problem.inputs[name]
        assert isinstance(declared, Rows)
        return declared

    def act(self, action: str) -> None:
        """Do a button's job: `add:loads`, `remove:loads:1`, `reset:pin_diameter` or `reset`."""
        match action.split(":", 2):
            case ["add", name] if name in self.rows:
                if len(self.rows[name]) < self.table(name).limit:
                    self.rows[name].append({})
            case ["remove", name, index] if name in self.rows:
                self.rows[name] = [row for i, row in enumerate(self.rows[name]) if str(i) != index]
            case ["reset"]:
                self.adopt.clear()
            case ["reset", *name_parts]:
                self.adopt.pop(":".join(name_parts), None)

    def drop_working(self) -> None:
        """Forget the student's own results and hints."""
        self.carried = {name: text for name, text in self.carried.items() if name == PASTED}

    def given(self) -> dict[str, Any]:
        """The values to solve with: none that the current choices hide, and no unused last rows."""
        given: dict[str, Any] = _applying(self.problem.inputs, self.texts)
        hidden = _hidden(self.problem.inputs, self.texts)
        for name in self.rows.keys() - hidden:
            table = self.table(name)
            if rows := _without_trailing_blanks(table, self.rows[name]):
                given[name] = [_applying(table.row.declared(), row) for row in rows]
        return given

    def flat(self) -> Texts:
        """The shortest address that brings all of this back. An empty row keeps one empty cell."""
        rows = {
            name: [row or {next(iter(self.table(name).row.declared())): ""} for row in rows]
            for name, rows in self.rows.items()
            if any(rows) or len(rows) > 1
        }
        return flattened(self.texts | rows, self.adopt) | self.heading | self.carried

    def slots(self) -> Iterator[Slot]:
        """Every input in the form's order; one with rows is followed by its cells."""
        hidden = _hidden(self.problem.inputs, self.texts)
        for name, declared in self.problem.inputs.items():
            yield Slot(name, declared, self.texts.get(name, ""), name not in hidden)
            for index, row in enumerate(self.rows.get(name, ())):
                columns = self.table(name).row.declared()
                unwanted = _hidden(columns, row)
                for column, one in columns.items():
                    cell = f"{name}-{index}-{column}"
                    yield Slot(cell, one, row.get(column, ""), column not in unwanted, index + 1)

    def misspelt(self) -> list[str]:
        """A mistyped name in an address must not pass for a value that was used."""
        return [
            f"The address has “{name}”, which was not used. Was “{nearest[0]}” meant?"
            for name in self._strangers[:10]
            if (nearest := difflib.get_close_matches(name[:60], self.problem.inputs, 1, 0.8))
        ]


def is_option(declared: Input[Any]) -> bool:
    return isinstance(declared, ChoiceInput | FlagInput)


def option_value(declared: Input[Any], text: str) -> Any:
    """What a choice or flag stands at. Text that is none of its options stays as it is."""
    if not text:
        return declared.default
    try:
        return read_option(declared, text) if is_option(declared) else text
    except UnreadableValue:
        return text


def _texts(declared: Declared, typed: Mapping[str, Any]) -> Texts:
    return {
        name: text
        for name, one in declared.items()
        if isinstance(text := typed.get(name), str) and text.strip() and not isinstance(one, Rows)
    }


def _rows(table: Rows[Any], typed: object) -> list[Texts]:
    """One row past the limit is kept, to be refused. With none, there is one to type in."""
    rows = typed[: table.limit + 1] if isinstance(typed, list) else [{}]
    return [_texts(table.row.declared(), row) for row in rows]


def _hidden(declared: Declared, texts: Texts) -> set[str]:
    """A hidden choice falls back on its default, which may hide or show others in turn."""
    conditional = {name: one for name, one in declared.items() if one.when}
    deciding = {name for one in conditional.values() for name in one.when if name in declared}
    hidden: set[str] = set()
    for _ in range(len(deciding) + 1):
        choices = {
            name: option_value(declared[name], "" if name in hidden else texts.get(name, ""))
            for name in deciding
        }
        before, hidden = hidden, {n for n, one in conditional.items() if not one.applies(choices)}
        if hidden == before:
            break
    return hidden


def _applying(declared: Declared, texts: Texts) -> Texts:
    hidden = _hidden(declared, texts)
    return {name: text for name, text in texts.items() if name not in hidden}


def _is_blank(declared: Declared, texts: Texts) -> bool:
    """A browser sends the option that a list shows, although nobody chose it."""
    return all(
        is_option(declared[name]) and option_value(declared[name], text) == declared[name].default
        for name, text in texts.items()
    )


def _without_trailing_blanks(table: Rows[Any], rows: list[Texts]) -> list[Texts]:
    filled = [i for i, row in enumerate(rows) if not _is_blank(table.row.declared(), row)]
    return rows[: filled[-1] + 1] if filled else []
