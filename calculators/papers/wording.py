"""The words of a question: ours, or the instructor's with the given values put in.

In an edited wording `{load}` stands for that value, and `{load:N}` for the same in newtons.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from html import escape
from typing import NamedTuple

from calculators.engine import InputError
from calculators.engine.formula import Symbol
from calculators.engine.given_data import COUNT_WORDS, Field
from calculators.engine.phrases import in_sentence
from calculators.engine.quantities import (
    NUMBER_PATTERN,
    UnreadableValue,
    exact_digits,
    find_unit,
    friendly_unit,
    numeral,
    read_quantity,
    with_unit,
)
from calculators.engine.registry import find_problem
from calculators.papers.document import Item, NumericalItem, OwnItem, TheoryItem
from calculators.papers.solved import Values, answer_of, fields_of, solution_of
from calculators.typeset import prose_html

_PLACEHOLDER = re.compile(r"\{(?P<name>[a-z][a-z0-9_-]*)(?::(?P<unit>[^{}\n]{1,20}))?\}")
_WORD = re.compile(r"[ \xa0]?(?:\([^\s()]*\)|[^\s,;:?!()])+")
_BEFORE_A_VALUE = re.compile(r"(?:\b(?:of|is|as|be|are|take)|[=:])\s*$", re.IGNORECASE)
_IN_A_FORMULA = re.compile(r"[\w(]|\s?[-−+×*/^:]\s?[\d(]")
_LONGEST_UNIT_IN_WORDS = 3


class _Mention(NamedTuple):
    """A stretch of text that gives the value of `field`, in `unit`."""

    start: int
    end: int
    field: Field
    unit: str


def question_text(item: Item, given: Values | None = None) -> str:
    """The question, for `given` in place of the item's own numbers. Raises InputError."""
    if isinstance(item, OwnItem):
        return item.text
    if isinstance(item, TheoryItem):
        return item.wording.strip() or answer_of(item).question
    if not item.wording.strip():
        return solution_of(item, given).question
    found = fields_of(item, given)
    return _PLACEHOLDER.sub(lambda match: _filled(match, found) or match[0], item.wording.strip())


def question_html(item: Item, given: Values | None = None) -> str:
    """Escaped. Our own prose gains its subscripts; an instructor's is left as it was typed."""
    typed = isinstance(item, OwnItem) or item.wording.strip()
    return (escape if typed else prose_html)(question_text(item, given))


def with_placeholders(text: str, item: Item) -> str:
    """The text, with a placeholder for each given value that it states once and unmistakably."""
    if not isinstance(item, NumericalItem):
        return text
    try:
        mentions = list(_mentions(text, _quantities(item)))
    except InputError:
        return text
    by_place = Counter(mention.start for mention in mentions)
    by_name = Counter([*(mention.field.name for mention in mentions), *_names_in(text)])
    for mention in reversed(mentions):
        if by_place[mention.start] == by_name[mention.field.name] == 1:
            text = text[: mention.start] + _placeholder(mention) + text[mention.end :]
    return text


def unfollowed_inputs(item: NumericalItem, varied: Iterable[str]) -> list[str]:
    """Those of these inputs that an edited wording would not follow if their values changed.

    It has no placeholder for them, or also states their present value as plain text.
    """
    if not item.wording.strip():
        return []
    placed = _names_in(item.wording)
    mentions = list(_mentions(item.wording, _quantities(item)))
    # A value that two inputs share belongs to the one that has no placeholder.
    explained = {mention.start for mention in mentions if mention.field.name not in placed}
    repeated = {mention.field.name for mention in mentions if mention.start not in explained}
    return [name for name in varied if name not in placed or name in repeated]


def unstated_values(item: NumericalItem) -> list[str]:
    """A warning for each given value that the answer uses and an edited wording does not state."""
    if not item.wording.strip():
        return []
    quantities = _quantities(item)
    stated = _names_in(item.wording) | {m.field.name for m in _mentions(item.wording, quantities)}
    return [
        f"The answer takes the {in_sentence(field.label)} as {field.value}, but the wording does "
        f"not say so. Write {{{field.name}}} where it belongs."
        for field in quantities
        if field.stated and field.name not in stated and not _keeps_our_words(item, field)
    ]


def _keeps_our_words(item: NumericalItem, field: Field) -> bool:
    """Whether it still has each phrase in which our question gives this value: "double riveted"."""
    forms = "|".join(map(re.escape, (field.wording, *COUNT_WORDS.get(field.wording, ()))))
    phrase = re.compile(rf"(?<![\w.])(?:{forms})\s+\w+", re.IGNORECASE)
    ours = set(phrase.findall(solution_of(item).question))
    return bool(ours) and ours <= set(phrase.findall(question_text(item)))


