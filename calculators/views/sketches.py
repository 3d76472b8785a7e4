"""Pictures of a problem type that need no values from the student."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from calculators.address import flattened
from calculators.engine.problem import Problem
from calculators.forms import Attempt, Entered
from calculators.forms.entered import is_option, option_value

if TYPE_CHECKING:
    from calculators.engine.drawing import Figure, Panel

Choices = tuple[tuple[str, str], ...]


def guide(attempt: Attempt, *, in_view: bool) -> list[Panel]:
    """The sketch that shows which size is which: the student's own, or else an example's.

    Drawing costs more than solving, so an example's also stands in while it is folded away.
    """
    problem, solution = attempt.entered.problem, attempt.solution
    if not in_view and (ready := _example_guide(problem, _choices(attempt.entered))):
        return ready
    if solution and solution.figures:
        return solution.figures[0].panels(symbols_only=True)
    return _example_guide(problem, _choices(attempt.entered))


@cache
def thumbnail(problem: Problem[Any]) -> str | None:
    figure = next(_example_figures(problem, {}), None)
    return figure.thumbnail() if figure else None


def _choices(entered: Entered) -> Choices:
    """Each choice as the form shows it, if it is a main one or was made."""
    shown = {
        name: option_value(declared, entered.texts.get(name, ""))
        for name, declared in entered.problem.inputs.items()
        if is_option(declared) and (name in entered.problem.main or name in entered.texts)
    }
    return tuple((name, text[:60]) for name, text in flattened(shown).items())


@lru_cache(maxsize=256)
def _example_guide(problem: Problem[Any], choices: Choices) -> list[Panel]:
    """Empty if no example fits the choices: a sketch of another arrangement would mislead."""
    figure = next(_example_figures(problem, dict(choices)), None)
    return list(figure.panels(symbols_only=True)) if figure else []


def _example_figures(problem: Problem[Any], choices: Mapping[str, str]) -> Iterator[Figure]:
    for example in problem.examples:
        solution = Attempt(Entered(problem, {**flattened(example.given), **choices})).solution
        if solution and solution.figures:
            yield solution.figures[0]
