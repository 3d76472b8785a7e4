"""Sizes, checks, revisions and overrides, on a bar of square section."""

import pytest

from calculators.engine import InputError
from calculators.engine.errors import AdoptionError
from calculators.engine.formula import sqrt, symbol
from calculators.engine.inputs import Inputs, OptionalQuantity, Quantity
from calculators.engine.problem import Family, Problem
from calculators.engine.quantities.kinds import AREA, FORCE, LENGTH, STRESS
from calculators.engine.solving import work_out


class Bar(Inputs):
    load = Quantity("Load", "P", FORCE, default="10000 N")
    allowable = Quantity("Allowable stress", "σ_t", STRESS, default="50 MPa")
    side = OptionalQuantity("Side", "a", LENGTH)
    length = OptionalQuantity("Length", "l", LENGTH)


def run(method, given=None, adopt=None):
    problem = Problem(
        slug="bar",
        title="Bar",
        family=Family("bars", "Bars", "", 1, ()),
        rank=1,
        summary="",
        synonyms=(),
        given=Bar,
        main=("load",),
        method=method,
        question=lambda given: f"Design a bar for {given.load}.",
        examples=(),
    )
    return work_out(problem, given or {}, adopt)


def guessed_too_small(work, given):
    with work.step("Side", why="A guess."):
        a = work.size("side", "a", sqrt(given.load / given.allowable) / 2)
        A = work.result("area", "A", a**2, AREA)
        work.stress("stress", "σ", given.load / A, given.allowable, revise=a)


def by_trials(work, given):
    with work.step("Side", why="A guess."):
        a = work.size("side", "a", given.load / 5000)
    for _ in work.trials(a, until=["stress"], tabulate=["stress"], limit=20, advice="Use two."):
        with work.step("Stress", why="Load over area."):
            work.stress("stress", "σ", given.load / a**2, given.allowable)


def lines(solution):
    return [line for step in solution.steps for line in step.lines]


def test_a_failed_check_stays_and_is_followed_by_the_revision():
    solution = run(guessed_too_small)
    side = solution.results["side"]
    assert (side.value, side.required) == (15, pytest.approx(200**0.5 / 2))
    assert solution.results["stress"].value == pytest.approx(10000 / 225)
    assert [line.passed for line in lines(solution) if line.role == "check"] == [False, True]
    assert [line.role for line in lines(solution) if line.adjustable] == ["revision"]
    assert solution.safe


@pytest.mark.parametrize("source", [{"adopt": {"side": "12"}}, {"given": {"side": "1.2 cm"}}])
def test_a_size_that_the_user_fixed_is_never_revised(source):
    solution = run(guessed_too_small, **source)
    assert solution.results["side"].value == 12
    assert not solution.safe
    assert solution.verdict.startswith("Not safe")


def test_a_safe_verdict_points_to_any_warning():
    def warned(work, given):
        guessed_too_small(work, given)
        work.warn("The bar may buckle.")

    assert run(guessed_too_small).verdict == "Safe: every check passes."
    assert run(warned).verdict == "Safe, but read the warning."


def test_overriding_a_stress_does_not_turn_its_verdict():
    assert not run(guessed_too_small, adopt={"side": "12", "stress": "1 MPa"}).safe


@pytest.mark.parametrize("typed", ["0", "-3", "abc", "5 kN"])
def test_a_bad_adopted_size_is_refused_by_name(typed):
    with pytest.raises(AdoptionError) as refusal:
        run(guessed_too_small, adopt={"side": typed})
    assert list(refusal.value.errors) == ["side"]


def test_many_trials_are_summed_up():
    solution = run(by_trials)
    (table,) = [line.grid for line in lines(solution) if line.grid]
    assert solution.results["side"].value == 15
    assert [row[-1] for row in table.rows] == [
        *["not safe"] * 3,
        "…",
        "not safe",
        "not safe",
        "safe",
    ]


def test_trials_that_run_out_say_so():
    solution = run(by_trials, {"allowable": "5 MPa"})
    assert not solution.safe
    assert any(warning.endswith("Use two.") for warning in solution.warnings)


def test_a_root_is_put_back_in():
    def method(work, given):
        with work.step("Side", why="By trial."):
            a = symbol("a", LENGTH)
            work.root("side", a, a**3 + 225 * a + 1000, given.load, between=(0.1, 1000))

    solution = run(method, {"load": "4250 N"})
    assert solution.results["side"].value == pytest.approx(10)
    assert lines(solution)[-1].value == pytest.approx(4250)


def test_a_stated_value_that_played_no_part_is_named():
    assert run(guessed_too_small, {"length": "2 m"}).warnings == [
        "Not used in this working: length."
    ]


def test_the_question_states_whatever_its_wording_left_out():
    question = run(guessed_too_small, {"allowable": "60 MPa"}).question
    assert question.replace("\xa0", " ").endswith("Take allowable stress = 60 MPa.")


def test_every_bad_field_is_named_at_once():
    with pytest.raises(InputError) as refusal:
        run(guessed_too_small, {"load": "abc", "allowable": "-1", "lenght": "3"})
    assert set(refusal.value.errors) == {"load", "allowable", "lenght"}
    assert "length" in refusal.value.errors["lenght"][0]


def test_a_factor_of_safety_below_one_is_never_safe():
    def method(work, given):
        with work.step("Stress", why="Load over area."):
            stress = work.stress("stress", "σ", given.load / given.side**2, given.allowable)
            work.result("factor_of_safety", "FS", 20 / stress)

    assert not run(method, {"side": "20 mm"}).safe
    assert run(method, {"side": "25 mm"}).safe
