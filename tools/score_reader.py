"""Scores the question reader: `python tools/score_reader.py FILE.json ... [--quiet]`.

A file holds a list of {"question", "problem", "given"}.
"""

import argparse
import json
import math
import sys
from collections import Counter
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from calculators.address import flattened, given_and_adopted
from calculators.engine import InputError, problems, solve
from calculators.engine.inputs import Input, QuantityInput
from calculators.engine.quantities import UnreadableValue
from calculators.engine.typed_values import read_field, read_option
from calculators.reader import Reading, read_question
from calculators.reader.filling import declaration

Case = dict[str, Any]


def load(paths: list[Path]) -> list[Case]:
    return [case for path in paths for case in json.loads(path.read_text(encoding="utf-8"))]


def same(declared: Input[Any] | None, one: object, other: object) -> bool:
    """Compared as the solver reads them, so that 8 cm is 80 mm."""
    if declared is None or one is None or other is None:
        return False
    try:
        if isinstance(declared, QuantityInput):
            first, second = read_field(declared, one), read_field(declared, other)
            return math.isclose(first.value, second.value, rel_tol=1e-3)
        return read_option(declared, one) == read_option(declared, other)
    except UnreadableValue:
        return False


def changes_nothing(case: Case, name: str, typed: str) -> bool:
    """Whether a value that was not expected leaves every result as it was."""
    with_it = given_and_adopted(flattened(case["given"]) | {name: typed})[0]
    try:
        first, second = (
            solve(case["problem"], given).to_dict() for given in (case["given"], with_it)
        )
    except InputError:
        return False
    return bool(first["results"] == second["results"])


def compare(case: Case, reading: Reading | None) -> tuple[Counter[str], list[str]]:
    """The counts for one question, and its faults in words.

    Under a wrong type no value is right; a filled value is wrong unless the right type has the
    same value under the same name.
    """
    slug, expected = case["problem"], flattened(case["given"])
    filled = flattened(reading.given) if reading else {}
    right_type = reading is not None and reading.problem == slug
    counts = Counter(questions=1, right_type=right_type, given=len(expected), filled=len(filled))
    counts["confident"] = bool(reading and reading.confident)
    counts["confident_wrong"] = counts["confident"] and not right_type
    faults = [] if right_type else [f"TYPE {reading.problem if reading else 'not recognised'}"]
    for name in dict.fromkeys([*expected, *filled]) if reading else ():
        declared = declaration(problems()[slug], name)
        default = declared.default if declared else None
        at_default = not isinstance(declared, QuantityInput) and same(
            declared, default, expected.get(name)
        )
        if name not in filled:
            counts["right"] += right_type and at_default
            faults += [f"missed {name} = {expected[name]}"] * (right_type and not at_default)
        elif same(declared, filled[name], expected.get(name, default)):
            counts["right"] += right_type and name in expected
        elif reading:
            doubted = name in reading.doubtful or not reading.confident
            idle = right_type and name not in expected and changes_nothing(case, name, filled[name])
            counts.update(wrong=1, idle=idle, silently_wrong=not (doubted or idle))
            label = "idle" if idle else "wrong" if doubted else "WRONG"
            faults += [f"{label} {name} = {filled[name]}, not {expected.get(name)}"] * right_type
    counts["doubtful"] = len(reading.doubtful) if reading else 0
    return counts, faults


def score(cases: list[Case], *, quiet: bool = True) -> Counter[str]:
    totals: Counter[str] = Counter()
    for case in cases:
        reading = next(iter(read_question(case["question"])), None)
        counts, faults = compare(case, reading)
        totals.update(counts)
        if faults and not quiet:
            print(f"{case['problem']}: {case['question']}\n    {'; '.join(faults)}")
    return totals


def report(totals: Counter[str]) -> str:
    lines = (
        ("Right type first", "right_type", "questions"),
        ("Given values filled rightly", "right", "given"),
        ("Filled values that are wrong", "wrong", "filled"),
        ("  not expected, but change no result", "idle", "filled"),
        ("  matter, and are not marked doubtful", "silently_wrong", "filled"),
        ("Filled values marked doubtful", "doubtful", "filled"),
        ("Confident readings of a wrong type", "confident_wrong", "confident"),
    )
    return "\n".join(
        f"{title}: {totals[part] / max(1, totals[whole]):.1%} ({totals[part]} of {totals[whole]})"
        for title, part, whole in lines
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--quiet", action="store_true", help="print the totals only")
    arguments = parser.parse_args()
    print(report(score(load(arguments.files), quiet=arguments.quiet)))


if __name__ == "__main__":
    main()
