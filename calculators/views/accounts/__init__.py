"""Instructors' accounts."""
