"""A design procedure in symbols, taken from a problem type's own working so they cannot differ."""

import copy
import functools
import re
from collections.abc import Sequence

from calculators.engine import solve
from calculators.engine.drawing import Figure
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


def sketch_of(solution: Solution) -> Figure:
    """Its first figure, with no word of units in the caption: in symbols it shows no sizes."""
    sketch = copy.copy(solution.figures[0])
    sketch.caption = re.sub(r" (Dimensions|Sizes) in mm\.", "", sketch.caption)
    return sketch
