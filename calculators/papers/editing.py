"""Changes to a paper's tree. Each returns a new paper; a parent of "" is the paper itself."""

from collections.abc import Sequence
from typing import Any

from pydantic import ValidationError

from calculators.papers.document import MOST_LEVELS, Group, Header, Node, Paper, new_id
from calculators.papers.outline import Placed, outline

_INSTRUCTIONS = [
    "Answer every question, except where a choice is offered.",
    "Begin each main question on a new page.",
    "Draw neat sketches wherever they help your answer.",
    "The figures in the right margin are full marks.",
    "Assume suitable data where any are missing, and state them.",
    "A non-programmable calculator may be used.",
    "Phones and other communication devices must be left outside the hall.",
]
_NOTES_TO_EXAMINERS = [
    "Mark the understanding shown, not the likeness to these words.",
    "Do not take marks off for faults of spelling or grammar.",
    "Credit a sketch for its main parts, and accept an equivalent one.",
    "Mark numerical work step by step. Other assumed values or rounding may lead to other sizes.",
]


class EditError(ValueError):
    """The change cannot be made. The message tells the instructor why."""


def new_paper() -> Paper:
    return Paper(
        header=Header(subject="Design of Machine Elements", duration="3 hours"),
        instructions=_INSTRUCTIONS,
        notes_to_examiners=_NOTES_TO_EXAMINERS,
    )


def find(paper: Paper, node_id: str) -> Placed | None:
    return next((placed for placed in outline(paper) if placed.node.id == node_id), None)


def position(paper: Paper, node_id: str) -> tuple[str, int]:
    """Its parent, and its index among that parent's parts."""
    for parent, parts in _families(paper).items():
        for index, node in enumerate(parts):
            if node.id == node_id:
                return parent, index
    raise EditError("That question is no longer in the paper.")


def node_of(paper: Paper, node_id: str) -> Node:
    parent, index = position(paper, node_id)
    return _families(paper)[parent][index]


def insert(
    paper: Paper, nodes: Sequence[Node], parent: str = "", index: int | None = None
) -> Paper:
    """At the end of the parent, unless `index` says where."""
    paper = paper.model_copy(deep=True)
    parts = _families(paper).get(parent)
    if parts is None:
        raise EditError("The question that this was to go into is no longer in the paper.")
    at = len(parts) if index is None else index
    parts[at:at] = nodes
    return _checked(paper)


def append(paper: Paper, nodes: Sequence[Node], parent: str) -> Paper:
    """As `insert`, but at the end of the paper if the parent has gone: typed work must land."""
    return insert(paper, nodes, parent if parent in _families(paper) else "")


def remove(paper: Paper, node_id: str) -> Paper:
    parent, index = position(paper, node_id)
    paper = paper.model_copy(deep=True)
    del _families(paper)[parent][index]
    return paper


def replace(paper: Paper, node: Node) -> Paper:
    return insert(remove(paper, node.id), [node], *position(paper, node.id))


def update(paper: Paper, node_id: str, **values: Any) -> Paper:
    """Set fields of a node, or of the paper itself."""
    if not node_id:
        return _checked(paper.model_copy(update=values))
    node = node_of(paper, node_id)
    if values.keys() - type(node).model_fields.keys():
        raise EditError("That cannot be set on this kind of question.")
    return replace(paper, node.model_copy(update=values))


def shift(paper: Paper, node_id: str, by: int) -> Paper:
    """Up (−1) or down (1) among its neighbours. At either end it stays."""
    parent, index = position(paper, node_id)
    return insert(remove(paper, node_id), [node_of(paper, node_id)], parent, max(index + by, 0))


def move(paper: Paper, node_id: str, parent: str) -> Paper:
    node = node_of(paper, node_id)
    if parent in _ids(node):
        raise EditError("A question cannot go inside itself.")
    return insert(remove(paper, node_id), [node], parent)


def duplicate(paper: Paper, node_id: str) -> Paper:
    parent, index = position(paper, node_id)
    return insert(paper, [_renewed(node_of(paper, node_id))], parent, index + 1)


def restore(paper: Paper, node: Node, parent: str, index: int) -> Paper:
    """Back where it was or, if that place has gone or is now too deep, at the end."""
    if _ids(node) & {one.id for one, _ in paper.nodes()}:
        node = _renewed(node)
    try:
        return insert(paper, [node], parent, index)
    except EditError:
        return insert(paper, [node])


def homes(placed: Sequence[Placed], node: Node) -> list[Placed]:
    """The groups of an outline that could take this node."""
    own, room = _ids(node), MOST_LEVELS - _depth(node)
    groups = (one for one in placed if isinstance(one.node, Group))
    return [one for one in groups if one.level <= room and one.node.id not in own]


def _families(paper: Paper) -> dict[str, list[Node]]:
    groups = {node.id: node.parts for node, _ in paper.nodes() if isinstance(node, Group)}
    return {"": paper.questions, **groups}


def _ids(node: Node) -> set[str]:
    return {node.id}.union(*map(_ids, node.parts if isinstance(node, Group) else ()))


def _depth(node: Node) -> int:
    """The levels that it needs. An empty group needs one for the parts to come."""
    return 1 + max(map(_depth, node.parts), default=1) if isinstance(node, Group) else 1


def _renewed(node: Node) -> Node:
    parts = {"parts": list(map(_renewed, node.parts))} if isinstance(node, Group) else {}
    return node.model_copy(update={"id": new_id(), **parts})


def _checked(paper: Paper) -> Paper:
    try:
        return Paper.model_validate(paper.model_dump())
    except ValidationError as error:
        raise EditError(error.errors()[0]["msg"].removeprefix("Value error, ")) from error
