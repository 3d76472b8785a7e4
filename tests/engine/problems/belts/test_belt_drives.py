"""Belt drives on the routes that no published problem takes, against plain arithmetic."""

from math import asin, exp, pi, radians, sin, sqrt

import pytest

from calculators.engine import solve
from calculators.engine.drawing import View
from calculators.engine.problems.belts.drive_figure import draw_belt
from tests.engine.problems.solving import assert_results, refused, solved

# The last shaft turns at 200 × (605 / 305) × (505 / 205) × 0.98² rpm.
COMPOUND = {
    "speed": 200,
    "driver_diameter": 600,
    "driven_diameter": 300,
    "driven_speed": 200 * 605 / 305 * 505 / 205 * 0.98**2,
}
STAGES = {
    "second_driver_diameter": 500,
    "second_driven_diameter": 200,
    "belt_thickness": 5,
    "slip": "2 %",
}
# 10 kW at 10 m/s is a pull of 1000 N, so T1 = 1500 N and T2 = 500 N.
DUTY = {"power": "10 kW", "belt_speed": 10, "tension_ratio": 3}


def without(given, name):
    return {key: value for key, value in given.items() if key != name}


@pytest.mark.parametrize("unknown", COMPOUND)
def test_a_compound_drive_gives_any_one_of_the_four(unknown):
    expected = {unknown: COMPOUND[unknown], "intermediate_speed": 200 * 605 / 305 * 0.98}
    assert_results("belt-speed-ratio", without(COMPOUND, unknown) | STAGES, **expected)


def test_all_four_give_the_slip_or_agree_with_it():
    assert_results("belt-speed-ratio", COMPOUND | without(STAGES, "slip"), slip=0.02)
    assert_results("belt-speed-ratio", COMPOUND | STAGES, slip_factor=0.98)
    given = {"speed": 100, "driven_speed": 190, "driver_diameter": 400, "driven_diameter": 200}
    assert_results("belt-speed-ratio", given, slip=0.05, no_slip_speed=200)


def test_a_driver_with_slip_and_a_ratio_alone():
    given = {"speed": 100, "driven_speed": 190, "driven_diameter": 200, "slip": "5 %"}
    assert_results("belt-speed-ratio", given, driver_diameter=400, no_slip_speed=200)
    given = {"driver_diameter": 300, "driven_diameter": 120}
    assert_results("belt-speed-ratio", given, velocity_ratio=2.5, slip_factor=1)


@pytest.mark.parametrize(
    ("more", "width"),
    [
        ({"allowable_load": 12}, 1500 / 12),
        ({"allowable_load": 12, "belt_mass": 2}, 1700 / 12),
        ({"allowable_tension": 2, "belt_thickness": 5, "density": 1000}, 1500 / 9.5),
        ({"allowable_load": 12, "service_factor": 1.2}, 1800 / 12),
    ],
)
def test_width_for_a_power(more, width):
    assert solved("flat-belt", DUTY | more).results["belt_width"].required == pytest.approx(width)


def test_a_belt_beyond_the_series_or_too_narrow():
    wide = solved("flat-belt", DUTY | {"allowable_load": 2.1})
    assert wide.results["belt_width"].value == 750
    assert any("600 mm" in warning for warning in wide.warnings)
    assert not solve("flat-belt", DUTY | {"allowable_load": 12}, {"belt_width": 100}).safe


@pytest.mark.parametrize(("initial", "safe"), [(1099, False), (1101, True)])
def test_a_slack_belt_slips(initial, safe):
    solution = solved("flat-belt", DUTY | {"belt_mass": 1, "initial_tension": initial})
    assert solution.results["initial_tension"].value == pytest.approx(1100)
    assert solution.safe is safe


def test_greatest_power_from_the_initial_tension():
    given = {"initial_tension": 1200, "belt_mass": 1, "tension_ratio": 3, "driver_diameter": 500}
    expected = {"belt_speed": 20, "tight_tension": 1200, "power_capacity": 800 * 20}
    assert_results("flat-belt", given, optimum_speed=1200 / (pi * 0.5), **expected)


def test_pulleys_from_the_belt_speed():
    given = {"belt_speed": 18, "speed": 1440, "driven_speed": 480}
    d1 = 18 * 60e3 / (pi * 1440)
    assert_results("flat-belt", given, driver_diameter=d1, driven_diameter=3 * d1)


