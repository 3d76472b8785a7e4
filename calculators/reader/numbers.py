"""Finds the numbers in a text, in figures or in words, each with its unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import lru_cache

from calculators.engine.quantities import NUMBER_PATTERN, Kind, find_unit, kinds, number_value
from calculators.reader.english import COUNTS, MULTIPLES, PARTS_OF_ONE, RATIOS


class Form(Enum):
    FIGURES = auto()
    # "four", "double", "two-thirds"
    COUNT = auto()
    MULTIPLE = auto()
    RATIO = auto()
    # A constant in a formula that the question quotes: "3/(3 + v)"; or a term of an
    # unwritten one: "10 hours per day".
    FORMULA = auto()


@dataclass(eq=False)
class Value:
    """A number of the question. `context` weighs, from 0 to 1, the ideas that describe it."""

    start: int
    end: int
    number: float
    unit: str = ""
    form: Form = Form.FIGURES
    # The unit that it may share with the next: "80, 60 and 120 MPa".
    shared_unit: str = ""
    # It counts the things that follow: "four bolts", "2 at 60 mm".
    is_count: bool = False
    symbols: tuple[str, ...] = ()
    context: dict[str, float] = field(default_factory=dict)
    # The ideas just before it and just after it.
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    # Another value is the same property, as of a second material.
    has_peer: bool = False
    # It acts the opposite way to another: "150 N upward to 450 N downward".
    is_reversed: bool = False
    # For a mean or an amplitude: "maximum" or "minimum", and that end of the cycle.
    extreme: tuple[str, float] | None = None

    @property
    def kind(self) -> Kind:
        return unit_kinds(self.unit or self.shared_unit)[0]

    def weight(self, *ideas: str) -> float:
        return max((self.context.get(idea, 0) for idea in ideas), default=0)


# Names that hold digits: grades of material, standards, bearings and years.
_NAME = re.compile(
    r"""\b(?:\d\d\ ?(?:C|Mn|Cr|Ni|Si)\ ?\d{1,2}(?![.\d])(?:[A-Z][a-z]?\d*)*
    |(?:FG|FeE?|SAE|AISI|E[Nn]|IS|SG|SKF|ASTM|[Gg]rade|BS)[\ :-]{0,2}\d+
    (?![.\d]*\ ?(?:mm|MPa|N|kN))
    |C[\ -]?\d\d(?![.\d]))\b""",
    re.VERBOSE,
)
_SIZE_MARK = re.compile(r"(?<![\w/-])(?:M[ -]?|[Øø⌀φϕΦ] ?)(?=\d)")
_PROPORTION = re.compile(
    r"(\d+(?:\.\d+)?)(?: ?: ?(?=\d)|(?<=\b1) in "
    r"| to (?=1\b(?![.,]\d| ?[a-zA-Z]{1,3}\b)))(\d+(?:\.\d+)?)"
)
_IN_WORDS = re.compile(
    rf"""(?:(?P<above>one|two|three|four|five)[\ -](?P<below>{"|".join(PARTS_OF_ONE)})s?
    |(?P<word>{"|".join([*COUNTS, *MULTIPLES, *RATIOS])}))\b""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
_START = re.compile(
    r"(?:(?<=to )|(?<=and )|(?<== )|(?<=from )|(?<=een ))- \d"
    r"|(?<![^\W_])(?<!\d\.)[-+]?\.?[\d¼½¾⅓⅔]|(?<=\d[xX]|m[xX])\d|\b[^\W\d_]|[⌀]"
)
_UNIT_PIECE = re.compile(r"[^\W\d_]+|[23²³⁴](?![\d.]\d|\d)|[°%\")]|-1")
_UNIT_TEXT = re.compile(r"[ -]?(?:[^\W\d_]|[°%\"/])(?:[^\W\d_]|[ ./·*^()°²³⁴-]|[123](?!\d)){0,28}")
# These are nouns of the question, though a form's field takes them for units.
_NOUNS = re.compile(
    r"(?i)times|turns?|coils?|teeth|cycles?|nos|rev(?:olution)?s?|a|f|p|ps|cv|force"
)
_PER_METRE = re.compile(r" ?(?:per|/|in a|in one|for every) ?(?:met(?:re|er)|m)\b")
_OPERATOR_AFTER = re.compile(r" ?/ ?[(A-Za-z]| ?[A-Za-z]? ?\+|[A-Z] ?- ?\d| - [\d.]+ ?/")
_OPERATOR_BEFORE = re.compile(r"(?:[\d)]|\b\w|\d[A-Z]) ?[+-] $")
_DAILY = re.compile(r" ?(?:(?:per|a|each|every) |/ ?)(?:day|week|year|shift)| daily")
_PAIR = re.compile(r"[Aa] pair of\b")
_IMPERIAL = re.compile(r"\d[ -]?(?:[kM]?psi|ksi|lbf?|kips?)\b|\d-in\b|\d in (?:long|wide|thick)")
_METRIC = re.compile(r"\d ?[mc]m\b")
_INCHES = re.compile(r"[ -]in\b(?! (?:tension|shear|compression|bending|torsion|number|each))")
_DEGREES_MINUTES = re.compile(r"(\d+) ?° ?([0-5]?\d) ?['′]")