def empty_placeholders(item: NumericalItem) -> list[str]:
    """The placeholders that name an input of this problem but cannot be filled, as written."""
    inputs, found = find_problem(item.problem).inputs, fields_of(item)
    return [
        match[0]
        for match in _PLACEHOLDER.finditer(item.wording)
        if match["name"].split("-")[0] in inputs and not _filled(match, found)
    ]


def _names_in(text: str) -> set[str]:
    return {match["name"] for match in _PLACEHOLDER.finditer(text)}


def _quantities(item: NumericalItem) -> list[Field]:
    """The numbers in the solution's given data, assumed ones included."""
    found = fields_of(item)
    shown = (found[datum.name] for datum in solution_of(item).data)
    return [field for field in shown if isinstance(field.value, Symbol)]


def _filled(match: re.Match[str], found: Mapping[str, Field]) -> str:
    field = found.get(match["name"])
    if field is None or not match["unit"]:
        return field.wording if field else ""
    unit = field.value.kind.find(match["unit"]) if isinstance(field.value, Symbol) else None
    if unit is None:
        return ""
    number = (field.value.value - unit.offset) / unit.factor
    digits = exact_digits(number)
    shown = numeral(number, digits)
    # A power of ten is for working; a question says 120000 N.
    plain = f"{float(shown.plain):.0f}".replace("-", "−") if 0 < shown.exponent <= 6 else ""
    return with_unit(plain or str(shown), unit.name)


def _placeholder(mention: _Mention) -> str:
    value = mention.field.value
    usual = value.kind.find(friendly_unit(value.value, value.kind))
    same = not mention.unit or value.kind.find(mention.unit) == usual
    return f"{{{mention.field.name}}}" if same else f"{{{mention.field.name}:{mention.unit}}}"


def _mentions(text: str, quantities: list[Field]) -> Iterator[_Mention]:
    text = _PLACEHOLDER.sub(lambda match: "_" * len(match[0]), text)
    for number in NUMBER_PATTERN.finditer(text):
        start = number.start()
        if re.match(r"[\w.]", text[start - 1 : start]):
            if not number["sign"]:
                continue
            start += len(number["sign"])
        ends = [number.end()]
        while len(ends) <= _LONGEST_UNIT_IN_WORDS and (word := _WORD.match(text, ends[-1])):
            ends.append(word.end())
        yield from filter(None, (_mention(text, start, ends, field) for field in quantities))


def _mention(text: str, start: int, ends: list[int], field: Field) -> _Mention | None:
    """`ends` holds the end of the number, then that of each word that may belong to its unit."""
    kind = field.value.kind
    for end in reversed(ends):
        # The unit reader would take the "×" of "115 mm × 10 mm" for part of the first unit.
        stretch = text[start:end].rstrip(" .×*·-−–—")
        try:
            reading = read_quantity(stretch, kind, kind.unit)
        except UnreadableValue:
            continue
        bare = start + len(stretch) == ends[0]
        if not (bare or reading.unit):
            # "Times" and "teeth" pass for units, but they belong to the sentence.
            continue
        if bare and (kind.unit or not _is_a_plain_value(text, start, ends, field)):
            return None
        # 80 km/h is printed as 22.22 m/s, which is not quite its value.
        as_printed = stretch.split() == field.wording.split()
        if not as_printed and abs(reading.value - field.value.value) > 1e-9 * abs(reading.value):
            return None
        # The last stop of "r.p.m." goes with the unit, unless it also ends the sentence.
        inner_stop = re.match(r"\.(?:,|\s+[a-z])", text[start + len(stretch) :])
        unit = "" if bare else reading.unit
        return _Mention(start, start + len(stretch) + bool(inner_stop), field, unit)
    return None


def _is_a_plain_value(text: str, start: int, ends: list[int], field: Field) -> bool:
    """True of "an index of 6" and "6 bolts"; false of "Fig. 6", "6 mm" and "6C − 1"."""
    if _IN_A_FORMULA.match(text, ends[0]):
        return False
    words = text[ends[0] : ends[-1]].lower().replace(".", " ").split()
    nouns = ["times", *field.label.lower().split()]
    if any(len(word) > 3 and word.strip(",") in nouns for word in words[:2]):
        return True
    if words and not text.startswith(".", ends[0]) and find_unit(words[0]) and words[0] != "in":
        return False
    return bool(_BEFORE_A_VALUE.search(text[:start][-12:]))
