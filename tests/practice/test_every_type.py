"""Right answers earn full marks, and one slip carried through costs only its own mark."""

from calculators.engine import InputError, solve
from calculators.engine.solving import work_out
from calculators.practice import mark
from calculators.practice.fresh import fresh_given
from calculators.practice.rerun import Rerun, in_working_order, kind_of, result_name
from calculators.practice.tasks import hints, tasks
from tests.scenarios import every_type, examples


def typed_answers(solution, keys, figures):
    answers = {}
    for key in keys:
        result = solution.results.get(result_name(key))
        if result is None:
            continue
        value = result.value if key == result.name else result.required
        if result.kind is None:
            answers[key] = str(value)
        elif value is not None:
            answers[key] = {"value": float(f"{value:.{figures}g}"), "unit": result.unit}
    return answers


def lost(marking):
    return {key: marked for key, marked in marking.answers.items() if not marked.earns_mark}


def questions(problem):
    return [*examples(problem), fresh_given(problem, 1)]


@every_type
def test_right_answers_earn_full_marks(problem):
    for given in questions(problem):
        solution = solve(problem.slug, given)
        answers = typed_answers(solution, in_working_order(solution.results), 4)
        marked = mark(problem.slug, given, answers).answers
        assert {key: one.verdict for key, one in marked.items()} == dict.fromkeys(answers, "right")


@every_type
def test_one_slip_costs_one_mark(problem):
    planted = 0
    for given in examples(problem):
        model = solve(problem.slug, given)
        keys = [task.key for task in tasks(model)]
        right = typed_answers(model, keys, 6)
        for position, key in enumerate(keys):
            result = model.results[result_name(key)]
            is_choice = result.is_size and key == result.name
            if is_choice or kind_of(key, result).whole or not right[key]["value"]:
                continue
            factor = (1.2, 0.7)[planted % 2]
            slip = {key: {"value": right[key]["value"] * factor, "unit": result.unit}}
            earlier = {k: right[k] for k in keys[:position]}
            sizes = {
                k: v for k, v in earlier.items() if k in model.results and model.results[k].is_size
            }
            try:
                carried = work_out(problem, given, sizes | slip)
            except InputError:
                continue
            answers = earlier | slip | typed_answers(carried, keys[position + 1 :], 6)
            assert set(lost(mark(problem.slug, given, answers))) == {key}
            planted += 1
    assert planted


@every_type
def test_every_task_has_a_hint(problem):
    for given in questions(problem):
        asked = tasks(solve(problem.slug, given))
        working = Rerun(problem, given, {})
        assert asked
        assert all(hints(task, working).consider for task in asked)
