"""A paper as the builder shows it: a tree of rows, each with its words, doubts and controls."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from uuid import UUID

from django.urls import reverse
from pydantic import TypeAdapter

from calculators.engine import problems
from calculators.papers import editing
from calculators.papers.document import (
    MOST_LEVELS,
    Group,
    Item,
    Node,
    NumericalItem,
    OwnItem,
    Paper,
    SchemedItem,
    TheoryItem,
)
from calculators.papers.outline import Placed, outline
from calculators.papers.scheme import Scheme, solution_scheme, theory_scheme
from calculators.papers.solved import answer_of, solution_of
from calculators.papers.soundness import item_fault
from calculators.papers.wording import question_html, unstated_values

_ITEM: TypeAdapter[Item] = TypeAdapter(Item)
# "Attempt any 5" can be chosen before the fifth part is added.
_USUAL_CHOICES = 6


@dataclass(frozen=True)
class Summary:
    """`html` is escaped. `faults` are what to mend before printing."""

    kind: str
    html: str = ""
    faults: tuple[str, ...] = ()


@dataclass
class Row:
    placed: Placed
    summary: Summary | None
    edit_address: str
    homes: list[Placed]
    parts: list["Row"] = field(default_factory=list)

    @property
    def takes_groups(self) -> bool:
        return self.placed.level < MOST_LEVELS - 1

    @property
    def attempts(self) -> list[int]:
        group = self.placed.node
        return attempt_choices(group.parts, group.attempt) if isinstance(group, Group) else []


def rows(paper: Paper, paper_id: UUID) -> list[Row]:
    """Every row in reading order. Each is also among the `parts` of its parent."""
    placed, by_path = outline(paper), dict[tuple[str, ...], Row]()
    for one in placed:
        node = one.node
        summary = None if isinstance(node, Group) else summary_of(node)
        homes = [home for home in editing.homes(placed, node) if home.path != one.path[:-1]]
        by_path[one.path] = row = Row(one, summary, _edit_address(paper_id, node), homes)
        if one.level > 1:
            by_path[one.path[:-1]].parts.append(row)
    return list(by_path.values())


def attempt_choices(parts: Sequence[Node], attempt: int | None) -> list[int]:
    return sorted({*range(1, max(len(parts), _USUAL_CHOICES + 1)), attempt or 1})


def scheme_of(item: SchemedItem) -> Scheme:
    if isinstance(item, NumericalItem):
        return solution_scheme(item, solution_of(item))
    assert isinstance(item, TheoryItem)
    return theory_scheme(item, answer_of(item))


def summary_of(item: Item) -> Summary:
    return _summary(item.model_dump_json())


@lru_cache(maxsize=512)
def _summary(item_json: str) -> Summary:
    """Kept, because every click in the builder shows every item again."""
    item = _ITEM.validate_json(item_json)
    if isinstance(item, OwnItem):
        faults = () if item.answer.strip() else ("It has no model answer.",)
        return Summary(
            "Your own" + ", with a picture" * bool(item.picture), question_html(item), faults
        )
    if fault := item_fault(item, ()):
        return Summary(item.kind.capitalize(), faults=(fault,))
    outdated = ["Your split of its marks no longer adds up, so ours is printed."]
    outdated *= scheme_of(item).outdated
    if isinstance(item, TheoryItem):
        return Summary("Theory", question_html(item), tuple(outdated))
    kind = f"Numerical: {problems()[item.problem].title}"
    return Summary(kind, question_html(item), (*outdated, *unstated_values(item)))


def _edit_address(paper_id: UUID, node: Node) -> str:
    slugs = [getattr(node, name) for name in ("problem", "slug") if hasattr(node, name)]
    return reverse(f"paper-{node.kind}", args=[paper_id, *slugs]) + f"?node={node.id}"
