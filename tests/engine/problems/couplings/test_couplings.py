"""Options, revisions and refusals of couplings that no published problem shows."""

from math import pi, sqrt

import pytest

from calculators.engine import InputError, solve

# ∛(16 × 500 000 / 40π) = 39.9, so d = 40 mm and the force on the key is 25 kN.
DRIVE = {"torque": "500", "allowable_shear": "40"}
RING = {"bolt_count": "6", "bolt_diameter": "12", "bolt_circle_diameter": "150"}
FRICTION = {"bolt_fit": "clearance", "flange_diameter": "200", "recess_diameter": "100"}
FRICTION_ARM = 0.15 * 2 / 3 * (100**3 - 50**3) / (100**2 - 50**2)


def assert_results(slug, given, **expected):
    solution = solve(slug, given)
    assert {name: solution.results[name].value for name in expected} == pytest.approx(expected)
    return solution


def test_unstated_materials_are_assumed_and_said_to_be():
    solution = assert_results(
        "flange-coupling", {"torque": "500"}, allowable_shear=40, flange_allowable_shear=14
    )
    assert sum("is assumed" in text for text in solution.assumptions) == 2
    assert "key_crushing_stress" not in [check.name for check in solution.checks]


def test_with_no_drive_the_coupling_is_as_strong_as_the_shaft():
    given = {"shaft_diameter": "50", "allowable_shear": "48"}
    assert_results("muff-coupling", given, design_torque=pi / 16 * 48 * 50**3)


def test_a_weak_hub_is_enlarged_and_the_bolts_move_out():
    # 16 T D / π (D⁴ − 40⁴) is 3.04 MPa at 95 mm and 2.61 MPa at 100 mm.
    given = DRIVE | {"flange_allowable_shear": "3"}
    solution = assert_results(
        "flange-coupling", given, hub_diameter=100, bolt_circle_diameter=140, flange_diameter=180
    )
    assert solution.safe
    assert solution.results["hub_diameter"].required == 80


@pytest.mark.parametrize(
    ("slug", "size", "length"),
    [("flange-coupling", "hub_length", 115), ("muff-coupling", "muff_length", 225)],
)
def test_a_weak_key_lengthens_its_seat(slug, size, length):
    # Crushing needs 2 × 25 000 / (9 × 50) = 111.1 mm on each shaft.
    assert assert_results(slug, DRIVE | {"allowable_crushing": "50"}, **{size: length}).safe


def test_a_stated_hub_is_never_revised():
    given = DRIVE | {"allowable_crushing": "50", "hub_length": "60"}
    assert not assert_results("flange-coupling", given, hub_length=60).safe


def test_a_stated_key_lengthens_the_hub():
    assert_results("flange-coupling", DRIVE | {"key_length": "75"}, hub_length=75, key_length=75)


@pytest.mark.parametrize(
    ("options", "bolt", "section"),
    [
        # 2778 N on each of 3 bolts needs 9.4 mm in shear, and 2778 / (20 × 9) = 15.4 in crushing.
        ({}, 10, 10),
        ({"bolt_shear_section": "core"}, 12, 9.853),
        ({"bolt_allowable_crushing": "9"}, 16, 16),
        ({"bolt_allowable_crushing": "9", "bolt_shear_section": "core"}, 16, 13.546),
    ],
)
def test_flange_bolts(options, bolt, section):
    stress = 5e5 / (3 * 60) / (pi / 4 * section**2)
    assert_results("flange-coupling", DRIVE | options, bolt_diameter=bolt, bolt_shear_stress=stress)


def test_clamp_by_bhandari():
    # 20.83 kN at 70 MPa needs a core of 19.5 mm: M22 has 18.9, M24 has 20.3.
    assert_results(
        "clamp-coupling",
        DRIVE | {"method": "bhandari"},
        muff_diameter=100,
        bolt_force=2 * 5e5 / (0.3 * 4 * 40),
        bolt_diameter=24,
    )


def test_marine_proportions():
    assert_results(
        "marine-coupling",
        {"shaft_diameter": "200", "allowable_shear": "50"},
        bolt_count=8,
        flange_thickness=67,
        bolt_circle_diameter=320,
        flange_diameter=440,
    )


def test_the_pin_is_the_first_that_passes():
    # M18: bush 38, circle 130, 1282 N, length 43; σ = 32 × 1307 × 26.5 / 18³π = 60.5 MPa.
    # M20: bush 40, circle 132, 1263 N, length 40; σ = 32 × 1280 × 25 / 20³π = 40.7 MPa.
    solution = assert_results(
        "bushed-pin-coupling",
        DRIVE,
        pin_diameter=20,
        bush_length=40,
        pin_bending_stress=32 * 1280 * 25 / (pi * 20**3),
    )
    assert solution.safe