def test_equal_pulleys_and_a_rope_of_several_turns():
    given = {"driver_diameter": 300, "driven_diameter": 300, "friction_coefficient": 0.3}
    assert_results("flat-belt", given, tension_ratio=exp(0.3 * pi))
    given = {"lap_angle": 900, "friction_coefficient": 0.25, "maximum_tension": 9000}
    assert_results("flat-belt", given, slack_tension=9000 / exp(0.25 * 5 * pi))


def test_given_v_belts_share_the_power():
    given = {
        "power": "12 kW",
        "belt_count": 3,
        "driver_diameter": 200,
        "driven_diameter": 600,
        "centre_distance": 1000,
        "speed": 1200,
        "friction_coefficient": 0.2,
        "belt_area": 140,
    }
    k = exp(0.2 * (pi - 2 * asin(0.2)) / sin(radians(20)))
    T1 = 4000 / (4 * pi) * k / (k - 1)
    torque = 12e6 / (40 * pi)
    assert_results("v-belt", given, belt_stress=T1 / 140, driver_torque=torque, power_per_belt=4000)


def test_v_belts_sized_from_their_initial_tension():
    # Each has 450 N and 150 N, so carries 3 kW.
    given = DUTY | {"initial_tension": 300}
    assert_results("v-belt", given, belt_count=4, power_capacity=12000)
    assert not solve("v-belt", given, {"belt_count": 3}).safe


def test_a_sized_set_says_that_its_tensions_are_at_full_load():
    solution = solved("v-belt", DUTY | {"maximum_tension": 450})
    assert solution.results["tight_tension"].label.endswith("at full load")
    said = " ".join(" ".join(solution.conclusions).split())
    assert "at full load, when the set carries 12 kW" in said


def test_too_few_belts_pass_no_check():
    # Each of two would need 750 N.
    solution = solved("v-belt", DUTY | {"maximum_tension": 450, "belt_count": 2})
    assert [check.passed for check in solution.checks] == [False]


def test_a_width_from_the_initial_tension_has_its_stress():
    given = without(DUTY, "power") | {"initial_tension": 1000, "allowable_tension": 2}
    assert_results("flat-belt", given | {"belt_thickness": 5}, belt_width=160, belt_stress=1.875)


def test_one_v_belt_at_its_best_speed():
    given = {"tension_ratio": 4, "belt_area": 300, "allowable_tension": 3, "density": 1000}
    assert_results("v-belt", given, belt_count=1, power_capacity=450 * sqrt(1000))


@pytest.mark.parametrize(("crossed", "side"), [(False, -1), (True, 1)])
def test_the_tight_run_comes_onto_the_underside_of_the_driver(crossed, side):
    _, (on_driver, on_driven) = draw_belt(View(), (0, 0), 2, (9, 0), 1, crossed=crossed)
    assert on_driver[1] < 0 < side * on_driven[1]


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("belt-speed-ratio", COMPOUND, "driven_speed"),
        ("belt-speed-ratio", COMPOUND | STAGES | {"slip": "9 %"}, "driven_speed"),
        ("belt-speed-ratio", {"speed": 100, "driver_diameter": 300}, "driven_diameter"),
        ("belt-speed-ratio", {"driver_slip": "60 %", "driven_slip": "50 %"}, "driver_slip"),
        ("flat-belt", without(COMPOUND, "speed") | {"centre_distance": 450}, "centre_distance"),
        ("flat-belt", DUTY | {"tension_ratio": 1}, "tension_ratio"),
        ("flat-belt", without(DUTY, "belt_speed"), "speed"),
        ("flat-belt", without(DUTY, "tension_ratio"), "friction_coefficient"),
        ("flat-belt", DUTY | {"allowable_tension": 2}, "belt_thickness"),
        ("flat-belt", DUTY | {"density": 1000, "belt_thickness": 5}, "belt_width"),
        ("flat-belt", DUTY | {"belt_mass": 5, "maximum_tension": 400}, "belt_speed"),
        ("v-belt", DUTY | {"groove_angle": 180}, "groove_angle"),
        ("v-belt", DUTY | {"allowable_tension": 2}, "belt_area"),
    ],
)
def test_refusals(slug, given, field):
    assert refused(slug, given) == [field]
