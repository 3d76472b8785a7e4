"""Reads the answers' files. docs/theory.md describes their format."""

from __future__ import annotations

import functools
import importlib
import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calculators.engine.lines import Grid, Line
from calculators.engine.solution import Step
from calculators.theory.answer import Answer, Formula, Point, Topic
from calculators.theory.formulas import read_formula
from calculators.theory.procedure import in_symbols, sketch_of, worked_example

if TYPE_CHECKING:
    from calculators.engine.drawing import Figure

_FOLDER = Path(__file__).parent
_ANSWER_KEYS = {"title", "question", "marks", "also", "problems", "common_mistake", "point"}
_POINT_KEYS = {
    "heading",
    "marks",
    "lines",
    "table",
    "figure",
    "problem",
    "example",
    "steps",
    "sketch",
}
_LEAD = re.compile(r"([^:.=]{1,48}): (.+)")


@functools.cache
def topics() -> tuple[Topic, ...]:
    listed = _read(_FOLDER / "topics.toml")["topic"]
    return tuple(Topic(t["title"], t["folder"], t["family"], tuple(t["answers"])) for t in listed)


@functools.cache
def answers() -> Mapping[str, Answer]:
    """Every answer by slug, topic by topic."""
    listed = ((topic, slug) for topic in topics() for slug in topic.slugs)
    return {slug: read_answer(topic, slug) for topic, slug in listed if _file(topic, slug).exists()}


def by_topic(family: str | None = None) -> list[tuple[Topic, list[Answer]]]:
    """The topics of the family with this slug, or all of them, each with its answers."""
    wanted = [topic for topic in topics() if family in (None, topic.family)]
    return [(topic, [a for a in answers().values() if a.topic == topic]) for topic in wanted]


def related_to(problem: str) -> list[Answer]:
    """The answers that name this problem type, those that name it first before the others."""
    related = [answer for answer in answers().values() if problem in answer.problems]
    return sorted(related, key=lambda answer: answer.problems.index(problem))


def read_answer(topic: Topic, slug: str) -> Answer:
    try:
        content = _known(_read(_file(topic, slug)), _ANSWER_KEYS)
        return Answer(
            slug=slug,
            topic=topic,
            title=content["title"],
            question=content["question"],
            marks=content["marks"],
            points=tuple(_point(_known(point, _POINT_KEYS)) for point in content["point"]),
            also=tuple(content.get("also", ())),
            problems=tuple(content.get("problems", ())),
            common_mistake=content.get("common_mistake", ""),
        )
    except (KeyError, ValueError) as error:
        raise ValueError(f"{topic.folder}/{slug}.toml: {error}") from error


def _file(topic: Topic, slug: str) -> Path:
    return _FOLDER / "answers" / topic.folder / f"{slug}.toml"


def _read(file: Path) -> dict[str, Any]:
    return tomllib.loads(file.read_text(encoding="utf-8"))


def _known(content: dict[str, Any], keys: set[str]) -> dict[str, Any]:
    if unknown := set(content) - keys:
        raise ValueError(f"unknown keys {sorted(unknown)}")
    return content


def _point(point: Mapping[str, Any]) -> Point:
    own = Step(point["heading"], "", [_line(text) for text in point.get("lines", ())])
    if table := point.get("table"):
        own.lines.append(
            Line(role="table", grid=Grid(tuple(table[0]), tuple(map(tuple, table[1:]))))
        )
    return Point(point["marks"], own, lambda: _procedure(point), lambda: _figures(point))


def _line(text: str) -> Line:
    if not text.startswith(("$ ", "- ")):
        return Line(role="note", text=text)
    led = _LEAD.fullmatch(text[2:])
    lead, rest = led.groups() if led else ("", text[2:])
    if text.startswith("- "):
        return Line(role="item", lead=lead, text=rest)
    formula, _, remark = rest.partition(" ; ")
    return Formula(role="equation", lead=lead, row=read_formula(formula), text=remark)


def _procedure(point: Mapping[str, Any]) -> list[Step]:
    if "steps" not in point:
        return []
    return in_symbols(worked_example(point["problem"], point.get("example", 1)), point["steps"])


def _figures(point: Mapping[str, Any]) -> list[Figure]:
    figures = []
    if point.get("sketch"):
        figures.append(sketch_of(worked_example(point["problem"], point.get("example", 1))))
    if "figure" in point:
        module, _, function = point["figure"].rpartition(".")
        figures.append(
            getattr(importlib.import_module(f"{__package__}.figures.{module}"), function)()
        )
    return figures
