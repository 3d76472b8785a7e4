"""Whatever is typed gives a solution or an InputError, within bounded work."""

import json
from unittest import mock

from hypothesis import given as for_all
from hypothesis import strategies as st

from calculators.engine import InputError, solve
from calculators.engine.formula import expression
from calculators.engine.inputs import ChoiceInput, FlagInput, Rows
from tests.pocket_calculator import assert_lines_recompute
from tests.scenarios import every_type, scenarios

MOST_OPERATIONS = 1_000_000
NUMBERS = ["0", "-5", "1", "2", "3", "0.3", "7.5", "12", "45", "90", "400", "5000", "1e-7", "1e11"]


def typed_for(declared):
    if isinstance(declared, Rows):
        row = {name: typed_for(one) for name, one in declared.row.declared().items()}
        return st.lists(st.fixed_dictionaries(row), max_size=4)
    if isinstance(declared, ChoiceInput):
        return st.sampled_from([*declared.options, ""])
    if isinstance(declared, FlagInput):
        return st.sampled_from(["yes", "no", ""])
    return st.sampled_from(["", "", *NUMBERS])


@st.composite
def disturbed(draw, problem):
    """A sound problem with a few values changed, emptied or added, and perhaps a size adopted."""
    given, adopt = draw(st.sampled_from(scenarios(problem)))
    names = list(solve(problem.slug, given, adopt).results)
    changed = draw(st.lists(st.sampled_from(list(problem.inputs)), max_size=3))
    adopted = draw(st.dictionaries(st.sampled_from(names), st.sampled_from(NUMBERS), max_size=1))
    return given | {name: draw(typed_for(problem.inputs[name])) for name in changed}, adopted


class Counted:
    def __init__(self, function):
        self.function, self.calls = function, 0

    def __call__(self, *arguments):
        self.calls += 1
        assert self.calls < MOST_OPERATIONS
        return self.function(*arguments)


@every_type
@for_all(data=st.data())
def test_a_solution_or_an_input_error(problem, data):
    given, adopt = data.draw(disturbed(problem))
    with mock.patch.object(expression, "calculate", Counted(expression.calculate)):
        try:
            solution = solve(problem.slug, given, adopt)
        except InputError as error:
            assert all(all(messages) for messages in error.errors.values())  # noqa: PT017
            return
    json.dumps(solution.to_dict(), allow_nan=False)
    assert_lines_recompute(solution)
    assert solution.question
    assert all(figure.panels() for figure in solution.figures)
