"""A paper as data. The database and the paper file both hold it in this form."""

from __future__ import annotations

import re
import secrets
from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
    model_validator,
)

# Questions nest as 1, a), i).
MOST_LEVELS = 3
MOST_NODES = 300
LONGEST_LINE = 200
LONGEST_TEXT = 10_000

# PostgreSQL refuses a NUL and half of a surrogate pair. Neither prints as anything.
_UNSTORABLE = re.compile(r"[\x00\ud800-\udfff]")
_STORABLE = BeforeValidator(lambda v: _UNSTORABLE.sub("", v) if isinstance(v, str) else v)

ShortText = Annotated[str, StringConstraints(max_length=LONGEST_LINE), _STORABLE]
LongText = Annotated[str, StringConstraints(max_length=LONGEST_TEXT), _STORABLE]
Identifier = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9_-]{1,64}$")]
Share = Annotated[float, Field(ge=0, le=200, multiple_of=0.5)]
Marks = Annotated[float, Field(gt=0, le=200, multiple_of=0.5)]
Typed = Annotated[dict[ShortText, ShortText], Field(max_length=200)]
Given = Annotated[
    dict[ShortText, ShortText | Annotated[list[Typed], Field(max_length=40)]], Field(max_length=200)
]


def new_id() -> str:
    return secrets.token_hex(4)


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", validate_assignment=True, allow_inf_nan=False)


class Header(Strict):
    institute: ShortText = ""
    examination: ShortText = ""
    subject: ShortText = ""
    subject_code: ShortText = ""
    paper_code: ShortText = ""
    duration: ShortText = ""
    seat_number: bool = True


class BaseItem(Strict):
    id: Identifier = Field(default_factory=new_id)
    marks: Marks = 4
    # Printed under its model answer, for examiners.
    note: LongText = ""


class SchemedItem(BaseItem):
    """`wording` replaces our question. `split` is the instructor's marks by part of the scheme."""

    wording: LongText = ""
    split: Annotated[dict[ShortText, Share], Field(max_length=200)] = {}


class NumericalItem(SchemedItem):
    """In its wording, `{load}` stands for that given value, so that it follows a class set."""

    kind: Literal["numerical"] = "numerical"
    problem: Identifier
    given: Given
    adopt: Typed = {}


class TheoryItem(SchemedItem):
    kind: Literal["theory"] = "theory"
    slug: Identifier


class OwnItem(BaseItem):
    kind: Literal["own"] = "own"
    text: LongText
    answer: LongText = ""
    picture: Identifier | None = None


class Group(Strict):
    """A question or a part with parts of its own. With no `attempt`, all are compulsory."""

    kind: Literal["group"] = "group"
    id: Identifier = Field(default_factory=new_id)
    text: LongText = ""
    attempt: Annotated[int, Field(ge=1, le=MOST_NODES)] | None = None
    parts: Annotated[list[Node], Field(max_length=MOST_NODES)] = []


Item = NumericalItem | TheoryItem | OwnItem
Node = Annotated[Group | NumericalItem | TheoryItem | OwnItem, Field(discriminator="kind")]


class Paper(Strict):
    header: Header = Header()
    instructions: Annotated[list[LongText], Field(max_length=40)] = []
    notes_to_examiners: Annotated[list[LongText], Field(max_length=40)] = []
    # "Attempt any N" of the main questions themselves.
    attempt: Annotated[int, Field(ge=1, le=MOST_NODES)] | None = None
    questions: Annotated[list[Node], Field(max_length=MOST_NODES)] = []

    def nodes(self) -> Iterator[tuple[Node, int]]:
        """Every question, part and item in reading order, with its level from 1."""
        return _descend(self.questions, 1)

    def items(self) -> list[Item]:
        return [node for node, _ in self.nodes() if not isinstance(node, Group)]

    @model_validator(mode="after")
    def _within_limits(self) -> Self:
        nodes = list(self.nodes())
        if len(nodes) > MOST_NODES:
            raise ValueError(f"A paper can hold {MOST_NODES} questions and parts at most.")
        if any(level + isinstance(node, Group) > MOST_LEVELS for node, level in nodes):
            raise ValueError("Questions nest three deep at most: 1, a), i).")
        if len({node.id for node, _ in nodes}) < len(nodes):
            raise ValueError("Two questions have the same id.")
        return self


def _descend(nodes: list[Node], level: int) -> Iterator[tuple[Node, int]]:
    for node in nodes:
        yield node, level
        if isinstance(node, Group):
            yield from _descend(node.parts, level + 1)
