"""The energy of a stop, and disc brakes, against plain arithmetic."""

from math import pi, radians, sqrt

import pytest

from tests.engine.problems.solving import assert_results, refused, solved

# From 4 to 2 m/s: 6 kJ of translation, and 20 × (8² − 4²) / 2 = 480 J of rotation.
HOIST = {
    "mass": 1000,
    "velocity": 4,
    "final_velocity": 2,
    "motion": "lowering",
    "wheel_diameter": 1000,
    "inertia": 12,
    "geared_inertia": 0.5,
    "gear_ratio": 4,
    "brake_count": 2,
}
ENERGY = 6480 + 9810 * 6
STOP = {
    "stopping_time": (2, "s"),
    "stopping_distance": (6000, "mm"),
    "deceleration": (1, "m/s²"),
    "stopping_turns": (6 / pi, ""),
    "braking_torque": (1000 * ENERGY / 24, "N·mm"),
    "braking_force": (ENERGY / 6, "N"),
}
ANNULAR = {"friction_coefficient": 0.4, "outer_radius": 150, "inner_radius": 100}
CIRCULAR = {"friction_coefficient": 0.4, "pad_shape": "circular", "allowable_pressure": 2}


@pytest.mark.parametrize("stated", STOP)
def test_any_measure_of_a_stop_gives_the_others(stated):
    value, unit = STOP[stated]
    expected = {name: value for name, (value, _) in STOP.items()}
    assert_results(
        "brake-energy", HOIST | {stated: f"{value} {unit}"}, total_energy=ENERGY, **expected
    )


def test_a_disc_of_given_mass_slowed_with_no_stop_stated():
    given = {"disc_diameter": 800, "rotor_mass": 100, "speed": 600, "final_speed": 300}
    energy = 8 * (400 - 100) * pi**2 / 2
    assert_results("brake-energy", given | {"heated_mass": 5}, temperature_rise=energy / 2300)


def test_worn_pads_are_limited_by_their_greatest_pressure():
    given = ANNULAR | {"theory": "uniform_wear", "allowable_pressure": 1}
    # F = p R_i θ (R_o − R_i)
    force = 100 * radians(60) * 50
    assert_results("disc-brake", given | {"pad_angle": 60}, braking_torque=0.8 * force * 125)
    assert_results("disc-brake", given | {"pad_force": force - 10}, pad_angle=60)


def test_pads_known_by_their_friction_radius():
    given = {"friction_coefficient": 0.4, "friction_radius": 100, "allowable_pressure": 2}
    assert_results("disc-brake", given | {"torque": 400}, pad_force=5000, pad_area=2500)
    assert_results("disc-brake", given | {"pad_area": 1000}, braking_torque=160e3)


@pytest.mark.parametrize(
    ("stated", "radius"),
    [
        ({"pad_force": 4000}, sqrt(2000 / pi)),
        ({"torque": 1.6 * pi * 400 * 0.9693 * 100 / 1000}, 20),
        ({"torque": 1.6 * pi * 625 * 0.96325 * 100 / 1000, "pad_distance": 100}, 25),
    ],
)
def test_the_radius_of_a_circular_pad(stated, radius):
    solution = solved("disc-brake", CIRCULAR | stated)
    assert solution.results["pad_radius"].required == pytest.approx(radius)
    assert solution.safe


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("brake-energy", HOIST, "stopping_distance"),
        ("brake-energy", HOIST | {"braking_force": 9000}, "braking_force"),
        ("brake-energy", HOIST | {"braking_torque": 2400}, "braking_torque"),
        ("brake-energy", HOIST | {"final_velocity": 4}, "final_velocity"),
        ("brake-energy", HOIST | {"wheel_diameter": ""}, "wheel_diameter"),
        ("brake-energy", HOIST | {"motion": "downhill"}, "slope"),
        ("brake-energy", {"speed": 100}, "mass"),
        ("disc-brake", ANNULAR, "torque"),
        ("disc-brake", ANNULAR | {"torque": 100, "inner_radius": 150}, "inner_radius"),
        ("disc-brake", ANNULAR | {"torque": 100, "pad_angle": 200, "pad_count": 3}, "pad_angle"),
        ("disc-brake", CIRCULAR | {"pad_radius": 60, "pad_distance": 100}, "pad_radius"),
    ],
)
def test_refusals(slug, given, field):
    assert refused(slug, given) == [field]


def test_velocity_and_speed_together_need_no_wheel_diameter():
    given = {"mass": 1000, "velocity": 2, "speed": 60, "inertia": 50, "stopping_time": 2}
    # In 2 s the shaft makes one turn.
    energy = 1000 * 2**2 / 2 + 50 * 6.28319**2 / 2
    assert_results("brake-energy", given, braking_torque=1000 * energy / 6.28319)


def test_a_shoe_area_sized_for_the_pv_value_allows_the_speed_that_it_was_sized_for():
    given = {"mass": 500, "velocity": 2, "rope_drum_diameter": 300, "drum_diameter": 600}
    given |= {"friction_coefficient": 0.3, "allowable_pressure": 1, "allowable_pv": 2}
    # The rim moves at 4 m/s, so the pressure is held to 0.5 MPa.
    area = 500 * 9.81 / 2 / 0.3 / 0.5
    assert_results("hoist-brake", given, shoe_area=area, maximum_velocity=2)