@lru_cache(maxsize=4096)
def unit_kinds(unit: str) -> tuple[Kind, ...]:
    return tuple(kind for kind, _ in find_unit(unit)) if unit else (kinds.NUMBER,)


def find_values(text: str) -> Iterator[Value]:
    done, is_imperial = 0, bool(_IMPERIAL.search(text)) and not _METRIC.search(text)
    for candidate in _START.finditer(text):
        if candidate.start() < done:
            continue
        if name := _NAME.match(text, candidate.start()):
            done = name.end()
        elif value := _value_at(text, candidate.start()):
            if is_imperial and value.form is Form.FIGURES and not value.unit:
                _take_inches(value, text)
            yield value
            done = value.end
            if value.kind is kinds.ANGLE and (per := _PER_METRE.match(text, done)):
                yield Value(done + text.startswith(" ", done), per.end(), 1, "m", after=("length",))
                done = per.end()


def _take_inches(value: Value, text: str) -> None:
    """Among pounds and psi, "9 in from the pivot" is a length."""
    if inches := _INCHES.match(text, value.end):
        value.unit, value.end = "in", inches.end()


def _value_at(text: str, start: int) -> Value | None:
    if (mark := _SIZE_MARK.match(text, start)) and (size := _in_figures(text, mark.end())):
        ideas = ("bolt", "diameter") if mark[0].startswith("M") else ("diameter",)
        return Value(start, size.end, size.number, size.unit or "mm", after=ideas)
    if (ratio := _PROPORTION.match(text, start)) and float(ratio[2]):
        return Value(start, ratio.end(), float(ratio[1]) / float(ratio[2]), after=("ratio",))
    if angle := _DEGREES_MINUTES.match(text, start):
        return Value(start, angle.end(), int(angle[1]) + int(angle[2]) / 60, "°")
    if pair := _PAIR.match(text, start):
        return Value(start, pair.end(), 2, form=Form.COUNT)
    return _in_words(text, start) or _in_figures(text, start)


def _in_words(text: str, start: int) -> Value | None:
    match = _IN_WORDS.match(text, start)
    if match is None:
        return None
    if match["above"]:
        share = COUNTS[match["above"].casefold()] / PARTS_OF_ONE[match["below"].casefold()]
        return Value(start, match.end(), share, form=Form.RATIO, after=("ratio",))
    word = match["word"].casefold()
    if word == "half" and re.match(r"[ -](?:\w+ )?angle", text[match.end() : match.end() + 16]):
        return None
    if word in RATIOS:
        return Value(start, match.end(), RATIOS[word], form=Form.RATIO, after=("ratio",))
    if word in MULTIPLES:
        return Value(start, match.end(), MULTIPLES[word], form=Form.MULTIPLE)
    unit, end = _unit_at(text, match.end())
    is_figure = unit or word == "zero"
    return Value(start, end, COUNTS[word], unit, Form.FIGURES if is_figure else Form.COUNT)


def _in_figures(text: str, start: int) -> Value | None:
    # A window keeps the time linear, and the exponent within what `int` takes.
    match = NUMBER_PATTERN.match(text, start, start + 40)
    if match is None:
        return None
    if ordinal := re.match(r" ?(?:th|rd|nd|st)s?\b", text[match.end() : match.end() + 5]):
        end = match.end() + ordinal.end()
        return Value(start, end, number_value(match), after=("ratio",)) if match["below"] else None
    unit, end = _unit_at(text, match.end())
    in_formula = not unit and (
        _OPERATOR_AFTER.match(text, end) or _OPERATOR_BEFORE.search(text[max(0, start - 6) : start])
    )
    form = Form.FORMULA if in_formula or _DAILY.match(text, end) else Form.FIGURES
    is_share = match["below"] and not unit and text.startswith(" of ", end)
    return Value(start, end, number_value(match), unit, form, after=("ratio",) * bool(is_share))


def _unit_at(text: str, start: int) -> tuple[str, int]:
    """The longest spelling of a unit that begins here, and where it ends."""
    stretch = _UNIT_TEXT.match(text, start)
    pieces = _UNIT_PIECE.finditer(text, start, stretch.end() + 2) if stretch else ()
    for end in reversed(
        [piece.end() for piece in pieces if stretch and piece.end() <= stretch.end()]
    ):
        unit = text[start:end].lstrip(" -")
        if _is_unit(unit, text[end : end + 12]):
            return "%" if kinds.FRACTION in unit_kinds(unit) else unit, end
    return "", start


def _is_unit(unit: str, following: str) -> bool:
    if _NOUNS.fullmatch(unit) or unit.count("(") != unit.count(")") or following.startswith(" ="):
        return False
    if unit == "M" and re.match(r"[ -]?\d", following):
        # "Four M20 bolts"
        return False
    if unit == "in":
        return bool(re.match(r"[.,;)]|$| (?:long|wide|thick|dia\b|in )", following))
    # "2 m in diameter" holds no minutes, nor "5 kN. In" a torque, nor "10 mm 2 plates" an area.
    if re.search(r"(?i:[ .]in$| force$)|\w\w\. [A-Z]|N\. [A-Z]|^[^/]* [23]$", unit):
        return bool(re.fullmatch(r"c?m+ [23]", unit)) and not re.match(r" ?\w", following)
    found = unit_kinds(unit)
    return bool(found) and found[0] is not kinds.ANGLE_PER_LENGTH
