"""The method run again with some of a student's values in place of its own."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import InputError
from calculators.engine.errors import AdoptionError
from calculators.engine.formula import Expr
from calculators.engine.lines import Calculation
from calculators.engine.problem import Problem
from calculators.engine.quantities import Kind
from calculators.engine.solution import Result, Step
from calculators.engine.typed_values import GivenReader
from calculators.engine.work import Work
from calculators.engine.work.sizes import unrounded_kind

REQUIRED = ".required"


def result_name(key: str) -> str:
    return key.removesuffix(REQUIRED)


def kind_of(key: str, result: Result) -> Kind | None:
    return unrounded_kind(result.kind) if result.kind and key != result.name else result.kind


def in_working_order(results: Mapping[str, Result]) -> list[str]:
    """Everything that can be answered: each result, a size's calculated value before it."""
    return [
        key
        for name, result in results.items()
        for key in ((name,) if result.required is None else (name + REQUIRED, name))
    ]


class Rerun:
    """A wrong value may stop the method part of the way; what came before still counts."""

    def __init__(
        self, problem: Problem[Any], given: Mapping[str, Any], carried: Mapping[str, object]
    ) -> None:
        self._problem, self._given, self.carried = problem, given, carried
        inputs = GivenReader().read(problem.given, given)
        self.work = Work(inputs, carried)
        self.error: InputError | None = None
        try:
            problem.method(self.work, inputs)
            self.work.close()
        except InputError as error:
            self.error = error
        except ArithmeticError:
            self.error = InputError.at("", "The working cannot go on from this value.")
        self.results = self.work.results()

    def taking(self, key: str, value: float, kind: Kind) -> "Rerun":
        typed = {"value": value, "unit": kind.unit}
        return Rerun(self._problem, self._given, {**self.carried, key: typed})

    def refuses(self, key: str) -> bool:
        return isinstance(self.error, AdoptionError) and key in self.error.errors

    def value(self, key: str) -> float | bool | str | None:
        """What this working gives for an answer; None if it does not get there."""
        result = self.results.get(result_name(key))
        if result is None:
            return None
        return result.value if key == result.name else result.required

    def failures(self) -> list[str]:
        """The labels of the checks that fail."""
        return [check.label for check in self.work.checks() if not check.passed]

    def line(self, key: str) -> tuple[Step, Calculation] | None:
        """The step that first works a result out, and its latest line."""
        found = [
            (step, line)
            for step in self.work.steps
            for line in step.lines
            if isinstance(line, Calculation) and line.name == result_name(key)
        ]
        settled = [pair for pair in found if not pair[0].title.endswith("(first trial)")] or found
        return (settled[0][0], settled[-1][1]) if found else None

    def formula(self, key: str) -> tuple[Expr, float] | None:
        """What an answer is worked from, and the factor from that to its base unit."""
        if key.endswith(REQUIRED):
            line = found[1] if (found := self.line(key)) else None
            return (
                (line.working.expr, line.kind.factor(line.unit)) if line and line.working else None
            )
        symbol = self.work.symbol_of(key)
        return self.work.formula_of(symbol) if symbol else None
