"""Fits the reader's weights to known questions: `python tools/fit_reader.py FILE ...`.

Each of the four judgements is a choice among rivals, so each is fitted as a softmax regression.
"""

import argparse
import math
import random
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from score_reader import Case, load, same

from calculators.address import flattened
from calculators.engine import problems, solve
from calculators.engine.typed_values import read_field
from calculators.reader.filling import chosen_options, declaration
from calculators.reader.matching import Match, possibilities
from calculators.reader.numbers import Value
from calculators.reader.options import read_options
from calculators.reader.passage import Passage
from calculators.reader.positions import along_span, is_position
from calculators.reader.questions import likeliest, take_apart
from calculators.reader.ranking import candidates
from calculators.reader.slots import Slot, slots_of
from calculators.reader.trust import grounds
from calculators.reader.weights import WEIGHTS, WEIGHTS_FILE, Evidence
from calculators.reader.wording import wording_evidence

# The evidence for each rival, and whether that rival is right.
Choice = list[tuple[Evidence, bool]]

_PASSES, _STEP, _SHRINKAGE = 12, 0.35, 2.0
# Hiding fields makes "no field" seem likelier than it is; this much is given back.
_HIDDEN_ONE_IN, _UNHIDING = 3, 0.9
_GARBLED_SHARE = 0.12
_EITHER_WAY = re.compile("kind_|column|conditional|in_words|lends_unit|borrowed_unit")
_AGAINST = re.compile(
    "differs|rivals|marked|missing|lacking|^un|_un(named|said|used)|mismatch|another|others$|excluded|"
    "asked_(for|is)|converted|stretched|general_(for_part|not)|foreign|rank|wordiness|outside|warn|"
    "ignored|refused|contested|doubt"
)


def field_choices(case: Case) -> Iterator[Choice]:
    problem, passage = problems()[case["problem"]], take_apart(case["question"])
    expected = flattened(case["given"])
    chosen = chosen_options(problem, read_options(passage, problem.inputs))
    choices: dict[Value, list[tuple[Slot, Evidence, bool]]] = defaultdict(list)
    for value, slot, offer, evidence in possibilities(passage, slots_of(problem), chosen):
        right = _is_expected(passage, Match(value, slot, offer, 0), expected)
        choices[value].append((slot, evidence, right))
    for number, choice in enumerate(choices.values()):
        rights = [slot for slot, _, right in choice if right]
        yield [*((evidence, right) for _, evidence, right in choice), ({}, not rights)]
        if rights and (number + len(case["question"])) % _HIDDEN_ONE_IN == 0:
            # With its own field hidden, a value must learn to stay out of the others.
            family = {slot.general or slot for slot in rights}
            others = [(e, False) for slot, e, _ in choice if (slot.general or slot) not in family]
            yield [*others, ({}, True)]


def _is_expected(passage: Passage, match: Match, expected: dict[str, str]) -> bool:
    slot, typed = match.slot, match.offer.typed
    if not slot.table:
        return same(slot.declared, typed, expected.get(slot.name))
    if is_position(slot.declared) and "span" in expected:
        span = read_field(slot.declared, expected["span"]).value
        typed = along_span(passage, match, span) or ""
    cells = [expected.get(f"{slot.table}-{row}-{slot.name}") for row in range(8)]
    return any(same(slot.declared, typed, cell) for cell in cells)


def wording_choices(case: Case) -> Iterator[Choice]:
    passage = take_apart(case["question"])
    yield [
        (wording_evidence(passage, one), slug == case["problem"])
        for slug, one in problems().items()
    ]


def reading_choices(case: Case) -> Iterator[Choice]:
    tried = candidates(take_apart(case["question"]))
    yield [(one.evidence, one.filling.problem.slug == case["problem"]) for one in tried]


