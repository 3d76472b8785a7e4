"""Addresses of a problem's page and of its sheets."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from calculators.address import flattened


def problem_link(slug: str, given: Mapping[str, Any], route: str = "problem") -> str:
    """The page, or the sheet that `route` names, for these typed values (nested or flat)."""
    query = urlencode(flattened(given))
    return reverse(route, args=[slug]) + (f"?{query}" if query else "")


def theory_link(slug: str, question: str) -> str:
    """A theory answer, shown as the reply to a pasted question."""
    return reverse("theory-answer", args=[slug], query={"question": question})
