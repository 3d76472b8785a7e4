"""Routes that no published problem takes, against plain arithmetic."""

from math import atan2, cos, degrees, hypot, pi, radians, sin, sqrt

import pytest

from calculators.engine import InputError, solve
from tests.pocket_calculator import assert_lines_recompute

PULL = {"load": 40000, "allowable_tension": 80}  # 500 mm² are needed
CRUSH = {"stress_type": "crushing", "load": 40000, "allowable_crushing": 80}
PUNCH = {"stress_type": "shear", "section": "punched_hole", "load": 40000, "allowable_shear": 80}
FLAT = {"section": "rectangle", "hole_count": 2, "hole_diameter": 12}
THEORIES = ("rankine", "tresca", "saint_venant", "haigh", "von_mises")


def worked(slug, given):
    solution = solve(slug, given)
    assert_lines_recompute(solution)
    assert [fault for draw in solution.drawings for fault in draw().faults()] == []
    assert "None" not in solution.question
    return solution.results


@pytest.mark.parametrize(
    ("given", "name", "required", "adopted"),
    [
        (
            PULL | {"section": "hollow", "outer_diameter": 40},
            "inner_diameter",
            sqrt(1600 - 2000 / pi),
            31,
        ),
        (
            PULL | {"section": "hollow", "inner_diameter": 30},
            "outer_diameter",
            sqrt(900 + 2000 / pi),
            40,
        ),
        (PULL | {"section": "square"}, "width", sqrt(500), 23),
        (PULL | FLAT | {"thickness": 8}, "width", 500 / 8 + 24, 87),
        (PULL | {"section": "given_area", "part_count": 3}, "area", 500 / 3, 167),
        (CRUSH | {"diameter": 30}, "thickness", 500 / 30, 17),
        (CRUSH | {"stress_type": "compression"}, "diameter", sqrt(2000 / pi), 26),
        (PUNCH | {"thickness": 5}, "diameter", 100 / pi, 32),
    ],
)
def test_each_dimension_of_a_section_can_be_found(given, name, required, adopted):
    size = worked("direct-stress", given)[name]
    assert (size.required, size.value) == pytest.approx((required, adopted))


@pytest.mark.parametrize(
    ("x", "y", "shear"),
    [(20, 80, -30), (20, 80, 30), (20, 80, 0), (50, 50, -10), (0, 0, 40), (9, 9, 0)],
)
def test_the_principal_angle_is_that_of_the_major_stress(x, y, shear):
    given = {"stress_x": x, "stress_y": y, "shear_stress": shear, "plane_angle": 120}
    found = worked("principal-stresses", given)
    c, s = cos(radians(120)), sin(radians(120))
    assert found["principal_angle"].value == pytest.approx(degrees(atan2(2 * shear, x - y)) / 2)
    normal = x * c * c + y * s * s + 2 * shear * s * c
    assert found["plane_normal_stress"].value == pytest.approx(normal)


