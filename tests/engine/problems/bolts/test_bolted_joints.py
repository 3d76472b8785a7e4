"""Routes that no published problem takes, against plain arithmetic."""

from math import cos, hypot, pi, radians, sin, sqrt

import pytest

from calculators.engine import InputError, solve
from tests.pocket_calculator import assert_lines_recompute

M20_CORE, M24_CORE = pi / 4 * 16.933**2, pi / 4 * 20.319**2
ROWS = [{"distance": 50}, {"distance": 250}]
SQUARES = 2 * 50**2 + 2 * 250**2
BRACKET = {"load": 10000, "eccentricity": 300, "bolt_rows": ROWS}
COVER = {"cylinder_diameter": 300, "pressure": 1}
BASE = {"load": 20000, "eccentricity": 500, "bolt_count": 4}
BASE |= {"bolt_circle_diameter": 300, "base_diameter": 400}
JOINT = {"external_load": 10000, "stiffness_factor": 0.25}
MIXED = {"tensile_load": 12000, "shear_load": 8000, "allowable_tension": 100, "allowable_shear": 40}

ROUTES = [
    (
        "bolt-size",
        {"tensile_load": 12000, "shear_load": 8000, "bolt_diameter": 20, "yield_strength": 300},
        {"actual_factor_of_safety": 150 * M20_CORE / 10000},
    ),
    (
        "preloaded-bolt",
        JOINT | {"initial_tension": 20000, "bolt_diameter": 20, "yield_strength": 300},
        {"actual_factor_of_safety": 300 * M20_CORE / 22500},
    ),
    (
        "preloaded-bolt",
        JOINT | {"stiffness_ratio": 3, "initial_tension": 20000, "initial_tension_ratio": 2},
        {"resultant_load": 22500},
    ),
    (
        "preloaded-bolt",
        JOINT | {"initial_tension": 20000, "tightening": "fluid_tight", "allowable_tension": 100},
        {"required_area": 225},
    ),
    # Strength needs 5.4 studs, and a tight joint π × 395 / 150 = 8.3, so there are 10.
    (
        "cylinder-cover-bolts",
        COVER | {"allowable_tension": 40},
        {"bolt_count": 10, "required_core_diameter": 300 / sqrt(10 * 40)},
    ),
    # The equivalent loads are 16 kN in tension and 10 kN in shear.
    ("bolt-size", MIXED, {"required_area": 250, "bolt_diameter": 22}),
    ("bolt-size", MIXED | {"size_series": "first_choice"}, {"bolt_diameter": 24}),
    ("bolt-size", MIXED | {"theory": "rankine"}, {"required_area": 160, "bolt_diameter": 18}),
    (
        "bolt-size",
        MIXED | {"bolt_area": "ratio", "core_ratio": 0.8},
        {"estimated_diameter": sqrt(1000 / pi) / 0.8, "bolt_diameter": 24, "core_diameter": 19.2},
    ),
    (
        "bolt-size",
        {"shear_load": 40000, "bolt_count": 2, "shear_planes": 2, "allowable_shear": 50},
        {"required_shank_diameter": sqrt(800 / pi), "bolt_diameter": 16, "area": 64 * pi},
    ),
    (
        "bolt-size",
        {"shear_load": 9000, "allowable_shear": 80, "allowable_crushing": 90, "plate_thickness": 5},
        {"diameter_by_crushing": 20, "bolt_diameter": 20, "crushing_stress": 90},
    ),
    (
        "bolt-size",
        {"bolt_diameter": 20, "bolt_count": 3, "allowable_shear": 40, "tightening": "ordinary"},
        {"safe_shear_load": 12000 * pi, "tightening_stress": 28400 / M20_CORE},
    ),
    (
        "bolt-size",
        {"bolt_diameter": 20, "shear_load": 5000, "tightening": "ordinary"},
        {"shear_stress": 50 / pi, "tightening_stress": 28400 / M20_CORE},
    ),
    ("bolt-size", {"bolt_diameter": 25, "tensile_load": 9000}, {"area": pi / 4 * 21**2}),
    ("bolt-size", {"bolt_diameter": 20}, {"uniform_strength_hole": sqrt(400 - 16.933**2)}),
    # Two studs would carry the load, but a 395 mm circle needs π × 395 / 150 = 8.3 to be tight.
    ("cylinder-cover-bolts", COVER | {"allowable_tension": 120}, {"bolt_count": 10}),
    # 212.1 kN needs 18 M24 at 69 mm, 14 M27 at 91 mm (under 106), or 12 M30 at 108 mm (under 111);
    # 10 M33 stand 132.6 mm apart, over the 116.6 mm needed.
    (
        "cylinder-cover-bolts",
        COVER | {"pressure": 3, "allowable_tension": 37},
        {"bolt_diameter": 33, "bolt_count": 10, "bolt_spacing": 42.2 * pi},
    ),
    (
        "cylinder-cover-bolts",
        COVER | {"bolt_count": 10, "bolt_diameter": 24, "service_factor": 1.2},
        {"tensile_stress": 1.2 * pi / 4 * 300**2 / 10 / M24_CORE},
    ),
    ("cylinder-cover-bolts", COVER | {"bolt_count": 10}, {"bolt_tension": 2250 * pi}),
    ("bolted-bracket", BRACKET, {"bolt_tension": 3e6 * 250 / SQUARES, "bolt_shear": 2500}),
    (
        "bolted-bracket",
        BRACKET | {"allowable_tension": 60, "arm_width": 120},
        {"arm_thickness": 21},  # 6 × 3e6 / (60 × 120²) = 20.8
    ),
    (
        "bolted-bracket",
        BRACKET | {"load_direction": "inclined", "load_angle": 40, "neglect_direct_load": True},
        {"bolt_tension": 2500 * sin(radians(40)) + 3e6 * cos(radians(40)) * 250 / SQUARES},
    ),
    (
        "bolted-bracket",
        BRACKET | {"load_direction": "parallel", "neglect_direct_load": True},
        {"bolt_tension": 3e6 * 250 / SQUARES, "direct_tension": 0},
    ),
    # The four bolts stand 200 ± 106.07 mm from the tangent.
    (
        "circular-base-bolts",
        BASE | {"bolt_position": "straddling"},
        {"bolt_tension": 6e6 * 306.07 / (2 * 306.07**2 + 2 * 93.93**2)},
    ),
    (
        "circular-base-bolts",
        BASE | {"load_direction": "perpendicular", "neglect_direct_load": False},
        {"equivalent_shear_load": hypot(1e7 * 350 / (350**2 + 2 * 200**2 + 50**2) / 2, 5000)},
    ),
    (
        "preloaded-bolt",
        {"external_load": 8000, "bolt_modulus": 210, "member_modulus": 70},
        {"stiffness_factor": 0.5, "bolt_share": 4000},
    ),
    (
        "preloaded-bolt",
        JOINT | {"tightening": "ordinary", "bolt_diameter": 20},
        {"tensile_stress": 30900 / M20_CORE, "tightening_torque": 0.2 * 28400 * 20},
    ),
    # M20 needs 309 mm² and M22 337; M24 needs 365.8 and has 324; M27 needs 408 and has 427.
    (
        "preloaded-bolt",
        JOINT | {"tightening": "ordinary", "allowable_tension": 100},
        {"bolt_diameter": 27, "required_area": 408.4},
    ),
    ("preloaded-bolt", JOINT | {"initial_tension": 3000}, {"bolt_tension": 10000}),
    (
        "preloaded-bolt",
        JOINT | {"stiffness_factor": 1, "initial_tension": 3000},
        {"bolt_tension": 13000, "clamping_force": 3000},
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


@pytest.mark.parametrize(
    ("slug", "given", "field", "words"),
    [
        ("bolt-size", {"allowable_tension": 80}, "tensile_load", "Give a load"),
        ("bolt-size", {"tensile_load": 1e6, "allowable_tension": 80}, "", "M100"),
        ("bolted-bracket", BRACKET | {"bolt_rows": [{"distance": 0}]}, "bolt_rows", "one row"),
        (
            "bolted-bracket",
            BRACKET | {"load_direction": "inclined", "load_angle": 150},
            "load_angle",
            "other edge",
        ),
        ("circular-base-bolts", BASE | {"eccentricity": 150}, "eccentricity", "does not tilt"),
        ("circular-base-bolts", BASE | {"base_diameter": 300}, "bolt_circle_diameter", "smaller"),
        (
            "cylinder-cover-bolts",
            COVER | {"allowable_tension": 40, "bolt_circle_diameter": 320},
            "bolt_circle_diameter",
            "bore",
        ),
        ("preloaded-bolt", {"external_load": 5000}, "stiffness_factor", "gasket factor"),
        ("preloaded-bolt", JOINT | {"stiffness_ratio": 4}, "stiffness_factor", "0.2"),
    ],
)
def test_refusal(slug, given, field, words):
    with pytest.raises(InputError) as refused:
        solve(slug, given)
    assert words in refused.value.errors[field][0]


def test_a_bolt_adopted_too_small_fails():
    solution = solve("bolt-size", MIXED, {"bolt_diameter": 16})
    assert solution.results["bolt_diameter"].required == 22
    assert not solution.safe


def test_an_open_joint_is_not_safe():
    assert not solve("preloaded-bolt", JOINT | {"initial_tension": 7000}).safe


def test_an_adopted_number_of_studs_gets_a_size_that_carries_the_load():
    # Each core must reach 300 / √(8 × 20) = 23.7 mm, which M27 just misses.
    solution = solve("cylinder-cover-bolts", COVER | {"allowable_tension": 20}, {"bolt_count": 8})
    assert solution.results["bolt_diameter"].value == 30


@pytest.mark.parametrize(
    ("slug", "given"),
    [
        ("cylinder-cover-bolts", COVER | {"pressure": 40, "bolt_count": 12, "bolt_diameter": 20}),
        ("preloaded-bolt", JOINT | {"initial_tension": 90000, "bolt_diameter": 6}),
    ],
)
def test_bolts_of_unknown_strength_are_not_called_safe(slug, given):
    assert solve(slug, given).verdict == ""
