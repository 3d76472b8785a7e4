"""Why a paper's items cannot be printed, each named by its number."""

from collections.abc import Container

from calculators.engine import InputError
from calculators.engine.phrases import listed
from calculators.papers.document import Group, Item, NumericalItem, Paper, TheoryItem
from calculators.papers.outline import outline
from calculators.papers.solved import answer_of, in_one_line, solution_of
from calculators.papers.wording import empty_placeholders


def broken_items(paper: Paper, pictures: Container[str]) -> list[str]:
    """A sentence for each item that no longer solves, is unknown, or has lost its picture."""
    return [
        f"Question {placed.reference}: {fault}"
        for placed in outline(paper)
        if not isinstance(placed.node, Group) and (fault := item_fault(placed.node, pictures))
    ]


def item_fault(item: Item, pictures: Container[str]) -> str:
    """Empty for a sound item."""
    try:
        if isinstance(item, NumericalItem):
            solution_of(item)
            if empty := empty_placeholders(item):
                return f"The wording has {listed(*empty)}, for which there is no given value."
        elif isinstance(item, TheoryItem):
            answer_of(item)
        elif item.picture and item.picture not in pictures:
            return "Its picture is missing."
    except InputError as error:
        return in_one_line(error)
    return ""