def test_many_bushes_widen_their_circle():
    # M20 has a 40 mm bush: (40 + 6) / sin 15° = 177.7 mm.
    given = DRIVE | {"pin_count": "12", "pin_diameter": "20"}
    assert assert_results("bushed-pin-coupling", given, pin_circle_diameter=178).safe


def test_bhandari_sizes_the_bush_by_pressure():
    given = DRIVE | {"method": "bhandari", "allowable_pressure": "0.4"}
    solution = assert_results("bushed-pin-coupling", given, bush_diameter=52, bush_length=52)
    assert solution.results["bush_diameter"].required == pytest.approx(sqrt(1e6 / (0.4 * 6 * 160)))


def test_stresses_of_given_bolts():
    assert_results(
        "coupling-bolts",
        RING | {"torque": "900", "flange_thickness": "20"},
        bolt_shear_stress=2000 / (36 * pi),
        bolt_crushing_stress=2000 / 240,
    )


def test_crushing_may_limit_the_torque():
    stresses = {"bolt_allowable_shear": "60", "bolt_allowable_crushing": "50"}
    given = RING | stresses | {"flange_thickness": "8"}
    assert_results("coupling-bolts", given, torque_capacity=6 * (12 * 8 * 50) * 75)


@pytest.mark.parametrize(("torque", "circle"), [("2000", 118), ("100", 48)])
def test_the_circle_suits_the_torque_and_the_nuts(torque, circle):
    # One bolt carries 5655 N: 2 × 2e6 / (6 × 5655) = 117.9 mm. The nuts need 24 / sin 30°.
    given = RING | {"bolt_circle_diameter": "", "torque": torque, "bolt_allowable_shear": "50"}
    assert_results("coupling-bolts", given, bolt_circle_diameter=circle)


def test_friction_bolts_give_a_torque_or_a_count():
    given = FRICTION | {"bolt_diameter": "16", "bolt_allowable_tension": "100"}
    each = pi / 4 * 13.546**2 * 100 * FRICTION_ARM  # 168 N·m
    assert_results("coupling-bolts", given | {"bolt_count": "4"}, torque_capacity=4 * each)
    assert_results("coupling-bolts", given | {"torque": "1100"}, bolt_count=7)


@pytest.mark.parametrize(
    ("slug", "given", "field"),
    [
        ("flange-coupling", {"allowable_shear": "40"}, "shaft_diameter"),
        ("flange-coupling", DRIVE | {"hub_diameter": "40"}, "hub_diameter"),
        ("flange-coupling", DRIVE | {"bolt_circle_diameter": "85"}, "bolt_circle_diameter"),
        ("flange-coupling", DRIVE | {"bolt_count": "2"}, "bolt_count"),
        ("muff-coupling", DRIVE | {"muff_ultimate_strength": "200"}, "muff_factor_of_safety"),
        ("clamp-coupling", DRIVE | {"bolt_count": "5"}, "bolt_count"),
        ("marine-coupling", DRIVE | {"bolt_circle_ratio": "1.1"}, "bolt_circle_ratio"),
        ("bushed-pin-coupling", DRIVE | {"pin_circle_diameter": "100"}, "pin_circle_diameter"),
        ("coupling-bolts", RING, "bolt_allowable_shear"),
        ("coupling-bolts", RING | {"bolt_count": ""}, "bolt_count"),
        ("coupling-bolts", RING | {"bolt_count": "60", "torque": "9"}, "bolt_circle_diameter"),
        ("coupling-bolts", FRICTION | {"recess_diameter": "200"}, "recess_diameter"),
    ],
)
def test_refusals(slug, given, field):
    with pytest.raises(InputError) as refusal:
        solve(slug, given)
    assert field in refusal.value.errors


def test_an_adopted_key_that_overhangs_its_hub_earns_a_warning():
    solution = solve("flange-coupling", DRIVE, adopt={"key_length": "90"})  # the hub is 60 mm
    assert any("longer than its seat" in warning for warning in solution.warnings)


def test_the_shaft_follows_an_overridden_diameter_by_shear():
    solution = solve("muff-coupling", DRIVE, adopt={"diameter_by_shear": "47"})
    assert solution.results["shaft_diameter"].value == 50
