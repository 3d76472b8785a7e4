"""Working several steps again with a larger size, until the checks pass."""

import copy
from collections.abc import Iterator, Sequence
from typing import Any

from calculators.engine.formula import Symbol
from calculators.engine.phrases import in_sentence, sentences
from calculators.engine.solution import Step
from calculators.engine.work.checks import Checks

_MOST_TRIALS = 120
_MOST_TRIALS_LISTED = 8
# All that a trial adds to, and that must be taken back when it is given up.
_RECORDS = (
    "steps",
    "assumptions",
    "warnings",
    "conclusions",
    "answer_names",
    "next_problems",
    "drawings",
    "_entries",
    "_findings",
    "_criteria",
)


class Work(Checks):
    """What a method writes on. docs/adding-a-problem-type.md lists all that it offers."""

    def trials(
        self,
        size: Symbol,
        *,
        until: Sequence[str],
        tabulate: Sequence[str],
        limit: float,
        advice: str = "",
    ) -> Iterator[Symbol]:
        """Run the loop's body with this size, then each next one, until the named checks pass.

        The body opens its own steps and must not `break`. The first trial and the last stay on the
        page, and the results named in `tabulate` sum up the others. Past `limit` the first trial
        stands, with the `advice`. A size that the user fixed has one trial.
        """
        before, start = self._records(), len(self.steps)
        yield size
        if self.is_fixed(size) or self._pass(until):
            return
        entry, first_size, first_steps = self._size_entry(size), size.value, self.steps[start:]
        rows = [self._summary(size, tabulate, until)]
        while len(rows) < _MOST_TRIALS and size.value < limit:
            if (trial := entry.revision.after(size.value)) > limit:
                break
            self._restore(before)
            size.assign(trial)
            yield size
            rows.append(self._summary(size, tabulate, until))
            if self._pass(until):
                self._show_trials(size, start, first_steps, tabulate, rows)
                return
        last = str(size)
        self._restore(before)
        size.assign(first_size)
        yield size
        self.warn(sentences(f"No {in_sentence(size.label)} up to {last} passes.", advice))

    def _show_trials(
        self,
        size: Symbol,
        start: int,
        first_steps: list[Step],
        tabulate: Sequence[str],
        rows: list[list[str]],
    ) -> None:
        last_steps = self.steps[start:]
        self.steps[start:] = first_steps
        for step in first_steps:
            step.title += " (first trial)"
        why = "The first trial fails, so each next size is tried in turn."
        with self.step(f"Revising the {in_sentence(size.label)}", why=why):
            if len(rows) > _MOST_TRIALS_LISTED:
                rows[3:-3] = [["…"] * len(rows[0])]
            results = self.results()
            symbols = [results[name].symbol if name in results else "" for name in tabulate]
            self.tabulate([size.symbol, *symbols, "Verdict"], rows)
            entry = self._size_entry(size)
            self._write_revision(entry, f"Adopt {size.symbol} = {entry.text} and work it again.")
        self.steps += last_steps

    def _pass(self, names: Sequence[str]) -> bool:
        return all(self._criteria[name].passed for name in names if name in self._criteria)

    def _summary(self, size: Symbol, tabulate: Sequence[str], until: Sequence[str]) -> list[str]:
        values = {symbol.name: str(symbol) for symbol in self._entries}
        verdict = "safe" if self._pass(until) else "not safe"
        return [str(size), *(values.get(name, "–") for name in tabulate), verdict]

    def _records(self) -> dict[str, Any]:
        return {name: copy.copy(getattr(self, name)) for name in _RECORDS}

    def _restore(self, records: dict[str, Any]) -> None:
        for name, record in records.items():
            setattr(self, name, copy.copy(record))
