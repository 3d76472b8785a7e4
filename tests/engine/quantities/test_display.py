from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.engine.quantities import exact_digits, kinds, numeral, round_figures, show


@pytest.mark.parametrize(
    ("value", "rounded"),
    [(0.707 * 15, 10.61), (-0.707 * 15, -10.61), (1.0005, 1.001), (12345, 12350), (2.00049, 2)],
)
def test_halves_round_away_from_zero(value, rounded):
    assert round_figures(value) == rounded


@pytest.mark.parametrize(
    ("value", "plain", "printed"),
    [
        (-0.0, "0", "0"),
        (25000, "25000", "25000"),
        (-60, "-60", "−60"),
        (1.1 * 50, "55", "55"),
        (636619.8, "636.6e3", "636.6 × 10³"),
        (99999, "100e3", "100 × 10³"),
        (999_990, "1e6", "1 × 10⁶"),
        (0.001, "0.001", "0.001"),
        (0.00025, "250e-6", "250 × 10⁻⁶"),
        (0.25 * pi / 180 / 1000, "4.363e-6", "4.363 × 10⁻⁶"),
    ],
)
def test_a_number_prints_to_four_figures(value, plain, printed):
    assert (numeral(value).plain, str(numeral(value))) == (plain, printed)


@given(st.floats(-1e30, 1e30), st.integers(1, 15))
def test_a_numeral_is_the_rounded_value(value, digits):
    assert float(numeral(value, digits).plain) == round_figures(value, digits)


@pytest.mark.parametrize("value", [float("nan"), float("inf")])
def test_what_is_not_a_number_is_never_printed(value):
    with pytest.raises(ValueError, match="cannot be printed"):
        numeral(value)


@pytest.mark.parametrize(
    ("value", "digits"), [(0, 4), (0.1 + 0.2, 4), (1.2525, 5), (12_345_678, 8), (pi, 4)]
)
def test_a_typed_value_gets_the_figures_that_print_it_in_full(value, digits):
    assert exact_digits(value) == digits


@pytest.mark.parametrize(
    ("value", "kind", "shown"),
    [
        (25000, kinds.FORCE, "25 kN"),
        (-500, kinds.FORCE, "−500 N"),
        (999.99, kinds.FORCE, "1 kN"),
        (636619.8, kinds.TORQUE, "636.6 N·m"),
        (0, kinds.TORQUE, "0 N·m"),
        (15000, kinds.POWER, "15 kW"),
        (84000, kinds.MODULUS, "84 GPa"),
        (1200, kinds.STRESS, "1200 MPa"),
        (1600, kinds.LENGTH, "1600 mm"),
        (0.71, kinds.FRACTION, "71 %"),
        (0, kinds.FRACTION, "0 %"),
        (30, kinds.ANGLE, "30°"),
        (7.2e7, kinds.TIME, "20000 h"),
        (2.5, kinds.NUMBER, "2.5"),
    ],
)
def test_a_value_shows_in_the_unit_that_a_person_would_write(value, kind, shown):
    assert show(value, kind) == shown.replace(" ", "\N{NO-BREAK SPACE}")