def trust_choices(case: Case) -> Iterator[Choice]:
    passage, expected = take_apart(case["question"]), flattened(case["given"])
    found = likeliest(passage)
    for name, evidence in grounds(passage, found[0], found[1:]).items() if found else ():
        declared = declaration(problems()[case["problem"]], name)
        wanted = expected.get(name, declared.default if declared else None)
        right = same(declared, found[0].filling.cells[name].typed, wanted)
        yield [(evidence, right), ({}, not right)]


def garbled(cases: list[Case]) -> Iterator[Case]:
    """With some words made strange, as those of new questions will be to the reader."""
    chance = random.Random(0)

    def blot(word: re.Match[str]) -> str:
        return "zzz" if chance.random() < _GARBLED_SHARE else word[0]

    return (case | {"question": re.sub("[A-Za-z]{5,}", blot, case["question"])} for case in cases)


def fit(choices: list[Choice]) -> dict[str, float]:
    """By AdaGrad, in a fixed order, so that the same questions give the same weights."""
    choices = [
        [({name: x for name, x in evidence.items() if x}, right) for evidence, right in choice]
        for choice in choices
        if any(right for _, right in choice)
    ]
    weights: dict[str, float] = defaultdict(float)
    squares: dict[str, float] = defaultdict(lambda: 0.1)
    chance = random.Random(0)
    for _ in range(_PASSES):
        chance.shuffle(choices)
        for choice in choices:
            for name, slope in _slopes(choice, weights).items():
                shrunk = slope - _SHRINKAGE * weights[name] / len(choices)
                squares[name] += shrunk**2
                weights[name] = _signed(
                    name, weights[name] + _STEP * shrunk / math.sqrt(squares[name])
                )
    return {name: round(weights[name], 2) for name in sorted(weights)}


def _signed(name: str, weight: float) -> float:
    """Evidence may prove worthless, but may not change sides to suit a few questions."""
    if _EITHER_WAY.match(name):
        return weight
    return min(0.0, weight) if _AGAINST.search(name) else max(0.0, weight)


def own_questions() -> Iterator[Case]:
    """Each example, in its type's own wording."""
    for slug, problem in problems().items():
        for example in problem.examples:
            question = solve(slug, example.given).question
            yield {"problem": slug, "question": question, "given": example.given}


def _slopes(choice: Choice, weights: dict[str, float]) -> dict[str, float]:
    scores = [sum(weights[name] * x for name, x in evidence.items()) for evidence, _ in choice]
    best = max(scores)
    odds = [math.exp(max(-50, score - best)) for score in scores]
    of_all = sum(odds)
    of_right = sum(one for one, (_, right) in zip(odds, choice, strict=True) if right)
    slopes: dict[str, float] = defaultdict(float)
    for one, (evidence, right) in zip(odds, choice, strict=True):
        error = right * one / of_right - one / of_all
        for name, x in evidence.items() if abs(error) > 1e-4 else ():
            slopes[name] += error * x
    return slopes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--only", nargs="+", choices=list(WEIGHTS), help="keep the other weights")
    arguments = parser.parse_args()
    written = load(arguments.files)
    # The examples' numbers are evidence for fields, so cannot be used to weigh it.
    with_examples = [*written, *own_questions()]
    judgements = {
        "field": (field_choices, written),
        "wording": (wording_choices, with_examples),
        "reading": (reading_choices, with_examples),
        "trust": (trust_choices, [*written, *garbled(written)]),
    }
    for name in [name for name in judgements if name in (arguments.only or judgements)]:
        choices_of, cases = judgements[name]
        WEIGHTS[name] = fit([choice for case in cases for choice in choices_of(case)])
        for bias in [key for key in WEIGHTS[name] if name == "field" and key.startswith("kind_")]:
            WEIGHTS[name][bias] = round(WEIGHTS[name][bias] + _UNHIDING, 2)
    lines = ["# Log-odds for each piece of evidence. Written by tools/fit_reader.py."]
    for name, weights in WEIGHTS.items():
        lines += ["", f"[{name}]", *(f"{key} = {weight}" for key, weight in weights.items())]
    WEIGHTS_FILE.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
