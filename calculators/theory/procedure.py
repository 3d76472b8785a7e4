"""A design procedure in symbols, taken from a problem type's own working so they cannot differ."""

import functools
import re
from collections.abc import Sequence

from calculators.engine import solve
from calculators.engine.drawing import Figure, Panel
from calculators.engine.registry import find_problem
from calculators.engine.solution import Solution, Step
from calculators.theory.answer import Formula


@functools.cache
def worked_example(slug: str, example: int = 1) -> Solution:
    return solve(slug, find_problem(slug).examples[example - 1].given)


def in_symbols(solution: Solution, titles: Sequence[str] | None = None) -> list[Step]:
    """The steps with these titles, or all, keeping each equation once and none of the numbers."""
    if missing := set(titles or ()) - {step.title for step in solution.steps}:
        raise ValueError(f"{solution.problem} has no step titled {sorted(missing)}")
    steps, seen = [], set()
    for step in solution.steps:
        if titles is not None and step.title not in titles:
            continue
        general = Step(step.title, step.why)
        for line in step.lines:
            # A row of one node is a bare symbol.
            if len(row := line.math_in_symbols) > 1 and row not in seen:
                seen.add(row)
                general.lines.append(Formula(role="equation", lead=line.lead, row=row))
        steps.append(general)
    return steps


class _SketchInSymbols(Figure):
    """A problem's figure with none of its example's sizes, and so no word of their unit."""

    def __init__(self, figure: Figure) -> None:
        super().__init__(re.sub(r" (Dimensions|Sizes) in mm\.", "", figure.caption), *figure._views)

    def panels(self, symbols_only: bool = True) -> list[Panel]:
        return super().panels(symbols_only=True)


def sketch_of(solution: Solution) -> Figure:
    return _SketchInSymbols(solution.figures[0])
