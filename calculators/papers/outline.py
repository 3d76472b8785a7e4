"""A paper's numbering and totals."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculators.papers.document import Group, Node, Paper

_ROMAN = ((100, "c"), (90, "xc"), (50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"))


@dataclass(frozen=True)
class Placed:
    """A node with its place: `path` is ("1", "a", "ii")."""

    node: Node
    path: tuple[str, ...]

    @property
    def level(self) -> int:
        return len(self.path)

    @property
    def label(self) -> str:
        """As printed beside it: "1.", "a)" or "ii)"."""
        return self.path[-1] + ("." if self.level == 1 else ")")

    @property
    def reference(self) -> str:
        """As cited elsewhere: "1(a)(ii)"."""
        return self.path[0] + "".join(f"({part})" for part in self.path[1:])

    @property
    def marks(self) -> float:
        return marks_of(self.node)


def outline(paper: Paper) -> list[Placed]:
    return list(_place(paper.questions, ()))


def marks_of(node: Node) -> float:
    """What a candidate can earn: of a choice, the N best parts and never the sum of all."""
    return _best(node.parts, node.attempt) if isinstance(node, Group) else node.marks


def total_marks(paper: Paper) -> float:
    return _best(paper.questions, paper.attempt)


def faults(paper: Paper) -> list[str]:
    """What an instructor should mend before printing."""
    found = _choice_faults("The paper", paper.questions, paper.attempt) if paper.questions else []
    for placed in outline(paper):
        if isinstance(group := placed.node, Group):
            found += _choice_faults(f"Question {placed.reference}", group.parts, group.attempt)
    return found


def marks_text(marks: float) -> str:
    """4, ½ or 2½."""
    whole, half = divmod(round(2 * marks), 2)
    return f"{whole or ''}½" if half else str(whole)


def _choice_faults(name: str, parts: Sequence[Node], attempt: int | None) -> list[str]:
    if not parts:
        return [f"{name} has no parts yet."]
    if attempt and attempt > len(parts):
        return [f"{name} says to attempt {attempt}, but offers only {len(parts)}."]
    if attempt and attempt < len(parts) and len(set(map(marks_of, parts))) > 1:
        return [f"{name} offers choices that carry different marks."]
    return []


def _best(parts: Sequence[Node], attempt: int | None) -> float:
    return sum(sorted(map(marks_of, parts), reverse=True)[:attempt])


def _place(nodes: Sequence[Node], above: tuple[str, ...]) -> Iterator[Placed]:
    for number, node in enumerate(nodes, 1):
        path = (*above, (str, _letters, _roman)[len(above)](number))
        yield Placed(node, path)
        if isinstance(node, Group):
            yield from _place(node.parts, path)


def _letters(number: int) -> str:
    above, last = divmod(number - 1, 26)
    return (_letters(above) if above else "") + chr(ord("a") + last)


def _roman(number: int) -> str:
    text = ""
    for value, digits in _ROMAN:
        times, number = divmod(number, value)
        text += digits * times
    return text + "i" * number
