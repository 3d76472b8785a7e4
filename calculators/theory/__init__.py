"""Answers to theory questions, read from the TOML files in `answers/`. It needs no Django."""

from calculators.theory.answer import Answer, Point, Topic
from calculators.theory.bank import answers, by_topic, related_to, topics

__all__ = ["Answer", "Point", "Topic", "answers", "by_topic", "related_to", "topics"]
