"""Reads the text of an exam question into a problem type and its given values. Needs no Django."""

from calculators.reader.questions import LONGEST_QUESTION, read_question, read_theory
from calculators.reader.reading import Mark, Reading

__all__ = ["LONGEST_QUESTION", "Mark", "Reading", "read_question", "read_theory"]
