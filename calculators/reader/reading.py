"""What the reader hands back."""

from dataclasses import dataclass
from typing import Any, NamedTuple


class Mark(NamedTuple):
    """`text[start:end]` filled `field`, a flat name such as `load` or `loads-0-position`."""

    start: int
    end: int
    field: str


@dataclass(frozen=True)
class Reading:
    """A question read as one problem type.

    Marks are in the order of the text. Two are either apart or cover the very same words, as
    when "60 mm diameter and length" fills two fields.
    """

    problem: str
    # As `solve` takes it.
    given: dict[str, Any]
    marks: list[Mark]
    # The numbers that filled no field: their texts, and where they stand.
    unused: list[str]
    unused_spans: list[tuple[int, int]]
    # Flat names of filled fields that the student should confirm.
    doubtful: list[str]
    # Whether this type clearly beats the next. Only the first reading can be confident.
    confident: bool
