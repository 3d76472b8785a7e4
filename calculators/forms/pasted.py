"""How a pasted question was read, held against what the form holds now."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from calculators.address import PASTED, flattened
from calculators.engine import problems
from calculators.engine.quantities import NUMBER_PATTERN
from calculators.forms.entered import Entered, Slot, is_option, option_value
from calculators.links import problem_link
from calculators.reader import LONGEST_QUESTION, Reading, read_question

_MOST_OTHERS = 3
# Each edit of the form asks for the same reading again.
readings_of = lru_cache(maxsize=128)(read_question)


def question_in(typed: str) -> str:
    """A browser sends each line break as two characters."""
    return typed.replace("\r\n", "\n").strip()


def reading_link(reading: Reading, question: str, route: str = "problem") -> str:
    return problem_link(reading.problem, reading.given | {"question": question, PASTED: 1}, route)


@dataclass(frozen=True)
class Piece:
    """A stretch of the question: plain words, a value that fills `slots`, or an unused number."""

    text: str
    slots: tuple[Slot, ...] = ()
    is_unused: bool = False
    is_doubtful: bool = False


class PastedQuestion:
    def __init__(self, entered: Entered, question: str, reading: Reading) -> None:
        self._question, self.reading = question, reading
        self._slots = {slot.name: slot for slot in entered.slots() if slot.applies}
        self._read = flattened(reading.given)

    @classmethod
    def of(cls, entered: Entered) -> "PastedQuestion | None":
        question = question_in(entered.heading.get("question", ""))
        if PASTED not in entered.carried or len(question) > LONGEST_QUESTION:
            return None
        found = [one for one in readings_of(question) if one.problem == entered.problem.slug]
        return cls(entered, question, found[0]) if found else None

    def others(self, route: str) -> list[tuple[str, str]]:
        """The title and address of each next likeliest type."""
        rest = [one for one in readings_of(self._question) if one.problem != self.reading.problem]
        return [
            (problems()[one.problem].title, reading_link(one, self._question, route))
            for one in rest[:_MOST_OTHERS]
        ]

    @property
    def doubtful(self) -> list[Slot]:
        return [self._slots[name] for name in self.reading.doubtful if self._stands(name)]

    @property
    def unused(self) -> list[str]:
        return [piece.text for piece in self.pieces if piece.is_unused]

    @cached_property
    def pieces(self) -> list[Piece]:
        spans: dict[tuple[int, int], list[str]] = {s: [] for s in self.reading.unused_spans}
        for mark in self.reading.marks:
            spans.setdefault((mark.start, mark.end), []).append(mark.field)
        return list(self._cut(spans))

    def _cut(self, spans: dict[tuple[int, int], list[str]]) -> Iterator[Piece]:
        reached = 0
        for (start, end), names in sorted(spans.items()):
            yield Piece(self._question[reached:start])
            yield self._value(self._question[max(start, reached) : end], names)
            reached = max(end, reached)
        yield Piece(self._question[reached:])

    def _value(self, text: str, names: list[str]) -> Piece:
        """A value that the student has overwritten is unused; one that they have placed is not."""
        if standing := [name for name in names if self._stands(name)]:
            is_doubtful = any(name in self.reading.doubtful for name in standing)
            return Piece(text, tuple(self._slots[n] for n in standing), is_doubtful=is_doubtful)
        if not (number := _number_in(text)):
            return Piece(text, is_unused=not names)
        edited = [slot for name, slot in self._slots.items() if not self._stands(name)]
        placed = tuple(slot for slot in edited if _number_in(slot.text) == number)
        return Piece(text, placed, is_unused=not placed)

    def _stands(self, name: str) -> bool:
        """Whether this field applies, and still holds what was read."""
        slot, read = self._slots.get(name), self._read.get(name)
        if slot is None or read is None:
            return False
        if is_option(slot.declared):
            return bool(option_value(slot.declared, slot.text) == option_value(slot.declared, read))
        return slot.text.split() == read.split()


def _number_in(text: str) -> str:
    found = NUMBER_PATTERN.search(text)
    return found[0] if found else ""
