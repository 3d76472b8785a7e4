"""Routes and options of keys and splines that no published problem takes."""

from math import pi, sqrt

import pytest

from calculators.engine import InputError, solve

STRESSES = {"key_allowable_shear": "50", "key_allowable_crushing": "90"}
KEY = {"shaft_diameter": "40", "key_width": "12", "key_thickness": "8", "key_length": "50"}
SPLINE = {"spline_count": "6", "minor_diameter": "28", "major_diameter": "34"}


def assert_results(slug, given, **expected):
    solution = solve(slug, given)
    assert {name: solution.results[name].value for name in expected} == pytest.approx(expected)
    return solution


@pytest.mark.parametrize(
    ("options", "width", "thickness"),
    [
        ({}, 16, 10),
        ({"key_table": "is_2048"}, 14, 9),
        ({"shaft_diameter": "50.5"}, 18, 11),
        ({"key_section": "standard_square"}, 16, 16),
        ({"key_section": "rectangular"}, 13, 9),  # 12.5 and 8.33
        ({"key_section": "square"}, 13, 13),
        ({"key_section": "equal_strength"}, 13, 15),  # 2 × 13 × 50 / 90 = 14.4
    ],
)
def test_sections(options, width, thickness):
    given = {"shaft_diameter": "50"} | STRESSES | options
    assert_results("sunk-key", given, key_width=width, key_thickness=thickness)


def test_capacity_and_power_allow_for_the_service_factor():
    torque = 90 * 4 * 50 * 20
    assert_results(
        "sunk-key",
        KEY | STRESSES | {"speed": "300", "service_factor": "1.5"},
        torque_by_shear=50 * 12 * 50 * 20,
        torque_capacity=torque,
        power_capacity=torque / 1000 * 10 * pi / 1.5,
    )


@pytest.mark.parametrize("strength", ["key_yield_strength", "yield_strength"])
def test_factor_of_safety_is_found_from_a_strength_alone(strength):
    # F = 20 kN: shear 33.3 MPa against 150, crushing 100 MPa against 300.
    given = KEY | {"torque": "400", strength: "300"}
    assert_results("sunk-key", given, key_crushing_stress=100, actual_factor_of_safety=3)


def test_a_short_key_stays_and_fails():
    solution = assert_results(
        "sunk-key", KEY | STRESSES | {"torque": "400"}, key_thickness_by_crushing=40000 / 4500
    )
    assert [check.name for check in solution.checks if not check.passed] == ["key_crushing_stress"]


def test_a_key_is_no_shorter_than_it_is_wide():
    assert_results("sunk-key", {"shaft_diameter": "50", "torque": "5"} | STRESSES, key_length=20)


def test_an_overstressed_shaft_fails_only_against_its_own_stress():
    given = {"shaft_diameter": "30", "torque": "400"} | STRESSES  # 75 MPa in the shaft
    assert solve("sunk-key", given).safe
    assert solve("sunk-key", given).warnings
    assert not solve("sunk-key", given | {"allowable_shear": "50"}).safe


def test_the_keyway_weakens_the_shaft_but_not_the_key():
    given = {"shaft_diameter": "40", "allowable_shear": "60", "keyway": "yes"}
    assert_results("sunk-key", given, design_torque=pi / 16 * 45 * 40**3, key_allowable_shear=60)


def test_the_key_leads_to_a_coupling_with_the_same_shaft_and_key():
    (link,) = solve("sunk-key", {"torque": "400"} | STRESSES).next_problems
    # ∛(16 × 400 000 / 50π) = 34.4 mm
    assert_results(link.slug, link.given, shaft_diameter=35, key_width=12, design_torque=4e5)


def test_torque_of_kennedy_keys():
    assert_results(
        "kennedy-key",
        {"shaft_diameter": "40", "key_length": "30"} | STRESSES,
        key_width=10,
        torque_by_shear=2 * (10 * sqrt(2) * 30 * 50) * 20,
        torque_capacity=2 * (10 / sqrt(2) * 30 * 90) * 20,
    )


@pytest.mark.parametrize(
    ("series", "least", "sizes"),
    [("medium", "50", (8, 52, 60)), ("light", "50", (8, 52, 58)), ("light", "12", (6, 23, 26))],
)
def test_standard_splines(series, least, sizes):
    given = {"minor_diameter": least, "series": series, "hub_length": "40"}
    names = ("spline_count", "minor_diameter", "major_diameter")
    assert_results("splines", given, **dict(zip(names, sizes, strict=True)))


def test_pressure_on_given_splines():
    given = SPLINE | {"hub_length": "40", "torque": "100"}
    assert not assert_results("splines", given, bearing_pressure=1e5 / 15.5 / (6 * 3 * 40)).safe


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("sunk-key", STRESSES, "shaft_diameter"),
        ("sunk-key", {"torque": "100"}, "allowable_shear"),
        ("sunk-key", {"torque": "100", "shaft_diameter": "40"}, "key_allowable_shear"),
        ("sunk-key", KEY, "key_allowable_shear"),
        ("sunk-key", KEY | STRESSES | {"key_width": "40"}, "key_width"),
        ("sunk-key", STRESSES | {"shaft_diameter": "520"}, "key_section"),
        (
            "sunk-key",
            {"shaft_diameter": "40", "key_allowable_shear": "50", "key_section": "equal_strength"},
            "key_allowable_crushing",
        ),
        ("kennedy-key", STRESSES | {"shaft_diameter": "40", "key_width": "30"}, "key_width"),
        ("splines", SPLINE, "hub_length"),
        ("splines", SPLINE | {"major_diameter": "28", "torque": "50"}, "major_diameter"),
        ("splines", SPLINE | {"spline_count": "", "torque": "50"}, "spline_count"),
        ("splines", {"minor_diameter": "120", "torque": "50"}, "minor_diameter"),
    ],
)
def test_refusals(slug, given, field):
    with pytest.raises(InputError) as refusal:
        solve(slug, given)
    assert list(refusal.value.errors) == [field]


def test_a_shaft_too_weak_at_its_keyway_earns_a_warning():
    # e = 1 − 0.2 × 12/40 − 1.1 × 4/40 = 0.83, and 0.83 × π/16 × 50 × 40³ = 521.5 N·m.
    given = KEY | {"key_length": "80", "allowable_shear": "50"}
    assert "521.5" in " ".join(solve("sunk-key", given | {"torque": "600"}).warnings)
    assert not solve("sunk-key", given | {"torque": "500"}).warnings


def test_stated_sides_win_over_the_forms_first_choice():
    solution = solve("sunk-key", KEY | STRESSES | {"key_section": "standard"})
    assert solution.results["key_width"].required is None
    assert "standard" not in solution.question
