"""A student's way through one question: what they entered, how it is marked, the hints taken."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calculators.address import ANSWER, HINT
from calculators.engine.drawing import Figure
from calculators.engine.formula.notation import Row
from calculators.engine.problem import Problem
from calculators.engine.quantities import show, with_unit
from calculators.engine.solving import work_out
from calculators.engine.typed_values import GivenReader
from calculators.practice import mark
from calculators.practice.marking import Marked
from calculators.practice.tasks import Task, hints, tasks

_FINISHED = "finished"
_HINT_STAGES = 3
_VERDICTS = {"right": "Right", "follow_through": "Followed through", "wrong": "Not right"}
# A step may be titled after what it finds, as in "Bearing 6210".
_DESIGNATION = re.compile(r" M?\d\d+\b")


@dataclass(frozen=True)
class Hint:
    title: str
    text: str = ""
    math: Row = ()


@dataclass(frozen=True)
class AnswerBox:
    task: Task
    text: str
    marked: Marked | None
    hints: list[Hint]
    has_more_hints: bool
    # What our own working gives, for the end.
    expected: str

    @property
    def step(self) -> str:
        return _DESIGNATION.sub("", self.task.step)

    @property
    def unit(self) -> str:
        return with_unit("", self.task.kind.field_unit).strip()

    @property
    def verdict(self) -> str:
        return _VERDICTS.get(self.marked.verdict, "") if self.marked else ""

    @property
    def reading(self) -> str:
        value = self.marked.value if self.marked else None
        return "" if value is None else show(value, self.task.kind)


class Exercise:
    """Its whole state is in `values`, the names of an address; `flat` gives them back."""

    def __init__(
        self, problem: Problem[Any], given: Mapping[str, Any], values: Mapping[str, str]
    ) -> None:
        self.problem, self._given = problem, given
        self.solution = work_out(problem, given)
        self._tasks = tasks(self.solution)
        keys = [task.key for task in self._tasks]
        self._answers = {k: text for k in keys if (text := values.get(ANSWER + k, "")).strip()}
        stages = {str(stage): stage for stage in range(1, _HINT_STAGES + 1)}
        self._stages = {key: stages.get(values.get(HINT + key, ""), 0) for key in keys}
        self._marked = mark(problem.slug, given, self._answers).answers
        self.unreadable = [k for k in keys if k in self._marked and not self._is_read(k)]
        self.is_finished = _FINISHED in values and not self.unreadable

    def _is_read(self, key: str) -> bool:
        return self._marked[key].verdict != "unreadable"

    def act(self, action: str) -> str:
        """Do a button's job (`check`, `check:KEY`, `hint:KEY`, `finish`); say which box to show.

        An unreadable entry must cost nothing, so it has to be mended or cleared before the end.
        """
        verb, _, key = action.partition(":")
        if verb == "hint" and key in self._stages:
            self._stages[key] = min(self._stages[key] + 1, _HINT_STAGES)
        if verb == "finish":
            self.is_finished = not self.unreadable
            return next(iter(self.unreadable), "")
        return key if key in self._stages else next(reversed(self._answers), "")

    def flat(self) -> dict[str, str]:
        return self.working_so_far() | ({_FINISHED: "1"} if self.is_finished else {})

    def working_so_far(self) -> dict[str, str]:
        answers = {ANSWER + key: text for key, text in self._answers.items()}
        return answers | {HINT + key: str(stage) for key, stage in self._stages.items() if stage}

    @property
    def earned(self) -> int:
        return sum(marked.earns_mark for marked in self._marked.values())

    @property
    def total(self) -> int:
        return len(self._tasks)

    @property
    def hints_taken(self) -> int:
        return sum(len(box.hints) for box in self.boxes)

    @cached_property
    def figure(self) -> Figure | None:
        """The question's own, which shows given values only. The solution's would tell sizes."""
        if self.problem.question_figure is None:
            return None
        try:
            return self.problem.question_figure(GivenReader().read(self.problem.given, self._given))
        except (ArithmeticError, ValueError):
            return None

    @cached_property
    def boxes(self) -> list[AnswerBox]:
        return [self._box(task, self._tasks[:place]) for place, task in enumerate(self._tasks)]

    def _box(self, task: Task, earlier: list[Task]) -> AnswerBox:
        stage = self._stages[task.key]
        offered = self._hints(task, earlier) if stage else []
        return AnswerBox(
            task,
            self._answers.get(task.key, ""),
            self._marked.get(task.key),
            offered[:stage],
            not stage or stage < len(offered),
            self._expected(task) if self.is_finished else "",
        )

    def _hints(self, task: Task, earlier: list[Task]) -> list[Hint]:
        before = {one.key: self._answers.get(one.key, "") for one in earlier}
        found = hints(task, mark(self.problem.slug, self._given, before).own_working)
        stages = [
            Hint("Consider", text=found.consider),
            Hint("The formula", math=found.formula),
            Hint("With the numbers", math=found.numbers),
        ]
        return [hint for hint in stages if hint.text or hint.math]

    def _expected(self, task: Task) -> str:
        if task.key in self.solution.results:
            return self.solution.results[task.key].text
        required = self.solution.results[task.key.partition(".")[0]].required
        return "" if required is None else show(required, task.kind)
