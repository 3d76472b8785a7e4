"""Marks each answer against the right working, then against the student's own."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from calculators.engine import InputError, solve
from calculators.engine.errors import unknown_name
from calculators.engine.inputs import Flag
from calculators.engine.quantities import Kind, UnreadableValue
from calculators.engine.registry import find_problem
from calculators.engine.typed_values import is_empty, read_option, read_typed
from calculators.practice import sizes
from calculators.practice.rerun import Rerun, in_working_order, kind_of, result_name
from calculators.practice.slips import likely_slip

Verdict = Literal["right", "follow_through", "wrong", "unreadable"]

TOLERANCE = 0.01
# Two slips of a thousand (kN and metres) can still be followed; more than that is absurd.
_FURTHEST_FOLLOWED = 2e6
_ZERO = 1e-6
_FOLLOWS = "This follows correctly from your earlier value."


@dataclass(frozen=True)
class Marked:
    verdict: Verdict
    hint: str = ""
    # The number as it was read, in its base unit.
    value: float | None = None

    @property
    def earns_mark(self) -> bool:
        return self.verdict in ("right", "follow_through")


@dataclass(frozen=True)
class Marking:
    answers: dict[str, Marked]
    # The method worked with the student's values, for hints that follow them.
    own_working: Rerun

    def to_dict(self) -> dict[str, Any]:
        answers = {k: {"verdict": m.verdict, "hint": m.hint} for k, m in self.answers.items()}
        return {"answers": answers}


def mark(slug: str, given: Mapping[str, Any], answers: Mapping[str, Any]) -> Marking:
    """Mark typed answers by result name; a size's calculated value is `NAME.required`.

    An empty answer is passed over. Bad data or an unknown name raise InputError.
    """
    keys = in_working_order(solve(slug, given).results)
    if not isinstance(answers, Mapping):
        raise InputError.at("", "Give the answers as pairs of name and value.")
    if unknown := [name for name in answers if name not in keys][:10]:
        raise InputError({f"{n!s:.60}": [unknown_name("result", n, keys)] for n in unknown})
    examiner = _Examiner(Rerun(find_problem(slug), given, {}))
    marked = {k: examiner.mark(k, answers[k]) for k in keys if not is_empty(answers.get(k))}
    return Marking(marked, examiner.own)


class _Examiner:
    """Keeps several workings abreast, since a student may or may not go on with a rounded value."""

    def __init__(self, model: Rerun) -> None:
        self.model = model
        # With the student's right answers: rounded values, and sizes of their own choosing.
        self.sound = model
        # With every answer that can be followed.
        self.own = model
        # With only their slips and sizes, all else at full precision.
        self.unrounded = model
        self._slipped = False

    def mark(self, key: str, typed: object) -> Marked:
        result = self.model.results[result_name(key)]
        kind = kind_of(key, result)
        try:
            if kind is None:
                return self._mark_finding(key, typed)
            value = read_typed(typed, kind).value
        except UnreadableValue as error:
            return Marked("unreadable", str(error))
        is_size = result.is_size and key == result.name
        verdict, hint = self._size(key, value) if is_size else self._number(key, value, kind)
        self._carry(key, value, kind, verdict, is_size)
        return Marked(verdict, hint, value)

    def _mark_finding(self, key: str, typed: object) -> Marked:
        word = read_option(Flag(key), typed) if isinstance(self.model.value(key), bool) else typed

        def agrees(run: Rerun) -> bool:
            return _words(run.value(key)) == _words(word)

        if agrees(self.model) or agrees(self.sound):
            return Marked("right")
        return Marked("follow_through", _FOLLOWS) if agrees(self.own) else Marked("wrong")

    def _number(self, key: str, value: float, kind: Kind) -> tuple[Verdict, str]:
        def agrees(*runs: Rerun) -> bool:
            return any(_within_tolerance(value, run.value(key), kind) for run in runs)

        if agrees(self.model, self.sound):
            return "right", ""
        if agrees(self.own, self.unrounded):
            return ("follow_through", _FOLLOWS) if self._slipped else ("right", "")
        return "wrong", likely_slip(self.own, key, value, kind)

    def _size(self, name: str, value: float) -> tuple[Verdict, str]:
        if _is_choice(value, name, self.model, self.sound):
            return "right", ""
        if _is_choice(value, name, self.own, self.unrounded):
            return ("follow_through", _FOLLOWS) if self._slipped else ("right", "")
        objection = sizes.objection(self.own, name, value)
        if not objection and self.own.value(name) != self.sound.value(name):
            return "follow_through", _FOLLOWS
        if not objection or not sizes.objection(self.sound, name, value):
            return "right", ""
        return "wrong", objection

    def _carry(self, key: str, value: float, kind: Kind, verdict: Verdict, is_size: bool) -> None:
        if verdict == "wrong" and _is_absurd(value, self.own.value(key)):
            return
        own = self.own.taking(key, value, kind)
        if own.refuses(key) and result_name(key) not in own.results:
            return
        self._slipped |= verdict == "wrong"
        if verdict == "right":
            self.sound = self.sound.taking(key, value, kind) if self._slipped else own
        # A size that we reach ourselves stays ours, so that it is revised as printed.
        if verdict == "wrong" or (is_size and not _is_choice(value, key, self.unrounded)):
            self.unrounded = self.unrounded.taking(key, value, kind)
        self.own = own


def _words(finding: object) -> list[str]:
    return re.findall(r"[^\W_]+", str(finding).lower())


def _within_tolerance(value: float, expected: float | str | None, kind: Kind) -> bool:
    if not isinstance(expected, float):
        return False
    allowed = 0 if kind.whole else TOLERANCE * abs(expected)
    return abs(value - expected) <= allowed + _ZERO * (abs(expected) < _ZERO or kind.whole)


def _is_choice(value: float, name: str, *runs: Rerun) -> bool:
    chosen = (run.value(name) for run in runs)
    return any(isinstance(one, float) and math.isclose(value, one, rel_tol=0.001) for one in chosen)


def _is_absurd(value: float, expected: float | str | None) -> bool:
    if not isinstance(expected, float) or value * expected <= 0:
        return True
    return not 1 / _FURTHEST_FOLLOWED < value / expected < _FURTHEST_FOLLOWED
