"""The unknowns of `shaft-capacity`, against plain arithmetic."""

from math import hypot, pi, sqrt

import pytest

from calculators.engine import InputError, solve

ZP = pi * 50**3 / 16
BENDING = 2 * 5e5 / ZP


def solved(**given):
    return solve("shaft-capacity", {"shaft_diameter": "50 mm"} | given)


def values(**given):
    return {name: one.value for name, one in solved(**given).results.items()}


@pytest.mark.parametrize(
    ("theory", "shear"),
    [
        ("tresca", sqrt(50**2 - (BENDING / 2) ** 2)),
        ("rankine", sqrt(80 * (80 - BENDING))),
        ("von_mises", sqrt((80**2 - BENDING**2) / 3)),
    ],
)
def test_torque_left_after_bending(theory, shear):
    limits = {"allowable_shear": "50 MPa", "allowable_tension": "80 MPa"}
    found = values(bending_moment="500 N·m", theory=theory, torsion_shock_factor="1.5", **limits)
    assert found["torque_capacity"] == pytest.approx(shear * ZP / 1.5)


def test_least_speed_and_greatest_power_allow_for_the_service_factor():
    given = {"allowable_shear": "40 MPa", "service_factor": "1.25"}
    watts_per_rpm = 2 * pi * 40 * ZP / 1000 / 60 / 1.25
    assert values(power="20 kW", **given)["minimum_speed"] == pytest.approx(2e4 / watts_per_rpm)
    assert values(speed="300", **given)["power_capacity"] == pytest.approx(300 * watts_per_rpm)


def test_factor_of_safety_by_each_theory():
    given = {"torque": "700 N·m", "bending_moment": "500 N·m", "yield_strength": "300 MPa"}
    radius = hypot(BENDING / 2, 7e5 / ZP)
    for theory, stress in {
        "both": 2 * radius,
        "rankine": BENDING / 2 + radius,
        "von_mises": sqrt(BENDING**2 + 3 * (7e5 / ZP) ** 2),
    }.items():
        found = values(theory=theory, **given)
        assert found["actual_factor_of_safety"] == pytest.approx(300 / stress)


def test_bending_alone_can_use_up_the_shaft():
    solution = solved(bending_moment="3 kN·m", allowable_shear="50 MPa")
    assert solution.results["torque_capacity"].value == 0
    assert not solution.safe


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({}, "torque"),
        ({"torque": "100", "inner_diameter": "50"}, "inner_diameter"),
        ({"torque": "100", "wall_thickness": "25"}, "wall_thickness"),
        ({"power": "5 kW"}, "speed"),
        ({"power": "5", "bending_moment": "3 kN·m", "allowable_shear": "50"}, "bending_moment"),
    ],
)
def test_refusals(given, field):
    with pytest.raises(InputError) as refusal:
        solved(**given)
    assert list(refusal.value.errors) == [field]
