"""Routes through the spur gear that no published problem takes, against plain arithmetic."""

from math import ceil, pi, radians, sin, sqrt

import pytest

from calculators.engine import InputError, solve

DRIVE = {"power": "10 kW", "speed": 600, "pinion_teeth": 20, "gear_teeth": 60}
STEEL = {"pinion_allowable_bending": 140}
PAIR = DRIVE | {"module": 5, "face_width": 50}
V = pi * 0.1 * 10
FT = 10000 / V
Y = pi * (0.154 - 0.912 / 20)
EFFECTIVE = FT * (3 + V) / 3
# C = 0.111 × 0.03 × 100 000.
BLOW = 21 * V * (50 * 333 + FT) / (21 * V + sqrt(50 * 333 + FT))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (PAIR, {"bending_stress": EFFECTIVE / (250 * Y)}),
        (PAIR | {"velocity_factor": 1.5, "service_factor": 2}, {"effective_load": 3 * FT}),
        (PAIR | {"cut": "ground"}, {"velocity_factor": 5.6 / (5.6 + sqrt(V))}),
        (
            DRIVE | STEEL | {"module": 4},
            {"face_width": ceil(1.25 * FT * (1 + 0.8 * V / 3) / (560 * Y))},
        ),
        (PAIR | {"tooth_error": 0.03, "service_factor": 1.5}, {"dynamic_load": 1.5 * FT + BLOW}),
        (
            PAIR | {"surface_endurance_limit": 600, "tooth_system": "full_depth_14_5"},
            {"wear_strength": 50 * 1.5 * 100 * 600**2 * sin(radians(14.5)) * 1e-5 / 1.4},
        ),
        (PAIR | {"pinion_teeth": 21, "form_factor_method": "table"}, {"pinion_form_factor": 0.325}),
        (PAIR | {"gear_teeth": "", "gear_speed": 190}, {"gear_teeth": 63, "speed_ratio": 3.15}),
        (PAIR | {"centre_distance": 200, "speed_ratio": 3}, {"tangential_force": FT}),
        (DRIVE | {"centre_distance": 200}, {"module": 5, "tangential_force": FT}),
        (PAIR | {"velocity_factor": 0.5}, {"velocity_factor": 0.5, "effective_load": 2 * FT}),
        ({"module": 5, "pinion_teeth": 20, "gear_teeth": 60}, {"ratio_factor": 1.5}),
        # K = 0.64: the wear strength is 4800 N against 6516 N at m = 5, 6912 against 5986 at 6.
        (DRIVE | STEEL | {"hardness": 200}, {"module": 6, "wear_strength": 6912}),
    ],
)
def test_results(given, expected):
    results = solve("spur-gear", given).results
    assert {name: results[name].value for name in expected} == pytest.approx(expected)


def test_the_least_module_just_carries_the_load():
    given = DRIVE | STEEL | {"service_factor": 1.5, "factor_of_safety": 2}
    m = solve("spur-gear", given).results["module"].required
    v = pi * 20 * m / 100
    assert 140 * 10 * m * m * Y == pytest.approx(2 * 1.5 * 10000 / v * (3 + v) / 3)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        (PAIR | {"pinion_teeth": 8}, "pinion_teeth"),
        (PAIR | {"gear_teeth": 15}, "gear_teeth"),
        (PAIR | {"centre_distance": 250}, "centre_distance"),
        (PAIR | {"tooth_system": "stub_20", "form_factor_method": "table"}, "form_factor_method"),
        (DRIVE, "pinion_allowable_bending"),
        (DRIVE | STEEL | {"power": ""}, "module"),
    ],
)
def test_refusals(given, field):
    with pytest.raises(InputError) as refusal:
        solve("spur-gear", given)
    assert list(refusal.value.errors) == [field]
