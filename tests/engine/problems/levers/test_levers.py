"""Routes through the levers that no published problem takes, against plain arithmetic."""

from math import cos, pi, radians, sqrt

import pytest

from calculators.engine import InputError, solve

CRANK = {"load": 3000, "load_arm": 300, "effort_arm": 150}
HAND = {"effort": 400, "lever_length": 1000, "allowable_tension": 70, "allowable_shear": 50}


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (
            CRANK | {"arm_angle": 120},
            {"fulcrum_reaction": sqrt(3000**2 + 6000**2 - 36e6 * cos(radians(120)))},
        ),
        (CRANK | {"arrangement": "fulcrum_between"}, {"fulcrum_reaction": 9000}),
        (
            CRANK | {"arrangement": "effort_between"},
            {"fulcrum_reaction": 3000, "bending_moment": 3000 * 150},
        ),
        ({"load": 900, "effort": 300, "load_arm": 100}, {"effort_arm": 300, "leverage": 3}),
        ({"effort": 200, "leverage": 4, "effort_arm": 600}, {"load": 800, "load_arm": 150}),
        (
            {"arrangement": "load_between", "effort": 300, "leverage": 9, "valve_diameter": 60},
            {"pressure": 2700 / (pi * 30**2)},
        ),
        (
            # 32 × 900 000/(π × 4 × 80) = 28 648, whose cube root is 30.6.
            CRANK | {"allowable_tension": 80, "arm_section": "ellipse", "width_ratio": 2},
            {"arm_thickness": 31, "arm_width": 62},
        ),
        (
            # Bearing needs 11 mm, and shear √(2 × 6000/(π × 20)) = 13.8 mm.
            CRANK | {"allowable_pressure": 40, "allowable_shear": 20},
            {"effort_pin_diameter": 14, "effort_pin_length": 18},
        ),
    ],
)
def test_lever(given, expected):
    results = solve("lever", given).results
    assert {name: results[name].value for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"effort": 100}, "effort"),
        ({"arrangement": "load_between"}, "effort_arm"),
        ({"effort_arm": ""}, "effort_arm"),
        ({"allowable_tension": 80, "section_offset": 300}, "section_offset"),
    ],
)
def test_lever_refusals(changes, field):
    with pytest.raises(InputError) as refusal:
        solve("lever", CRANK | changes)
    assert list(refusal.value.errors) == [field]


def test_the_boss_grows_to_the_key_before_the_overhang_is_taken():
    # d = 35 takes a 10 × 8 key; crushing needs 4 × 400 000/(8 × 35 × 80) = 71.4 mm.
    results = solve("hand-lever", HAND | {"allowable_crushing": 80}).results
    assert results["boss_length"].value == 72
    assert results["equivalent_torque"].value == pytest.approx(400 * sqrt(1000**2 + 144**2))


def test_a_thin_stated_shaft_fails():
    assert not solve("hand-lever", HAND | {"shaft_diameter": 30}).safe
