"""Fills one problem type's form from a question."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from calculators.address import given_and_adopted
from calculators.engine.inputs import ChoiceInput, Input, QuantityInput, Rows
from calculators.engine.problem import Problem
from calculators.reader.matching import Match, assign, rank_matches
from calculators.reader.numbers import Form, Value
from calculators.reader.options import Cue, read_options
from calculators.reader.passage import Passage
from calculators.reader.rows import Cell, read_rows
from calculators.reader.slots import slots_of
from calculators.reader.tokens import ideas_of

# The log-odds at which a stated number is preferred to one that words imply.
_OUTWEIGHS_CUE = 0.5


@dataclass
class Filling:
    """`cells` go by flat field name."""

    problem: Problem[Any]
    cells: dict[str, Cell] = field(default_factory=dict)
    matches: list[Match] = field(default_factory=list)
    # Values that a phrase accounts for, such as the "two" of "two cover plates".
    explained: set[Value] = field(default_factory=set)

    @property
    def given(self) -> dict[str, Any]:
        return given_and_adopted({name: cell.typed for name, cell in self.cells.items()})[0]

    def without(self, names: set[str]) -> "Filling":
        """With these fields emptied, and any that applied only because of them."""
        kept = {name: cell for name, cell in self.cells.items() if name not in names}
        kept = {name: cell for name, cell in kept.items() if self._applies(name, names)}
        starts = {cell.start for cell in kept.values()}
        freed = {cell.start for cell in self.cells.values()} - starts
        return Filling(
            self.problem,
            # Rows close up when one is emptied.
            dict(zip(_renumbered(list(kept)), kept.values(), strict=True)),
            [m for m in self.matches if m.slot.name in kept or _is_in_row(m, starts)],
            {value for value in self.explained if value.start not in freed},
        )

    def _applies(self, name: str, emptied: set[str]) -> bool:
        row = name[: name.rfind("-") + 1]
        return all(
            self.declaration(row + choice).default in (None, *allowed)
            for choice, allowed in self.declaration(name).when.items()
            if row + choice in emptied
        )

    def declaration(self, name: str) -> Input[Any]:
        declared = declaration(self.problem, name)
        assert declared is not None
        return declared

    def unused(self, passage: Passage) -> list[Value]:
        """Leaves out the small talk of "two plates" and "a single shoe"."""
        used = self.explained | {match.value for match in self.matches}
        return [
            value
            for value in passage.values
            if value not in used
            and value.form is not Form.MULTIPLE
            and (value.form is not Form.COUNT or value.number > 2 or "ratio" in value.after)
        ]


def declaration(problem: Problem[Any], name: str) -> Input[Any] | None:
    """The input behind a flat name such as `load` or `loads-0-position`."""
    table, *cell = name.split("-")
    declared = problem.inputs.get(table)
    return declared.row.declared().get(cell[-1]) if isinstance(declared, Rows) else declared


def _is_in_row(match: Match, starts: set[int]) -> bool:
    return bool(match.slot.table) and match.value.start in starts


def _renumbered(names: list[str]) -> Iterator[str]:
    numbers: dict[str, dict[str, int]] = {}
    for name in names:
        table, *cell = name.split("-")
        if cell:
            rows = numbers.setdefault(table, {})
            yield f"{table}-{rows.setdefault(cell[0], len(rows))}-{cell[1]}"
        else:
            yield name


def chosen_options(problem: Problem[Any], cues: dict[str, Cue]) -> dict[str, object]:
    """The choices made, but for defaults: a value may yet show the question to differ."""
    return {
        name: cue.option
        for name, cue in cues.items()
        if isinstance(problem.inputs[name], ChoiceInput)
        and cue.option != problem.inputs[name].default
    }


def weigh_matches(passage: Passage, problem: Problem[Any]) -> tuple[list[Match], dict[str, Cue]]:
    cues = read_options(passage, problem.inputs)
    return rank_matches(passage, slots_of(problem), chosen_options(problem, cues)), cues


def fill(
    passage: Passage, problem: Problem[Any], ranked: list[Match], cues: dict[str, Cue]
) -> Filling:
    filling = Filling(problem)
    matches = assign(ranked)
    for name, table in problem.inputs.items():
        if not isinstance(table, Rows) or table.when:
            continue
        if name not in problem.main:
            # Such rows stand in for the plain fields of the same names, as a work cycle does.
            columns = table.row.declared()
            matches = assign([m for m in ranked if m.slot.table or m.slot.name not in columns])
        if not _add_rows(filling, passage, table, matches):
            # What plainly belongs in a row stays out of the other fields.
            own = [m for m in matches if m.slot.table == name]
            is_meant = name in problem.main or _repeats(own)
            taken = {m.value for m in own if is_meant}
            matches = assign([m for m in ranked if m.slot.table != name and m.value not in taken])
    for match in matches:
        if not match.slot.table:
            _add_match(filling, match)
    for name, cue in cues.items():
        _add_cue(filling, passage, name, cue)
    _add_up(filling)
    _settle_conditions(filling)
    return filling


def _repeats(matches: list[Match]) -> bool:
    """Whether each column that a row must have is named more than once."""
    needed = [match.slot for match in matches if match.slot.declared.required and match.score > 0]
    return len(set(needed)) > 1 and all(needed.count(slot) > 1 for slot in needed)


def _add_match(filling: Filling, match: Match) -> None:
    filling.matches.append(match)
    if match.slot.name not in filling.cells:
        value = match.value
        filling.cells[match.slot.name] = Cell(match.offer.typed, value.start, value.end, match)


def _add_rows(filling: Filling, passage: Passage, table: Rows[Any], matches: list[Match]) -> bool:
    own = [match for match in matches if match.slot.table == table.name]
    span = next((m.offer.amount for m in matches if "span" in m.slot.name_ideas), None)
    rows = read_rows(passage, table, own, span)
    if len(rows) < (1 if table.name in filling.problem.main else 2):
        return False
    for number, row in enumerate(rows):
        filling.cells |= {f"{table.name}-{number}-{name}": cell for name, cell in row.cells.items()}
    starts = {cell.start for row in rows for cell in row.cells.values()}
    filling.matches += [match for match in own if match.value.start in starts]
    filling.explained.update(value for value in passage.values if value.start in starts)
    return True


def _add_cue(filling: Filling, passage: Passage, name: str, cue: Cue) -> None:
    if held := filling.cells.get(name):
        if held.typed == cue.option:
            filling.cells[name] = replace(held, cue=cue)
            return
        if not held.match or held.match.score > _OUTWEIGHS_CUE:
            return
        filling.matches = [match for match in filling.matches if match.slot.name != name]
    tokens = [token for _, token, _ in passage.terms[cue.at.first : cue.at.last + 1]]
    filling.cells[name] = Cell(cue.option, tokens[0].start, tokens[-1].end, cue=cue)
    filling.explained.update(token.value for token in tokens if token.value and cue.at.exact)


def _add_up(filling: Filling) -> None:
    """A total of "two full-length leaves and ten graduated leaves" is twelve."""
    counts = [match for match in filling.matches if match.slot.declared.kind.whole]
    for total in (match for match in counts if "total" in match.slot.name_ideas):
        sort = total.value.after[:1]
        parts = [
            m
            for m in counts
            if m.slot is not total.slot and m.slot.name_ideas & total.slot.name_ideas
        ]
        if (
            len(parts) == 1
            and sort
            and sort[0]
            not in {"number", *total.slot.name_ideas, *ideas_of(" ".join(total.slot.declared.also))}
        ):
            amount = total.offer.amount + parts[0].offer.amount
            filling.cells[total.slot.name] = replace(
                filling.cells[total.slot.name], typed=f"{amount:g}"
            )


def _settle_conditions(filling: Filling) -> None:
    """A size that belongs to one option picks it; a field that the options rule out is emptied."""
    inputs = filling.problem.inputs
    for name in [name for name in filling.cells if name in inputs]:
        for choice, allowed in inputs[name].when.items():
            default = inputs[choice].default
            chosen = filling.cells[choice].typed if choice in filling.cells else default
            if (
                name not in filling.cells
                or not isinstance(inputs[choice], ChoiceInput)
                or chosen in allowed
            ):
                continue
            if chosen == default and len(allowed) == 1 and _is_measured(inputs[name]):
                filling.cells[choice] = replace(filling.cells[name], typed=str(allowed[0]))
            elif chosen:
                del filling.cells[name]
                filling.matches = [match for match in filling.matches if match.slot.name != name]


def _is_measured(declared: Input[Any]) -> bool:
    return isinstance(declared, QuantityInput) and not declared.kind.whole
