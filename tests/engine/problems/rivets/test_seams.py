"""Seams, designed and given. Expected values are worked here in plain arithmetic."""

from math import hypot, pi

import pytest

from calculators.engine import InputError, solve

STRESSES = {"allowable_tension": 80, "allowable_shear": 60, "allowable_crushing": 120}


def design(adopt=None, **given):
    return solve("riveted-joint", STRESSES | given, adopt)


def strength(**given):
    sizes = {"plate_thickness": 10, "rivet_diameter": 20, "pitch": 100}
    return solve("riveted-joint-strength", sizes | given)


def failed(solution):
    return [check.name for check in solution.checks if not check.passed]


def test_a_pitch_is_rounded_down_rather_than_past_the_maximum():
    # d = 19; balanced 19 + 1.875 × 283.5 × 60 / 800 = 58.87; the limit is 17.5 + 41.28 = 58.78.
    joint = {"joint": "double_strap", "plate_thickness": 10}
    assert design(**joint).results["pitch"].value == 58
    assert design(**joint, ibr_limit="no").results["pitch"].value == 59
    assert failed(design({"pitch": 59}, **joint)) == ["maximum_pitch"]


def test_a_thin_plate_balances_shear_and_crushing_unless_told_otherwise():
    assert design(plate_thickness=6).results["hole_diameter"].required == pytest.approx(48 / pi)
    unwin = design(plate_thickness=6, diameter_rule="unwin")
    assert unwin.results["hole_diameter"].required == pytest.approx(6 * 6**0.5)


def test_unwin_stands_in_when_the_balanced_rivet_leaves_no_pitch():
    # 4 × 7 × 200 / (π × 60) = 29.7, so a 31.5 hole needs 63 mm; the limit is 50.45.
    thin = {"plate_thickness": 7, "allowable_crushing": 200}
    assert design(**thin).results["hole_diameter"].value == 17
    forced = design(**thin, diameter_rule="shear_crushing")
    assert forced.results["pitch"].value == 63
    assert failed(forced) == ["maximum_pitch"]


def test_a_hole_is_never_smaller_than_the_plate_and_may_pass_the_table():
    solution = design(plate_thickness=52.5, rows=2)
    assert solution.results["hole_diameter"].value == 53
    assert any("standard holes end" in warning for warning in solution.warnings)


def test_a_lap_with_half_outer_rows():
    results = design(plate_thickness=12, rows=3, outer_row="half", arrangement="chain").results
    # 1-2-1 rivets in 21 mm holes; balanced 21 + 4 × 346.4 × 60 / 960 = 107.6, over the 91.32 limit.
    assert results["rivets_per_pitch"].value == 4
    assert results["pitch"].value == 91
    assert results["back_pitch"].required == pytest.approx(0.33 * 91 + 0.67 * 21)
    assert "inner_back_pitch" not in results
    torn = (91 - 42) * 12 * 80 + pi / 4 * 21**2 * 60
    assert results["inner_row_resistance"].value == pytest.approx(torn)


def test_a_single_strap_is_thicker_with_a_half_row():
    results = design(plate_thickness=12, joint="single_strap", rows=2, outer_row="half").results
    # Balanced 21 + 3 × 346.4 × 60 / 960 = 85.9.
    assert results["strap_thickness"].required == pytest.approx(1.125 * 12 * (86 - 21) / (86 - 42))


def test_diagonal_pitch_and_a_margin_adopted_too_small():
    solution = design({"pitch": 64, "margin": 25}, plate_thickness=12, rows=2)
    assert solution.results["diagonal_pitch"].value == pytest.approx(hypot(36, 32))
    assert failed(solution) == ["margin"]


def test_with_no_stress_only_the_tearing_efficiency_is_found():
    assert [(r.name, r.value) for r in strength().answer] == [
        ("tearing_efficiency", pytest.approx(0.8))
    ]


def test_the_rivets_own_diameter_in_shear_and_crushing():
    results = strength(hole_diameter=22, rivet_area_from="rivet", **STRESSES).results
    assert results["tearing_resistance"].value == pytest.approx(78 * 10 * 80)
    assert results["shearing_resistance"].value == pytest.approx(pi * 100 * 60)
    assert results["crushing_resistance"].value == pytest.approx(20 * 10 * 120)


def test_a_load_beyond_the_strength_fails():
    solution = strength(load="20 kN", **STRESSES)
    assert solution.results["shear_stress"].value == pytest.approx(20000 / (pi * 100))
    assert failed(solution) == ["load"]


def test_a_stated_stress_wins_over_a_strength():
    results = strength(allowable_shear=50, ultimate_strength=400, factor_of_safety=4).results
    assert results["allowable_tension"].value == 100
    assert results["joint_strength"].value == pytest.approx(pi * 100 * 50)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"pitch": 20}, "pitch"),
        ({"pitch": 40, "joint": "double_strap", "rows": 2, "outer_row": "half"}, "pitch"),
        ({"hole_diameter": 19}, "hole_diameter"),
        ({"rivet_diameter": ""}, "rivet_diameter"),
        ({"rows": 2, "outer_row": "half"}, "outer_row"),
        ({"rows": 5}, "rows"),
        ({"joint": "double_strap", "straps": "unequal"}, "straps"),
        ({"joint": "double_strap", "double_shear_factor": 2.5}, "double_shear_factor"),
    ],
)
def test_impossible_joints_are_refused(given, field):
    with pytest.raises(InputError) as refusal:
        strength(**given)
    assert list(refusal.value.errors) == [field]
