"""A family's revision notes: its theory questions with their answers, then a formula sheet."""

from calculators.revision.printing import revision_html, revision_pdf

__all__ = ["revision_html", "revision_pdf"]
