"""A paper as the rows that are printed: each question, part and item with all that it shows."""

import base64
import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from string import ascii_lowercase

from calculators.engine import InputError
from calculators.engine.drawing import Figure
from calculators.engine.drawing.figure import Panel
from calculators.engine.registry import find_problem
from calculators.engine.solution import Solution, Step
from calculators.engine.typed_values import GivenReader
from calculators.papers.document import Group, Item, Node, NumericalItem, OwnItem, Paper, TheoryItem
from calculators.papers.outline import Placed, marks_of, marks_text, outline
from calculators.papers.pictures import picture_type
from calculators.papers.scheme import SKETCH, solution_scheme, theory_scheme
from calculators.papers.solved import Values, answer_of, in_one_line, solution_of
from calculators.papers.soundness import item_fault
from calculators.papers.wording import question_html

_NUMBERS = ("ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT", "NINE", "TEN")


@dataclass(frozen=True)
class Sketch:
    """Drawn panels, or an uploaded picture as a `data:` address. Only a question's is numbered."""

    caption: str = ""
    panels: Sequence[Panel] = ()
    picture: str = ""
    number: int = 0


@dataclass(frozen=True)
class Part:
    """A step of a solution or a point of a theory answer, with its marks as printed."""

    step: Step
    marks: str
    procedure: Sequence[Step] = ()
    sketches: Sequence[Sketch] = ()

    @property
    def numbered_procedure(self) -> list[tuple[str, Step]]:
        return list(zip(itertools.cycle(ascii_lowercase), self.procedure))


@dataclass
class Entry:
    """`html` is the escaped question. `labels` are those of this row and of any merged into it."""

    placed: Placed
    labels: dict[int, str]
    html: str = ""
    rule: str = ""
    sum_text: str = ""
    fault: str = ""
    figure: Sketch | None = None
    # The rest is filled for a model answer only.
    solution: Solution | None = None
    parts: list[Part] = field(default_factory=list)

    @property
    def is_group(self) -> bool:
        return isinstance(self.placed.node, Group)

    @property
    def marks(self) -> str:
        return marks_text(self.placed.marks)

    @property
    def margin(self) -> list[str]:
        """What stands in the columns for question, part and sub-part."""
        return [self.labels.get(level, "") for level in range(1, self.placed.level + 1)]

    @property
    def opens(self) -> int:
        """The highest level that starts on this row."""
        return min(self.labels)

    @property
    def sub_question(self) -> str:
        return " ".join(f"{part})" for part in self.placed.path[1:])


def entries(
    paper: Paper, pictures: Mapping[str, bytes], values: Mapping[str, Values]
) -> list[Entry]:
    """`values` holds, by item id, the given values that replace an item's own."""
    rows: list[Entry] = []
    waiting: dict[int, str] = {}
    figure_numbers = itertools.count(1)
    for placed in outline(paper):
        node = placed.node
        entry = Entry(placed, waiting | {placed.level: placed.label})
        waiting = {}
        if not isinstance(node, Group):
            _pose(entry, node, pictures, values.get(node.id), figure_numbers)
        elif placed.level > 1 or any(isinstance(part, Group) for part in node.parts):
            _introduce(entry, node)
        else:
            _introduce(entry, node, otherwise="Attempt all of the following:")
        if isinstance(node, Group) and node.parts and not (entry.html or entry.rule):
            # With nothing to say, it shares the row of its first part: "1. a) Attempt any…".
            waiting = entry.labels
        else:
            rows.append(entry)
    return rows


def add_answer(entry: Entry, given: Values | None) -> None:
    item = entry.placed.node
    if isinstance(item, NumericalItem) and not entry.fault:
        entry.solution = solution_of(item, given)
        entry.parts = _solution_parts(item, entry.solution)
    elif isinstance(item, TheoryItem) and not entry.fault:
        entry.parts = _theory_parts(item)


def choice_words(attempt: int | None, parts: Sequence[Node]) -> str:
    """Such as "any THREE", or nothing where there is no choice."""
    if not attempt or attempt >= len(parts):
        return ""
    return f"any {_NUMBERS[attempt - 1] if attempt <= len(_NUMBERS) else attempt}"


def question_figure(item: NumericalItem, given: Values | None) -> Figure | None:
    problem = find_problem(item.problem)
    if problem.question_figure is None:
        return None
    try:
        return problem.question_figure(GivenReader().read(problem.given, given or item.given))
    except (ArithmeticError, ValueError) as error:
        raise InputError.at("", "Its figure cannot be drawn for these values.") from error


def picture_address(picture: bytes) -> str:
    return f"data:{picture_type(picture)};base64,{base64.b64encode(picture).decode()}"


def _introduce(entry: Entry, group: Group, otherwise: str = "") -> None:
    entry.html = escape(group.text.strip())
    if choice := choice_words(group.attempt, group.parts):
        entry.rule = f"Attempt {choice} of the following:"
        if len(each := set(map(marks_of, group.parts))) == 1:
            entry.sum_text = f"{group.attempt} × {marks_text(each.pop())}"
    elif not entry.html and len(group.parts) > 1:
        entry.rule = otherwise


def _pose(
    entry: Entry,
    item: Item,
    pictures: Mapping[str, bytes],
    given: Values | None,
    figure_numbers: Iterator[int],
) -> None:
    entry.fault = item_fault(item, pictures) if given is None else ""
    if entry.fault:
        return
    try:
        if isinstance(item, NumericalItem) and given is not None:
            solution_of(item, given)
        entry.html = question_html(item, given)
        figure = question_figure(item, given) if isinstance(item, NumericalItem) else None
    except InputError as error:
        entry.fault = in_one_line(error)
        return
    if figure:
        entry.figure = Sketch(panels=figure.panels(), number=next(figure_numbers))
    elif isinstance(item, OwnItem) and item.picture:
        address = picture_address(pictures[item.picture])
        entry.figure = Sketch(picture=address, number=next(figure_numbers))


def _solution_parts(item: NumericalItem, solution: Solution) -> list[Part]:
    shares = [marks_text(m) if m else "" for m in solution_scheme(item, solution).marks.values()]
    parts = [Part(step, marks) for step, marks in zip(solution.steps, shares, strict=False)]
    sketches = [Sketch(figure.caption, figure.panels()) for figure in solution.figures]
    sketch_marks = "".join(shares[len(parts) :])
    if sketches or sketch_marks:
        parts.append(Part(Step(SKETCH, ""), sketch_marks, sketches=sketches))
    return parts


def _theory_parts(item: TheoryItem) -> list[Part]:
    answer = answer_of(item)
    return [
        Part(
            point.own,
            marks_text(marks) if marks else "",
            point.procedure,
            [Sketch(figure.caption, figure.panels()) for figure in point.figures],
        )
        for point, marks in zip(
            answer.points, theory_scheme(item, answer).marks.values(), strict=True
        )
    ]
