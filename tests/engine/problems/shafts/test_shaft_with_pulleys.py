"""Members, torque sharing and refusals of `shaft-with-pulleys`, against plain arithmetic."""

from math import cos, hypot, pi, radians, sin, tan

import pytest

from calculators.engine import InputError, solve

SHAFT = {"span": "1000 mm", "allowable_shear": "50 MPa"}
DRIVE = {"torque": "400 N·m"}
PULLEY = {"kind": "pulley", "position": "400 mm", "diameter": "400 mm"}
GEAR = {"kind": "gear", "position": "500 mm", "diameter": "200 mm"}
LOAD = {"kind": "load", "position": "500 mm", "force": "1 kN"}


def solved(*loads, **more):
    return solve("shaft-with-pulleys", SHAFT | more | {"loads": list(loads)})


def values(*loads, **more):
    return {name: one.value for name, one in solved(*loads, **more).results.items()}


@pytest.mark.parametrize(
    "known", [{"tight_tension": "3 kN"}, {"slack_tension": "1 kN"}, {"tension_ratio": "3"}]
)
def test_one_fact_about_the_belt_gives_both_tensions(known):
    found = values(PULLEY | known, **DRIVE)
    assert (found["tight_tension_1"], found["slack_tension_1"]) == pytest.approx((3000, 1000))
    assert found["bending_moment"] == pytest.approx(4000 * 400 * 600 / 1000)


def test_tensions_that_disagree_with_the_drive_stand_with_a_warning():
    solution = solved(PULLEY | {"slack_tension": "2 kN", "tension_ratio": "3"}, **DRIVE)
    assert solution.results["tight_tension_1"].value == 6000
    assert solution.results["shaft_torque"].value == 4e5
    assert any("mean a torque of 800" in warning for warning in solution.warnings)


def test_an_inclined_gear_force_and_its_radial_force():
    found = values(GEAR | {"angle": "30°", "force": "4 kN", "weight": "100 N"})
    radial, a = 4000 * tan(radians(20)), radians(30)
    assert found["design_torque"] == pytest.approx(4e5)
    assert found["vertical_load_1"] == pytest.approx(100 + 4000 * cos(a) - radial * sin(a))
    assert found["horizontal_load_1"] == pytest.approx(4000 * sin(a) + radial * cos(a))


def test_a_stated_radial_direction():
    found = values(GEAR | {"direction": "left", "radial_direction": "up"}, **DRIVE)
    assert found["horizontal_load_1"] == pytest.approx(-4000)
    assert found["vertical_load_1"] == pytest.approx(-4000 * tan(radians(20)))


def test_two_overhung_loads_in_two_planes():
    found = values(LOAD, LOAD | {"position": "200 mm", "direction": "left"}, span="")
    assert found["bending_moment"] == pytest.approx(hypot(5e5, 2e5))
    assert found["vertical_moment_2"] == pytest.approx(-3e5)
    assert "left_reaction" not in found


def test_the_leftmost_of_equal_moments_is_critical():
    found = values(LOAD | {"position": "700 mm"}, LOAD | {"position": "300 mm"})
    assert (found["bending_moment"], found["critical_position"]) == pytest.approx((3e5, 300))


@pytest.mark.parametrize(
    ("shares", "greatest"),
    [((4, 10, 6), 6), ((10, 4, 6), 10), ((3, 10, 5), 7), ((3, 2, 5), 10)],
)
def test_torque_shared_among_three(shares, greatest):
    rows = [
        {"kind": "coupling", "position": 200 * place, "power": f"{share} kW"}
        for place, share in enumerate(shares, 1)
    ]
    solution = solved(*rows, LOAD, power="10 kW", speed="100 rpm")
    torque = 60e6 * greatest / (2 * pi * 100)
    assert solution.results["shaft_torque"].value == pytest.approx(torque)
    assert f"{torque / 1000:.4g}" in solution.figures[0].panels()[0].svg


@pytest.mark.parametrize(
    ("loads", "more", "field"),
    [
        ([], DRIVE, "loads"),
        ([PULLEY], DRIVE, "loads-0-tension_ratio"),
        ([PULLEY | {"tension_ratio": "1"}], DRIVE, "loads-0-tension_ratio"),
        ([PULLEY | {"tight_tension": "1 kN"}], DRIVE, "loads-0-tight_tension"),
        ([PULLEY | {"tight_tension": "1", "slack_tension": "2"}], {}, "loads-0-slack_tension"),
        ([LOAD, GEAR | {"diameter": ""}], DRIVE, "loads-1-diameter"),
        ([GEAR], {}, "power"),
        ([GEAR | {"power": "2 kW"}], DRIVE, "speed"),
        ([GEAR, GEAR, GEAR], DRIVE, "loads-0-power"),
        ([GEAR | {"radial_direction": "up"}], DRIVE, "loads-0-radial_direction"),
        ([LOAD | {"force": ""}], {}, "loads-0-force"),
        ([LOAD | {"position": "0"}], {}, "loads"),
        ([LOAD | {"position": "-50"}], {"span": ""}, "loads-0-position"),
    ],
)
def test_refusals(loads, more, field):
    with pytest.raises(InputError) as refusal:
        solved(*loads, **more)
    assert list(refusal.value.errors) == [field]
