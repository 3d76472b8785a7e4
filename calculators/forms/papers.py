"""The forms that edit a paper. Their limits are those of the document."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from calculators.papers import paper_file, pictures
from calculators.papers.document import LONGEST_LINE, LONGEST_TEXT, MOST_NODES, Paper
from calculators.papers.outline import marks_text

MOST_MARKS = 200
MOST_LINES = 40
SPLIT = "split."
_MARKS = re.compile(r"(?P<whole>[0-9]{0,3})(?:[.,]0*|(?P<half>[.,]50*| ?½| 1/2|^1/2))?")


def read_marks(text: str, least: float = 0.5) -> float:
    """Reads 4, 2.5, 2½ and 2 1/2."""
    match = _MARKS.fullmatch(text.strip())
    if not match or not (match["whole"] or match["half"]):
        raise ValidationError("Give whole or half marks, such as 4 or 2.5.")
    marks = int(match["whole"] or 0) + 0.5 * bool(match["half"])
    if not least <= marks <= MOST_MARKS:
        raise ValidationError(f"Give from {marks_text(least)} to {MOST_MARKS} marks.")
    return marks


def read_attempt(text: str) -> int | None:
    field = forms.IntegerField(required=False, min_value=1, max_value=MOST_NODES)
    attempt: int | None = field.clean(text)
    return attempt


class MarksField(forms.CharField):
    def __init__(self) -> None:
        attrs = {"inputmode": "decimal", "class": "marks-box", "autocomplete": "off"}
        super().__init__(label="Marks", widget=forms.TextInput(attrs))

    def clean(self, value: Any) -> float:
        return read_marks(super().clean(value))


class Line(forms.CharField):
    def __init__(self, label: str, help_text: str = "") -> None:
        super().__init__(label=label, help_text=help_text, required=False, max_length=LONGEST_LINE)


class Text(forms.CharField):
    def __init__(self, label: str, help_text: str = "", rows: int = 3, required: bool = False):
        super().__init__(
            label=label,
            help_text=help_text,
            required=required,
            max_length=LONGEST_TEXT,
            widget=forms.Textarea({"rows": rows}),
        )

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").replace("\r\n", "\n")

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        """No `maxlength`: a browser would cut a long paste short without a word."""
        return {}


class Lines(Text):
    def clean(self, value: Any) -> list[str]:
        lines = [line.strip() for line in super().clean(value).split("\n") if line.strip()]
        if len(lines) > MOST_LINES:
            raise ValidationError(f"There can be {MOST_LINES} at most; this has {len(lines)}.")
        return lines


class HeaderForm(forms.Form):
    institute = Line("Institute or board")
    examination = Line("Examination", "Such as “Winter 2026” or “Class test 2”.")
    subject = Line("Subject")
    subject_code = Line("Subject code")
    paper_code = Line("Paper code")
    duration = Line("Time allowed")
    seat_number = forms.BooleanField(label="Print a blank for the seat number", required=False)
    instructions = Lines("Instructions to candidates", "One to a line; we number them.", 8)
    notes_to_examiners = Lines(
        "Notes to examiners", "One to a line. They open the model answer.", 6
    )

    @staticmethod
    def initial_of(paper: Paper) -> dict[str, Any]:
        return paper.header.model_dump() | {
            "instructions": "\n".join(paper.instructions),
            "notes_to_examiners": "\n".join(paper.notes_to_examiners),
        }


class GroupForm(forms.Form):
    text = Text("Opening words", "Printed above its parts, such as data that they share.", 4)


class ItemForm(forms.Form):
    # Its fields share a page with a problem's own, which may have any name.
    prefix = "item"
    marks = MarksField()
    note = Text("Note to examiners", "Printed under this item’s model answer.", 2)


class SchemedForm(ItemForm):
    wording = Text("Your wording", rows=6)


class OwnForm(ItemForm):
    text = Text("Question", rows=5, required=True)
    answer = Text("Model answer", "Say how the marks are earned, if you wish.", 7)
    # The key of the picture that it has, which an upload replaces.
    picture = forms.CharField(required=False, widget=forms.HiddenInput)
    upload = forms.FileField(
        label="Picture (optional)",
        help_text=f"PNG, JPEG, GIF, WebP or BMP, up to {pictures.MOST_BYTES // 2**20} MB.",
        required=False,
        widget=forms.FileInput({"accept": "image/*"}),
    )
    drop_picture = forms.BooleanField(label="Remove this picture", required=False)

    def clean_upload(self) -> bytes | None:
        upload = self.cleaned_data["upload"]
        try:
            return pictures.clean_picture(upload.read(pictures.MOST_BYTES + 1)) if upload else None
        except pictures.PictureError as error:
            raise ValidationError(str(error)) from error


class ImportForm(forms.Form):
    file = forms.FileField(
        label="Paper file",
        help_text=f"A .json file made by Export, up to {paper_file.MOST_BYTES // 2**20} MB.",
        widget=forms.FileInput({"accept": ".json,application/json"}),
    )

    def clean_file(self) -> tuple[Paper, dict[str, bytes]]:
        data = self.cleaned_data["file"].read(paper_file.MOST_BYTES + 1)
        try:
            return paper_file.read_paper_file(data)
        except paper_file.PaperFileError as error:
            raise ValidationError(str(error)) from error


class DestinationForm(forms.Form):
    place = forms.ChoiceField(label="Add it to")
    marks = MarksField()


@dataclass
class Share:
    """One part's box. While it is empty, the suggested marks stand."""

    key: str
    suggested: float
    text: str
    marks: float = 0
    error: str = ""

    def __post_init__(self) -> None:
        try:
            self.marks = read_marks(self.text, least=0) if self.text.strip() else self.suggested
        except ValidationError as error:
            self.error = error.messages[0]


class Split:
    """An item's marks by step or point, as typed over those that we suggest."""

    def __init__(self, suggested: Mapping[str, float], typed: Mapping[str, str]) -> None:
        self.shares = [Share(key, m, typed.get(SPLIT + key, "")) for key, m in suggested.items()]
        self.wanted = sum(suggested.values())
        self.total = sum(share.marks for share in self.shares)
        self.is_own = any(share.text.strip() for share in self.shares)

    @property
    def error(self) -> str:
        if any(share.error for share in self.shares):
            return "Some of these marks cannot be read."
        if self.total == self.wanted:
            return ""
        total, wanted = marks_text(self.total), marks_text(self.wanted)
        return f"These add up to {total}, but the item carries {wanted}."

    def own_marks(self) -> dict[str, float]:
        return {one.key: one.marks for one in self.shares if self.is_own and one.marks}
