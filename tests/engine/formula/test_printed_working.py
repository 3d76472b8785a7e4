"""Formulas print as they would be written by hand."""

import pytest

from calculators.engine.formula import Symbol, degrees, greatest, number, pi, sin, sqrt, total
from calculators.engine.formula.calculator import key_in
from calculators.engine.formula.notation import plain_text
from calculators.engine.formula.substitution import Substitution
from calculators.engine.formula.writing import write
from calculators.engine.quantities import kinds
from calculators.engine.rounding import down, series, up
from tests.pocket_calculator import KEYS

a, b, c = (Symbol(name, value, exact=True) for name, value in (("a", 120), ("b", -40), ("c", 3)))


def with_numbers(formula):
    return plain_text(write(formula, Substitution(formula).numerals))


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        (a - b, "a − b", "120 − (−40)"),
        (b**2, "b^2", "(−40)^2"),
        (a - (b + c), "a − (b + c)", "120 − (−40 + 3)"),
        ((a + c) * c, "(a + c) c", "(120 + 3) × 3"),
        (number(2) / 3 * a, "2/3 a", "2/3 × 120"),
        (greatest(a, None, c), "max(a, c)", "max(120, 3)"),
        (total([a, None, c]), "a + c", "120 + 3"),
    ],
)
def test_brackets_fall_where_they_must(formula, symbols, numbers):
    assert (plain_text(write(formula)), with_numbers(formula)) == (symbols, numbers)


def test_a_near_cancellation_gets_the_figures_that_it_needs():
    outer, inner = Symbol("d_o", 80.00123), Symbol("d_i", 79.90049)
    formula = outer**4 - inner**4
    keyed = eval(key_in(formula, Substitution(formula).numerals), KEYS)
    assert keyed == pytest.approx(80.00123**4 - 79.90049**4, rel=1e-3)


def test_a_calculated_value_goes_in_with_four_figures():
    assert with_numbers(sqrt(Symbol("x", 0.707 * 15) / pi)) == "√(10.61/π)"


def test_angles_are_in_degrees():
    assert sin(degrees(30)).value == pytest.approx(0.5)


def test_a_symbol_can_go_in_with_another_unit():
    radius = Symbol("r", 250, kinds.LENGTH, exact=True)
    assert with_numbers(2 * radius.to("m")) == "2 × 0.25"


def test_float_noise_does_not_move_a_size():
    assert up().apply(1.1 * 50) == 55
    assert down(0.1).apply(0.1 + 0.7) == 0.8


def test_a_series_hands_over_past_its_last_size():
    sizes = series([10, 20], "standard", beyond=up(25))
    assert [sizes.apply(value) for value in (3, 10, 10.1, 21)] == [10, 10, 20, 25]
