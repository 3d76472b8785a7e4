"""Routes that no published problem takes, against plain arithmetic."""

from math import cos, pi, radians

import pytest

from calculators.engine import InputError, solve
from calculators.engine.problems.screws.power_inputs import MACHINES
from tests.pocket_calculator import assert_lines_recompute

THREAD = {"mean_diameter": 40, "pitch": 8, "friction_coefficient": 0.1}
SCREW = THREAD | {"load": 10000}
JACK = {"load": 20000, "allowable_tension": 100}


def torque(mu=0.1, lead=8):
    """For 10 kN on the 40 mm screw, from the forces on the incline and with no angles."""
    return 10000 * 20 * (lead + pi * mu * 40) / (pi * 40 - mu * lead)


ROUTES = [
    (
        "power-screw",
        SCREW | {"nominal_diameter": 44, "core_diameter": 36},
        {"raising_torque": torque()},
    ),
    (
        "power-screw",
        {"load": 1e4, "friction_coefficient": 0.1, "nominal_diameter": 44, "core_diameter": 36},
        {"pitch": 8, "raising_torque": torque()},
    ),
    (
        "power-screw",
        SCREW | {"nominal_diameter": 44, "core_diameter": 35.5},
        {"raising_torque": torque(), "direct_stress": 40000 / (pi * 35.5**2)},
    ),
    (
        "power-screw",
        SCREW | {"torque": 33, "handle_force": 110, "handle_length": 300},
        {"load": 1e4},
    ),
    ("power-screw", SCREW | {"velocity": 0.48, "speed": 60}, {"power": 2 * pi * torque() / 1000}),
    (
        "power-screw",
        SCREW
        | {"collar_outer_diameter": 80, "collar_inner_diameter": 40, "collar_mean_radius": 30},
        {"collar_torque": 30000},
    ),
    (
        "power-screw",
        SCREW | {"collar_outer_diameter": 80, "collar_mean_diameter": 60},
        {"collar_torque": 30000},
    ),
    ("power-screw", THREAD | {"torque": torque() / 1000}, {"load": 10000}),
    (
        "power-screw",
        SCREW | {"thread_angle": 60},
        {"thread_torque": torque(0.1 / cos(radians(30)))},
    ),
    (
        "power-screw",
        SCREW | {"starts": 4},
        {"lowering_torque": -torque(-0.1, 32), "self_locking": False},
    ),
    ("power-screw", SCREW | {"hands": 2, "handle_length": 200}, {"handle_force": torque() / 400}),
    (
        "power-screw",
        SCREW | {"collar_mean_diameter": 60, "body_torque": "thread"},
        {"collar_torque": 30000, "torsional_stress": 16 * torque() / (pi * 36**3)},
    ),
    ("power-screw", SCREW | {"velocity": 0.48}, {"speed": 60, "power": 2 * pi * torque() / 1000}),
    # Bearing needs 2 threads, so 3; the nut's shear needs 10000 / (π × 44 × 4 × 4) = 4.5.
    (
        "power-screw",
        SCREW | {"allowable_pressure": 10, "nut_allowable_shear": 4},
        {"engaged_threads": 5, "nut_height": 40},
    ),
    # The core must reach 15.96 mm. With torsion, 20 × 4 bears 58.5 MPa and 24 × 5 bears 42.
    (
        "power-screw",
        {"load": 1e4, "friction_coefficient": 0.15, "thread_form": "acme", "allowable_tension": 50},
        {"nominal_diameter": 24, "pitch": 5},
    ),
    (
        "screw-jack",
        JACK | {"nominal_diameter": 30, "lift": 600},
        # Five threads make the nut 30 mm, so Euler's column is 615 mm long.
        {"critical_load": pi**2 * 210e3 * (pi / 64 * 24**4) / (2 * 615) ** 2},
    ),
    (
        "screw-jack",
        JACK | {"nominal_diameter": 32, "collar_theory": "uniform_wear", "nut_yield_strength": 120},
        {"collar_torque": 0.14 * 20000 * (56 + 14) / 4, "nut_allowable_shear": 30},
    ),
]


@pytest.mark.parametrize(("slug", "given", "expected"), ROUTES)
def test_route(slug, given, expected):
    solution = solve(slug, given)
    found = {name: solution.results[name].value for name in expected}
    assert found == pytest.approx(expected, rel=1e-4)
    assert_lines_recompute(solution)
    assert "None" not in solution.question
    assert [fault for draw in solution.drawings for fault in draw().faults()] == []


@pytest.mark.parametrize("machine", MACHINES)
def test_every_machine_is_drawn_with_all_its_labels(machine):
    given = SCREW | {"handle_length": 300, "handle_overhang": 90, "nut_height": 48}
    given |= {"collar_outer_diameter": 60, "collar_inner_diameter": 20, "arrangement": machine}
    solution = solve("power-screw", given)
    assert solution.results["raising_torque"].value == pytest.approx(torque() + 20000)
    assert solution.figures[0].faults() == []


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("power-screw", THREAD, "load"),
        ("power-screw", SCREW | {"torque": 30}, "torque"),
        ("power-screw", SCREW | {"handle_force": 100, "handle_length": 300}, "handle_length"),
        ("power-screw", SCREW | {"core_diameter": 26}, "core_diameter"),
        ("power-screw", SCREW | {"pitch": 90}, "pitch"),
        ("power-screw", SCREW | {"handle_overhang": 90}, "handle_force"),
        (
            "power-screw",
            SCREW | {"collar_outer_diameter": 50, "collar_inner_diameter": 50},
            "collar_inner_diameter",
        ),
        ("screw-jack", {"load": 20000}, "allowable_tension"),
        ("screw-jack", JACK | {"lift": 50000}, "load"),
    ],
)
def test_refusal(slug, given, field):
    with pytest.raises(InputError) as refused:
        solve(slug, given)
    assert list(refused.value.errors) == [field]


def test_a_jack_that_overhauls_is_not_safe():
    solution = solve("screw-jack", JACK | {"friction_coefficient": 0.03})
    assert [check.name for check in solution.checks if not check.passed] == ["self_locking"]


def test_a_clamp_is_checked_where_it_carries_the_whole_torque():
    # The loaded length bears 5.9 MPa in shear, and the length above the nut 6.9 MPa.
    clamp = SCREW | {"collar_mean_radius": 30, "body_torque": "collar", "allowable_shear": 6.4}
    solution = solve("power-screw", clamp)
    name = "handle_section_shear_stress"
    assert solution.results[name].value == pytest.approx(16 * (torque() + 30000) / (pi * 36**3))
    assert [check.name for check in solution.checks if not check.passed] == [name]
