"""From a question's text to its readings."""

from calculators.engine import InputError
from calculators.reader.coverage import is_not_covered
from calculators.reader.filling import Filling
from calculators.reader.numbers import Form
from calculators.reader.passage import Passage, parse
from calculators.reader.ranking import Candidate, candidates
from calculators.reader.reading import Mark, Reading
from calculators.reader.theory import theory_slugs
from calculators.reader.trust import trusted
from calculators.reader.typos import mend

LONGEST_QUESTION = 4000

_MOST_READINGS = 4
# In log-odds: the lead that makes a reading confident; the least that the first reading must
# score in all; and what its wording must score to be offered, and to be confident.
_CLEAR_LEAD, _LEAST_SCORE = 2.0, 3.5
_RECOGNISED, _WELL_NAMED = 1.5, 3.5


def read_question(text: str) -> list[Reading]:
    """The question as each likely problem type, best first; empty if it is not recognised."""
    passage = take_apart(text)
    if not any(value.form in (Form.FIGURES, Form.RATIO) for value in passage.values):
        return []
    found = likeliest(passage)
    if not found or not _is_recognised(found[0]):
        return []
    # A student who picks a later reading has settled the type, so only the first has rivals.
    first = _reading(passage, found[0], found[1:], confident=_is_clear(passage, found))
    return [first, *(_reading(passage, one, [], confident=False) for one in found[1:])]


def likeliest(passage: Passage) -> list[Candidate]:
    return [one for one in candidates(passage) if one.filling.matches][:_MOST_READINGS]


def read_theory(text: str) -> list[str]:
    """The slugs of the theory answers that fit, best first; empty for any other text."""
    return theory_slugs(take_apart(text))


def take_apart(text: str) -> Passage:
    if len(text) > LONGEST_QUESTION:
        message = (
            f"This has {len(text)} characters. Paste one question, of up to {LONGEST_QUESTION}."
        )
        raise InputError.at("question", message)
    return parse(text, mend)


def _is_recognised(best: Candidate) -> bool:
    wording = best.evidence["wording"]
    return wording >= _WELL_NAMED or (wording >= _RECOGNISED and best.score >= _LEAST_SCORE)


def _is_clear(passage: Passage, found: list[Candidate]) -> bool:
    if is_not_covered(passage, found[0].filling.problem.family):
        return False
    leads = len(found) == 1 or found[0].score - found[1].score >= _CLEAR_LEAD
    evidence = found[0].evidence
    return leads and evidence["unused_share"] < 0.5 and evidence["wording"] >= _WELL_NAMED


def _reading(
    passage: Passage, candidate: Candidate, rivals: list[Candidate], *, confident: bool
) -> Reading:
    filling, doubtful = trusted(passage, candidate, rivals)
    cleaned = passage.cleaned
    unused = filling.unused(passage)
    spans = [cleaned.original_span(value.start, value.end) for value in unused]
    return Reading(
        problem=filling.problem.slug,
        given=filling.given,
        marks=_marks(passage, filling),
        unused=[cleaned.text[value.start : value.end] for value in unused],
        unused_spans=spans,
        doubtful=doubtful,
        confident=confident,
    )


def _marks(passage: Passage, filling: Filling) -> list[Mark]:
    """Numbers first, then each cue that overlaps nothing marked or unused."""
    numbers = {(value.start, value.end) for value in passage.values}
    places = [(cell.start, cell.end, name) for name, cell in filling.cells.items()]
    places += [
        (m.value.start, m.value.end, m.slot.name) for m in filling.matches if not m.slot.table
    ]
    owners = {
        at: (one.start, one.end)
        for one in filling.unused(passage)
        for at in range(one.start, one.end)
    }
    marks = set()
    for start, end, name in sorted(places, key=lambda place: place[:2] not in numbers):
        if all(owners.get(at, (start, end)) == (start, end) for at in range(start, end)):
            owners |= dict.fromkeys(range(start, end), (start, end))
            marks.add(Mark(*passage.cleaned.original_span(start, end), name))
    return sorted(marks)
