"""A form that changes a paper, from the revision that it was opened at to its save."""

from collections.abc import Callable
from http import HTTPStatus
from typing import Any, TypeVar

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from calculators.models import StaleRevision, StoredPaper
from calculators.papers import editing
from calculators.papers.document import Group, Node, Paper, new_id
from calculators.papers.editing import EditError
from calculators.papers.outline import marks_of
from calculators.views.accounts.held_work import Typed

N = TypeVar("N", bound=Node)


class Draft:
    """In the address, `node` names what is edited and `into` the group that a new item joins."""

    def __init__(self, request: HttpRequest, stored: StoredPaper) -> None:
        self.request, self.stored, self.paper = request, stored, stored.paper
        self.typed = Typed(request)
        self.revision = self.typed.revision if self.typed else stored.revision
        self.placed = editing.find(self.paper, request.GET.get("node", ""))
        self.parent = editing.find(self.paper, request.GET.get("into", ""))
        self.action = self.typed.values.get("do", "save") if self.typed.is_sent else ""
        self.is_stale = False
        self.error = ""

    @property
    def is_orphan(self) -> bool:
        """Whether what it edits has been deleted."""
        return "node" in self.request.GET and self.placed is None

    @property
    def node_id(self) -> str:
        return self.placed.node.id if self.placed else new_id()

    def existing(self, kind: type[N]) -> N | None:
        """None for a new one. Work typed on a deleted one is saved as a new one."""
        if self.placed and isinstance(self.placed.node, kind):
            return self.placed.node
        if self.placed or (self.is_orphan and not self.typed):
            raise Http404
        return None

    def usual_marks(self, otherwise: float) -> float:
        """The choices in a group should carry equal marks."""
        group = self.parent.node if self.parent else None
        if isinstance(group, Group) and group.attempt and group.parts:
            return marks_of(group.parts[0]) or otherwise
        return otherwise

    def attempt(self, change: Callable[[], object]) -> bool:
        """After a stale save the form takes the present revision, so a second Save is knowing."""
        try:
            self.stored.require(self.revision)
            change()
        except StaleRevision:
            self.is_stale, self.revision = True, self.stored.revision
        except EditError as error:
            self.error = str(error)
        return not (self.is_stale or self.error)

    def save(self, change: Callable[[Paper], Paper]) -> bool:
        return self.attempt(lambda: self.stored.revise(self.revision, change(self.paper)))

    def save_nodes(self, *nodes: Node) -> bool:
        if self.placed:
            return self.save(lambda paper: editing.replace(paper, nodes[0]))
        into = self.parent.node.id if self.parent else ""
        return self.save(lambda paper: editing.append(paper, nodes, into))

    def back_to_paper(self, node_id: str = "") -> HttpResponse:
        return redirect(self.stored.get_absolute_url() + (f"#node-{node_id}" if node_id else ""))

    def page(self, template: str, context: dict[str, Any]) -> HttpResponse:
        """A Save that comes back to its form has failed."""
        failed = self.action == "save" or bool(self.error)
        status = HTTPStatus.UNPROCESSABLE_ENTITY if failed else HTTPStatus.OK
        context = {"draft": self, "stored": self.stored, "failed": failed, **context}
        return render(
            self.request, template, context, status=HTTPStatus.CONFLICT if self.is_stale else status
        )
