"""Printed documents: A4 PDFs, and pages that a browser can print in their place."""

from calculators.sheets.answer import Heading, answer_sheet, print_view
from calculators.sheets.pdf import PdfUnavailable, render_pdf

__all__ = ["Heading", "PdfUnavailable", "answer_sheet", "print_view", "render_pdf"]
