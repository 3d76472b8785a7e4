"""No label overlaps another or leaves the frame, for small and large loads alike."""

import re

import pytest

from calculators.engine import InputError, solve
from calculators.engine.quantities import kinds
from calculators.engine.typed_values import GivenReader
from tests.scenarios import every_type, examples, rewritten

LOADS = (kinds.FORCE, kinds.TORQUE, kinds.MOMENT, kinds.POWER, kinds.PRESSURE, kinds.MASS)


def scaled(problem, given, factor):
    def rewrite(declared, value):
        return f"{value * factor:.6g} {declared.kind.unit}" if declared.kind in LOADS else None

    return rewritten(problem.inputs, given, rewrite)


@every_type
@pytest.mark.parametrize("factor", [1, 0.1, 10])
def test_labels_stay_apart_and_inside(problem, factor):
    for example in examples(problem):
        given = scaled(problem, example, factor)
        try:
            solution = solve(problem.slug, given)
        except InputError:
            assert factor != 1
            continue
        figures = [draw() for draw in solution.drawings]
        assert figures
        if problem.question_figure:
            figures.append(problem.question_figure(GivenReader().read(problem.given, given)))
        assert [fault for figure in filter(None, figures) for fault in figure.faults()] == []


@every_type
def test_the_sketch_beside_the_form_gives_no_result_away(problem):
    for given in examples(problem):
        for panel in solve(problem.slug, given).figures[0].panels(symbols_only=True):
            labels = " ".join(re.findall(r">([^<]+)<", panel.svg))
            without_coordinates = re.sub(r"\(\S+,\s\S+\)", "", labels)
            assert re.findall(r"\d+\.\d+|\d{3,}", without_coordinates) == []
