"""What came of the entered values: a solution or messages, and a note for each field."""

from dataclasses import dataclass
from functools import cached_property

from calculators.address import HEADING_LIMITS
from calculators.engine.errors import AdoptionError, InputError
from calculators.engine.inputs import QuantityInput
from calculators.engine.quantities import UnreadableValue, exact_digits, show, unusual
from calculators.engine.solution import Result, Solution
from calculators.engine.solving import work_out
from calculators.engine.typed_values import read_field
from calculators.forms.entered import Entered, Slot
from calculators.forms.pasted import PastedQuestion


@dataclass(frozen=True)
class Note:
    """A line under a field. `tone` is "reading", "warning", "needed" or "error"."""

    tone: str
    text: str


@dataclass(frozen=True)
class Fault:
    """Why there is no solution. `field` is empty where no box on the page is to blame."""

    field: str
    label: str
    text: str


@dataclass(frozen=True)
class SizeBox:
    """The place to type a size of one's own. `result` is None if the working has no such size."""

    name: str
    text: str
    errors: list[str]
    result: Result | None

    @property
    def label(self) -> str:
        return self.result.label if self.result else self.name.replace("_", " ").capitalize()

    @property
    def unit(self) -> str:
        return self.result.kind.field_unit if self.result and self.result.kind else ""


class Attempt:
    """Until the student `insists` by pressing Solve, an empty field is wanted, not wrong."""

    def __init__(self, entered: Entered, *, insists: bool = False) -> None:
        self.entered = entered
        self.insists = insists
        self.slots = {slot.name: slot for slot in entered.slots()}
        self.pasted = PastedQuestion.of(entered)
        self.solution: Solution | None = None
        self.errors: dict[str, list[str]] = {}
        self.size_errors: dict[str, list[str]] = {}
        if insists or not entered.is_blank:
            try:
                self.solution = self._solve()
            except InputError as error:
                self.errors = error.errors

    def _solve(self) -> Solution:
        """A size that cannot be used is set aside, so that the working around it still shows."""
        given, adopt = self.entered.given(), dict(self.entered.adopt)
        while True:
            try:
                return work_out(self.entered.problem, given, adopt)
            except AdoptionError as error:
                if not (refused := error.errors.keys() & adopt.keys()):
                    raise
                self.size_errors |= error.errors
                adopt = {name: text for name, text in adopt.items() if name not in refused}

    @cached_property
    def heading_errors(self) -> dict[str, list[str]]:
        return {
            name: [f"This is too long: the limit is {HEADING_LIMITS[name]} characters."]
            for name, text in self.entered.heading.items()
            if len(text.replace("\r\n", "\n")) > HEADING_LIMITS[name]
        }

    @property
    def printable(self) -> Solution | None:
        """The solution, if a sheet of it would hold everything that was entered."""
        return None if self.size_errors or self.heading_errors else self.solution

    @cached_property
    def notes(self) -> dict[str, list[Note]]:
        notes = {name: self._notes_on(slot) for name, slot in self.slots.items() if slot.applies}
        notes |= {name: [Note("error", texts[0])] for name, texts in self.heading_errors.items()}
        return {name: lines for name, lines in notes.items() if lines}

    def _notes_on(self, slot: Slot) -> list[Note]:
        tone = "error" if slot.text or self.insists else "needed"
        errors = [Note(tone, text) for text in self.errors.get(slot.name, ())]
        doubted = self.pasted is not None and slot in self.pasted.doubtful
        doubts = [Note("warning", "Check this against the question: it is a guess.")] * doubted
        return [*_reading(slot), *doubts, *errors]

    @property
    def hidden(self) -> list[str]:
        return [name for name, slot in self.slots.items() if not slot.applies]

    @property
    def faults(self) -> list[Fault]:
        return [self._fault(name, text) for name, texts in self.errors.items() for text in texts]

    def _fault(self, name: str, text: str) -> Fault:
        if (slot := self.slots.get(name)) is None:
            return Fault("", "", text)
        return Fault(name if slot.applies else "", slot.label, text)

    @property
    def is_incomplete(self) -> bool:
        """Whether nothing is wrong but that some fields are still empty."""
        slots = [self.slots.get(name) for name in self.errors]
        return not self.insists and all(slot and not slot.text for slot in slots)

    @cached_property
    def size_boxes(self) -> dict[str, SizeBox]:
        """A box for each line of the working that settles a size."""
        steps = self.solution.steps if self.solution else []
        names = [line.name for step in steps for line in step.lines if line.adjustable]
        return {name: self._box(name) for name in names}

    @property
    def own_sizes(self) -> list[SizeBox]:
        return [self._box(name) for name in self.entered.adopt]

    @property
    def stray_sizes(self) -> list[SizeBox]:
        """Adopted values with no line to stand on. They keep a box, so that none is lost."""
        return [box for box in self.own_sizes if box.name not in self.size_boxes]

    def _box(self, name: str) -> SizeBox:
        result = self.solution.results.get(name) if self.solution else None
        errors = self.size_errors.get(name, [])
        if self.solution and name in self.solution.unused_adoptions:
            errors = ["This working has no such size."]
        return SizeBox(name, self.entered.adopt.get(name, ""), errors, result)


def _reading(slot: Slot) -> list[Note]:
    """How a typed value was understood, and any doubt about it."""
    declared = slot.declared
    if not slot.text or not isinstance(declared, QuantityInput):
        return []
    try:
        reading = read_field(declared, slot.text)
    except UnreadableValue:
        return []
    shown = show(reading.value, declared.kind, exact_digits(reading.number))
    doubts = filter(None, [reading.note, unusual(reading, declared.kind, declared.usual)])
    return [Note("reading", f"Read as {shown}"), *(Note("warning", doubt) for doubt in doubts)]