def equivalents(a, b, c, mu=0.3):
    low, middle, high = sorted((a, b, c))
    return (
        max(high, -low),
        high - low,
        max(abs(high - mu * (middle + low)), abs(low - mu * (middle + high))),
        sqrt(a * a + b * b + c * c - 2 * mu * (a * b + b * c + c * a)),
        sqrt(((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2),
    )


def in_bar(d, F, V, M, T):
    sigma = 4 * F / (pi * d**2) + 32 * M / (pi * d**3)
    radius = hypot(sigma / 2, 4 * V / (pi * d**2) + 16 * T / (pi * d**3))
    return equivalents(sigma / 2 + radius, sigma / 2 - radius, 0)


@pytest.mark.parametrize("stresses", [(100, 40, -60), (100, 40, 0), (30, 60, 150), (70, 70, 70)])
def test_three_principal_stresses(stresses):
    given = dict(zip(("stress_x", "stress_y", "stress_z"), stresses, strict=True))
    found = worked("failure-theories", given | {"yield_strength": 300})
    assert [found[f"{t}_stress"].value for t in THEORIES] == pytest.approx(equivalents(*stresses))


def test_each_diameter_under_forces_and_moments_reaches_the_allowable():
    loads = {"axial_load": -30000, "shear_load": 8000, "bending_moment": 300, "torque": 450}
    found = worked("failure-theories", loads | {"allowable_tension": 120})
    for n, theory in enumerate(THEORIES):
        d = found[f"{theory}_diameter"].value
        assert in_bar(d, 30000, 8000, 300e3, 450e3)[n] == pytest.approx(120)


@pytest.mark.parametrize(("F", "V"), [(50000, 9000), (0, 0)])
def test_each_greatest_torque_reaches_the_allowable(F, V):
    given = {"axial_load": F, "shear_load": V, "diameter": 40, "allowable_tension": 120}
    found = worked("failure-theories", given)
    for n, theory in enumerate(THEORIES):
        assert in_bar(40, F, V, 0, found[f"{theory}_torque"].value)[n] == pytest.approx(120)


def test_an_overloaded_bar_takes_no_torque():
    given = {"axial_load": 200000, "diameter": 40, "allowable_tension": 120}
    assert worked("failure-theories", given)["tresca_torque"].value == 0


BAR = {"shape": "round_bar", "stress_concentration_factor": 2}
STRIP = {"shape": "flat_bar", "stress_concentration_factor": 2, "width": 30}


@pytest.mark.parametrize(
    ("given", "name", "expected"),
    [
        (
            BAR | {"loading": "torsion", "diameter": 20, "allowable_shear": 50},
            "torque_capacity",
            pi * 8000 * 50 / 32,
        ),
        (BAR | {"load": 10000, "allowable_tension": 100}, "diameter", 16),  # √(800/π) = 15.96
        (STRIP | {"bending_moment": 90, "allowable_tension": 100}, "thickness", 12 * 90e3 / 90e3),
        (STRIP | {"thickness": 5, "allowable_tension": 100}, "safe_load", 150 * 100 / 2),
        (BAR | {"fatigue_concentration_factor": 1.7}, "notch_sensitivity", 0.7),
        ({"nominal_stress": 40}, "maximum_stress", 120),
    ],
)
def test_notched_parts(given, name, expected):
    assert worked("stress-concentration", given)[name].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("direct-stress", PULL | {"section": "hollow", "outer_diameter": 20}, "outer_diameter"),
        ("direct-stress", PULL | FLAT | {"width": 24}, "width"),
        ("direct-stress", PULL | {"section": "rectangle"}, "width"),
        ("direct-stress", {"allowable_tension": 80}, "load"),
        ("principal-stresses", {}, "stress_x"),
        (
            "principal-stresses",
            {"stress_x": 90, "maximum_principal_stress": 80},
            "maximum_principal_stress",
        ),
        ("failure-theories", {"stress_x": 90, "axial_load": 500}, "stress_x"),
        ("failure-theories", {"axial_load": 500}, "allowable_tension"),
        ("stress-concentration", {"width": 20, "hole_diameter": 20}, "hole_diameter"),
        (
            "stress-concentration",
            BAR | {"fatigue_concentration_factor": 3},
            "fatigue_concentration_factor",
        ),
        ("stress-concentration", {"torque": 50}, "shape"),
    ],
)
def test_impossible_data_are_refused_beside_their_field(slug, given, field):
    with pytest.raises(InputError) as refusal:
        solve(slug, given)
    assert list(refusal.value.errors) == [field]


def test_a_value_stated_in_two_ways_is_accepted_if_they_agree():
    point = {"stress_x": 90, "stress_y": 30, "shear_stress": 40, "maximum_principal_stress": 110}
    assert worked("principal-stresses", point)["minimum_principal_stress"].value == pytest.approx(
        10
    )
    notch = {"stress_concentration_factor": 2, "notch_sensitivity": 0.8, "nominal_stress": 50}
    found = worked("stress-concentration", notch | {"fatigue_concentration_factor": 1.8})
    assert found["fatigue_stress"].value == pytest.approx(90)
