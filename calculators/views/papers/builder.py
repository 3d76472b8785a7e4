"""A paper's own page: its outline, and the changes that take one click."""

from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from calculators.forms.papers import read_attempt, read_marks
from calculators.models import StoredPaper
from calculators.papers import editing
from calculators.papers.document import Group, Node, Paper
from calculators.papers.editing import EditError
from calculators.papers.outline import faults, total_marks
from calculators.views.papers.access import owner_only
from calculators.views.papers.draft import Draft
from calculators.views.papers.rows import attempt_choices, rows, summary_of
from calculators.views.shared import wants_fragment

_DESCRIPTIONS = {
    "up": "move {} up",
    "down": "move {} down",
    "move": "move {} elsewhere",
    "duplicate": "duplicate {}",
    "delete": "delete {}",
    "undo": "put back a deleted question",
    "group": "add a question with parts to {}",
    "marks": "give {} {marks} marks",
    "attempt": "change the choice in {}",
}
_CHANGE_FIELDS = ("do", "node", "marks", "attempt", "into", "removal")


@owner_only
def page(request: HttpRequest, stored: StoredPaper) -> HttpResponse:
    draft = Draft(request, stored)
    change = {name: draft.typed.values.get(name, "") for name in _CHANGE_FIELDS}
    if draft.typed.is_sent and draft.attempt(lambda: _carry_out(draft, change)):
        return draft.back_to_paper("" if change["do"] == "delete" else change["node"])
    context = _context(request, stored)
    if (draft.is_stale or draft.typed.was_held) and change["do"] in _DESCRIPTIONS:
        context |= {"waiting": change, "waiting_text": _described(stored.paper, change)}
    template = "papers/_builder.html" if wants_fragment(request) else "papers/builder.html"
    return draft.page(template, context)


def _carry_out(draft: Draft, change: Mapping[str, str]) -> None:
    stored = draft.stored
    if change["do"] == "delete":
        name = _name(draft.paper, change["node"]).capitalize()
        removal = stored.remove(draft.revision, change["node"])
        messages.info(draft.request, f"{name} was deleted.", extra_tags=str(removal.pk))
    elif change["do"] == "undo":
        found = [one for one in stored.removals.all() if str(one.pk) == change["removal"]]
        if not found:
            raise EditError("That question has been put back already.")
        stored.restore(draft.revision, found[0])
    else:
        try:
            stored.revise(draft.revision, _changed(draft.paper, change))
        except ValidationError as error:
            raise EditError(error.messages[0]) from error


def _changed(paper: Paper, change: Mapping[str, str]) -> Paper:
    node = change["node"]
    match change["do"]:
        case "up" | "down" as way:
            return editing.shift(paper, node, -1 if way == "up" else 1)
        case "move":
            return editing.move(paper, node, change["into"])
        case "duplicate":
            return editing.duplicate(paper, node)
        case "group":
            return editing.insert(paper, [Group()], node)
        case "marks" if node:
            return editing.update(paper, node, marks=read_marks(change["marks"]))
        case "attempt":
            return editing.update(paper, node, attempt=read_attempt(change["attempt"]))
    raise EditError("That change is not one that the builder makes.")


def _described(paper: Paper, change: Mapping[str, str]) -> str:
    name = _name(paper, change["node"])
    return _DESCRIPTIONS[change["do"]].format(name, marks=change["marks"][:20])


def _name(paper: Paper, node_id: str) -> str:
    if placed := editing.find(paper, node_id):
        return f"question {placed.reference}"
    return "a question that has since been deleted" if node_id else "the paper"


def _context(request: HttpRequest, stored: StoredPaper) -> dict[str, Any]:
    paper = stored.paper
    every_row = rows(paper, stored.pk)
    item_faults = [
        f"Question {row.placed.reference}: {fault}"
        for row in every_row
        for fault in (row.summary.faults if row.summary else ())
    ]
    class_sets = list(stored.class_sets.defer("content"))
    return {
        "class_sets": [one for one in class_sets if not one.in_bin],
        "deleted_sets": [one for one in class_sets if one.in_bin],
        "paper": paper,
        "rows": [row for row in every_row if row.placed.level == 1],
        "attempts": attempt_choices(paper.questions, paper.attempt),
        "total": total_marks(paper),
        "printed": sum(item.marks for item in paper.items()),
        "faults": faults(paper) + item_faults,
        "removals": [(one.pk, _first_words(one.node)) for one in stored.removals.all()],
        "share_address": stored.share_token and _share_address(request, stored.share_token),
    }


def _share_address(request: HttpRequest, token: str) -> str:
    return request.build_absolute_uri(settings.SITE_URL + reverse("shared", args=[token]))


def _first_words(node: Node) -> str:
    """Escaped."""
    if not isinstance(node, Group):
        return summary_of(node).html or summary_of(node).kind
    if not node.parts:
        return "A question with no parts"
    return f"A question with parts, the first being: {_first_words(node.parts[0])}"
