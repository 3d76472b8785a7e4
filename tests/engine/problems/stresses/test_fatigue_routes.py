"""Fatigue routes that no published problem takes, against plain arithmetic."""

from math import log10, pi, sqrt

import pytest

from calculators.engine import InputError, solve
from tests.pocket_calculator import assert_lines_recompute

STEEL = {"ultimate_strength": 600, "yield_strength": 400}  # its endurance limit is 300 MPa
CYCLE = {"maximum_stress": 200, "minimum_stress": 40}  # a mean of 120 and an amplitude of 80
BOTH = {"maximum_moment": 500, "minimum_moment": -100, "maximum_torque": 400, "minimum_torque": 0}
# By distortion energy, the section modulus that BOTH needs for a factor of safety of 1.
MODULUS = sqrt(200e3**2 + 0.75 * 200e3**2) / 400 + sqrt(300e3**2 + 0.75 * 200e3**2) / 300
PULL = {"maximum_load": 90000, "minimum_load": 30000, "factor_of_safety": 2}
BENT = {"maximum_moment": 300, "section": "rectangle", "width": 20}


@pytest.mark.parametrize(
    ("given", "name", "expected"),
    [
        (CYCLE, "actual_factor_of_safety", 1 / (120 / 400 + 80 / 300)),
        (CYCLE | {"criterion": "modified_goodman"}, "actual_factor_of_safety", 400 / 200),
        (CYCLE, "gerber_factor_of_safety", (sqrt((80 / 300) ** 2 + 0.16) - 80 / 300) / 0.08),
        (CYCLE | {"loading": "torsion"}, "goodman_factor_of_safety", 1 / (120 / 480 + 80 / 165)),
        ({"maximum_stress": -40, "minimum_stress": -200}, "mean_stress", 120),
        (BOTH | {"combined_theory": "von_mises"}, "soderberg_size", (32 * MODULUS / pi) ** (1 / 3)),
        (
            BOTH | {"combined_theory": "von_mises", "diameter": 30},
            "actual_factor_of_safety",
            pi * 27000 / 32 / MODULUS,
        ),
        (PULL | {"section": "square"}, "soderberg_size", sqrt(2 * (60000 / 400 + 30000 / 240))),
        (BENT, "gerber_size", sqrt(6 * 300e3 / 300 / 20)),
        (
            {"maximum_stress": 450, "minimum_stress": -250},
            "life_cycles",
            10 ** (3 + 3 * log10(540 / 420) / log10(540 / 300)),
        ),
        ({"cycles": 2e6}, "fatigue_strength", 300),
        ({"reliability": "99 %", "loading": "axial"}, "corrected_endurance_limit", 240 * 0.814),
    ],
)
def test_routes(given, name, expected):
    solution = solve("fatigue", STEEL | given)
    assert solution.results[name].value == pytest.approx(expected)
    assert_lines_recompute(solution)
    assert [fault for draw in solution.drawings for fault in draw().faults()] == []


@pytest.mark.parametrize(("stress", "words"), [(250, "infinite"), (560, "within 1000 cycles")])
def test_a_life_off_the_sloping_line_is_told_in_words(stress, words):
    solution = solve("fatigue", STEEL | {"maximum_stress": stress})
    assert "life_cycles" not in solution.results
    assert words in " ".join(solution.conclusions)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"maximum_stress": 10, "minimum_stress": 20}, "minimum_stress"),
        ({"yield_strength": 700}, "yield_strength"),
        ({"endurance_limit": 550}, "endurance_limit"),
        ({"cycles": 500}, "cycles"),
        (PULL | {"maximum_torque": 100}, "maximum_torque"),
        (CYCLE | {"yield_strength": "", "criterion": "soderberg"}, "yield_strength"),
        ({"maximum_torque": 100, "section": "square"}, "section"),
    ],
)
def test_impossible_data_are_refused_beside_their_field(given, field):
    with pytest.raises(InputError) as refusal:
        solve("fatigue", STEEL | given)
    assert list(refusal.value.errors) == [field]


def test_the_strengths_of_the_material_found_are_worked():
    # By Goodman, σ_u = 2 × (120 + 80 / 0.5) = 560 MPa.
    results = solve("fatigue", CYCLE | {"factor_of_safety": 2, "yield_ratio": 0.6}).results
    assert results["corrected_endurance_limit"].value == pytest.approx(280)
    assert results["yield_strength"].value == pytest.approx(336)
