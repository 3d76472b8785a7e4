"""Marks a student's own working, following slips through as an examiner does. Needs no Django."""

from calculators.practice.marking import mark

__all__ = ["mark"]
