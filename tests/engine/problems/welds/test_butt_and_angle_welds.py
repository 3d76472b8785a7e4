"""Routes through the butt weld and the welded angle, against plain arithmetic."""

import math

import pytest

from calculators.engine import InputError, solve

BUTT = {"plate_thickness": 10, "allowable_tension": 100}
ANGLE = {"welded_leg": 100, "outstanding_leg": 80, "angle_thickness": 10, "allowable_shear": 100}
# Legs of 1000 mm² at 50 mm and 700 mm² at 5 mm from the heel.
CENTROID = (1000 * 50 + 700 * 5) / 1700


def butt(given):
    return solve("butt-weld", given).results


def angle(given):
    return solve("unsymmetrical-weld", given).results


def test_length_for_a_pull_with_a_moment():
    length = butt(BUTT | {"load": 50e3, "bending_moment": "2 kN·m"})["weld_length"].required
    assert 50e3 / (10 * length) + 6 * 2e6 / (10 * length**2) == pytest.approx(100)


def test_throat_for_a_pull_with_a_moment():
    given = {"load": 50e3, "bending_moment": "2 kN·m", "weld_length": 200, "allowable_tension": 100}
    throat = butt(given)["throat"]
    assert (throat.required, throat.value) == (pytest.approx((250 + 300) / 100), 6)


def test_a_moment_can_leave_no_safe_load():
    solution = solve("butt-weld", BUTT | {"weld_length": 100, "bending_moment": "2 kN·m"})
    assert solution.results["bending_stress"].value == pytest.approx(120)
    assert solution.results["safe_load"].value == 0
    assert not solution.safe


@pytest.mark.parametrize(("joint", "factor"), [("butt", 1.2), ("tee", 2)])
def test_safe_load_under_fatigue(joint, factor):
    given = BUTT | {"weld_length": 150, "throat": 8, "loading": "fatigue", "joint": joint}
    assert butt(given)["safe_load"].value == pytest.approx(100 / factor * 8 * 150)


def test_throat_of_a_ring_seam():
    found = butt({"inner_diameter": 2000, "pressure": 1.5, "allowable_tension": 80})
    assert found["throat"].required == pytest.approx(1.5 * 2000 / (4 * 80))
    assert found["load"].value == pytest.approx(math.pi * 1000**2 * 1.5)


def test_reliability_between_the_rows_of_the_table():
    given = {"plate_thickness": 10, "load": 30e3, "loading": "reversed", "ultimate_strength": 250}
    found = butt(given | {"reliability": "97.5 %", "factor_of_safety": 2})
    # z = 1.96, and the as-forged factor of so soft a steel is capped at 1.
    assert found["corrected_endurance_limit"].value == pytest.approx(125 * 0.85 * 0.843)


def test_factor_of_safety_of_a_butt_weld():
    given = {"plate_thickness": 10, "weld_length": 100, "load": 80e3, "ultimate_strength": 400}
    assert butt(given)["actual_factor_of_safety"].value == pytest.approx(5)


def test_full_strength_of_an_angle_with_an_end_weld():
    found = angle(ANGLE | {"allowable_tension": 150, "end_weld": True, "end_allowance": 10})
    toe = 255e3 * CENTROID / 100 / 707 - 50
    assert found["load"].value == pytest.approx(255e3)
    assert found["toe_run"].required == pytest.approx(toe + 10)
    assert found["heel_length"].value == pytest.approx(255e3 / 707 - 100 - toe)


def test_a_load_per_mm_under_fatigue():
    given = {"welded_leg": 100, "centroid_distance": 30, "load": 50e3, "loading": "fatigue"}
    found = angle(given | {"allowable_per_length": 540})
    assert (found["heel_run"].value, found["toe_run"].value) == (175, 75)


def test_a_short_run_is_not_safe():
    assert not solve("unsymmetrical-weld", ANGLE | {"load": 100e3}, {"heel_run": 90}).safe


@pytest.mark.parametrize(
    ("route", "given", "field"),
    [
        (butt, BUTT | {"load": 50e3, "throat": 12}, "throat"),
        (butt, BUTT | {"load": 50e3, "joint_efficiency": "120 %"}, "joint_efficiency"),
        (butt, BUTT | {"pressure": 2}, "inner_diameter"),
        (butt, BUTT, "load"),
        (butt, {"load": 50e3, "plate_thickness": 10}, "allowable_tension"),
        (angle, ANGLE, "load"),
        (angle, ANGLE | {"load": 50e3, "end_weld": True}, "end_weld"),
        (angle, ANGLE | {"load": 50e3, "centroid_distance": 100}, "centroid_distance"),
        (angle, ANGLE | {"load": 50e3, "angle_thickness": 80}, "angle_thickness"),
    ],
)
def test_refusals(route, given, field):
    with pytest.raises(InputError) as refusal:
        route(given)
    assert list(refusal.value.errors) == [field]
