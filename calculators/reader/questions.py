"""From a question's text to its readings."""

import re

from calculators.engine import InputError, problems
from calculators.engine.inputs import QuantityInput
from calculators.engine.quantities import NUMBER_PATTERN
from calculators.reader.reading import Mark, Reading
from calculators.theory import answers

LONGEST_QUESTION = 4000


def _words(text: str) -> set[str]:
    return set(re.findall(r"[a-z]{4,}", text.lower()))


def read_question(text: str) -> list[Reading]:
    if len(text) > LONGEST_QUESTION:
        raise InputError.at("question", f"A question may have {LONGEST_QUESTION} characters.")
    words, numbers = _words(text), list(NUMBER_PATTERN.finditer(text))
    shared = {
        p: 3 * len(words & _words(p.title)) + len(words & _words(" ".join(p.synonyms)))
        for p in problems().values()
    }
    readings = []
    for problem in sorted(shared, key=lambda p: -shared[p])[:4]:
        if shared[problem] < 3 or not numbers:
            break
        marks: list[Mark] = []
        unused = []
        for number in numbers:
            unit = re.match(r"\s*[^\s,;)]*[^\s,.;)]", text[number.end() :])
            free = [
                name
                for name, one in problem.inputs.items()
                if unit
                and isinstance(one, QuantityInput)
                and one.kind.find(unit[0])
                and name not in [mark.field for mark in marks]
            ]
            if free and unit:
                marks.append(Mark(number.start(), number.end() + unit.end(), free[0]))
            else:
                unused.append(number.span())
        given = {mark.field: text[mark.start : mark.end] for mark in marks}
        texts = [text[start:end] for start, end in unused]
        readings.append(Reading(problem.slug, given, marks, texts, unused, list(given), False))
    return readings


def read_theory(text: str) -> list[str]:
    if re.search(r"\d", text):
        return []
    shared = {slug: len(_words(text) & _words(one.title)) for slug, one in answers().items()}
    return [slug for slug in sorted(shared, key=lambda slug: -shared[slug])[:3] if shared[slug]]
