"""The marking scheme of one item: its marks spread over its parts, in halves that add up."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from calculators.engine.lines import Calculation
from calculators.engine.solution import Solution, Step
from calculators.papers.document import SchemedItem
from calculators.theory import Answer

SKETCH = "Sketch"
# Below this a numerical item's marks all go to its working.
_LEAST_MARKS_FOR_A_SKETCH = 6


@dataclass(frozen=True)
class Scheme:
    """Marks by part, in order: a solution's steps then SKETCH, or a theory answer's points.

    `outdated` means that the instructor's own split no longer fits, and ours stands in for it.
    """

    marks: dict[str, float]
    outdated: bool = False


def solution_scheme(item: SchemedItem, solution: Solution) -> Scheme:
    keys = part_keys([step.title for step in solution.steps])
    asked = {result.name for result in solution.answer}
    weights = [_weight(step, asked) for step in solution.steps]
    # An analysis asks for no sketch; a design is not complete without one.
    designed = any(result.required is not None for result in solution.answer)
    sketched = designed and bool(solution.drawings) and item.marks >= _LEAST_MARKS_FOR_A_SKETCH
    sketch = 1.0 if sketched else 0.0
    ours = dict(zip(keys, spread(item.marks - sketch, weights), strict=True))
    return _with_split(item, ours | ({SKETCH: sketch} if solution.drawings else {}))


def theory_scheme(item: SchemedItem, answer: Answer) -> Scheme:
    keys = part_keys([point.own.title for point in answer.points])
    shares = spread(item.marks, [point.marks for point in answer.points])
    return _with_split(item, dict(zip(keys, shares, strict=True)))


def part_keys(titles: Sequence[str]) -> list[str]:
    """The titles, a repeated one numbered."""
    seen: Counter[str] = Counter()
    keys = []
    for title in titles:
        seen[title] += 1
        keys.append(title if seen[title] == 1 else f"{title} ({seen[title]})")
    return keys


def spread(marks: float, weights: Sequence[float]) -> list[float]:
    """Halves in proportion to the weights; those left over go to the largest remainders."""
    halves = round(2 * marks)
    weights = weights if any(weights) else [1] * len(weights)
    exact = [halves * weight / sum(weights) for weight in weights]
    shares = [math.floor(share + 1e-9) for share in exact]
    # A part that has nothing yet comes first, so that as few as possible go unmarked.
    order = sorted(
        range(len(exact)), key=lambda i: (shares[i] > 0 or not weights[i], shares[i] - exact[i])
    )
    for index in order[: halves - sum(shares)]:
        shares[index] += 1
    return [share / 2 for share in shares]


def _weight(step: Step, asked: set[str]) -> float:
    """One for a calculation and two for several, with more for finding what is asked."""
    lines = [line for line in step.lines if isinstance(line, Calculation)]
    if step.title.endswith("(first trial)") or not lines:
        return 0.5
    worked = sum(line.working is not None for line in lines)
    return (1.5 if worked > 1 else 1) + 0.5 * any(line.name in asked for line in lines)


def _with_split(item: SchemedItem, ours: dict[str, float]) -> Scheme:
    if not item.split:
        return Scheme(ours)
    theirs = {key: item.split.get(key, 0.0) for key in ours}
    return Scheme(theirs) if sum(theirs.values()) == item.marks else Scheme(ours, outdated=True)
