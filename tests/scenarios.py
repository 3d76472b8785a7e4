"""Inputs for the tests that run over every problem type: its examples and its published problems.

In `engine/problems/published/`, `answers` is `published` (the source prints them), `corrected` (the
source slipped) or `computed` (it prints none, and a language model computed them).
"""

import functools
import json
from pathlib import Path

import pytest

from calculators.engine import problems
from calculators.engine.inputs import QuantityInput, Rows
from calculators.engine.typed_values import read_field

PUBLISHED = Path(__file__).parent / "engine" / "problems" / "published"

every_type = pytest.mark.parametrize("problem", problems().values(), ids=problems().keys())


@functools.cache
def published():
    files = sorted(PUBLISHED.glob("*.json"))
    return [case for file in files for case in json.loads(file.read_text(encoding="utf-8"))]


def examples(problem):
    return [dict(example.given) for example in problem.examples]


def scenarios(problem):
    """(given, adopt) for each example and each published problem."""
    cases = [case for case in published() if case["problem"] == problem.slug]
    own = [(given, {}) for given in examples(problem)]
    return own + [(case["given"], case.get("adopt", {})) for case in cases]


def rewritten(inputs, given, rewrite):
    """The given values with each quantity, rows included, as `rewrite(input, base value)`."""
    changed = dict(given)
    for name, typed in given.items():
        declared = inputs[name]
        if isinstance(declared, Rows):
            changed[name] = [rewritten(declared.row.declared(), row, rewrite) for row in typed]
        elif isinstance(declared, QuantityInput):
            changed[name] = rewrite(declared, read_field(declared, typed).value) or typed
    return changed
