"""Choosing what to add to a paper: theory questions from the bank, or a type of problem."""

from dataclasses import dataclass
from itertools import groupby

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculators.engine import registry
from calculators.models import StoredPaper
from calculators.papers.document import TheoryItem
from calculators.search import MAX_QUERY_LENGTH, search, search_site
from calculators.theory import Answer, answers
from calculators.views.papers.access import owner_only
from calculators.views.papers.draft import Draft
from calculators.views.shared import wants_fragment


@dataclass(frozen=True)
class Shelf:
    title: str
    answers: list[Answer]
    is_open: bool


@owner_only
def theory(request: HttpRequest, stored: StoredPaper) -> HttpResponse:
    """Searching posts the form, so that what is ticked stays ticked."""
    draft = Draft(request, stored)
    ticked = [
        slug for slug in dict.fromkeys(draft.typed.lists.get("slug", ())) if slug in answers()
    ]
    if draft.action == "save":
        items = [TheoryItem(slug=slug, marks=answers()[slug].marks) for slug in ticked]
        if not items:
            draft.error = "Tick at least one question."
        elif draft.save_nodes(*items):
            return draft.back_to_paper(items[0].id)
    query = draft.typed.values.get("q", "").strip()[:MAX_QUERY_LENGTH]
    context = {
        "query": query,
        "shelves": _shelves(query, ticked),
        "ticked": ticked,
        "used": {item.slug for item in draft.paper.items() if isinstance(item, TheoryItem)},
    }
    fragment = "_" * wants_fragment(request)
    return draft.page(f"papers/{fragment}pick_theory.html", context)


@owner_only
@require_safe
def numerical(request: HttpRequest, stored: StoredPaper) -> HttpResponse:
    query = request.GET.get("q", "").strip()[:MAX_QUERY_LENGTH]
    found = search(query) if query else []
    families = [(family.title, types) for family, types in registry.families().items()]
    context = {
        "query": query,
        "found": found,
        "families": [("Matches", found)] if found else families,
    }
    fragment = "_" * wants_fragment(request)
    return Draft(request, stored).page(f"papers/{fragment}pick_numerical.html", context)


def _shelves(query: str, ticked: list[str]) -> list[Shelf]:
    """Those ticked stand first, in the order in which they will be added."""
    others = [a for a in answers().values() if a.slug not in ticked]
    shelves = [Shelf("Ticked", [answers()[slug] for slug in ticked], True)] if ticked else []
    if query:
        found = [answer for answer in search_site(query).answers if answer.slug not in ticked]
        return [*shelves, Shelf(f"Matches for “{query}”", found, True)]
    by_topic = groupby(others, key=lambda answer: answer.topic.title)
    return [*shelves, *(Shelf(title, list(listed), False) for title, listed in by_topic)]
